// Division, modulo 2^64. halves.ts has the design.
import { differenceHigh, signedHigh, sumHigh } from "./arithmetic.js";
import { type Halves, halves, toNearest } from "./halves.js";

/** Which way a quotient is rounded: down, toward zero or up. */
export type Rounding = -1 | 0 | 1;

const signedLow = (low: number, sign: number): number => ((low ^ sign) - sign) | 0;

/** The divisor must not be zero. */
export function quotientOrRemainder(
  high: number,
  low: number,
  other: Halves,
  signed: boolean,
  rounding: Rounding,
  wantsRemainder: boolean,
): Halves {
  const sign = signed ? high >> 31 : 0;
  const otherSign = signed ? other._high >> 31 : 0;
  let { _high: byHigh, _low: byLow } = other;
  if ((sign | otherSign) !== 0) {
    byHigh = signedHigh(byHigh, byLow, otherSign);
    byLow = signedLow(byLow, otherSign);
    high = signedHigh(high, low, sign);
    low = signedLow(low, sign);
  }
  const dividend = toNearest(high, low, false);
  const divisor = toNearest(byHigh, byLow, false);

  // Doubles give a quotient that errs low, by under 2^-49 of it, so what it leaves is below the divisor plus 2^15.
  // The low half of that is exact, and doubles come close enough to give the high one.
  const estimate = Math.floor((dividend / divisor) * (1 - 2 ** -50));
  low = (low - Math.imul(estimate | 0, byLow)) | 0;
  high = ((dividend - estimate * divisor - (low >>> 0)) * 2 ** -32 + 0.5) | 0;

  // Either the rest is exact as a double, or the divisor is so large that it goes into the rest once at most.
  let extra = 0;
  if (high === byHigh ? low >>> 0 >= byLow >>> 0 : high >>> 0 > byHigh >>> 0) {
    extra = (toNearest(high, low, false) / divisor) | 0;
    high = differenceHigh(high, low, byHigh, Math.imul(extra, byLow));
    low = (low - Math.imul(extra, byLow)) | 0;
  }
  if (rounding === ((sign ^ otherSign) | 1) && (high | low) !== 0) {
    extra++;
    high = differenceHigh(high, low, byHigh, byLow);
    low = (low - byLow) | 0;
  }
  if (!wantsRemainder) {
    high = sumHigh((estimate * 2 ** -32) | 0, estimate | 0, 0, extra);
    low = ((estimate | 0) + extra) | 0;
  }
  const resultSign = wantsRemainder ? sign : sign ^ otherSign;
  return halves(signedHigh(high, low, resultSign), signedLow(low, resultSign));
}
