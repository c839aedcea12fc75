import { copyOf, emptyLike, instantiate } from "../compat/collection-subclasses.js";
import { checkIterable, refuseExtra } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { add } from "../core/exact.js";
import { type Exact, type IntegerOperand, toNonNegative } from "../core/integer-value.js";
import { hasMethod, isObject } from "../core/kinds.js";
import { checkListLength } from "../core/limits.js";
import { reprPairs } from "../core/repr.js";
import { Shortlist } from "../core/shortlist.js";
import type { Comparable, Copyable, Representable } from "../core/traits.js";
import { handOutChecked, put } from "../dict/access.js";
import { KeyedCollection } from "../dict/keyed-collection.js";
import { createTable, type DictOptions, refuseOptions, refuseOrder } from "../dict/options.js";
import { readJSON, refuseSecondSource, toPair } from "../dict/source.js";
import { Table } from "../dict/table.js";
import {
  accumulate,
  combine,
  difference,
  distance,
  everyCount,
  everyCountOfBoth,
  intersection,
  type Rule,
  sum,
  union,
} from "./algebra.js";
import { CountTuple } from "./count-tuple.js";
import { checkCount, type CounterSource, countInto, type Counts, increase, toCount } from "./counts.js";

/**
 * Counts how often each key occurs. Keys compare by value and keep insertion order, as in a `Dict`. A count is an
 * integer, and may be zero or negative; an absolute value above 2^53 - 1 throws `OverflowError`. The operators take
 * another `Counter`, run in time proportional to both sizes, and list this counter's keys first.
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
   * Creates a counter from a `Map` of counts.
   * @group Creating
   */
  constructor(source: ReadonlyMap<V, IntegerOperand>);
  /** Copies the counts of a `Counter` or `Dict`, or counts the items of any other iterable except a string. */
  constructor(source: Iterable<V> & object);
  /**
   * Counts the object once, as a record.
   * @deprecated For `{ a: 3 }` as counts, call {@link Counter.from}. To count it as one key, call {@link Counter.of}.
   */
  constructor(record: V & Readonly<Record<string, IntegerOperand>>);
  /** Counts its arguments. A single string counts as one value, as in Mojo. */
  constructor(...values: V[]);
  constructor(...values: unknown[]) {
    const isSource = values.length === 1 && isObject(values[0]) && hasMethod(values[0], Symbol.iterator);
    super(countInto(createTable(undefined), isSource ? values[0] : values));
  }

  /**
   * Counts its arguments. A single array counts as one key.
   * @group Creating
   */
  static of<V>(...values: V[]): Counter<V> {
    return fill(instantiate<Counter<V>>(this, Counter), values);
  }

  /**
   * Creates a counter from a `Map` of counts.
   * @group Creating
   */
  static from<V>(source: ReadonlyMap<V, IntegerOperand>, options?: DictOptions): Counter<V>;
  /** Counts the items of an iterable, such as the characters of a string. A `Counter` or `Dict` supplies counts. */
  static from<V>(source: Iterable<V>, options?: DictOptions): Counter<V>;
  /** Creates a counter from an object of counts, as in `Counter.from({ a: 3 })`. */
  static from(counts: Readonly<Record<string, IntegerOperand>>, options?: DictOptions): Counter<string>;
  static from(source: unknown, options?: DictOptions): Counter {
    refuseExtra(arguments, 2, "to count another source, call update()");
    const counter = instantiate<Counter>(this, Counter);
    if (options !== undefined) {
      const table: Counts<unknown> = createTable(options);
      // A subclass's constructor may have counted something.
      accumulate(table, counter._table, 1);
      over(table, counter);
    }
    return fill(counter, source);
  }

  /**
   * Loads the array that `toJSON()` returned. The constructor would count each pair as a key.
   * @throws `ValueError` if two pairs have the same key, which happens when JSON turns both `Infinity` and `null` into
   * `null`.
   * @group Creating
   */
  static fromJSON<V = unknown>(pairs: readonly (readonly [V, IntegerOperand])[]): Counter<V> {
    refuseOptions(arguments, 1);
    const counter = instantiate<Counter<V>>(this, Counter);
    readJSON(counter._table, pairs, (item) => {
      const pair = toPair<V, unknown>(item);
      return [pair[0], toCount(pair[1])];
    });
    return counter;
  }

  /**
   * Creates a counter in which each key has `count`.
   * @throws `ValueError` if `count` is negative.
   * @group Creating
   */
  static fromkeys<V>(keys: Iterable<V>, count: IntegerOperand): Counter<V> {
    refuseOptions(arguments, 2);
    checkIterable(keys);
    const each = checkCount(toNonNegative(count, "a count"));
    const counter = instantiate<Counter<V>>(this, Counter);
    for (const key of keys) counter.set(key, each);
    return counter;
  }

  /**
   * Returns an independent copy of `existing`. This is Mojo's copy constructor: because the class has it, a collection
   * that holds a `Counter` copies it too. Override it to control how a subclass is copied.
   * @group Creating
   */
  static __copyinit__<V>(existing: Counter<V>): Counter<V> {
    const table = countsOf(existing).copy();
    return over(table, emptyLike<Counter<V>>(existing, Counter));
  }

  /**
   * An independent copy, including zero and negative counts.
   * A subclass keeps its class and fields, unless it has `#private` members or fields bound to the original.
   * @group Creating
   */
  copy(): Counter<V> {
    return copyOf<Counter<V>>(this, Counter);
  }

  /**
   * `this[key]`: the count, or 0 for a missing key, which is not inserted.
   * @group Reading
   */
  __getitem__(key: V): number {
    return this.get(key, 0);
  }

  /**
   * The exact sum of all counts, negative ones included. It walks the entries, in O(size) time.
   * @group Reading
   */
  total(): number {
    return checkCount(sumOf(this.values()));
  }

  /**
   * The `n` entries with the highest counts, highest first. Ties keep insertion order. Without `n`, or with `Infinity`,
   * it returns every entry. It takes O(size · log n) time.
   * @throws `ValueError` if `n` is negative.
   * @group Reading
   */
  most_common(n: IntegerOperand = this.size): CountTuple<V>[] {
    refuseExtra(arguments, 1, "for another order, call sorted(counter.entries(), options)");
    const table = this._table;
    const count = n === Infinity ? n : Number(toNonNegative(n, "a number of entries"));
    if (count === 0) return [];
    const shortlist = new Shortlist<number, number>(count, highestFirst);
    for (let position = table.first; position < table.end; position++) {
      if (table.isLive(position)) shortlist.offer(position, table.valueAt(position));
    }
    return shortlist
      .items()
      .map((position) => new CountTuple(handOutChecked(table, position), table.valueAt(position)));
  }

  /**
   * An array with each key repeated by its count, in insertion order. Keys with a count below 1 are left out.
   * @throws `OverflowError`, before allocating, if the array would have more than 2^26 items.
   * @group Reading
   */
  elements(): V[] {
    const table = this._table;
    checkListLength(sumOf(Array.from(this.values(), (count) => Math.max(count, 0))), "elements()");
    const elements: V[] = [];
    for (let position = table.first; position < table.end; position++) {
      const count = table.isLive(position) ? table.valueAt(position) : 0;
      for (let i = 0; i < count; i++) elements.push(handOutChecked(table, position));
    }
    return elements;
  }

  /**
   * `this[key] = count`. A count of 0 does not remove the key.
   * @group Writing
   */
  __setitem__(key: V, count: IntegerOperand): void {
    put(this._tableToWrite, key, toCount(count));
    this._wrote();
  }

  /**
   * Stores a count and returns the counter. A count of 0 does not remove the key. Mojo's name is {@link __setitem__}.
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
    const sum = increase(this._tableToWrite, key, toCount(count));
    this._wrote();
    return sum;
  }

  /**
   * Adds a source's counts, keeping zero and negative results. If anything throws, nothing is added.
   * @group Writing
   */
  update(source: CounterSource<V>): void;
  /** Adds the counts of a plain object, whose keys are strings. */
  update<Name extends string>(
    counts: CounterSource<V> | (Readonly<Record<Name, IntegerOperand>> & ([Name] extends [V] ? unknown : never)),
  ): void;
  update(source: unknown): void {
    refuseSecondSource(arguments);
    addSource(this, source, 1);
  }

  /**
   * Subtracts a source's counts, keeping zero and negative results. If anything throws, nothing is subtracted.
   * @group Writing
   */
  subtract(source: CounterSource<V>): void;
  /** Subtracts the counts of a plain object, whose keys are strings. */
  subtract<Name extends string>(
    counts: CounterSource<V> | (Readonly<Record<Name, IntegerOperand>> & ([Name] extends [V] ? unknown : never)),
  ): void;
  subtract(source: unknown): void {
    refuseSecondSource(arguments);
    addSource(this, source, -1);
  }

  /**
   * Removes and returns the newest entry.
   * @throws `KeyError` if there is none.
   * @group Removing
   */
  popitem(): CountTuple<V> {
    refuseOrder(arguments);
    return new CountTuple(...this._popNewest("popitem()"));
  }

  /**
   * `this + other`: the sums, keeping positive results only.
   * @group Arithmetic
   */
  __add__(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return combined(this, other, sum);
  }

  /**
   * `this - other`: the differences, keeping positive results only.
   * @group Arithmetic
   */
  __sub__(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return combined(this, other, difference);
  }

  /**
   * `this | other`: the larger count of each key, keeping positive results only.
   * @group Arithmetic
   */
  __or__(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return combined(this, other, union);
  }

  /**
   * `this & other`: the keys that both have, each with its smaller count, even if that is zero or negative.
   * @group Arithmetic
   */
  __and__(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return combined(this, other, intersection);
  }

  /**
   * `this ^ other`, as in Python: the absolute differences, keeping those that are not zero.
   * @group Arithmetic
   */
  __xor__(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return combined(this, other, distance);
  }

  /**
   * A new counter of the sums, keeping only positive results. Mojo's name is {@link __add__}.
   * @group Arithmetic
   */
  plus(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return this.__add__(other);
  }

  /**
   * A new counter of the differences, keeping only positive results. Mojo's name is {@link __sub__}.
   * @group Arithmetic
   */
  minus(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return this.__sub__(other);
  }

  /**
   * A new counter of each key's larger count, keeping only positive results. Mojo's name is {@link __or__}.
   * @group Arithmetic
   */
  union(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return this.__or__(other);
  }

  /**
   * A new counter of the keys that both have, each with its smaller count. Mojo's name is {@link __and__}.
   * @group Arithmetic
   */
  intersection(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return this.__and__(other);
  }

  /**
   * A new counter of the absolute differences, keeping those that are not zero. Python's name is {@link __xor__}.
   * @group Arithmetic
   */
  symmetric_difference(other: Counter<V>): Counter<V> {
    refuseSecondSource(arguments);
    return this.__xor__(other);
  }

  /**
   * `this += other`. Changes this counter to {@link __add__}'s result, and returns it.
   * @group In place
   */
  __iadd__(other: Counter<V>): this {
    refuseSecondSource(arguments);
    combineInPlace(this, other, sum);
    return this;
  }

  /**
   * `this -= other`. Changes this counter to {@link __sub__}'s result, and returns it.
   * @group In place
   */
  __isub__(other: Counter<V>): this {
    refuseSecondSource(arguments);
    combineInPlace(this, other, difference);
    return this;
  }

  /**
   * `this |= other`. Changes this counter to {@link __or__}'s result, and returns it.
   * @group In place
   */
  __ior__(other: Counter<V>): this {
    refuseSecondSource(arguments);
    combineInPlace(this, other, union);
    return this;
  }

  /**
   * `this &= other`. Changes this counter to {@link __and__}'s result, and returns it.
   * @group In place
   */
  __iand__(other: Counter<V>): this {
    refuseSecondSource(arguments);
    combineInPlace(this, other, intersection);
    return this;
  }

  /**
   * `this ^= other`. Changes this counter to {@link __xor__}'s result, and returns it.
   * @group In place
   */
  __ixor__(other: Counter<V>): this {
    refuseSecondSource(arguments);
    combineInPlace(this, other, distance);
    return this;
  }

  /**
   * `+this`: the positive counts.
   * @group Arithmetic
   */
  __pos__(): Counter<V> {
    return over(combine(new Table(this._table.hasher), this._table, sum));
  }

  /**
   * `-this`: the negative counts, with their signs flipped.
   * @group Arithmetic
   */
  __neg__(): Counter<V> {
    return over(combine(new Table(this._table.hasher), this._table, difference));
  }

  /**
   * Whether `other` is a `Counter` and all counts are equal. A missing key counts as zero.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    return brandOf(other) === "Counter" && onBothSides(this, other as Counter<V>, (mine, theirs) => mine === theirs);
  }

  /**
   * `this <= other`, as in Python: no key of either counter has a higher count here than in `other`.
   * @group Comparing
   */
  __le__(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return onBothSides(this, other, (mine, theirs) => mine <= theirs);
  }

  /**
   * `this < other`, as in Python: {@link __le__} is true, and the counters are not equal.
   * @group Comparing
   */
  __lt__(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return this.__le__(other) && this.__ne__(other);
  }

  /**
   * `other.__le__(this)`
   * @group Comparing
   */
  __ge__(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return onBothSides(this, other, (mine, theirs) => mine >= theirs);
  }

  /**
   * `other.__lt__(this)`
   * @group Comparing
   */
  __gt__(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return this.__ge__(other) && this.__ne__(other);
  }

  /**
   * Mojo's comparison: each key of this counter has a count that is at most its count in `other`.
   * @group Comparing
   */
  le(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return everyCount(this._table, countsOf(other), (mine, theirs) => mine <= theirs);
  }

  /**
   * Mojo's comparison: each key of this counter has a count that is below its count in `other`.
   * @group Comparing
   */
  lt(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return everyCount(this._table, countsOf(other), (mine, theirs) => mine < theirs);
  }

  /**
   * `other.le(this)`
   * @group Comparing
   */
  ge(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return everyCount(countsOf(other), this._table, (theirs, mine) => theirs <= mine);
  }

  /**
   * `other.lt(this)`
   * @group Comparing
   */
  gt(other: Counter<V>): boolean {
    refuseSecondSource(arguments);
    return everyCount(countsOf(other), this._table, (theirs, mine) => theirs < mine);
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

  /** @internal */
  get [BRAND](): Brand {
    return "Counter";
  }

  /** @internal */
  static override get name(): string {
    return "Counter";
  }
}

