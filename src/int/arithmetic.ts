// The kernels of arithmetic, modulo 2^64. halves.ts has the design.
import { type Halves, halves } from "./halves.js";

/** 1 or 0, for unsigned halves, without a branch that random data would mispredict. */
const isBelow = (a: number, b: number): number => +(a >>> 0 < b >>> 0);

/** The upper half of the product of two unsigned halves. */
const productCarry = (a: number, b: number): number =>
  // The double is off by at most 2^10, so taking the exact lower half away and rounding leaves the exact upper one.
  (((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) * 2 ** -32 + 0.5) | 0;

// These three give the high half. The low one is that of the same operation on the low halves.
export const sumHigh = (high: number, low: number, otherHigh: number, otherLow: number): number =>
  (high + otherHigh + isBelow((low + otherLow) | 0, low)) | 0;

export const differenceHigh = (high: number, low: number, otherHigh: number, otherLow: number): number =>
  (high - otherHigh - isBelow(low, otherLow)) | 0;

export const productHigh = (high: number, low: number, otherHigh: number, otherLow: number): number =>
  (productCarry(low, otherLow) + Math.imul(high, otherLow) + Math.imul(low, otherHigh)) | 0;

/** The high half of the value, negated if `sign` is -1 and not if it is 0. */
export const signedHigh = (high: number, low: number, sign: number): number =>
  ((high ^ sign) + ((sign & ~low & (low - 1)) >>> 31)) | 0;

/** By squaring. The exponent is unsigned. */
export function power(high: number, low: number, exponent: Halves): Halves {
  let { _high: restHigh, _low: restLow } = exponent;
  let resultHigh = 0;
  let resultLow = 1;
  while ((restHigh | restLow) !== 0) {
    if (restLow & 1) {
      resultHigh = productHigh(resultHigh, resultLow, high, low);
      resultLow = Math.imul(resultLow, low);
    }
    high = productHigh(high, low, high, low);
    low = Math.imul(low, low);
    restLow = (restLow >>> 1) | (restHigh << 31);
    restHigh >>>= 1;
  }
  return halves(resultHigh, resultLow);
}

const lower = (a: number, b: number): number => Math.imul(a, b) >>> 0;
const upper = (a: number, b: number): number => productCarry(a, b) >>> 0;

/** The upper 64 bits of the 128-bit product. */
export function multiplyHigh(high: number, low: number, other: Halves, signed: boolean): Halves {
  const { _high: otherHigh, _low: otherLow } = other;
  // The columns of a long multiplication, whose sums are exact as doubles.
  const second = upper(low, otherLow) + lower(low, otherHigh) + lower(high, otherLow);
  let third = Math.floor(second / 2 ** 32) + upper(low, otherHigh) + upper(high, otherLow) + lower(high, otherHigh);
  let fourth = upper(high, otherHigh);
  if (signed) {
    // Read as unsigned, a negative side is 2^64 too large, which adds the other side to the upper bits.
    third -= ((otherLow & (high >> 31)) >>> 0) + ((low & (otherHigh >> 31)) >>> 0);
    fourth -= (otherHigh & (high >> 31)) + (high & (otherHigh >> 31));
  }
  return halves((fourth + Math.floor(third / 2 ** 32)) | 0, third | 0);
}
