import { checkInstance, checkIterable } from "../core/arguments.js";
import { add } from "../core/exact.js";
import { type Exact, type IntegerOperand, toNonNegative } from "../core/integer-value.js";
import { hasMethod, isObject } from "../core/kinds.js";
import { checkListLength } from "../core/limits.js";
import { reprPairs } from "../core/repr.js";
import type { Comparable, Copyable, Representable } from "../core/traits.js";
import { merge, put, snapshotFor, visit } from "../dict/access.js";
import { KeyedCollection } from "../dict/collection.js";
import { createTable, type DictOptions } from "../dict/options.js";
import { Table } from "../dict/table.js";
import { combine, difference, everyCount, intersection, type Rule, sum, union } from "./algebra.js";
import { CountTuple } from "./count-tuple.js";
import { addCounts, checkCount, type CounterSource, countInto, type Counts, increase, toCount } from "./counts.js";
import { topPositions } from "./top.js";

/**
 * Counts of keys, with the keys, order and hashers of a `Dict`. A count is a safe integer, and may be zero or
 * negative; one beyond 2^53 - 1 in size is an `OverflowError`. The operators take another `Counter`, cost O(size of
 * both), and list the receiver's keys first.
 *
 * ```ts
 * const letters = Counter.from("mississippi");
 * letters.most_common(2).map(([letter, count]) => letter + count); // => ["i4", "s4"]
 * ```
 * @group Collections
 */
