import { add, floorDivide, modulo, multiply, negate, subtract } from "../core/exact.js";
import { type Exact, fromBigInt, type IntegerOperand, toExact } from "../core/integer-value.js";
import type { Absable, CeilDivable, Copyable, Powable, Roundable } from "../core/traits.js";
import { ReadableInteger } from "./readable-integer.js";

type BasicOperator =
  `__${"add" | "sub" | "mul" | "floordiv" | "mod" | "pow" | "lshift" | "rshift" | "and" | "or" | "xor"}__`;

/**
 * The operators of every integer type. A type supplies the basic ones and says what overflow means: `Int` wraps,
 * and a custom width throws `OverflowError`. The rest follow here. Each result is an object of its own.
 * @typeParam Self - The type of results.
 * @typeParam Operand - What the other side of an operator may be.
 * @group Integers
 */
export abstract class Integer<Self extends Integer<Self, Operand>, Operand>
  extends ReadableInteger
  implements Absable<Self>, CeilDivable<Self, Operand>, Copyable<Self>, Powable<Self, Operand>, Roundable<Self>
{
  /** @internal A value of this type, from an integer that fits it. */
  abstract _make(value: Exact): Self;

  /** @internal A value of this type, from an exact result that may overflow. */
  abstract _result(value: Exact): Self;

  /** @internal The other side of an operator, which must fit this type. */
  _operand(other: Operand): Exact {
    return this._range.check(toExact(other));
  }

  /** @internal */
  _reflect(operator: BasicOperator, left: Operand): Self {
    return this._make(this._operand(left))[operator](this as never) as Self;
  }

  /** @internal */
  _checked(value: Exact): Self | undefined {
    return this._range.includes(value) ? this._make(value) : undefined;
  }

  /**
   * `this + other`. Each type gives its own signature, since a custom width tracks literals in it.
   * @group Arithmetic
   */
  abstract __add__(other: never): ReadableInteger;

  /**
   * `this - other`. Each type gives its own signature, since a custom width tracks literals in it.
   * @group Arithmetic
   */
  abstract __sub__(other: never): ReadableInteger;

  /**
   * `this * other`
   * @group Arithmetic
   */
  abstract __mul__(other: Operand): Self;

  /**
   * `this // other`, rounded down: -7 by 2 is -4.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  abstract __floordiv__(other: Operand): Self;

  /**
   * `this % other`, with the sign of `other`: -7 by 2 leaves 1.
   * @throws `ZeroDivisionError` if `other` is 0.
   * @group Arithmetic
   */
  abstract __mod__(other: Operand): Self;

  /**
   * `this ** exponent`, by squaring; `0 ** 0` is 1.
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  abstract __pow__(exponent: Operand): Self;

  /**
   * `this << count`. Bits that leave the width are dropped.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract __lshift__(count: Operand): Self;

  /**
   * `this >> count`, keeping the sign. A count of the width or more shifts every bit out.
   * @throws `ValueError` if `count` is negative.
   * @group Bits
   */
  abstract __rshift__(count: Operand): Self;

  /**
   * `this & other`
   * @group Bits
   */
  abstract __and__(other: Operand): Self;

  /**
   * `this | other`
   * @group Bits
   */
  abstract __or__(other: Operand): Self;

  /**
   * `this ^ other`
   * @group Bits
   */
  abstract __xor__(other: Operand): Self;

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
    const value = this._exact();
    const divisor = this._operand(other);
    return this._result(add(floorDivide(value, divisor), modulo(value, divisor) === 0 ? 0 : 1));
  }

  /**
   * `this / other` as a `number`: both sides become doubles first. By zero it is an infinity or `NaN`.
   * @group Arithmetic
   */
  __truediv__(other: Operand): number {
    return this._nearest() / Number(this._operand(other));
  }

  /**
   * `-this`. Negating a signed type's `MIN` overflows.
   * @group Arithmetic
   */
  __neg__(): Self {
    return this._result(negate(this._exact()));
  }

  /**
   * `+this`, an equal value.
   * @group Arithmetic
   */
  __pos__(): Self {
    return this.copy();
  }

  /**
   * The absolute value. That of a signed type's `MIN` overflows.
   * @group Arithmetic
   */
  __abs__(): Self {
    return this._nearest() < 0 ? this.__neg__() : this.copy();
  }

  /**
   * `~this`: every bit of the width, flipped.
   * @group Bits
   */
  __invert__(): Self {
    return this._make(this._range.wrap(subtract(-1, this._exact())));
  }

  /**
   * An equal value.
   * @group Making
   */
  copy(): Self {
    return this._make(this._exact());
  }

  /**
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __ceil__(): Self {
    return this.copy();
  }

  /**
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __floor__(): Self {
    return this.copy();
  }

  /**
   * An equal value, since it is whole already.
   * @group Rounding
   */
  __trunc__(): Self {
    return this.copy();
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
    const places = -Number(toExact(ndigits));
    if (places <= 0) return this.copy();
    // With as many places as the type has bits, every value already rounds to zero.
    const unit = fromBigInt(10n ** BigInt(Math.min(places, this._range.bits)));
    const raised = add(this._exact(), floorDivide(unit, 2));
    const isOddTie = modulo(raised, multiply(unit, 2)) === unit;
    return this._result(subtract(raised, isOddTie ? unit : modulo(raised, unit)));
  }

  /**
   * `other + this`
   * @group Reflected
   */
  __radd__(other: Operand): Self {
    return this._reflect("__add__", other);
  }

  /**
   * `other - this`
   * @group Reflected
   */
  __rsub__(other: Operand): Self {
    return this._reflect("__sub__", other);
  }

  /**
   * `other * this`
   * @group Reflected
   */
  __rmul__(other: Operand): Self {
    return this._reflect("__mul__", other);
  }

  /**
   * `other // this`
   * @group Reflected
   */
  __rfloordiv__(other: Operand): Self {
    return this._reflect("__floordiv__", other);
  }

  /**
   * `other % this`
   * @group Reflected
   */
  __rmod__(other: Operand): Self {
    return this._reflect("__mod__", other);
  }

  /**
   * `other ** this`
   * @group Reflected
   */
  __rpow__(other: Operand): Self {
    return this._reflect("__pow__", other);
  }

  /**
   * `other << this`
   * @group Reflected
   */
  __rlshift__(other: Operand): Self {
    return this._reflect("__lshift__", other);
  }

  /**
   * `other >> this`
   * @group Reflected
   */
  __rrshift__(other: Operand): Self {
    return this._reflect("__rshift__", other);
  }

  /**
   * `other & this`
   * @group Reflected
   */
  __rand__(other: Operand): Self {
    return this._reflect("__and__", other);
  }

  /**
   * `other | this`
   * @group Reflected
   */
  __ror__(other: Operand): Self {
    return this._reflect("__or__", other);
  }

  /**
   * `other ^ this`
   * @group Reflected
   */
  __rxor__(other: Operand): Self {
    return this._reflect("__xor__", other);
  }

  /**
   * `this + other`, or `undefined` if that does not fit.
   * @group Choosing what overflow does
   */
  checked_add(other: Operand): Self | undefined {
    return this._checked(add(this._exact(), this._operand(other)));
  }

  /**
   * `this + other`, or the nearest value that fits.
   * @group Choosing what overflow does
   */
  saturating_add(other: Operand): Self {
    return this._make(this._range.clamp(add(this._exact(), this._operand(other))));
  }

  /**
   * The low bits of `this + other`.
   * @group Choosing what overflow does
   */
  wrapping_add(other: Operand): Self {
    return this._make(this._range.wrap(add(this._exact(), this._operand(other))));
  }

  /**
   * `this - other`, or `undefined` if that does not fit.
   * @group Choosing what overflow does
   */
  checked_sub(other: Operand): Self | undefined {
    return this._checked(subtract(this._exact(), this._operand(other)));
  }

  /**
   * `this - other`, or the nearest value that fits.
   * @group Choosing what overflow does
   */
  saturating_sub(other: Operand): Self {
    return this._make(this._range.clamp(subtract(this._exact(), this._operand(other))));
  }

  /**
   * The low bits of `this - other`.
   * @group Choosing what overflow does
   */
  wrapping_sub(other: Operand): Self {
    return this._make(this._range.wrap(subtract(this._exact(), this._operand(other))));
  }

  /**
   * `this * other`, or `undefined` if that does not fit.
   * @group Choosing what overflow does
   */
  checked_mul(other: Operand): Self | undefined {
    return this._checked(multiply(this._exact(), this._operand(other)));
  }

  /**
   * `this * other`, or the nearest value that fits.
   * @group Choosing what overflow does
   */
  saturating_mul(other: Operand): Self {
    return this._make(this._range.clamp(multiply(this._exact(), this._operand(other))));
  }

  /**
   * The low bits of `this * other`.
   * @group Choosing what overflow does
   */
  wrapping_mul(other: Operand): Self {
    return this._make(this._range.wrap(multiply(this._exact(), this._operand(other))));
  }

  /**
   * The same as {@link __add__}.
   * @group Plain names
   */
  add(other: Operand): Self {
    return this.__add__(other as never) as Self;
  }

  /**
   * The same as {@link __sub__}.
   * @group Plain names
   */
  sub(other: Operand): Self {
    return this.__sub__(other as never) as Self;
  }

  /**
   * The same as {@link __mul__}.
   * @group Plain names
   */
  mul(other: Operand): Self {
    return this.__mul__(other);
  }

  /**
   * The same as {@link __floordiv__}.
   * @group Plain names
   */
  floordiv(other: Operand): Self {
    return this.__floordiv__(other);
  }

  /**
   * The same as {@link __mod__}.
   * @group Plain names
   */
  mod(other: Operand): Self {
    return this.__mod__(other);
  }

  /**
   * The same as {@link __pow__}.
   * @group Plain names
   */
  pow(exponent: Operand): Self {
    return this.__pow__(exponent);
  }

  /**
   * The same as {@link __lshift__}.
   * @group Plain names
   */
  shl(count: Operand): Self {
    return this.__lshift__(count);
  }

  /**
   * The same as {@link __rshift__}.
   * @group Plain names
   */
  shr(count: Operand): Self {
    return this.__rshift__(count);
  }

  /**
   * The same as {@link __and__}.
   * @group Plain names
   */
  and(other: Operand): Self {
    return this.__and__(other);
  }

  /**
   * The same as {@link __or__}.
   * @group Plain names
   */
  or(other: Operand): Self {
    return this.__or__(other);
  }

  /**
   * The same as {@link __xor__}.
   * @group Plain names
   */
  xor(other: Operand): Self {
    return this.__xor__(other);
  }

  /**
   * The same as {@link __neg__}.
   * @group Plain names
   */
  neg(): Self {
    return this.__neg__();
  }

  /**
   * The same as {@link __abs__}.
   * @group Plain names
   */
  abs(): Self {
    return this.__abs__();
  }

  /**
   * The same as {@link __invert__}.
   * @group Plain names
   */
  not(): Self {
    return this.__invert__();
  }
}
