// The one place that decides what a key is. A new kind is an entry in kinds/ and a line here.
import { type Brand, brandOf } from "../core/brand.js";
import { isPlain, isTypedArray, tagOf } from "../core/kinds.js";
import type { Kind } from "./kind.js";
import { COLLECTION } from "./kinds/collection.js";
import { ELEMENT } from "./kinds/element.js";
import { NUMBER } from "./kinds/number.js";
import { RECORD } from "./kinds/record.js";
import { CONSTANT, DATE, DTYPE, STRING } from "./kinds/scalars.js";
import { isTuple, TUPLE } from "./kinds/tuple.js";
import { TYPED_ARRAY } from "./kinds/typed-array.js";

export const KINDS_IN_WORDS: string =
  "a primitive, array, plain object, typed array, Date, Dict, Counter, HashSet, or object with __hash__ and __eq__";

const COLLECTIONS: readonly (Brand | undefined)[] = ["Dict", "Counter", "HashSet"];

/** The kind of a value, or `undefined` if it has none. Its parts are not looked at. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value === "object") return value === null ? CONSTANT : kindOfObject(value);
  if (typeof value === "string") return STRING;
  if (typeof value === "number" || typeof value === "bigint") return NUMBER;
  return typeof value === "boolean" || value === undefined ? CONSTANT : undefined;
}

function kindOfObject(value: { __hash__?: unknown; __eq__?: unknown }): Kind | undefined {
  if (isTuple(value)) return TUPLE;
  // Read here and by name, since a look-up that many callers share is several times slower.
  if (typeof value.__hash__ === "function" && typeof value.__eq__ === "function") {
    const brand = brandOf(value);
    return brand === "integer" ? NUMBER : brand === "DType" ? DTYPE : ELEMENT;
  }
  if (isTypedArray(value)) return TYPED_ARRAY;
  if (isPlain(value)) return RECORD;
  if (COLLECTIONS.includes(brandOf(value))) return COLLECTION;
  return tagOf(value) === "Date" ? DATE : undefined;
}
