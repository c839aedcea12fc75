// How keys lie in a table's cells. A table has one layout, chosen by its first key, which classifies a key once and
// then hashes, compares and writes it.
//
// `ANY` is right for every key in every table. The other layouts settle the usual case, in which the key fits and the
// first entry with its hash is the very same, and leave the rest to `ANY`: a key of another kind, or one such as `1n`
// that equals `1` without being it. Storing a key that does not fit moves a table to `ANY`.
//
// To add a layout, write its class here and add a line to `layoutFor`.
import { isWord, type Word } from "../core/integer-value.js";
import { isObject, isPlain } from "../core/kinds.js";
import { chain, hashHalves, hashHeader, hashPrimitive } from "../hash/quick.js";
import { header, Tag } from "../hash/words.js";
import { addField, hashName } from "../key/kinds/record.js";
import { isTuple } from "../key/kinds/tuple.js";
import { DefaultHasher } from "../key/default-hasher.js";
import { keysEqual } from "../key/equality.js";
import type { HasherClass } from "../key/hasher.js";
import { snapshot } from "../key/snapshot.js";
import { tableHash } from "../key/table-hash.js";
import { capacityFor, cellsFit, checkEntryCount, MIN_CAPACITY } from "./capacity.js";
import { type AnyTable, type Layout, Table } from "./table.js";

/** Wider keys gain little from being flat, and the table's spare room would cost more than their objects. */
const MAX_WIDTH = 8;

/** The layout that suits a snapshot best. */
function layoutFor(key: unknown, hasher: HasherClass): Layout {
  // The others compute the default hasher's hashes.
  if (hasher !== DefaultHasher) return ANY;
  if (!isObject(key)) return SINGLE;
  let layout = ANY;
  if (isTuple(key)) layout = new TupleLayout(key.length);
  else if (isRecord(key)) layout = new RecordLayout(Object.keys(key));
  else if (isOwnWord(key)) layout = new IntegerLayout(key);
  return layout.width > 0 && layout.width <= MAX_WIDTH && layout.fits(key) ? layout : ANY;
}

export function newTable<Key, Value>(
  hasher: HasherClass,
  valueWidth: number = 1,
  capacity: number = MIN_CAPACITY,
): Table<Key, Value> {
  return new Table(ANY, hasher, valueWidth, capacity);
}

/** Adds an entry whose key is an absent snapshot, to a table of any layout, and gives its position. */
export function append(table: AnyTable, key: unknown, hash: number, value: unknown): number {
  if (table.isFull || !table.layout.fits(key)) {
    checkEntryCount(table.size + 1);
    const capacity = table.isFull ? capacityFor((table.size + 1) * 1.5, table.minCapacity) : table.capacity;
    const layout = table.isNew ? layoutFor(key, table.hasher) : table.layout;
    const staysFlat = layout.fits(key) && cellsFit(capacity, layout.width + table.valueWidth);
    table.rebuild(table, capacity, staysFlat ? layout : ANY);
  }
  table.layout.write(table.cells, table.startOf(table.end), key);
  return table.push(hash, value);
}

/** The position of the key that equals this one, or -1, in a table of any layout. */
export function findEqual(table: AnyTable, key: unknown, hash: number): number {
  const { changes } = table;
  for (let slot = table.probe(hash, hash); slot >= 0; slot = table.probe(hash, slot + 1)) {
    const position = table.positionIn(slot);
    const isEqual = table.hashAt(position) === hash && keysEqual(table.keyAt(position), key);
    table.checkUnchanged(changes);
    if (isEqual) return position;
  }
  return -1;
}

/** Any key, as a snapshot in one cell. */
class AnyLayout implements Layout {
  readonly width: number = 1;

  locate(table: AnyTable, key: unknown): number {
    return findEqual(table, key, tableHash(key, table.hasher));
  }

  claim(table: AnyTable, key: unknown, value: unknown): number {
    const hash = tableHash(key, table.hasher);
    const position = findEqual(table, key, hash);
    if (position >= 0) return position;
    const { changes } = table;
    const copy = snapshot(key);
    table.checkUnchanged(changes);
    return ~append(table, copy, hash, value);
  }

  fits(_key: unknown): boolean {
    return true;
  }

  write(cells: unknown[], start: number, key: unknown): void {
    cells[start] = key;
  }

  read(cells: readonly unknown[], start: number): unknown {
    return cells[start];
  }
}

/** Numbers, strings and the other primitives, which need no snapshot. */
class SingleLayout extends AnyLayout {
  override locate(table: AnyTable, key: unknown): number {
    const hash = hashPrimitive(key);
    if (hash === undefined) return ANY.locate(table, key);
    const position = table.find(hash);
    return position < 0 || table.cells[table.startOf(position)] === key ? position : ANY.locate(table, key);
  }

  override claim(table: AnyTable, key: unknown, value: unknown): number {
    const hash = hashPrimitive(key);
    if (hash === undefined) return ANY.claim(table, key, value);
    const position = table.find(hash);
    if (position >= 0) return table.cells[table.startOf(position)] === key ? position : ANY.claim(table, key, value);
    if (table.isFull) return ~append(table, key, hash, value);
    table.cells[table.startOf(table.end)] = key;
    return ~table.push(hash, value);
  }

