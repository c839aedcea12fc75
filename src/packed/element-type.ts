import { expected, ValueError } from "../core/errors.js";
import type { Codec } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { DType } from "../dtype/dtype.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import type { Decoded } from "../dtype/names.js";
import { isDTypeName } from "../dtype/parse.js";
import { CustomInt } from "../width/custom-int.js";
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
  if (typeof type !== "function" || Object.getPrototypeOf(type) !== CustomInt) {
    throw new TypeError(expected("a DType or a custom-width type such as U24", type));
  }
  const range = (type.prototype as CustomInt)._range;
  return (widthCodecs[range.name] ??= new IntegerCodec(range, "check"));
}

export function typeNamed(name: string): ElementType {
  if (isDTypeName(name)) return new DType(name);
  if (!/^[UI][1-9]\d{0,3}$/.test(name)) throw new ValueError(expected("a type's name, such as float16 or U24", name));
  return (name.startsWith("I") ? signed : unsigned)(Number(name.slice(1)));
}
