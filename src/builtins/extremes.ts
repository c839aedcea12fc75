import { checkIterable } from "../core/arguments.js";
import { ValueError } from "../core/errors.js";
import { compare } from "./compare.js";

/**
 * The smallest item in the order of {@link compare}, and the first of them if several are equal.
 *
 * ```ts
 * min(["pear", "apple"]); // => "apple"
 * ```
 * @throws `ValueError` if there are no items; `TypeError` if two have no order.
 * @group Built-in functions
 */
export function min<Item>(iterable: Iterable<Item>): Item;
/**
 * The smallest argument in the order of {@link compare}, and the first of them if several are equal.
 *
 * ```ts
 * min(3n, 2.5, 7); // => 2.5
 * ```
 * @throws `TypeError` if two have no order.
 * @group Built-in functions
 */
export function min<Values extends [unknown, unknown, ...unknown[]]>(...values: Values): Values[number];
export function min(...values: unknown[]): unknown {
  return extreme(values, -1, "min");
}

/**
 * The largest item in the order of {@link compare}, and the first of them if several are equal.
 *
 * ```ts
 * max(["pear", "apple"]); // => "pear"
 * ```
 * @throws `ValueError` if there are no items; `TypeError` if two have no order.
 * @group Built-in functions
 */
export function max<Item>(iterable: Iterable<Item>): Item;
/**
 * The largest argument in the order of {@link compare}, and the first of them if several are equal.
 *
 * ```ts
 * max([2, 3], [10, 1]); // => [10, 1]
 * ```
 * @throws `TypeError` if two have no order.
 * @group Built-in functions
 */
export function max<Values extends [unknown, unknown, ...unknown[]]>(...values: Values): Values[number];
export function max(...values: unknown[]): unknown {
  return extreme(values, 1, "max");
}

function extreme(values: unknown[], direction: -1 | 1, name: string): unknown {
  const items = values.length > 1 ? values : values[0];
  checkIterable(items, "an iterable, or two or more arguments");
  let best: unknown;
  let isEmpty = true;
  for (const item of items) {
    if (isEmpty || compare(item, best) === direction) best = item;
    isEmpty = false;
  }
  if (isEmpty) throw new ValueError(`${name}() of an empty iterable has no result; it needs at least one item`);
  return best;
}
