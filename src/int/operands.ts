// Reads the other side of an operator as halves, or refuses it.
import { expected } from "../core/errors.js";
import { modulo } from "../core/exact.js";
import { isWord, toExact, toNonNegative, type Word } from "../core/integer-value.js";
import * as halves from "./halves.js";
import type { Halves } from "./halves.js";
import type { IntegerType } from "./integer-type.js";

// V8 folds a module's own constants into its code, but loads and checks an import at each call.
const { hold, holdBigInt, toNearest, wasWithin64 } = halves;

/** What an integer is read for. */
interface Use {
  readonly mustFit: boolean;
  /** To a custom width, another custom width is no operand. */
  readonly isOperand: boolean;
  /** What to call it, if it must not be negative. Only for `Int` and `UInt` must such a one fit. */
  readonly natural: string | undefined;
}

export const ANY: Use = { mustFit: false, isOperand: false, natural: undefined };
export const FITTING: Use = { mustFit: true, isOperand: false, natural: undefined };
export const EXPONENT: Use = { mustFit: false, isOperand: true, natural: "an exponent" };
const SHIFT: Use = { mustFit: false, isOperand: true, natural: "a shift count" };
const ROTATION: Use = { mustFit: false, isOperand: true, natural: undefined };
const OPERAND: Use = { mustFit: true, isOperand: true, natural: undefined };
/** The one use for which `read` may give `undefined`. */
const OPERAND_IF_FITS: Use = { mustFit: true, isOperand: true, natural: undefined };
const ANY_OPERAND: Use = { mustFit: false, isOperand: true, natural: undefined };

/**
 * The low 64 bits of any integer. This is one long function on purpose: V8 inlines none of over 460 bytes, and a
 * shorter one would use up the room that a hot loop has for its arithmetic.
 */
export function read(value: unknown, type: IntegerType, use: Use): Halves {
  if (typeof value === "object" && type.isCustom && use.isOperand) {
    const name = isWord(value) ? value._range.name : (value as { type_name?: unknown } | null)?.type_name;
    if (typeof name === "string" && name !== type.name && name !== "Int" && name !== "UInt") {
      throw new TypeError(`${expected(`a ${type.name}, number, bigint, Int or UInt`, value)}; convert it first`);
    }
  }
  let bits: Halves;
  let isNegative: boolean;
  let isWithin64 = true;
  if (typeof value === "bigint") {
    bits = holdBigInt(value);
    if (use === ROTATION) return hold(0, (modulo(value, type.bits) as number) | 0);
    if (!use.mustFit && use.natural === undefined) return bits;
    isWithin64 = wasWithin64(value, type.signed);
    if (isWithin64 && type.bits === 64 && use.natural === undefined) return bits;
    isNegative = isWithin64 ? type.signed && bits._high < 0 : value < 0n;
  } else if (typeof value === "number") {
    bits = holdNumber(value);
    isNegative = value < 0;
  } else if (isWord(value)) {
    bits = hold(value._high, value._low);
    isNegative = value._range.signed && bits._high < 0;
  } else {
    return read(toExact(value), type, use);
  }
  if (use === ROTATION) {
    const high = isNegative ? bits._high : bits._high >>> 0;
    return hold(0, (modulo(high * (2 ** 32 % type.bits) + (bits._low >>> 0), type.bits) as number) | 0);
  }
  // To `UInt`, a negative count is a bad count before it is an overflow.
  if (use.mustFit || (use.natural !== undefined && !type.isCustom && (type.signed || !isNegative))) {
    // A negative value fits a signed type if its complement does.
    const flip = isNegative ? -1 : 0;
    const excess = ((bits._high ^ flip) & ~type.maxHigh) | ((bits._low ^ flip) & ~type.maxLow);
    if (excess !== 0 || !isWithin64 || (isNegative && !type.signed)) {
      if (use === OPERAND_IF_FITS) return undefined as never;
      throw type.refuse(toExact(value));
    }
  }
  if (isNegative && use.natural !== undefined) toNonNegative(value, use.natural);
  // Every shift by the width or more does the same.
  return use === SHIFT && (!isWithin64 || bits._high !== 0 || bits._low >>> 0 > type.bits) ? hold(0, type.bits) : bits;
}

// A number is read without a call, unless it is refused. V8 has to allocate the receiver of a method that may call.
const holdNumber = (value: number): Halves => hold((value | 0) === value ? value >> 31 : highHalfOf(value), value | 0);

const highHalfOf = (value: number): number =>
  Number.isSafeInteger(value) ? Math.floor(value * 2 ** -32) | 0 : (toExact(value) as never);

export const holdFitting = (value: number, type: IntegerType): Halves => {
  if (!(value >= type.nearMin && value <= type.nearMax)) throw type.refuse(toExact(value));
  return holdNumber(value);
};

/** Keeping primitives from the look-up leaves it the four shapes of our integers, which is all that V8 is quick for. */
export const isOfType = (value: unknown, type: IntegerType): value is Word =>
  typeof value === "object" && (value as Word | null)?._range === type;

/** An operand that is not of the type, but must fit it. */
export const convert = (other: unknown, type: IntegerType): Halves =>
  typeof other === "number" ? holdFitting(other, type) : read(other, type, OPERAND);

/** The operand of most operators. */
export const operand = (other: unknown, type: IntegerType): Halves =>
  typeof other === "number" ? holdFitting(other, type) : isOfType(other, type) ? other : read(other, type, OPERAND);

/** The low bits of an operand that need not fit. */
export const anyOperand = (other: unknown, type: IntegerType): Halves =>
  typeof other === "number" ? holdNumber(other) : isOfType(other, type) ? other : read(other, type, ANY_OPERAND);

export const operandIfFits = (other: unknown, type: IntegerType): Halves | undefined => {
  if (typeof other === "number") return other >= type.nearMin && other <= type.nearMax ? holdNumber(other) : undefined;
  return isOfType(other, type) ? other : read(other, type, OPERAND_IF_FITS);
};

/** The nearest double to an integer that has been read before. */
export const nearestOf = (value: unknown): number =>
  typeof value === "number"
    ? value
    : isWord(value)
      ? toNearest(value._high, value._low, value._range.signed)
      : Number(value);

/** Whether it is a shift count that needs no further look. */
export const isCount = (count: unknown): count is number => typeof count === "number" && (count & 63) === count;

/** Any other shift count, cut to the width if it is 64 or more. */
export const readCount = (count: unknown, type: IntegerType): number =>
  isOfType(count, type) && count._high === 0 && isCount(count._low) ? count._low : read(count, type, SHIFT)._low;

export const shiftCount = (count: unknown, type: IntegerType): number =>
  isCount(count) ? count : readCount(count, type);

/** A rotation, from 0 to the width less one. */
export const rotation = (count: unknown, type: IntegerType): number =>
  isCount(count) && count < type.bits ? count : read(count, type, ROTATION)._low;
