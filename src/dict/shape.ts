// The shape of a key: how it nests, and which kind of part lies where. A key of a known shape is just a run of cells,
// with no object of its own. `{ pos: [3, 4], day: new Date(5) }` is 3, 4, 5.
//
// A shape never changes, and each call brings its own cells. So tables share shapes, and a getter in a key may use any.
import { isWord, type Word } from "../core/integer-value.js";
import { isObject, isPlain } from "../core/kinds.js";
import { chain, hashHeader, hashPrimitive } from "../hash/quick.js";
import { header, Tag } from "../hash/words.js";
import { hashWord } from "../key/kinds/number.js";
import { addField, hashName } from "../key/kinds/record.js";
import { hashTime } from "../key/kinds/scalars.js";
import { isTuple } from "../key/kinds/tuple.js";

const PRIMITIVE = 0;
const TUPLE = 1;
const RECORD = 2;
/** Its cell holds the time. */
const DATE = 3;
/** An integer of one type of up to 64 bits. Its two cells hold the halves. */
const WORD = 4;
/** Any other part, such as a user's object or some bytes. Its cell holds a snapshot. */
const WHOLE = 5;
/** A key of any of several shapes, which share the cells. One more cell, the last, tells which it has. */
const EITHER = 6;

/** With wider keys, a table's spare room would cost more than their objects do. */
export const MAX_WIDTH = 32;

type Hashed = { __hash__?: unknown };
type OwnWord = Word & { _make(high: unknown, low: unknown): object };

/** One record for every form, and no subclasses, so that the walks below make no calls through a look-up. */
export interface Shape {
  readonly form: number;
  /** Its first cell in the key's run, and the one after its last. */
  readonly start: number;
  readonly end: number;
  /** The tuples and records that it lies in. */
  readonly depth: number;
  /** The items of a tuple, the fields of a record in the order that they are given back in, or the choices. */
  readonly parts: readonly Shape[];
  /** Whether its cells may hold snapshots, which `pack` then shares. */
  readonly hasWhole: boolean;
  /** Its name as a field of a record, and the hash of that. */
  readonly name: string;
  readonly nameHash: number;
  /** Where the hash of a tuple or record starts. */
  readonly headerHash: number;
  /** An integer of the right type. */
  readonly sample?: OwnWord;
}

function formOf(key: unknown): number {
  if (!isObject(key)) return PRIMITIVE;
  return isTuple(key) ? TUPLE : isRecord(key) ? RECORD : isDate(key) ? DATE : isOwnWord(key) ? WORD : WHOLE;
}

function isRecord(key: unknown): key is Record<string, unknown> {
  return isObject(key) && !Array.isArray(key) && (key as Hashed).__hash__ === undefined && isPlain(key);
}

function isDate(key: unknown): key is Date {
  return key instanceof Date && (key as Hashed).__hash__ === undefined;
}

/** A user's subclass, which may have more fields, only inherits the method that makes values. */
function isOwnWord(key: unknown): key is OwnWord {
  return isWord(key) && Object.hasOwn(Object.getPrototypeOf(key) as object, "_make");
}

export const staysWhole = (part: unknown): boolean => formOf(part) === WHOLE;

/** The shape of a snapshot. One that ends past `MAX_WIDTH` is unfinished, and of no use. */
export function shapeOf(key: unknown, start: number = 0, depth: number = 0, name: string = ""): Shape {
  const form = formOf(key);
  const parts: Shape[] = [];
  const names = form === RECORD ? Object.keys(key as object) : [];
  let end = start;
  for (const part of form === TUPLE || form === RECORD ? Object.values(key as object) : []) {
    if (end > MAX_WIDTH) break;
    parts.push(shapeOf(part, end, depth + 1, names[parts.length]));
    end = parts.at(-1)!.end;
  }
  // An empty tuple or record takes a cell too, since an entry's first cell says whether it is live.
  if (end === start) end += form === WORD ? 2 : 1;
  const hasWhole = form === WHOLE || parts.some((part) => part.hasWhole);
  const sample = form === WORD ? (key as OwnWord) : undefined;
  const headerHash = hashHeader(form === TUPLE ? header(Tag.Tuple, parts.length) : Tag.Record);
  return { form, start, end, depth, parts, hasWhole, name, nameHash: hashName(name), headerHash, sample };
}

/** Numbers, strings and the other primitives. */
export const SINGLE: Shape = /* @__PURE__ */ shapeOf(0);

/** Any key, as a snapshot in one cell. */
export const ANY: Shape = /* @__PURE__ */ shapeOf(/any/);

export function choicesOf(shape: Shape): readonly Shape[] {
  return shape.form === EITHER ? shape.parts : [shape];
}

