import { checkFunction, checkIterable, checkOptions } from "../core/arguments.js";
import { expected } from "../core/errors.js";
import { compare } from "./compare.js";

/**
 * How {@link sorted} orders its items.
 * @group Built-in functions
 */
export interface SortOptions<Item> {
  /** Gives the value to order an item by. It is called once for each item. Return an array to sort by several values. */
  key?: ((item: Item) => unknown) | undefined;
  /** Puts the largest first. Equal items still keep their order. */
  reverse?: boolean | undefined;
}

/**
 * A new array of the items in the order of {@link compare}, as Python's `sorted` gives. The sort is stable.
 *
 * ```ts
 * sorted([10, 9, 2]); // => [2, 9, 10]
 * sorted(["bb", "a", "cc"], { key: (word) => word.length, reverse: true }); // => ["bb", "cc", "a"]
 * ```
 * @throws `TypeError` if two items, or their keys, have no order.
 * @group Built-in functions
 */
export function sorted<Item>(iterable: Iterable<Item>, options: SortOptions<Item> = {}): Item[] {
  checkIterable(iterable);
  checkOptions(options, ["key", "reverse"]);
  const { key, reverse = false } = options;
  if (key !== undefined) checkFunction(key);
  if (typeof reverse !== "boolean") throw new TypeError(expected("true or false for reverse", reverse));
  const order = reverse ? (a: unknown, b: unknown) => compare(b, a) : compare;
  const items = [...iterable];
  // The built-in sort moves `undefined` to the end without comparing it, where it must be refused.
  if (key === undefined && !items.includes(undefined as Item)) return items.sort(order);
  return items
    .map((item) => ({ item, rank: key ? key(item) : item }))
    .sort((a, b) => order(a.rank, b.rank))
    .map(({ item }) => item);
}
