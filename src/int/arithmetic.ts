// The kernels of arithmetic, modulo 2^64. Each takes the left side's halves and the right side in the register, and
// leaves its result there. register.ts has the design.
import * as registers from "./register.js";
import type { Register } from "./register.js";

const { hold, toNearest } = registers;

/** The carry out of `a + b`, given their sum, without a branch that random data would mispredict. */
const carry = (a: number, b: number, sum: number): number => ((a & b) | ((a | b) & ~sum)) >>> 31;

/** The upper half of the product of two unsigned halves, given its lower half. */
const productHigh = (a: number, b: number, low: number): number =>
  // The double is off by at most 2^10, so taking the exact lower half away and rounding leaves the exact upper one.
  (((a >>> 0) * (b >>> 0) - (low >>> 0)) * 2 ** -32 + 0.5) | 0;

export const add = (high: number, low: number, b: Register): Register => {
  const sum = (low + b.low) | 0;
  b.high = (high + b.high + carry(low, b.low, sum)) | 0;
  b.low = sum;
  return b;
};

export const subtract = (high: number, low: number, b: Register): Register => {
  const difference = (low - b.low) | 0;
  b.high = (high - b.high - carry(difference, b.low, low)) | 0;
  b.low = difference;
  return b;
};

export const multiply = (high: number, low: number, b: Register): Register => {
  const { imul } = Math;
  const otherLow = b.low;
  b.high = (productHigh(low, otherLow, (b.low = imul(low, otherLow))) + imul(high, otherLow) + imul(low, b.high)) | 0;
  return b;
};

export const negate = (high: number, low: number): Register => hold((~high + (low === 0 ? 1 : 0)) | 0, -low | 0);

/** Negates if `sign` is -1, and not if it is 0. */
const withSign = (high: number, low: number, sign: number): Register => {
  const flipped = low ^ sign;
  const sum = (flipped - sign) | 0;
  return hold(((high ^ sign) + ((flipped & ~sum) >>> 31)) | 0, sum);
};

/** By squaring. The exponent is unsigned. */
export function power(high: number, low: number, exponent: Register): Register {
  let { high: restHigh, low: restLow } = exponent;
  let resultHigh = 0;
  let resultLow = 1;
  while ((restHigh | restLow) !== 0) {
    if (restLow & 1) ({ high: resultHigh, low: resultLow } = multiply(high, low, hold(resultHigh, resultLow)));
    ({ high, low } = multiply(high, low, hold(high, low)));
    restLow = (restLow >>> 1) | (restHigh << 31);
    restHigh >>>= 1;
  }
  return hold(resultHigh, resultLow);
}

/** The upper 64 bits of the 128-bit product. */
export function multiplyHigh(high: number, low: number, b: Register, signed: boolean): Register {
  const { high: otherHigh, low: otherLow } = b;
  const lower = (x: number, y: number): number => Math.imul(x, y) >>> 0;
  const upper = (x: number, y: number): number => productHigh(x, y, Math.imul(x, y)) >>> 0;
  // The columns of a long multiplication, whose sums are exact as doubles.
  const second = upper(low, otherLow) + lower(low, otherHigh) + lower(high, otherLow);
  let third = Math.floor(second / 2 ** 32) + upper(low, otherHigh) + upper(high, otherLow) + lower(high, otherHigh);
  let fourth = upper(high, otherHigh);
  if (signed) {
    // Read as unsigned, a negative side is 2^64 too large, which adds the other side to the upper bits.
    third -= ((otherLow & (high >> 31)) >>> 0) + ((low & (otherHigh >> 31)) >>> 0);
    fourth -= (otherHigh & (high >> 31)) + (high & (otherHigh >> 31));
  }
  return hold((fourth + Math.floor(third / 2 ** 32)) | 0, third | 0);
}

/** Which way a quotient is rounded: down, toward zero or up. */
export type Rounding = -1 | 0 | 1;

/** The quotient or the remainder, by a divisor that is not zero. */
export function divide(
  high: number,
  low: number,
  b: Register,
  signed: boolean,
  rounding: Rounding,
  wantsRemainder: boolean,
): Register {
  const sign = signed ? high >> 31 : 0;
  const otherSign = signed ? b.high >> 31 : 0;
  const { high: byHigh, low: byLow } = withSign(b.high, b.low, otherSign);
  ({ high, low } = withSign(high, low, sign));
  const divisor = toNearest(byHigh, byLow, false);

  // Doubles give a quotient that errs low, by under 2^-48 of it. What that leaves is below the divisor plus 2^16.
  const estimate = (toNearest(high, low, false) / divisor) * (1 - 2 ** -50);
  const quotientHigh = (estimate * 2 ** -32) | 0;
  const quotientLow = estimate | 0;
  ({ high, low } = subtract(high, low, multiply(quotientHigh, quotientLow, hold(byHigh, byLow))));

  // So either the rest is exact as a double, or the divisor is so large that it goes into the rest once at most.
  let extra = 0;
  if (high >>> 0 > byHigh >>> 0 || (high === byHigh && low >>> 0 >= byLow >>> 0)) {
    extra = (toNearest(high, low, false) / divisor) | 0;
    ({ high, low } = subtract(high, low, multiply(0, extra, hold(byHigh, byLow))));
  }
  if (rounding === ((sign ^ otherSign) | 1) && (high | low) !== 0) {
    extra++;
    ({ high, low } = subtract(high, low, hold(byHigh, byLow)));
  }
  if (wantsRemainder) return withSign(high, low, sign);
  ({ high, low } = add(quotientHigh, quotientLow, hold(0, extra)));
  return withSign(high, low, sign ^ otherSign);
}
