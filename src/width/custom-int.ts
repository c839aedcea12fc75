import { describe } from "../core/describe.js";
import * as exact from "../core/exact.js";
import { type Exact, toExact } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import * as arithmetic from "../int/arithmetic.js";
import type { Rounding } from "../int/arithmetic.js";
import { Int } from "../int/int.js";
import type { IntegerType } from "../int/integer-type.js";
import { Integer } from "../int/integer.js";
import { wordConstructor } from "../int/making.js";
import * as operands from "../int/operands.js";
import * as registers from "../int/register.js";
import type { Register } from "../int/register.js";
import type { UInt } from "../int/uint.js";
import type { FittingResult, Raw, Result, WidthName } from "./literals.js";

const { add, multiply, power, subtract } = arithmetic;
const { lowBits, naturalNumber, nearestOf, operand } = operands;
const { narrow, toBigInt } = registers;

/**
 * The other side of a custom width's operator: the same type, or a `number`, `bigint`, `Int` or `UInt`.
 * @group Custom widths
 */
export type WidthOperand<Name extends WidthName> = CustomInt<Name> | Int | UInt | bigint | number;

/**
 * An immutable integer of a custom width, made by a class from `unsigned` or `signed`.
 *
 * Arithmetic does not wrap: a result that does not fit is an `OverflowError`. So is an operand, unless it is a count,
 * an exponent, or that of `checked_*`, `saturating_*` or `wrapping_*`. Another custom width is a `TypeError`, except
 * in comparisons.
 * @typeParam Name - The type's name, such as `"U24"`.
 * @typeParam Value - The value, where the compiler knows it.
 * @group Custom widths
 */
export abstract class CustomInt<Name extends WidthName = WidthName, Value = Raw<Name>>
  extends Integer<CustomInt<Name>, WidthOperand<Name>>
  implements Intable
{
  /**
   * The raw value: a `number` up to 32 bits, and a `bigint` above.
   * @group Converting
   */
  get value(): Value & (number | bigint) {
    const { bits, signed } = this._range;
    return (bits > 32 ? toBigInt(this._high, this._low, signed) : signed ? this._low : this._low >>> 0) as never;
  }

  /**
   * The type's name, such as `U24`.
   * @group Converting
   */
  get type_name(): Name {
    return this._range.name as Name;
  }

  /**
   * `this + other`. If both are literals, the sum is in the result's type, or the call does not compile.
   * @group Arithmetic
   */
  __add__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "+", Right>,
  ): CustomInt<Name, Result<Name, Left, "+", Right>> {
    const sum = this._make(add(this._high, this._low, operand(other, this._range)));
    return (sum._ifExact(this._nearest() + nearestOf(other)) ?? this._overflow(exact.add, other)) as never;
  }

  /**
   * `this - other`. If both are literals, the difference is in the result's type, or the call does not compile.
   * @group Arithmetic
   */
  __sub__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "-", Right>,
  ): CustomInt<Name, Result<Name, Left, "-", Right>> {
    const difference = this._make(subtract(this._high, this._low, operand(other, this._range)));
    return (difference._ifExact(this._nearest() - nearestOf(other)) ?? this._overflow(exact.subtract, other)) as never;
  }

  /**
   * `this * other`
   * @group Arithmetic
   */
  __mul__(other: WidthOperand<Name>): CustomInt<Name> {
    const product = this._make(multiply(this._high, this._low, operand(other, this._range)));
    return product._ifExact(this._nearest() * nearestOf(other)) ?? this._overflow(exact.multiply, other);
  }

  /**
   * `this ** exponent`
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  __pow__(exponent: WidthOperand<Name>): CustomInt<Name> {
    const size = naturalNumber(exponent, this._range, "an exponent");
    const parity = lowBits(exponent).low & 1;
    // Past the width, only 0, 1 and -1 have powers that fit, and those go by the parity.
    const result = this._power(Math.min(size, 2 * this._range.bits + parity));
    if (result !== undefined) return result;
    throw this._range.overflow(
      `${describe(this._exact())} ** ${describe(exponent)}`,
      this._nearest() < 0 && parity === 1,
    );
  }

  /**
   * `-this`
   * @group Arithmetic
   */
  override __neg__(): CustomInt<Name> {
    return super.__neg__()._ifExact(-this._nearest()) ?? this._overflow(exact.multiply, -1);
  }

  /**
   * The value as an `Int`.
   * @throws `OverflowError` outside 64 signed bits.
   * @group Converting
   */
  __into_int__(): Int {
    return new Int(this);
  }

  /**
   * The value as an `Int`, as `Intable` asks.
   * @throws `OverflowError` outside 64 signed bits.
   * @group Converting
   */
  __int__(): Int {
    return this.__into_int__();
  }

  /**
   * The number up to 32 bits, and the decimal string above. The constructor reads both back.
   * @group Converting
   */
  toJSON(): Raw<Name> extends infer Form ? (Form extends number ? number : string) : never {
    return (this._range.bits > 32 ? this.toString() : this.value) as never;
  }

  /**
   * The type and the value, as in `U24(600)`.
   * @group Printing
   */
  override __repr__(): string {
    return `${this.type_name}(${this.toString()})`;
  }

  /** @internal */
  _make(bits: Register): CustomInt<Name> {
    const type = this._range;
    narrow(bits, type);
    return new WordResult(bits.high, bits.low, type) as never;
  }

  /** @internal Of two negative values, only `MIN` by -1 gives a negative quotient. */
  override _quotient(other: WidthOperand<Name>, rounding: Rounding): CustomInt<Name> {
    const quotient = super._quotient(other, rounding);
    const hasWrapped = (quotient._sign() & this._sign()) !== 0 && nearestOf(other) < 0;
    return hasWrapped ? this._overflow(exact.multiply, -1) : quotient;
  }

  /** @internal The power, if it fits. */
  _power(exponent: number): CustomInt<Name> | undefined {
    return this._make(power(this._high, this._low, lowBits(exponent)))._ifExact(this._nearest() ** exponent);
  }

  /** @internal */
  _overflow(operate: (a: Exact, b: Exact) => Exact, other: unknown): never {
    throw this._range.refuse(operate(this._exact(), toExact(other)));
  }
}

const WordResult = /* @__PURE__ */ wordConstructor(CustomInt.prototype);

export const wordZero = (type: IntegerType): CustomInt => new WordResult(0, 0, type);
