// Counts, and putting them into a table.
import { checkIterable, isOptions } from "../core/arguments.js";
import { describe } from "../core/describe.js";
import { OverflowError } from "../core/errors.js";
import { add } from "../core/exact.js";
import { type Exact, type IntegerOperand, toExact } from "../core/integer-value.js";
import { tagOf } from "../core/kinds.js";
import { claim } from "../dict/access.js";
import { isKeyed } from "../dict/source.js";
import type { Table } from "../dict/table.js";
import { countByHistogram } from "./histogram.js";

export type Counts<V> = Table<V, number>;

/**
 * The input of a counter. A `Counter`, `Dict` or `Map` supplies counts. The items of any other iterable are counted.
 * @group Collections
 */
export type CounterSource<V> = ReadonlyMap<V, IntegerOperand> | Iterable<V>;

export function checkCount(count: Exact): number {
  if (typeof count === "number") return count;
  throw new OverflowError(`a count or total of ${describe(count)} is beyond 2^53 - 1 in absolute value`);
}

export function toCount(operand: unknown): number {
  return checkCount(toExact(operand));
}

export function addCounts(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) <= Number.MAX_SAFE_INTEGER ? sum : checkCount(add(a, b));
}

/** Adds to a key's count, and returns the sum. */
export function increase<V>(table: Counts<V>, key: V, count: number): number {
  const position = claim(table, key, count);
  if (position < 0) return count;
  const sum = addCounts(table.valueAt(position), count);
  table.setValueAt(position, sum);
  return sum;
}

export function countInto<V>(table: Counts<V>, source: unknown): Counts<V> {
  if (isKeyed(source) || tagOf(source) === "Map") {
    for (const [key, count] of (source as Map<V, unknown>).entries()) increase(table, key, toCount(count));
  } else if (Array.isArray(source)) {
    // The other loop sees every kind of iterator, so the engine cannot inline its steps.
    for (let i = 0; i < source.length; i++) increase(table, source[i] as V, 1);
  } else if (isOptions(source)) {
    for (const [name, count] of Object.entries(source)) increase(table, name as V, toCount(count));
  } else if (!countByHistogram(source, (key, count) => increase(table, key as V, count))) {
    checkIterable(source, "a Counter, Dict, Map or plain object of counts, or an iterable of things to count");
    for (const item of source as Iterable<V>) increase(table, item, 1);
  }
  return table;
}
