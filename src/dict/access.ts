// Reading and writing a table by a user's key: the hashing and the snapshots that the table itself knows nothing of.
//
// `seekAny` is right for every key in every table. The other two settle the usual case, in which the key has the table's
// shape and is the first entry with its hash. They leave it the rest, such as a record with its fields in another order.
import { hashPrimitive } from "../hash/quick.js";
import { keysEqual } from "../key/equality.js";
import { snapshot } from "../key/snapshot.js";
import { hashPartAt, tableHash } from "../key/table-hash.js";
import { abandon, nesting } from "../key/walk.js";
import { append } from "./layouts.js";
import { newRun, pack, unpack } from "./runs.js";
import { ANY, SINGLE } from "./shape.js";
import type { AnyTable, Table } from "./table.js";

/** The position of a key, or -1. */
export function locate(table: AnyTable, key: unknown): number {
  return seek(table, key, false, undefined);
}

/** The position of a key that is present. An absent one is stored with `value`, and gives a negative: `~position`. */
export function claim<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  return seek(table, key, true, value);
}

function seek(table: AnyTable, key: unknown, stores: boolean, value: unknown): number {
  if (table.shape !== SINGLE && table.shape !== ANY) return seekRun(table, key, stores, value);
  const hash = table.shape === SINGLE ? hashPrimitive(key) : undefined;
  if (hash !== undefined) {
    const position = table.find(hash);
    if (position < 0) return stores ? ~append(table, key, hash, value) : -1;
    if (table.cells[table.startOf(position)] === key) return position;
  }
  return seekAny(table, key, stores, value);
}

function seekRun(table: AnyTable, key: unknown, stores: boolean, value: unknown): number {
  const { shape } = table;
  const { depth } = nesting;
  const run = newRun(shape);
  let hash: number | undefined;
  try {
    hash = unpack(shape, key, run, 0, hashPartAt);
  } catch (error) {
    throw abandon(key, depth, error);
  }
  // A getter or a `__hash__` may have changed the table.
  if (hash === undefined || table.shape !== shape) return seekAny(table, key, stores, value);
  const position = table.find(hash);
  if (position >= 0) return holds(table, position, hash, run) ? position : seekAny(table, key, stores, value);
  if (!stores) return -1;
  if (shape.hasWhole) for (let i = 0; i < run.length; i++) run[i] = snapshotChecked(table, run[i]);
  if (table.isFull) return ~append(table, pack(shape, run, 0), hash, value);
  const start = table.startOf(table.end);
  for (let i = 0; i < run.length; i++) table.cells[start + i] = run[i];
  return ~table.push(hash, value);
}

function holds(table: AnyTable, position: number, hash: number, run: readonly unknown[]): boolean {
  const start = table.startOf(position);
  for (let i = 0; i < run.length; i++) {
    const cell = table.cells[start + i];
    if (cell !== run[i] && !matches(table, position, hash, cell, run[i])) return false;
  }
  return true;
}

function seekAny(table: AnyTable, key: unknown, stores: boolean, value: unknown): number {
  const hash = tableHash(key, table.hasher);
  const position = findEqual(table, key, hash);
  return position < 0 && stores ? ~append(table, snapshotChecked(table, key), hash, value) : position;
}

function snapshotChecked<Key>(table: AnyTable, key: Key): Key {
  const { changes } = table;
  const copy = snapshot(key);
  table.checkUnchanged(changes);
  return copy;
}

/** The position of the key that equals this one, or -1, in a table of any shape. */
export function findEqual(table: AnyTable, key: unknown, hash: number): number {
  for (let slot = table.probe(hash, hash); slot >= 0; slot = table.probe(hash, slot + 1)) {
    const position = table.positionIn(slot);
    if (matches(table, position, hash, table.keyAt(position), key)) return position;
  }
  return -1;
}

/** Whether an entry has that hash, and its key, or a part of it, equals the one that is sought. */
function matches(table: AnyTable, position: number, hash: number, stored: unknown, sought: unknown): boolean {
  const { changes } = table;
  const isEqual = table.hashAt(position) === hash && keysEqual(stored, sought);
  table.checkUnchanged(changes);
  return isEqual;
}

export function put<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): void {
  const position = claim(table, key, value);
  if (position >= 0) table.setValueAt(position, value);
}

/** The key at a position, for a user to keep. */
export function handOut<Key>(table: Table<Key, unknown>, position: number): Key {
  const key = table.keyAt(position);
  return table.shape.hasWhole ? snapshot(key) : key;
}

/** `handOut`, for a caller that goes on to use the table's positions. */
export function handOutChecked<Key>(table: Table<Key, unknown>, position: number): Key {
  const key = table.keyAt(position);
  return table.shape.hasWhole ? snapshotChecked(table, key) : key;
}
