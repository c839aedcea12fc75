import { add, multiply, subtract } from "../core/exact.js";
import { type Exact, type IntegerOperand, toExact } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { differenceHigh, power, productHigh, sumHigh } from "../int/arithmetic.js";
import { funnel } from "../int/bits.js";
import type { Rounding } from "../int/divide.js";
import { halves, toBigInt } from "../int/halves.js";
import { type Int, toInt } from "../int/int.js";
import type { IntegerType } from "../int/integer-type.js";
import { bareConstructor } from "../int/making.js";
import { anyOperand, nearestOf, operand, read, shiftCount } from "../int/operands.js";
import type { UInt } from "../int/uint.js";
import { WordInt } from "../int/word-int.js";
import type { Annotation, FittingResult, Raw, Result, WidthName } from "./literals.js";
import { checkedPower } from "./power.js";

/**
 * An operand of a custom width: the same type, or a `number`, `bigint`, `Int` or `UInt`.
 * @group Custom widths
 */
export type WidthOperand<Name extends WidthName> = CustomInt<Name> | Int | UInt | bigint | number;

// This class computes the widths of 33 to 64 bits. narrow-int.ts has those below, and wide-int.ts those above.

/**
 * An immutable integer of a custom width. Its class is from `unsigned` or `signed`, or is one of Mojo's fixed widths.
 *
 * A result that does not fit throws `OverflowError`, except in the fixed widths, such as `UInt32`, where it wraps. In
 * both, the operand must fit, except for a shift or rotation count, an exponent, and the operand of `checked_*`,
 * `saturating_*` or `wrapping_*`. An operand of another custom width throws `TypeError`, except in comparisons and as
 * the count of a shift or rotation.
 * @typeParam Name - The name of the type, such as `"U24"`.
 * @typeParam Value - The value, if it is known at compile time. Leave it out for a variable that changes.
 * @group Custom widths
 */
