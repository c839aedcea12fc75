import { checkFunction, checkIterable } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { copyValue } from "../core/copy.js";
import { describe } from "../core/describe.js";
import { expected, KeyError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { classOf, tagOf } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr, reprItems } from "../core/repr.js";
import type { Comparable, Copyable, Representable } from "../core/traits.js";
import { claim } from "../dict/access.js";
import { Collection } from "../dict/collection.js";
import { Twins } from "../dict/cursor.js";
import { createTable, type DictOptions, isRecord } from "../dict/options.js";
import { readJSON } from "../dict/source.js";
import { emptyLike, instantiate } from "../dict/subclass.js";
import { Table } from "../dict/table.js";
import {
  areDisjoint,
  type Change,
  type Elements,
  intersect,
  intersection,
  isProperSubset,
  isSubset,
  subtract,
  toggle,
  unite,
} from "./algebra.js";

/**
 * An insertion-ordered set whose elements compare by value, as the keys of a `Dict` do. It is Mojo's `Set`, under a
 * name that does not hide JavaScript's.
 *
 * The other side of an operation is any iterable, the receiver included; a `Dict` or a `Map` gives its keys. Of two
 * equal elements the receiver's is kept. An operation that throws leaves the receiver as it was.
 *
 * ```ts
 * const visited = HashSet.of([0, 0]);
 * visited.insert([0, 1]); // => true
 * visited.insert([0, 1]); // => false
 * ```
 * @group Collections
 */
