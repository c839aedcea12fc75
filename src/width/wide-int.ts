// The widths above 64 bits, on a bigint. This replaces just the members that read the halves; the rest follow.
import { describe } from "../core/describe.js";
import { OverflowError } from "../core/errors.js";
import { compareExact, divisionByZero } from "../core/exact.js";
import { type Exact, exactOf, fromBigInt, toExact } from "../core/integer-value.js";
import type { Rounding } from "../int/divide.js";
import { countOnes } from "../int/bits.js";
import { type ByteOrder, isBigEndian, readBytes, startOf } from "../int/bytes.js";
import { holdBigInt, type Halves, toBigInt } from "../int/halves.js";
import type { IntegerType } from "../int/integer-type.js";
import { anyOperand, isOfType, rotation, shiftCount } from "../int/operands.js";
import { CustomInt } from "./custom-int.js";

/** @internal */
export class WideInt extends CustomInt {
  constructor(
    readonly _big: bigint,
    override readonly _range: IntegerType,
  ) {
    super();
  }

  override get value(): bigint {
    return this._big;
  }

  override get low(): number {
    return this._asLong()._low;
  }

  override get high(): number {
    return this._asLong()._high;
  }

  override __add__(other: unknown): never {
    return this._checked(this._big + this._fitting(other)) as never;
  }

  override wrapping_add(other: unknown): WideInt {
    return this._wrap(this._big + this._any(other));
  }

  override checked_add(other: unknown): WideInt | undefined {
    return this._ifFits(this._big + this._any(other));
  }

  override __sub__(other: unknown): never {
    return this._checked(this._big - this._fitting(other)) as never;
  }

  override wrapping_sub(other: unknown): WideInt {
    return this._wrap(this._big - this._any(other));
  }

  override checked_sub(other: unknown): WideInt | undefined {
    return this._ifFits(this._big - this._any(other));
  }

  override __mul__(other: unknown): WideInt {
    return this._checked(this._big * this._fitting(other));
  }

  override wrapping_mul(other: unknown): WideInt {
    return this._wrap(this._big * this._any(other));
  }

  override checked_mul(other: unknown): WideInt | undefined {
    return this._ifFits(this._big * this._any(other));
  }

  override __truediv__(other: unknown): number {
    return this._nearest() / Number(this._fitting(other));
  }

  override mulhi(other: unknown): WideInt {
    return this._of((this._big * this._fitting(other)) >> BigInt(this._range.bits));
  }

  override __neg__(): WideInt {
    return this._checked(-this._big);
  }

  override __pos__(): WideInt {
    return this._of(this._big);
  }

  override __and__(other: unknown): WideInt {
    return this._of(this._big & this._fitting(other));
  }

  override __or__(other: unknown): WideInt {
    return this._of(this._big | this._fitting(other));
  }

  override __xor__(other: unknown): WideInt {
    return this._of(this._big ^ this._fitting(other));
  }

  override __invert__(): WideInt {
    return this._wrap(~this._big);
  }

  override __lshift__(count: unknown): WideInt {
    return this._wrap(this._big << BigInt(shiftCount(count, this._range)));
  }

  override __rshift__(count: unknown): WideInt {
    return this._of(this._big >> BigInt(shiftCount(count, this._range)));
  }

  override ushr(count: unknown): WideInt {
    return this._wrap(this._pattern() >> BigInt(shiftCount(count, this._range)));
  }

  override count_leading_zeros(): number {
    return this._range.bits - bitLength(this._pattern());
  }

  override count_trailing_zeros(): number {
    return this._big === 0n ? this._range.bits : bitLength(this._big & -this._big) - 1;
  }

  override pop_count(): number {
    let count = 0;
    for (let rest = this._pattern(); rest !== 0n; rest >>= 32n) count += countOnes(holdBigInt(rest)._low);
    return count;
  }

  override bit_width(): number {
    return bitLength(this._big < 0n ? ~this._big : this._big);
  }

  override __eq__(other: unknown): boolean {
    // Loose equality compares a number with a bigint exactly.
    return this._big == (typeof other === "number" || typeof other === "bigint" ? other : exactOf(other));
  }

  override __bool__(): boolean {
    return this._big !== 0n;
  }

  override to_bytes(order: ByteOrder = "little"): Uint8Array {
    const bytes = new Uint8Array(this._range.byteLength);
    for (let i = 0, rest = this._big; i < bytes.length; rest >>= 32n) {
      const { _low: low } = holdBigInt(rest);
      // A typed array ignores what is written past its end.
      for (let shift = 0; shift < 32; shift += 8) bytes[i++] = low >> shift;
    }
    return isBigEndian(order) ? bytes.reverse() : bytes;
  }

