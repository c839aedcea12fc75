import { copyOf, emptyLike, instantiate } from "../compat/collection-subclasses.js";
import { checkFunction, checkIterable, checkOptions, isOptions, refuseExtra } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { copyValue } from "../core/copy.js";
import { expected, KeyError } from "../core/errors.js";
import { nested } from "../core/limits.js";
import { reprPairs } from "../core/repr.js";
import type { Copyable, Representable } from "../core/traits.js";
import { valuesEqual } from "../key/equality.js";
import { snapshot } from "../key/snapshot.js";
import { claim, handOutChecked, locate, put } from "./access.js";
import { everyEntry, storeAll } from "./bulk.js";
import type { CollectionIterator } from "./cursor.js";
import { DictEntry } from "./entry.js";
import { KeyedCollection } from "./keyed-collection.js";
import { createTable, type DictOptions, refuseOptions, refuseOrder } from "./options.js";
import { type DictSource, putPairs, readJSON, refuseSecondSource, toPair } from "./source.js";
import { EMPTY, REMOVED, Table } from "./table.js";

/**
 * An insertion-ordered hash map whose keys compare by value: numbers of any kind, strings, tuples, records, dates,
 * typed arrays, collections and your own {@link KeyElement}s. It stores a copy of each key, so you can change the
 * original object later without losing the entry.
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
   * Mojo's marker for a slot of the table that was never used.
   * @group Size
   */
  static readonly EMPTY: -1 = EMPTY;

  /**
   * Mojo's marker for a slot of the table whose entry was removed.
   * @group Size
   */
  static readonly REMOVED: -2 = REMOVED;

  /**
   * Creates a dict, empty or from `[key, value]` pairs. If a key is repeated, the first key is kept with the last
   * value. Values from another `Dict` are copied as {@link copy} does; other values are stored as they are.
   * @group Creating
   */
  constructor(source?: DictSource<K, V>, options?: DictOptions);
  /** Creates an empty dict with these options. `new Dict({ other })` creates a copy of `other`. */
  constructor(options: DictOptions | { other: Dict<K, V> });
  constructor(first?: unknown, options?: DictOptions) {
    super(initialTable(first, options));
  }

  /**
   * Creates a dict in which each key has `value`, copied as {@link copy} copies values.
   * @group Creating
   */
  static fromkeys<K, V>(keys: Iterable<K>, value: V): Dict<K, V>;
  /** Creates a dict in which each key has the value `undefined`. */
  static fromkeys<K, V = undefined>(keys: Iterable<K>): Dict<K, V | undefined>;
  static fromkeys(keys: Iterable<unknown>, value?: unknown): Dict {
    refuseOptions(arguments, 2);
    checkIterable(keys);
    const dict = instantiate<Dict>(this, Dict);
    for (const key of keys) dict.set(key, copyValue(value));
    return dict;
  }

  /**
   * Groups items into arrays by the key that `keyOf` returns. It is like `Map.groupBy`, but keys compare by value.
   *
   * ```ts
   * Dict.groupBy(["tea", "eat", "tan"], (word) => [...word].sort()).get(["a", "e", "t"]); // => ["tea", "eat"]
   * ```
   * @group Creating
   */
  static groupBy<K, Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => K): Dict<K, Item[]> {
    refuseOptions(arguments, 2);
    checkIterable(items);
    checkFunction(keyOf);
    const groups = instantiate<Dict<K, Item[]>>(this, Dict);
    const table: Table<K, Item[] | undefined> = groups._table;
    let index = 0;
    for (const item of items) {
      const position = claim(table, keyOf(item, index++), undefined);
      if (position >= 0) table.valueAt(position)!.push(item);
      else table.setValueAt(~position, [item]);
    }
    return groups;
  }

  /**
   * Loads the array that `toJSON()` returned.
   * @throws `ValueError` if two pairs have the same key, which happens when JSON turns both `Infinity` and `null` into
   * `null`.
   * @group Creating
   */
  static fromJSON<K = unknown, V = unknown>(pairs: readonly (readonly [K, V])[]): Dict<K, V> {
    refuseOptions(arguments, 1);
    const dict = instantiate<Dict<K, V>>(this, Dict);
    readJSON(dict._table, pairs, toPair<K, V>);
    return dict;
  }

  /**
   * Returns an independent copy of `existing`. This is Mojo's copy constructor: because the class has it, a collection
   * that holds a `Dict` copies it too. Override it to control how a subclass is copied.
   * @group Creating
   */
  static __copyinit__<K, V>(existing: Dict<K, V>): Dict<K, V> {
    const table = copyOfTable(existing);
    const copy = emptyLike<Dict<K, V>>(existing, Dict);
    copy._table.adopt(table);
    return copy;
  }

  /**
   * Moves the entries of `existing` to a new dict in O(1) time. `existing` is left empty and usable.
   * @group Creating
   */
  static __moveinit__<K, V>(existing: Dict<K, V>): Dict<K, V> {
    const table = tableOf(existing);
    const moved = emptyLike<Dict<K, V>>(existing, Dict);
    moved._table.adopt(table);
    existing.clear();
    return moved;
  }

  /**
   * Mojo's static form of `dict.toString()`.
   * @group Printing
   */
  static __str__<K, V>(dict: Dict<K, V>): string {
    checkDict(dict);
    return dict.__str__();
  }

  /**
   * An independent copy, in O(size). Values whose class has a static `__copyinit__` are copied; others are shared.
   * A subclass keeps its class and fields, unless it has `#private` members or fields bound to the original.
   * @group Creating
   */
  copy(): Dict<K, V> {
    return copyOf<Dict<K, V>>(this, Dict);
  }

  /**
   * The number of slots in the table, which is a power of two. At most two thirds of them are in use.
   * @group Size
   */
  get capacity(): number {
    return this._table.capacity;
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
    put(this._tableToWrite, key, value);
    this._wrote();
  }

  /**
   * Stores a value and returns the dict. Overwriting keeps the first key and its place in the order. Mojo's name is
   * {@link __setitem__}.
   * @group Writing
   */
  set(key: K, value: V): this {
    put(this._tableToWrite, key, value);
    this._wrote();
    return this;
  }

  /**
   * Stores a value as {@link set} does, and returns the entry that it replaced, or `undefined` if the key is new.
   * @group Writing
   */
  insert(key: K, value: V): DictEntry<K, V> | undefined {
    const table = this._tableToWrite;
    const position = claim(table, key, value);
    const replaced = position < 0 ? undefined : new DictEntry(handOutChecked(table, position), table.valueAt(position));
    if (replaced) table.setValueAt(position, value);
    this._wrote();
    return replaced;
  }

  /**
   * Returns the key's value. If the key is missing, stores `fallback` first.
   * @group Writing
   */
  setdefault(key: K, fallback: V): V {
    const table = this._table;
    const position = claim(table, key, fallback);
    if (position >= 0) return table.valueAt(position);
    this._wrote();
    return fallback;
  }

  /**
   * Returns the key's value. If the key is missing, stores `value` first. Mojo's name is {@link setdefault}.
   * @group Writing
   */
  getOrInsert(key: K, value: V): V {
    return this.setdefault(key, value);
  }

  /**
   * Returns the key's value. If the key is missing, stores `make(key)` first, as Python's `defaultdict` does. If `make`
   * stores that key itself, the value that it returns replaces the stored one.
   * @group Writing
   */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkFunction(make);
    const position = locate(this._table, key);
    if (position >= 0) return this._table.valueAt(position);
    const asked = snapshot(key);
    const value = make(key);
    put(this._table, asked, value);
    this._wrote();
    return value;
  }

  /**
   * Stores every pair of a source, copying values as {@link copy} does, in time proportional to the source. If
   * anything throws, nothing is stored.
   * @group Writing
   */
  update(source: DictSource<K, V>): void {
    refuseSecondSource(arguments);
    const table = this._tableToWrite;
    const staged =
      source instanceof Dict ? copyOfTable<K, V>(source) : putPairs(new Table(table.hasher), source, copyValue);
    storeAll(table, staged);
    this._wrote();
  }

  /**
   * `this |= source`: stores every pair as {@link update} does, and returns the dict.
   * @group Writing
   */
  __ior__(source: DictSource<K, V>): this {
    refuseSecondSource(arguments);
    this.update(source);
    return this;
  }

  /**
   * `this | other`: a new dict with the entries of both. This dict's keys come first, and a shared key gets the
   * other's value.
   * @group Creating
   */
  __or__(other: DictSource<K, V>): Dict<K, V> {
    refuseSecondSource(arguments);
    const result = this.copy();
    putPairs(result._table, other, copyValue);
    return result;
  }

  /**
   * Removes and returns the newest entry. Python's `popitem(last=False)` is one step of {@link take_items}.
   * @throws `KeyError` if there is none.
   * @group Removing
   */
  popitem(): DictEntry<K, V> {
    refuseOrder(arguments);
    return new DictEntry(...this._popNewest("popitem()"));
  }

  /**
   * An iterator that removes and gives the oldest entry at each step, until the dict is empty. You can insert keys
   * meanwhile, as into a queue. If you stop early, the other entries stay.
   * @group Removing
   */
  *take_items(): CollectionIterator<DictEntry<K, V>> {
    while (this._table.size > 0) yield new DictEntry(...this._takeAt(this._table.first));
    return undefined;
  }

  /**
   * Calls `release(key, value)` for each entry, oldest first, and then removes them all. If a call throws, nothing is
   * removed.
   * @group Removing
   */
  clear_with(release: (key: K, value: V) => void): void {
    refuseExtra(arguments, 1, "call bind() on the function");
    checkFunction(release);
    for (const [key, value] of this.entries()) release(key, value);
    this.clear();
  }

  /**
   * Whether `other` is a `Dict` with the same keys and equal values, in any order. Values that could be keys are
   * compared by value, as keys are. Others are compared by their `__eq__` method if they have one, or else by identity.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    if (other === this) return true;
    if (brandOf(other) !== "Dict" || (other as Dict).size !== this.size) return false;
    const [mine, theirs] = [this._table, tableOf(other as Dict<K>)];
    const agrees = (position: number, partner: number): boolean =>
      partner >= 0 && valuesEqual(mine.valueAt(position), theirs.valueAt(partner));
    return nested("compare", () => everyEntry(mine, theirs, agrees));
  }

  /**
   * The entries as in `{'a': 1}`, with keys and values by `repr`.
   * @group Printing
   */
  __str__(): string {
    return reprPairs(this, this.entries());
  }

  /**
   * `repr(this)`: the entries as in `{'a': 1}`.
   * @group Printing
   */
  __repr__(): string {
    return this.__str__();
  }

  /** @internal */
  get [BRAND](): Brand {
    return "Dict";
  }

  /** @internal */
  static override get name(): string {
    return "Dict";
  }
}

function checkDict(value: unknown): void {
  if (brandOf(value) !== "Dict") throw new TypeError(expected("a Dict", value));
}

/** A dict's own table, or one with its entries if it is from another copy of the package. */
function tableOf<K, V>(dict: Dict<K, V>): Table<K, V> {
  checkDict(dict);
  return dict instanceof Dict ? dict._table : putPairs(createTable(undefined), dict);
}

function copyOfTable<K, V>(dict: Dict<K, V>): Table<K, V> {
  const table = tableOf(dict).copy();
  for (let position = 0; position < table.size; position++)
    table.setValueAt(position, copyValue(table.valueAt(position)));
  return table;
}

function initialTable<K, V>(first: unknown, options: DictOptions | undefined): Table<K, V> {
  if (first === undefined) return createTable(options);
  if (options !== undefined || !isOptions(first)) {
    return putPairs(createTable(options), first as DictSource<K, V>, brandOf(first) === "Dict" ? copyValue : undefined);
  }
  if (!("other" in first)) return createTable(first);
  checkOptions(first, ["other"]);
  return copyOfTable(first.other as Dict<K, V>);
}
