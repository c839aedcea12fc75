import type { IntegerOperand } from "../core/integer-value.js";
import * as arithmetic from "./arithmetic.js";
import * as bitKernels from "./bits.js";
import * as division from "./divide.js";
import { type Halves, toBigInt } from "./halves.js";
import { Integer } from "./integer.js";
import * as operands from "./operands.js";

const { differenceHigh, power, productHigh, sumHigh } = arithmetic;
const { divide } = division;
const { rotateRight64, shiftLeft, shiftRight } = bitKernels;
const { anyOperand, convert, EXPONENT, read, rotation, shiftCount } = operands;
const { imul } = Math;

/**
 * What `Int` and `UInt` have beyond every integer: arithmetic that wraps at 64 bits, and the in-place operators.
 * @typeParam Self - The type of results.
 * @group Integers
 */
export abstract class MachineInt<Self extends MachineInt<Self>> extends Integer<Self, IntegerOperand> {
  /**
   * The value as a `bigint`.
   * @group Converting
   */
  get value(): bigint {
    return toBigInt(this._high, this._low, this._range.signed);
  }

  /**
   * The decimal digits, which the constructor reads back.
   * @group Converting
   */
  toJSON(): string {
    return this.toString();
  }

  /**
   * `this ** exponent`, wrapped.
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  __pow__(exponent: IntegerOperand): Self {
    return this._from(power(this._high, this._low, read(exponent, this._range, EXPONENT)));
  }

  /**
   * `this += other`. Changes the receiver and returns it.
   * @group In place
   */
  __iadd__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  /**
   * `this -= other`. Changes the receiver and returns it.
   * @group In place
   */
  __isub__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  /**
   * `this *= other`. Changes the receiver and returns it.
   * @group In place
   */
  __imul__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(productHigh(this._high, this._low, b._high, b._low), imul(this._low, b._low));
  }

  /**
   * `this //= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ifloordiv__(other: IntegerOperand): this {
    return this._setTo(divide(this._high, this._low, this._divisor(other), this._range.signed, -1, false));
  }

  /**
   * `this /= other`, rounded down, since the receiver stays an integer. Changes the receiver and returns it.
   * @group In place
   */
  __itruediv__(other: IntegerOperand): this {
    return this.__ifloordiv__(other);
  }

  /**
   * `this %= other`. Changes the receiver and returns it.
   * @group In place
   */
  __imod__(other: IntegerOperand): this {
    return this._setTo(divide(this._high, this._low, this._divisor(other), this._range.signed, -1, true));
  }

  /**
   * `this **= exponent`. Changes the receiver and returns it.
   * @group In place
   */
  __ipow__(exponent: IntegerOperand): this {
    return this._setTo(power(this._high, this._low, read(exponent, this._range, EXPONENT)));
  }

  /**
   * `this <<= count`. Changes the receiver and returns it.
   * @group In place
   */
  __ilshift__(count: IntegerOperand): this {
    return this._setTo(shiftLeft(this._high, this._low, shiftCount(count, this._range)));
  }

  /**
   * `this >>= count`. Changes the receiver and returns it.
   * @group In place
   */
  __irshift__(count: IntegerOperand): this {
    return this._setTo(shiftRight(this._high, this._low, this._sign(), shiftCount(count, this._range)));
  }

  /**
   * `this &= other`. Changes the receiver and returns it.
   * @group In place
   */
  __iand__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(this._high & b._high, this._low & b._low);
  }

  /**
   * `this |= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ior__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(this._high | b._high, this._low | b._low);
  }

  /**
   * `this ^= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ixor__(other: IntegerOperand): this {
    const b = (other as Self)?._range === this._range ? (other as Self) : convert(other, this._range);
    return this._set(this._high ^ b._high, this._low ^ b._low);
  }

  wrapping_add(other: IntegerOperand): Self {
    const b = anyOperand(other, this._range);
    return this._make(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  wrapping_sub(other: IntegerOperand): Self {
    const b = anyOperand(other, this._range);
    return this._make(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  wrapping_mul(other: IntegerOperand): Self {
    const b = anyOperand(other, this._range);
    return this._make(productHigh(this._high, this._low, b._high, b._low), imul(this._low, b._low));
  }

  override rotate_bits_left(count: IntegerOperand): Self {
    return this._from(rotateRight64(this._high, this._low, 64 - rotation(count, this._range)));
  }

  override rotate_bits_right(count: IntegerOperand): Self {
    return this._from(rotateRight64(this._high, this._low, rotation(count, this._range)));
  }

  /** @internal */
  _setTo(bits: Halves): this {
    return this._set(bits._high, bits._low);
  }

  /** @internal Both halves are known first, since a proxy's watcher may compute between the two writes. */
  _set(high: number, low: number): this {
    this._high = high;
    this._low = low;
    return this;
  }
}
