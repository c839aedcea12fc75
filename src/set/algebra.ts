// Set operations on tables. Those that change a table do so wholly or not at all.
import { DROP, everyEntry, merge } from "../dict/bulk.js";
import { append } from "../dict/layouts.js";
import { Table } from "../dict/table.js";

export type Elements<T> = Table<T, unknown>;

/**
 * The positions in the left of the elements that both hold, in order. It walks only the smaller table. By a user's
 * `__eq__`, two elements of the right may equal one of the left, which is listed once.
 */
function sharedPositions<T>(left: Elements<T>, right: Elements<T>): number[] {
  const positions: number[] = [];
  const isLeftSmaller = left.size <= right.size;
  everyEntry(isLeftSmaller ? left : right, isLeftSmaller ? right : left, (position, partner) => {
    if (partner >= 0) positions.push(isLeftSmaller ? position : partner);
    return true;
  });
  if (isLeftSmaller) return positions;
  // A typed array sorts numbers without calling back.
  return Array.from(Int32Array.from(positions).sort()).filter((position, i, all) => position !== all[i - 1]);
}

/** The positions in the left of the elements that every other holds, in order. */
function commonPositions<T>(left: Elements<T>, others: Elements<T>[]): number[] {
  const [first = left, ...rest] = others;
  return rest.reduce(
    (common, other) => partition(common, sharedPositions(left, other))[0],
    sharedPositions(left, first),
  );
}

/** The positions that are among `some`, and those that are not. All the lists are in order. */
function partition(positions: number[], some: number[]): [inside: number[], outside: number[]] {
  const sides: [number[], number[]] = [[], []];
  let next = 0;
  for (const position of positions) {
    while (some[next] < position) next++;
    sides[some[next] === position ? 0 : 1].push(position);
  }
  return sides;
}

const keep = (): undefined => undefined;

export function unite<T>(left: Elements<T>, others: Elements<T>[]): void {
  // Several others are joined first, so that the left changes in one step.
  const right = others.length === 1 ? others[0] : new Table<T, unknown>(left.hasher, 0);
  if (others.length !== 1) for (const other of others) unite(right, [other]);
  merge(left, right, { both: keep, onlyTheirs: keep });
}

export function toggle<T>(left: Elements<T>, [right]: Elements<T>[]): void {
  merge(left, right, { both: () => DROP, onlyTheirs: keep });
}

export function subtract<T>(left: Elements<T>, others: Elements<T>[]): void {
  left.removeAll(others.flatMap((other) => sharedPositions(left, other)));
}

export function intersect<T>(left: Elements<T>, others: Elements<T>[]): void {
  const common = commonPositions(left, others);
  const all = Array.from({ length: left.end - left.first }, (_, i) => left.first + i);
  left.removeAll(partition(all, common)[1]);
}

/** A new table. With one other, it is made in time that depends on the smaller side alone. */
export function intersection<T>(left: Elements<T>, others: Elements<T>[]): Elements<T> {
  const result: Elements<T> = new Table(left.hasher, 0);
  for (const position of commonPositions(left, others)) {
    append(result, left.keyAt(position), left.hashAt(position), undefined);
  }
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
