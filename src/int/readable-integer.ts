import { writeText } from "../core/arguments.js";
import { describe } from "../core/describe.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import type { IntegerRange } from "../core/integer-range.js";
import { type Exact, type IntegerOperand, IntegerValue, toExact } from "../core/integer-value.js";
import { checkListLength } from "../core/limits.js";
import type { Boolable, Comparable, Indexer, Representable, Stringable, Writable, Writer } from "../core/traits.js";
import { hashOrFeed } from "../hash/hash.js";
import type { Hasher } from "../hash/hasher.js";
import type { KeyElement } from "../hash/traits.js";
import { type ByteOrder, toBytes } from "./bytes.js";

/**
 * What every integer type can do without making another integer: compare, convert, print and hash.
 * @group Integers
 */
export abstract class ReadableInteger
  extends IntegerValue
  implements Boolable, Comparable<IntegerOperand>, Indexer, KeyElement, Representable, Stringable, Writable
{
  /** @internal */
  abstract readonly _range: IntegerRange;

  /** @internal Negative, zero or positive, as this is less than, equal to or greater than `other`. */
  _compare(other: IntegerOperand): number {
    return compareExact(this._exact(), toExact(other));
  }

  /** @internal */
  _feed(hasher: Hasher): void {
    hasher.update(this._exact());
  }

  /**
   * `this == other`. It takes anything and never throws; only numbers and integers can be equal.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    if (other instanceof IntegerValue) return this._compare(other) === 0;
    // Loose equality compares a number with a bigint exactly.
    return (typeof other === "number" || typeof other === "bigint") && this._exact() == other;
  }

  /**
   * `this != other`. It takes anything and never throws.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * `this < other`, for an integer of any size.
   * @group Comparing
   */
  __lt__(other: IntegerOperand): boolean {
    return this._compare(other) < 0;
  }

  /**
   * `this <= other`, for an integer of any size.
   * @group Comparing
   */
  __le__(other: IntegerOperand): boolean {
    return this._compare(other) <= 0;
  }

  /**
   * `this > other`, for an integer of any size.
   * @group Comparing
   */
  __gt__(other: IntegerOperand): boolean {
    return this._compare(other) > 0;
  }

  /**
   * `this >= other`, for an integer of any size.
   * @group Comparing
   */
  __ge__(other: IntegerOperand): boolean {
    return this._compare(other) >= 0;
  }

  /**
   * The same as {@link __eq__}.
   * @group Plain names
   */
  eq(other: unknown): boolean {
    return this.__eq__(other);
  }

  /**
   * The same as {@link __ne__}.
   * @group Plain names
   */
  ne(other: unknown): boolean {
    return this.__ne__(other);
  }

  /**
   * The same as {@link __lt__}.
   * @group Plain names
   */
  lt(other: IntegerOperand): boolean {
    return this.__lt__(other);
  }

  /**
   * The same as {@link __le__}.
   * @group Plain names
   */
  le(other: IntegerOperand): boolean {
    return this.__le__(other);
  }

  /**
   * The same as {@link __gt__}.
   * @group Plain names
   */
  gt(other: IntegerOperand): boolean {
    return this.__gt__(other);
  }

  /**
   * The same as {@link __ge__}.
   * @group Plain names
   */
  ge(other: IntegerOperand): boolean {
    return this.__ge__(other);
  }

  /**
   * False for zero only.
   * @group Converting
   */
  __bool__(): boolean {
    return this._nearest() !== 0;
  }

  /**
   * The same as {@link __bool__}.
   * @group Converting
   */
  __as_bool__(): boolean {
    return this.__bool__();
  }

  /**
   * The value as a `number`, for indexing.
   * @throws `OverflowError` beyond 2^53 - 1 in size.
   * @group Converting
   */
  __index__(): number {
    const value = this._exact();
    if (typeof value === "number") return value;
    throw new OverflowError(`${describe(value)} is beyond 2^53 - 1 in size, too large for an index`);
  }

  /**
   * The same as `value`, so that `a < b` and `Number(a)` are right.
   * @group Converting
   */
  override valueOf(): this["value"] {
    return this.value;
  }

  /**
   * The two's-complement bytes, sign-extended to a whole number of them. `from_bytes` reads them back.
   * @group Converting
   */
  to_bytes(order: ByteOrder = "little"): Uint8Array {
    return toBytes(this._exact(), this._range, order);
  }

  /**
   * Whether the value is 1, 2, 4, 8 and so on.
   * @group Bits
   */
  is_power_of_two(): boolean {
    return /^10*$/.test(this.toString(2));
  }

  /**
   * The same as `hash(this)`, and as the hash of any equal number.
   * @group Converting
   */
  __hash__(): bigint;
  /** Feeds the value to a hasher. */
  __hash__(hasher: Hasher): void;
  __hash__(hasher?: Hasher): bigint | void {
    return hashOrFeed(this, hasher);
  }

  /**
   * The digits in a radix from 2 to 36, in lower case, after a minus sign if it is negative.
   * @group Printing
   */
  override toString(radix: IntegerOperand = 10): string {
    const base = toExact(radix);
    if (base < 2 || base > 36) throw new ValueError(expected("a radix from 2 to 36", base));
    return this._exact().toString(base as number);
  }

  /**
   * The decimal digits.
   * @group Printing
   */
  __str__(): string {
    return this.toString();
  }

  /**
   * The decimal digits.
   * @group Printing
   */
  __repr__(): string {
    return this.toString();
  }

  /**
   * Writes the decimal digits.
   * @group Printing
   */
  write_to(writer: Writer): void {
    writeText(writer, this.toString());
  }

  /**
   * Writes the decimal digits, right-aligned with spaces to at least `width` characters, the sign included.
   * @group Printing
   */
  write_padded(writer: Writer, width: IntegerOperand): void {
    const length = Number(toExact(width));
    checkListLength(length, "write_padded()");
    writeText(writer, this.toString().padStart(length));
  }

  /** @internal */
  [INSPECT](): string {
    return `${this._range.name}(${this.toString()})`;
  }
}

export function compareExact(a: Exact, b: Exact): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