const highestFirst = (a: number, b: number): number => b - a;

/** A counter's own table, or one with its counts if it is from another copy of the package. */
function countsOf<V>(counter: Counter<V>): Counts<V> {
  if (brandOf(counter) !== "Counter") throw new TypeError(expected("a Counter", counter));
  return counter instanceof Counter ? counter._table : countInto(createTable(undefined), counter);
}

function fill<V>(counter: Counter<V>, source: unknown): Counter<V> {
  countInto(counter._table, source);
  return counter;
}

function over<V>(table: Counts<V>, counter: Counter<V> = new Counter<V>()): Counter<V> {
  counter._table.adopt(table);
  return counter;
}

function addSource<V>(counter: Counter<V>, source: unknown, sign: 1 | -1): void {
  const table = counter._tableToWrite;
  accumulate(table, source instanceof Counter ? source._table : countInto(new Table(table.hasher), source), sign);
  counter._wrote();
}

function combined<V>(left: Counter<V>, right: Counter<V>, rule: Rule): Counter<V> {
  return over(combine(left._table.copy(), countsOf(right), rule));
}

function combineInPlace<V>(left: Counter<V>, right: Counter<V>, rule: Rule): void {
  combine(left._tableToWrite, countsOf(right), rule);
  left._wrote();
}

function onBothSides<V>(left: Counter<V>, right: Counter<V>, test: (left: number, right: number) => boolean): boolean {
  return everyCountOfBoth(left._table, countsOf(right), test);
}

function sumOf(counts: Iterable<number>): Exact {
  let total: Exact = 0;
  for (const count of counts) total = add(total, count);
  return total;
}
