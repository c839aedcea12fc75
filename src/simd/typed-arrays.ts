// The dtypes that JavaScript has arrays of.
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";
import { expected } from "../core/errors.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import type { DTypeName } from "../dtype/names.js";
import { copyBytes, share } from "../packed/storage.js";
import { type Lanes, laneType } from "./lanes.js";

const ARRAY_NAMES = {
  int8: "Int8Array",
  int16: "Int16Array",
  int32: "Int32Array",
  int64: "BigInt64Array",
  uint8: "Uint8Array",
  uint16: "Uint16Array",
  uint32: "Uint32Array",
  uint64: "BigUint64Array",
  float16: "Float16Array",
  float32: "Float32Array",
  float64: "Float64Array",
  index: "BigInt64Array",
  uint: "BigUint64Array",
} as const;

type ArrayNames = typeof ARRAY_NAMES;

/**
 * The built-in typed array for a dtype's name, or `never` if there is none.
 * @group SIMD
 */
export type TypedArrayOf<Name extends DTypeName> = {
  [Each in DTypeName]: Each extends keyof ArrayNames
    ? typeof globalThis extends Record<ArrayNames[Each], { prototype: infer Instance }>
      ? Instance
      : never
    : never;
}[Name];

/**
 * The name of the dtype that a built-in typed array holds.
 * @group SIMD
 */
export type NameOfTypedArray<Source> = Source extends Uint8ClampedArray
  ? "uint8"
  : {
      [Name in Exclude<keyof ArrayNames, "index" | "uint">]: Source extends { [Symbol.toStringTag]: ArrayNames[Name] }
        ? Name
        : never;
    }[Exclude<keyof ArrayNames, "index" | "uint">];

export function fromTypedArray(array: unknown): Lanes {
  const tag = tagOf(array).replace("Clamped", "");
  const name = (Object.keys(ARRAY_NAMES) as (keyof ArrayNames)[]).find((each) => ARRAY_NAMES[each] === tag);
  if (!name || !isTypedArray(array)) throw new TypeError(expected("a typed array or a PackedArray", array));
  const { codec } = laneType(name);
  return { name, ...(IS_LITTLE_ENDIAN ? share(codec, array, undefined) : copyBytes(codec, array, "big")) };
}

export function toTypedArray({ name, length, bytes }: Lanes): unknown {
  const arrayName = (ARRAY_NAMES as Partial<Record<DTypeName, string>>)[name];
  const BuiltIn = arrayName && (globalThis as unknown as Partial<Record<string, Float64ArrayConstructor>>)[arrayName];
  if (!BuiltIn)
    throw new TypeError(`expected a type that has a built-in array, got a vector of ${name}; cast() it first`);
  const canShare = IS_LITTLE_ENDIAN && bytes.byteOffset % BuiltIn.BYTES_PER_ELEMENT === 0;
  const own = canShare ? bytes : copyBytes(laneType(name).codec, bytes, IS_LITTLE_ENDIAN ? "little" : "big").bytes;
  return new BuiltIn(own.buffer, own.byteOffset, length);
}
