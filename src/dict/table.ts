// The hash table under `Dict` and `Counter`. It is given hashes, and never computes one.
//
// Layout. Entries lie in insertion order: `entries` has each key beside its value, and `hashes` their hashes, so
// iteration needs no links and growing never hashes a key again. `slots` is a power-of-two array of EMPTY, REMOVED
// or the position of an entry. The bits that a position does not need hold the same bits of its hash. A look-up
// thus passes other keys without reading their entries, and costs two cache misses: one slot and one entry.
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

// V8 folds a module's private constants into its code, but loads an exported one each time.
const EMPTY = -1;
const REMOVED = -2;
export const SLOT_MARKS = { EMPTY, REMOVED } as const;

export const MIN_CAPACITY = 8;
export const MAX_CAPACITY = 2 ** 26;
const MAX_ENTRIES = 2 ** 25;

/** Stands for the key of a removed entry. No symbol is a key. */
const HOLE: unique symbol = Symbol("hole");

/** V8 makes a longer `new Array` a slow dictionary, but lets a fast one grow past this. */
const MAX_PREALLOCATED = 2 ** 25;

const POSITIVE = 0x7fffffff;

function usableSlots(capacity: number): number {
  return Math.floor((capacity * 2) / 3);
}

/** V8 keeps up to 16 words inside an array. More need a buffer, which is slow to make, so the two share one. */
function twoArrays(firstLength: number, secondLength: number): [Int32Array, Int32Array] {
  if (firstLength <= 16) return [new Int32Array(firstLength), new Int32Array(secondLength)];
  const buffer = new ArrayBuffer(4 * (firstLength + secondLength));
  return [new Int32Array(buffer, 0, firstLength), new Int32Array(buffer, 4 * firstLength)];
}

function freeSlot(slots: Int32Array, mask: number, hash: number): number {
  let slot = hash & mask;
  for (let step = 1; slots[slot] >= 0; step++) slot = (slot + step) & mask;
  return slot;
}

export function checkEntryCount(count: number): void {
  if (count > MAX_ENTRIES) throw new OverflowError(`cannot hold ${count} entries; the limit is ${MAX_ENTRIES}`);
}

export function changedError(during: string): Error {
  return new Error(`the dict changed during ${during}`);
}

export class Table<Key, Value> {
  declare slots: Int32Array;
  /** One less than the number of slots. */
  declare mask: number;
  /** Its length is the most positions, and the most slots, that may be in use. */
  declare hashes: Int32Array;
  declare entries: unknown[];
  declare size: number;
  /** Slots that are not EMPTY. */
  declare usedSlots: number;
  /** The position of the oldest entry. */
  declare first: number;
  /** The position after the newest entry. */
  declare end: number;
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

  isLive(position: number): boolean {
    return typeof this.entries[2 * position] !== "symbol";
  }

  keyAt(position: number): Key {
    return this.entries[2 * position] as Key;
  }

  valueAt(position: number): Value {
    return this.entries[2 * position + 1] as Value;
  }

  setValueAt(position: number, value: Value): void {
    this.entries[2 * position + 1] = value;
  }

  /** The position of the key, or -1. */
  find(key: unknown, hash: number): number {
    const { slots, mask } = this;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = slots[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag) continue;
      const position = content & mask;
      const stored = this.entries[position << 1];
      // A comparison for each type compiles inline, where one for all types would be a call.
      if (typeof stored === "number") {
        if (typeof key === "number" && stored === key) return position;
      } else if (typeof stored === "string") {
        if (typeof key === "string" && stored === key) return position;
        continue;
      }
      if (this.holds(position, key, hash)) return position;
    }
  }

  /** The position of this very key object, or -1. It calls no user code. */
  findIdentical(key: unknown, hash: number): number {
    const { slots, mask } = this;
    for (let slot = hash & mask, step = 1; slots[slot] !== EMPTY; slot = (slot + step++) & mask) {
      if (slots[slot] !== REMOVED && Object.is(this.keyAt(slots[slot] & mask), key)) return slots[slot] & mask;
    }
    return -1;
  }

  /** Adds an entry whose key is absent. */
  append(key: Key, hash: number, value: Value): void {
    const room = this.hashes.length;
    if (this.usedSlots === room || this.end === room || this.size === MAX_ENTRIES) this.rebuild(this.size + 1);
    const { slots, mask, entries } = this;
    const position = this.end++;
    const slot = freeSlot(slots, mask, hash);
    if (slots[slot] === EMPTY) this.usedSlots++;
    slots[slot] = (hash & POSITIVE & ~mask) | position;
    this.hashes[position] = hash;
    entries[position << 1] = key;
    entries[(position << 1) + 1] = value;
    this.size++;
    this.changes++;
    this.epoch++;
  }

  remove(position: number): Value {
    const { slots, mask } = this;
    const hash = this.hashes[position];
    const content = (hash & POSITIVE & ~mask) | position;
    let slot = hash & mask;
    for (let step = 1; slots[slot] !== content; step++) slot = (slot + step) & mask;
    slots[slot] = REMOVED;

    const value = this.valueAt(position);
    this.entries[2 * position] = this.entries[2 * position + 1] = HOLE;
    this.changes++;
    if (--this.size === 0) {
      this.first = this.end = 0;
    } else {
      while (!this.isLive(this.first)) this.first++;
      while (!this.isLive(this.end - 1)) this.end--;
    }
    if (this.size * 16 < slots.length && slots.length > this.minCapacity) this.rebuild(this.size);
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

  private holds(position: number, key: unknown, hash: number): boolean {
    const changes = this.changes;
    const isEqual = this.hashes[position] === hash && keysEqual(this.keyAt(position), key);
    this.checkUnchanged(changes);
    return isEqual;
  }

  private allocate(capacity: number): void {
    const [slots, hashes] = twoArrays(capacity, usableSlots(capacity));
    this.slots = slots.fill(EMPTY);
    this.mask = capacity - 1;
    this.hashes = hashes;
    this.entries = new Array<unknown>(Math.min(2 * hashes.length, MAX_PREALLOCATED));
    // Storing a symbol gives every table's array the same kind of elements, whatever is stored later.
    this.entries[0] = HOLE;
    this.size = this.usedSlots = this.first = this.end = 0;
  }

  /** The old arrays are left as they are: a `Cursor` may still be walking them. */
  private rebuild(needed: number): void {
    checkEntryCount(needed);
    const { entries: oldEntries, hashes: oldHashes, first, end } = this;
    let capacity = this.minCapacity;
    // Allocating costs a small table more than its slots do, so it grows in longer strides.
    while (usableSlots(capacity) < needed * 1.5 && capacity < MAX_CAPACITY) capacity *= capacity < 1024 ? 4 : 2;
    this.allocate(capacity);

    const { slots, mask, entries, hashes } = this;
    let size = 0;
    for (let position = first; position < end; position++) {
      const key = oldEntries[2 * position];
      if (typeof key === "symbol") continue;
      entries[2 * size] = key;
      entries[2 * size + 1] = oldEntries[2 * position + 1];
      hashes[size++] = oldHashes[position];
    }
    // A loop of its own is short enough for the processor to overlap its cache misses.
    for (let position = 0; position < size; position++) {
      const hash = hashes[position];
      slots[freeSlot(slots, mask, hash)] = (hash & POSITIVE & ~mask) | position;
    }
    this.size = this.usedSlots = this.end = size;
  }
}
