// Reads the other side of an operator into the register, or refuses it.
import { expected } from "../core/errors.js";
import { isWord, toExact, toNonNegative, type Word } from "../core/integer-value.js";
import { modulo } from "../core/exact.js";
import { type IntegerType, isWidthName } from "./integer-type.js";
import * as registers from "./register.js";
import type { Register } from "./register.js";

// V8 folds a module's own constants into its code, but loads and checks an import at each call.
const { fits, hold, holdBigInt, holdExact, holdNumber, toNearest } = registers;

/** Asking only objects for their type keeps numbers and bigints from crowding the engine's cache of shapes. */
export const isOfType = (value: unknown, type: IntegerType): value is Word =>
  typeof value === "object" && value !== null && (value as Word)._range === type;

export function refuseOtherWidths(other: unknown, type: IntegerType): unknown {
  if (type.isCustom && typeof other === "object") {
    const name = (other as { type_name?: unknown } | null)?.type_name;
    if (name !== type.name && isWidthName(name)) {
      throw new TypeError(`${expected(`a ${type.name}, number, bigint, Int or UInt`, other)}; convert it first`);
    }
  }
  return other;
}

/** The low 64 bits of any integer. */
export const lowBits = (value: unknown): Register =>
  isWord(value)
    ? hold(value._high, value._low)
    : typeof value === "bigint"
      ? holdBigInt(value)
      : holdExact(toExact(value));

/** The nearest double to an integer that has been read before. */
export const nearestOf = (value: unknown): number =>
  typeof value === "number"
    ? value
    : isWord(value)
      ? toNearest(value._high, value._low, value._range.signed)
      : Number(value);

/** Any integer that fits the type. */
export const fitting = (value: unknown, type: IntegerType): Register => {
  const bits = Number.isSafeInteger(value) ? holdNumber(value as number) : undefined;
  return bits !== undefined && fits(bits, (value as number) < 0, type) ? bits : fittingOther(value, type);
};

function fittingOther(value: unknown, type: IntegerType): Register {
  if (isWord(value)) {
    const bits = hold(value._high, value._low);
    if (fits(bits, value._range.signed && bits.high < 0, type)) return bits;
  } else {
    const big = typeof value === "bigint" ? value : BigInt(toExact(value));
    const bits = holdBigInt(big);
    const isWithin64 = type.signed ? BigInt.asIntN(64, big) === big : BigInt.asUintN(64, big) === big;
    if (isWithin64 && fits(bits, type.signed && bits.high < 0, type)) return bits;
  }
  throw type.refuse(toExact(value));
}

/** The operand of most operators, which must fit. */
export const operand = (other: unknown, type: IntegerType): Register =>
  isOfType(other, type) ? hold(other._high, other._low) : otherOperand(other, type);

const otherOperand = (other: unknown, type: IntegerType): Register =>
  fitting(typeof other === "object" ? refuseOtherWidths(other, type) : other, type);

/** The operand of `checked_*`, `saturating_*` and `wrapping_*`, which need not fit. */
export const anyOperand = (other: unknown, type: IntegerType): Register =>
  isOfType(other, type) ? hold(other._high, other._low) : anyOtherOperand(other, type);

const anyOtherOperand = (other: unknown, type: IntegerType): Register =>
  isInt32(other) ? hold(other >> 31, other | 0) : lowBits(refuseOtherWidths(other, type));

const isInt32 = (value: unknown): value is number => typeof value === "number" && (value | 0) === value;

/** Checks a shift count or an exponent, and gives the nearest double. Only `Int` and `UInt` ask that it fits. */
export function naturalNumber(value: unknown, type: IntegerType, role: string): number {
  lowBits(refuseOtherWidths(value, type));
  const nearest = nearestOf(value);
  if (!type.isCustom && (type.signed || nearest > 0)) fitting(value, type);
  if (nearest < 0) toNonNegative(value, role);
  return nearest;
}

/** A shift count from 0 to the width. */
export const shiftCount = (count: unknown, type: IntegerType): number =>
  typeof count === "number" && count >>> 0 === count && count < type.bits ? count : otherShiftCount(count, type);

const otherShiftCount = (count: unknown, type: IntegerType): number =>
  Math.min(naturalNumber(count, type, "a shift count"), type.bits);

/** A rotation to the left, from 0 to the width less one. */
export const rotation = (count: unknown, type: IntegerType): number =>
  typeof count === "number" && count >>> 0 === count && count < type.bits ? count : otherRotation(count, type);

function otherRotation(count: unknown, type: IntegerType): number {
  const { bits } = type;
  if (!isWord(refuseOtherWidths(count, type))) return modulo(toExact(count), bits) as number;
  const { _high, _low, _range } = count as Word;
  return modulo((_range.signed ? _high : _high >>> 0) * (2 ** 32 % bits) + (_low >>> 0), bits) as number;
}
