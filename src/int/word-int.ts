import { countOnes } from "../core/count-ones.js";
import { divisionByZero } from "../core/exact.js";
import { type Exact, exactOf, type IntegerOperand, isWord } from "../core/integer-value.js";
import { differenceHigh, multiplyHigh, productHigh, signedHigh, sumHigh } from "./arithmetic.js";
import { leadingZeros, rotateLeft, shiftLeft, shiftRight, trailingZeros } from "./bits.js";
import { readBytes, writeBytes } from "./bytes.js";
import { quotientOrRemainder, type Rounding } from "./divide.js";
import { type Halves, splitNumber, toBigInt, toNearest } from "./halves.js";
import { Integer } from "./integer.js";
import { anyOperand, isOfType, nearestOf, operand, read, shiftCount } from "./operands.js";
import { readPlainDigits } from "./parse.js";

/**
 * The operators of the integers of up to 64 bits, which compute without a `bigint`. {@link Integer} describes them.
 * @typeParam Self - The type of results.
 * @typeParam Operand - The types that an operand may have.
 * @group Integers
 */
export abstract class WordInt<Self extends WordInt<Self, Operand>, Operand> extends Integer<Self, Operand> {
  /** @internal halves.ts has the design. */
  declare _high: number;
  /** @internal */
  declare _low: number;

  mulhi(other: Operand): Self {
    const { bits, signed } = this._integerType;
    const { _high: high, _low: low } = shiftLeft(this._high, this._low, 64 - bits);
    return this._from(multiplyHigh(high, low, operand(other, this._integerType), signed));
  }

  __neg__(): Self {
    return this._make(signedHigh(this._high, this._low, -1), ~(this._low - 1));
  }

  checked_add(other: Operand): Self | undefined {
    return this._sum(anyOperand(other, this._integerType))._ifExact(this._nearest() + nearestOf(other));
  }

  checked_sub(other: Operand): Self | undefined {
    return this._difference(anyOperand(other, this._integerType))._ifExact(this._nearest() - nearestOf(other));
  }

  checked_mul(other: Operand): Self | undefined {
    return this._product(anyOperand(other, this._integerType))._ifExact(this._nearest() * nearestOf(other));
  }

  __invert__(): Self {
    return this._make(~this._high, ~this._low);
  }

  __lshift__(count: IntegerOperand): Self {
    return this._from(shiftLeft(this._high, this._low, shiftCount(count, this._integerType)));
  }

  ushr(count: IntegerOperand): Self {
    const { highMask, lowMask } = this._integerType;
    return this._from(shiftRight(this._high & highMask, this._low & lowMask, 0, shiftCount(count, this._integerType)));
  }

  count_trailing_zeros(): number {
    return this._low !== 0
      ? trailingZeros(this._low)
      : Math.min(32 + trailingZeros(this._high), this._integerType.bits);
  }

  pop_count(): number {
    return countOnes(this._high & this._integerType.highMask) + countOnes(this._low & this._integerType.lowMask);
  }

  bit_width(): number {
    const sign = this._sign();
    return 64 - leadingZeros(this._high ^ sign, this._low ^ sign);
  }

  /** @internal */
  _copy(): Self {
    return this._make(this._high, this._low);
  }

  /** @internal */
  _wrap(value: unknown): Self {
    return this._from(typeof value === "number" ? splitNumber(value) : read(value, this._integerType, "any value"));
  }

  /** @internal */
  _convert(value: unknown): Self {
    const type = this._integerType;
    const isInRange = typeof value === "number" && value >= type.nearMin && value <= type.nearMax;
    return this._from(isInRange ? splitNumber(value) : read(value, type, "fitting value"));
  }

  /** @internal */
  _parsePlain(text: string, base: unknown): Self | undefined {
    const digits = readPlainDigits(text, base);
    return digits && this._from(digits)._ifExact(digits.nearest);
  }

  /** @internal */
  _exact(): Exact {
    const nearest = this._nearest();
    return Number.isSafeInteger(nearest) ? nearest : toBigInt(this._high, this._low, this._integerType.signed);
  }