export class HashSet<T = unknown>
  extends Collection<T>
  implements Comparable<Iterable<T>>, Copyable<HashSet<T>>, Representable
{
  /**
   * The items of any iterable, or none. Of equal items the first is kept.
   * @group Making
   */
  constructor(items?: Iterable<T>, options?: DictOptions);
  /** An empty set with those options. */
  constructor(options: DictOptions);
  constructor(first?: unknown, options?: DictOptions) {
    super(initialTable(first, options));
  }

  /**
   * A set of its arguments, so a lone tuple or string is one element.
   * @group Making
   */
  static of<T>(...items: T[]): HashSet<T> {
    const set = instantiate<HashSet<T>>(this, HashSet);
    for (const item of items) set.add(item);
    return set;
  }

  /**
   * Reads what `toJSON()` wrote.
   * @throws `ValueError` for two equal elements, as when JSON has turned both `Infinity` and `null` into `null`.
   * @group Making
   */
  static fromJSON<T = unknown>(items: readonly T[]): HashSet<T> {
    const set = instantiate<HashSet<T>>(this, HashSet);
    readJSON(set._table, items, (item) => [item as T, undefined]);
    return set;
  }

  /**
   * An independent copy, with the class and the fields of `existing`. Having this method is what makes the collections
   * copy a `HashSet`. A subclass with `#private` members needs one of its own.
   * @group Making
   */
  static __copyinit__<T>(existing: HashSet<T>): HashSet<T> {
    if (brandOf(existing) !== "HashSet") throw new TypeError(expected("a HashSet", existing));
    const table = existing instanceof HashSet ? existing._table.copy() : initialTable<T>(existing, undefined);
    return over(table, emptyLike<HashSet<T>>(existing, HashSet));
  }

  /**
   * An independent copy, in O(size). A subclass keeps its class and its fields.
   * @group Making
   */
  copy(): HashSet<T> {
    return copyValue(this);
  }

  /**
   * Stores an element and returns the set. An equal one that is there already stays, in its place.
   * @group Writing
   */
  add(item: T): this {
    this.insert(item);
    return this;
  }

  /**
   * Stores an element with one look-up, and tells whether it was new.
   * @group Writing
   */
  insert(item: T): boolean {
    const isNew = claim(this._tableToWrite, item, undefined) < 0;
    if (isNew) this._wrote();
    return isNew;
  }

  /**
   * Removes an element that must be there.
   * @throws `KeyError` if it is not.
   * @group Removing
   */
  remove(item: T): void {
    if (this.delete(item)) return;
    throw new KeyError(item, `${describe(item)} is not in the set; call discard() if it may be missing`);
  }

  /**
   * Removes an element if it is there, and tells whether it was. JavaScript's name is {@link delete}.
   * @group Removing
   */
  discard(item: T): boolean {
    return this.delete(item);
  }

  /**
   * Removes and returns the newest element.
   * @throws `KeyError` if there is none.
   * @group Removing
   */
  pop(): T {
    return this._popNewest("pop()")[0];
  }

  /**
   * A new set of the receiver's elements, and then the other's new ones.
   * @group Combining
   */
  union(other: Iterable<T>): HashSet<T> {
    return combined(this, other, unite);
  }

  /**
   * A new set of the elements that both hold, in the receiver's order. Of two collections it walks the smaller.
   * @group Combining
   */
  intersection(other: Iterable<T>): HashSet<T> {
    return over(intersection(this._table, elementsOf(other, this._table)));
  }

  /**
   * A new set of the receiver's elements that the other lacks, in order.
   * @group Combining
   */
  difference(other: Iterable<T>): HashSet<T> {
    return combined(this, other, subtract);
  }

  /**
   * A new set of the elements only in the receiver, and then those only in the other.
   * @group Combining
   */
  symmetric_difference(other: Iterable<T>): HashSet<T> {
    return combined(this, other, toggle);
  }

  /**
   * A new set of the elements that only one side holds. Mojo's name is {@link symmetric_difference}.
   * @group Combining
   */
  symmetricDifference(other: Iterable<T>): HashSet<T> {
    return this.symmetric_difference(other);
  }

  /**
   * `this | other`: the {@link union}.
   * @group Combining
   */
  __or__(other: Iterable<T>): HashSet<T> {
    return this.union(other);
  }

  /**
   * `this & other`: the {@link intersection}.
   * @group Combining
   */
  __and__(other: Iterable<T>): HashSet<T> {
    return this.intersection(other);
  }

  /**
   * `this - other`: the {@link difference}.
   * @group Combining
   */
  __sub__(other: Iterable<T>): HashSet<T> {
    return this.difference(other);
  }

  /**
   * `this ^ other`: the {@link symmetric_difference}.
   * @group Combining
   */
  __xor__(other: Iterable<T>): HashSet<T> {
    return this.symmetric_difference(other);
  }

  /**
   * Adds the other's new elements, in time proportional to the other.
   * @group In place
   */
  update(other: Iterable<T>): void {
    changeInPlace(this, other, unite);
  }

  /**
   * Removes the elements that the other lacks.
   * @group In place
   */
  intersection_update(other: Iterable<T>): void {
    changeInPlace(this, other, intersect);
  }

  /**
   * Removes the elements that the other holds. Of two collections it walks the smaller.
   * @group In place
   */
  difference_update(other: Iterable<T>): void {
    changeInPlace(this, other, subtract);
  }

  /**
   * Removes the elements that both hold, and adds those only in the other.
   * @group In place
   */
  symmetric_difference_update(other: Iterable<T>): void {
    changeInPlace(this, other, toggle);
  }

  /**
   * `this |= other`: calls {@link update}, and returns the set.
   * @group In place
   */
  __ior__(other: Iterable<T>): this {
    this.update(other);
    return this;
  }

  /**
   * `this &= other`: calls {@link intersection_update}, and returns the set.
   * @group In place
   */
  __iand__(other: Iterable<T>): this {
    this.intersection_update(other);
    return this;
  }

  /**
   * `this -= other`: calls {@link difference_update}, and returns the set.
   * @group In place
   */
  __isub__(other: Iterable<T>): this {
    this.difference_update(other);
    return this;
  }

  /**
   * `this ^= other`: calls {@link symmetric_difference_update}, and returns the set.
   * @group In place
   */
  __ixor__(other: Iterable<T>): this {
    this.symmetric_difference_update(other);
    return this;
  }

  /**
   * Whether the other holds every element of the receiver.
   * @group Comparing
   */
  issubset(other: Iterable<T>): boolean {
    return isSubset(this._table, elementsOf(other, this._table));
  }

  /**
   * Whether the receiver holds every element of the other.
   * @group Comparing
   */
  issuperset(other: Iterable<T>): boolean {
    return isSubset(elementsOf(other, this._table), this._table);
  }

  /**
   * Whether the two have no element in common.
   * @group Comparing
   */
  isdisjoint(other: Iterable<T>): boolean {
    return areDisjoint(this._table, elementsOf(other, this._table));
  }

  /**
   * Whether the other holds every element of the receiver. Mojo's name is {@link issubset}.
   * @group Comparing
   */
  isSubsetOf(other: Iterable<T>): boolean {
    return this.issubset(other);
  }

  /**
   * Whether the receiver holds every element of the other. Mojo's name is {@link issuperset}.
   * @group Comparing
   */
  isSupersetOf(other: Iterable<T>): boolean {
    return this.issuperset(other);
  }

  /**
   * Whether the two have no element in common. Mojo's name is {@link isdisjoint}.
   * @group Comparing
   */
  isDisjointFrom(other: Iterable<T>): boolean {
    return this.isdisjoint(other);
  }

  /**
   * `this <= other`: whether it is a subset.
   * @group Comparing
   */
  __le__(other: Iterable<T>): boolean {
    return this.issubset(other);
  }

  /**
   * `this < other`: whether it is a subset, and the other holds more.
   * @group Comparing
   */
  __lt__(other: Iterable<T>): boolean {
    return isProperSubset(this._table, elementsOf(other, this._table));
  }

  /**
   * `this >= other`: whether it is a superset.
   * @group Comparing
   */
  __ge__(other: Iterable<T>): boolean {
    return this.issuperset(other);
  }

  /**
   * `this > other`: whether it is a superset, and holds more than the other.
   * @group Comparing
   */
  __gt__(other: Iterable<T>): boolean {
    return isProperSubset(elementsOf(other, this._table), this._table);
  }

  /**
   * Whether `other` is a `HashSet` with the same elements, in any order.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return brandOf(other) === "HashSet" && (other as this).size === this.size && this.issubset(other as this);
  }

  /**
   * The elements, oldest first, as from {@link keys}.
   * @group Iterating
   */
  values(): IterableIterator<T> {
    return this.keys();
  }

  /**
   * Each element as `[element, element]`, as on JavaScript's `Set`.
   * @group Iterating
   */
  entries(): IterableIterator<[T, T]> {
    return new Twins(this._table);
  }

  /**
   * Calls a function for each element, as `Set`'s `forEach` does.
   * @group Iterating
   */
  forEach(callback: (item: T, sameItem: T, set: this) => void, thisArg?: unknown): void {
    checkFunction(callback);
    for (const item of this.keys()) callback.call(thisArg, item, item, this);
  }

  /**
   * The elements as in `{1, 'a'}`, each by `repr`.
   * @group Printing
   */
  __str__(): string {
    return reprItems(this, "{}", this.keys(), repr);
  }

  /**
   * The elements as in `HashSet({1, 'a'})`.
   * @group Printing
   */
  __repr__(): string {
    return `HashSet(${this.__str__()})`;
  }

  /**
   * An array of the elements, which {@link fromJSON} reads back. JSON text keeps only those that it has a form for;
   * `serialize` keeps them all.
   * @group Printing
   */
  toJSON(): T[] {
    return [...this.keys()];
  }

  /** @internal */
  [INSPECT](): string {
    return `${classOf(this)?.name}(${this.size}) ${preview(this, "{}", this.keys(), repr)}`;
  }

  /** @internal */
  get [BRAND](): Brand {
    return "HashSet";
  }
}

