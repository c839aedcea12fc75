// The hash table under `Dict`, `Counter` and `HashSet`. It knows slots and hashes; its `shape` knows the keys.
//
// Storage. Entries lie in insertion order in `cells`, each key beside its value, so iteration needs no links. `index`
// starts with a power-of-two number of slots, each EMPTY, REMOVED or the position of an entry. The bits that a position
// does not need hold the same bits of its hash. A look-up thus passes other keys without reading their entries, and
// costs two cache misses: one slot and one entry. After the slots come the entries' hashes, so growing never hashes a
// key again. Nothing is allocated until the first key comes, since the cells depend on its shape.
//
// Probing. A key is sought from the slot that its hash gives, one slot at a time, up to the first EMPTY. At most two
// thirds of the slots are in use, so runs are short, and neighbours share a cache line.
//
// Removal. The slot becomes REMOVED, for a later insertion to reuse, and the entry becomes a HOLE. Holes at either
// end are passed at once, which makes the oldest and the newest entry O(1) to find. The others go when the table is
// rebuilt: when slots or positions run out, or under a sixteenth of the slots are live. A rebuild leaves room for
// half as many entries again, which pays for the next one.
//
// Users' code. The table calls none. Code that does, by `__eq__` or a getter, checks `changes` after it.
import { drawSeed } from "../hash/seed.js";
import type { HasherClass } from "../key/hasher.js";
import { capacityFor, initialCells, MAX_ENTRIES, MIN_CAPACITY, usableSlots } from "./capacity.js";
import { newIndex } from "./index-pool.js";
import { pack, write } from "./runs.js";
import { ANY, type Shape } from "./shape.js";

export type AnyTable = Table<unknown, unknown>;

export const EMPTY = -1;
export const REMOVED = -2;

/** Fills the cells of a removed entry. No symbol is a key, or a part of one. */
const HOLE: unique symbol = Symbol("hole");

const POSITIVE = 0x7fffffff;

/** One slot that stays EMPTY, for every table that has had no key yet. */
const NO_INDEX = /* @__PURE__ */ Int32Array.of(EMPTY);

/** What the cells of a table became when it shrank, for an iterator that is still on the old ones. */
const successors = /* @__PURE__ */ new WeakMap<unknown[], unknown[]>();

export class Table<Key, Value> {
  hasher: HasherClass;
  /** 1, or 0 for a set. */
  readonly valueWidth: number;
  minCapacity: number;
  shape: Shape = ANY;
  index: Int32Array = NO_INDEX;
  /** One less than the number of slots. */
  mask: number = 0;
  cells: unknown[] = [];
  /** The cells that an entry takes. */
  stride: number = 0;
  /** The most positions, and the most slots, that may be in use before a rebuild. */
  room: number = 0;
  size: number = 0;
  /** Slots that are not EMPTY. */
  usedSlots: number = 0;
  /** The position of the oldest entry. */
  first: number = 0;
  /** The position after the newest entry. */
  end: number = 0;
  /** Goes up whenever a key comes or goes. */
  changes: number = 0;
  /** Goes up whenever iterators must stop: on a new key, and on `clear`. */
  epoch: number = 0;

  constructor(hasher: HasherClass, valueWidth: number = 1, capacity: number = MIN_CAPACITY) {
    drawSeed();
    this.hasher = hasher;
    this.valueWidth = valueWidth;
    this.minCapacity = capacity;
  }

  /** Keeps Vue from wrapping it, which would run effects while it is half changed. */
  get __v_skip(): boolean {
    return true;
  }

  get capacity(): number {
    return Math.max(this.mask + 1, this.minCapacity);
  }

  /** Whether it has had no key since it was made or cleared. */
  get isNew(): boolean {
    return this.index === NO_INDEX;
  }

  get isFull(): boolean {
    return this.usedSlots === this.room || this.end === this.room || this.size === MAX_ENTRIES;
  }

  strideFor(shape: Shape): number {
    return shape.width + this.valueWidth;
  }

  /** The first cell of an entry. */
  startOf(position: number): number {
    return Math.imul(position, this.stride);
  }

  isLive(position: number): boolean {
    return typeof this.cells[this.startOf(position)] !== "symbol";
  }

  /** The table's own snapshot, or an object made of its parts. Nothing may change it, and users must not see it. */
  keyAt(position: number): Key {
    return pack(this.shape, this.cells, this.startOf(position)) as Key;
  }

  hashAt(position: number): number {
    return this.index[this.mask + 1 + position];
  }

  /** It means nothing in a set. */
  valueAt(position: number): Value {
    return this.cells[this.startOf(position + 1) - 1] as Value;
  }

  /** Not for a set. */
  setValueAt(position: number, value: Value): void {
    this.cells[this.startOf(position + 1) - 1] = value;
  }

