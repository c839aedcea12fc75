// 64-bit arithmetic on two int32 halves. Each kernel changes its first argument, and reads all it needs before it
// writes, so the two arguments may be one object.
import type { Exact } from "../core/integer-value.js";

export interface Halves {
  _high: number;
  _low: number;
}

const WORD = 2 ** 32;

// Two 64-bit cells, also seen as their halves. V8 compiles bigint arithmetic on these to machine instructions, with
// no bigint allocated.
const cells = new BigInt64Array(2);
const words = new Int32Array(cells.buffer);
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];
const LOW = 1 - HIGH;

function toCell(cell: number, a: Halves): void {
  words[2 * cell + HIGH] = a._high;
  words[2 * cell + LOW] = a._low;
}

function fromFirstCell(target: Halves): void {
  target._high = words[HIGH];
  target._low = words[LOW];
}

/** Stores the low 64 bits of a whole number. */
export function load(target: Halves, value: Exact): void {
  if (typeof value === "number") {
    target._high = Math.floor(value / WORD) | 0;
    target._low = value | 0;
  } else {
    cells[0] = value;
    fromFirstCell(target);
  }
}

export function toBigInt(a: Halves): bigint {
  toCell(0, a);
  return cells[0];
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

export function multiply(a: Halves, b: Halves): void {
  const low = Math.imul(a._low, b._low);
  // The double is off by at most 2^10, so taking the exact low word away and rounding leaves the exact high word.
  const carried = (((a._low >>> 0) * (b._low >>> 0) - (low >>> 0)) / WORD + 0.5) | 0;
  a._high = (carried + Math.imul(a._high, b._low) + Math.imul(a._low, b._high)) | 0;
  a._low = low;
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

/** The remainder, with the sign of a `b` that is not zero. */
export function modulo(a: Halves, b: Halves): void {
  const dividend = toNearest(a);
  const divisor = toNearest(b);
  // Doubles divide sooner. A ratio below 2^31 is off by under 2^-20, so its floor is right unless it is nearly whole.
  const ratio = dividend / divisor;
  const quotient = Math.floor(ratio) | 0;
  if (!(Math.abs(ratio - quotient - 0.5) < 0.499)) return exactModulo(a, b);
  // As in `multiply`, the low word is exact, and doubles come close enough to give the high one.
  const low = (a._low - Math.imul(quotient, b._low)) | 0;
  a._high = Math.floor((dividend - quotient * divisor - (low >>> 0)) / WORD + 0.5) | 0;
  a._low = low;
}

function exactModulo(a: Halves, b: Halves): void {
  const high = b._high;
  toCell(0, a);
  toCell(1, b);
  cells[0] %= cells[1];
  fromFirstCell(a);
  if ((a._high ^ high) < 0 && (a._high | a._low) !== 0) {
    cells[0] += cells[1];
    fromFirstCell(a);
  }
}

/** The quotient, rounded down, by a `b` that is not zero. */
export function floorDivide(a: Halves, b: Halves): void {
  toCell(0, a);
  toCell(1, b);
  const wouldRoundUp = (a._high ^ b._high) < 0 && cells[0] % cells[1] !== 0n;
  cells[0] /= cells[1];
  if (wouldRoundUp) cells[0] -= 1n;
  fromFirstCell(a);
}
