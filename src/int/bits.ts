// The kernels of bit operations, on 64 bits. A count is 0 to 64. register.ts has the design.
import * as registers from "./register.js";
import type { Register } from "./register.js";

const { hold } = registers;

export const and = (high: number, low: number, b: Register): Register => hold(high & b.high, low & b.low);
export const or = (high: number, low: number, b: Register): Register => hold(high | b.high, low | b.low);
export const xor = (high: number, low: number, b: Register): Register => hold(high ^ b.high, low ^ b.low);

// JavaScript takes a count modulo 32, so what crosses between the halves moves in two steps: by 1, and by `~count`.
export const shiftLeft = (high: number, low: number, count: number): Register =>
  count < 32 ? hold((high << count) | ((low >>> 1) >>> ~count), low << count) : hold(count < 64 ? low << count : 0, 0);

/** `fill` is what comes in: 0 for zeros, or -1 for ones. */
export const shiftRight = (high: number, low: number, fill: number, count: number): Register =>
  count < 32
    ? hold(funnel(fill, high, count), funnel(high, low, count))
    : hold(fill, count < 64 ? funnel(fill, high, count) : fill);

/** The lower half of two that are shifted right together. */
const funnel = (high: number, low: number, count: number): number => (low >>> count) | ((high << 1) << ~count);

/** Within the lowest `width` bits, above which the value must have zeros. */
export const rotateLeft = (high: number, low: number, count: number, width: number): Register => {
  const moved = shiftLeft(high, low, count);
  return or(moved.high, moved.low, shiftRight(high, low, 0, width - count));
};

export const leadingZeros = (high: number, low: number): number =>
  high === 0 ? 32 + Math.clz32(low) : Math.clz32(high);

export const trailingZeros = (high: number, low: number): number =>
  low === 0 ? 64 - Math.clz32(~high & (high - 1)) : 32 - Math.clz32(~low & (low - 1));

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
