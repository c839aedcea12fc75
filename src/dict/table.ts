// The hash table under `Dict` and `Counter`. It is given hashes, and never computes one.
//
// Layout. Entries lie in insertion order in three parallel arrays: `keys`, `values` and `hashes`. `slots` is a
// power-of-two array of EMPTY, REMOVED or the position of an entry, so iteration needs no links and growing never
// hashes a key again.
//
// Probing. A key is sought at hash, +1, +3, +6, ... up to the first EMPTY. These steps reach every slot, the first
// few share a cache line, and they do not form the long runs that single steps do at two thirds full.
//
// Removal. The slot becomes REMOVED, for a later insertion to reuse, and the entry becomes a HOLE. Holes at either
// end are passed at once, which makes the oldest and the newest entry O(1) to find. The others go when the table is
// rebuilt: when slots or positions run out, or under a sixteenth of the slots are live. A rebuild leaves room for
// half as many entries again, which pays for the next one.
//
// Users' code. `find` may call an `__eq__`, which may do anything to this table, so `changes` is checked after it.
// No method calls out while the table is half changed.
import { OverflowError } from "../core/errors.js";
import { keysEqual } from "../hash/equality.js";
import type { HasherClass } from "../hash/hasher.js";
import { drawSeed } from "../hash/seed.js";

export const EMPTY = -1;
export const REMOVED = -2;
export const MIN_CAPACITY = 8;
export const MAX_CAPACITY = 2 ** 26;
export const MAX_ENTRIES = 2 ** 25;

/** Stands in `keys` for a removed entry. No symbol is a key. */
export const HOLE: unique symbol = Symbol("hole");

function usableSlots(capacity: number): number {
  return Math.floor((capacity * 2) / 3);
}

export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES) throw new OverflowError(`cannot hold ${count} entries; the limit is ${MAX_ENTRIES}`);
}

export function changedError(during: string): Error {
  return new Error(`the dict changed during ${during}`);
}

export class Table<Key, Value> {
  declare slots: Int32Array;
  /** Its length is the most positions, and the most slots, that may be in use. */
  declare hashes: Int32Array;
  declare keys: (Key | typeof HOLE)[];
  declare values: Value[];
  declare size: number;
  /** Slots that are not EMPTY. */
  declare usedSlots: number;
  /** The position of the oldest entry. */
  declare first: number;
  /** Goes up whenever a key comes or goes. */
  changes: number = 0;
  /** Goes up whenever iterators must stop: on a new key, and on `clear`. */
  epoch: number = 0;

  constructor(
    public hasher: HasherClass,
    public minCapacity: number = MIN_CAPACITY,
  ) {
    drawSeed();
    this.allocate(minCapacity);
  }

  /** The position of the key, or -1. */
  find(key: unknown, hash: number): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const position = slots[slot];
      if (position === EMPTY) return -1;
      if (position >= 0 && hashes[position] === hash) {
        const stored = this.keys[position];
        if (stored === key || this.matches(stored, key)) return position;
      }
    }
  }

  /** The position of this very key object, or -1. It calls no user code. */
  findIdentical(key: unknown, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash & mask, step = 1; this.slots[slot] !== EMPTY; slot = (slot + step++) & mask) {
      const position = this.slots[slot];
      if (this.hashes[position] === hash && Object.is(this.keys[position], key)) return position;
    }
    return -1;
  }

  /** Adds an entry whose key is absent. */
  append(key: Key, hash: number, value: Value): void {
    checkEntryCount(this.size + 1);
    if (this.usedSlots === this.hashes.length || this.keys.length === this.hashes.length) this.rebuild();
    this.link(hash, this.keys.length);
    this.keys.push(key);
    this.values.push(value);
    this.size++;
    this.changes++;
    this.epoch++;
  }

  remove(position: number): Value {
    const { slots, keys, values } = this;
    const mask = slots.length - 1;
    let slot = this.hashes[position] & mask;
    for (let step = 1; slots[slot] !== position; step++) slot = (slot + step) & mask;
    slots[slot] = REMOVED;

    const value = values[position];
    keys[position] = HOLE;
    values[position] = undefined as Value;
    while (keys.at(-1) === HOLE) {
      keys.pop();
      values.pop();
    }
    this.size--;
    this.changes++;
    if (this.size === 0) this.first = 0;
    while (keys[this.first] === HOLE) this.first++;
    if (this.size * 16 < slots.length && slots.length > this.minCapacity) this.rebuild();
    return value;
  }

  clear(): void {
    this.minCapacity = MIN_CAPACITY;
    this.allocate(MIN_CAPACITY);
    this.changes++;
    this.epoch++;
  }

  /** Takes the storage and the hasher of a table, which must then be cleared or dropped. */
  adopt(other: Table<Key, Value>, hasNewKeys: boolean): void {
    Object.assign(this, other, { changes: this.changes + 1, epoch: this.epoch + Number(hasNewKeys) });
  }

  /** For after a call into users' code: positions found before it are good only if no key came or went. */
  checkUnchanged(changes: number): void {
    if (this.changes !== changes) throw changedError("a call to __hash__, __eq__ or __copyinit__");
  }

  private matches(stored: unknown, key: unknown): boolean {
    const changes = this.changes;
    const isEqual = keysEqual(stored, key);
    this.checkUnchanged(changes);
    return isEqual;
  }

  private allocate(capacity: number): void {
    // Both are made before either is stored, so running out of memory leaves the table whole.
    const hashes = new Int32Array(usableSlots(capacity));
    this.slots = new Int32Array(capacity).fill(EMPTY);
    this.hashes = hashes;
    this.keys = [];
    this.values = [];
    this.size = 0;
    this.usedSlots = 0;
    this.first = 0;
  }

  private link(hash: number, position: number): void {
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let step = 1; slots[slot] >= 0; step++) slot = (slot + step) & mask;
    if (slots[slot] === EMPTY) this.usedSlots++;
    slots[slot] = position;
    this.hashes[position] = hash;
  }

  /** Where entries move, the old arrays are left as they are: a `Cursor` may still be walking them. */
  private rebuild(): void {
    const { keys, values, hashes, size } = this;
    let capacity = this.minCapacity;
    while (usableSlots(capacity) < size * 1.5 && capacity < MAX_CAPACITY) capacity *= 2;
    const staysInPlace = size === keys.length && capacity > this.slots.length;
    this.allocate(capacity);
    this.keys = staysInPlace ? keys : keys.filter((key) => key !== HOLE);
    this.values = staysInPlace ? values : values.filter((_, position) => keys[position] !== HOLE);
    for (let position = 0; position < keys.length; position++) {
      if (staysInPlace || keys[position] !== HOLE) this.link(hashes[position], this.size++);
    }
  }
}
