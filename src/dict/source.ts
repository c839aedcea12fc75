// Reading entries from what users pass.
import { checkIterable, refuseExtra } from "../core/arguments.js";
import { brandOf } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { isObject } from "../core/kinds.js";
import { claim, put } from "./access.js";
import type { KeyedCollection } from "./keyed-collection.js";
import type { Table } from "./table.js";

/** A `Dict` or a `Counter`, whose pairs are its `entries()`. A `HashSet` has no `items`; `toJSON` fixes the types. */
type KeyedSource<K, V> = Pick<KeyedCollection<K, V>, "entries" | "items" | "size" | "__len__" | "toJSON">;

/** Anything but a `Dict` or a `Counter`. They iterate their keys, which would pass for pairs if they are tuples. */
type NotKeyed = { popitem?: never } | { asMap?: never };

/**
 * Where a dict's entries can come from: a `Dict`, a `Counter`, a `Map` or any iterable of `[key, value]`.
 * @group Collections
 */
export type DictSource<K, V> = KeyedSource<K, V> | (Iterable<readonly [K, V]> & NotKeyed);

/** For a member that takes one source, or one other collection. */
export function refuseSecondSource(args: IArguments): void {
  refuseExtra(args, 1, "call it once for each collection");
}

/** Whether it is a `Dict` or a `Counter`, from whichever copy of the package. */
export function isKeyed(value: unknown): value is KeyedCollection<unknown, unknown> {
  const brand = brandOf(value);
  return brand === "Dict" || brand === "Counter";
}

export function toPair<K, V>(pair: unknown): readonly [K, V] {
  const length = isObject(pair) ? (pair as Partial<unknown[]>).length : undefined;
  if (length !== 2) throw new (length === undefined ? TypeError : ValueError)(expected("a [key, value] pair", pair));
  return pair as [K, V];
}

/** Stores each pair of a source, with its value passed through `keep`. */
export function putPairs<K, V>(table: Table<K, V>, source: DictSource<K, V>, keep?: (value: V) => V): Table<K, V> {
  const pairs: unknown = isKeyed(source) ? source.entries() : source;
  checkIterable(pairs, "a Dict, a Map or an iterable of [key, value], such as Object.entries(object)");
  for (const each of pairs) {
    const pair = toPair<K, V>(each);
    put(table, pair[0], keep ? keep(pair[1]) : pair[1]);
  }
  return table;
}

/**
 * Fills a table from what `toJSON()` wrote. No collection writes a key twice, so two that are alike have lost
 * something.
 */
export function readJSON<K, V>(table: Table<K, V>, json: unknown, toEntry: (item: unknown) => readonly [K, V]): void {
  if (!Array.isArray(json))
    throw new TypeError(expected("the array that toJSON() wrote, as JSON.parse gives it", json));
  // A subclass's constructor may have stored defaults, which were saved with the rest.
  table.clear();
  for (const item of json) {
    const entry = toEntry(item);
    if (claim(table, entry[0], entry[1]) < 0) continue;
    const cause = "JSON writes some keys alike, such as Infinity and null, and serialize() keeps them apart";
    throw new ValueError(`expected each key once, got ${describe(entry[0])} twice; ${cause}`);
  }
}
