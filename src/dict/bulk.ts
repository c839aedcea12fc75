// Work on two tables. Their keys are snapshots that nothing changes, so they pass between tables uncopied.
import { tableHash } from "../key/table-hash.js";
import { findEqual } from "./access.js";
import { checkEntryCount } from "./capacity.js";
import { append } from "./layouts.js";
import type { Table } from "./table.js";

/**
 * Whether every entry of `table` passes a test. It is given the entry's position, the position of its key in `other`
 * or -1, and the hash that the key has there. Neither table may gain or lose a key meanwhile.
 */
export function everyEntry<Key>(
  table: Table<Key, unknown>,
  other: Table<Key, unknown>,
  test: (position: number, partner: number, hash: number) => boolean,
): boolean {
  const [changes, otherChanges] = [table.changes, other.changes];
  const checkBoth = (): void => {
    table.checkUnchanged(changes);
    other.checkUnchanged(otherChanges);
  };
  for (let position = table.first; position < table.end; position++) {
    if (!table.isLive(position)) continue;
    const key = table.keyAt(position);
    const hash = table.hasher === other.hasher ? table.hashAt(position) : tableHash(key, other.hasher);
    const partner = findEqual(other, key, hash);
    checkBoth();
    if (!test(position, partner, hash)) return false;
    checkBoth();
  }
  return true;
}

/**
 * Stores every entry of a table that has had none removed, wholly or not at all. A `Dict` needs no more of `merge` than
 * this, so a program that imports it alone ships none of the rules.
 */
export function storeAll<Key, Value>(table: Table<Key, Value>, other: Table<Key, Value>): void {
  const partners: number[] = [];
  const hashes: number[] = [];
  everyEntry(other, table, (position, partner, hash) => {
    partners[position] = partner;
    hashes[position] = hash;
    return true;
  });
  checkEntryCount(partners.reduce((size, partner) => size + Number(partner < 0), table.size));
  // Overwriting comes first, because appending may move the entries.
  partners.forEach((partner, i) => partner >= 0 && table.setValueAt(partner, other.valueAt(i)));
  partners.forEach((partner, i) => partner < 0 && append(table, other.keyAt(i), hashes[i], other.valueAt(i)));
}

/** What a rule gives for a key that is to be left out. */
export const DROP: unique symbol = Symbol("drop");

/** The value that each key has after a merge, by which of the tables hold it. */
export interface MergeRules<Value> {
  both(mine: Value, theirs: Value): Value | typeof DROP;
  onlyTheirs(theirs: Value): Value | typeof DROP;
  /** Without this rule such keys stay as they are, and the merge takes time in proportion to the other table alone. */
  onlyMine?(mine: Value): Value | typeof DROP;
}

/**
 * Changes a table by the entries of another, wholly or not at all: whatever can throw is done before the first write.
 */
export function merge<Key, Value>(table: Table<Key, Value>, other: Table<Key, Value>, rules: MergeRules<Value>): void {
  const removed: number[] = [];
  const overwritten: number[] = [];
  const newValues: Value[] = [];
  const settle = (position: number, value: Value | typeof DROP): void => {
    if (value === DROP) {
      removed.push(position);
    } else if (table.valueWidth === 1) {
      overwritten.push(position);
      newValues.push(value);
    }
  };
  const added: number[] = [];
  const addedHashes: number[] = [];
  const addedValues: Value[] = [];
  const hasPartner = rules.onlyMine && new Uint8Array(table.end);
  everyEntry(other, table, (position, partner, hash) => {
    if (partner >= 0) {
      if (hasPartner) hasPartner[partner] = 1;
      settle(partner, rules.both(table.valueAt(partner), other.valueAt(position)));
      return true;
    }
    const value = rules.onlyTheirs(other.valueAt(position));
    if (value === DROP) return true;
    added.push(position);
    addedHashes.push(hash);
    addedValues.push(value);
    return true;
  });
  for (let position = table.first; hasPartner && position < table.end; position++) {
    if (table.isLive(position) && !hasPartner[position]) settle(position, rules.onlyMine!(table.valueAt(position)));
  }
  checkEntryCount(table.size - removed.length + added.length);
  // Overwriting comes first, because removing and appending may move the entries.
  overwritten.forEach((position, i) => table.setValueAt(position, newValues[i]));
  table.removeAll(removed);
  added.forEach((position, i) => append(table, other.keyAt(position), addedHashes[i], addedValues[i]));
}
