import { checkIterable, isOptions } from "../core/arguments.js";
import { ValueError } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { hasMethod } from "../core/kinds.js";
import { Shortlist } from "../core/shortlist.js";
import { compare } from "./compare.js";
import { keyOf, type KeyOptions } from "./sorted.js";

/**
 * The smallest item in the order of {@link compare}, and the first of them if several are equal.
 *
 * ```ts
 * min(["pear", "apple"]); // => "apple"
 * min(["pear", "apple"], { key: (word) => word.length }); // => "pear"
 * min([], { default: 0 }); // => 0
 * ```
 * @throws `ValueError` if there are no items and no `default`; `TypeError` if two have no order.
 * @group Built-in functions
 */
export function min<Item, Default = never>(
  iterable: Iterable<Item>,
  options?: KeyOptions<Item, null> | (KeyOptions<Item, null> & { default: Default }),
): Item | NoInfer<Default>;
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
 * max(["pear", "apple"], { key: (word) => word.length }); // => "apple"
 * max([], { default: 0 }); // => 0
 * ```
 * @throws `ValueError` if there are no items and no `default`; `TypeError` if two have no order.
 * @group Built-in functions
 */
export function max<Item, Default = never>(
  iterable: Iterable<Item>,
  options?: KeyOptions<Item, null> | (KeyOptions<Item, null> & { default: Default }),
): Item | NoInfer<Default>;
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

/**
 * The `n` smallest items, smallest first, as from Python's `heapq.nsmallest`. They are the first `n` that {@link sorted}
 * gives, but memory is needed for only `2n` items. An `n` below 1 gives none, and `Infinity` gives all.
 *
 * ```ts
 * nsmallest(2, [5, 1, 4, 2]); // => [1, 2]
 * ```
 * @throws `TypeError` if two items, or their keys, have no order.
 * @group Built-in functions
 */
export function nsmallest<Item>(
  n: IntegerOperand,
  iterable: Iterable<Item>,
  options: KeyOptions<Item, null> = {},
): Item[] {
  return firstInOrder(n, iterable, options, compare);
}

/**
 * The `n` largest items, largest first, as from Python's `heapq.nlargest`. Equal items keep their order. In all else it
 * is like {@link nsmallest}.
 *
 * ```ts
 * nlargest(2, ["fig", "pear", "banana", "plum"], { key: (word) => word.length }); // => ["banana", "pear"]
 * ```
 * @throws `TypeError` if two items, or their keys, have no order.
 * @group Built-in functions
 */
export function nlargest<Item>(
  n: IntegerOperand,
  iterable: Iterable<Item>,
  options: KeyOptions<Item, null> = {},
): Item[] {
  return firstInOrder(n, iterable, options, (a, b) => compare(b, a));
}

function firstInOrder<Item>(
  n: IntegerOperand,
  iterable: Iterable<Item>,
  options: KeyOptions<Item, null>,
  order: (a: unknown, b: unknown) => number,
): Item[] {
  const count = n === Infinity ? n : Number(toExact(n));
  checkIterable(iterable);
  const key = keyOf(options, ["key"]);
  if (count < 1) return [];
  const shortlist = new Shortlist<Item, unknown>(count, order);
  for (const item of iterable) shortlist.offer(item, key ? key(item) : item);
  return shortlist.items();
}

function extreme(values: unknown[], direction: -1 | 1, name: string): unknown {
  const [first, second = {}] = values;
  // A literal with `__lt__` is a value to compare.
  const hasOptions =
    values.length === 2 && hasMethod(first, Symbol.iterator) && isOptions(second) && !hasMethod(second, "__lt__");
  const items = values.length > 1 && !hasOptions ? values : first;
  checkIterable(items, "an iterable, or two or more arguments");
  const options = (hasOptions ? second : {}) as KeyOptions<unknown, null> & { default?: unknown };
  const key = hasOptions ? keyOf(options, ["key", "default"]) : undefined;
  let best: unknown, bestRank: unknown;
  let isEmpty = true;
  for (const item of items) {
    const rank = key ? key(item) : item;
    if (isEmpty || compare(rank, bestRank) === direction) {
      best = item;
      bestRank = rank;
    }
    isEmpty = false;
  }
  if (!isEmpty) return best;
  // `undefined` is a default like any other, as `None` is in Python.
  if ("default" in options) return options.default;
  throw new ValueError(`${name}() of an empty iterable has no result; it needs at least one item, or { default }`);
}
