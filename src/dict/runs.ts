// From a key to its run of cells, and back. Each call brings its own run, so a getter in a key may use any table.
import { isWord } from "../core/integer-value.js";
import { isObject } from "../core/kinds.js";
import { chain, hashPrimitive } from "../hash/quick.js";
import { hashWord } from "../key/kinds/number.js";
import { addField } from "../key/kinds/record.js";
import { hashTime } from "../key/kinds/scalars.js";
import { isTuple } from "../key/kinds/tuple.js";
import { DATE, EITHER, isDate, isRecord, PRIMITIVE, RECORD, type Shape, SINGLE, TUPLE, WHOLE, WORD } from "./shape.js";

/** The hash that `tableHash` would give, or `undefined` for a key of another shape. */
type Hash = number | undefined;

/** Hashes a part that stays whole, or refuses it. */
type HashWhole = (part: unknown, depth: number) => Hash;

/** Runs that are made in one place have one kind of elements, which keeps the stores into them quick. */
export function newRun(shape: Shape): unknown[] {
  return new Array<unknown>(shape.width);
}

/** Writes a key into `run` from `start` on. The hash is that of the run, whatever a getter does. */
export function unpack(shape: Shape, key: unknown, run: unknown[], start: number, hashWhole: HashWhole): Hash {
  if (shape.form === PRIMITIVE) return hashPrimitive((run[start] = key));
  if (shape.form === TUPLE) return unpackTuple(shape, key, run, start, hashWhole);
  if (shape.form === RECORD) return unpackRecord(shape, key, run, start, hashWhole);
  return unpackOther(shape, key, run, start, hashWhole);
}

function unpackTuple(shape: Shape, key: unknown, run: unknown[], start: number, hashWhole: HashWhole): Hash {
  const { parts } = shape;
  if (!isTuple(key) || key.length !== parts.length) return undefined;
  // An empty one must not keep what another choice left in its cell.
  run[start] = 0;
  let state = shape.headerHash;
  for (let i = 0; i < parts.length; i++) {
    const item = parts[i];
    const hash = unpack(item, key[i], run, start, hashWhole);
    if (hash === undefined) return undefined;
    state = chain(state, hash);
    start += item.width;
  }
  return state;
}

function unpackRecord(shape: Shape, key: unknown, run: unknown[], start: number, hashWhole: HashWhole): Hash {
  const { parts } = shape;
  if (!isRecord(key)) return undefined;
  run[start] = 0;
  let count = 0;
  let sum = 0;
  for (const name in key) {
    if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
    if (count === parts.length || parts[count].name !== name) return undefined;
    const field = parts[count++];
    const hash = unpack(field, key[name], run, start, hashWhole);
    if (hash === undefined) return undefined;
    sum = (sum + chain(field.nameHash, hash)) | 0;
    start += field.width;
  }
  return count === parts.length ? chain(shape.headerHash, sum) : undefined;
}

function unpackOther(shape: Shape, key: unknown, run: unknown[], start: number, hashWhole: HashWhole): Hash {
  const { form, parts } = shape;
  if (form === WHOLE) return hashWhole((run[start] = key), shape.depth);
  if (form === DATE) return isDate(key) ? hashTime((run[start] = key.getTime())) : undefined;
  if (form === WORD) {
    if (!isWord(key) || key.constructor !== shape.sample!.constructor) return undefined;
    run[start] = key._high;
    run[start + 1] = key._low;
    return hashWord(key);
  }
  for (let choice = 0; choice < parts.length; choice++) {
    const hash = unpack(parts[choice], key, run, start, hashWhole);
    if (hash === undefined) continue;
    // The cells that it does not need must not depend on the choices that were tried before.
    for (let i = parts[choice].width; i < shape.width; i++) run[start + i] = choice;
    return hash;
  }
  return undefined;
}

/** Puts a snapshot into the cells from `start` on, if it has that shape. It calls no `__hash__`. */
export function write(shape: Shape, key: unknown, cells: unknown[], start: number): boolean {
  // Unpacking would hash a string again.
  if (shape === SINGLE && !isObject(key)) {
    cells[start] = key;
    return true;
  }
  const run = newRun(shape);
  // A fickle getter may have left a symbol in the snapshot, which in a cell would mark the entry as removed.
  const fits = unpack(shape, key, run, 0, (part) => (typeof part === "symbol" ? undefined : 0)) !== undefined;
  if (fits) for (let i = 0; i < run.length; i++) cells[start + i] = run[i];
  return fits;
}

/** The key whose run begins at `start`. It is new, but for the parts that stay whole. */
export function pack(shape: Shape, cells: readonly unknown[], start: number): unknown {
  const { form } = shape;
  return form === PRIMITIVE || form === WHOLE ? cells[start] : packObject(shape, cells, start);
}

function packObject(shape: Shape, cells: readonly unknown[], start: number): unknown {
  const { form, parts } = shape;
  if (form === DATE) return new Date(cells[start] as number);
  if (form === WORD) return shape.sample!._make(cells[start], cells[start + 1]);
  if (form === EITHER) return pack(parts[cells[start + shape.width - 1] as number], cells, start);
  if (form === TUPLE) {
    const tuple = new Array<unknown>(parts.length);
    for (let i = 0; i < parts.length; start += parts[i++].width) tuple[i] = pack(parts[i], cells, start);
    return tuple;
  }
  const record = {};
  for (const field of parts) {
    addField(record, field.name, pack(field, cells, start));
    start += field.width;
  }
  return record;
}
