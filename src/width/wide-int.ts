import { countOnes } from "../core/count-ones.js";
import { describe } from "../core/describe.js";
import { OverflowError } from "../core/errors.js";
import { compareExact, divisionByZero, powerModulo } from "../core/exact.js";
import { type Exact, exactOf, fromBigInt, toExact } from "../core/integer-value.js";
import { readBytes, writeBytes } from "../int/bytes.js";
import type { Rounding } from "../int/divide.js";
import { fitsIn64, type Halves, splitBigInt, toBigInt } from "../int/halves.js";
import { type Int, toInt } from "../int/int.js";
import type { IntegerType } from "../int/integer-type.js";
import { Integer } from "../int/integer.js";
import { read, shiftCount } from "../int/operands.js";
import type { CustomInt } from "./custom-int.js";
import { checkedPower } from "./power.js";

/** The names of the public members of a custom width. */
type Member = Extract<keyof CustomInt, `__${string}`> | Exclude<keyof CustomInt, `_${string}`>;

/** @internal The widths above 64 bits, on a bigint. Users see them as a `CustomInt`, so they need all its members. */
export class WideInt extends Integer<WideInt, unknown> implements Record<Member, unknown> {
  declare readonly type_name: string;

  constructor(
    readonly _big: bigint,
    override readonly _integerType: IntegerType,
  ) {
    super();
  }

  get value(): bigint {
    return this._big;
  }

  __add__(other: unknown): WideInt {
    return this._result(this._big + this._fitting(other));
  }

  wrapping_add(other: unknown): WideInt {
    return this._wrap(this._big + this._any(other));
  }

  checked_add(other: unknown): WideInt | undefined {
    return this._ifFits(this._big + this._any(other));
  }

  __sub__(other: unknown): WideInt {
    return this._result(this._big - this._fitting(other));
  }

  wrapping_sub(other: unknown): WideInt {
    return this._wrap(this._big - this._any(other));
  }

  checked_sub(other: unknown): WideInt | undefined {
    return this._ifFits(this._big - this._any(other));
  }

  __mul__(other: unknown): WideInt {
    return this._result(this._big * this._fitting(other));
  }

  wrapping_mul(other: unknown): WideInt {
    return this._wrap(this._big * this._any(other));
  }

  checked_mul(other: unknown): WideInt | undefined {
    return this._ifFits(this._big * this._any(other));
  }

  __pow__(exponent: unknown): WideInt {
    if (this._integerType.wraps) return this._wrappedPower(exponent);
    // The power has at least this many bits for each step, so one that is far too large is never computed.
    const leastBits = this.bit_width() - 1;
    return checkedPower(this, exponent, (small) =>
      leastBits * small > this._integerType.bits ? undefined : this._ifFits(this._big ** BigInt(small)),
    );
  }

  mulhi(other: unknown): WideInt {
    return this._of((this._big * this._fitting(other)) >> BigInt(this._integerType.bits));
  }

  __neg__(): WideInt {
    return this._result(-this._big);
  }

  __and__(other: unknown): WideInt {
    return this._of(this._big & this._fitting(other));
  }

  __or__(other: unknown): WideInt {
    return this._of(this._big | this._fitting(other));
  }

  __xor__(other: unknown): WideInt {
    return this._of(this._big ^ this._fitting(other));
  }

  __invert__(): WideInt {
    return this._wrap(~this._big);
  }

  __lshift__(count: unknown): WideInt {
    return this._wrap(this._big << BigInt(shiftCount(count, this._integerType)));
  }

  __rshift__(count: unknown): WideInt {
    return this._of(this._big >> BigInt(shiftCount(count, this._integerType)));
  }

  ushr(count: unknown): WideInt {
    return this._wrap(this._pattern() >> BigInt(shiftCount(count, this._integerType)));
  }

  count_trailing_zeros(): number {
    return this._big === 0n ? this._integerType.bits : bitLength(this._big & -this._big) - 1;
  }

  pop_count(): number {
    let count = 0;
    for (let rest = this._pattern(); rest !== 0n; rest >>= 32n) count += countOnes(splitBigInt(rest)._low);
    return count;
  }

  bit_width(): number {
    return bitLength(this._big < 0n ? ~this._big : this._big);
  }

  __into_int__(): Int {
    return toInt(this);
  }

  __int__(): Int {
    return this.__into_int__();
  }

  toJSON(): string {
    return this.toString();
  }

  override __repr__(): string {
    return `${this.type_name}(${this.toString()})`;
  }

  _copy(): WideInt {
    return this._of(this._big);
  }

