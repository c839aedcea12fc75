// The hash table under `Dict`, `Counter` and `HashSet`. It is given hashes, and never computes one.
//
// Layout. Entries lie in insertion order in `cells`, each key beside its value, so iteration needs no links. `index`
// starts with a power-of-two number of slots, each EMPTY, REMOVED or the position of an entry. The bits that a position
// does not need hold the same bits of its hash. A look-up thus passes other keys without reading their entries, and
// costs two cache misses: one slot and one entry. After the slots come the entries' hashes, so growing never hashes a
// key again.
//
// Flat keys. Where all keys of a table that is not small are tuples of one length, or records with the same names,
// `shape` lays their parts in the cells, and a key has no object of its own. A key that does not fit makes the table
// go back to one cell a key, until it next grows.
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
import { drawSeed } from "../hash/seed.js";
import { keysEqual } from "../key/equality.js";
import type { HasherClass } from "../key/hasher.js";
import { kindOf } from "../key/kind-of.js";
import type { Kind, Shape } from "../key/kind.js";
import {
  canBeFlat,
  capacityFor,
  checkEntryCount,
  isSmall,
  MAX_ENTRIES,
  MAX_PREALLOCATED,
  MIN_CAPACITY,
  usableSlots,
} from "./capacity.js";

// V8 folds a module's private constants into its code, but loads an exported one each time.
const EMPTY = -1;
const REMOVED = -2;
export const SLOT_MARKS = { EMPTY, REMOVED } as const;

/** Fills the cells of a removed entry. No symbol is a key, or a part of one. */
const HOLE: unique symbol = Symbol("hole");

const POSITIVE = 0x7fffffff;

/** What the cells of a table became when it shrank, for an iterator that is still on the old ones. */
const successors = /* @__PURE__ */ new WeakMap<unknown[], unknown[]>();

function freeSlot(index: Int32Array, mask: number, hash: number): number {
  let slot = hash & mask;
  for (let step = 1; index[slot] >= 0; step++) slot = (slot + step) & mask;
  return slot;
}

function newIndex(capacity: number): Int32Array {
  const index = new Int32Array(capacity + usableSlots(capacity));
  // Calling `fill` takes longer than the smallest table's loop.
  if (capacity > MIN_CAPACITY) return index.fill(EMPTY, 0, capacity);
  for (let slot = 0; slot < capacity; slot++) index[slot] = EMPTY;
  return index;
}

function newCells(length: number): unknown[] {
  const cells = new Array<unknown>(length + 1);
  // Storing a symbol gives every table's array the same kind of elements, whatever is stored later.
  cells[length] = HOLE;
  cells.pop();
  return cells;
}

export class Table<Key, Value> {
  declare hasher: HasherClass;
  /** 1, or 0 for a set. */
  declare readonly valueWidth: number;
  declare minCapacity: number;
  declare index: Int32Array;
  /** One less than the number of slots. */
  declare mask: number;
  /** The most positions, and the most slots, that may be in use before a rebuild. */
  declare room: number;
  declare cells: unknown[];
  declare shape: Shape | undefined;
  /** The cells that an entry takes. */
  declare stride: number;
  declare size: number;
  /** Slots that are not EMPTY. */
  declare usedSlots: number;
  /** The position of the oldest entry. */
  declare first: number;
  /** The position after the newest entry. */
  declare end: number;
  /** Goes up whenever a key comes or goes. */
  declare changes: number;
  /** Goes up whenever iterators must stop: on a new key, and on `clear`. */
  declare epoch: number;
  /** Has borrowed `cells` as a plain list of the entries, and is told once before they stop being that. */
  declare borrower: { giveBack(): void } | undefined;

  constructor(hasher: HasherClass, valueWidth: number = 1, capacity: number = MIN_CAPACITY) {
    drawSeed();
    this.hasher = hasher;
    this.valueWidth = valueWidth;
    this.changes = this.epoch = 0;
    this.borrower = undefined;
    this.reset(capacity);
  }

  get capacity(): number {
    return this.mask + 1;
  }

