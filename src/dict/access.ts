// Reading and writing a table by a user's key: the hashing and the snapshots that the table itself knows nothing of.
import { kindOf } from "../key/kind-of.js";
import { snapshot, snapshotAs } from "../key/snapshot.js";
import { tableHash } from "../key/table-hash.js";
import type { Table } from "./table.js";

/** The position of a key, or -1. */
export function locate(table: Table<unknown, unknown>, key: unknown): number {
  const kind = kindOf(key);
  return table.find(key, kind, tableHash(key, kind, table.hasher));
}

/** The position of a key that is present. An absent one is stored with `value`, and gives a negative: `~position`. */
export function claim<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  const kind = kindOf(key);
  const hash = tableHash(key, kind, table.hasher);
  const position = table.find(key, kind, hash);
  if (position >= 0) return position;
  if (typeof key === "object") {
    const changes = table.changes;
    key = snapshotAs(key, kind);
    table.checkUnchanged(changes);
  }
  return ~table.append(key, kind!, hash, value);
}

export function put<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): void {
  const position = claim(table, key, value);
  if (position >= 0) table.setValueAt(position, value);
}

/** The key at a position, for a user to keep. */
export function handOut<Key>(table: Table<Key, unknown>, position: number): Key {
  const key = table.keyAt(position);
  // A flat key is a new object already.
  return typeof key !== "object" || (table.shape && !table.hasObjectAt(position)) ? key : snapshot(key);
}

/** `handOut`, for a caller that goes on to use the table's positions. */
export function handOutChecked<Key>(table: Table<Key, unknown>, position: number): Key {
  const changes = table.changes;
  const key = handOut(table, position);
  table.checkUnchanged(changes);
  return key;
}
