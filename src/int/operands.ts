// Checks the other side of an operator, and reads it as halves.
import { expected } from "../core/errors.js";
import { modulo } from "../core/exact.js";
import { isWord, toExact, toNonNegative } from "../core/integer-value.js";
import { fitsIn64, type Halves, halves, splitBigInt, splitNumber, toNearest } from "./halves.js";
import type { IntegerType } from "./integer-type.js";

/**
 * What an integer is read for. A value is being converted, and the rest are operands, which for a custom width cannot
 * be of another one, except for a shift count. That and an exponent must not be negative, and must fit only in `Int`
 * and `UInt`.
 */
type Use = "any value" | "fitting value" | "any operand" | "fitting operand" | "an exponent" | "a shift count";

/**
 * The low 64 bits of any integer, once it passes the checks for its use. Keep this one function: V8 inlines none of
 * this length. Shorter ones use up the room that a loop has for its arithmetic, and a hash takes twice as long.
 */
export function read(value: unknown, type: IntegerType, use: Use): Halves {
  const isOperand = use === "fitting operand" || use === "any operand" || use === "an exponent";
  if (isOperand && typeof value === "object" && !type.isMachineWord) {
    const name = isWord(value) ? value._integerType.name : (value as { type_name?: unknown } | null)?.type_name;
    if (typeof name === "string" && name !== type.name && name !== "Int" && name !== "UInt") {
      throw new TypeError(`${expected(`a ${type.name}, number, bigint, Int or UInt`, value)}; convert it first`);
    }
  }
  const isCount = use === "a shift count" || use === "an exponent";
  let high: number, low: number, isNegative: boolean;
  let isWithin64 = true;
  if (typeof value === "bigint") {
    ({ _high: high, _low: low } = splitBigInt(value));
    isWithin64 = fitsIn64(value, type.signed);
    if (isWithin64 && type.bits === 64 && !isCount) return halves(high, low);
    isNegative = isWithin64 ? type.signed && high < 0 : value < 0n;
  } else if (typeof value === "number") {
    ({ _high: high, _low: low } = splitNumber(value));
    isNegative = high < 0;
  } else if (isWord(value)) {
    ({ _high: high, _low: low } = value);
    isNegative = value._integerType.signed && high < 0;
  } else {
    return read(toExact(value), type, use);
  }
  // To `UInt`, a negative count is a bad count before it is an overflow.
  if (
    isCount ? type.isMachineWord && (type.signed || !isNegative) : use === "fitting operand" || use === "fitting value"
  ) {
    // A negative value fits a signed type if its complement does.
    const flip = isNegative ? -1 : 0;
    const excess = ((high ^ flip) & ~type.maxHigh) | ((low ^ flip) & ~type.maxLow);
    if (excess !== 0 || !isWithin64 || (isNegative && !type.signed)) {
      throw isOperand ? type.refuseOperand(toExact(value)) : type.refuse(toExact(value));
    }
  }
  if (isCount && isNegative) toNonNegative(value, use);
  // Every shift by the width or more gives the same result.
  const isPastWidth = use === "a shift count" && (!isWithin64 || high !== 0 || low >>> 0 > type.bits);
  return halves(isPastWidth ? 0 : high, isPastWidth ? type.bits : low);
}

export const isOfType = (value: unknown, type: IntegerType): value is Halves =>
  typeof value === "object" && (value as { _integerType?: unknown } | null)?._integerType === type;

/** The operand of most operators. */
export function operand(other: unknown, type: IntegerType): Halves {
  if (typeof other === "number" && other >= type.nearMin && other <= type.nearMax) return splitNumber(other);
  return isOfType(other, type) ? other : read(other, type, "fitting operand");
}

/** The low bits of an operand that need not fit. */
export const anyOperand = (other: unknown, type: IntegerType): Halves =>
  typeof other === "number" ? splitNumber(other) : isOfType(other, type) ? other : read(other, type, "any operand");

export const shiftCount = (count: unknown, type: IntegerType): number =>
  typeof count === "number" && (count & 63) === count ? count : read(count, type, "a shift count")._low;

/** A rotation, from 0 to one less than the width. */
export const rotation = (count: unknown, type: IntegerType): number =>
  typeof count === "number" && count >>> 0 === count ? count % type.bits : anyRotation(count, type);

function anyRotation(count: unknown, type: IntegerType): number {
  if (!isWord(count)) return modulo(toExact(count), type.bits) as number;
  const high = count._integerType.signed ? count._high : count._high >>> 0;
  return modulo(high * (2 ** 32 % type.bits) + (count._low >>> 0), type.bits) as number;
}

/** The nearest double to an integer that has passed `read`. */
export function nearestOf(value: unknown): number {
  // Calling `Number` on a number slows the checked arithmetic of a narrow width.
  if (typeof value !== "object") return typeof value === "number" ? value : Number(value);
  return isWord(value) ? toNearest(value._high, value._low, value._integerType.signed) : Number(toExact(value));
}
