import { changedError, HOLE, type Table } from "./table.js";

/**
 * Iterates over a table while its values are overwritten and its keys removed.
 *
 * Removals can make the table rebuild itself. The cursor then keeps to the arrays that it started on, which hold
 * every remaining key in the same order, and asks the table where each one is now.
 */
export class Cursor<Key, Value, Item> implements IterableIterator<Item> {
  private readonly keys: readonly unknown[];
  private readonly hashes: Int32Array;
  private readonly epoch: number;
  private index: number;
  private isDone: boolean = false;

  constructor(
    private readonly table: Table<Key, Value>,
    private readonly read: (key: Key, value: Value) => Item,
    private readonly step: 1 | -1 = 1,
  ) {
    this.keys = table.keys;
    this.hashes = table.hashes;
    this.epoch = table.epoch;
    this.index = step > 0 ? table.first - 1 : table.keys.length;
  }

  next(): IteratorResult<Item, undefined> {
    const position = this.isDone ? -1 : this.advance();
    this.isDone = position < 0;
    if (this.isDone) return { done: true, value: undefined };
    return { done: false, value: this.read(this.table.keys[position] as Key, this.table.values[position]) };
  }

  [Symbol.iterator](): this {
    return this;
  }

  private advance(): number {
    const { table, keys, step } = this;
    if (table.epoch !== this.epoch) throw changedError("iteration: a key was inserted, or it was cleared");
    // Removing the newest entries shortens the array.
    for (let index = Math.min(this.index, keys.length) + step; index >= 0 && index < keys.length; index += step) {
      if (keys[index] === HOLE) continue;
      const position = keys === table.keys ? index : table.findIdentical(keys[index], this.hashes[index]);
      this.index = index;
      if (position >= 0) return position;
    }
    return -1;
  }
}

// Brings `map`, `filter` and the other iterator helpers, in engines that have them.
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);
