import { brandOf } from "./brand.js";
import { expected, ValueError } from "./errors.js";
import type { IntegerRange } from "./integer-range.js";

/**
 * An integer of any size in its cheapest form: a `number` while it is safe, never -0, and a `bigint` beyond.
 * Each value has one form, so `===` compares them.
 */
export type Exact = number | bigint;

/**
 * An `Int` or a custom-width integer. Hashing and the collections know integers only through this class, so a
 * program that uses them does not ship `Int`.
 * @group Integers
 */
export abstract class IntegerValue {
  /** The value as a JavaScript primitive. */
  abstract readonly value: number | bigint;

  /** Whether `other` is an integer or `number` of the same value. */
  abstract __eq__(other: unknown): boolean;

  /** The value as a `number`. */
  abstract __index__(): number;

  /** @internal */
  abstract _exact(): Exact;

  /** @internal The nearest double. */
  abstract _nearest(): number;

  /** @internal Feeds a hasher what an equal number would. */
  abstract _feed(hasher: unknown): void;
}

/**
 * What is accepted wherever an integer is: an `Int`, a custom-width integer, a `bigint` or a safe-integer
 * `number`. Any other `number` is a `ValueError`, and any other kind of value a `TypeError`.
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
  readonly _range: IntegerRange;
}

/** Whether it is one of this copy's integers, held in halves. */
export function isWord(value: unknown): value is Word {
  return value instanceof IntegerValue && "_high" in value;
}

/** The value of one of the library's integers, from whichever copy, or `undefined` for anything else. */
export function exactOf(value: unknown): Exact | undefined {
  if (value instanceof IntegerValue) return value._exact();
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
      ? `${operand} is beyond 2^53 - 1 in size, where a number may be rounded; pass a bigint or a string to parse`
      : expected("an integer", operand),
  );
}

export function toNonNegative(operand: unknown, role: string): Exact {
  const value = toExact(operand);
  if (value < 0) throw new ValueError(expected(`${role} of 0 or more`, value));
  return value;
}