  /** Whether `cells` holds each key and value and nothing else, as a small table's does until something is removed. */
  get isPlainList(): boolean {
    return this.shape === undefined && this.cells.length === this.size * this.stride;
  }

  isLive(position: number): boolean {
    return typeof this.cells[position * this.stride] !== "symbol";
  }

  /** The table's own snapshot, or an object made of its parts. Nothing may change it, and users must not see it. */
  keyAt(position: number): Key {
    const { cells, shape } = this;
    return (shape === undefined ? cells[position * this.stride] : shape.read(cells, position * this.stride)) as Key;
  }

  /** Whether any cell of the key holds an object. */
  hasObjectAt(position: number): boolean {
    const { cells, stride } = this;
    for (let i = 0; i < stride - this.valueWidth; i++)
      if (typeof cells[position * stride + i] === "object") return true;
    return false;
  }

  hashAt(position: number): number {
    return this.index[this.mask + 1 + position];
  }

  /** It means nothing in a set. */
  valueAt(position: number): Value {
    return this.cells[(position + 1) * this.stride - 1] as Value;
  }

  /** Not for a set. */
  setValueAt(position: number, value: Value): void {
    this.cells[(position + 1) * this.stride - 1] = value;
  }

  /** The position of the key, or -1. `kind` is `kindOf(key)`. */
  find(key: unknown, kind: Kind | undefined, hash: number): number {
    const { index, mask, shape } = this;
    if (shape !== undefined && shape.kind !== kind) return -1;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag) continue;
      const position = content & mask;
      if (shape === undefined) {
        const stored = this.cells[position * this.stride];
        // A comparison for each type compiles inline, where one for all types would be a call.
        if (typeof stored === "number") {
          if (typeof key === "number" && stored === key) return position;
        } else if (typeof stored === "string") {
          if (typeof key === "string" && stored === key) return position;
          continue;
        }
      }
      if (this.holds(position, key, kind!, hash)) return position;
    }
  }

  /** Adds an entry whose key is an absent snapshot, and gives its position. */
  append(key: Key, kind: Kind, hash: number, value: Value): number {
    if (this.usedSlots === this.room || this.end === this.room || this.size === MAX_ENTRIES) this.grow(key, kind);
    if (this.shape !== undefined && !fits(this.shape, key, kind)) this.load(this, this.capacity, undefined);
    const { index, mask, cells, shape, stride, end: position } = this;
    const start = position * stride;
    if (shape === undefined) cells[start] = key;
    else shape.write(cells, start, key);
    if (this.valueWidth === 1) cells[start + stride - 1] = value;
    const slot = freeSlot(index, mask, hash);
    if (index[slot] === EMPTY) this.usedSlots++;
    index[slot] = (hash & POSITIVE & ~mask) | position;
    index[mask + 1 + position] = hash;
    this.end++;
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

  removeAll(positions: readonly number[]): void {
    for (const position of positions) this.unlink(position);
    this.tidy();
  }

  clear(): void {
    this.recall();
    this.reset(MIN_CAPACITY);
    this.changes++;
    this.epoch++;
  }

  /** An independent table that shares the snapshots and the values. */
  copy(): Table<Key, Value> {
    const copy = new Table<Key, Value>(this.hasher, this.valueWidth);
    copy.load(this, capacityFor(this.size), this.shape);
    return copy;
  }

  /** Takes the storage and the hasher of a table, which must then be cleared or dropped. */
  adopt(other: Table<Key, Value>): void {
    this.recall();
    other.recall();
    Object.assign(this, other, { changes: this.changes + 1, epoch: this.epoch + 1 });
  }

  /** What a boundary between positions has become, if removals have shrunk the table since it had those cells. */
  follow(cells: unknown[], boundary: number): number {
    for (; cells !== this.cells; cells = successors.get(cells)!) {
      const end = boundary * this.stride;
      for (let start = 0; start < end; start += this.stride) if (typeof cells[start] === "symbol") boundary--;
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

  private holds(position: number, key: unknown, kind: Kind, hash: number): boolean {
    if (this.hashAt(position) !== hash) return false;
    const { cells, shape, changes } = this;
    const start = position * this.stride;
    const stored = cells[start];
    const isEqual =
      shape === undefined
        ? stored === key || (kindOf(stored) === kind && kind.equals(stored, key, keysEqual))
        : shape.matches(cells, start, key, keysEqual);
    this.checkUnchanged(changes);
    return isEqual;
  }

  private recall(): void {
    this.borrower?.giveBack();
    this.borrower = undefined;
  }

  private reset(capacity: number): void {
    this.minCapacity = capacity;
    this.index = newIndex(capacity);
    this.mask = capacity - 1;
    // A table that starts large gets its cells with its first key, whose shape they depend on.
    this.room = isSmall(capacity) ? usableSlots(capacity) : 0;
    this.cells = newCells(0);
    this.shape = undefined;
    this.stride = 1 + this.valueWidth;
    this.size = this.usedSlots = this.first = this.end = 0;
  }

  private unlink(position: number): void {
    this.recall();
    const { index, mask, cells, stride } = this;
    const hash = this.hashAt(position);
    const content = (hash & POSITIVE & ~mask) | position;
    let slot = hash & mask;
    for (let step = 1; index[slot] !== content; step++) slot = (slot + step) & mask;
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
    this.load(this, capacityFor(this.size * 1.5, this.minCapacity), this.shape);
    successors.set(cells, this.cells);
  }

  private grow(key: Key, kind: Kind): void {
    checkEntryCount(this.size + 1);
    const capacity = capacityFor((this.size + 1) * 1.5, this.minCapacity);
    const shape = this.shape ?? (isSmall(capacity) ? undefined : this.commonShape(key, kind));
    this.load(this, capacity, shape && canBeFlat(shape.width, capacity) ? shape : undefined);
  }

  /** The shape of a new key, if all the table's keys have it. */
  private commonShape(key: Key, kind: Kind): Shape | undefined {
    const shape = kind.shapeOf?.(key);
    for (let position = this.first; shape && position < this.end; position++) {
      const stored = this.keyAt(position);
      if (this.isLive(position) && !fits(shape, stored, kindOf(stored))) return undefined;
    }
    return shape;
  }

  /** Builds the table anew from the entries of `source`, which may be itself. The old cells are left as they are. */
  private load(source: Table<Key, Value>, capacity: number, shape: Shape | undefined): void {
    const { cells: oldCells, stride: oldStride, size, first, end } = source;
    const stride = (shape?.width ?? 1) + this.valueWidth;
    const room = usableSlots(capacity);
    const mask = capacity - 1;
    const index = newIndex(capacity);
    // A small table's cells grow as an array does, and so stay a plain list.
    const keepsCells = source === this && isSmall(capacity) && this.isPlainList;
    const cells = keepsCells ? oldCells : newCells(isSmall(capacity) ? 0 : Math.min(room * stride, MAX_PREALLOCATED));
    for (let from = first, to = 0; from < end; from++) {
      if (!source.isLive(from)) continue;
      if (shape === source.shape) {
        for (let i = 0; i < stride; i++) cells[to * stride + i] = oldCells[from * oldStride + i];
      } else {
        if (shape === undefined) cells[to * stride] = source.keyAt(from);
        else shape.write(cells, to * stride, source.keyAt(from));
        if (this.valueWidth === 1) cells[(to + 1) * stride - 1] = source.valueAt(from);
      }
      index[capacity + to++] = source.hashAt(from);
    }
    // A loop of its own is short enough for the processor to overlap its cache misses.
    for (let position = 0; position < size; position++) {
      const hash = index[capacity + position];
      index[freeSlot(index, mask, hash)] = (hash & POSITIVE & ~mask) | position;
    }
    if (!keepsCells) this.recall();
    this.index = index;
    this.mask = mask;
    this.room = room;
    this.cells = cells;
    this.shape = shape;
    this.stride = stride;
    this.first = 0;
    this.size = this.usedSlots = this.end = size;
  }
}

function fits(shape: Shape, key: unknown, kind: Kind | undefined): boolean {
  return kind === shape.kind && shape.fits(key);
}
