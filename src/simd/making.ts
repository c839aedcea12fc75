// A user's types, values and numbers, as lanes.
import { brandOf } from "../core/brand.js";
import { expected, OverflowError } from "../core/errors.js";
import { toExact } from "../core/integer-value.js";
import { DEFAULT_MODE, toNumeric } from "../dtype/codec.js";
import type { DType } from "../dtype/dtype.js";
import { fillElements, writeCode } from "../packed/bits.js";
import { ownType } from "../packed/element-type.js";
import { encodeChunk } from "../packed/kernels/encode.js";
import { CHUNK_LENGTH, chunkOf } from "../packed/kernels/scratch.js";
import { PackedArray } from "../packed/packed-array.js";
import { allocate, bytesFrom, live } from "../packed/storage.js";
import type { WidthClass } from "../width/width-class.js";
import { createLanes, type Lanes, laneType, type LaneType, rangeOf } from "./lanes.js";
import { shiftCount } from "./operators.js";
import { SHORT } from "./run.js";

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
  const { name } = checkType(array.type);
  const { length, bytes } = live(array);
  return { name, length, bytes };
}

export function fromValues(dtype: DType, values: Iterable<unknown>): Lanes {
  const type = checkType(dtype);
  if (!Array.isArray(values) || values.length >= SHORT) return fromPacked(PackedArray.from(dtype, values as number[]));
  // Setting up a bulk conversion would take many times as long as these few values do.
  const lanes = createLanes(type, values.length);
  for (let i = 0; i < lanes.length; i++) setLane(lanes, i, values[i]);
  return lanes;
}

/** Stores a value as `PackedArray.set` does. */
function setLane({ name, bytes }: Lanes, index: number, value: unknown): void {
  const { codec } = laneType(name);
  writeCode(bytes, index, codec.bits, codec.encode(toNumeric(value), DEFAULT_MODE));
}

export function splat({ name, codec }: LaneType, value: unknown, size: unknown): Lanes {
  const code = codec.encode(toNumeric(value), DEFAULT_MODE);
  const { length, bytes } = allocate(codec, size);
  fillElements(bytes, 0, length, codec.bits, code);
  return { name, length, bytes };
}

export function iota({ name, codec, write }: LaneType, size: unknown): Lanes {
  const { length, bytes } = allocate(codec, size);
  if (length < SHORT) for (let i = 0; i < length; i++) write(bytes, i, name === "bool" ? Math.min(i, 1) : i);
  else {
    for (let start = 0; start < length; start += CHUNK_LENGTH) {
      const chunk = chunkOf(Math.min(length - start, CHUNK_LENGTH), true);
      for (let i = 0; i < chunk.length; i++) chunk[i] = start + i;
      encodeChunk(codec, DEFAULT_MODE, chunk, bytesFrom(bytes, start, codec));
    }
  }
  return { name, length, bytes };
}

export function join(first: Lanes, second: Lanes): Lanes {
  const { name, codec, bits } = laneType(first.name);
  const { length, bytes } = allocate(codec, first.length + second.length);
  bytes.set(first.bytes);
  const start = first.length * bits;
  const [at, skipped] = [Math.floor(start / 8), start % 8];
  if (skipped === 0) bytes.set(second.bytes, at);
  else {
    let carry = bytes[at] & ((1 << skipped) - 1);
    for (let i = at; i < bytes.length; i++) {
      bytes[i] = carry |= (second.bytes[i - at] ?? 0) << skipped;
      carry >>= 8;
    }
  }
  // The last byte of a view may hold bits that are not the vector's.
  if (length > 0) bytes[bytes.length - 1] &= 0xff >> (bytes.length * 8 - length * bits);
  return { name, length, bytes };
}

/** One number beside a vector. It is rounded to a float type, and must fit any other. */
export function fromNumber(type: LaneType, given: unknown): Lanes {
  const isNumber = typeof given === "number" || typeof given === "bigint" || brandOf(given) === "integer";
  if (!isNumber && !(typeof given === "boolean" && type.kind === "bool")) {
    throw new TypeError(
      expected(`a SIMD vector of ${type.name} or one ${type.kind === "bool" ? "boolean" : "number"}`, given),
    );
  }
  const value = toNumeric(given);
  if (type.kind === "integer") rangeOf(type).check(toExact(value));
  if (type.kind === "bool" && Number(value) !== 0 && Number(value) !== 1) {
    throw new OverflowError(expected("a boolean, 0 or 1 beside a vector of bool", given));
  }
  const lanes = createLanes(type, 1);
  type.write(lanes.bytes, 0, value);
  return lanes;
}

/** One number as a shift count, which need not fit the type. */
export function fromCount(type: LaneType, given: unknown): Lanes {
  return fromNumber(type.bits < 8 ? laneType("uint8") : type, shiftCount(type, toExact(given)));
}
