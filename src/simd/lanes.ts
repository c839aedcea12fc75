// The storage of a vector, and its single lanes.
import { DEFAULT_MODE, type Mode } from "../dtype/codec.js";
import type { DTypeName } from "../dtype/names.js";
import { copyBits, copyElements, readCode, writeCode } from "../engine/bits.js";
import { laneType, type LaneType } from "../engine/lanes.js";
import { allocate, type Storage } from "../engine/storage.js";

/** Laid out as in a `PackedArray`. It is plain data, so that it can be cloned and compared. */
export interface Lanes extends Storage {
  readonly name: DTypeName;
}

export function lanesOver({ name }: LaneType, { length, bytes }: Storage): Lanes {
  return { name: name as DTypeName, length, bytes };
}

export function createLanes(type: LaneType, size: unknown): Lanes {
  return lanesOver(type, allocate(type.codec, size));
}

export function sliceOf({ name, bytes }: Lanes, start: number, length: number): Lanes {
  return { name, length, bytes: copyElements(bytes, start, length, laneType(name).bits) };
}

/** Turns bytes into a float64 and back, several times as fast as a codec does by way of a bigint. */
const cell = /* @__PURE__ */ new Uint8Array(8);
const double = /* @__PURE__ */ new DataView(cell.buffer);

export function readLane({ name, bytes }: Lanes, index: number): number | bigint | boolean {
  const { codec, bits, isFloat, isSigned } = laneType(name);
  if (bits !== 64) return codec.decode(readCode(bytes, index, bits));
  copyBits(bytes, 64 * index, cell, 0, 64);
  return isFloat ? double.getFloat64(0, true) : isSigned ? double.getBigInt64(0, true) : double.getBigUint64(0, true);
}

/** Stores a value as `PackedArray.set` does. */
export function writeLane(
  { name, codec, bits }: LaneType,
  { bytes }: Lanes,
  index: number,
  value: number | bigint,
  mode: Mode = DEFAULT_MODE,
): void {
  if (name !== "float64" || !Number.isFinite(value)) return writeCode(bytes, index, bits, codec.encode(value, mode));
  double.setFloat64(0, value as number, true);
  copyBits(cell, 0, bytes, 64 * index, 64);
}
