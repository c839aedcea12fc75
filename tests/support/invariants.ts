import { Dict } from "mojo-std";
import { findEqual } from "../../src/dict/access.js";
import { tableHash } from "../../src/key/table-hash.js";
import { same } from "./outcome.js";

/** Checks what the design note in src/dict/table.ts says of slots and positions, which holds for any keys. */
export function checkSlots(table) {
  const { capacity, first, end, size } = table;
  const slots = table.index.slice(0, capacity);
  same(capacity >= 8 && (capacity & (capacity - 1)) === 0, true, "a power-of-two capacity");
  const used = slots.filter((slot) => slot !== Dict.EMPTY);
  same(used.length, table.usedSlots, "used slots");
  same(used.length * 3 <= capacity * 2 && end <= table.room, true, "at most two thirds in use");
  same(capacity === table.minCapacity || size * 16 >= capacity, true, "memory follows the live size");

  const live = Array.from({ length: end }, (_, position) => position).filter((position) => table.isLive(position));
  same(live.length, size, "size");
  same(`${first} ${end}`, size ? `${live[0]} ${live.at(-1) + 1}` : "0 0", "no holes at either end");
  const linked = used.filter((slot) => slot !== Dict.REMOVED).map((slot) => slot & (capacity - 1));
  same(linked.sort().join(), live.join(), "one slot for each entry");
  return live;
}

/** Checks the slots, and that each key is found. */
export function checkTable(table) {
  const live = checkSlots(table);
  for (const position of live) {
    const key = table.keyAt(position);
    same(table.hashAt(position), tableHash(key, table.hasher), "the cached hash");
    same(findEqual(table, key, table.hashAt(position)), position, "each key is found, and is there once");
  }

  if (!table.isNew) same(table.stride, table.shape.width + table.valueWidth, "the cells of an entry");
  return live;
}

/** Checks the table, and that deep equality sees what it holds. */
export function checkInvariants(collection) {
  const table = collection._table;
  const live = checkTable(table);
  const hasValues = table.valueWidth === 1;
  const { entries } = collection._contents;
  same(entries.length, table.size, "what deep equality sees");
  if (hasValues) live.forEach((position, i) => same(entries[i][1], table.valueAt(position), "the values that it sees"));
}
