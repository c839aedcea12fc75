// 64-bit arithmetic on two int32 halves. Each kernel changes its first argument, and reads all it needs before it
// writes, so the two arguments may be one object.
import type { Exact } from "../core/integer-value.js";

export interface Halves {
  _high: number;
  _low: number;
}

const WORD = 2 ** 32;
const wide = new DataView(new ArrayBuffer(8));

/** Stores the low 64 bits of a whole number. */
export function load(target: Halves, value: Exact): void {
  if (typeof value === "number") {
    target._high = Math.floor(value / WORD) | 0;
    target._low = value | 0;
  } else {
    wide.setBigInt64(0, value);
    target._high = wide.getInt32(0);
    target._low = wide.getInt32(4);
  }
}

export function toBigInt(a: Halves): bigint {
  wide.setInt32(0, a._high);
  wide.setInt32(4, a._low);
  return wide.getBigInt64(0);
}

export function toNearest(a: Halves): number {
  return a._high * WORD + (a._low >>> 0);
}

export function add(a: Halves, b: Halves): void {
  const low = (a._low + b._low) | 0;
  // The carry out of the top bit, without a branch that random data would mispredict.
  const carry = ((a._low & b._low) | ((a._low | b._low) & ~low)) >>> 31;
  a._high = (a._high + b._high + carry) | 0;
  a._low = low;
}

export function subtract(a: Halves, b: Halves): void {
  const low = (a._low - b._low) | 0;
  const borrow = ((~a._low & b._low) | ((~a._low | b._low) & low)) >>> 31;
  a._high = (a._high - b._high - borrow) | 0;
  a._low = low;
}

/** The top half of the unsigned product of two words. */
function multiplyHigh(a: number, b: number): number {
  const first = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const second = (Math.imul(a & 0xffff, b >>> 16) + (first & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (first >>> 16) + (second >>> 16)) | 0;
}

export function multiply(a: Halves, b: Halves): void {
  a._high = (multiplyHigh(a._low, b._low) + Math.imul(a._high, b._low) + Math.imul(a._low, b._high)) | 0;
  a._low = Math.imul(a._low, b._low);
}

/** `count` is 0 to 64. */
export function shiftLeft(a: Halves, count: number): void {
  for (; count >= 32; count -= 32) {
    a._high = a._low;
    a._low = 0;
  }
  // Two steps, because JavaScript reads a shift by 32 as a shift by 0.
  a._high = (a._high << count) | ((a._low >>> 1) >>> (31 - count));
  a._low <<= count;
}

/** `count` is 0 to 64. */
export function shiftRight(a: Halves, count: number): void {
  for (; count >= 32; count -= 32) {
    a._low = a._high;
    a._high >>= 31;
  }
  a._low = (a._low >>> count) | ((a._high << 1) << (31 - count));
  a._high >>= count;
}

function assign(target: Halves, source: Halves, isNegated: boolean): void {
  const { _high: high, _low: low } = source;
  target._high = isNegated ? (~high + (low === 0 ? 1 : 0)) | 0 : high;
  target._low = isNegated ? -low | 0 : low;
}

function toUnsignedNearest(a: Halves): number {
  return (a._high >>> 0) * WORD + (a._low >>> 0);
}

/** Division's working values, so that it allocates nothing. They have `Int`'s shape to keep the kernels monomorphic. */
export type Workspace = Readonly<Record<"quotient" | "rest" | "divisor" | "step", Halves>>;

/** Leaves in `a` the quotient, rounded down, or else the remainder, of dividing by a `b` that is not zero. */
export function divide(a: Halves, b: Halves, wantsQuotient: boolean, work: Workspace): void {
  const { quotient, rest, divisor, step } = work;
  const signsDiffer = (a._high ^ b._high) < 0;
  assign(rest, a, a._high < 0);
  assign(divisor, b, b._high < 0);
  load(quotient, 0);
  // Each estimate is shaded down by more than a double's error, so it never overshoots; three are always enough.
  const reciprocal = (1 - 2 ** -50) / toUnsignedNearest(divisor);
  while (
    rest._high === divisor._high ? rest._low >>> 0 >= divisor._low >>> 0 : rest._high >>> 0 > divisor._high >>> 0
  ) {
    load(step, Math.floor(toUnsignedNearest(rest) * reciprocal) || 1);
    add(quotient, step);
    multiply(step, divisor);
    subtract(rest, step);
  }
  if (signsDiffer && (rest._high | rest._low) !== 0) {
    load(step, 1);
    add(quotient, step);
    subtract(rest, divisor);
  }
  if (wantsQuotient) assign(a, quotient, signsDiffer);
  else assign(a, rest, a._high < 0);
}
