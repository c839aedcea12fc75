// Reading the other side of a set operation into a table.
import { checkIterable } from "../core/arguments.js";
import { hasMethod, isObject, tagOf } from "../core/kinds.js";
import { claim, handOutChecked, locate } from "../dict/access.js";
import { Collection } from "../dict/collection.js";
import { Table } from "../dict/table.js";
import { faultIn } from "../key/walk.js";
import type { Elements } from "./algebra.js";

/**
 * An object that the methods of JavaScript's `Set` accept as a set.
 * @group Collections
 */
export interface SetLike<T> {
  /** The number of elements. It may be `Infinity`. */
  readonly size: number;
  /** Whether the value is an element. */
  has(value: T): boolean;
  /** An iterator of the elements. */
  keys(): Iterator<T>;
}

/**
 * The other side of a set operation: any iterable, or a set-like. A `Dict`, a `Counter` or a `Map` gives its keys.
 * @group Collections
 */
export type SetOperand<T> = Iterable<T> | SetLike<T>;

/** Any other iterable is iterated, since its `keys` may be indexes, as those of a list are. */
function isSetLike(value: unknown): value is SetLike<unknown> {
  if (!isObject(value) || !hasMethod(value, "has") || !hasMethod(value, "keys")) return false;
  const isSized = typeof (value as Partial<SetLike<unknown>>).size === "number";
  return isSized && (!(Symbol.iterator in value) || ["Set", "Map"].includes(tagOf(value)));
}

function keysOf(other: SetLike<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => other.keys() };
}

export function addAll<T>(table: Elements<T>, items: unknown): Elements<T> {
  checkIterable(items);
  for (const item of items) claim(table, item as T, undefined);
  return table;
}

/** Every element of the other side. */
export function elementsOf<T>(other: unknown, receiver: Elements<T>): Elements<T> {
  if (other instanceof Collection) return (other as Collection<T>)._table;
  return addAll(new Table(receiver.hasher, 0), isSetLike(other) ? keysOf(other) : other);
}

/**
 * At least those elements of the other side that the receiver has too. A larger set-like is asked about each of the
 * receiver's, and is iterated only if that leaves a doubt. What it holds that cannot be a key is passed over.
 */
export function sharedElementsOf<T>(other: unknown, receiver: Elements<T>): Elements<T> {
  if (!isSetLike(other)) return elementsOf(other, receiver);
  const shared: Elements<T> = new Table(receiver.hasher, 0);
  let isInDoubt = other.size <= receiver.size;
  for (let position = receiver.first; !isInDoubt && position < receiver.end; position++) {
    if (!receiver.isLive(position)) continue;
    const { changes } = receiver;
    const element = handOutChecked(receiver, position);
    if (other.has(element)) claim(shared, element, undefined);
    // A native set that lacks `1` or `[1]` may still hold an equal `1n` or another `[1]`.
    else isInDoubt = hasEqualOthers(element) && other.size !== Infinity;
    receiver.checkUnchanged(changes);
  }
  if (isInDoubt) for (const item of keysOf(other)) if (holds(receiver, item)) claim(shared, item as T, undefined);
  return shared;
}

/** Whether the receiver has every element of a set-like, or `undefined` for any other operand. */
export function holdsAllOf(receiver: Elements<unknown>, other: unknown): boolean | undefined {
  if (!isSetLike(other)) return undefined;
  for (const item of keysOf(other)) if (!holds(receiver, item)) return false;
  return true;
}

function holds(table: Elements<unknown>, item: unknown): boolean {
  return !faultIn(item) && locate(table, item) >= 0;
}

function hasEqualOthers(key: unknown): boolean {
  return isObject(key) || typeof key === "bigint" || typeof key === "number";
}