export class Counter<V = unknown>
  extends KeyedCollection<V, number>
  implements Comparable<Counter<V>>, Copyable<Counter<V>>, Representable
{
  /**
   * Takes the counts of a `Map`.
   * @group Making
   */
  constructor(source: ReadonlyMap<V, IntegerOperand>);
  /** Takes the counts of a `Counter` or `Dict`, or counts the items of any other iterable but a string. */
  constructor(source: Iterable<V> & object);
  /** Counts its arguments. A lone string is one value, as in Mojo. */
  constructor(...values: V[]);
  constructor(...values: unknown[]) {
    const isSource = values.length === 1 && isObject(values[0]) && hasMethod(values[0], Symbol.iterator);
    super(countInto(createTable(undefined), (isSource ? values[0] : values) as CounterSource<V>));
  }

  /**
   * Always counts its arguments, a lone tuple too.
   * @group Making
   */
  static of<V>(...values: V[]): Counter<V> {
    return new Counter<V>(values);
  }

  /**
   * Takes the counts of a `Map`.
   * @group Making
   */
  static from<V>(source: ReadonlyMap<V, IntegerOperand>, options?: DictOptions): Counter<V>;
  /** Always reads a source, so a string gives its characters. */
  static from<V>(source: Iterable<V>, options?: DictOptions): Counter<V>;
  static from<V>(source: CounterSource<V>, options?: DictOptions): Counter<V> {
    return over(countInto(createTable<V, number>(options), source));
  }

  /**
   * Each key at `count`.
   * @throws `ValueError` if `count` is negative.
   * @group Making
   */
  static fromkeys<V>(keys: Iterable<V>, count: IntegerOperand): Counter<V> {
    checkIterable(keys);
    const each = checkCount(toNonNegative(count, "a count"));
    const counter = new Counter<V>();
    for (const key of keys) counter.set(key, each);
    return counter;
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a `Counter`.
   * @group Making
   */
  static __copyinit__<V>(existing: Counter<V>): Counter<V> {
    return mapCounts(countsOf(existing), (count) => count);
  }

  /**
   * An independent copy.
   * @group Making
   */
  copy(): Counter<V> {
    return Counter.__copyinit__(this);
  }

  /**
   * `this[key]`: the count, or 0 for a missing key, which is not inserted.
   * @group Reading
   */
  __getitem__(key: V): number {
    return this.get(key, 0);
  }

  /**
   * The exact sum of all counts, negative ones included.
   * @group Reading
   */
  total(): number {
    return checkCount(sumOf(this.values()));
  }

  /**
   * The `n` highest counts, or all of them, highest first and with ties in insertion order. O(size · log n).
   * @throws `ValueError` if `n` is negative.
   * @group Reading
   */
  most_common(n: IntegerOperand = this.size): CountTuple<V>[] {
    const table = this._table;
    return topPositions(table, Number(toNonNegative(n, "a number of entries"))).map(
      (position) => new CountTuple(snapshotFor(table, table.keyAt(position)), table.valueAt(position)),
    );
  }

  /**
   * Each key repeated by its count, in insertion order; none for a count under 1.
   * @throws `OverflowError`, before allocating, if the array would be past the limit.
   * @group Reading
   */
  elements(): V[] {
    const table = this._table;
    checkListLength(sumOf(Array.from(this.values(), (count) => Math.max(count, 0))), "elements()");
    const elements: V[] = [];
    visit(table, table, (key, _, count) => {
      for (let i = 0; i < count; i++) elements.push(snapshotFor(table, key));
    });
    return elements;
  }

  /**
   * `this[key] = count`. A zero keeps the key.
   * @group Writing
   */
  __setitem__(key: V, count: IntegerOperand): void {
    put(this._table, key, toCount(count));
  }

  /**
   * The same as {@link __setitem__}, but returns the counter.
   * @group Writing
   */
  set(key: V, count: IntegerOperand): this {
    this.__setitem__(key, count);
    return this;
  }

  /**
   * Adds to a key's count with one look-up, and returns the new count.
   * @group Writing
   */
  add(key: V, count: IntegerOperand = 1): number {
    return increase(this._table, key, toCount(count));
  }

  /**
   * Adds a source's counts, keeping zero and negative results. If anything throws, nothing is added.
   * @group Writing
   */
  update(source: CounterSource<V>): void {
    merge(this._table, countInto(new Table(this._table.hasher), source), addCounts);
  }

  /**
   * Subtracts a source's counts, keeping zero and negative results. If anything throws, nothing is subtracted.
   * @group Writing
   */
  subtract(source: CounterSource<V>): void {
    const staged = countInto<V>(new Table(this._table.hasher), source);
    for (let i = 0; i < staged.size; i++) staged.setValueAt(i, 0 - staged.valueAt(i));
    merge(this._table, staged, addCounts);
  }

  /**
   * Removes and returns the newest entry.
   * @throws `KeyError` if there is none.
   * @group Removing
   */
  popitem(): CountTuple<V> {
    return new CountTuple(...this._popNewest());
  }

  /**
   * `this + other`: the sums, keeping positive results only.
   * @group Arithmetic
   */
  __add__(other: Counter<V>): Counter<V> {
    return combined(this, other, sum);
  }

  /**
   * `this - other`: the differences, keeping positive results only.
   * @group Arithmetic
   */
  __sub__(other: Counter<V>): Counter<V> {
    return combined(this, other, difference);
  }

  /**
   * `this | other`: the larger count of each key, keeping positive results only.
   * @group Arithmetic
   */
  __or__(other: Counter<V>): Counter<V> {
    return combined(this, other, union);
  }

  /**
   * `this & other`: the keys that both hold, each at its smaller count, whatever the sign.
   * @group Arithmetic
   */
  __and__(other: Counter<V>): Counter<V> {
    return combined(this, other, intersection);
  }

  /**
   * `this += other`. Leaves the receiver as {@link __add__}'s result, and returns it.
   * @group In place
   */
  __iadd__(other: Counter<V>): this {
    combineInPlace(this, other, sum);
    return this;
  }

  /**
   * `this -= other`. Leaves the receiver as {@link __sub__}'s result, and returns it.
   * @group In place
   */
  __isub__(other: Counter<V>): this {
    combineInPlace(this, other, difference);
    return this;
  }

  /**
   * `this |= other`. Leaves the receiver as {@link __or__}'s result, and returns it.
   * @group In place
   */
  __ior__(other: Counter<V>): this {
    combineInPlace(this, other, union);
    return this;
  }

  /**
   * `this &= other`. Leaves the receiver as {@link __and__}'s result, and returns it.
   * @group In place
   */
  __iand__(other: Counter<V>): this {
    combineInPlace(this, other, intersection);
    return this;
  }

  /**
   * `+this`: the positive counts.
   * @group Arithmetic
   */
  __pos__(): Counter<V> {
    return mapCounts(this._table, (count) => sum(count, 0));
  }

  /**
   * `-this`: the negative counts, with their signs flipped.
   * @group Arithmetic
   */
  __neg__(): Counter<V> {
    return mapCounts(this._table, (count) => difference(0, count));
  }

  /**
   * Whether `other` is a `Counter` and all counts agree, a missing key counting as zero.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return other instanceof Counter && onBothSides(this, other as Counter<V>, (mine, theirs) => mine === theirs);
  }

  /**
   * Python's multiset inclusion: over the keys of both sides, no count is above the other's.
   * @group Comparing
   */
  __le__(other: Counter<V>): boolean {
    return onBothSides(this, other, (mine, theirs) => mine <= theirs);
  }

  /**
   * {@link __le__} and not equal.
   * @group Comparing
   */
  __lt__(other: Counter<V>): boolean {
    return this.__le__(other) && this.__ne__(other);
  }

  /**
   * `other.__le__(this)`
   * @group Comparing
   */
  __ge__(other: Counter<V>): boolean {
    return onBothSides(this, other, (mine, theirs) => mine >= theirs);
  }

  /**
   * `other.__lt__(this)`
   * @group Comparing
   */
  __gt__(other: Counter<V>): boolean {
    return this.__ge__(other) && this.__ne__(other);
  }

  /**
   * Mojo's comparison: for every key of the receiver, its count is at most the other's.
   * @group Comparing
   */
  le(other: Counter<V>): boolean {
    return everyCount(this._table, countsOf(other), (mine, theirs) => mine <= theirs);
  }

  /**
   * Mojo's comparison: for every key of the receiver, its count is strictly under the other's.
   * @group Comparing
   */
  lt(other: Counter<V>): boolean {
    return everyCount(this._table, countsOf(other), (mine, theirs) => mine < theirs);
  }

  /**
   * `other.le(this)`
   * @group Comparing
   */
  ge(other: Counter<V>): boolean {
    return checkCounter(other).le(this);
  }

  /**
   * `other.lt(this)`
   * @group Comparing
   */
  gt(other: Counter<V>): boolean {
    return checkCounter(other).lt(this);
  }

  /**
   * The counts as in `{'a': 2, 'b': 1}`, most common first.
   * @group Printing
   */
  __str__(): string {
    return reprPairs(this, this.most_common());
  }

  /**
   * The counts as in `Counter({'a': 2, 'b': 1})`.
   * @group Printing
   */
  __repr__(): string {
    return `Counter(${this.__str__()})`;
  }
}

function checkCounter<V>(value: Counter<V>): Counter<V> {
  checkInstance(value, Counter, "a Counter");
  return value;
}

function countsOf<V>(value: Counter<V>): Counts<V> {
  return checkCounter(value)._table;
}

function over<V>(table: Counts<V>): Counter<V> {
  const counter = new Counter<V>();
  counter._table.adopt(table, true);
  return counter;
}

function mapCounts<V>(table: Counts<V>, rule: (count: number) => number | undefined): Counter<V> {
  return over(combine(table, new Table(table.hasher), (count) => rule(count!))[0]);
}

function combined<V>(left: Counter<V>, right: Counter<V>, rule: Rule): Counter<V> {
  return over(combine(left._table, countsOf(right), rule)[0]);
}

function combineInPlace<V>(left: Counter<V>, right: Counter<V>, rule: Rule): void {
  left._table.adopt(...combine(left._table, countsOf(right), rule));
}

function onBothSides<V>(left: Counter<V>, right: Counter<V>, test: (left: number, right: number) => boolean): boolean {
  return everyCount(left._table, countsOf(right), test) && everyCount(right._table, left._table, (a, b) => test(b, a));
}

function sumOf(counts: Iterable<number>): Exact {
  let total: Exact = 0;
  for (const count of counts) total = add(total, count);
  return total;
}
