import { checkIterable } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import { isObject } from "../core/kinds.js";
import { put } from "./access.js";
import { KeyedCollection } from "./collection.js";
import type { Table } from "./table.js";

/**
 * Where a dict's entries can come from: a `Dict`, a `Counter`, a `Map` or any iterable of `[key, value]`.
 * @group Collections
 */
export type DictSource<K, V> = Iterable<readonly [K, V]> | Pick<KeyedCollection<K, V>, "entries" | "size" | "__len__">;

/** Stores each pair of a source, with its value passed through `keep`. */
export function putPairs<K, V>(table: Table<K, V>, source: DictSource<K, V>, keep: (value: V) => V): void {
  const pairs: unknown = source instanceof KeyedCollection ? source.entries() : source;
  checkIterable(pairs, "a Dict, a Map or an iterable of [key, value], such as Object.entries(object)");
  for (const pair of pairs) {
    const length = isObject(pair) ? (pair as Partial<unknown[]>).length : undefined;
    if (length !== 2) throw new (length === undefined ? TypeError : ValueError)(expected("a [key, value] pair", pair));
    put(table, (pair as [K, V])[0], keep((pair as [K, V])[1]));
  }
}