export function either(parts: readonly Shape[]): Shape {
  const end = Math.max(...parts.map((part) => part.end)) + 1;
  return { ...SINGLE, form: EITHER, end, parts, hasWhole: parts.some((part) => part.hasWhole) };
}

/** Gives the hash of a part that stays whole, or `undefined` to refuse it. */
type HashWhole = (part: unknown, depth: number) => number | undefined;

/**
 * Writes a key into `run`, and gives the hash that `tableHash` would, or `undefined` if the key has another shape. It
 * reads each part once, so the hash is that of the run whatever a getter does.
 */
export function unpack(shape: Shape, key: unknown, run: unknown[], hashWhole: HashWhole): number | undefined {
  switch (shape.form) {
    case PRIMITIVE:
      return hashPrimitive((run[shape.start] = key));
    case TUPLE:
      return unpackTuple(shape, key, run, hashWhole);
    case RECORD:
      return unpackRecord(shape, key, run, hashWhole);
    default:
      return unpackOther(shape, key, run, hashWhole);
  }
}

function unpackTuple(shape: Shape, key: unknown, run: unknown[], hashWhole: HashWhole): number | undefined {
  const { parts } = shape;
  if (!isTuple(key) || key.length !== parts.length) return undefined;
  // An empty one must not keep what another choice left in its cell.
  run[shape.start] = 0;
  let state = shape.headerHash;
  for (let i = 0; i < parts.length; i++) {
    const hash = unpack(parts[i], key[i], run, hashWhole);
    if (hash === undefined) return undefined;
    state = chain(state, hash);
  }
  return state;
}

function unpackRecord(shape: Shape, key: unknown, run: unknown[], hashWhole: HashWhole): number | undefined {
  const { parts } = shape;
  if (!isRecord(key)) return undefined;
  run[shape.start] = 0;
  let count = 0;
  let sum = 0;
  for (const name in key) {
    if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
    if (count === parts.length || parts[count].name !== name) return undefined;
    const field = parts[count++];
    const hash = unpack(field, key[name], run, hashWhole);
    if (hash === undefined) return undefined;
    sum = (sum + chain(field.nameHash, hash)) | 0;
  }
  return count === parts.length ? chain(shape.headerHash, sum) : undefined;
}

function unpackOther(shape: Shape, key: unknown, run: unknown[], hashWhole: HashWhole): number | undefined {
  const { start, parts, sample } = shape;
  switch (shape.form) {
    case DATE:
      return isDate(key) ? hashTime((run[start] = key.getTime())) : undefined;
    case WORD:
      if (!isWord(key) || key.constructor !== sample!.constructor || key._integerType !== sample!._integerType)
        return undefined;
      run[start] = key._high;
      run[start + 1] = key._low;
      return hashWord(key);
    case WHOLE:
      return hashWhole((run[start] = key), shape.depth);
  }
  for (let choice = 0; choice < parts.length; choice++) {
    const hash = unpack(parts[choice], key, run, hashWhole);
    if (hash === undefined) continue;
    // The cells that it does not need must not depend on the choices that were tried before.
    for (let i = parts[choice].end; i < shape.end; i++) run[i] = choice;
    return hash;
  }
  return undefined;
}

/** Runs that are made in one place have one kind of elements, which keeps the stores into them quick. */
export function newRun(shape: Shape): unknown[] {
  return new Array<unknown>(shape.end);
}

/** Puts a snapshot into the cells from `offset` on, if it has that shape. It calls no `__hash__`. */
export function write(shape: Shape, key: unknown, cells: unknown[], offset: number): boolean {
  // Unpacking would hash a string again.
  if (shape === SINGLE && !isObject(key)) {
    cells[offset] = key;
    return true;
  }
  const run = newRun(shape);
  const fits = unpack(shape, key, run, () => 0) !== undefined;
  if (fits) for (let i = 0; i < run.length; i++) cells[offset + i] = run[i];
  return fits;
}

/** The key whose run starts at `offset`. It is new, but for the parts that stay whole. */
export function pack(shape: Shape, cells: readonly unknown[], offset: number): unknown {
  const { parts } = shape;
  const first = cells[offset + shape.start];
  switch (shape.form) {
    case TUPLE: {
      const tuple = new Array<unknown>(parts.length);
      for (let i = 0; i < parts.length; i++) tuple[i] = pack(parts[i], cells, offset);
      return tuple;
    }
    case RECORD: {
      const record = {};
      for (const field of parts) addField(record, field.name, pack(field, cells, offset));
      return record;
    }
    case DATE:
      return new Date(first as number);
    case WORD:
      return shape.sample!._make(first, cells[offset + shape.start + 1]);
    case EITHER:
      return pack(parts[cells[offset + shape.end - 1] as number], cells, offset);
  }
  return first;
}
