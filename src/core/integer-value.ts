import { brandOf } from "./brand.js";
import { expected, ValueError } from "./errors.js";

/**
 * An integer of any size in its cheapest form: a `number` while it is safe, never -0, and a `bigint` beyond.
 * Each value has one form, so `===` compares them.
 */
export type Exact = number | bigint;

/**
 * An `Int`, a `UInt` or a custom-width integer.
 * @group Integers
 */
export interface IntegerValue {
  /** The value as a JavaScript primitive. */
  readonly value: number | bigint;

  /** Whether `other` is an integer or `number` of the same value. */
  __eq__(other: unknown): boolean;

  /** The value as a `number`. */
  __index__(): number;
}

// Hashing and the collections know this copy's integers by their common prototype, which the integers hand in when they
// load. So a program that uses only those does not ship `Int`. And `instanceof` stays quick among any number of kinds
// of key, where looking for a property does not.
const OwnInteger = function () {} as unknown as abstract new () => Word & { _exact(): Exact };

export function setIntegerPrototype(prototype: object): void {
  OwnInteger.prototype = prototype;
}

/**
 * What you may pass wherever an integer is expected: an `Int`, a `UInt`, a custom-width integer, a `bigint` or a
 * safe-integer `number`. Any other `number` throws `ValueError`, and any other kind of value throws `TypeError`.
 * @group Integers
 */
export type IntegerOperand = IntegerValue | bigint | number;

// A negative literal in the function would be computed at every call.
const MIN_SAFE = -0x1fffffffffffffn;

export function fromBigInt(value: bigint): Exact {
  return value <= 0x1fffffffffffffn && value >= MIN_SAFE ? Number(value) : value;
}

/** An integer of up to 64 bits: its value, extended to 64 bits by its range's sign, as two int32 halves. */
export interface Word {
  readonly _high: number;
  readonly _low: number;
  readonly _integerType: { readonly name: string; readonly signed: boolean };
}

/** Whether it is one of this copy's integers, held in halves. */
export function isWord(value: unknown): value is Word {
  return value instanceof OwnInteger && value._low !== undefined;
}

/** The value of one of the library's integers, from whichever copy, or `undefined` for anything else. */
export function exactOf(value: unknown): Exact | undefined {
  if (value instanceof OwnInteger) return value._exact();
  return brandOf(value) === "integer" ? fromBigInt(BigInt((value as IntegerValue).value)) : undefined;
}

export function toExact(operand: unknown): Exact {
  if (Number.isSafeInteger(operand)) return (operand as number) + 0;
  if (typeof operand === "bigint") return fromBigInt(operand);
  const exact = exactOf(operand);
  if (exact !== undefined) return exact;
  if (typeof operand !== "number") throw new TypeError(expected("an integer (a number, bigint or Int)", operand));
  throw new ValueError(
    Number.isInteger(operand)
      ? `${operand} is beyond 2^53 - 1 in absolute value, where a number may be rounded; pass a bigint or a string to parse`
      : expected("an integer", operand),
  );
}

export function toNonNegative(operand: unknown, role: string): Exact {
  const value = toExact(operand);
  if (value < 0) throw new ValueError(expected(`${role} of 0 or more`, value));
  return value;
}
