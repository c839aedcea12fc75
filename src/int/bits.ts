// The kernels of bit operations, on 64 bits. A count is 0 to 64. halves.ts has the design.
import * as halves from "./halves.js";
import type { Halves } from "./halves.js";

const { hold } = halves;

// JavaScript takes a count modulo 32, so what crosses between the halves moves in two steps: by 1, and by `~count`.
export const shiftLeft = (high: number, low: number, count: number): Halves =>
  count < 32 ? hold((high << count) | ((low >>> 1) >>> ~count), low << count) : hold(count < 64 ? low << count : 0, 0);

/** `fill` is what comes in: 0 for zeros, or -1 for ones. */
export const shiftRight = (high: number, low: number, fill: number, count: number): Halves =>
  count < 32
    ? hold(funnel(fill, high, count), funnel(high, low, count))
    : hold(fill, count < 64 ? funnel(fill, high, count) : fill);

/** The lower half of two that are shifted right together. */
export const funnel = (high: number, low: number, count: number): number => (low >>> count) | ((high << 1) << ~count);

export const rotateRight64 = (high: number, low: number, count: number): Halves => {
  // By 32, the halves change places.
  const swap = (high ^ low) & ((count << 26) >> 31);
  return hold(funnel(low ^ swap, high ^ swap, count), funnel(high ^ swap, low ^ swap, count));
};

/** Within the lowest `width` bits, above which the value must have zeros. */
export const rotateLeft = (high: number, low: number, count: number, width: number): Halves => {
  if (width === 64) return rotateRight64(high, low, 64 - count);
  const { _high: upHigh, _low: upLow } = shiftLeft(high, low, count);
  const down = shiftRight(high, low, 0, width - count);
  return hold(upHigh | down._high, upLow | down._low);
};

export const leadingZeros = (high: number, low: number): number =>
  high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);

export const trailingZeros = (half: number): number => 32 - Math.clz32(~half & (half - 1));

export function countOnes(half: number): number {
  const pairs = (half - ((half >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Swaps each group of `size` bits under the mask with the group above it. */
const swapGroups = (half: number, size: number, mask: number): number =>
  ((half >>> size) & mask) | ((half & mask) << size);

export const swapBytes = (half: number): number => swapGroups(swapGroups(half, 8, 0x00ff00ff), 16, 0xffff);

export const mirror = (half: number): number =>
  swapBytes(swapGroups(swapGroups(swapGroups(half, 1, 0x55555555), 2, 0x33333333), 4, 0x0f0f0f0f));
