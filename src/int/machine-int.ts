import type { IntegerOperand } from "../core/integer-value.js";
import * as arithmetic from "./arithmetic.js";
import * as bitKernels from "./bits.js";
import type { IntegerType } from "./integer-type.js";
import { Integer } from "./integer.js";
import * as operands from "./operands.js";
import { type Register, toBigInt } from "./register.js";

const { add, divide, multiply, power, subtract } = arithmetic;
const { and, or, shiftLeft, shiftRight, xor } = bitKernels;
const { lowBits, naturalNumber, operand, shiftCount } = operands;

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
   * `this + other`, wrapped.
   * @group Arithmetic
   */
  __add__(other: IntegerOperand): Self {
    return this._make(add(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this - other`, wrapped.
   * @group Arithmetic
   */
  __sub__(other: IntegerOperand): Self {
    return this._make(subtract(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this * other`, wrapped.
   * @group Arithmetic
   */
  __mul__(other: IntegerOperand): Self {
    return this._make(multiply(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this ** exponent`, wrapped.
   * @throws `ValueError` if `exponent` is negative.
   * @group Arithmetic
   */
  __pow__(exponent: IntegerOperand): Self {
    return this._make(power(this._high, this._low, exponentOf(exponent, this._range)));
  }

  /**
   * `this += other`. Changes the receiver and returns it.
   * @group In place
   */
  __iadd__(other: IntegerOperand): this {
    return this._set(add(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this -= other`. Changes the receiver and returns it.
   * @group In place
   */
  __isub__(other: IntegerOperand): this {
    return this._set(subtract(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this *= other`. Changes the receiver and returns it.
   * @group In place
   */
  __imul__(other: IntegerOperand): this {
    return this._set(multiply(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this //= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ifloordiv__(other: IntegerOperand): this {
    return this._set(divide(this._high, this._low, this._divisor(other), this._range.signed, -1, false));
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
    return this._set(divide(this._high, this._low, this._divisor(other), this._range.signed, -1, true));
  }

  /**
   * `this **= exponent`. Changes the receiver and returns it.
   * @group In place
   */
  __ipow__(exponent: IntegerOperand): this {
    return this._set(power(this._high, this._low, exponentOf(exponent, this._range)));
  }

  /**
   * `this <<= count`. Changes the receiver and returns it.
   * @group In place
   */
  __ilshift__(count: IntegerOperand): this {
    return this._set(shiftLeft(this._high, this._low, shiftCount(count, this._range)));
  }

  /**
   * `this >>= count`. Changes the receiver and returns it.
   * @group In place
   */
  __irshift__(count: IntegerOperand): this {
    return this._set(shiftRight(this._high, this._low, this._sign(), shiftCount(count, this._range)));
  }

  /**
   * `this &= other`. Changes the receiver and returns it.
   * @group In place
   */
  __iand__(other: IntegerOperand): this {
    return this._set(and(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this |= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ior__(other: IntegerOperand): this {
    return this._set(or(this._high, this._low, operand(other, this._range)));
  }

  /**
   * `this ^= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ixor__(other: IntegerOperand): this {
    return this._set(xor(this._high, this._low, operand(other, this._range)));
  }

  /** @internal Both halves are read first, since a proxy's watcher may compute between the two writes. */
  _set({ high, low }: Register): this {
    this._high = high;
    this._low = low;
    return this;
  }
}

function exponentOf(exponent: unknown, type: IntegerType): Register {
  naturalNumber(exponent, type, "an exponent");
  return lowBits(exponent);
}