  /** @internal */
  _nearest(): number {
    return toNearest(this._high, this._low, this._integerType.signed);
  }

  /** @internal */
  _asLong(): Halves {
    return this;
  }

  /** @internal */
  _equals(other: unknown): boolean {
    if (typeof other === "number") return other === this._nearest() && (other | 0) === this._low;
    if (typeof other === "bigint") return other === toBigInt(this._high, this._low, this._integerType.signed);
    if (!isWord(other)) return exactOf(other) === this._exact();
    const hasSameBits = this._low === other._low && this._high === other._high;
    return hasSameBits && (this._high >= 0 || this._integerType.signed === other._integerType.signed);
  }

  /** @internal Integers with the same nearest double are so close that their low halves tell them apart. */
  _compare(other: unknown): number {
    const isSameType = isOfType(other, this._integerType);
    const { _high: high, _low: low } = isSameType ? other : read(other, this._integerType, "any value");
    const nearest = isSameType ? toNearest(high, low, this._integerType.signed) : nearestOf(other);
    return Math.sign(this._nearest() - nearest || (this._low - low) | 0);
  }

  /** @internal */
  _quotient(other: Operand, rounding: Rounding): Self {
    return this._from(
      quotientOrRemainder(this._high, this._low, this._divisor(other), this._integerType.signed, rounding, false),
    );
  }

  /** @internal */
  _remainder(other: Operand, rounding: Rounding): Self {
    return this._from(
      quotientOrRemainder(this._high, this._low, this._divisor(other), this._integerType.signed, rounding, true),
    );
  }

  /** @internal */
  _rotate(count: number): Self {
    const { bits, highMask, lowMask } = this._integerType;
    return this._from(rotateLeft(this._high & highMask, this._low & lowMask, count, bits));
  }

  /** @internal */
  _reverse(reverseHalf: (half: number) => number): Self {
    return this._from(shiftRight(reverseHalf(this._low), reverseHalf(this._high), 0, 64 - this._integerType.bits));
  }

  /** @internal */
  _read(bytes: Uint8Array, start: number, isBig: boolean): Self {
    const { byteLength, signed } = this._integerType;
    const { _high: high, _low: low } = readBytes(bytes, start, byteLength, isBig, signed);
    const value = this._make(high, low);
    if (value._high === high && value._low === low) return value;
    throw this._integerType.refuse(toBigInt(high, low, signed));
  }

  /** @internal */
  _writeTo(bytes: Uint8Array, start: number, isBig: boolean): void {
    writeBytes(bytes, start, this._integerType.byteLength, isBig, this);
  }

  /** @internal A value of this type, from as many bits of the halves as it has. */
  abstract _make(high: number, low: number): Self;

  /** @internal */
  _from(bits: Halves): Self {
    return this._make(bits._high, bits._low);
  }

  /** @internal -1 if the value is negative, and otherwise 0. */
  _sign(): number {
    return this._integerType.signed ? this._high >> 31 : 0;
  }

  /** @internal The sum, wrapped. */
  _sum({ _high: high, _low: low }: Halves): Self {
    return this._make(sumHigh(this._high, this._low, high, low), (this._low + low) | 0);
  }

  /** @internal The difference, wrapped. */
  _difference({ _high: high, _low: low }: Halves): Self {
    return this._make(differenceHigh(this._high, this._low, high, low), (this._low - low) | 0);
  }

  /** @internal The product, wrapped. */
  _product({ _high: high, _low: low }: Halves): Self {
    return this._make(productHigh(this._high, this._low, high, low), Math.imul(this._low, low));
  }

  /**
   * @internal This wrapped result, unless it overflowed. Then it is a whole span from the exact result, so the same
   * calculation in doubles is close enough to tell. Zero times an infinity is `NaN`, and is no overflow.
   */
  _ifExact(estimate: number): this | undefined {
    return Math.abs(estimate - this._nearest()) >= this._integerType.halfSpan ? undefined : this;
  }

  /** @internal */
  _divisor(other: Operand): Halves {
    const divisor = operand(other, this._integerType);
    if ((divisor._high | divisor._low) === 0) throw divisionByZero(this._exact());
    return divisor;
  }
}
