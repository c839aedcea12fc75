// JavaScript's own arrays, as inputs and outputs.
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";
import { expected, ValueError } from "../core/errors.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import type { DTypeName } from "../dtype/names.js";
import { readAs } from "../engine/convert.js";
import { laneType, type LaneType } from "../engine/lanes.js";
import { swapIfBigEndian } from "../engine/memory.js";
import type { Source } from "../engine/products.js";
import { copyBytes, mayOverlap, share, type Storage } from "../engine/storage.js";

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

/** Elements, with their type. */
export interface Typed extends Storage {
  readonly type: LaneType;
}

/** The elements of a typed array, on its own bytes, or `undefined` for anything else. */
export function typedArrayElements(array: unknown): Typed | undefined {
  const tag = tagOf(array).replace("Clamped", "");
  const name = (Object.keys(ARRAY_NAMES) as (keyof ArrayNames)[]).find((each) => ARRAY_NAMES[each] === tag);
  if (!name || !isTypedArray(array)) return undefined;
  const type = laneType(name);
  return { type, ...(IS_LITTLE_ENDIAN ? share(type.codec, array, undefined) : copyBytes(type.codec, array, "big")) };
}

export function toTypedArray({ name, codec }: LaneType, { length, bytes }: Storage): unknown {
  const arrayName = (ARRAY_NAMES as Partial<Record<string, string>>)[name];
  const BuiltIn = arrayName && (globalThis as unknown as Partial<Record<string, Float64ArrayConstructor>>)[arrayName];
  if (!BuiltIn)
    throw new TypeError(`expected a type that has a built-in array, got a vector of ${name}; cast() it first`);
  const canShare = IS_LITTLE_ENDIAN && bytes.byteOffset % BuiltIn.BYTES_PER_ELEMENT === 0;
  const own = canShare ? bytes : copyBytes(codec, bytes, IS_LITTLE_ENDIAN ? "little" : "big").bytes;
  return new BuiltIn(own.buffer, own.byteOffset, length);
}

export function checkOutput(out: unknown, kind: "Float32Array" | "Float64Array", length: number): void {
  if (!isTypedArray(out) || tagOf(out) !== kind) throw new TypeError(expected(`a ${kind} to fill`, out));
  if (out.length < length) throw new ValueError(expected(`room for ${length} elements`, out.length));
}

/** The elements, or a copy if writing to `out` could overwrite some that are still to be read. */
export function apartFrom(out: ArrayBufferView, elements: Typed): Typed {
  return mayOverlap(out, elements.bytes) ? { ...elements, bytes: elements.bytes.slice() } : elements;
}

/** Fills the start of `out` with the elements. */
export function decodeInto<Floats extends Float32Array | Float64Array>(out: Floats, source: Source): Floats {
  const size = out.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(out.buffer, out.byteOffset, out.byteLength);
  source.read(0, source.length, laneType(size === 8 ? "float64" : "float32"), { bytes });
  swapIfBigEndian(bytes, 0, source.length, size);
  return out;
}

export function sourceOf({ type, length, bytes }: Typed): Source {
  return { type, length, read: (start, count, to, target) => readAs(type, { bytes, start }, to, target, count) };
}
