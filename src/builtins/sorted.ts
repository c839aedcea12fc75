import { checkFunction, checkIterable, checkOptions } from "../core/arguments.js";
import { expected } from "../core/errors.js";
import { compare } from "./compare.js";

/**
 * What {@link min}, {@link max}, {@link nsmallest} and {@link nlargest} order their items by.
 * @typeParam NoKey - What else stands for no key. The functions take `null`, as Python's take `None`.
 * @group Built-in functions
 */
export interface KeyOptions<Item, NoKey extends null = never> {
  /** Gives the value to order an item by. It is called once for each item. Return an array to sort by several values. */
  key?: ((item: Item) => unknown) | NoKey | undefined;
}

/**
 * How {@link sorted} orders its items.
 * @group Built-in functions
 */
export interface SortOptions<Item, NoKey extends null = never> extends KeyOptions<Item, NoKey> {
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
export function sorted<Item>(iterable: Iterable<Item>, options: SortOptions<Item, null> = {}): Item[] {
  checkIterable(iterable);
  const key = keyOf(options, ["key", "reverse"]);
  const { reverse = false } = options;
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

/** The `key` among options that may have these names. */
export function keyOf<Item>(options: KeyOptions<Item, null>, names: readonly string[]): KeyOptions<Item>["key"] {
  checkOptions(options, names);
  const key = options.key ?? undefined;
  if (key !== undefined) checkFunction(key);
  return key;
}
