import { writeText } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { divisionByZero, roundToPlaces } from "../core/exact.js";
import { INSPECT } from "../core/inspect.js";
import {
  type Exact,
  type IntegerOperand,
  type IntegerValue,
  setIntegerPrototype,
  toExact,
  isWord,
  type Word,
} from "../core/integer-value.js";
import { checkListLength } from "../core/limits.js";
import type * as traits from "../core/traits.js";
import type { Writer } from "../core/traits.js";
import { hashOrFeed } from "../key/hash.js";
import type { Hasher } from "../key/hasher.js";
import type { KeyElement } from "../key/traits.js";
import * as arithmetic from "./arithmetic.js";
import * as bitKernels from "./bits.js";
import * as byteKernels from "./bytes.js";
import type { ByteOrder } from "./bytes.js";
import * as division from "./divide.js";
import type { Rounding } from "./divide.js";
import * as halves from "./halves.js";
import type { Halves } from "./halves.js";
import type { IntegerType } from "./integer-type.js";
import * as operands from "./operands.js";

// V8 folds a module's own constants into its code, but loads and checks an import at each call.
const { differenceHigh, multiplyHigh, overflows, productHigh, signedHigh, sumHigh } = arithmetic;
const { divide } = division;
const { countOnes, leadingZeros, mirror, rotateLeft, shiftLeft, shiftRight, swapBytes, trailingZeros } = bitKernels;
const { checkPadding, isBigEndian, readBytes, startOf, writeBytes } = byteKernels;
const { ANY, convert, FITTING, holdFitting, isOfType, nearestOf, operand, operandIfFits, read, rotation, shiftCount } =
  operands;
const { toBigInt, toNearest } = halves;