  override _read(bytes: Uint8Array, order: ByteOrder = "little", offset?: unknown): WideInt {
    const { byteLength, signed } = this._range;
    const start = startOf(bytes, offset, this._range);
    const isBig = isBigEndian(order);
    let value = 0n;
    for (let done = 0; done < byteLength; done += 8) {
      const count = Math.min(byteLength - done, 8);
      const { _high: high, _low: low } = readBytes(
        bytes,
        start + (isBig ? byteLength - done - count : done),
        count,
        isBig,
      );
      value |= toBigInt(high, low, false) << BigInt(8 * done);
    }
    return this._checked(signed ? BigInt.asIntN(8 * byteLength, value) : value);
  }

  override _wrap(value: unknown): WideInt {
    const { bits, signed } = this._range;
    return this._of(signed ? BigInt.asIntN(bits, bigOf(value)) : BigInt.asUintN(bits, bigOf(value)));
  }

  override _convert(value: unknown): WideInt {
    return this._checked(bigOf(value));
  }

  override _saturate(value: unknown): WideInt {
    return this._of(BigInt(this._range.clamp(bigOf(value))));
  }

  override _bound(isLeast: boolean): WideInt {
    return this._of(BigInt(isLeast ? this._range.min : this._range.max));
  }

  override _operand(other: unknown): WideInt {
    return this._of(this._fitting(other));
  }

  override _exact(): Exact {
    return fromBigInt(this._big);
  }

  override _nearest(): number {
    return Number(this._big);
  }

  override _quotient(other: unknown, rounding: Rounding): WideInt {
    return this._checked(divide(this._big, this._fitting(other), rounding));
  }

  override _remainder(other: unknown, rounding: Rounding): WideInt {
    const divisor = this._fitting(other);
    return this._of(this._big - divide(this._big, divisor, rounding) * divisor);
  }

  override _power(exponent: number): WideInt | undefined {
    // The power has at least this many bits, so one that is far too large is never computed.
    const leastBits = (this.bit_width() - 1) * exponent;
    return leastBits > this._range.bits ? undefined : this._ifFits(this._big ** BigInt(exponent));
  }

  override rotate_bits_left(count: unknown): WideInt {
    return this._rotateLeft(rotation(count, this._range));
  }

  override rotate_bits_right(count: unknown): WideInt {
    return this._rotateLeft(this._range.bits - rotation(count, this._range));
  }

  _rotateLeft(count: number): WideInt {
    const pattern = this._pattern();
    return this._wrap((pattern << BigInt(count)) | (pattern >> BigInt(this._range.bits - count)));
  }

  override _reverse(reverseHalf: (half: number) => number): WideInt {
    let reversed = 0n;
    for (let done = 0, rest = this._big; done < this._range.bits; done += 32, rest >>= 32n) {
      reversed = (reversed << 32n) | BigInt(reverseHalf(holdBigInt(rest)._low) >>> 0);
    }
    return this._wrap(reversed >> BigInt(this._range.spare));
  }

  override _compare(other: unknown): number {
    return compareExact(this._big, bigOf(other));
  }

  /** A value of this type, from one that is known to fit. */
  _of(value: bigint): WideInt {
    return new WideInt(value, this._range);
  }

  _ifFits(value: bigint): WideInt | undefined {
    return this._range.includes(value) ? this._of(value) : undefined;
  }

  _checked(value: bigint): WideInt {
    return this._of(this._range.check(value) as bigint);
  }

  _any(other: unknown): bigint {
    // Reading it refuses another width.
    if (typeof other === "object" && !isOfType(other, this._range)) anyOperand(other, this._range);
    return bigOf(other);
  }

  _fitting(other: unknown): bigint {
    return other instanceof WideInt && other._range === this._range
      ? other._big
      : (this._range.check(this._any(other)) as bigint);
  }

  /** The bits of the width, read without a sign. */
  _pattern(): bigint {
    return BigInt.asUintN(this._range.bits, this._big);
  }

  _asLong(): Halves {
    const bits = holdBigInt(this._big);
    if (toBigInt(bits._high, bits._low, this._range.signed) === this._big) return bits;
    throw new OverflowError(`${describe(this)} is beyond the 64 bits of { low, high }; pass its value or its text`);
  }
}

function bigOf(value: unknown): bigint {
  return typeof value === "bigint" ? value : value instanceof WideInt ? value._big : BigInt(toExact(value));
}

function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
}

function divide(a: bigint, b: bigint, rounding: Rounding): bigint {
  if (b === 0n) throw divisionByZero(a);
  const quotient = a / b;
  const isAway = rounding === (a < 0n === b < 0n ? 1 : -1) && quotient * b !== a;
  return isAway ? quotient + BigInt(rounding) : quotient;
}
