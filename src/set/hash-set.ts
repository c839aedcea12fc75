import { copyOf, emptyLike, instantiate } from "../compat/collection-subclasses.js";
import { checkFunction, isCallbackCall, isOptions } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { expected, KeyError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { classOf } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr, reprItems } from "../core/repr.js";
import type { Comparable, Copyable, Representable } from "../core/traits.js";
import { claim } from "../dict/access.js";
import { Collection } from "../dict/collection.js";
import { type CollectionIterator, Twins } from "../dict/cursor.js";
import { createTable, type DictOptions, refuseOptions } from "../dict/options.js";
import { readJSON, refuseSecondSource } from "../dict/source.js";
import {
  areDisjoint,
  type Elements,
  intersect,
  intersection,
  isProperSubset,
  isSubset,
  subtract,
  toggle,
  unite,
} from "./algebra.js";
import { addAll, elementsOf, holdsAllOf, type SetLike, type SetOperand, sharedElementsOf } from "./operands.js";

/**
 * An insertion-ordered set whose elements compare by value, as the keys of a `Dict` do. It is Mojo's `Set`, under a
 * name that does not hide JavaScript's.
 *
 * A set operation takes any iterable or {@link SetLike}, including this set itself. A `Dict` or a `Map` gives its keys.
 * When two elements are equal, this set's element is kept. An operation that throws leaves the set unchanged.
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
   * Creates a set, empty or from an iterable. If items are equal, the first one is kept.
   * @group Creating
   */
  constructor(items?: Iterable<T>, options?: DictOptions);
  /** Creates an empty set with these options. */
  constructor(options: DictOptions);
  constructor(first?: unknown, options?: DictOptions) {
    super(initialTable(first, options));
  }

  /**
   * Creates a set of its arguments. A single array or string is one element.
   * @group Creating
   */
  static of<T>(...items: T[]): HashSet<T> {
    const set = instantiate<HashSet<T>>(this, HashSet);
    for (const item of items) set.add(item);
    return set;
  }

  /**
   * Loads the array that `toJSON()` returned.
   * @throws `ValueError` if two elements are equal, which happens when JSON turns both `Infinity` and `null` into
   * `null`.
   * @group Creating
   */
  static fromJSON<T = unknown>(items: readonly T[]): HashSet<T> {
    refuseOptions(arguments, 1);
    const set = instantiate<HashSet<T>>(this, HashSet);
    readJSON(set._table, items, (item) => [item as T, undefined]);
    return set;
  }

  /**
   * Returns an independent copy of `existing`. This is Mojo's copy constructor: because the class has it, a collection
   * that holds a `HashSet` copies it too. Override it to control how a subclass is copied.
   * @group Creating
   */
  static __copyinit__<T>(existing: HashSet<T>): HashSet<T> {
    if (brandOf(existing) !== "HashSet") throw new TypeError(expected("a HashSet", existing));
    const table = existing instanceof HashSet ? existing._table.copy() : initialTable<T>(existing, undefined);
    return over(table, emptyLike<HashSet<T>>(existing, HashSet));
  }

  /**
   * An independent copy, in O(size).
   * A subclass keeps its class and fields, unless it has `#private` members or fields bound to the original.
   * @group Creating
   */
  copy(): HashSet<T> {
    return copyOf<HashSet<T>>(this, HashSet);
  }

  /**
   * Adds an element and returns the set. If an equal element is present, nothing changes.
   * @group Writing
   */
  add(item: T): this {
    this.insert(item);
    return this;
  }

  /**
   * Adds an element, and returns `true` if it was new. It is faster than `has` followed by `add`.
   *
   * The result is the opposite of Mojo's `Set.insert`, whose result is false for a new element.
   * @group Writing
   */
  insert(item: T): boolean {
    const isNew = claim(this._tableToWrite, item, undefined) < 0;
    if (isNew) this._wrote();
    return isNew;
  }

  /**
   * Removes an element.
   * @throws `KeyError` if it is missing.
   * @group Removing
   */
  remove(item: T): void {
    if (this.delete(item)) return;
    throw new KeyError(item, `${describe(item)} is not in the set; call discard() if it may be missing`);
  }

  /**
   * Removes an element. Returns `true` if it was present. JavaScript's name is {@link delete}.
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
   * A new set of this set's elements, followed by the new elements of each other operand.
   *
   * ```ts
   * String(HashSet.of(1).union([2], [3])); // => "{1, 2, 3}"
   * ```
   * @group Combining
   */
  union(...others: SetOperand<T>[]): HashSet<T>;
  /** The union with elements of another type. */
  union<U>(...others: SetOperand<U>[]): HashSet<T | U>;
  /** With one operand, it can be a callback of `map`. */
  union(other: SetOperand<T>): HashSet<T>;
  /** @hidden `call` and `apply` see only the last signature. */
  union(...others: SetOperand<T>[]): HashSet<T>;
  union(...others: SetOperand<unknown>[]): HashSet<unknown> {
    return combined(this, others, unite);
  }

  /**
   * A new set of the elements that every operand has too, in this set's order. Of two collections, only the smaller is
   * iterated.
   * @group Combining
   */
  intersection(...others: SetOperand<T>[]): HashSet<T>;
  /** The intersection with elements of another type. */
  intersection<U>(other: SetOperand<U>): HashSet<T & U>;
  /** With one operand, it can be a callback of `map`. */
  intersection(other: SetOperand<T>): HashSet<T>;
  intersection(...others: SetOperand<unknown>[]): HashSet<unknown> {
    return over(intersection(this._table, tablesOf(others, this._table, intersect)));
  }

  /**
   * A new set of this set's elements that `other` lacks, in order.
   * @group Combining
   */
  difference(other: Iterable<T> | SetLike<unknown>): HashSet<T>;
  /** The same for each of any number of operands. */
  difference(...others: (Iterable<T> | SetLike<unknown>)[]): HashSet<T>;
  difference(...others: (Iterable<T> | SetLike<unknown>)[]): HashSet<T> {
    return combined(this, others, subtract);
  }

  /**
   * A new set of the elements that are only in this set, followed by those that are only in the other.
   * @group Combining
   */
  symmetric_difference(other: SetOperand<T>): HashSet<T> {
    refuseSecondSource(arguments);
    return combined(this, [other], toggle);
  }

  /**
   * A new set of the elements that only one side has. Mojo's name is {@link symmetric_difference}.
   * @group Combining
   */
  symmetricDifference(other: SetOperand<T>): HashSet<T>;
  /** The symmetric difference with elements of another type. */
  symmetricDifference<U>(other: SetOperand<U>): HashSet<T | U>;
  symmetricDifference(other: SetOperand<unknown>): HashSet<unknown> {
    refuseSecondSource(arguments);
    return this.symmetric_difference(other as SetOperand<T>);
  }

  /**
   * `this | other`: the {@link union}.
   * @group Combining
   */
  __or__(other: Iterable<T>): HashSet<T> {
    refuseSecondSource(arguments);
    return this.union(other);
  }

  /**
   * `this & other`: the {@link intersection}.
   * @group Combining
   */
  __and__(other: Iterable<T>): HashSet<T> {
    refuseSecondSource(arguments);
    return this.intersection(other);
  }

  /**
   * `this - other`: the {@link difference}.
   * @group Combining
   */
  __sub__(other: Iterable<T>): HashSet<T> {
    refuseSecondSource(arguments);
    return this.difference(other);
  }

  /**
   * `this ^ other`: the {@link symmetric_difference}.
   * @group Combining
   */
  __xor__(other: Iterable<T>): HashSet<T> {
    refuseSecondSource(arguments);
    return this.symmetric_difference(other);
  }

  /**
   * Adds the elements of `other`, in time proportional to its size.
   * @group In place
   */
  update(other: SetOperand<T>): void;
  /** The same for each of any number of operands. */
  update(...others: SetOperand<T>[]): void;
  update(...others: SetOperand<T>[]): void {
    changeInPlace(this, others, unite);
  }

  /**
   * Keeps only the elements that `other` has too.
   * @group In place
   */
  intersection_update(other: SetOperand<T>): void;
  /** The same for each of any number of operands. */
  intersection_update(...others: SetOperand<T>[]): void;
  intersection_update(...others: SetOperand<T>[]): void {
    changeInPlace(this, others, intersect);
  }

  /**
   * Removes the elements that `other` has. Of two collections, only the smaller is iterated.
   * @group In place
   */
  difference_update(other: SetOperand<T>): void;
  /** The same for each of any number of operands. */
  difference_update(...others: SetOperand<T>[]): void;
  difference_update(...others: SetOperand<T>[]): void {
    changeInPlace(this, others, subtract);
  }

  /**
   * Removes the elements that both have, and adds those that only `other` has.
   * @group In place
   */
  symmetric_difference_update(other: SetOperand<T>): void {
    refuseSecondSource(arguments);
    changeInPlace(this, [other], toggle);
  }

  /**
   * `this |= other`: calls {@link update}, and returns the set.
   * @group In place
   */
  __ior__(other: Iterable<T>): this {
    refuseSecondSource(arguments);
    this.update(other);
    return this;
  }

  /**
   * `this &= other`: calls {@link intersection_update}, and returns the set.
   * @group In place
   */
  __iand__(other: Iterable<T>): this {
    refuseSecondSource(arguments);
    this.intersection_update(other);
    return this;
  }

  /**
   * `this -= other`: calls {@link difference_update}, and returns the set.
   * @group In place
   */
  __isub__(other: Iterable<T>): this {
    refuseSecondSource(arguments);
    this.difference_update(other);
    return this;
  }

  /**
   * `this ^= other`: calls {@link symmetric_difference_update}, and returns the set.
   * @group In place
   */
  __ixor__(other: Iterable<T>): this {
    refuseSecondSource(arguments);
    this.symmetric_difference_update(other);
    return this;
  }

  /**
   * Whether `other` has every element of this set.
   * @group Comparing
   */
  issubset(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return isSubset(this._table, sharedElementsOf(other, this._table));
  }

  /**
   * Whether this set has every element of `other`.
   * @group Comparing
   */
  issuperset(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return holdsAllOf(this._table, other) ?? isSubset(elementsOf(other, this._table), this._table);
  }

  /**
   * Whether the two have no element in common.
   * @group Comparing
   */
  isdisjoint(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return areDisjoint(this._table, sharedElementsOf(other, this._table));
  }

  /**
   * Whether `other` has every element of this set. Mojo's name is {@link issubset}.
   * @group Comparing
   */
  isSubsetOf(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return this.issubset(other);
  }

  /**
   * Whether this set has every element of `other`. Mojo's name is {@link issuperset}.
   * @group Comparing
   */
  isSupersetOf(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return this.issuperset(other);
  }

  /**
   * Whether the two have no element in common. Mojo's name is {@link isdisjoint}.
   * @group Comparing
   */
  isDisjointFrom(other: Iterable<T> | SetLike<unknown>): boolean {
    refuseSecondSource(arguments);
    return this.isdisjoint(other);
  }

  /**
   * `this <= other`: whether it is a subset.
   * @group Comparing
   */
  __le__(other: Iterable<T>): boolean {
    refuseSecondSource(arguments);
    return this.issubset(other);
  }

  /**
   * `this < other`: whether it is a subset, and `other` has more elements.
   * @group Comparing
   */
  __lt__(other: Iterable<T>): boolean {
    refuseSecondSource(arguments);
    return isProperSubset(this._table, elementsOf(other, this._table));
  }

  /**
   * `this >= other`: whether it is a superset.
   * @group Comparing
   */
  __ge__(other: Iterable<T>): boolean {
    refuseSecondSource(arguments);
    return this.issuperset(other);
  }

  /**
   * `this > other`: whether it is a superset, and has more elements than `other`.
   * @group Comparing
   */
  __gt__(other: Iterable<T>): boolean {
    refuseSecondSource(arguments);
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
  values<Result extends CollectionIterator<T> = CollectionIterator<T>>(): Result;
  /** @hidden */
  values<Result extends CollectionIterator<T> = CollectionIterator<T>>(): Result;
  values(): CollectionIterator<T> {
    return this.keys();
  }

  /**
   * Each element as `[element, element]`, as on JavaScript's `Set`.
   * @group Iterating
   */
  entries<Result extends CollectionIterator<[T, T]> = CollectionIterator<[T, T]>>(): Result;
  /** @hidden */
  entries<Result extends CollectionIterator<[T, T]> = CollectionIterator<[T, T]>>(): Result;
  entries(): CollectionIterator<[T, T]> {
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
   * An array of the elements, which {@link fromJSON} loads. JSON cannot represent every type; use `serialize` to keep
   * them all.
   * @group Printing
   */
  toJSON(): T[] {
    return [...this.keys()];
  }

  /**
   * `"Object"`. TypeScript's `Set` requires a tag, and cloners such as lodash's pass over an object with any other.
   * @group Printing
   */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /** @internal */
  [INSPECT](): string {
    return `${classOf(this)?.name}(${this.size}) ${preview(this, "{}", this.keys(), repr)}`;
  }

  /** @internal */
  get [BRAND](): Brand {
    return "HashSet";
  }

  /** @internal */
  static override get name(): string {
    return "HashSet";
  }
}

function initialTable<T>(first: unknown, options: DictOptions | undefined): Elements<T> {
  if (options === undefined && isOptions(first)) return createTable(first, 0);
  const table: Elements<T> = createTable(options, 0);
  return first === undefined ? table : addAll(table, first);
}

function over<T>(table: Elements<T>, set: HashSet<T> = new HashSet<T>()): HashSet<T> {
  set._table.adopt(table);
  return set;
}

type Change = <T>(left: Elements<T>, others: Elements<T>[]) => void;

/** Reads every operand before anything changes. To subtract or intersect needs only the elements that are shared. */
function tablesOf<T>(others: unknown[], table: Elements<T>, change: Change): Elements<T>[] {
  const read = change === subtract || change === intersect ? sharedElementsOf : elementsOf;
  return (isCallbackCall(others) ? [others[0]] : others).map((other) => read(other, table));
}

function combined<T>(set: HashSet<T>, others: unknown[], change: Change): HashSet<T> {
  const theirs = tablesOf(others, set._table, change);
  const result = set._table.copy();
  change(result, theirs);
  return over(result);
}

function changeInPlace<T>(set: HashSet<T>, others: unknown[], change: Change): void {
  const table = set._tableToWrite;
  change(table, tablesOf(others, table, change));
  set._wrote();
}
