// Checksums, hashes and generators on widths of up to 32 bits, beside the plain numbers that they would otherwise use.
import { U24, UInt8, UInt16, UInt32 } from "mojo-std";
import { randomInt32, times } from "./data.js";
import type { Job } from "./harness.js";
import { useManyIntegers } from "./integer-setting.js";

const STEPS = 50_000;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, entry) => {
  for (let bit = 0; bit < 8; bit++) entry = entry & 1 ? 0xedb88320 ^ (entry >>> 1) : entry >>> 1;
  return entry;
});

function crcOfUInt32s(bytes: Uint8Array, table: UInt32[]): number {
  let crc = new UInt32(0xffffffff);
  for (let i = 0; i < bytes.length; i++) crc = table[crc.xor(bytes[i]).and(0xff).value].xor(crc.shr(8));
  return crc.not().value;
}

function crcOfNumbers(bytes: Uint8Array, table: Uint32Array): number {
  let crc = 0xffffffff;
  for (let i = 0; i < bytes.length; i++) crc = (table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8)) >>> 0;
  return ~crc >>> 0;
}

function mixU24s(samples: number[]): number {
  let x: U24 = new U24(1);
  for (let i = 0; i < samples.length; i++) x = x.wrapping_mul(69069).wrapping_add(samples[i]);
  return x.value;
}

function mixNumbers(samples: number[]): number {
  let x = 1;
  for (let i = 0; i < samples.length; i++) x = (Math.imul(x, 69069) + samples[i]) & 0xffffff;
  return x;
}

function fnvOfUInt32s(bytes: Uint8Array): number {
  let hash = new UInt32(0x811c9dc5);
  for (let i = 0; i < bytes.length; i++) hash = hash.xor(bytes[i]).mul(0x01000193);
  return hash.value;
}

function fnvOfNumbers(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193) >>> 0;
  return hash;
}

function murmurOfUInt32s(words: Uint32Array): number {
  let hash = new UInt32(0);
  for (let i = 0; i < words.length; i++) {
    const word = new UInt32(words[i]).mul(0xcc9e2d51).rotate_bits_left(15).mul(0x1b873593);
    hash = hash.xor(word).rotate_bits_left(13).mul(5).add(0xe6546b64);
  }
  return hash.value;
}

function murmurOfNumbers(words: Uint32Array): number {
  let hash = 0;
  for (let i = 0; i < words.length; i++) {
    const word = Math.imul(words[i], 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64) >>> 0;
  }
  return hash;
}

function xorshiftOfUInt32s(): number {
  let x = new UInt32(1);
  for (let i = 0; i < STEPS; i++) {
    x = x.xor(x.shl(13));
    x = x.xor(x.shr(17));
    x = x.xor(x.shl(5));
  }
  return x.value;
}

function xorshiftOfNumbers(): number {
  let x = 1;
  for (let i = 0; i < STEPS; i++) {
    x ^= x << 13;
    x ^= x >>> 17;
    x = (x ^ (x << 5)) >>> 0;
  }
  return x;
}

function bsdSumOfUInt16s(bytes: Uint8Array): number {
  let sum = new UInt16(0);
  for (let i = 0; i < bytes.length; i++) sum = sum.rotate_bits_right(1).add(bytes[i]);
  return sum.value;
}

function bsdSumOfNumbers(bytes: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < bytes.length; i++) sum = (((sum >>> 1) | (sum << 15)) + bytes[i]) & 0xffff;
  return sum;
}

function fletcherOfUInt8s(bytes: Uint8Array): number[] {
  let [first, second] = [new UInt8(0), new UInt8(0)];
  for (let i = 0; i < bytes.length; i++) {
    first = first.add(bytes[i]);
    second = second.add(first);
  }
  return [first.value, second.value];
}

function fletcherOfNumbers(bytes: Uint8Array): number[] {
  let [first, second] = [0, 0];
  for (let i = 0; i < bytes.length; i++) {
    first = (first + bytes[i]) & 0xff;
    second = (second + first) & 0xff;
  }
  return [first, second];
}

const job = (name: string, target: number, ours: () => unknown, run: () => unknown): Job => ({
  name,
  ours,
  peers: [{ name: "plain numbers", target, run }],
  milliseconds: 30,
});

export function* jobs(): Generator<Job> {
  useManyIntegers();
  const words = Uint32Array.from(times(STEPS, randomInt32));
  const bytes = Uint8Array.from(words);
  const samples = Array.from(words, (word) => word >>> 8);
  const table = Array.from(CRC_TABLE, (entry) => new UInt32(entry));
  yield job(
    "`UInt32`: CRC-32 of 50 kB",
    4.5,
    () => crcOfUInt32s(bytes, table),
    () => crcOfNumbers(bytes, CRC_TABLE),
  );
  yield job(
    "`U24`: 50,000 steps of multiply and add",
    4,
    () => mixU24s(samples),
    () => mixNumbers(samples),
  );
  yield job(
    "`UInt32`: FNV-1a of 50 kB",
    6,
    () => fnvOfUInt32s(bytes),
    () => fnvOfNumbers(bytes),
  );
  yield job(
    "`UInt32`: MurmurHash3's rounds on 200 kB",
    6,
    () => murmurOfUInt32s(words),
    () => murmurOfNumbers(words),
  );
  yield job("`UInt32`: 50,000 random numbers from xorshift32", 6, xorshiftOfUInt32s, xorshiftOfNumbers);
  yield job(
    "`UInt16`: the BSD checksum of 50 kB",
    6,
    () => bsdSumOfUInt16s(bytes),
    () => bsdSumOfNumbers(bytes),
  );
  yield job(
    "`UInt8`: Fletcher's checksum of 50 kB",
    6,
    () => fletcherOfUInt8s(bytes),
    () => fletcherOfNumbers(bytes),
  );
}
