// The constructors and static members of every integer class. Each takes a `model`: any value of the type to make.
import { BRAND, brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { compareExact } from "../core/exact.js";
import { type IntegerOperand, isWord, toExact } from "../core/integer-value.js";
import { isObject } from "../core/kinds.js";
import type { Intable } from "../core/traits.js";
import { asBytes, isBigEndian, startOf } from "./bytes.js";
import { toBigInt } from "./halves.js";
import type { Integer, ReadableInteger } from "./integer.js";
import { nearestOf } from "./operands.js";
import { parseInteger } from "./parse.js";

/**
 * A 64-bit integer in the shape that long.js, protobuf.js and bson use. Our integers have these members too. Above 64
 * bits, reading `low` or `high` throws `OverflowError` if the value needs more than 64.
 * @group Integers
 */
export interface LongLike {
  /**
   * The lower 32 bits, which our integers give as a signed `number`.
   * @group Converting
   */
  readonly low: number;
  /**
   * The upper 32 bits, which our integers give as a signed `number`.
   * @group Converting
   */
  readonly high: number;
  /**
   * Whether the top bit counts as 2^63, and not as a sign.
   * @group Converting
   */
  readonly unsigned: boolean;
}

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

const isHalf = (half: unknown): half is number =>
  typeof half === "number" && ((half | 0) === half || half >>> 0 === half);

/** An integer for a `LongLike`. Anything else is passed on as it is. */
function fromLong(value: unknown): unknown {
  // The library's integers have these members too, but the widest throw for them, and a subclass may have its own.
  if (!isObject(value) || BRAND in value || (value as Partial<LongLike>).unsigned === undefined) return value;
  const { low, high, unsigned } = value as Record<string, unknown>;
  if (!isHalf(low) || !isHalf(high) || typeof unsigned !== "boolean") {
    throw new TypeError(expected("{ low, high, unsigned } with two 32-bit integers and a boolean", value));
  }
  return toBigInt(high, low, !unsigned);
}

export function parse<Self extends Integer<Self, never>>(model: Self, text: unknown, base: unknown = 10): Self {
  return model._wrap(parseInteger(text, base, model._range));
}

/** What every constructor takes. */
export function construct<Self extends Integer<Self, never>>(model: Self, value: unknown, base: unknown): Self {
  return typeof value === "string" ? parse(model, value, base) : model._convert(fromLong(value));
}

/** What `Int` and `UInt` take besides: a fraction, a boolean, or an object with `__int__`. */
export function coerce<Self extends Integer<Self, never>>(model: Self, value: unknown, base: unknown): Self {
  if (typeof value === "string" || base !== undefined) return parse(model, value, base);
  if (typeof value === "number") return model._convert(Math.trunc(value));
  return model._convert(typeof value === "bigint" || isWord(value) ? value : coerceOther(value));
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
  return model._read(bytes, startOf(bytes, offset, model._range), isBigEndian(order));
}

export function compareIntegers(a: IntegerOperand, b: IntegerOperand): number {
  if (isWord(a)) return (a as unknown as ReadableInteger)._compare(b);
  return isWord(b) ? 0 - (b as unknown as ReadableInteger)._compare(a) : compareExact(toExact(a), toExact(b));
}

/** For `__copyinit__`, given what is not an instance of this copy's class. */
export function copyForeign<Self extends Integer<Self, never>>(model: Self, existing: unknown): Self {
  const { name } = model._range;
  // The `Int` of version 0.1.0 has no `type_name`.
  if (brandOf(existing) === "integer" && ((existing as Partial<Self>).type_name ?? "Int") === name) {
    return model._wrap(existing);
  }
  throw new TypeError(expected(name === "Int" ? "an Int" : "a UInt", existing));
}
