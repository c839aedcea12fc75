import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { exactOf } from "../core/integer-value.js";
import { hasMethod, tagOf } from "../core/kinds.js";
import { MAX_KEY_DEPTH } from "../core/limits.js";

type Order = -1 | 0 | 1;
type Ordered = Record<"__lt__", (other: unknown) => unknown>;

/**
 * -1 if `a` comes before `b`, 1 if it comes after, and otherwise 0. It suits `Array.prototype.sort`.
 *
 * - Numbers, bigints and integers compare by exact value, in any mix. `NaN` is last, and equal to itself.
 * - Two strings, two booleans or two dates compare as with `<`. An invalid date is last.
 * - Arrays compare by the first elements that differ, and then by length, as Python's tuples do.
 * - Other objects compare by their `__lt__` method.
 *
 * ```ts
 * compare([2, 3], [10, 1]); // => -1
 * compare(new Int(5), 5n); // => 0
 * ```
 * @throws `TypeError` for any other pair; `ValueError` for arrays that are cyclic or nested deeper than 64 levels.
 * @group Built-in functions
 */
export function compare(a: unknown, b: unknown): -1 | 0 | 1 {
  return compareAt(a, b, 0);
}

function compareAt(a: unknown, b: unknown, depth: number): Order {
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b, depth);
  if (typeof a === "string" && typeof b === "string") return a === b ? 0 : a < b ? -1 : 1;
  const x = numericValue(a);
  const y = numericValue(b);
  if (x !== undefined && y !== undefined) return compareNumeric(x, y);
  // An integer has `__lt__` too, but only for other integers.
  if (x === undefined && y === undefined) {
    if (hasMethod(a, "__lt__") && hasMethod(b, "__lt__")) return isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0;
    const areBooleans = typeof a === "boolean" && typeof b === "boolean";
    if (areBooleans || (tagOf(a) === "Date" && tagOf(b) === "Date")) return compareNumeric(Number(a), Number(b));
  }
  throw new TypeError(
    `cannot order ${describe(a)} and ${describe(b)}; both must be numbers, strings, booleans, dates, arrays or objects with __lt__()`,
  );
}

function compareArrays(a: readonly unknown[], b: readonly unknown[], depth: number): Order {
  if (depth === MAX_KEY_DEPTH) {
    throw new ValueError(`cannot order arrays that are cyclic or nested deeper than ${MAX_KEY_DEPTH}`);
  }
  for (let i = 0; i < a.length && i < b.length; i++) {
    // What does not differ needs no order, so `[null, 1]` comes before `[null, 2]`.
    if (a[i] === b[i] && !Array.isArray(a[i])) continue;
    const order = compareAt(a[i], b[i], depth + 1);
    if (order !== 0) return order;
  }
  return compareNumeric(a.length, b.length);
}

function numericValue(value: unknown): number | bigint | undefined {
  return typeof value === "number" || typeof value === "bigint" ? value : exactOf(value);
}

function compareNumeric(a: number | bigint, b: number | bigint): Order {
  if (a < b) return -1;
  if (a > b) return 1;
  return (Number(Number.isNaN(a)) - Number(Number.isNaN(b))) as Order;
}

/** The `__lt__` of a vector gives a mask, which would count as true. */
function isLess(a: Ordered, b: Ordered): boolean {
  const result = a.__lt__(b);
  if (typeof result !== "boolean") throw new TypeError(expected("a boolean from __lt__()", result));
  return result;
}
