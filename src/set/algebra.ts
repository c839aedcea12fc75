// Set operations on tables. Those that change a table do so wholly or not at all.
import { DROP, everyEntry, merge } from "../dict/bulk.js";
import { Table } from "../dict/table.js";

export type Elements<T> = Table<T, unknown>;

/** Changes the left by the elements of the right. */
export type Change = <T>(left: Elements<T>, right: Elements<T>) => void;

/** The positions in the left of the elements that both hold, in order. It walks only the smaller table. */
function sharedPositions<T>(left: Elements<T>, right: Elements<T>): number[] {
  const positions: number[] = [];
  const isLeftSmaller = left.size <= right.size;
  everyEntry(isLeftSmaller ? left : right, isLeftSmaller ? right : left, (position, partner) => {
    if (partner >= 0) positions.push(isLeftSmaller ? position : partner);
    return true;
  });
  // A typed array sorts numbers without calling back.
  return isLeftSmaller ? positions : Array.from(Int32Array.from(positions).sort());
}

const keep = (): undefined => undefined;

export const unite: Change = (left, right) => merge(left, right, { both: keep, onlyTheirs: keep });

export const toggle: Change = (left, right) => merge(left, right, { both: () => DROP, onlyTheirs: keep });

export const subtract: Change = (left, right) => left.removeAll(sharedPositions(left, right));

export const intersect: Change = (left, right) => {
  const shared = sharedPositions(left, right);
  const others: number[] = [];
  for (let position = left.first, next = 0; position < left.end; position++) {
    if (position === shared[next]) next++;
    else if (left.isLive(position)) others.push(position);
  }
  left.removeAll(others);
};

/** A new table, made in time that depends on the smaller side alone. */
export function intersection<T>(left: Elements<T>, right: Elements<T>): Elements<T> {
  const result: Elements<T> = new Table(left.hasher, 0);
  for (const position of sharedPositions(left, right))
    result.append(left.keyAt(position), left.hashAt(position), undefined);
  return result;
}

export function isSubset<T>(left: Elements<T>, right: Elements<T>): boolean {
  return left.size <= right.size && everyEntry(left, right, (_, partner) => partner >= 0);
}

export function isProperSubset<T>(left: Elements<T>, right: Elements<T>): boolean {
  return left.size < right.size && isSubset(left, right);
}

export function areDisjoint<T>(left: Elements<T>, right: Elements<T>): boolean {
  return left.size > right.size ? areDisjoint(right, left) : everyEntry(left, right, (_, partner) => partner < 0);
}
