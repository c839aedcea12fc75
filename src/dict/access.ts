// Reading and writing a table by a user's key: the hashing and the snapshots that the table itself knows nothing of.
import { hashPrimitive, hashWord, isPrimitive, type Primitive } from "../hash/quick.js";
import { kindOf } from "../key/kind-of.js";
import * as tuples from "../key/kinds/tuple.js";
import { snapshot, snapshotAs } from "../key/snapshot.js";
import { tableHash } from "../key/table-hash.js";
import type { Table } from "./table.js";

// V8 folds a module's private constants into its code, but loads an imported one each time.
const { hashPair, PAIR } = tuples;

/** The parts of the key that a flat table was last asked about. */
const parts: unknown[] = [];
let unpackings = 0;

/** The key's hash, if the table is flat and `parts` now holds the key. A getter of the key may use any table. */
function unpack(table: Table<unknown, unknown>, key: unknown): number | undefined {
  const shape = table.shape;
  if (shape === undefined || typeof key !== "object" || key === null) return undefined;
  const turn = (unpackings = (unpackings + 1) | 0);
  const hash = shape.unpack(key, parts);
  return turn === unpackings && shape === table.shape ? hash : undefined;
}

/** Among numbers and strings, only NaN is the same key as one that it is not `===` to. */
function canScan(table: Table<unknown, unknown>, key: unknown): key is number | string {
  return table.isTiny && (typeof key === "string" || (typeof key === "number" && key === key));
}

const isInt32 = (key: unknown): key is number => typeof key === "number" && (key | 0) === key;

const isPair = (key: unknown): key is unknown[] =>
  Array.isArray(key) && key.length === 2 && (key as { __hash__?: unknown }).__hash__ === undefined;

export const hashDirect = (key: Primitive): number => (isInt32(key) ? hashWord(key) : hashPrimitive(key));

// Each path is a function of its own, so that the rare ones do not use up what an engine will inline. Small integers
// come first: sharing a function with the other primitives costs them a quarter more.

/** The position of a key, or -1. */
export function locate(table: Table<unknown, unknown>, key: unknown): number {
  if (isInt32(key) && table.isDirect) return table.findPrimitive(key, hashWord(key));
  return table.shape === PAIR ? locatePair(table, key) : locateOther(table, key);
}

function locatePair(table: Table<unknown, unknown>, key: unknown): number {
  if (isPair(key)) {
    const x = key[0];
    const y = key[1];
    // A getter of the key may have changed the table.
    if (isInt32(x) && isInt32(y) && table.shape === PAIR) return table.findPair(x, y, hashPair(x, y));
  }
  return locateFlat(table, key);
}

function locateOther(table: Table<unknown, unknown>, key: unknown): number {
  if (table.isDirect && isPrimitive(key)) return table.findPrimitive(key, hashPrimitive(key));
  return canScan(table, key) ? table.scan(key) : locateFlat(table, key);
}

function locateFlat(table: Table<unknown, unknown>, key: unknown): number {
  const hash = unpack(table, key);
  return hash === undefined ? locateAny(table, key) : table.findParts(parts, hash);
}

function locateAny(table: Table<unknown, unknown>, key: unknown): number {
  const kind = kindOf(key);
  return table.find(key, tableHash(key, table.hasher, kind), kind);
}

/** The position of a key that is present. An absent one is stored with `value`, and gives a negative: `~position`. */
export function claim<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  if (!isInt32(key) || !table.isDirect)
    return table.shape === PAIR ? claimPair(table, key, value) : claimOther(table, key, value);
  const hash = hashWord(key);
  const position = table.findPrimitive(key, hash);
  return position >= 0 ? position : ~table.append(key, hash, value);
}

function claimPair<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  if (isPair(key)) {
    const x = key[0];
    const y = key[1];
    if (isInt32(x) && isInt32(y) && table.shape === PAIR) {
      const hash = hashPair(x, y);
      const position = table.findPair(x, y, hash);
      return position >= 0 ? position : ~table.appendPair(x, y, hash, value);
    }
  }
  return claimFlat(table, key, value);
}

function claimOther<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  if (table.isDirect && isPrimitive(key)) {
    const hash = hashPrimitive(key);
    const position = table.findPrimitive(key, hash);
    return position >= 0 ? position : ~table.append(key, hash, value);
  }
  if (!canScan(table, key)) return claimFlat(table, key, value);
  const position = table.scan(key);
  return position >= 0 ? position : ~table.push(key, value);
}

function claimFlat<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  const hash = unpack(table, key);
  if (hash === undefined) return claimAny(table, key, value);
  const position = table.findParts(parts, hash);
  return position >= 0 ? position : ~table.appendParts(parts, hash, value);
}

function claimAny<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  const kind = kindOf(key);
  const hash = tableHash(key, table.hasher, kind);
  const position = table.find(key, hash, kind);
  if (position >= 0) return position;
  const changes = table.changes;
  const copy = typeof key === "object" ? snapshotAs<Key>(key, kind) : key;
  table.checkUnchanged(changes);
  return ~table.append(copy, hash, value);
}

export function put<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): void {
  const position = claim(table, key, value);
  if (position >= 0) table.setValueAt(position, value);
}

/** The key at a position, for a user to keep. */
export function handOut<Key>(table: Table<Key, unknown>, position: number): Key {
  const key = table.keyAt(position);
  // A flat key is a new object already.
  return typeof key !== "object" || table.shape !== undefined ? key : snapshot(key);
}

/** `handOut`, for a caller that goes on to use the table's positions. */
export function handOutChecked<Key>(table: Table<Key, unknown>, position: number): Key {
  const changes = table.changes;
  const key = handOut(table, position);
  table.checkUnchanged(changes);
  return key;
}
