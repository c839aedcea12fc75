// The shape of a key: how it nests, and which kind of part lies where. A key of a known shape is just a run of cells,
// with no object of its own. `{ pos: [3, 4], day: new Date(5) }` is 3, 4, 5.
import { isWord, type Word } from "../core/integer-value.js";
import { isObject, isPlain } from "../core/kinds.js";
import { hashHeader } from "../hash/quick.js";
import * as Tag from "../hash/tags.js";
import { header } from "../hash/words.js";
import { hashName } from "../key/kinds/record.js";
import { isTuple } from "../key/kinds/tuple.js";

export const PRIMITIVE = 0;
export const TUPLE = 1;
export const RECORD = 2;
/** Its cell holds the time. */
export const DATE = 3;
/** An integer of one type of up to 64 bits. Its two cells hold the halves. */
export const WORD = 4;
/** Any key at all, such as a user's object or some bytes. Its cell holds a snapshot. */
export const WHOLE = 5;
/** Any of several shapes, which share the cells. One more cell, the last, tells which it is. */
export const EITHER = 6;

/** With wider keys, a table's spare room would cost more than their objects do. */
const MAX_WIDTH = 32;

/** A part is tried against each choice in turn. */
const MAX_CHOICES = 8;

/** The most cells that a choice may leave unused. An object of its own would cost about as many. */
const MAX_PADDING = 8;

type OwnWord = Word & { _make(high: unknown, low: unknown): object };

interface Place {
  /** The tuples and records that a part lies in. */
  readonly depth: number;
  /** Its name as a field of a record. */
  readonly name: string;
}

/** It never changes. One record serves every form, so that a walk makes no calls through a look-up. */
export interface Shape extends Place {
  readonly form: number;
  /** The cells that it takes. */
  readonly width: number;
  /** The items of a tuple, the fields of a record in the order that they are given back in, or the choices. */
  readonly parts: readonly Shape[];
  /** Whether its cells may hold snapshots. */
  readonly hasWhole: boolean;
  readonly nameHash: number;
  /** Where the hash of a tuple or record starts. */
  readonly headerHash: number;
  /** An integer of the right type. */
  readonly sample?: OwnWord;
}

const TOP: Place = { depth: 0, name: "" };

/** Numbers, strings and the other primitives. */
export const SINGLE: Shape = /* @__PURE__ */ newShape(PRIMITIVE, TOP);

/** Any key, as a snapshot in one cell. */
export const ANY: Shape = /* @__PURE__ */ newShape(WHOLE, TOP);

/** What would take too many cells stays whole instead. */
function newShape(form: number, place: Place, parts: readonly Shape[] = [], sample?: OwnWord): Shape {
  const { depth, name } = place;
  const widths = parts.map((part) => part.width);
  const sum = widths.reduce((a, b) => a + b, 0);
  // An empty tuple or record takes a cell too, since an entry's first cell says whether it is live.
  const width = form === EITHER ? Math.max(...widths) + 1 : form === WORD ? 2 : sum || 1;
  const isWasteful = form === EITHER && (parts.length > MAX_CHOICES || width - Math.min(...widths) > MAX_PADDING);
  if (isWasteful || width > MAX_WIDTH) return newShape(WHOLE, place);
  const hasWhole = form === WHOLE || parts.some((part) => part.hasWhole);
  const headerHash = hashHeader(form === TUPLE ? header(Tag.Tuple, parts.length) : Tag.Record);
  return { form, width, parts, hasWhole, depth, name, nameHash: hashName(name), headerHash, sample };
}

export function formOf(key: unknown): number {
  if (!isObject(key)) return PRIMITIVE;
  return isTuple(key) ? TUPLE : isRecord(key) ? RECORD : isDate(key) ? DATE : isOwnWord(key) ? WORD : WHOLE;
}

const hasNoHash = (key: object): boolean => (key as { __hash__?: unknown }).__hash__ === undefined;

export function isRecord(key: unknown): key is Record<string, unknown> {
  return isObject(key) && !Array.isArray(key) && hasNoHash(key) && isPlain(key);
}

export function isDate(key: unknown): key is Date {
  return key instanceof Date && hasNoHash(key);
}

/** A user's subclass, which may have more fields, only inherits the method that makes values. */
function isOwnWord(key: unknown): key is OwnWord {
  return isWord(key) && Object.hasOwn(Object.getPrototypeOf(key) as object, "_make");
}

/** The narrowest shape that holds a snapshot. */
export function shapeOf(key: unknown, place: Place = TOP): Shape {
  const form = formOf(key);
  if (form !== TUPLE && form !== RECORD) return newShape(form, place, [], form === WORD ? (key as OwnWord) : undefined);
  const values = Object.values(key as object);
  if (values.length > MAX_WIDTH) return newShape(WHOLE, place);
  const names = form === RECORD ? Object.keys(key as object) : [];
  const parts = values.map((value, i) => shapeOf(value, { depth: place.depth + 1, name: names[i] ?? "" }));
  return newShape(form, place, parts);
}

/** A shape that holds the keys of both. It has a choice only where they differ. `added` is from `shapeOf`. */
export function merge(shape: Shape, added: Shape): Shape {
  if (shape.form === WHOLE) return shape;
  if (added.form === WHOLE) return added;
  const choices = shape.form === EITHER ? [...shape.parts] : [shape];
  const index = choices.findIndex((choice) => startAlike(choice, added));
  if (index < 0) return newShape(EITHER, shape, [...choices, added]);
  const parts = choices[index].parts.map((part, i) => merge(part, added.parts[i]));
  const merged = (choices[index] = newShape(added.form, shape, parts, added.sample));
  return shape.form === EITHER && merged.form !== WHOLE ? newShape(EITHER, shape, choices) : merged;
}

function startAlike(a: Shape, b: Shape): boolean {
  return (
    a.form === b.form &&
    a.sample?.constructor === b.sample?.constructor &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, i) => part.name === b.parts[i].name)
  );
}
