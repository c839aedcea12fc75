import { describe } from "../core/describe.js";
import { expected } from "../core/errors.js";
import { add, floorDivide, modulo, multiply, subtract } from "../core/exact.js";
import type { IntegerRange } from "../core/integer-range.js";
import { type Exact, fromBigInt, type IntegerOperand, toExact, toNonNegative } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { Int } from "../int/int.js";
import { Integer } from "../int/integer.js";
import type { FittingResult, Raw, Result, WidthName } from "./literals.js";

/**
 * The other side of a custom width's operator: the same type, or a `number`, `bigint` or `Int` that fits it.
 * @group Custom widths
 */
export type WidthOperand<Name extends WidthName> = CustomInt<Name> | Int | bigint | number;

/**
 * An immutable integer of a custom width, made by a class from {@link unsigned} or {@link signed}.
 *
 * Arithmetic does not wrap: a result that does not fit is an `OverflowError`, and so is an operand, unless it is a
 * shift count or an exponent. Another custom width is a `TypeError`, except in comparisons.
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
  declare readonly value: Value & (number | bigint);

  /**
   * The type's name, such as `U24`.
   * @group Converting
   */
  declare readonly type_name: Name;

  /** @internal */
  constructor(value: IntegerOperand, range: IntegerRange) {
    super();
    this.value = range.raw(range.check(toExact(value))) as this["value"];
    this.type_name = range.name as Name;
    Object.freeze(this);
  }

  /**
   * `this + other`. If both are literals, the sum is in the result's type, or the call does not compile.
   * @group Arithmetic
   */
  __add__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "+", Right>,
  ): CustomInt<Name, Result<Name, Left, "+", Right>> {
    return this._make(add(this._exact(), this._operand(other as Right))) as never;
  }

  /**
   * `this - other`. If both are literals, the difference is in the result's type, or the call does not compile.
   * @group Arithmetic
   */
  __sub__<Left, const Right extends WidthOperand<Name>>(
    this: CustomInt<Name, Left>,
    other: FittingResult<Name, Left, "-", Right>,
  ): CustomInt<Name, Result<Name, Left, "-", Right>> {
    return this._make(subtract(this._exact(), this._operand(other as Right))) as never;
  }

  __mul__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._make(multiply(this._exact(), this._operand(other)));
  }

  __floordiv__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._make(floorDivide(this._exact(), this._operand(other)));
  }

  __mod__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._make(modulo(this._exact(), this._operand(other)));
  }

  __pow__(exponent: WidthOperand<Name>): CustomInt<Name> {
    const power = toNonNegative(this._refuseOtherWidths(exponent), "an exponent");
    const base = this._exact();
    const isOdd = modulo(power, 2) === 1;
    if (Math.abs(this._nearest()) <= 1) return this._make(isOdd ? base : power === 0 ? 1 : multiply(base, base));
    // Each step at least doubles the size, so this overflows within `bits` steps, however large the exponent.
    let result: Exact = 1;
    for (let step = 0; step < power; step++) {
      result = multiply(result, base);
      if (!this._range.includes(result)) {
        throw this._range.overflow(`${describe(base)} ** ${describe(power)}`, base < 0 && isOdd);
      }
    }
    return this._make(result);
  }

  __lshift__(count: WidthOperand<Name>): CustomInt<Name> {
    const value = this.value as number | bigint;
    const by = this._shiftCount(count);
    return this._make(this._range.wrap(typeof value === "number" ? value * 2 ** by : value << BigInt(by)));
  }

  __rshift__(count: WidthOperand<Name>): CustomInt<Name> {
    const value = this.value as number | bigint;
    const by = this._shiftCount(count);
    return this._make(typeof value === "number" ? Math.floor(value / 2 ** by) : value >> BigInt(by));
  }

  __and__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._bitwise(other, (a, b) => a & b);
  }

  __or__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._bitwise(other, (a, b) => a | b);
  }

  __xor__(other: WidthOperand<Name>): CustomInt<Name> {
    return this._bitwise(other, (a, b) => a ^ b);
  }

  /**
   * The value as an `Int`.
   * @throws `OverflowError` outside 64 signed bits.
   * @group Converting
   */
  __into_int__(): Int {
    return new Int(this.value);
  }

  /**
   * The same as {@link __into_int__}.
   * @group Converting
   */
  __int__(): Int {
    return this.__into_int__();
  }

  /**
   * The number up to 32 bits, and the decimal string above. `new T(number)` and `T.parse(string)` read them back.
   * @group Converting
   */
  toJSON(): Raw<Name> extends infer Form ? (Form extends number ? number : string) : never {
    return (typeof this.value === "number" ? this.value : this.toString()) as never;
  }

  /**
   * The type and the value, as in `U24(600)`.
   * @group Printing
   */
  override __repr__(): string {
    return `${this.type_name}(${this.toString()})`;
  }

  /** @internal */
  _exact(): Exact {
    const value = this.value as number | bigint;
    return typeof value === "number" ? value : fromBigInt(value);
  }

  /** @internal */
  _nearest(): number {
    return Number(this.value);
  }

  /** @internal */
  _result(value: Exact): CustomInt<Name> {
    return this._make(value);
  }

  /** @internal */
  override _operand(other: WidthOperand<Name>): Exact {
    return super._operand(this._refuseOtherWidths(other));
  }

  /** @internal */
  _refuseOtherWidths(other: WidthOperand<Name>): WidthOperand<Name> {
    if (other instanceof CustomInt && other.type_name !== this.type_name) {
      throw new TypeError(`${expected(`a ${this.type_name}, number, bigint or Int`, other)}; convert it first`);
    }
    return other;
  }

  /** @internal */
  _shiftCount(count: WidthOperand<Name>): number {
    return Math.min(Number(toNonNegative(this._refuseOtherWidths(count), "a shift count")), this._range.bits);
  }

  /** @internal JavaScript's bitwise operators take two numbers or two bigints alike, though their types do not say so. */
  _bitwise(other: WidthOperand<Name>, operate: (a: number, b: number) => number): CustomInt<Name> {
    const range = this._range;
    return this._make(range.wrap(operate(this.value as number, range.raw(this._operand(other)) as number)));
  }
}
