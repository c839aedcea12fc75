import { expected, ValueError } from "../core/errors.js";
import { add, floorDivide, modulo, negate, subtract } from "../core/exact.js";
import { type Exact, type IntegerOperand, toExact } from "../core/integer-value.js";
import { type IntegerResult, toResult } from "./operands.js";

/**
 * The quotient, rounded toward negative infinity, and the remainder, which has the sign of `b`, as in Python.
 *
 * ```ts
 * divmod(-7, 2); // => [-4, 1]
 * ```
 * @throws `ZeroDivisionError` if `b` is 0; `OverflowError` if a result does not fit its type.
 * @group Built-in functions
 */
export function divmod<A extends IntegerOperand, B extends IntegerOperand>(
  a: A,
  b: B,
): [quotient: IntegerResult<[A, B]>, remainder: IntegerResult<[A, B]>] {
  const dividend = toExact(a);
  const divisor = toExact(b);
  const operands: [A, B] = [a, b];
  return [toResult(floorDivide(dividend, divisor), operands), toResult(modulo(dividend, divisor), operands)];
}

/**
 * `a / b`, rounded toward positive infinity.
 *
 * ```ts
 * ceildiv(1000, 64); // => 16
 * ```
 * @throws `ZeroDivisionError` if `b` is 0; `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function ceildiv<A extends IntegerOperand, B extends IntegerOperand>(a: A, b: B): IntegerResult<[A, B]> {
  return toResult<[A, B]>(negate(floorDivide(toExact(a), negate(toExact(b)))), [a, b]);
}

/**
 * The smallest multiple of `unit` that is at least `x`. The unit need not be a power of two.
 *
 * ```ts
 * align_up(1000, 64); // => 1024
 * ```
 * @throws `ValueError` if `unit` is less than 1; `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function align_up<X extends IntegerOperand, Unit extends IntegerOperand>(
  x: X,
  unit: Unit,
): IntegerResult<[X, Unit]> {
  const value = toExact(x);
  return toResult<[X, Unit]>(add(value, modulo(negate(value), toUnit(unit))), [x, unit]);
}

/**
 * The largest multiple of `unit` that is at most `x`. The unit need not be a power of two.
 *
 * ```ts
 * align_down(1000, 64); // => 960
 * ```
 * @throws `ValueError` if `unit` is less than 1; `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function align_down<X extends IntegerOperand, Unit extends IntegerOperand>(
  x: X,
  unit: Unit,
): IntegerResult<[X, Unit]> {
  const value = toExact(x);
  return toResult<[X, Unit]>(subtract(value, modulo(value, toUnit(unit))), [x, unit]);
}

function toUnit(unit: IntegerOperand): Exact {
  const value = toExact(unit);
  if (value < 1) throw new ValueError(expected("a unit of 1 or more", value));
  return value;
}
