// How integers of up to 64 bits compute.
//
// A value is two int32 halves, extended to 64 bits by its type's sign. They stay unboxed, where a bigint would be
// allocated for every result. An operator loads its operand into the one register (operands.ts). A kernel takes the
// receiver's halves and leaves its 64-bit result there too. The receiver's `_make` then builds a value from the
// register, cut to its width. So a kernel serves every type and every kind of overflow, and sees no object but this.
import type { Exact } from "../core/integer-value.js";
import type { IntegerType } from "./integer-type.js";

export class Register {
  high: number = 0;
  low: number = 0;
}

const register = new Register();

/** Both halves must be int32s. */
export const hold = (high: number, low: number): Register => {
  register.high = high;
  register.low = low;
  return register;
};

// One 64-bit cell, also seen as its halves: the quickest way between a bigint and them.
const signedCell = new BigInt64Array(1);
const unsignedCell = new BigUint64Array(signedCell.buffer);
const cellHalves = new Int32Array(signedCell.buffer);
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];
const LOW = 1 - HIGH;

export const holdNumber = (value: number): Register => hold(Math.floor(value / 2 ** 32) | 0, value | 0);

export const holdBigInt = (value: bigint): Register => {
  signedCell[0] = value;
  return hold(cellHalves[HIGH], cellHalves[LOW]);
};

/** Loads the low 64 bits of a whole number. */
export const holdExact = (value: Exact): Register =>
  typeof value === "number" ? holdNumber(value) : holdBigInt(value);

export const toBigInt = (high: number, low: number, signed: boolean): bigint => {
  cellHalves[HIGH] = high;
  cellHalves[LOW] = low;
  return signed ? signedCell[0] : unsignedCell[0];
};

export const toNearest = (high: number, low: number, signed: boolean): number =>
  (signed ? high : high >>> 0) * 2 ** 32 + (low >>> 0);

/** Keeps the bits of the type's width, and extends them by its sign. */
export const narrow = (bits: Register, type: IntegerType): Register => {
  const spare = type.spare;
  if (type.bits > 32) {
    bits.high = ((bits.high << spare) >> spare) & type.keep;
  } else {
    bits.low = ((bits.low << spare) >> spare) & type.keep;
    bits.high = type.signed ? bits.low >> 31 : 0;
  }
  return bits;
};

/** Whether the integer with these low 64 bits and this sign, which is from -2^64 to 2^64 - 1, fits the type. */
export const fits = (bits: Register, isNegative: boolean, type: IntegerType): boolean => {
  // A negative value fits a signed type if its complement does.
  const flip = isNegative ? -1 : 0;
  return (
    (((bits.high ^ flip) & ~type.maxHigh) | ((bits.low ^ flip) & ~type.maxLow)) === 0 && (type.signed || !isNegative)
  );
};
