// Reading and writing a table by key: the hashing and the snapshots that the table itself knows nothing of.
import { snapshot } from "../hash/snapshot.js";
import { tableHash } from "../hash/table-hash.js";
import { checkEntryCount, type Table } from "./table.js";

/** The position of a key, or -1. */
export function locate(table: Table<unknown, unknown>, key: unknown): number {
  return table.find(key, tableHash(key, table.hasher));
}

/** A snapshot that is sure to have left the table's positions as they were. */
export function snapshotFor<Key>(table: Table<Key, unknown>, key: Key): Key {
  const changes = table.changes;
  const copy = snapshot(key);
  table.checkUnchanged(changes);
  return copy;
}

/** Adds a user's key that `find` has just missed. */
export function insert<Key, Value>(table: Table<Key, Value>, key: Key, hash: number, value: Value): void {
  table.append(typeof key === "object" ? snapshotFor(table, key) : key, hash, value);
}

export function put<Key, Value>(table: Table<Key, Value>, key: Key, value: Value): void {
  const hash = tableHash(key, table.hasher);
  const position = table.find(key, hash);
  if (position >= 0) table.setValueAt(position, value);
  else insert(table, key, hash, value);
}

/**
 * Visits every entry, with the hash that its key has in `target`. The keys are the table's own snapshots, which
 * nothing changes, so tables may share them but users must not see them.
 */
export function visit<Key, Value>(
  table: Table<Key, Value>,
  target: Table<Key, unknown>,
  action: (key: Key, hash: number, value: Value, position: number) => void,
): void {
  const changes = table.changes;
  for (let position = table.first; position < table.end; position++) {
    if (!table.isLive(position)) continue;
    const key = table.keyAt(position);
    const value = table.valueAt(position);
    action(
      key,
      table.hasher === target.hasher ? table.hashes[position] : tableHash(key, target.hasher),
      value,
      position,
    );
    table.checkUnchanged(changes);
  }
}

/** Whether every entry of `table` passes a test against its position in `other`, which is -1 if it has none. */
export function everyEntry<Key, Value>(
  table: Table<Key, Value>,
  other: Table<Key, unknown>,
  test: (value: Value, otherPosition: number) => boolean,
): boolean {
  let passes = true;
  visit(table, other, (key, hash, value) => {
    passes &&= test(value, other.find(key, hash));
  });
  return passes;
}

/**
 * Stores all of `staged`, a table without holes and with the same hasher, or nothing: whatever can throw is done
 * before the first write. `combine` gives the value for a key that both hold.
 */
export function merge<Key, Value>(
  table: Table<Key, Value>,
  staged: Table<Key, Value>,
  combine: (present: Value, incoming: Value) => Value,
): void {
  const positions = staged.hashes.slice(0, staged.size).map((hash, i) => table.find(staged.keyAt(i), hash));
  let size = table.size;
  positions.forEach((position, i) => {
    if (position < 0) size++;
    else staged.setValueAt(i, combine(table.valueAt(position), staged.valueAt(i)));
  });
  checkEntryCount(size);
  // Overwriting comes first, because appending may move the entries.
  positions.forEach((position, i) => {
    if (position >= 0) table.setValueAt(position, staged.valueAt(i));
  });
  positions.forEach((position, i) => {
    if (position < 0) table.append(staged.keyAt(i), staged.hashes[i], staged.valueAt(i));
  });
}
