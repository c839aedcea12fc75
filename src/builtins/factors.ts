import { floorDivide, multiply } from "../core/exact.js";
import { type Exact, fromBigInt, type IntegerOperand, toExact, toNonNegative } from "../core/integer-value.js";
import { type IntegerResult, toBigInt, toResult } from "./operands.js";

/**
 * The greatest common divisor, which is never negative. It is 0 if every argument is 0, or if there are none.
 *
 * ```ts
 * gcd(12, -18, 30); // => 6
 * ```
 * @throws `OverflowError` if the result does not fit its type, as for `gcd(Int.MIN, 0)`.
 * @group Built-in functions
 */
export function gcd<Operands extends readonly IntegerOperand[]>(...values: Operands): IntegerResult<Operands> {
  const divisor = values.length > 1 ? values.reduce(euclid) : values.reduce(euclid, 0);
  return toResult<Operands>(divisor as number | bigint, values);
}

/**
 * The least common multiple, which is never negative. It is 0 if any argument is 0, and 1 if there are none.
 *
 * ```ts
 * lcm(4, 6, 10); // => 60
 * ```
 * @throws `OverflowError` if the result does not fit its type.
 * @group Built-in functions
 */
export function lcm<Operands extends readonly IntegerOperand[]>(...values: Operands): IntegerResult<Operands> {
  let multiple: Exact = 1;
  for (const value of values) {
    const next = toExact(value);
    multiple = next === 0 ? 0 : multiply(multiple, floorDivide(next < 0 ? -next : next, euclid(next, multiple)));
  }
  return toResult<Operands>(multiple, values);
}

/**
 * The square root, rounded down. Unlike `Math.floor(Math.sqrt(x))`, it is exact for integers of any size.
 *
 * ```ts
 * isqrt(10n ** 40n - 1n); // => 99999999999999999999n
 * ```
 * @throws `ValueError` if `x` is negative.
 * @group Built-in functions
 */
export function isqrt<X extends IntegerOperand>(x: X): IntegerResult<[X]> {
  return toResult<[X]>(squareRoot(toNonNegative(x, "an integer")), [x]);
}

function euclid(first: IntegerOperand, second: IntegerOperand): number | bigint {
  // A small bigint stays one, since converting it and the result would take longer than the loop.
  const x = typeof first === "bigint" ? first : toExact(first);
  const y = typeof second === "bigint" ? second : toExact(second);
  // Beyond 32 bits, `%` is slower on numbers than on bigints.
  if (isInt32(x) && isInt32(y)) {
    let [a, b] = [x | 0, y | 0];
    while (b !== 0) [a, b] = [b, (a % b) | 0];
    return Math.abs(a);
  }
  let [a, b] = [toBigInt(x), toBigInt(y)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

function isInt32(value: number | bigint): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function squareRoot(value: Exact): Exact {
  if (typeof value === "number") {
    // Just below a large square, the nearest double to the root is that square's root.
    const root = Math.floor(Math.sqrt(value));
    return root * root > value ? root - 1 : root;
  }
  // The root of the upper half of the bits is a guess from above, from which Newton's method takes a step or two.
  const shift = BigInt(value.toString(16).length);
  let root = (BigInt(squareRoot(fromBigInt(value >> (2n * shift)))) + 1n) << shift;
  while (root * root > value) root = (root + value / root) >> 1n;
  return fromBigInt(root);
}
