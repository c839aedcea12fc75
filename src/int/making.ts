// The constructors and static members of every integer class. Each takes a `model`: any value of the type to make.
import { brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { compareExact } from "../core/exact.js";
import { type IntegerOperand, isWord, toExact } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { asBytes, isBigEndian, startOf } from "./bytes.js";
import type { Integer, ReadableInteger } from "./integer.js";
import { fromLong } from "./long.js";
import { nearestOf } from "./operands.js";
import { parseInteger } from "./parse.js";

/**
 * A constructor for values with this prototype that only sets their fields. Results are made by it, since V8 may inline
 * the conversions of a public constructor and have no room left for the arithmetic. A public constructor returns such
 * a value too, so that all have one shape.
 */
export function bareConstructor<Self, Args extends unknown[]>(
  prototype: Self,
  setFields: (this: Record<string, unknown>, ...args: Args) => void,
): new (...args: Args) => Self {
  return Object.assign(setFields, { prototype }) as never;
}

export function parse<Self extends Integer<Self, never>>(model: Self, text: unknown, base: unknown = 10): Self {
  if (typeof text !== "string") throw new TypeError(expected("a string to parse", text));
  return model._parsePlain(text, base) ?? model._wrap(parseInteger(text, base, model._integerType));
}

/** What every constructor takes. The value must fit. */
export function construct<Self extends Integer<Self, never>>(model: Self, value: unknown, base: unknown): Self {
  return typeof value === "string" ? parse(model, value, base) : model._convert(fromLong(value));
}

/** What `Int` and `UInt` take besides: a fraction, a boolean, or an object with `__int__`. */
export function coerce<Self extends Integer<Self, never>>(model: Self, value: unknown, base: unknown): Self {
  return typeof value === "string" || base !== undefined ? parse(model, value, base) : model._convert(toWhole(value));
}

/** The constructor of Mojo's fixed widths. It takes what `coerce` does, and keeps the low bits of all but text. */
export function cast<Self extends Integer<Self, never>>(model: Self, value: unknown, base: unknown): Self {
  return typeof value === "string" || base !== undefined ? parse(model, value, base) : model._wrap(toWhole(value));
}

function toWhole(value: unknown): unknown {
  if (typeof value === "number") return Math.trunc(value);
  return typeof value === "bigint" || isWord(value) ? value : coerceOther(value);
}

function coerceOther(value: unknown): unknown {
  if (typeof value === "boolean") return Number(value);
  // The `__int__` of an integer would refuse what only a `UInt` holds.
  const intable = value as Partial<Intable> | undefined;
  if (typeof intable?.__int__ === "function") return brandOf(value) === "integer" ? value : intable.__int__();
  const integer = fromLong(value);
  if (integer !== value) return integer;
  const kinds = "a number, bigint, boolean, string or object with __int__() or { low, high, unsigned }";
  throw new TypeError(expected(kinds, value));
}

export function wrap<Self extends Integer<Self, never>>(model: Self, value: unknown): Self {
  return model._wrap(fromLong(value));
}

export function saturate<Self extends Integer<Self, never>>(model: Self, value: unknown): Self {
  const integer = fromLong(value);
  const wrapped = model._wrap(integer);
  return wrapped._equals(integer) ? wrapped : model._bound(nearestOf(integer) < 0);
}

export function fromBytes<Self extends Integer<Self, never>>(
  model: Self,
  source: unknown,
  order: unknown = "little",
  offset?: unknown,
): Self {
  const bytes = asBytes(source);
  return model._read(bytes, startOf(bytes, offset, model._integerType), isBigEndian(order));
}

export function compareIntegers(a: IntegerOperand, b: IntegerOperand): number {
  if (isWord(a)) return (a as unknown as ReadableInteger)._compare(b);
  return isWord(b) ? 0 - (b as unknown as ReadableInteger)._compare(a) : compareExact(toExact(a), toExact(b));
}

/** For `__copyinit__`, given what is not an instance of this copy's class. */
export function copyForeign<Self extends Integer<Self, never>>(model: Self, existing: unknown): Self {
  const { name } = model._integerType;
  // The `Int` of version 0.1.0 has no `type_name`.
  if (brandOf(existing) === "integer" && ((existing as Partial<Self>).type_name ?? "Int") === name) {
    return model._wrap(existing);
  }
  throw new TypeError(expected(name === "Int" ? "an Int" : "a UInt", existing));
}
