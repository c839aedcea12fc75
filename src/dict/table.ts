// The hash table under `Dict`, `Counter` and `HashSet`.
//
// Layout. Entries lie in insertion order in `cells`, each key beside its value, so iteration needs no links. `index`
// starts with a power-of-two number of slots, each EMPTY, REMOVED or the position of an entry. The bits that a position
// does not need hold the same bits of its hash. A look-up thus passes other keys without reading their entries, and
// costs two cache misses: one slot and one entry. After the slots come the entries' hashes, so growing never hashes a
// key again.
//
// Flat keys. Where all keys are integers of one type, or tuples or records of primitives that are alike, `shape` lays
// their parts in the cells, and a key has no object of its own. A key that does not fit makes the table go back to one
// cell a key, at least until it next grows.
//
// Tiny tables. While a table has only ever taken a few numbers and strings, it has no index, and they are found by
// `scan`: making an index would cost more than it saved. Whatever needs a slot or a hash builds the index first.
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
import { isObject } from "../core/kinds.js";
import { hashPrimitive, type Primitive } from "../hash/quick.js";
import { drawSeed } from "../hash/seed.js";
import { DefaultHasher } from "../key/default-hasher.js";
import { keysEqual } from "../key/equality.js";
import type { HasherClass } from "../key/hasher.js";
import { kindOf } from "../key/kind-of.js";
import type { Kind, Shape } from "../key/kind.js";
import {
  canBeFlat,
  capacityFor,
  checkEntryCount,
  initialCells,
  MAX_ENTRIES,
  MIN_CAPACITY,
  usableSlots,
} from "./capacity.js";
import { newIndex } from "./index-pool.js";

// V8 folds a module's private constants into its code, but loads an exported one each time.
const EMPTY = -1;
const REMOVED = -2;
export const SLOT_MARKS = { EMPTY, REMOVED } as const;

/** Fills the cells of a removed entry. No symbol is a key, or a part of one. */
const HOLE: unique symbol = Symbol("hole");

const POSITIVE = 0x7fffffff;

/** What the cells of a table became when it shrank or was found frozen, for an iterator that is still on the old ones. */
const successors = /* @__PURE__ */ new WeakMap<unknown[], unknown[]>();

function freeSlot(index: Int32Array, mask: number, hash: number): number {
  let slot = hash & mask;
  for (let step = 1; index[slot] >= 0; step++) slot = (slot + step) & mask;
  return slot;
}

const NO_INDEX = /* @__PURE__ */ new Int32Array(0);

