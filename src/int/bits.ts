// The kernels of bit operations, on 64 bits. A count is 0 to 64. halves.ts has the design.
import { type Halves, halves } from "./halves.js";

// JavaScript takes a count modulo 32, so what crosses between the halves moves in two steps: by 1, and by `~count`.
export function shiftLeft(high: number, low: number, count: number): Halves {
  const moved = count < 64 ? low << count : 0;
  return halves(count < 32 ? (high << count) | ((low >>> 1) >>> ~count) : moved, count < 32 ? moved : 0);
}

/** `fill` is what is shifted in: 0 for zeros, or -1 for ones. */
export function shiftRight(high: number, low: number, fill: number, count: number): Halves {
  const moved = count < 64 ? funnel(fill, high, count) : fill;
  return halves(count < 32 ? moved : fill, count < 32 ? funnel(high, low, count) : moved);
}

/** The lower half of two that are shifted right together. */
export const funnel = (high: number, low: number, count: number): number => (low >>> count) | ((high << 1) << ~count);

/** Rotates the lowest `width` bits. The bits above them must be zeros. */
export function rotateLeft(high: number, low: number, count: number, width: number): Halves {
  const up = shiftLeft(high, low, count);
  const down = shiftRight(high, low, 0, width - count);
  return halves(up._high | down._high, up._low | down._low);
}

export const leadingZeros = (high: number, low: number): number =>
  high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);

export const trailingZeros = (half: number): number => 32 - Math.clz32(~half & (half - 1));

/** Swaps each group of `size` bits under the mask with the group above it. */
const swapGroups = (half: number, size: number, mask: number): number =>
  ((half >>> size) & mask) | ((half & mask) << size);

export const swapBytes = (half: number): number => swapGroups(swapGroups(half, 8, 0x00ff00ff), 16, 0xffff);

export const mirror = (half: number): number =>
  swapBytes(swapGroups(swapGroups(swapGroups(half, 1, 0x55555555), 2, 0x33333333), 4, 0x0f0f0f0f));
