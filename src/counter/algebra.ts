// Counters as multisets: operations on the tables of two of them.
import { everyEntry, visit } from "../dict/access.js";
import { Table } from "../dict/table.js";
import { addCounts, type Counts } from "./counts.js";

/** A key's count in the result, from its counts on each side. `undefined` is a key that is absent, or dropped. */
export type Rule = (left: number | undefined, right: number | undefined) => number | undefined;

export const sum: Rule = (left = 0, right = 0) => (left + right > 0 ? addCounts(left, right) : undefined);
export const difference: Rule = (left, right = 0) => sum(left, -right);
export const union: Rule = (left = 0, right = 0) => sum(Math.max(left, right), 0);
export const intersection: Rule = (left, right) =>
  left === undefined || right === undefined ? undefined : Math.min(left, right);

/** A new table with the left's keys first, and whether it has any that the left lacks. */
export function combine<V>(left: Counts<V>, right: Counts<V>, rule: Rule): [result: Counts<V>, hasNewKeys: boolean] {
  const result = new Table<V, number>(left.hasher);
  const keep = (key: V, hash: number, count: number | undefined): void => {
    if (count !== undefined) result.append(key, hash, count);
  };
  // Where each of the left's entries has a partner, its count. One pass over the right finds them all.
  const partners = new Array<number | undefined>(left.end);
  const newcomers = new Table<V, number>(left.hasher);
  const changes = left.changes;
  visit(right, left, (key, hash, count) => {
    const position = left.find(key, hash);
    if (position >= 0) partners[position] = count;
    else newcomers.append(key, hash, count);
  });
  left.checkUnchanged(changes);
  visit(left, left, (key, hash, count, position) => keep(key, hash, rule(count, partners[position])));
  const keptCount = result.size;
  visit(newcomers, left, (key, hash, count) => keep(key, hash, rule(undefined, count)));
  return [result, result.size > keptCount];
}

/** Whether a test holds for every key of the left, with a count of 0 where the right lacks it. */
export function everyCount<V>(
  left: Counts<V>,
  right: Counts<V>,
  test: (left: number, right: number) => boolean,
): boolean {
  return everyEntry(left, right, (count, position) => test(count, position < 0 ? 0 : right.valueAt(position)));
}