/** The most keys that are quicker to scan than to hash. */
const MAX_SCANNED = 8;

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
  /** One less than the number of slots, or 0 while there is no index. */
  declare mask: number;
  /** The most positions, and the most slots, that may be in use before a rebuild. */
  declare room: number;
  declare cells: unknown[];
  declare shape: Shape | undefined;
  /** Whether it has an index, one cell a key and the default hasher, which is all that `findPrimitive` asks. */
  declare isDirect: boolean;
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
    // V8 makes room in the object for the fields that a constructor assigns, and for only eight more.
    this.size = this.usedSlots = this.first = this.end = this.changes = this.epoch = 0;
    this.borrower = undefined;
    this.reset(capacity);
  }

  /** Keeps Vue from wrapping it, which would run effects while it is half changed. */
  get __v_skip(): boolean {
    return true;
  }

  get capacity(): number {
    return this.isTiny ? capacityFor(this.size) : this.mask + 1;
  }

  get isTiny(): boolean {
    return this.mask === 0;
  }

  /** Whether `cells` holds each key and value and nothing else, as a small table's does until something is removed. */
  get isPlainList(): boolean {
    return this.shape === undefined && this.cells.length === this.size * this.stride;
  }

  // `Math.imul` spares these the checks for overflow and -0 that `*` has.

  isLive(position: number): boolean {
    return typeof this.cells[Math.imul(position, this.stride)] !== "symbol";
  }

  /** The table's own snapshot, or an object made of its parts. Nothing may change it, and users must not see it. */
  keyAt(position: number): Key {
    const { cells, shape } = this;
    const start = Math.imul(position, this.stride);
    return (shape === undefined ? cells[start] : shape.pack(cells, start)) as Key;
  }

  hashAt(position: number): number {
    if (this.isTiny) this.buildIndex();
    return this.index[this.mask + 1 + position];
  }

  /** It means nothing in a set. */
  valueAt(position: number): Value {
    return this.cells[(Math.imul(position + 1, this.stride) - 1) | 0] as Value;
  }

  /** Not for a set. */
  setValueAt(position: number, value: Value): void {
    this.store((Math.imul(position + 1, this.stride) - 1) | 0, value);
  }

  /** `find` in a tiny table, for a key that only `===` can match. */
  scan(key: number | string): number {
    const { cells, valueWidth } = this;
    for (let start = 0; start < cells.length; start += 1 + valueWidth) {
      const stored = cells[start];
      if (typeof key === "number" ? typeof stored === "number" && stored === key : stored === key)
        return start >> valueWidth;
    }
    return -1;
  }

  /** `append` to a tiny table, for a key that `scan` has missed. */
  push(key: Key & (number | string), value: Value): number {
    if (this.size === MAX_SCANNED) return this.append(key, hashPrimitive(key), value);
    try {
      if (this.valueWidth === 1) this.cells.push(key, value);
      else this.cells.push(key);
    } catch {
      // As in `store`.
      return this.append(key, hashPrimitive(key), value);
    }
    this.size++;
    this.changes++;
    this.epoch++;
    return this.end++;
  }

  /** `find` in a direct table. It settles the usual case, that the first key with the right tag is the very one. */
  findPrimitive(key: Primitive, hash: number): number {
    const { index, mask } = this;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag) continue;
      const stored = this.cells[(content & mask) << this.valueWidth];
      // A comparison of numbers compiles inline, where one for all types is a call.
      const isSame = typeof key === "number" ? typeof stored === "number" && stored === key : stored === key;
      return isSame ? content & mask : this.find(key, hash);
    }
  }

  /** The position of the key, or -1. An object's kind may be passed, by a caller that has it. */
  find(key: unknown, hash: number, kind: Kind | undefined = kindOf(key)): number {
    if (this.isTiny) this.buildIndex();
    const { index, mask, changes } = this;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag || this.hashAt(content & mask) !== hash) continue;
      const stored = this.keyAt(content & mask);
      const isEqual = stored === key || (kindOf(stored) === kind && kind!.equals(stored, key, keysEqual));
      this.checkUnchanged(changes);
      if (isEqual) return content & mask;
    }
  }

  /** `find` in a flat table, for a key that its shape has unpacked. It calls no user code. */
  findParts(parts: readonly unknown[], hash: number): number {
    const { index, mask, cells, stride } = this;
    const width = stride - this.valueWidth;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag) continue;
      const start = (content & mask) * stride;
      for (let i = 0; i < width; i++) {
        if (cells[start + i] !== parts[i]) return this.find(this.shape!.pack(parts, 0), hash);
      }
      return content & mask;
    }
  }

  /** `findParts` in a table of pairs, for two 32-bit integers. */
  findPair(x: number, y: number, hash: number): number {
    const { index, mask, cells, stride } = this;
    const tag = hash & POSITIVE & ~mask;
    for (let slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
      const content = index[slot];
      if (content === EMPTY) return -1;
      if ((content & ~mask) !== tag) continue;
      const start = Math.imul(content & mask, stride);
      return cells[start] === x && cells[start + 1] === y ? content & mask : this.find([x, y], hash);
    }
  }

  private get isFull(): boolean {
    return this.usedSlots === this.room || this.end === this.room || this.size === MAX_ENTRIES;
  }

  /** Adds an entry whose key is an absent snapshot, and gives its position. */
  append(key: Key, hash: number, value: Value): number {
    if (this.isFull) this.makeRoom(key);
    if (this.shape !== undefined) {
      if (fits(this.shape, key)) return this.appendParts(ownParts, hash, value);
      this.load(this, this.capacity, undefined);
    }
    const start = this.end << this.valueWidth;
    this.store(start, key);
    if (this.valueWidth === 1) this.cells[start + 1] = value;
    return this.link(hash);
  }

  /** `append` to a flat table, for a key that its shape has unpacked. */
  appendParts(parts: readonly unknown[], hash: number, value: Value): number {
    if (this.isFull) return this.append(this.shape!.pack(parts, 0) as Key, hash, value);
    const { cells, stride } = this;
    const start = this.end * stride;
    const width = stride - this.valueWidth;
    for (let i = 0; i < width; i++) cells[start + i] = parts[i];
    if (this.valueWidth === 1) cells[start + width] = value;
    return this.link(hash);
  }

  /** `appendParts` to a table of pairs. */
  appendPair(x: number, y: number, hash: number, value: Value): number {
    if (this.isFull) return this.append([x, y] as Key, hash, value);
    const { cells } = this;
    const start = Math.imul(this.end, this.stride);
    cells[start] = x;
    cells[start + 1] = y;
    if (this.valueWidth === 1) cells[start + 2] = value;
    return this.link(hash);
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
    if (this.isTiny) Object.assign(copy, { cells: this.cells.slice(), size: this.size, end: this.end });
    else copy.load(this, capacityFor(this.size), this.shape);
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

  /** Gives a slot to the entry that has just been written after the newest. */
  private link(hash: number): number {
    const { index, mask } = this;
    const position = this.end++;
    const slot = freeSlot(index, mask, hash);
    if (index[slot] === EMPTY) this.usedSlots++;
    index[slot] = (hash & POSITIVE & ~mask) | position;
    index[mask + 1 + position] = hash;
    this.size++;
    this.changes++;
    this.epoch++;
    return position;
  }

  /** A deep freeze reaches the cells while they are lent. Asking before each write would cost more than the write. */
  private store(at: number, content: unknown): void {
    try {
      this.cells[at] = content;
    } catch {
      this.recall();
      this.cells[at] = content;
    }
  }

  private recall(): void {
    if (this.borrower === undefined) return;
    this.borrower.giveBack();
    this.borrower = undefined;
    const lent = this.cells;
    if (!Object.isExtensible(lent)) successors.set(lent, (this.cells = [...lent]));
  }

  private reset(capacity: number): void {
    this.minCapacity = capacity;
    const isTiny = capacity === MIN_CAPACITY && this.hasher === DefaultHasher;
    this.index = isTiny ? NO_INDEX : newIndex(capacity);
    this.mask = isTiny ? 0 : capacity - 1;
    // The cells come with the first key, whose shape they depend on.
    this.room = 0;
    this.cells = newCells(0);
    this.shape = undefined;
    this.isDirect = false;
    this.stride = 1 + this.valueWidth;
    this.size = this.usedSlots = this.first = this.end = 0;
  }

  private buildIndex(): void {
    this.load(this, this.capacity, undefined);
    if (this.size === 0) this.room = 0;
  }

  private unlink(position: number): void {
    this.recall();
    const hash = this.hashAt(position);
    const { index, mask, cells, stride } = this;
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

  private makeRoom(key: Key): void {
    checkEntryCount(this.size + 1);
    const capacity = capacityFor((this.size + 1) * 1.5, this.minCapacity);
    // Shapes know only the default hasher's hashes.
    const shape = this.shape ?? (this.hasher === DefaultHasher ? kindOf(key)!.shapeOf?.(key) : undefined);
    const isFlat = shape && canBeFlat(shape.width, this.valueWidth, capacity) && fits(shape, key) && this.allFit(shape);
    this.load(this, capacity, isFlat ? shape : undefined);
  }

  private allFit(shape: Shape): boolean {
    for (let position = this.first; shape !== this.shape && position < this.end; position++) {
      if (this.isLive(position) && !fits(shape, this.keyAt(position))) return false;
    }
    return true;
  }

  /** Builds the table anew from the entries of `source`, which may be itself. */
  private load(source: Table<Key, Value>, capacity: number, shape: Shape | undefined): void {
    const { size } = source;
    const stride = (shape?.width ?? 1) + this.valueWidth;
    const mask = capacity - 1;
    // The first key finds an index that is still as new.
    const index = this.usedSlots === 0 && mask === this.mask ? this.index : newIndex(capacity);
    source.copyHashes(index, capacity);
    const length = initialCells(capacity, stride, shape !== undefined);
    // Plain cells with no holes grow in place. Any others are left as they are, for iterators to follow.
    const keepsCells = source === this && !shape && !this.shape && size === this.end && mask >= this.mask;
    if (!keepsCells || length > this.cells.length) this.recall();
    const cells = keepsCells ? this.cells : source.copyCells(newCells(length), shape, stride);
    if (length > cells.length) cells.length = length;
    // A loop of its own is short enough for the processor to overlap its cache misses.
    for (let position = 0; position < size; position++) {
      const hash = index[capacity + position];
      index[freeSlot(index, mask, hash)] = (hash & POSITIVE & ~mask) | position;
    }
    this.index = index;
    this.mask = mask;
    this.room = usableSlots(capacity);
    this.cells = cells;
    this.shape = shape;
    this.isDirect = shape === undefined && this.hasher === DefaultHasher;
    this.stride = stride;
    this.first = 0;
    this.size = this.usedSlots = this.end = size;
  }

  private copyHashes(target: Int32Array, to: number): void {
    const { index, mask, cells, valueWidth, first, end } = this;
    const hasHoles = end - first > this.size;
    for (let position = first; position < end; position++) {
      if (hasHoles && !this.isLive(position)) continue;
      target[to++] =
        mask === 0 ? hashPrimitive(cells[position << valueWidth] as Primitive) : index[mask + 1 + position];
    }
  }

  private copyCells(target: unknown[], shape: Shape | undefined, stride: number): unknown[] {
    const { cells, end } = this;
    for (let position = this.first, to = 0; position < end; position++) {
      if (!this.isLive(position)) continue;
      if (shape === this.shape) {
        for (let i = 0; i < stride; i++) target[to++] = cells[position * stride + i];
        continue;
      }
      const key = this.keyAt(position);
      if (shape === undefined) target[to++] = key;
      else if (fits(shape, key)) for (let i = 0; i < shape.width; i++) target[to++] = ownParts[i];
      if (this.valueWidth === 1) target[to++] = this.valueAt(position);
    }
    return target;
  }
}

/** Where the table unpacks its own snapshots, which have no getters, so nothing else can run meanwhile. */
const ownParts: unknown[] = [];

function fits(shape: Shape, key: unknown): boolean {
  return isObject(key) && shape.unpack(key, ownParts) !== undefined;
}
