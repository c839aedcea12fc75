import { Dict } from "mojo-std";
import { tableHash } from "../../src/key/table-hash.js";
import { same } from "./outcome.js";

/** Checks everything that the design note in src/dict/table.ts says of a table. */
export function checkTable(given) {
  // A tiny table has no index to check, and is left without one.
  const table = given.isTiny ? given.copy() : given;
  table.hashAt(0);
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
  for (const position of live) {
    const key = table.keyAt(position);
    same(table.hashAt(position), tableHash(key, table.hasher), "the cached hash");
    same(table.find(key, table.hashAt(position)), position, "each key is found, and is there once");
  }

  same(table.stride, (table.shape?.width ?? 1) + table.valueWidth, "the cells of an entry");
  return live;
}

/** Checks the table, and that deep equality sees what it holds. */
export function checkInvariants(collection) {
  const table = collection._table;
  const live = checkTable(table);
  const hasValues = table.valueWidth === 1;
  const { items } = collection._contents;
  same(items.length, hasValues ? 2 * table.size : table.size, "what deep equality sees");
  if (hasValues)
    live.forEach((position, i) => same(items[2 * i + 1], table.valueAt(position), "the values that it sees"));
}
