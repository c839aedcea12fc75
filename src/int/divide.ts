// Division, modulo 2^64. It runs in WebAssembly where it can, which takes half the time that doubles do.
import { instantiate } from "../core/wasm.js";
import * as arithmetic from "./arithmetic.js";
import * as halves from "./halves.js";
import type { Halves } from "./halves.js";
import { WASM } from "./wasm.generated.js";

const { differenceHigh, overflows, signedHigh, sumHigh } = arithmetic;
const { hold, toNearest } = halves;
const { imul } = Math;

/** Which way a quotient is rounded: down, toward zero or up. */
export type Rounding = -1 | 0 | 1;

interface Kernel {
  /** The mode is 1 for signed, plus 2 for the remainder, plus 4 times the rounding. */
  divide(high: number, low: number, byHigh: number, byLow: number, mode: number): number;
  high(): number;
}

let kernel: Kernel | null | undefined;

/** The quotient or the remainder, by a divisor that is not zero. */
export const divide: typeof divideInDoubles = (high, low, other, signed, rounding, wantsRemainder) => {
  if (kernel === undefined) kernel = instantiate<Kernel>(Uint8Array.from(WASM)) ?? null;
  if (kernel === null) return divideInDoubles(high, low, other, signed, rounding, wantsRemainder);
  const resultLow = kernel.divide(
    high,
    low,
    other._high,
    other._low,
    +signed | (+wantsRemainder << 1) | (rounding << 2),
  );
  return hold(kernel.high(), resultLow);
};

const signedLow = (low: number, sign: number): number => ((low ^ sign) - sign) | 0;

export function divideInDoubles(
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
  low = (low - imul(estimate | 0, byLow)) | 0;
  high = ((dividend - estimate * divisor - (low >>> 0)) * 2 ** -32 + 0.5) | 0;

  // Either the rest is exact as a double, or the divisor is so large that it goes into the rest once at most.
  let extra = 0;
  if (!overflows(differenceHigh(high, low, byHigh, byLow), byHigh, high, false)) {
    extra = (toNearest(high, low, false) / divisor) | 0;
    high = differenceHigh(high, low, byHigh, imul(extra, byLow));
    low = (low - imul(extra, byLow)) | 0;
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
  if ((sign | otherSign) === 0) return hold(high, low);
  const resultSign = wantsRemainder ? sign : sign ^ otherSign;
  return hold(signedHigh(high, low, resultSign), signedLow(low, resultSign));
}
