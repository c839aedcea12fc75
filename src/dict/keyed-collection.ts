import { checkFunction } from "../core/arguments.js";
import { KeyError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { classOf } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import { handOut, locate } from "./access.js";
import { Collection } from "./collection.js";
import { type CollectionIterator, Cursor, Entries, Items, Values } from "./cursor.js";
import type { DictEntry } from "./entry.js";
import { MapView } from "./map-view.js";

/**
 * The members that `Dict` and `Counter` share. Both store a value for each key.
 * @group Collections
 */
export abstract class KeyedCollection<K, V> extends Collection<K, V> {
  /**
   * The value, or `undefined` if the key is missing.
   * @group Reading
   */
  get(key: K): V | undefined;
  /** The value, or `fallback` if the key is missing. A stored `undefined` counts as a value. */
  get<Fallback>(key: K, fallback: Fallback): V | Fallback;
  get(key: K, fallback?: unknown): unknown {
    const table = this._table;
    const position = locate(table, key);
    return position < 0 ? fallback : table.valueAt(position);
  }

  /**
   * Removes a key and returns its value.
   * @throws `KeyError` if it is missing.
   * @group Removing
   */
  pop(key: K): V;
  /** Removes a key and returns its value. If the key is missing, returns `fallback`, which may be `undefined`. */
  pop<Fallback>(key: K, fallback: Fallback): V | Fallback;
  pop(key: K, ...fallback: unknown[]): unknown {
    const position = locate(this._tableToWrite, key);
    if (position >= 0) return this._removeAt(position);
    if (fallback.length === 0) throw new KeyError(key);
    return fallback[0];
  }

  /**
   * The values, in the order of their keys.
   * @group Iterating
   */
  values<Result extends CollectionIterator<V> = CollectionIterator<V>>(): Result;
  /** @hidden */
  values<Result extends CollectionIterator<V> = CollectionIterator<V>>(): Result;
  values(): CollectionIterator<V> {
    return new Values(this._table);
  }

  /**
   * The entries in insertion order. Each has `key` and `value`, and destructures as `[key, value]`. {@link entries} is
   * faster.
   * @group Iterating
   */
  items<Result extends CollectionIterator<DictEntry<K, V>> = CollectionIterator<DictEntry<K, V>>>(): Result;
  /** @hidden */
  items<Result extends CollectionIterator<DictEntry<K, V>> = CollectionIterator<DictEntry<K, V>>>(): Result;
  items(): CollectionIterator<DictEntry<K, V>> {
    return new Items(this._table);
  }

  /**
   * The entries as plain `[key, value]` arrays, in insertion order.
   * @group Iterating
   */
  entries<Result extends CollectionIterator<[K, V]> = CollectionIterator<[K, V]>>(): Result;
  /** @hidden */
  entries<Result extends CollectionIterator<[K, V]> = CollectionIterator<[K, V]>>(): Result;
  entries(): CollectionIterator<[K, V]> {
    return new Entries(this._table);
  }

  /**
   * Calls a function for each entry, as `Map`'s `forEach` does.
   * @group Iterating
   */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction(callback);
    const table = this._table;
    const cursor = new Cursor(table);
    for (let position = cursor.advance(); position >= 0; position = cursor.advance()) {
      callback.call(thisArg, table.valueAt(position), handOut(table, position), this);
    }
  }

  /**
   * A read-only view for code that expects a `Map`. Iterating it gives `[key, value]` pairs, its keys compare by value,
   * and it shows later changes.
   *
   * ```ts
   * Object.fromEntries(Counter.from("aab").asMap()); // => { a: 2, b: 1 }
   * ```
   * @group Iterating
   */
  asMap(): ReadonlyMap<K, V> {
    return new MapView<K, V>(this);
  }

  /**
   * An array of `[key, value]` pairs, which `fromJSON` loads. JSON cannot represent every type: for example, an `Int`
   * is loaded as a string. Use `serialize` to keep all types.
   * @group Printing
   */
  toJSON(): [K, V][] {
    return [...this.entries()];
  }

  /** @internal */
  [INSPECT](): string {
    const entries = preview(this, "{}", this.entries(), ([key, value]) => `${repr(key)}: ${repr(value)}`);
    return `${classOf(this)?.name}(${this.size}) ${entries}`;
  }
}