  /** The first slot from `start` on whose entry may have that hash, or -1 if an EMPTY one comes first. */
  probe(hash: number, start: number): number {
    const { index, mask } = this;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = start & mask; ; slot = (slot + 1) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) === tag) return slot;
    }
  }

  positionIn(slot: number): number {
    return this.index[slot] & this.mask;
  }

  /** The position of the first entry that may have that hash, or -1. */
  find(hash: number): number {
    const slot = this.probe(hash, hash);
    return slot < 0 ? -1 : this.positionIn(slot);
  }

  /** Completes the entry whose key has just been written after the newest, and gives its position. */
  push(hash: number, value: Value): number {
    const position = this.end++;
    if (this.valueWidth === 1) this.setValueAt(position, value);
    this.link(position, hash);
    this.size++;
    this.changes++;
    this.epoch++;
    return position;
  }

  remove(position: number): Value {
    const value = this.valueAt(position);
    this.unlink(position);
    this.tidy();
    return value;
  }

  /** A position may come twice, as when two keys equal one by a user's `__eq__`. */
  removeAll(positions: readonly number[]): void {
    for (const position of positions) if (this.isLive(position)) this.unlink(position);
    this.tidy();
  }

  clear(): void {
    this.adopt(new Table(this.hasher, this.valueWidth));
  }

  /** An independent table that shares the snapshots and the values. */
  copy(): Table<Key, Value> {
    const copy = new Table<Key, Value>(this.hasher, this.valueWidth);
    if (this.size > 0) copy.rebuild(this, capacityFor(this.size), this.shape);
    return copy;
  }

  /** Takes the storage and the hasher of a table, which must then be cleared or dropped. */
  adopt(other: Table<Key, Value>): void {
    Object.assign(this, other, { changes: this.changes + 1, epoch: this.epoch + 1 });
  }

  /** What a boundary between positions has become, if removals have shrunk the table since it had those cells. */
  follow(cells: unknown[], boundary: number): number {
    for (; cells !== this.cells; cells = successors.get(cells)!) {
      const end = boundary * this.stride;
      for (let start = 0; start < end; start += this.stride) if (cells[start] === HOLE) boundary--;
    }
    return boundary;
  }

  /** For after a call into users' code: positions found before it are good only if no key came or went. */
  checkUnchanged(changes: number): void {
    if (this.changes !== changes) throw this.changedError("a call to __hash__, __eq__ or __copyinit__");
  }

  changedError(during: string): Error {
    return new Error(`the ${this.valueWidth === 0 ? "set" : "dict"} changed during ${during}`);
  }

  /** Gives an entry the first free slot on its path. */
  private link(position: number, hash: number): void {
    const { index, mask } = this;
    let slot = hash & mask;
    while (index[slot] >= 0) slot = (slot + 1) & mask;
    if (index[slot] === EMPTY) this.usedSlots++;
    index[slot] = (hash & POSITIVE & ~mask) | position;
    index[mask + 1 + position] = hash;
  }

  private unlink(position: number): void {
    const { index, mask, cells, stride } = this;
    const hash = this.hashAt(position);
    const content = (hash & POSITIVE & ~mask) | position;
    let slot = hash & mask;
    while (index[slot] !== content) slot = (slot + 1) & mask;
    index[slot] = REMOVED;
    for (let i = 0; i < stride; i++) cells[position * stride + i] = HOLE;
    this.size--;
    this.changes++;
  }

  /** Passes the holes at either end, and shrinks a table that is mostly holes. */
  private tidy(): void {
    if (this.size === 0) {
      this.first = this.end = 0;
    } else {
      while (!this.isLive(this.first)) this.first++;
      while (!this.isLive(this.end - 1)) this.end--;
    }
    if (this.size * 16 >= this.capacity || this.capacity === this.minCapacity) return;
    const cells = this.cells;
    this.rebuild(this, capacityFor(this.size * 1.5, this.minCapacity), this.shape);
    successors.set(cells, this.cells);
  }

  /** Builds the table anew from the entries of `source`, which may be itself. The old cells stay, for iterators. */
  rebuild(source: Table<Key, Value>, capacity: number, shape: Shape): void {
    const { size } = source;
    const stride = this.strideFor(shape);
    const index = newIndex(capacity);
    const cells = newCells(initialCells(capacity, stride));
    for (let from = source.first, to = 0; from < source.end; from++) {
      if (!source.isLive(from)) continue;
      if (shape === source.shape) {
        for (let i = 0; i < stride; i++) cells[to * stride + i] = source.cells[from * stride + i];
      } else {
        write(shape, source.keyAt(from), cells, to * stride);
        if (this.valueWidth === 1) cells[(to + 1) * stride - 1] = source.valueAt(from);
      }
      index[capacity + to++] = source.hashAt(from);
    }
    this.shape = shape;
    this.index = index;
    this.mask = capacity - 1;
    this.cells = cells;
    this.stride = stride;
    this.room = usableSlots(capacity);
    this.first = this.usedSlots = 0;
    this.size = this.end = size;
    // A loop of its own is short enough for the processor to overlap its cache misses.
    for (let position = 0; position < size; position++) this.link(position, index[capacity + position]);
  }
}

function newCells(length: number): unknown[] {
  const cells = new Array<unknown>(length);
  // Storing a symbol gives every table's array the same kind of elements, whatever is stored later.
  cells[0] = HOLE;
  return cells;
}
