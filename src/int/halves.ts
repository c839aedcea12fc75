// How integers of up to 64 bits compute.
//
// A value is two int32 halves, extended to 64 bits by its type's sign. They stay unboxed, where a bigint would be
// allocated for every result. Kernels (arithmetic.ts, bits.ts, divide.ts) work on 64 bits and know no types. An
// operator reads its operand (operands.ts), calls a kernel, and gives the halves to the receiver's `_make`, which cuts
// them to its width. A converted operand, and a kernel's result where it has both halves, lie in one shared object, so
// that nothing but the result is allocated. That object is valid until the next `hold`.
//
// A new operator is one method of `Integer`, and one in wide-int.ts if it reads the halves. Only the few that make up
// the inner loop of a hash are repeated in `Int`, `UInt` and `CustomInt`. V8 learns about each function as a whole, so
// one that all three share is compiled for all three, and is then too large to inline: splitmix64 takes twice as long.
import * as cell from "../core/cell.js";

const { cellHalves, HIGH, LOW, signedCell, unsignedCell } = cell;

export interface Halves {
  readonly _high: number;
  readonly _low: number;
}

const held = { _high: 0, _low: 0 };

/** Both halves must be int32s. */
export const hold = (high: number, low: number): Halves => {
  held._high = high;
  held._low = low;
  return held;
};

export const holdBigInt = (value: bigint): Halves => {
  signedCell[0] = value;
  return hold(cellHalves[HIGH], cellHalves[LOW]);
};

/** Whether the bigint that was held last lost nothing. */
export const wasWithin64 = (value: bigint, signed: boolean): boolean =>
  signed ? signedCell[0] === value : unsignedCell[0] === value;

export const toBigInt = (high: number, low: number, signed: boolean): bigint => {
  cellHalves[HIGH] = high;
  cellHalves[LOW] = low;
  return signed ? signedCell[0] : unsignedCell[0];
};

export const toNearest = (high: number, low: number, signed: boolean): number =>
  (signed ? high : high >>> 0) * 2 ** 32 + (low >>> 0);
