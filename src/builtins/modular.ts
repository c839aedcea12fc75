import { describe } from "../core/describe.js";
import { expected, ValueError, ZeroDivisionError } from "../core/errors.js";
import { powerModulo } from "../core/exact.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { type IntegerResult, toBigInt, toResult } from "./operands.js";

/**
 * `base ** exponent % modulus`, as Python's `pow` with three arguments computes it. Nothing overflows on the way, and
 * the result has the sign of `modulus`. A negative exponent gives a power of the modular inverse.
 *
 * The time taken depends on the arguments, so do not use it with secret keys.
 *
 * ```ts
 * pow_mod(3, 200, 1_000_000_007); // => 136318165
 * pow_mod(3, -1, 7); // => 5
 * ```
 * @throws `ZeroDivisionError` if `modulus` is 0; `ValueError` if `exponent` is negative and `base` has no inverse;
 * `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function pow_mod<Base extends IntegerOperand, Exponent extends IntegerOperand, Modulus extends IntegerOperand>(
  base: Base,
  exponent: Exponent,
  modulus: Modulus,
): IntegerResult<[Base, Exponent, Modulus]> {
  const value = toBigInt(base);
  const times = toBigInt(exponent);
  const divisor = toModulus(modulus);
  const result =
    times < 0n ? powerModulo(inverse(value, divisor), -times, divisor) : powerModulo(value, times, divisor);
  return toResult<[Base, Exponent, Modulus]>(reduce(result, divisor), [base, exponent, modulus]);
}

/**
 * `a * b % modulus`, as Python computes it. The product does not overflow, and the result has the sign of `modulus`.
 *
 * ```ts
 * mul_mod(123_456_789, 987_654_321, 1_000_000_007); // => 259106859
 * ```
 * @throws `ZeroDivisionError` if `modulus` is 0; `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function mul_mod<A extends IntegerOperand, B extends IntegerOperand, Modulus extends IntegerOperand>(
  a: A,
  b: B,
  modulus: Modulus,
): IntegerResult<[A, B, Modulus]> {
  return toResult<[A, B, Modulus]>(reduce(toBigInt(a) * toBigInt(b), toModulus(modulus)), [a, b, modulus]);
}

function toModulus(modulus: IntegerOperand): bigint {
  const value = toBigInt(modulus);
  if (value === 0n) throw new ZeroDivisionError(expected("a modulus other than 0", value));
  return value;
}

/** Python's `%`, whose result has the sign of the modulus. */
function reduce(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return (modulus > 0n ? rest < 0n : rest > 0n) ? rest + modulus : rest;
}

/** The extended Euclidean algorithm. Each remainder stays congruent to its coefficient times `value`. */
function inverse(value: bigint, modulus: bigint): bigint {
  let [remainder, next] = [value, modulus];
  let [coefficient, nextCoefficient] = [1n, 0n];
  while (next !== 0n) {
    const quotient = remainder / next;
    [remainder, next] = [next, remainder - quotient * next];
    [coefficient, nextCoefficient] = [nextCoefficient, coefficient - quotient * nextCoefficient];
  }
  if (remainder === 1n || remainder === -1n) return coefficient * remainder;
  throw new ValueError(
    `${describe(value)} has no inverse modulo ${describe(modulus)}; a negative exponent needs the two to share no factor`,
  );
}
