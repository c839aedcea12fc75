// Reading and writing a table by a user's key: the hashing and the snapshots that the table itself knows nothing of.
import { snapshot } from "../key/snapshot.js";
import { ANY } from "./layouts.js";
import type { Table } from "./table.js";

/** The position of a key, or -1. */
export function locate(table: Table<unknown, unknown>, key: unknown): number {
  return table.layout.locate(table, key);
}

/** The position of a key that is present. An absent one is stored with `value`, and gives a negative: `~position`. */
export function claim<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): number {
  return table.layout.claim(table, key, value);
}

export function put<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): void {
  const position = claim(table, key, value);
  if (position >= 0) table.setValueAt(position, value);
}

/** The key at a position, for a user to keep. */
export function handOut<Key>(table: Table<Key, unknown>, position: number): Key {
  const key = table.keyAt(position);
  // A key of any other layout is a primitive, or a new object already.
  return table.layout === ANY ? snapshot(key) : key;
}

/** `handOut`, for a caller that goes on to use the table's positions. */
export function handOutChecked<Key>(table: Table<Key, unknown>, position: number): Key {
  const changes = table.changes;
  const key = handOut(table, position);
  table.checkUnchanged(changes);
  return key;
}
