import { checkFunction, checkInstance, checkIterable, checkOptions } from "../core/arguments.js";
import { copyValue } from "../core/copy.js";
import { KeyError } from "../core/errors.js";
import { isObject, isPlain } from "../core/kinds.js";
import { nested } from "../core/limits.js";
import { reprPairs } from "../core/repr.js";
import type { Copyable, Representable } from "../core/traits.js";
import { valuesEqual } from "../hash/equality.js";
import { snapshot } from "../hash/snapshot.js";
import { tableHash } from "../hash/table-hash.js";
import { everyEntry, insert, locate, merge, put, visit } from "./access.js";
import { KeyedCollection } from "./collection.js";
import { DictEntry } from "./entry.js";
import { createTable, type DictOptions } from "./options.js";
import { type DictSource, putPairs } from "./source.js";
import { SLOT_MARKS, Table } from "./table.js";

/**
 * An insertion-ordered hash map whose keys compare by value: numbers of any kind, strings, tuples, records, bytes
 * and your own {@link KeyElement}s. It keeps a snapshot of each key, so changing an object later loses no entry.
 *
 * ```ts
 * const board = new Dict<[number, number], string>();
 * board.set([0, 4], "king");
 * board.get([0, 4]); // => "king"
 * ```
 * @group Collections
 */
