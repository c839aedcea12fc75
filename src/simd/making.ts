// A user's types, values and numbers, as lanes.
import { brandOf } from "../core/brand.js";
import { expected, OverflowError } from "../core/errors.js";
import { toExact } from "../core/integer-value.js";
import { DEFAULT_MODE, type EncodeOptions, type Mode, modeOf, toNumeric } from "../dtype/codec.js";
import type { DType } from "../dtype/dtype.js";
import type { FloatCodec } from "../dtype/float-codec.js";
import type { DTypeName } from "../dtype/names.js";
import { fillElements } from "../engine/bits.js";
import { convert } from "../engine/convert.js";
import { laneType, type LaneType, rangeOf } from "../engine/lanes.js";
import { negativeCount } from "../engine/operators.js";
import { live } from "../engine/storage.js";
import { ownType } from "../packed/element-type.js";
import { PackedArray } from "../packed/packed-array.js";
import { typedArrayElements } from "../packed/typed-arrays.js";
import type { WidthClass } from "../width/width-class.js";
import { createLanes, type Lanes, lanesOver, writeLane } from "./lanes.js";

export function checkType(type: unknown): LaneType {
  if (brandOf(type) !== "DType") throw new TypeError(expected("a DType such as DType.float32", type));
  return laneType((ownType(type) as DType).value);
}

export function fromPacked(array: PackedArray): Lanes {
  if (brandOf(array.type) !== "DType") {
    throw new TypeError(
      `expected a PackedArray of a DType, got one of ${(array.type as WidthClass).name}; cast() it first`,
    );
  }
  return lanesOver(checkType(array.type), live(array));
}

export function fromTypedArray(array: unknown): Lanes {
  const elements = typedArrayElements(array);
  if (!elements) throw new TypeError(expected("a typed array or a PackedArray", array));
  return lanesOver(elements.type, elements);
}

export function fromValues(dtype: DType, values: Iterable<unknown>, options: EncodeOptions | undefined): Lanes {
  const type = checkType(dtype);
  if (!Array.isArray(values) || values.length >= 64)
    return fromPacked(PackedArray.from(dtype, values as number[], options));
  // Setting up a bulk conversion would take many times as long as these few values do.
  const [lanes, mode] = [createLanes(type, values.length), modeOf(options)];
  for (let i = 0; i < lanes.length; i++) writeLane(type, lanes, i, toNumeric(values[i]), mode);
  return lanes;
}

export function splat(type: LaneType, value: unknown, size: unknown, mode: Mode): Lanes {
  const code = type.codec.encode(toNumeric(value), mode);
  const lanes = createLanes(type, size);
  fillElements(lanes.bytes, 0, lanes.length, type.bits, code);
  return lanes;
}

export function iota(type: LaneType, size: unknown): Lanes {
  const lanes = createLanes(type, size);
  const indexes = new Float64Array(Math.min(lanes.length, 16384));
  for (let start = 0; start < lanes.length; start += indexes.length) {
    for (let i = 0; i < indexes.length; i++) indexes[i] = start + i;
    const source = typedArrayElements(indexes)!;
    const count = Math.min(lanes.length - start, indexes.length);
    convert(source.type, source, type, { bytes: lanes.bytes, start }, count, DEFAULT_MODE);
  }
  return lanes;
}

export function isNumber(given: unknown): boolean {
  return typeof given === "number" || typeof given === "bigint" || brandOf(given) === "integer";
}

/** One number beside a vector. It is rounded to a float type, and must fit any other. */
export function fromNumber(type: LaneType, given: unknown): Lanes {
  if (!isNumber(given) && !(typeof given === "boolean" && type.kind === "bool")) {
    const wanted = `a SIMD vector of ${type.name} or one ${type.kind === "bool" ? "boolean" : "number"}`;
    throw new TypeError(expected(wanted, given) + hintFor(given));
  }
  const value = toNumeric(given);
  if (type.kind === "integer") rangeOf(type).check(toExact(value));
  if (type.kind === "bool" && Number(value) !== 0 && Number(value) !== 1) {
    throw new OverflowError(expected("a boolean, 0 or 1 beside a vector of bool", given));
  }
  const lanes = createLanes(type, 1);
  writeLane(type, lanes, 0, value);
  return lanes;
}

/** What to do about a value that is not a vector. */
export function hintFor(given: unknown): string {
  if (Array.isArray(given)) return "; use new SIMD(type, array), or SIMD.view(array) for a typed array";
  return ArrayBuffer.isView(given) || brandOf(given) === "PackedArray" ? "; use SIMD.view(array)" : "";
}

/** Whether it is a number that a float type of up to 32 bits cannot hold, even when it is rounded. */
export function isBeyond({ limits, bits, codec }: LaneType, given: unknown): boolean {
  if (!limits || bits > 32 || !isNumber(given)) return false;
  const value = Number(toNumeric(given));
  const { min, max, has_infinity } = limits;
  if (Number.isNaN(value)) return (codec as FloatCodec).row.specials === "none";
  return (value < min || value > max) && !(has_infinity && Math.abs(value) === Infinity);
}

/** One number as the count of a shift, which need not fit the type. */
export function fromCount(type: LaneType, given: unknown): Lanes {
  const count = toExact(given);
  if (count < 0) throw negativeCount(count);
  return fromNumber(laneType(`uint${8 * type.size}` as DTypeName), Math.min(Number(count), type.bits));
}
