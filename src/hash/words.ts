// The headers and the numbers of the key encoding in feed.ts.
import type { Hasher } from "./hasher.js";

export const Tag = { Nothing: 0, Boolean: 1, Integer: 2, Float: 3, String: 4, Bytes: 5, Tuple: 6, Record: 7, DType: 8 };

export function header(tag: number, length: number): number {
  return tag | (length << 4);
}

/** Feeds an integer of two words, or of one where that holds it. */
export function feedHalves(hasher: Hasher, high: number, low: number): void {
  const isWide = high !== low >> 31;
  hasher._word(header(Tag.Integer, isWide ? 2 : 1));
  hasher._word(low);
  if (isWide) hasher._word(high);
}

/** Feeds the fewest two's-complement words that hold the value, lowest first. */
export function feedInteger(hasher: Hasher, value: bigint): void {
  // Hexadecimal text splits a bigint in linear time, where shifting takes quadratic. The 0 is room for the sign.
  const magnitude = (value < 0 ? ~value : value).toString(16);
  const digits = magnitude[0] < "8" ? magnitude : `0${magnitude}`;
  hasher._word(header(Tag.Integer, Math.ceil(digits.length / 8)));
  for (let end = digits.length; end > 0; end -= 8) {
    hasher._word(parseInt(digits.substring(end - 8, end), 16) ^ (value < 0 ? -1 : 0));
  }
}

const float = new DataView(new ArrayBuffer(8));

export function feedNumber(hasher: Hasher, value: number): void {
  if ((value | 0) === value) return feedHalves(hasher, value >> 31, value | 0);
  if (Number.isSafeInteger(value)) return feedHalves(hasher, Math.floor(value / 2 ** 32) | 0, value | 0);
  if (Number.isInteger(value)) return feedInteger(hasher, BigInt(value));
  float.setFloat64(0, value);
  // Every NaN is one key, whatever its bits.
  const isNaN = Number.isNaN(value);
  hasher._word(header(Tag.Float, 2));
  hasher._word(isNaN ? 0 : float.getInt32(4));
  hasher._word(isNaN ? 0x7ff80000 : float.getInt32(0));
}
