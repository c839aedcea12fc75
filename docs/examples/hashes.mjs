// The hash function xxHash64, on UInt: node docs/examples/hashes.mjs [file...]
import { readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { U32, UInt } from "mojo-std";

// Constants are converted once. A bigint works as an operand too, but is converted at every call.
const PRIME1 = new UInt(0x9e3779b185ebca87n);
const PRIME2 = new UInt(0xc2b2ae3d27d4eb4fn);
const PRIME3 = new UInt(0x165667b19e3779f9n);
const PRIME4 = new UInt(0x85ebca77c2b2ae63n);
const PRIME5 = new UInt(0x27d4eb2f165667c5n);

/** @type {(lane: UInt, input: UInt) => UInt} */
const round = (lane, input) => lane.add(input.mul(PRIME2)).rotate_bits_left(31).mul(PRIME1);

/**
 * Yann Collet's xxHash64.
 * @param {Uint8Array} bytes
 * @param {bigint | number} [seed]
 * @returns {UInt}
 */
export function xxHash64(bytes, seed = 0) {
  const start = new UInt(seed);
  let hash = start.add(PRIME5);
  let at = 0;

  if (bytes.length >= 32) {
    let [a, b, c, d] = [start.add(PRIME1).add(PRIME2), start.add(PRIME2), start, start.sub(PRIME1)];
    for (; at + 32 <= bytes.length; at += 32) {
      a = round(a, UInt.from_bytes(bytes, "little", at));
      b = round(b, UInt.from_bytes(bytes, "little", at + 8));
      c = round(c, UInt.from_bytes(bytes, "little", at + 16));
      d = round(d, UInt.from_bytes(bytes, "little", at + 24));
    }
    hash = a.rotate_bits_left(1).add(b.rotate_bits_left(7)).add(c.rotate_bits_left(12)).add(d.rotate_bits_left(18));
    for (const lane of [a, b, c, d]) hash = hash.xor(round(UInt.ZERO, lane)).mul(PRIME1).add(PRIME4);
  }
  hash = hash.add(bytes.length);

  for (; at + 8 <= bytes.length; at += 8) {
    const input = round(UInt.ZERO, UInt.from_bytes(bytes, "little", at));
    hash = hash.xor(input).rotate_bits_left(27).mul(PRIME1).add(PRIME4);
  }
  if (at + 4 <= bytes.length) {
    const input = PRIME1.mul(U32.from_bytes(bytes, "little", at));
    hash = hash.xor(input).rotate_bits_left(23).mul(PRIME2).add(PRIME3);
    at += 4;
  }
  for (const byte of bytes.subarray(at)) hash = hash.xor(PRIME5.mul(byte)).rotate_bits_left(11).mul(PRIME1);

  hash = hash.xor(hash.shr(33)).mul(PRIME2);
  hash = hash.xor(hash.shr(29)).mul(PRIME3);
  return hash.xor(hash.shr(32));
}

/** @param {UInt} value */
const hex = (value) => value.toString(16).padStart(16, "0");

const [, script, ...files] = process.argv;
if (script && realpathSync(script) === fileURLToPath(import.meta.url)) {
  for (const file of files) console.log(`${hex(xxHash64(readFileSync(file)))}  ${file}`);
  if (files.length === 0) console.log(`xxHash64 of "abc": ${hex(xxHash64(new TextEncoder().encode("abc")))}`);
}