  override fits(key: unknown): boolean {
    return !isObject(key);
  }
}

export const ANY: Layout = /* @__PURE__ */ new AnyLayout();
const SINGLE: Layout = /* @__PURE__ */ new SingleLayout();

/** Keys of one shape, each as a run of primitives with no object of its own. */
abstract class FlatLayout implements Layout {
  constructor(readonly width: number) {}

  /** Reads a key into `parts`, and gives the hash that its kind would, or `undefined` if it does not fit. */
  protected abstract unpack(key: unknown, parts: unknown[]): number | undefined;

  abstract read(cells: readonly unknown[], start: number): object;

  locate(table: AnyTable, key: unknown): number {
    const parts = new Array<unknown>(this.width);
    const hash = this.unpack(key, parts);
    // A getter of the key may have changed the table.
    if (hash === undefined || table.layout !== this) return ANY.locate(table, key);
    const position = table.find(hash);
    return position < 0 || this.holds(table, position, parts) ? position : ANY.locate(table, key);
  }

  claim(table: AnyTable, key: unknown, value: unknown): number {
    const parts = new Array<unknown>(this.width);
    const hash = this.unpack(key, parts);
    if (hash === undefined || table.layout !== this) return ANY.claim(table, key, value);
    const position = table.find(hash);
    if (position >= 0) return this.holds(table, position, parts) ? position : ANY.claim(table, key, value);
    if (table.isFull) return ~append(table, this.read(parts, 0), hash, value);
    const start = table.startOf(table.end);
    for (let i = 0; i < parts.length; i++) table.cells[start + i] = parts[i];
    return ~table.push(hash, value);
  }

  fits(key: unknown): boolean {
    return this.unpack(key, new Array<unknown>(this.width)) !== undefined;
  }

  write(cells: unknown[], start: number, key: unknown): void {
    const parts = new Array<unknown>(this.width);
    this.unpack(key, parts);
    parts.forEach((part, i) => (cells[start + i] = part));
  }

  private holds(table: AnyTable, position: number, parts: unknown[]): boolean {
    const start = table.startOf(position);
    for (let i = 0; i < parts.length; i++) if (table.cells[start + i] !== parts[i]) return false;
    return true;
  }
}

/** Arrays of primitives, of one length. */
class TupleLayout extends FlatLayout {
  private readonly start: number;

  constructor(width: number) {
    super(width);
    this.start = hashHeader(header(Tag.Tuple, width));
  }

  protected unpack(key: unknown, parts: unknown[]): number | undefined {
    const { width } = this;
    if (!isTuple(key) || key.length !== width) return undefined;
    let state = this.start;
    for (let i = 0; i < width; i++) {
      const part = key[i];
      const hash = hashPrimitive(part);
      if (hash === undefined) return undefined;
      parts[i] = part;
      state = chain(state, hash);
    }
    return state;
  }

  read(cells: readonly unknown[], start: number): unknown[] {
    const key = new Array<unknown>(this.width);
    for (let i = 0; i < key.length; i++) key[i] = cells[start + i];
    return key;
  }
}

function isRecord(key: unknown): key is Record<string, unknown> {
  return isObject(key) && isPlain(key) && !Array.isArray(key) && key.__hash__ === undefined;
}

/** Plain objects of primitives, with the same names in one order, which is the order that they are given back in. */
class RecordLayout extends FlatLayout {
  private readonly nameHashes: readonly number[];

  constructor(private readonly names: readonly string[]) {
    super(names.length);
    this.nameHashes = names.map(hashName);
  }

  protected unpack(key: unknown, parts: unknown[]): number | undefined {
    if (!isRecord(key)) return undefined;
    let count = 0;
    let sum = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const part = key[name];
      const hash = hashPrimitive(part);
      if (count === this.width || name !== this.names[count] || hash === undefined) return undefined;
      sum = (sum + chain(this.nameHashes[count], hash)) | 0;
      parts[count++] = part;
    }
    return count === this.width ? chain(hashHeader(Tag.Record), sum) : undefined;
  }

  read(cells: readonly unknown[], start: number): object {
    const key = {};
    for (let i = 0; i < this.width; i++) addField(key, this.names[i], cells[start + i]);
    return key;
  }
}

type OwnWord = Word & { _make(high: unknown, low: unknown): object };

/** A user's subclass, which may have more fields, only inherits the method that makes values. */
function isOwnWord(key: unknown): key is OwnWord {
  return isWord(key) && Object.hasOwn(Object.getPrototypeOf(key) as object, "_make");
}

/** Integers of one type of up to 64 bits, as their halves. */
class IntegerLayout extends FlatLayout {
  constructor(private readonly sample: OwnWord) {
    super(2);
  }

  protected unpack(key: unknown, parts: unknown[]): number | undefined {
    const { sample } = this;
    if (!isObject(key) || key.constructor !== sample.constructor) return undefined;
    const { _high: high, _low: low, _integerType: range } = key as Word;
    parts[0] = high;
    parts[1] = low;
    return range === sample._integerType ? hashHalves(range.signed && high < 0, high, low) : undefined;
  }

  read(cells: readonly unknown[], start: number): object {
    return this.sample._make(cells[start], cells[start + 1]);
  }
}
