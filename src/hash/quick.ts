// Seeded 32-bit hashes for tables. They keep their state in registers and allocate nothing. Unlike the encoding in
// words.ts they are no format, and are free to change.
import { loadBigInt, loadedHigh, loadedLow, loadFloat } from "./halves.js";
import { seedWords } from "./seed.js";
import * as Tag from "./tags.js";
import { type Constant, constantHeader } from "./words.js";

export type Primitive = number | bigint | string | Constant;

/** A seeded permutation of the 32-bit integers. */
function permute(word: number): number {
  let mixed = Math.imul(word ^ seedWords[2], 0x9e3779b1);
  mixed = Math.imul((mixed ^ (mixed >>> 16)) + seedWords[3], 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** Adds a part to a sequence. It takes the part's seeded hash, so that nobody can choose what is chained. */
export function chain(state: number, hash: number): number {
  return permute(state ^ hash);
}

/**
 * Where the hash of a key that is no integer starts. The second seed keeps any known integer from hashing as, say, an
 * empty tuple does: tuples of those two in every order would all collide.
 */
export function hashHeader(header: number): number {
  return permute(header ^ seedWords[0]);
}

/** The hash of a primitive that can be a key, or `undefined` for any other value. */
export function hashPrimitive(key: Primitive): number;
export function hashPrimitive(key: unknown): number | undefined;
export function hashPrimitive(key: unknown): number | undefined {
  if (typeof key === "number") return permute((key | 0) === key ? key | 0 : foldDouble(key));
  if (typeof key === "string") return permute(foldString(key));
  return hashRarer(key);
}

function hashRarer(key: unknown): number | undefined {
  if (typeof key === "bigint") return permute(foldBigInt(key));
  const isConstant = typeof key === "boolean" || key === null || key === undefined;
  return isConstant ? permute(hashHeader(constantHeader(key))) : undefined;
}

/** An integer from -2^63 to 2^64 - 1, by its sign and its low 64 bits. It hashes as an equal primitive does. */
export function hashHalves(isNegative: boolean, high: number, low: number): number {
  return permute(foldHalves(isNegative, high, low));
}

function foldHalves(isNegative: boolean, high: number, low: number): number {
  const sign = isNegative ? -1 : 0;
  return high === sign && low >> 31 === sign ? low : (permute(high ^ (sign & seedWords[1])) + low) | 0;
}

function foldBigInt(value: bigint): number {
  loadBigInt(value);
  const high = loadedHigh();
  // V8 compiles these two tests to machine words, where comparing with a bound is a call.
  if (BigInt.asIntN(64, value) === value) return foldHalves(high < 0, high, loadedLow());
  if (BigInt.asUintN(64, value) === value) return foldHalves(false, high, loadedLow());
  return hashHeader(Tag.Integer) ^ foldString(value.toString(16));
}

function foldDouble(value: number): number {
  if (Math.floor(value) !== value || Math.abs(value) === Infinity) {
    loadFloat(value);
    return (permute(hashHeader(Tag.Float) ^ loadedHigh()) + loadedLow()) | 0;
  }
  if (Math.abs(value) >= 2 ** 63) return foldBigInt(BigInt(value));
  return foldHalves(value < 0, Math.floor(value / 2 ** 32) | 0, value | 0);
}

/** `DefaultHasher`'s mixing over the code units, from a state that holds the length. */
function foldString(text: string): number {
  const length = text.length;
  let low = seedWords[0];
  let high = seedWords[1] ^ length;
  for (let i = 0; i < length; i += 2) {
    low = (low + (text.charCodeAt(i) | (i + 1 < length ? text.charCodeAt(i + 1) << 16 : 0))) | 0;
    high ^= low;
    low = (((low << 20) | (low >>> 12)) + high) | 0;
    high = ((high << 9) | (high >>> 23)) ^ low;
    low = (((low << 27) | (low >>> 5)) + high) | 0;
    high = (high << 19) | (high >>> 13);
  }
  return low ^ high;
}
