import { brandOf } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { IntegerRange } from "../core/integer-range.js";
import { hasMethod } from "../core/kinds.js";
import type { Codec } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { DType } from "../dtype/dtype.js";
import { isDTypeName } from "../dtype/formats.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import type { Decoded } from "../dtype/names.js";
import type { Raw, WidthName } from "../width/literals.js";
import type { WidthClass } from "../width/width-class.js";
import { signed, unsigned } from "../width/widths.js";

/**
 * The element type of a {@link PackedArray}: a `DType`, or a class from `unsigned` or `signed`.
 * @group Packed arrays
 */
export type ElementType = DType | Pick<WidthClass, "name" | "bitwidth">;

/**
 * The type of an element that is read from an array: what `decode` returns for a dtype, and a plain `number` or
 * `bigint` for a custom width.
 * @group Packed arrays
 */
export type ElementOf<Type extends ElementType> =
  Type extends DType<infer Name>
    ? Decoded<Name>
    : Type extends Record<"name", infer Name extends WidthName>
      ? Raw<Name>
      : never;

/** This copy's own object for a type, which may be a clone, a subclass or from another copy of the package. */
export function ownType(type: unknown): DType | WidthClass {
  if (brandOf(type) === "DType") {
    const { value } = type as DType<never>;
    if (isDTypeName(value)) return new DType(value);
    throw new TypeError(`two copies of mojo-std are loaded, and this one has no dtype ${describe(value)}; update it`);
  }
  if (typeof type !== "function" || !hasMethod(type, "bitwidth") || !hasMethod(type, "is_signed")) {
    throw new TypeError(expected("a DType or a custom-width type such as U24", type));
  }
  const { wraps, name } = libraryClassOf(type);
  // As a custom width of the same bits, it would throw where its own values wrap.
  if (wraps && (type as Partial<WidthClass>).wraps) {
    throw new TypeError(`expected a DType or a custom width, got ${name}; use DType.${name.toLowerCase()}`);
  }
  return (type.is_signed() ? signed : unsigned)(type.bitwidth() as number);
}

/** A subclass may have statics of its own, with any meaning. */
function libraryClassOf(type: object): WidthClass {
  const parent: unknown = Object.getPrototypeOf(type);
  return hasMethod(parent, "bitwidth") ? libraryClassOf(parent) : (type as WidthClass);
}

const widthCodecs: Partial<Record<string, Codec>> = {};

export function elementCodec(given: unknown): Codec {
  const type = ownType(given);
  if (typeof type !== "function") return codecOf(type.value);
  const { name } = type;
  return (widthCodecs[name] ??= new IntegerCodec(new IntegerRange(name, type.bitwidth(), type.is_signed()), "check"));
}

export function typeNamed(name: string): ElementType {
  if (isDTypeName(name)) return new DType(name);
  if (!/^[UI][1-9]\d{0,3}$/.test(name)) throw new ValueError(expected("a type's name, such as float16 or U24", name));
  return (name.startsWith("I") ? signed : unsigned)(Number(name.slice(1)));
}