/**
 * The members of every integer type. The types differ in their range and in what overflow does: `Int` and `UInt`
 * wrap, and a custom width throws `OverflowError`. Each result is an object of its own.
 * @typeParam Self - The type of results.
 * @typeParam Operand - What the other side of an operator may be.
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
  declare _high: number;
  /** @internal */
  declare _low: number;
  /** @internal */
  declare readonly _range: IntegerType;
  /** @internal Set on the prototype of a user's subclass. */
  declare readonly _isSubclass?: true;

  static {
    setIntegerPrototype(this.prototype);
  }

  /**
   * The sum. If it does not fit, `Int` and `UInt` wrap, and a custom width throws `OverflowError`.
   * @group Arithmetic
   */
  add(other: Operand): Self {
    return this.__add__(other as never) as Self;
  }

  /**
   * `this + other`. Each type gives its own signature, since a custom width tracks literals in it.
   * @group Arithmetic
   */
  abstract __add__(other: never): IntegerValue;

  /**
   * The difference. If it does not fit, `Int` and `UInt` wrap, and a custom width throws `OverflowError`.
   * @group Arithmetic
   */
  sub(other: Operand): Self {
    return this.__sub__(other as never) as Self;
  }

  /**
   * `this - other`. Each type gives its own signature, since a custom width tracks literals in it.
   * @group Arithmetic
   */
  abstract __sub__(other: never): IntegerValue;

  /**
   * The product. If it does not fit, `Int` and `UInt` wrap, and a custom width throws `OverflowError`.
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
   * The quotient, rounded down as in Python: -7 by 2 is -4. A signed type's `MIN` by -1 overflows.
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
   * What {@link floordiv} leaves, which has the sign of `other`: -7 by 2 leaves 1.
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
   * The quotient, cut toward zero as in C and `bigint`: -7 by 2 is -3. A signed type's `MIN` by -1 overflows.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  truncdiv(other: Operand): Self {
    return this._quotient(other, 0);
  }

  /**
   * What {@link truncdiv} leaves, which has the sign of `this`: -7 by 2 leaves -1.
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
   * The quotient, rounded up: 7 by 2 is 4.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  __ceildiv__(other: Operand): Self {
    return this._quotient(other, 1);
  }

  /**
   * `this / other` as a `number`: both sides become doubles first. By zero it is an infinity or `NaN`.
   * @group Arithmetic
   */
  __truediv__(other: Operand): number {
    const { _high: high, _low: low } = operand(other, this._range);
    return this._nearest() / toNearest(high, low, this._range.signed);
  }

  /**
   * The power, which overflows as a product does. Any exponent is quick, and 0 to the power 0 is 1.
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
  mulhi(other: Operand): Self {
    const type = this._range;
    const { _high: high, _low: low } = shiftLeft(this._high, this._low, 64 - type.bits);
    return this._from(multiplyHigh(high, low, operand(other, type), type.signed));
  }

  /**
   * The value with its sign changed. That overflows for a signed type's `MIN`, and for any unsigned value but 0.
   * @group Arithmetic
   */
  neg(): Self {
    return this.__neg__();
  }

  /**
   * `-this`
   * @group Arithmetic
   */
  __neg__(): Self {
    return this._make(signedHigh(this._high, this._low, -1), ~(this._low - 1));
  }

  /**
   * The value without its sign. That of a signed type's `MIN` overflows.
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
    return this._make(this._high, this._low);
  }

  /**
   * The nearest value from `low` to `high`. Both are operands, so they must fit the type.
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
   * The low bits of `this + other`. The operand need not fit.
   * @group Choosing what overflow does
   */
  abstract wrapping_add(other: Operand): Self;

  /**
   * `this + other`, or `undefined` if that does not fit. The operand need not fit.
   * @group Choosing what overflow does
   */
  checked_add(other: Operand): Self | undefined {
    const b = operandIfFits(other, this._range);
    if (b !== undefined) return this._sum(b);
    return this.wrapping_add(other)._ifExact(this._nearest() + nearestOf(other));
  }

  /**
   * `this + other`, or the nearest value that fits. The operand need not fit.
   * @group Choosing what overflow does
   */
  saturating_add(other: Operand): Self {
    return this.checked_add(other) ?? this._bound(nearestOf(other) < 0);
  }

  /**
   * The low bits of `this - other`. The operand need not fit.
   * @group Choosing what overflow does
   */
  abstract wrapping_sub(other: Operand): Self;

  /**
   * `this - other`, or `undefined` if that does not fit. The operand need not fit.
   * @group Choosing what overflow does
   */
  checked_sub(other: Operand): Self | undefined {
    const b = operandIfFits(other, this._range);
    if (b !== undefined) return this._difference(b);
    return this.wrapping_sub(other)._ifExact(this._nearest() - nearestOf(other));
  }

  /**
   * `this - other`, or the nearest value that fits. The operand need not fit.
   * @group Choosing what overflow does
   */
  saturating_sub(other: Operand): Self {
    return this.checked_sub(other) ?? this._bound(nearestOf(other) > 0);
  }

  /**
   * The low bits of `this * other`. The operand need not fit.
   * @group Choosing what overflow does
   */
  abstract wrapping_mul(other: Operand): Self;

  /**
   * `this * other`, or `undefined` if that does not fit. The operand need not fit.
   * @group Choosing what overflow does
   */
  checked_mul(other: Operand): Self | undefined {
    const b = operandIfFits(other, this._range);
    if (b !== undefined) return this._product(b);
    return this.wrapping_mul(other)._ifExact(this._nearest() * nearestOf(other));
  }

  /**
   * `this * other`, or the nearest value that fits. The operand need not fit.
   * @group Choosing what overflow does
   */
  saturating_mul(other: Operand): Self {
    return this.checked_mul(other) ?? this._bound(this._nearest() * nearestOf(other) < 0);
  }

  /**
   * The bits that are set in both.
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
   * The bits that are set in either.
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
   * The bits that are set in just one of the two.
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
   * Every bit of the width, flipped.
   * @group Bits
   */
  not(): Self {
    return this.__invert__();
  }

  /**
   * `~this`
   * @group Bits
   */
  __invert__(): Self {
    return this._make(~this._high, ~this._low);
  }

  /**
   * The bits moved up by `count`. Those that leave the width are dropped, in every type.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  shl(count: Operand): Self {
    return this.__lshift__(count);
  }

  /**
   * `this << count`
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  __lshift__(count: Operand): Self {
    return this._from(shiftLeft(this._high, this._low, shiftCount(count, this._range)));
  }

  /**
   * The bits moved down by `count`, keeping the sign. A count of the width or more shifts every bit out.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  shr(count: Operand): Self {
    return this.__rshift__(count);
  }

  /**
   * `this >> count`
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract __rshift__(count: Operand): Self;

  /**
   * The bits moved down by `count`, with zeros coming in whatever the sign: Java's `>>>`.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  ushr(count: Operand): Self {
    const type = this._range;
    return this._from(shiftRight(this._high & type.highMask, this._low & type.lowMask, 0, shiftCount(count, type)));
  }

  /**
   * The bits moved up, with those that leave coming in at the bottom. Any `count` is taken modulo the width.
   * @group Bits
   */
  rotate_bits_left(count: Operand): Self {
    return this._rotate(rotation(count, this._range));
  }

  /**
   * The bits moved down, with those that leave coming in at the top. Any `count` is taken modulo the width.
   * @group Bits
   */
  rotate_bits_right(count: Operand): Self {
    return this._rotate(this._range.bits - rotation(count, this._range));
  }

  /**
   * The zeros above the highest one bit; the width for 0.
   * @group Bits
   */
  count_leading_zeros(): number {
    const type = this._range;
    return leadingZeros(this._high & type.highMask, this._low & type.lowMask) - 64 + type.bits;
  }

  /**
   * The zeros below the lowest one bit; the width for 0.
   * @group Bits
   */
  count_trailing_zeros(): number {
    return this._low !== 0 ? trailingZeros(this._low) : Math.min(32 + trailingZeros(this._high), this._range.bits);
  }

  /**
   * The number of one bits, in two's complement: the width for -1.
   * @group Bits
   */
  pop_count(): number {
    const type = this._range;
    return countOnes(this._high & type.highMask) + countOnes(this._low & type.lowMask);
  }

  /**
   * The bits that the value needs, without a sign bit. A negative `x` is measured as `~x`, so 0 and -1 give 0.
   * @group Bits
   */
  bit_width(): number {
    const sign = this._sign();
    return 64 - leadingZeros(this._high ^ sign, this._low ^ sign);
  }

  /**
   * The bits of the width, mirrored.
   * @group Bits
   */
  bit_reverse(): Self {
    return this._reverse(mirror);
  }

  /**
   * The bytes in the opposite order.
   * @throws `TypeError` unless the width is a whole number of bytes.
   * @group Bits
   */
  byte_swap(): Self {
    const { bits, name } = this._range;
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
   * Whether the values are equal. It takes anything and never throws; only numbers and integers can be equal.
   * @group Comparing
   */
  eq(other: unknown): boolean {
    return this.__eq__(other);
  }

  /**
   * `this == other`, for anything.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return isOfType(other, this._range) ? this._low === other._low && this._high === other._high : this._equals(other);
  }

  /**
   * Whether the values differ. It takes anything and never throws.
   * @group Comparing
   */
  ne(other: unknown): boolean {
    return this.__ne__(other);
  }

  /**
   * `this != other`, for anything.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * Whether this is less than `other`, which may be of any type and size.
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
   * Whether this is at most `other`, which may be of any type and size.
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
   * Whether this is greater than `other`, which may be of any type and size.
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
   * Whether this is at least `other`, which may be of any type and size.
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
    return this._operand(other).__lshift__(this as never);
  }

  /**
   * `other >> this`
   * @group Reflected
   */
  __rrshift__(other: Operand): Self {
    return this._operand(other).__rshift__(this as never);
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
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __ceil__(): Self {
    return this.__pos__();
  }

  /**
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __floor__(): Self {
    return this.__pos__();
  }

  /**
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __trunc__(): Self {
    return this.__pos__();
  }

  /**
   * The nearest multiple of 10^-ndigits, with ties to the even multiple. For `ndigits >= 0` that is an equal value.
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
    const rounded = roundToPlaces(this._exact(), Math.min(places, this._range.bits));
    return this._range.isCustom ? this._convert(rounded) : this._wrap(rounded);
  }

  /**
   * An equal value of its own. That of a subclass keeps its class and fields.
   * @group Making
   */
  copy(): Self {
    if (!this._isSubclass) return this.__pos__();
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as Self, this);
  }

  /**
   * The value as a JavaScript primitive.
   * @group Converting
   */
  abstract readonly value: number | bigint;

  /**
   * The type's name, such as `Int` or `U24`.
   * @group Converting
   */
  abstract readonly type_name: string;

  /**
   * The lower 32 of 64 bits, as a signed `number`. This, `high` and `unsigned` are what long.js and protobuf.js read.
   * @throws `OverflowError` if the value needs more than 64 bits.
   * @group Converting
   */
  get low(): number {
    return this._low;
  }

  /**
   * The upper 32 of 64 bits, as a signed `number`.
   * @throws `OverflowError` if the value needs more than 64 bits.
   * @group Converting
   */
  get high(): number {
    return this._high;
  }

  /**
   * Whether the type has no negative values.
   * @group Converting
   */
  get unsigned(): boolean {
    return !this._range.signed;
  }

  /**
   * False for zero only.
   * @group Converting
   */
  __bool__(): boolean {
    return (this._high | this._low) !== 0;
  }

  /**
   * False for zero only, as a condition asks.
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
    const nearest = this._nearest();
    if (Math.abs(nearest) <= Number.MAX_SAFE_INTEGER) return nearest;
    throw new OverflowError(`${describe(this._exact())} is beyond 2^53 - 1 in size, too large for an index`);
  }

  /**
   * The primitive `value`, so that `a < b` and `Number(a)` are right.
   * @group Converting
   */
  valueOf(): this["value"] {
    return this.value;
  }

  /**
   * The two's-complement bytes, sign-extended to a whole number of them. `from_bytes` reads them back.
   * @group Converting
   */
  to_bytes(order: ByteOrder = "little"): Uint8Array {
    return writeBytes(this._high, this._low, this._range.byteLength, isBigEndian(order));
  }

  /**
   * The hash that `hash(this)` gives, which any equal number has too.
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
  toString(radix: IntegerOperand = 10): string {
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

  /** @internal */
  get [BRAND](): Brand {
    return "integer";
  }

  /** @internal A value of this type, from as many bits of the halves as it has. */
  abstract _make(high: number, low: number): Self;

  /** @internal */
  _from(bits: Halves): Self {
    return this._make(bits._high, bits._low);
  }

  /** @internal A value of this type, from the low bits of any integer. */
  _wrap(value: unknown): Self {
    return this._from(read(value, this._range, ANY));
  }

  /** @internal A value of this type, from any integer that fits. */
  _convert(value: unknown): Self {
    const type = this._range;
    if (typeof value === "number") return this._from(holdFitting(value, type));
    const surelyFits =
      isWord(value) &&
      (value._range === type || (type.bits === 64 && (value._high >= 0 || value._range.signed === type.signed)));
    return this._from(surelyFits ? value : read(value, type, FITTING));
  }

  /** @internal The value of this type that is nearest to any integer. */
  _saturate(value: unknown): Self {
    const wrapped = this._wrap(value);
    const nearest = nearestOf(value);
    return wrapped._ifExact(nearest) ?? this._bound(nearest < 0);
  }

  /** @internal The other side of an operator, as a value of this type. */
  _operand(other: Operand): Self {
    if (isOfType(other, this._range)) return other as Word as Self;
    return this._from(convert(other, this._range));
  }

  /** @internal `from_bytes`, for any width. */
  _read(bytes: Uint8Array, order: ByteOrder = "little", offset?: unknown): Self {
    const type = this._range;
    const bits = readBytes(bytes, startOf(bytes, offset, type), type.byteLength, isBigEndian(order));
    return this._from(type.bits % 8 === 0 ? bits : checkPadding(bits, type));
  }

  /** @internal */
  _exact(): Exact {
    const nearest = this._nearest();
    return Number.isSafeInteger(nearest) ? nearest : toBigInt(this._high, this._low, this._range.signed);
  }

  /** @internal The nearest double. */
  _nearest(): number {
    return toNearest(this._high, this._low, this._range.signed);
  }

  /** @internal -1 if it is negative, and else 0. */
  _sign(): number {
    return this._range.signed ? this._high >> 31 : 0;
  }

  /**
   * @internal This wrapped result, unless it overflowed. Then it is a whole span from the exact result, so the same
   * calculation in doubles is close enough to tell. Zero times an infinity is `NaN`, and is no overflow.
   */
  _ifExact(estimate: number): this | undefined {
    return Math.abs(estimate - this._nearest()) >= this._range.halfSpan ? undefined : this;
  }

  /** @internal The sum with a value that fits this type, if it fits too. */
  _sum({ _high: otherHigh, _low: otherLow }: Halves): Self | undefined {
    const high = sumHigh(this._high, this._low, otherHigh, otherLow);
    if (overflows(this._high, otherHigh, high, this._range.signed)) return undefined;
    return this._ifWithin(high, (this._low + otherLow) | 0);
  }

  /** @internal */
  _difference({ _high: otherHigh, _low: otherLow }: Halves): Self | undefined {
    const high = differenceHigh(this._high, this._low, otherHigh, otherLow);
    if (overflows(high, otherHigh, this._high, this._range.signed)) return undefined;
    return this._ifWithin(high, (this._low - otherLow) | 0);
  }

  /** @internal */
  _product({ _high: otherHigh, _low: otherLow }: Halves): Self | undefined {
    const { _high: high, _low: low } = this;
    const { signed } = this._range;
    const estimate = toNearest(high, low, signed) * toNearest(otherHigh, otherLow, signed);
    return this._make(productHigh(high, low, otherHigh, otherLow), Math.imul(low, otherLow))._ifExact(estimate);
  }

  /** @internal The value of 64 exact bits, if the width holds it. */
  _ifWithin(high: number, low: number): Self | undefined {
    const value = this._make(high, low);
    return value._high === high && value._low === low ? value : undefined;
  }

  /** @internal */
  _bound(isLeast: boolean): Self {
    const { maxHigh, maxLow } = this._range;
    return isLeast ? this._make(~maxHigh, ~maxLow) : this._make(maxHigh, maxLow);
  }

  /** @internal */
  _quotient(other: Operand, rounding: Rounding): Self {
    return this._from(divide(this._high, this._low, this._divisor(other), this._range.signed, rounding, false));
  }

  /** @internal */
  _remainder(other: Operand, rounding: Rounding): Self {
    return this._from(divide(this._high, this._low, this._divisor(other), this._range.signed, rounding, true));
  }

  /** @internal */
  _divisor(other: Operand): Halves {
    const bits = operand(other, this._range);
    if ((bits._high | bits._low) === 0) throw divisionByZero(this._exact());
    return bits;
  }

  /** @internal To the left, by 0 to the width. */
  _rotate(count: number): Self {
    const type = this._range;
    return this._from(rotateLeft(this._high & type.highMask, this._low & type.lowMask, count, type.bits));
  }

  /** @internal The halves in the opposite order, each reversed by the function. */
  _reverse(reverseHalf: (half: number) => number): Self {
    return this._from(shiftRight(reverseHalf(this._low), reverseHalf(this._high), 0, 64 - this._range.bits));
  }

  /** @internal -1, 0 or 1, as this is less than, equal to or greater than `other`. */
  _compare(other: IntegerOperand): number {
    const type = this._range;
    if (!isOfType(other, type)) return this._compareOther(other);
    const high = this._high;
    const otherHigh = other._high;
    if (high === otherHigh) return Math.sign((this._low >>> 0) - (other._low >>> 0));
    return +(type.signed ? high > otherHigh : high >>> 0 > otherHigh >>> 0) * 2 - 1;
  }

  /** @internal Integers with one nearest double are so close that their low halves tell them apart. */
  _compareOther(other: IntegerOperand): number {
    const { _low: low } = read(other, this._range, ANY);
    return Math.sign(this._nearest() - nearestOf(other) || (this._low - low) | 0);
  }

  /** @internal */
  _equals(other: unknown): boolean {
    if (typeof other === "number") return other === this._nearest() && (other | 0) === this._low;
    return (typeof other === "bigint" || brandOf(other) === "integer") && this._compareOther(other as bigint) === 0;
  }
}

/**
 * An integer of any type, to compare, convert, print or hash.
 * @group Integers
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias cannot name itself
export interface ReadableInteger extends Integer<ReadableInteger, never> {}
