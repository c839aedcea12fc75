// Integers of up to 64 bits are stored as two int32 halves, extended to 64 bits by the sign of their type. The halves
// stay unboxed, where a bigint would be allocated for every result.
//
// The kernels (arithmetic.ts, bits.ts and divide.ts) are pure functions on 64 bits that know nothing of types. An
// operator in word-int.ts converts its operand, calls a kernel, and passes the halves to `_make`, which truncates them
// to the width.
//
// The few operators that make up the inner loop of a hash, and their plain names, are repeated in `Int`, `UInt` and
// `CustomInt`. V8 compiles a shared method for all three classes at once, and then finds it too large to inline:
// splitmix64 takes twice as long, and a chain of multiplications and additions up to four times.
import { cellHalves, HIGH, LOW, signedCell, unsignedCell } from "../core/cell.js";
import { toExact } from "../core/integer-value.js";

export interface Halves {
  readonly _high: number;
  readonly _low: number;
}

/** Both must be int32s. */
export const halves = (high: number, low: number): Halves => ({ _high: high, _low: low });

/** Throws unless the number is a safe integer. */
export const splitNumber = (value: number): Halves =>
  halves((value | 0) === value ? value >> 31 : highHalfOf(value), value | 0);

const highHalfOf = (value: number): number => Math.floor((toExact(value) as number) * 2 ** -32) | 0;

/** The low 64 bits. */
export function splitBigInt(value: bigint): Halves {
  signedCell[0] = value;
  return halves(cellHalves[HIGH], cellHalves[LOW]);
}

export function fitsIn64(value: bigint, signed: boolean): boolean {
  signedCell[0] = value;
  return signed ? signedCell[0] === value : unsignedCell[0] === value;
}

export function toBigInt(high: number, low: number, signed: boolean): bigint {
  cellHalves[HIGH] = high;
  cellHalves[LOW] = low;
  return signed ? signedCell[0] : unsignedCell[0];
}

/** The nearest double. */
export const toNearest = (high: number, low: number, signed: boolean): number =>
  (signed ? high : high >>> 0) * 2 ** 32 + (low >>> 0);
