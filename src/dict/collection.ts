import { writeText } from "../core/arguments.js";
import { brandOf } from "../core/brand.js";
import { KeyError } from "../core/errors.js";
import { repr } from "../core/repr.js";
import type { Boolable, EqualityComparable, Sized, Stringable, Writable, Writer } from "../core/traits.js";
import { STORED_ENTRIES } from "../key/kinds/collection.js";
import { handOutChecked, locate } from "./access.js";
import { Contents, storedEntries, tableBehind } from "./contents.js";
import { type CollectionIterator, Keys, ReversedKeys } from "./cursor.js";
import type { Table } from "./table.js";

/**
 * The members that `Dict`, `Counter` and `HashSet` share. All three compare keys by value and keep insertion order.
 *
 * A method that takes a key runs in amortised O(1) time, and throws `TypeError` for a value that cannot be a key.
 * While you iterate, you can overwrite values and remove keys. If you insert a key or call `clear()`, the iterator's
 * next step throws.
 * @group Collections
 */
export abstract class Collection<K, V = unknown>
  implements Boolable, EqualityComparable, Iterable<K>, Sized, Stringable, Writable
{
  readonly #table: Table<K, V>;
  readonly #contents: Contents;
  /** @internal */
  declare _contents: Contents;

  /** @internal */
  constructor(table: Table<K, V>) {
    this.#table = table;
    this._contents = this.#contents = new Contents(table);
  }

  // A reactive proxy, such as Vue's, sees only the properties that are read and assigned through it. So readers get
  // `_table`, and writers assign it when they are done. They reach the table under another name, or code that only
  // writes would be run again whenever other code wrote.

  /** @internal */
  get _table(): Table<K, V> {
    return this._tableToWrite;
  }

  /** @internal */
  set _table(_: Table<K, V> | undefined) {}

  /** @internal */
  get _tableToWrite(): Table<K, V> {
    return #table in this && this._contents === this.#contents ? this.#table : this._findTable();
  }

  /** @internal */
  _findTable(): Table<K, V> {
    // This is a proxy or a clone, or generic code has replaced the property. A deep proxy wraps what is read through
    // it, but not what is in a descriptor.
    const contents: unknown = Object.getOwnPropertyDescriptor(this, "_contents")?.value ?? this._contents;
    const isClone = contents instanceof Contents && !Contents.tableIn(contents);
    if (isClone || !(#table in this)) return tableBehind(contents, Number(brandOf(this) !== "HashSet")) as Table<K, V>;
    // A subclass may have a field of that name, which is left alone.
    if (contents === undefined || contents instanceof Contents) Reflect.set(this, "_contents", this.#contents);
    return this.#table;
  }

  /** @internal */
  [STORED_ENTRIES](): unknown[][] {
    return storedEntries(this._table);
  }

  /** @internal */
  _wrote(): void {
    this._table = undefined;
  }

  /**
   * The number of entries.
   * @group Size
   */
  get size(): number {
    return this._table.size;
  }

  /**
   * `len(this)`: the {@link size}.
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
    return locate(this._table, key) >= 0;
  }

  /**
   * Whether the collection has an equal key. Mojo's name is {@link __contains__}.
   * @group Reading
   */
  has(key: K): boolean {
    return this.__contains__(key);
  }

  /**
   * Removes a key. Returns `true` if it was present.
   * @group Removing
   */
  delete(key: K): boolean {
    const position = locate(this._tableToWrite, key);
    if (position >= 0) this._removeAt(position);
    return position >= 0;
  }

  /**
   * Removes every entry and frees the storage.
   * @group Removing
   */
  clear(): void {
    this._tableToWrite.clear();
    this._wrote();
  }

  /** @internal */
  _removeAt(position: number): V {
    const value = this._tableToWrite.remove(position);
    this._wrote();
    return value;
  }

  /** @internal */
  _takeAt(position: number): [K, V] {
    return [handOutChecked(this._tableToWrite, position), this._removeAt(position)];
  }

  /** @internal */
  _popNewest(call: string): [K, V] {
    const table = this._tableToWrite;
    if (table.size === 0) throw new KeyError(undefined, `${call} needs at least one entry, and there are none`);
    return this._takeAt(table.end - 1);
  }

  // Each iterator's signature is generic and written twice, so that a subclass may return a plain `IterableIterator`:
  // TypeScript checks an override against overloads without their type parameters. `Symbol.iterator` has one signature,
  // or a collection would pass for an iterable of anything.

  /**
   * The keys in insertion order. A mutable key, such as an array, is returned as a copy.
   * @group Iterating
   */
  keys<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  /** @hidden */
  keys<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  keys(): CollectionIterator<K> {
    return new Keys(this._table);
  }

  /**
   * `iter(this)`: the {@link keys}, oldest first.
   * @group Iterating
   */
  __iter__<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  /** @hidden */
  __iter__<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  __iter__(): CollectionIterator<K> {
    return this.keys();
  }

  /**
   * Iterates the {@link keys}, as in Mojo and Python. Unlike a `Map`, it does not give `[key, value]` pairs.
   * @group Iterating
   */
  [Symbol.iterator](): CollectionIterator<K> {
    return this.keys();
  }

  /**
   * The keys, newest first.
   * @group Iterating
   */
  __reversed__<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  /** @hidden */
  __reversed__<Result extends CollectionIterator<K> = CollectionIterator<K>>(): Result;
  __reversed__(): CollectionIterator<K> {
    return new ReversedKeys(this._table);
  }

  /** Whether `other` is of the same type, with the same contents. */
  abstract __eq__(other: unknown): boolean;

  /**
   * `this != other`: the opposite of `__eq__`.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /** The contents as Python would write them. */
  abstract __str__(): string;

  /**
   * The contents in braces, as Python would write them. Mojo's name is {@link __str__}.
   * @group Printing
   */
  toString(): string {
    return this.__str__();
  }

  /**
   * Writes the text of `toString()` to a writer, such as `process.stdout`.
   * @group Printing
   */
  write_to(writer: Writer): void {
    writeText(writer, this.__str__());
  }

  /**
   * Writes the text of `repr(this)` to a writer.
   * @group Printing
   */
  write_repr_to(writer: Writer): void {
    writeText(writer, repr(this));
  }
}
