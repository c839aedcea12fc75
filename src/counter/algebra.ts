// Counters as multisets: operations on the tables of two of them.
import { DROP, everyEntry, merge } from "../dict/bulk.js";
import { addCounts, type Counts } from "./counts.js";

/** A key's count in the result, from its counts on each side. `undefined` is a key that is absent, or dropped. */
export type Rule = (left: number | undefined, right: number | undefined) => number | undefined;

export const sum: Rule = (left = 0, right = 0) => (left + right > 0 ? addCounts(left, right) : undefined);
export const difference: Rule = (left, right = 0) => sum(left, -right);
export const union: Rule = (left = 0, right = 0) => sum(Math.max(left, right), 0);
export const distance: Rule = (left = 0, right = 0) => difference(Math.max(left, right), Math.min(left, right));
export const intersection: Rule = (left, right) =>
  left === undefined || right === undefined ? undefined : Math.min(left, right);

/** Changes the left by a rule for every key of either side. Its keys stay first. */
export function combine<V>(left: Counts<V>, right: Counts<V>, rule: Rule): Counts<V> {
  merge(left, right, {
    both: (mine, theirs) => rule(mine, theirs) ?? DROP,
    onlyMine: (mine) => rule(mine, undefined) ?? DROP,
    onlyTheirs: (theirs) => rule(undefined, theirs) ?? DROP,
  });
  return left;
}

/** Adds the right's counts to the left, or with a sign of -1 subtracts them, keeping every key. */
export function accumulate<V>(left: Counts<V>, right: Counts<V>, sign: 1 | -1): void {
  const both = (mine: number, theirs: number): number => addCounts(mine, sign * theirs);
  merge(left, right, { both, onlyTheirs: (theirs) => both(0, theirs) });
}

/** Whether a test holds for every key of the left, with a count of 0 where the right lacks it. */
export function everyCount<V>(
  left: Counts<V>,
  right: Counts<V>,
  test: (left: number, right: number) => boolean,
): boolean {
  return everyEntry(left, right, (position, partner) =>
    test(left.valueAt(position), partner < 0 ? 0 : right.valueAt(partner)),
  );
}

/** Whether a test holds for every key of either side. Each is looked up once, since its `__eq__` may be costly. */
export function everyCountOfBoth<V>(
  left: Counts<V>,
  right: Counts<V>,
  test: (left: number, right: number) => boolean,
): boolean {
  const hasPartner = new Uint8Array(right.end);
  const holdsForLeft = everyEntry(left, right, (position, partner) => {
    if (partner >= 0) hasPartner[partner] = 1;
    return test(left.valueAt(position), partner < 0 ? 0 : right.valueAt(partner));
  });
  return holdsForLeft && hasPartner.every((seen, at) => seen || !right.isLive(at) || test(0, right.valueAt(at)));
}
