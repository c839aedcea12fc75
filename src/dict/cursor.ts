import { changedError, type Table } from "./table.js";

/**
 * Iterates over a table while its values are overwritten and its keys removed.
 *
 * Removals can make the table rebuild itself. The cursor then keeps to the arrays that it started on, which hold
 * every remaining key in the same order, and asks the table where each one is now.
 */
export class Cursor<Key, Value, Item> implements IterableIterator<Item> {
  private readonly entries: readonly unknown[];
  private readonly hashes: Int32Array;
  private readonly epoch: number;
  private index: number;
  /** Positions still to look at, or negative once the end has been reported. */
  private remaining: number;

  constructor(
    private readonly table: Table<Key, Value>,
    private readonly read: (key: Key, value: Value) => Item,
    private readonly step: 1 | -1 = 1,
  ) {
    this.entries = table.entries;
    this.hashes = table.hashes;
    this.epoch = table.epoch;
    this.index = step === 1 ? table.first - 1 : table.end;
    this.remaining = table.end - table.first;
  }

  next(): IteratorResult<Item, undefined> {
    const { table, entries } = this;
    if (this.remaining >= 0 && table.epoch !== this.epoch) {
      throw changedError("iteration: a key was inserted, or it was cleared");
    }
    while (this.remaining-- > 0) {
      const index = (this.index += this.step);
      const position = entries === table.entries ? index : table.findIdentical(entries[2 * index], this.hashes[index]);
      if (position >= 0 && table.isLive(position)) {
        return { done: false, value: this.read(table.keyAt(position), table.valueAt(position)) };
      }
    }
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Brings `map`, `filter` and the other iterator helpers, in engines that have them.
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