  _equals(other: unknown): boolean {
    // Loose equality compares a number with a bigint exactly.
    return this._big == (typeof other === "number" || typeof other === "bigint" ? other : exactOf(other));
  }

  _wrap(value: unknown): WideInt {
    const { bits, signed } = this._integerType;
    return this._of(signed ? BigInt.asIntN(bits, bigOf(value)) : BigInt.asUintN(bits, bigOf(value)));
  }

  _parsePlain(): undefined {
    return undefined;
  }

  _convert(value: unknown): WideInt {
    return this._checked(bigOf(value));
  }

  _exact(): Exact {
    return fromBigInt(this._big);
  }

  _nearest(): number {
    return Number(this._big);
  }

  _quotient(other: unknown, rounding: Rounding): WideInt {
    return this._result(roundedQuotient(this._big, this._fitting(other), rounding));
  }

  _remainder(other: unknown, rounding: Rounding): WideInt {
    const divisor = this._fitting(other);
    return this._of(this._big - roundedQuotient(this._big, divisor, rounding) * divisor);
  }

  _rotate(count: number): WideInt {
    const pattern = this._pattern();
    return this._wrap((pattern << BigInt(count)) | (pattern >> BigInt(this._integerType.bits - count)));
  }

  _reverse(reverseHalf: (half: number) => number): WideInt {
    let reversed = 0n;
    for (let done = 0, rest = this._big; done < this._integerType.bits; done += 32, rest >>= 32n) {
      reversed = (reversed << 32n) | BigInt(reverseHalf(splitBigInt(rest)._low) >>> 0);
    }
    return this._wrap(reversed >> BigInt(this._integerType.spare));
  }

  _read(bytes: Uint8Array, start: number, isBig: boolean): WideInt {
    const { byteLength, signed } = this._integerType;
    let value = 0n;
    for (let done = 0; done < byteLength; done += 8) {
      const count = Math.min(byteLength - done, 8);
      const part = readBytes(bytes, start + (isBig ? byteLength - done - count : done), count, isBig, false);
      value |= toBigInt(part._high, part._low, false) << BigInt(8 * done);
    }
    return this._checked(signed ? BigInt.asIntN(8 * byteLength, value) : value);
  }

  _writeTo(bytes: Uint8Array, start: number, isBig: boolean): void {
    const { byteLength } = this._integerType;
    for (let done = 0, rest = this._big; done < byteLength; done += 8, rest >>= 64n) {
      const count = Math.min(byteLength - done, 8);
      writeBytes(bytes, start + (isBig ? byteLength - done - count : done), count, isBig, splitBigInt(rest));
    }
  }

  _compare(other: unknown): number {
    return compareExact(this._big, bigOf(other));
  }

  /** A value of this type, from one that is known to fit. */
  _of(value: bigint): WideInt {
    return new WideInt(value, this._integerType);
  }

  _ifFits(value: bigint): WideInt | undefined {
    return this._integerType.includes(value) ? this._of(value) : undefined;
  }

  _checked(value: bigint): WideInt {
    return this._of(this._integerType.check(value) as bigint);
  }

  /** The exact result of an operator, as a value of this type. */
  _result(value: bigint): WideInt {
    return this._integerType.wraps ? this._wrap(value) : this._checked(value);
  }

  _wrappedPower(exponent: unknown): WideInt {
    read(exponent, this._integerType, "an exponent");
    return this._wrap(powerModulo(this._big, bigOf(exponent), 1n << BigInt(this._integerType.bits)));
  }

  _any(other: unknown): bigint {
    if (other instanceof WideInt && other._integerType === this._integerType) return other._big;
    // Reading it refuses another width.
    if (typeof other === "object") read(other, this._integerType, "any operand");
    return bigOf(other);
  }

  _fitting(other: unknown): bigint {
    if (other instanceof WideInt && other._integerType === this._integerType) return other._big;
    const value = this._any(other);
    if (!this._integerType.includes(value)) throw this._integerType.refuseOperand(value);
    return value;
  }

  /** The bits of the width, read without a sign. */
  _pattern(): bigint {
    return BigInt.asUintN(this._integerType.bits, this._big);
  }

  _asLong(): Halves {
    if (fitsIn64(this._big, this._integerType.signed)) return splitBigInt(this._big);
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

function roundedQuotient(a: bigint, b: bigint, rounding: Rounding): bigint {
  if (b === 0n) throw divisionByZero(a);
  const quotient = a / b;
  const isAway = rounding === (a < 0n === b < 0n ? 1 : -1) && quotient * b !== a;
  return isAway ? quotient + BigInt(rounding) : quotient;
}
