import type { IntegerOperand } from "../core/integer-value.js";
import { differenceHigh, power, productHigh, sumHigh } from "./arithmetic.js";
import { shiftRight } from "./bits.js";
import { type Halves, toBigInt } from "./halves.js";
import { compareIntegers } from "./making.js";
import { anyOperand, operand, read, shiftCount } from "./operands.js";
import { WordInt } from "./word-int.js";

/**
 * The base class of `Int` and `UInt`. It adds arithmetic that wraps around at 64 bits, and the in-place operators.
 * @typeParam Self - The type of results.
 * @group Integers
 */
export abstract class MachineInt<Self extends MachineInt<Self>> extends WordInt<Self, IntegerOperand> {
  /**
   * The width in bits, which is 64. It is Mojo's name for what `bitwidth()` returns on every integer class.
   * @group Converting
   */
  static readonly BITWIDTH: number = 64;

  /**
   * Returns -1, 0 or 1 for any two integers. Pass it to `Array.prototype.sort`, which otherwise orders them as text.
   * @group Comparing
   */
  static compare(this: void, a: IntegerOperand, b: IntegerOperand): number {
    return compareIntegers(a, b);
  }

  /**
   * The width in bits, which is 64.
   * @group Converting
   */
  static bitwidth(): number {
    return 64;
  }

  /**
   * The width in bytes, which is 8.
   * @group Converting
   */
  static sizeof(): number {
    return 8;
  }

  /**
   * The value as a `bigint`.
   * @group Converting
   */
  get value(): bigint {
    return toBigInt(this._high, this._low, this._integerType.signed);
  }

  /**
   * The decimal digits, as a string that the constructor parses.
   * @group Converting
   */
  toJSON(): string {
    return this.toString();
  }

  /**
   * `this ** exponent`, wrapped to 64 bits.
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  __pow__(exponent: IntegerOperand): Self {
    return this._from(this._power(exponent));
  }

  /**
   * `this += other`. Changes this integer and returns it.
   * @group In place
   */
  __iadd__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  /**
   * `this -= other`. Changes this integer and returns it.
   * @group In place
   */
  __isub__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  /**
   * `this *= other`. Changes this integer and returns it.
   * @group In place
   */
  __imul__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  /**
   * `this //= other`. Changes this integer and returns it.
   * @group In place
   */
  __ifloordiv__(other: IntegerOperand): this {
    return this._setTo(this._quotient(other, -1));
  }

  /**
   * `this /= other`, rounded down to stay an integer. Changes this integer and returns it.
   * @group In place
   */
  __itruediv__(other: IntegerOperand): this {
    return this.__ifloordiv__(other);
  }

  /**
   * `this %= other`. Changes this integer and returns it.
   * @group In place
   */
  __imod__(other: IntegerOperand): this {
    return this._setTo(this._remainder(other, -1));
  }

  /**
   * `this **= exponent`. Changes this integer and returns it.
   * @group In place
   */
  __ipow__(exponent: IntegerOperand): this {
    return this._setTo(this._power(exponent));
  }

  /**
   * `this <<= count`. Changes this integer and returns it.
   * @group In place
   */
  __ilshift__(count: IntegerOperand): this {
    return this._setTo(super.__lshift__(count));
  }

  /**
   * `this >>= count`. Changes this integer and returns it.
   * @group In place
   */
  __irshift__(count: IntegerOperand): this {
    return this._setTo(shiftRight(this._high, this._low, this._sign(), shiftCount(count, this._integerType)));
  }

  /**
   * `this &= other`. Changes this integer and returns it.
   * @group In place
   */
  __iand__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(this._high & b._high, this._low & b._low);
  }

  /**
   * `this |= other`. Changes this integer and returns it.
   * @group In place
   */
  __ior__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(this._high | b._high, this._low | b._low);
  }

  /**
   * `this ^= other`. Changes this integer and returns it.
   * @group In place
   */
  __ixor__(other: IntegerOperand): this {
    const b = (other as Self)?._integerType === this._integerType ? (other as Self) : operand(other, this._integerType);
    return this._set(this._high ^ b._high, this._low ^ b._low);
  }

  wrapping_add(other: IntegerOperand): Self {
    return this._sum(anyOperand(other, this._integerType));
  }

  wrapping_sub(other: IntegerOperand): Self {
    return this._difference(anyOperand(other, this._integerType));
  }

  wrapping_mul(other: IntegerOperand): Self {
    return this._product(anyOperand(other, this._integerType));
  }

  /** @internal */
  _power(exponent: IntegerOperand): Halves {
    return power(this._high, this._low, read(exponent, this._integerType, "an exponent"));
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