function addAll<T>(table: Elements<T>, items: unknown): Elements<T> {
  checkIterable(items);
  for (const item of items) claim(table, item as T, undefined);
  return table;
}

function initialTable<T>(first: unknown, options: DictOptions | undefined): Elements<T> {
  if (options === undefined && isRecord(first)) return createTable(first, 0);
  const table: Elements<T> = createTable(options, 0);
  return first === undefined ? table : addAll(table, first);
}

/** The other side of an operation, as a table. */
function elementsOf<T>(other: Iterable<T>, receiver: Elements<T>): Elements<T> {
  if (other instanceof Collection) return (other as Collection<T>)._table;
  // JavaScript's set methods read a Map's keys too.
  return addAll(new Table(receiver.hasher, 0), tagOf(other) === "Map" ? (other as Set<T>).keys() : other);
}

function over<T>(table: Elements<T>, set: HashSet<T> = new HashSet<T>()): HashSet<T> {
  set._table.adopt(table);
  return set;
}

function combined<T>(set: HashSet<T>, other: Iterable<T>, change: Change): HashSet<T> {
  const theirs = elementsOf(other, set._table);
  const result = set._table.copy();
  change(result, theirs);
  return over(result);
}

function changeInPlace<T>(set: HashSet<T>, other: Iterable<T>, change: Change): void {
  const table = set._tableToWrite;
  change(table, elementsOf(other, table));
  set._wrote();
}
