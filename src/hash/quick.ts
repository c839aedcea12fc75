// Seeded 32-bit hashes for tables. They keep their state in registers and allocate nothing. Unlike the encoding in
// words.ts they are no format, and are free to change.
import { loadBigInt, loadedHigh, loadedLow, loadFloat } from "./halves.js";
import { seedWords } from "./seed.js";
import { Tag } from "./words.js";

// V8 folds a module's private constants into its code, but loads an imported one each time.
const seed = seedWords;

/** A seeded permutation of the 32-bit integers. */
export function hashWord(word: number): number {
  let mixed = Math.imul(word ^ seed[2], 0x9e3779b1);
  mixed = Math.imul((mixed ^ (mixed >>> 16)) + seed[3], 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** Adds a part to a sequence. It takes the part's seeded hash, so that nobody can choose what is chained. */
export function chain(state: number, hash: number): number {
  return hashWord(state ^ hash);
}

/** An integer from -2^63 to 2^64 - 1, by its sign and low 64 bits. One that fits 32 hashes as that word does. */
export function hashHalves(isNegative: boolean, high: number, low: number): number {
  const sign = isNegative ? -1 : 0;
  if (high === sign && low >> 31 === sign) return hashWord(low);
  return chain(hashWord(hashWord(high) ^ (sign & seed[1])), hashWord(low));
}

const MIN_INT64 = -0x8000000000000000n;

/** Equal numbers hash alike, and those in the range of a 64-bit type as their halves do. */
export function hashNumber(value: number | bigint): number {
  if (typeof value === "bigint") {
    const isNegative = value < 0n;
    if (isNegative ? value < MIN_INT64 : value > 0xffffffffffffffffn) {
      return chain(hashHeader(Tag.Integer), hashString(value.toString(16)));
    }
    loadBigInt(value);
    return hashHalves(isNegative, loadedHigh(), loadedLow());
  }
  if (!Number.isInteger(value)) {
    loadFloat(value);
    return chain(chain(hashHeader(Tag.Float), hashWord(loadedHigh())), hashWord(loadedLow()));
  }
  if (value < -(2 ** 63) || value >= 2 ** 64) return hashNumber(BigInt(value));
  return hashHalves(value < 0, Math.floor(value / 2 ** 32) | 0, value | 0);
}

/** `DefaultHasher`'s mixing over the code units and then the length. */
export function hashString(text: string): number {
  const length = text.length;
  let low = seed[0];
  let high = seed[1];
  for (let i = 0; i < length + 2; i += 2) {
    if (i + 1 < length) low = (low + (text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16))) | 0;
    else low = (low + (i < length ? text.charCodeAt(i) : length)) | 0;
    high ^= low;
    low = (((low << 20) | (low >>> 12)) + high) | 0;
    high = ((high << 9) | (high >>> 23)) ^ low;
    low = (((low << 27) | (low >>> 5)) + high) | 0;
    high = (high << 19) | (high >>> 13);
  }
  return low ^ high;
}

/**
 * Where the hash of any other kind of key starts. It is seeded apart from `hashWord`, so that no known integer hashes
 * as, say, an empty tuple does: tuples of those two in every order would all collide.
 */
export function hashHeader(header: number): number {
  return hashWord(header ^ seed[0]);
}
