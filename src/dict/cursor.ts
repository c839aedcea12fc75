// Iterators over a table whose values may be overwritten and whose keys may be removed meanwhile.
//
// Each kind of item has a `next` of its own, with one result literal. An engine that inlines it into a `for...of` then
// allocates neither the result nor the pair.
import { handOut } from "./access.js";
import { DictEntry } from "./entry.js";
import type { Table } from "./table.js";

/**
 * An iterator like those of `Map` and `Set`. It has `map`, `filter` and the other iterator helpers in engines that
 * have them, and in TypeScript when its `lib` does.
 * @group Collections
 */
export type CollectionIterator<Item> = IterableIterator<Item> & ReturnType<Set<Item>["values"]>;

export class Cursor<Key, Value> {
  declare protected readonly table: Table<Key, Value>;
  /** The number of positions that lie before the cursor, in `cells`. */
  declare protected boundary: number;
  declare private cells: unknown[];
  declare private changes: number;
  declare private readonly epoch: number;
  declare private hasEnded: boolean;

  constructor(table: Table<Key, Value>, boundary: number = table.first) {
    this.table = table;
    this.boundary = boundary;
    this.cells = table.cells;
    this.changes = table.changes;
    this.epoch = table.epoch;
    this.hasEnded = false;
  }

  /** The position of the next entry, or -1. */
  advance(): number {
    const table = this.table;
    if (table.changes !== this.changes && !this.catchUp()) return -1;
    for (let position = this.boundary; position < table.end; position++) {
      if (!table.isLive(position)) continue;
      this.boundary = position + 1;
      return position;
    }
    return this.finish();
  }

  /** The position of the entry before, or -1. */
  protected retreat(): number {
    const table = this.table;
    if (table.changes !== this.changes && !this.catchUp()) return -1;
    while (this.boundary > table.first) if (table.isLive(--this.boundary)) return this.boundary;
    return this.finish();
  }

  private finish(): number {
    this.hasEnded = true;
    return -1;
  }

  /** Whether there may be more, after keys came or went. */
  private catchUp(): boolean {
    const table = this.table;
    if (this.hasEnded) return false;
    if (table.epoch !== this.epoch) throw table.changedError("iteration: a key was inserted, or it was cleared");
    this.boundary = table.follow(this.cells, this.boundary);
    this.cells = table.cells;
    this.changes = table.changes;
    return true;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

// Brings `map`, `filter` and the other iterator helpers, in engines that have them.
Object.setPrototypeOf(Cursor.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);

type Step<Item> = IteratorResult<Item, undefined>;

export class Keys<Key> extends Cursor<Key, unknown> {
  next(): Step<Key> {
    const position = this.advance();
    return { done: position < 0, value: position < 0 ? undefined : handOut(this.table, position) } as Step<Key>;
  }
}

export class ReversedKeys<Key> extends Cursor<Key, unknown> {
  constructor(table: Table<Key, unknown>) {
    super(table, table.end);
  }

  next(): Step<Key> {
    const position = this.retreat();
    return { done: position < 0, value: position < 0 ? undefined : handOut(this.table, position) } as Step<Key>;
  }
}

export class Values<Value> extends Cursor<unknown, Value> {
  next(): Step<Value> {
    const position = this.advance();
    return { done: position < 0, value: position < 0 ? undefined : this.table.valueAt(position) } as Step<Value>;
  }
}

export class Entries<Key, Value> extends Cursor<Key, Value> {
  next(): Step<[Key, Value]> {
    const position = this.advance();
    let entry: [Key, Value] | undefined;
    if (position >= 0) {
      // The value is read first, since copying a key may run a user's code.
      const value = this.table.valueAt(position);
      entry = [handOut(this.table, position), value];
    }
    return { done: position < 0, value: entry } as Step<[Key, Value]>;
  }
}

export class Items<Key, Value> extends Cursor<Key, Value> {
  next(): Step<DictEntry<Key, Value>> {
    const position = this.advance();
    let entry: DictEntry<Key, Value> | undefined;
    if (position >= 0) {
      const value = this.table.valueAt(position);
      entry = new DictEntry(handOut(this.table, position), value);
    }
    return { done: position < 0, value: entry } as Step<DictEntry<Key, Value>>;
  }
}

/** A set's entries: each element twice. */
export class Twins<Key> extends Cursor<Key, unknown> {
  next(): Step<[Key, Key]> {
    const position = this.advance();
    if (position < 0) return { done: true, value: undefined };
    const key = handOut(this.table, position);
    return { done: false, value: [key, key] };
  }
}
