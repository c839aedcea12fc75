import { checkFunction, writeText } from "../core/arguments.js";
import { KeyError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { classOf } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type { Boolable, EqualityComparable, Sized, Stringable, Writable, Writer } from "../core/traits.js";
import { snapshot } from "../hash/snapshot.js";
import { locate, snapshotFor } from "./access.js";
import { Cursor } from "./cursor.js";
import { DictEntry } from "./entry.js";
import type { Table } from "./table.js";

// Deep equality in Jest and `assert` looks at own properties. With the table hidden and this in its place, it sees
// the entries and their order, and none of the table's history.
const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: KeyedCollection<unknown, unknown>): unknown {
    return this.toJSON();
  },
};

/**
 * What `Dict` and `Counter` share: keys that compare by value, in insertion order.
 *
 * A member that takes a key throws `TypeError` for a value that cannot be one, and takes amortised O(1) time.
 * While an iterator is under way, values may be overwritten and keys removed; after an insertion or `clear()`, its
 * next step throws.
 * @group Collections
 */
export abstract class KeyedCollection<K, V>
  implements Boolable, EqualityComparable, Iterable<K>, Sized, Stringable, Writable
{
  readonly #table: Table<K, V>;

  /** @internal */
  constructor(table: Table<K, V>) {
    this.#table = table;
    Object.defineProperty(this, "_contents", CONTENTS);
  }

  /** @internal */
  get _table(): Table<K, V> {
    return this.#table;
  }

  /**
   * The number of entries.
   * @group Size
   */
  get size(): number {
    return this.#table.size;
  }

  /**
   * The number of entries.
   * @group Size
   */
  __len__(): number {
    return this.size;
  }

  /**
   * Whether there are any entries.
   * @group Size
   */
  __bool__(): boolean {
    return this.size > 0;
  }

  /**
   * `key in this`
   * @group Reading
   */
  __contains__(key: K): boolean {
    return locate(this.#table, key) >= 0;
  }

  /**
   * The same as {@link __contains__}.
   * @group Reading
   */
  has(key: K): boolean {
    return this.__contains__(key);
  }

  /**
   * The value, or `undefined` if the key is missing.
   * @group Reading
   */
  get(key: K): V | undefined;
  /** The value, even a stored `undefined`, or the fallback if the key is missing. */
  get<Fallback>(key: K, fallback: Fallback): V | Fallback;
  get(key: K, fallback?: unknown): unknown {
    const table = this.#table;
    const position = locate(table, key);
    return position < 0 ? fallback : table.valueAt(position);
  }

  /**
   * Removes a key and returns its value.
   * @throws `KeyError` if it is missing.
   * @group Removing
   */
  pop(key: K): V;
  /** Removes a key and returns its value, or the fallback, even an explicit `undefined`, if it is missing. */
  pop<Fallback>(key: K, fallback: Fallback): V | Fallback;
  pop(key: K, ...fallback: unknown[]): unknown {
    const position = locate(this.#table, key);
    if (position >= 0) return this.#table.remove(position);
    if (fallback.length === 0) throw new KeyError(key);
    return fallback[0];
  }

  /**
   * Removes a key, and tells whether it was there.
   * @group Removing
   */
  delete(key: K): boolean {
    const position = locate(this.#table, key);
    if (position >= 0) this.#table.remove(position);
    return position >= 0;
  }

  /**
   * Removes every entry and frees the storage.
   * @group Removing
   */
  clear(): void {
    this.#table.clear();
  }

  /** @internal */
  _popNewest(): [K, V] {
    const table = this.#table;
    if (table.size === 0) throw new KeyError(undefined, "popitem() needs at least one entry, and there are none");
    const position = table.end - 1;
    return [snapshotFor(table, table.keyAt(position)), table.remove(position)];
  }

  /**
   * The keys, oldest first. A key that could be changed comes as a copy.
   * @group Iterating
   */
  keys(): IterableIterator<K> {
    return new Cursor(this.#table, snapshot<K>);
  }

  /**
   * The same as {@link keys}.
   * @group Iterating
   */
  __iter__(): IterableIterator<K> {
    return this.keys();
  }

  /**
   * The same as {@link keys}: `for...of` gives keys as in Mojo and Python, and not pairs as on a `Map`.
   * @group Iterating
   */
  [Symbol.iterator](): IterableIterator<K> {
    return this.keys();
  }

  /**
   * The keys, newest first.
   * @group Iterating
   */
  __reversed__(): IterableIterator<K> {
    return new Cursor(this.#table, snapshot<K>, -1);
  }

  /**
   * The values, in the order of their keys.
   * @group Iterating
   */
  values(): IterableIterator<V> {
    return new Cursor(this.#table, (_, value) => value);
  }

  /**
   * The entries, oldest first. Each has `key` and `value`, and destructures as `[key, value]`.
   * @group Iterating
   */
  items(): IterableIterator<DictEntry<K, V>> {
    return new Cursor(this.#table, (key, value) => new DictEntry(snapshot(key), value));
  }

  /**
   * The entries as plain `[key, value]` arrays, oldest first.
   * @group Iterating
   */
  entries(): IterableIterator<[K, V]> {
    return new Cursor(this.#table, (key, value): [K, V] => [snapshot(key), value]);
  }

  /**
   * Calls a function for each entry, as `Map`'s `forEach` does.
   * @group Iterating
   */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction(callback);
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** Whether `other` is of the same type, with the same contents. */
  abstract __eq__(other: unknown): boolean;

  /**
   * The opposite of {@link __eq__}.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /** The contents as Python would write them. */
  abstract __str__(): string;

  /**
   * The same as {@link __str__}.
   * @group Printing
   */
  toString(): string {
    return this.__str__();
  }

  /**
   * Writes {@link __str__}.
   * @group Printing
   */
  write_to(writer: Writer): void {
    writeText(writer, this.__str__());
  }

  /**
   * An array of `[key, value]`, which `new Dict(pairs)` reads back. JSON text keeps only the keys and values that
   * it has a form for: an `Int`, for one, comes back as a string.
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
