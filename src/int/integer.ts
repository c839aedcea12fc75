/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the two interfaces at the end */
import { copySubclass, defineGetters, isOfSubclass } from "../compat/integer-subclasses.js";
import type { Allocated } from "../core/allocated.js";
import { writeText } from "../core/arguments.js";
import { BRAND, type Brand } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { roundToPlaces } from "../core/exact.js";
import { INSPECT } from "../core/inspect.js";
import {
  type Exact,
  type IntegerOperand,
  type IntegerValue,
  setIntegerPrototype,
  toExact,
} from "../core/integer-value.js";
import { checkListLength } from "../core/limits.js";
import type * as traits from "../core/traits.js";
import { ownHash } from "../hash/own-hash.js";
import { feedNumber } from "../hash/words.js";
import type { Hasher } from "../key/hasher.js";
import type { KeyElement } from "../key/traits.js";
import { mirror, swapBytes } from "./bits.js";
import { asBytes, type ByteOrder, isBigEndian, startOf } from "./bytes.js";
import type { Rounding } from "./divide.js";
import { fitsIn64, type Halves } from "./halves.js";
import type { IntegerType } from "./integer-type.js";
import type { LongLike } from "./long.js";
import { anyOperand, isOfType, nearestOf, rotation } from "./operands.js";

// This class does not know how a value is stored. What depends on that is abstract, and is written once in word-int.ts
// and once in wide-int.ts. Everything else follows from those members, here.

/**
 * The members that every integer type has. The types differ in their range and in how they handle overflow: `Int`,
 * `UInt` and Mojo's fixed widths, such as `UInt32`, wrap around, and any other width, such as `U32`, throws
 * `OverflowError`. Every result is a new object.
 * @typeParam Self - The type of results.
 * @typeParam Operand - The types that an operand may have.
 * @group Integers
 */
