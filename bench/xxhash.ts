// xxHash64 with seed 0, of a buffer whose length is a multiple of 32.
import { UInt } from "mojo-std";
import { randomInt32 } from "./data.js";
import type { Job } from "./harness.js";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const PRIME1 = new UInt(P1);
const PRIME2 = new UInt(P2);

const round = (lane: UInt, input: UInt): UInt => lane.add(input.mul(PRIME2)).rotate_bits_left(31).mul(PRIME1);

function withUInts(bytes: Uint8Array): bigint {
  let [a, b, c, d] = [PRIME1.add(PRIME2), PRIME2, UInt.ZERO, PRIME1.neg()];
  for (let at = 0; at < bytes.length; at += 32) {
    a = round(a, UInt.from_bytes(bytes, "little", at));
    b = round(b, UInt.from_bytes(bytes, "little", at + 8));
    c = round(c, UInt.from_bytes(bytes, "little", at + 16));
    d = round(d, UInt.from_bytes(bytes, "little", at + 24));
  }
  let hash = a.rotate_bits_left(1).add(b.rotate_bits_left(7)).add(c.rotate_bits_left(12)).add(d.rotate_bits_left(18));
  for (const lane of [a, b, c, d]) hash = hash.xor(round(UInt.ZERO, lane)).mul(PRIME1).add(P4);
  hash = hash.add(bytes.length);
  hash = hash.xor(hash.shr(33)).mul(PRIME2);
  hash = hash.xor(hash.shr(29)).mul(P3);
  return hash.xor(hash.shr(32)).value;
}

/** The counts are literals, without which V8 does not keep the values in machine words. */
function bigRound(lane: bigint, input: bigint): bigint {
  const sum = BigInt.asUintN(64, lane + input * P2);
  return BigInt.asUintN(64, (BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * P1);
}

const rotate = (x: bigint, count: bigint): bigint => (x << count) | (x >> (64n - count));

function withBigInts(view: DataView): bigint {
  let [a, b, c, d] = [BigInt.asUintN(64, P1 + P2), P2, 0n, BigInt.asUintN(64, -P1)];
  for (let at = 0; at < view.byteLength; at += 32) {
    a = bigRound(a, view.getBigUint64(at, true));
    b = bigRound(b, view.getBigUint64(at + 8, true));
    c = bigRound(c, view.getBigUint64(at + 16, true));
    d = bigRound(d, view.getBigUint64(at + 24, true));
  }
  let hash = rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n);
  for (const lane of [a, b, c, d]) hash = (hash ^ bigRound(0n, lane)) * P1 + P4;
  hash = BigInt.asUintN(64, hash + BigInt(view.byteLength));
  hash = BigInt.asUintN(64, (hash ^ (hash >> 33n)) * P2);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 29n)) * P3);
  return hash ^ (hash >> 32n);
}

export function hashingABuffer(): Job {
  const bytes = new Uint8Array(256_000).map(randomInt32);
  return {
    name: "`UInt`: xxHash64 of a 256 kB buffer",
    ours: () => withUInts(bytes),
    peers: [{ name: "`BigInt.asUintN`", run: () => withBigInts(new DataView(bytes.buffer)) }],
  };
}