export abstract class CustomInt<Name extends WidthName = WidthName, Value = Raw<Name>>
  extends WordInt<CustomInt<Name>, WidthOperand<Name>>
  implements Intable
{
  /**
   * The name of the type, such as `U24`.
   * @group Converting
   */
  declare readonly type_name: Name;

  /** @hidden Never set. When one literal is assigned to another, the compiler's error quotes this advice. */
  declare readonly _literal?: { [Advice in `annotate it as ${Annotation<Name>} to let it hold other values`]: Value };

  /**
   * The value as a `number` for widths up to 32 bits, and as a `bigint` for wider ones.
   * @group Converting
   */
  get value(): Value & (number | bigint) {
    return toBigInt(this._high, this._low, this._integerType.signed) as never;
  }

  /**
   * `this + other`. For two literals, the compiler works out the sum, and rejects the call if it overflows.
   * @group Arithmetic
   */
  __add__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "+", Right>,
  ): CustomInt<Name, Result<Name, Left, "+", Right>> {
    const b =
      (other as unknown as this)?._integerType === this._integerType
        ? (other as unknown as this)
        : operand(other, this._integerType);
    const sum = this._make(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
    return (this._integerType.wraps ? sum : this._checkSum(sum, other)) as never;
  }

  /**
   * `this - other`. For two literals, the compiler works out the difference, and rejects the call if it overflows.
   * @group Arithmetic
   */
  __sub__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "-", Right>,
  ): CustomInt<Name, Result<Name, Left, "-", Right>> {
    const b =
      (other as unknown as this)?._integerType === this._integerType
        ? (other as unknown as this)
        : operand(other, this._integerType);
    const difference = this._make(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
    return (this._integerType.wraps ? difference : this._checkDifference(difference, other)) as never;
  }

  /**
   * `this * other`
   * @group Arithmetic
   */
  __mul__(other: WidthOperand<Name>): CustomInt<Name> {
    const b = (other as this)?._integerType === this._integerType ? (other as this) : operand(other, this._integerType);
    const product = this._make(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
    return this._integerType.wraps ? product : this._checkProduct(product, other);
  }

  /**
   * `this ** exponent`
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  __pow__(exponent: WidthOperand<Name>): CustomInt<Name> {
    if (!this._integerType.wraps) return checkedPower(this, exponent, (small) => this._power(small));
    const lowBits = read(exponent, this._integerType, "an exponent");
    // The powers of an odd value repeat within 2^64 steps, but those of an even one stay at zero once they reach it.
    const isZero = (this._low & 1) === 0 && nearestOf(exponent) >= 64;
    return isZero ? this._make(0, 0) : this._from(power(this._high, this._low, lowBits));
  }

  /**
   * `-this`
   * @group Arithmetic
   */
  override __neg__(): CustomInt<Name> {
    const negated = super.__neg__();
    return this._integerType.wraps ? negated : (negated._ifExact(-this._nearest()) ?? this._overflow(multiply, -1));
  }

  // int/halves.ts says why each class has its own copy of these operators.

  wrapping_add(other: WidthOperand<Name>): CustomInt<Name> {
    const b = anyOperand(other, this._integerType);
    return this._make(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  wrapping_sub(other: WidthOperand<Name>): CustomInt<Name> {
    const b = anyOperand(other, this._integerType);
    return this._make(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  wrapping_mul(other: WidthOperand<Name>): CustomInt<Name> {
    const b = anyOperand(other, this._integerType);
    return this._make(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  override and(other: WidthOperand<Name>): CustomInt<Name> {
    return this.__and__(other);
  }

  __and__(other: WidthOperand<Name>): CustomInt<Name> {
    const b = (other as this)?._integerType === this._integerType ? (other as this) : operand(other, this._integerType);
    return new WordResult(this._high & b._high, this._low & b._low, this._integerType) as never;
  }

  override or(other: WidthOperand<Name>): CustomInt<Name> {
    return this.__or__(other);
  }

  __or__(other: WidthOperand<Name>): CustomInt<Name> {
    const b = (other as this)?._integerType === this._integerType ? (other as this) : operand(other, this._integerType);
    return new WordResult(this._high | b._high, this._low | b._low, this._integerType) as never;
  }

  override xor(other: WidthOperand<Name>): CustomInt<Name> {
    return this.__xor__(other);
  }

  __xor__(other: WidthOperand<Name>): CustomInt<Name> {
    const b = (other as this)?._integerType === this._integerType ? (other as this) : operand(other, this._integerType);
    return new WordResult(this._high ^ b._high, this._low ^ b._low, this._integerType) as never;
  }

  override shr(count: IntegerOperand): CustomInt<Name> {
    return this.__rshift__(count);
  }

  __rshift__(count: IntegerOperand): CustomInt<Name> {
    const { _high: high, _integerType: type } = this;
    const by = shiftCount(count, type);
    const fill = type.signed ? high >> 31 : 0;
    const moved = by < 64 ? funnel(fill, high, by) : fill;
    return new WordResult(by < 32 ? moved : fill, by < 32 ? funnel(high, this._low, by) : moved, type) as never;
  }

  /**
   * The value as an `Int`.
   * @throws `OverflowError` if the value does not fit an `Int`.
   * @group Converting
   */
  __into_int__(): Int {
    return toInt(this);
  }

  /**
   * The same as `__into_int__`, under the name that `Intable` requires.
   * @throws `OverflowError` if the value does not fit an `Int`.
   * @group Converting
   */
  __int__(): Int {
    return this.__into_int__();
  }

  /**
   * A `number` for widths up to 32 bits, and a decimal string for wider ones. The constructor accepts both.
   * @group Converting
   */
  toJSON(): Raw<Name> extends infer Form ? (Form extends number ? number : string) : never {
    return (this._integerType.bits > 32 ? this.toString() : this.value) as never;
  }

  /**
   * The type and the value, as in `U24(600)`.
   * @group Printing
   */
  override __repr__(): string {
    return `${this.type_name}(${this.toString()})`;
  }

  /** @internal */
  _make(high: number, low: number): CustomInt<Name> {
    const type = this._integerType;
    return new WordResult(((high << type.spare) >> type.spare) & type.keep, low, type) as never;
  }

  /** @internal Of two negative values, only `MIN` by -1 gives a negative quotient. */
  override _quotient(other: WidthOperand<Name>, rounding: Rounding): CustomInt<Name> {
    const quotient = super._quotient(other, rounding);
    const hasWrapped = (quotient._sign() & this._sign()) !== 0 && nearestOf(other) < 0;
    return hasWrapped && !this._integerType.wraps ? this._overflow(multiply, -1) : quotient;
  }

  /** @internal The checks stand apart from their operators, so that a width that wraps does not pay for their size. */
  _checkSum(wrapped: CustomInt<Name>, other: unknown): CustomInt<Name> {
    return wrapped._ifExact(this._nearest() + nearestOf(other)) ?? this._overflow(add, other);
  }

  /** @internal */
  _checkDifference(wrapped: CustomInt<Name>, other: unknown): CustomInt<Name> {
    return wrapped._ifExact(this._nearest() - nearestOf(other)) ?? this._overflow(subtract, other);
  }

  /** @internal */
  _checkProduct(wrapped: CustomInt<Name>, other: unknown): CustomInt<Name> {
    return wrapped._ifExact(this._nearest() * nearestOf(other)) ?? this._overflow(multiply, other);
  }

  /** @internal The power, if it fits. */
  _power(exponent: number): CustomInt<Name> | undefined {
    // `**` on doubles takes several times as long.
    let estimate = 1;
    for (let square = this._nearest(), rest = exponent; rest > 0; rest >>= 1, square *= square) {
      if (rest & 1) estimate *= square;
    }
    return this._from(power(this._high, this._low, halves(0, exponent | 0)))._ifExact(estimate);
  }

  /** @internal */
  _overflow(operate: (a: Exact, b: Exact) => Exact, other: unknown): never {
    throw this._integerType.refuse(operate(this._exact(), toExact(other)));
  }
}

const WordResult = /* @__PURE__ */ bareConstructor(
  CustomInt.prototype,
  function (high: number, low: number, type: IntegerType) {
    this._high = high;
    this._low = low;
    // A field, so that all widths can have one shape, and deep equality still tells them apart.
    this._integerType = type;
  },
);

/** @internal */
export const wordZero = (type: IntegerType): CustomInt => new WordResult(0, 0, type);