export class Dict<K = unknown, V = unknown>
  extends KeyedCollection<K, V>
  implements Copyable<Dict<K, V>>, Representable
{
  /**
   * What a slot that was never used holds.
   * @group Size
   */
  static readonly EMPTY: -1 = SLOT_MARKS.EMPTY;

  /**
   * What a slot holds after its entry is removed.
   * @group Size
   */
  static readonly REMOVED: -2 = SLOT_MARKS.REMOVED;

  /**
   * The entries of a source, or none. Of equal keys, the first is kept with the last value. Values from another
   * `Dict` are copied as by {@link copy}; others are stored as given.
   * @group Making
   */
  constructor(source?: DictSource<K, V>, options?: DictOptions);
  /** An empty dict with those options, or with `{ other }` a copy of that dict. */
  constructor(options: DictOptions | { other: Dict<K, V> });
  constructor(first?: unknown, options?: DictOptions) {
    super(initialTable(first, options));
  }

  /**
   * Each key with its own copy of `value`.
   * @group Making
   */
  static fromkeys<K, V>(keys: Iterable<K>, value: V): Dict<K, V>;
  /** Each key with the value `undefined`. */
  static fromkeys<K, V = undefined>(keys: Iterable<K>): Dict<K, V | undefined>;
  static fromkeys(keys: Iterable<unknown>, value?: unknown): Dict {
    checkIterable(keys);
    const dict = new Dict();
    for (const key of keys) dict.set(key, copyValue(value));
    return dict;
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a `Dict`.
   * @group Making
   */
  static __copyinit__<K, V>(existing: Dict<K, V>): Dict<K, V> {
    return new Dict<K, V>({ other: existing });
  }

  /**
   * Takes the storage of `existing` in O(1), and leaves it empty and usable.
   * @group Making
   */
  static __moveinit__<K, V>(existing: Dict<K, V>): Dict<K, V> {
    checkDict(existing);
    const moved = new Dict<K, V>();
    moved._table.adopt(existing._table, true);
    existing.clear();
    return moved;
  }

  /**
   * The same as `dict.__str__()`.
   * @group Printing
   */
  static __str__<K, V>(dict: Dict<K, V>): string {
    checkDict(dict);
    return dict.__str__();
  }

  /**
   * An independent copy, in O(size). Values whose class has a static `__copyinit__` are copied; others are shared.
   * @group Making
   */
  copy(): Dict<K, V> {
    return Dict.__copyinit__(this);
  }

  /**
   * The number of slots, a power of two. At most two thirds are in use.
   * @group Size
   */
  get capacity(): number {
    return this._table.slots.length;
  }

  /**
   * `this[key]`: the stored value itself, not a copy.
   * @throws `KeyError` if the key is missing.
   * @group Reading
   */
  __getitem__(key: K): V {
    const position = locate(this._table, key);
    if (position < 0) throw new KeyError(key);
    return this._table.valueAt(position);
  }

  /**
   * The value, or `undefined` if the key is missing.
   * @group Reading
   */
  find(key: K): V | undefined {
    return this.get(key);
  }

  /**
   * `this[key] = value`. Overwriting keeps the first key and its place in the order.
   * @group Writing
   */
  __setitem__(key: K, value: V): void {
    put(this._table, key, value);
  }

  /**
   * The same as {@link __setitem__}, but returns the dict.
   * @group Writing
   */
  set(key: K, value: V): this {
    put(this._table, key, value);
    return this;
  }

  /**
   * The stored value, after storing `fallback` if the key is missing.
   * @group Writing
   */
  setdefault(key: K, fallback: V): V {
    const table = this._table;
    const hash = tableHash(key, table.hasher);
    const position = table.find(key, hash);
    if (position >= 0) return table.valueAt(position);
    insert(table, key, hash, fallback);
    return fallback;
  }

  /**
   * The stored value, after storing `make(key)` if the key is missing. If `make` stores that key itself, its
   * result still wins.
   * @group Writing
   */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkFunction(make);
    const position = locate(this._table, key);
    if (position >= 0) return this._table.valueAt(position);
    const asked = snapshot(key);
    const value = make(key);
    put(this._table, asked, value);
    return value;
  }

  /**
   * Stores every pair of a source, copying values as {@link copy} does, in time proportional to the source. If
   * anything throws, nothing is stored.
   * @group Writing
   */
  update(source: DictSource<K, V>): void {
    const staged = new Table<K, V>(this._table.hasher);
    putPairs(staged, source, copyValue);
    merge(this._table, staged, (_, incoming) => incoming);
  }

  /**
   * `this |= source`: the same as {@link update}, but returns the dict.
   * @group Writing
   */
  __ior__(source: DictSource<K, V>): this {
    this.update(source);
    return this;
  }

  /**
   * `this | other`: a new dict with the receiver's keys first, and the other's values winning.
   * @group Making
   */
  __or__(other: DictSource<K, V>): Dict<K, V> {
    const result = this.copy();
    putPairs(result._table, other, copyValue);
    return result;
  }

  /**
   * Removes and returns the newest entry.
   * @throws `KeyError` if there is none.
   * @group Removing
   */
  popitem(): DictEntry<K, V> {
    return new DictEntry(...this._popNewest());
  }

  /**
   * Whether `other` is a `Dict` with the same keys and equal values, in any order. Values compare as keys do where
   * they can be keys, else by their `__eq__`, else by identity.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof Dict) || other.size !== this.size) return false;
    const theirs = (other as Dict<K>)._table;
    const agrees = (value: V, position: number): boolean =>
      position >= 0 && valuesEqual(value, theirs.valueAt(position));
    return nested("compare", () => everyEntry(this._table, theirs, agrees));
  }

  /**
   * The entries as in `{'a': 1}`, with keys and values by `repr`.
   * @group Printing
   */
  __str__(): string {
    return reprPairs(this, this.entries());
  }

  /**
   * The same as {@link __str__}.
   * @group Printing
   */
  __repr__(): string {
    return this.__str__();
  }
}

function checkDict(value: unknown): void {
  checkInstance(value, Dict, "a Dict");
}

function initialTable<K, V>(first: unknown, options: DictOptions | undefined): Table<K, V> {
  if (options === undefined && isObject(first) && isPlain(first) && !(Symbol.iterator in first)) {
    if (!("other" in first)) return createTable(first);
    checkOptions(first, ["other"]);
    checkDict(first.other);
    const original = (first.other as Dict<K, V>)._table;
    return copyInto(new Table(original.hasher), original);
  }
  const table = createTable<K, V>(options);
  if (first instanceof Dict) return copyInto(table, (first as Dict<K, V>)._table);
  if (first !== undefined) putPairs(table, first as DictSource<K, V>, (value) => value);
  return table;
}

function copyInto<K, V>(empty: Table<K, V>, original: Table<K, V>): Table<K, V> {
  visit(original, empty, (key, hash, value) => empty.append(key, hash, copyValue(value)));
  return empty;
}
