import { expected, ValueError } from "../core/errors.js";
import { IntegerRange } from "../core/integer-range.js";
import { hasMethod } from "../core/kinds.js";
import type { Codec } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { DType } from "../dtype/dtype.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import type { Decoded } from "../dtype/names.js";
import { isDTypeName } from "../dtype/parse.js";
import type { Raw, WidthName } from "../width/literals.js";
import type { WidthClass } from "../width/width-class.js";
import { signed, unsigned } from "../width/widths.js";

/**
 * What a {@link PackedArray} can hold: a `DType`, or a class from `unsigned` or `signed`.
 * @group Packed arrays
 */
export type ElementType = DType | Pick<WidthClass, "name" | "bitwidth">;

/**
 * An element as it is read: what `decode` gives for a dtype, and the raw value for a custom width.
 * @group Packed arrays
 */
export type ElementOf<Type extends ElementType> =
  Type extends DType<infer Name>
    ? Decoded<Name>
    : Type extends Record<"name", infer Name extends WidthName>
      ? Raw<Name>
      : never;

const widthCodecs: Partial<Record<string, Codec>> = {};

export function elementCodec(type: unknown): Codec {
  if (type instanceof DType) return codecOf((type as DType).value);
  if (typeof type !== "function" || !hasMethod(type, "bitwidth") || !hasMethod(type, "is_signed")) {
    throw new TypeError(expected("a DType or a custom-width type such as U24", type));
  }
  // A subclass has a name of its own, so the width is asked for. `signed` and `unsigned` check the answer.
  const width = (type.is_signed() ? signed : unsigned)(type.bitwidth() as number);
  const { name } = width;
  return (widthCodecs[name] ??= new IntegerCodec(new IntegerRange(name, width.bitwidth(), width.is_signed()), "check"));
}

export function typeNamed(name: string): ElementType {
  if (isDTypeName(name)) return new DType(name);
  if (!/^[UI][1-9]\d{0,3}$/.test(name)) throw new ValueError(expected("a type's name, such as float16 or U24", name));
  return (name.startsWith("I") ? signed : unsigned)(Number(name.slice(1)));
}