export abstract class Integer<Self extends Integer<Self, Operand>, Operand>
  implements
    IntegerValue,
    KeyElement,
    traits.Absable<Self>,
    traits.Boolable,
    traits.CeilDivable<Self, Operand>,
    traits.Comparable<IntegerOperand>,
    traits.Copyable<Self>,
    traits.Indexer,
    traits.Powable<Self, Operand>,
    traits.Representable,
    traits.Roundable<Self>,
    traits.Stringable,
    traits.Writable
{
  /** @internal */
  declare readonly _integerType: IntegerType;

  static {
    setIntegerPrototype(this.prototype);
    defineGetters(this.prototype as ReadableInteger, {
      low: (value) => value._asLong()._low,
      high: (value) => value._asLong()._high,
      unsigned: (value) => !value._integerType.signed,
      type_name: (value) => value._integerType.name,
    });
  }

  /**
   * Adds `other`. If the sum does not fit, `Int`, `UInt32` and their kin wrap, and `U32` and its kin throw.
   * @group Arithmetic
   */
  add(other: Operand): Self {
    return this.__add__(other as never) as Self;
  }

  /**
   * `this + other`
   * @group Arithmetic
   */
  abstract __add__(other: never): IntegerValue;

  /**
   * Subtracts `other`, and handles overflow as `add` does.
   * @group Arithmetic
   */
  sub(other: Operand): Self {
    return this.__sub__(other as never) as Self;
  }

  /**
   * `this - other`
   * @group Arithmetic
   */
  abstract __sub__(other: never): IntegerValue;

  /**
   * Multiplies by `other`, and handles overflow as `add` does.
   * @group Arithmetic
   */
  mul(other: Operand): Self {
    return this.__mul__(other);
  }

  /**
   * `this * other`
   * @group Arithmetic
   */
  abstract __mul__(other: Operand): Self;

  /**
   * Divides and rounds down, as in Python: -7 divided by 2 is -4. Dividing a signed `MIN` by -1 overflows.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  floordiv(other: Operand): Self {
    return this.__floordiv__(other);
  }

  /**
   * `this // other`, rounded down.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  __floordiv__(other: Operand): Self {
    return this._quotient(other, -1);
  }

  /**
   * The remainder of {@link floordiv} (the modulo). It has the sign of `other`: -7 modulo 2 is 1.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  mod(other: Operand): Self {
    return this.__mod__(other);
  }

  /**
   * `this % other`, with the sign of `other`.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  __mod__(other: Operand): Self {
    return this._remainder(other, -1);
  }

  /**
   * Divides and truncates toward zero, as in C: -7 divided by 2 is -3. Dividing a signed `MIN` by -1 overflows.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  truncdiv(other: Operand): Self {
    return this._quotient(other, 0);
  }

  /**
   * The remainder of {@link truncdiv}. Like JavaScript's `%`, it has the sign of `this`: -7 divided by 2 leaves -1.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  rem(other: Operand): Self {
    return this._remainder(other, 0);
  }

  /**
   * `[this // other, this % other]`
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  __divmod__(other: Operand): [quotient: Self, remainder: Self] {
    return [this.__floordiv__(other), this.__mod__(other)];
  }

  /**
   * Divides and rounds up: 7 divided by 2 is 4.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  __ceildiv__(other: Operand): Self {
    return this._quotient(other, 1);
  }

  /**
   * Converts both sides to `number` and divides them. Dividing by zero gives an infinity or `NaN`.
   * @group Arithmetic
   */
  __truediv__(other: Operand): number {
    return this._nearest() / this._operand(other)._nearest();
  }

  /**
   * Raises to a power, and handles overflow as `mul` does. Even a huge exponent is fast. 0 to the power 0 is 1.
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  pow(exponent: Operand): Self {
    return this.__pow__(exponent);
  }

  /**
   * `this ** exponent`
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  abstract __pow__(exponent: Operand): Self;

  /**
   * The upper half of the exact product: `floor(this * other / 2^w)`, for a width of `w` bits. `wrapping_mul` gives the
   * lower half.
   * @group Arithmetic
   */
  abstract mulhi(other: Operand): Self;

  /**
   * Negates the value. This overflows for a signed type's `MIN`, and for every unsigned value except 0.
   * @group Arithmetic
   */
  neg(): Self {
    return this.__neg__();
  }

  /**
   * `-this`
   * @group Arithmetic
   */
  abstract __neg__(): Self;

  /**
   * The absolute value. This overflows for a signed type's `MIN`.
   * @group Arithmetic
   */
  abs(): Self {
    return this.__abs__();
  }

  /**
   * `abs(this)`
   * @group Arithmetic
   */
  __abs__(): Self {
    return this._nearest() < 0 ? this.__neg__() : this.__pos__();
  }

  /**
   * `+this`, an equal value.
   * @group Arithmetic
   */
  __pos__(): Self {
    return this._copy();
  }

  /**
   * Limits the value to the range from `low` to `high`. Both bounds must fit the type.
   * @throws `ValueError` if `low` is greater than `high`.
   * @group Arithmetic
   */
  clamp(low: Operand, high: Operand): Self {
    const least = this._operand(low);
    const most = this._operand(high);
    if (least._compare(most) > 0) throw new ValueError(expected(`a lower bound of at most ${describe(high)}`, low));
    return (this._compare(least) < 0 ? least : this._compare(most) > 0 ? most : this).__pos__();
  }

  /**
   * `this + other`, wrapped around on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract wrapping_add(other: Operand): Self;

  /**
   * `this + other`, or `undefined` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract checked_add(other: Operand): Self | undefined;

  /**
   * `this + other`, clamped to `MIN` or `MAX` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  saturating_add(other: Operand): Self {
    return this.checked_add(other) ?? this._bound(nearestOf(other) < 0);
  }

  /**
   * `this - other`, wrapped around on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract wrapping_sub(other: Operand): Self;

  /**
   * `this - other`, or `undefined` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract checked_sub(other: Operand): Self | undefined;

  /**
   * `this - other`, clamped to `MIN` or `MAX` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  saturating_sub(other: Operand): Self {
    return this.checked_sub(other) ?? this._bound(nearestOf(other) > 0);
  }

  /**
   * `this * other`, wrapped around on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract wrapping_mul(other: Operand): Self;

  /**
   * `this * other`, or `undefined` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  abstract checked_mul(other: Operand): Self | undefined;

  /**
   * `this * other`, clamped to `MIN` or `MAX` on overflow. The operand may be outside the type's range.
   * @group Choosing what overflow does
   */
  saturating_mul(other: Operand): Self {
    return this.checked_mul(other) ?? this._bound(this._nearest() * nearestOf(other) < 0);
  }

  /**
   * Bitwise AND.
   * @group Bits
   */
  and(other: Operand): Self {
    return this.__and__(other);
  }

  /**
   * `this & other`
   * @group Bits
   */
  abstract __and__(other: Operand): Self;

  /**
   * Bitwise OR.
   * @group Bits
   */
  or(other: Operand): Self {
    return this.__or__(other);
  }

  /**
   * `this | other`
   * @group Bits
   */
  abstract __or__(other: Operand): Self;

  /**
   * Bitwise exclusive OR.
   * @group Bits
   */
  xor(other: Operand): Self {
    return this.__xor__(other);
  }

  /**
   * `this ^ other`
   * @group Bits
   */
  abstract __xor__(other: Operand): Self;

  /**
   * Bitwise NOT, which flips every bit of the width.
   * @group Bits
   */
  not(): Self {
    return this.__invert__();
  }

  /**
   * `~this`
   * @group Bits
   */
  abstract __invert__(): Self;

  /**
   * Shifts left by `count` bits. Bits shifted past the width are dropped, and no type treats that as an overflow.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  shl(count: Operand | IntegerOperand): Self {
    return this.__lshift__(count);
  }

  /**
   * `this << count`
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract __lshift__(count: Operand | IntegerOperand): Self;

  /**
   * Shifts right by `count` bits and keeps the sign. Shifting by the width or more gives 0, or -1 for a negative value.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  shr(count: Operand | IntegerOperand): Self {
    return this.__rshift__(count);
  }

  /**
   * `this >> count`
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract __rshift__(count: Operand | IntegerOperand): Self;

  /**
   * Shifts right by `count` bits and fills with zeros, even for a negative value, like Java's `>>>`.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract ushr(count: Operand | IntegerOperand): Self;

  /**
   * Rotates the bits left. `count` may be any integer, and is taken modulo the width.
   * @group Bits
   */
  rotate_bits_left(count: Operand | IntegerOperand): Self {
    return this._rotate(rotation(count, this._integerType));
  }

  /**
   * Rotates the bits right. `count` may be any integer, and is taken modulo the width.
   * @group Bits
   */
  rotate_bits_right(count: Operand | IntegerOperand): Self {
    return this._rotate(this._integerType.bits - rotation(count, this._integerType));
  }

  /**
   * Counts the zeros above the highest set bit (clz). For 0 it returns the width.
   * @group Bits
   */
  count_leading_zeros(): number {
    return this._nearest() < 0 ? 0 : this._integerType.bits - this.bit_width();
  }

  /**
   * Counts the zeros below the lowest set bit (ctz). For 0 it returns the width.
   * @group Bits
   */
  abstract count_trailing_zeros(): number;

  /**
   * Counts the set bits in two's complement (popcount). For -1 it returns the width.
   * @group Bits
   */
  abstract pop_count(): number;

  /**
   * The number of bits in the value, without a sign bit. A negative `x` is measured as `~x`, so 0 and -1 give 0.
   * @group Bits
   */
  abstract bit_width(): number;

  /**
   * Reverses the order of the bits.
   * @group Bits
   */
  bit_reverse(): Self {
    return this._reverse(mirror);
  }

  /**
   * Reverses the order of the bytes.
   * @throws `TypeError` unless the width is a whole number of bytes.
   * @group Bits
   */
  byte_swap(): Self {
    const { bits, name } = this._integerType;
    if (bits % 8 !== 0) throw new TypeError(expected("a type of whole bytes for byte_swap()", name));
    return this._reverse(swapBytes);
  }

  /**
   * Whether the value is 1, 2, 4, 8 and so on.
   * @group Bits
   */
  is_power_of_two(): boolean {
    return this.pop_count() === 1 && this._nearest() > 0;
  }

  /**
   * Whether the values are equal. It accepts any value and never throws; only a number or an integer can be equal,
   * and a string or a long.js value never is.
   * @group Comparing
   */
  eq(other: unknown): boolean {
    return this.__eq__(other);
  }

  /**
   * `this == other`
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return this._equals(other);
  }

  /**
   * Whether the values differ. It accepts any value and never throws.
   * @group Comparing
   */
  ne(other: unknown): boolean {
    return this.__ne__(other);
  }

  /**
   * `this != other`
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * Whether this is less than `other`, which may be an integer of any type and size.
   * @group Comparing
   */
  lt(other: IntegerOperand): boolean {
    return this.__lt__(other);
  }

  /**
   * `this < other`
   * @group Comparing
   */
  __lt__(other: IntegerOperand): boolean {
    return this._compare(other) < 0;
  }

  /**
   * Whether this is at most `other`, which may be an integer of any type and size.
   * @group Comparing
   */
  le(other: IntegerOperand): boolean {
    return this.__le__(other);
  }

  /**
   * `this <= other`
   * @group Comparing
   */
  __le__(other: IntegerOperand): boolean {
    return this._compare(other) <= 0;
  }

  /**
   * Whether this is greater than `other`, which may be an integer of any type and size.
   * @group Comparing
   */
  gt(other: IntegerOperand): boolean {
    return this.__gt__(other);
  }

  /**
   * `this > other`
   * @group Comparing
   */
  __gt__(other: IntegerOperand): boolean {
    return this._compare(other) > 0;
  }

  /**
   * Whether this is at least `other`, which may be an integer of any type and size.
   * @group Comparing
   */
  ge(other: IntegerOperand): boolean {
    return this.__ge__(other);
  }

  /**
   * `this >= other`
   * @group Comparing
   */
  __ge__(other: IntegerOperand): boolean {
    return this._compare(other) >= 0;
  }

  /**
   * `other + this`
   * @group Reflected
   */
  __radd__(other: Operand): Self {
    return this._operand(other).__add__(this as never) as Self;
  }

  /**
   * `other - this`
   * @group Reflected
   */
  __rsub__(other: Operand): Self {
    return this._operand(other).__sub__(this as never) as Self;
  }

  /**
   * `other * this`
   * @group Reflected
   */
  __rmul__(other: Operand): Self {
    return this._operand(other).__mul__(this as never);
  }

  /**
   * `other // this`
   * @group Reflected
   */
  __rfloordiv__(other: Operand): Self {
    return this._operand(other).__floordiv__(this as never);
  }

  /**
   * `other % this`
   * @group Reflected
   */
  __rmod__(other: Operand): Self {
    return this._operand(other).__mod__(this as never);
  }

  /**
   * `other ** this`
   * @group Reflected
   */
  __rpow__(other: Operand): Self {
    return this._operand(other).__pow__(this as never);
  }

  /**
   * `other << this`
   * @group Reflected
   */
  __rlshift__(other: Operand): Self {
    return this._operand(other).__lshift__(this);
  }

  /**
   * `other >> this`
   * @group Reflected
   */
  __rrshift__(other: Operand): Self {
    return this._operand(other).__rshift__(this);
  }

  /**
   * `other & this`
   * @group Reflected
   */
  __rand__(other: Operand): Self {
    return this._operand(other).__and__(this as never);
  }

  /**
   * `other | this`
   * @group Reflected
   */
  __ror__(other: Operand): Self {
    return this._operand(other).__or__(this as never);
  }

  /**
   * `other ^ this`
   * @group Reflected
   */
  __rxor__(other: Operand): Self {
    return this._operand(other).__xor__(this as never);
  }

  /**
   * An equal value, since an integer needs no rounding.
   * @group Rounding
   */
  __ceil__(): Self {
    return this.__pos__();
  }

  /**
   * An equal value, since an integer needs no rounding.
   * @group Rounding
   */
  __floor__(): Self {
    return this.__pos__();
  }

  /**
   * An equal value, since an integer needs no rounding.
   * @group Rounding
   */
  __trunc__(): Self {
    return this.__pos__();
  }

  /**
   * Rounds to the nearest multiple of 10^-ndigits, with ties to even. For `ndigits >= 0` the value is unchanged.
   *
   * ```ts
   * new Int(250).__round__(-2).value; // => 200n
   * ```
   * @group Rounding
   */
  __round__(ndigits: IntegerOperand = 0): Self {
    const places = ndigits === 0 ? 0 : -Number(toExact(ndigits));
    if (places <= 0) return this.__pos__();
    // With as many places as the type has bits, every value already rounds to zero.
    const rounded = roundToPlaces(this._exact(), Math.min(places, this._integerType.bits));
    return this._integerType.wraps ? this._wrap(rounded) : this._convert(rounded);
  }

  /**
   * An independent copy. A subclass keeps its class and fields, unless it has `#private` members or a function
   * bound to the original. Then the copy has the library's class.
   * @group Creating
   */
  copy(): Self {
    const plain = this._copy();
    return isOfSubclass(this, plain) ? copySubclass(this, plain) : plain;
  }

  /**
   * The value as a JavaScript primitive.
   * @group Converting
   */
  abstract readonly value: number | bigint;

  /**
   * The name of the type, such as `Int` or `U24`.
   * @group Converting
   */
  abstract readonly type_name: string;

  /**
   * Whether the value is not zero. JavaScript treats every object as truthy, so `if (x)` does not test this.
   * @group Converting
   */
  __bool__(): boolean {
    return this._nearest() !== 0;
  }

  /**
   * The same as `__bool__`.
   * @group Converting
   */
  __as_bool__(): boolean {
    return this.__bool__();
  }

  /**
   * The value as a `number`. Unlike `Number(x)`, it never rounds.
   * @throws `OverflowError` if the absolute value is above 2^53 - 1.
   * @group Converting
   */
  toNumber(): number {
    return this.__index__();
  }

  /**
   * The value as a `number`, for indexing.
   * @throws `OverflowError` if the absolute value is above 2^53 - 1.
   * @group Converting
   */
  __index__(): number {
    const nearest = this._nearest();
    if (Math.abs(nearest) <= Number.MAX_SAFE_INTEGER) return nearest;
    throw new OverflowError(
      `${describe(this._exact())} is beyond 2^53 - 1, where a number may be rounded; read its value`,
    );
  }

  /**
   * Returns `value`. JavaScript calls this for `Number(a)`, and for `a < b` between two integers.
   * @group Converting
   */
  valueOf(): this["value"] {
    return this.value;
  }

  /**
   * A new array with the value in two's complement, sign-extended to whole bytes. `from_bytes` reads it back.
   * @group Converting
   */
  to_bytes(order: ByteOrder = "little"): Allocated<Uint8Array> {
    const bytes = new Uint8Array(this._integerType.byteLength);
    this._writeTo(bytes, 0, isBigEndian(order));
    return bytes;
  }

  /**
   * Writes the bytes of {@link to_bytes} into `target` at `offset`, and returns the offset after them.
   * @throws `ValueError` if there is no room, in which case nothing is written.
   * @group Converting
   */
  write_bytes(
    target: Uint8Array | DataView | ArrayBufferLike,
    order: ByteOrder = "little",
    offset: IntegerOperand = 0,
  ): number {
    const bytes = asBytes(target);
    const start = startOf(bytes, offset, this._integerType);
    this._writeTo(bytes, start, isBigEndian(order));
    return start + this._integerType.byteLength;
  }

  /**
   * The decimal digits. node-postgres calls this to bind a query parameter.
   * @group Converting
   */
  toPostgres(): string {
    return String(this._exact());
  }

  /**
   * The value as a `bigint`. bson and the MongoDB driver call this, and store an int64.
   * @throws `OverflowError` if the value does not fit a signed 64-bit integer.
   * @group Converting
   */
  toBSON(): bigint {
    const value = BigInt(this._exact());
    if (fitsIn64(value, true)) return value;
    throw new OverflowError(`${describe(value)} does not fit BSON's int64; store its toString() or to_bytes() instead`);
  }

  /**
   * The same as `hash(this)`. Equal numbers and integers have the same hash, whatever their type.
   * @group Converting
   */
  __hash__(): bigint;
  /** Feeds the value to a hasher. */
  __hash__(hasher: Hasher): void;
  __hash__(hasher?: Hasher): bigint | void {
    return ownHash(this, hasher, (sink) => feedNumber(sink, this._exact()));
  }

  /**
   * The digits in a radix from 2 to 36, such as 16 for hex. Letters are lower case, and a negative value has a `-`.
   * @group Printing
   */
  toString(radix: IntegerOperand = 10): string {
    const base = toExact(radix);
    if (base < 2 || base > 36) throw new ValueError(expected("a radix from 2 to 36", base));
    return this._exact().toString(base as number);
  }

  /**
   * The value formatted for a locale, such as `1,234,567`, exactly as the equal `bigint` would be.
   * @group Printing
   */
  toLocaleString(locales?: Intl.LocalesArgument, options?: BigIntToLocaleStringOptions): string {
    return BigInt(this._exact()).toLocaleString(locales, options);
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
   * Writes the decimal digits as text. To store the value in a buffer, use {@link write_bytes}.
   * @group Printing
   */
  write_to(writer: traits.Writer): void {
    writeText(writer, this.toString());
  }

  /**
   * Writes the text of `__repr__`.
   * @group Printing
   */
  write_repr_to(writer: traits.Writer): void {
    writeText(writer, this.__repr__());
  }

  /**
   * Writes the decimal digits, right-aligned with spaces to at least `width` characters, the sign included.
   * @group Printing
   */
  write_padded(writer: traits.Writer, width: IntegerOperand): void {
    const length = Number(toExact(width));
    checkListLength(length, "write_padded()");
    writeText(writer, this.toString().padStart(length));
  }

  /** @internal */
  [INSPECT](): string {
    return `${this._integerType.name}(${this.toString()})`;
  }

  /** @internal */
  get [BRAND](): Brand {
    return "integer";
  }

  /** @internal The other side of an operator, which must fit, as a value of this type. */
  _operand(other: unknown): Self {
    if (isOfType(other, this._integerType)) return other as unknown as Self;
    // Reading it refuses another custom width.
    anyOperand(other, this._integerType);
    return this._convert(other);
  }

  /** @internal */
  _bound(isLeast: boolean): Self {
    return this._wrap(isLeast ? this._integerType.min : this._integerType.max);
  }

  /** @internal An equal value of the library's own class. */
  abstract _copy(): Self;
  /** @internal A value of this type, from the low bits of any integer. */
  abstract _wrap(value: unknown): Self;
  /** @internal The value of plain digits, if there is a quick way to it and it fits. */
  abstract _parsePlain(text: string, base: unknown): Self | undefined;
  /** @internal A value of this type, from any integer that fits. */
  abstract _convert(value: unknown): Self;
  /** @internal */
  abstract _exact(): Exact;
  /** @internal The nearest double. */
  abstract _nearest(): number;
  /** @internal The value in 64 bits, or an `OverflowError`. */
  abstract _asLong(): Halves;
  /** @internal Takes anything. */
  abstract _equals(other: unknown): boolean;
  /** @internal -1, 0 or 1, as this is less than, equal to or greater than any integer. */
  abstract _compare(other: unknown): number;
  /** @internal */
  abstract _quotient(other: Operand, rounding: Rounding): Self;
  /** @internal */
  abstract _remainder(other: Operand, rounding: Rounding): Self;
  /** @internal Rotates left, by 0 to the width. */
  abstract _rotate(count: number): Self;
  /** @internal The 32-bit groups in the opposite order, each reversed by the function. */
  abstract _reverse(reverseHalf: (half: number) => number): Self;
  /** @internal A value of this type, from bytes that are known to be there. */
  abstract _read(bytes: Uint8Array, start: number, isBig: boolean): Self;
  /** @internal Writes into bytes that are known to have room. */
  abstract _writeTo(bytes: Uint8Array, start: number, isBig: boolean): void;
}

// Declared by an interface, `low`, `high` and `unsigned` may be overridden with either a field or a getter.
export interface Integer<Self extends Integer<Self, Operand>, Operand> extends LongLike {}

/**
 * An integer of any type. Use it for a parameter that you only compare, convert, print or hash.
 * @group Integers
 */
export interface ReadableInteger extends Integer<ReadableInteger, never> {}
