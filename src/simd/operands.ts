// The other side of an operator, checked.
import { brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import type { LaneType } from "../engine/lanes.js";
import type { PackedArray } from "../packed/packed-array.js";
import { Dunders } from "./dunders.js";
import type { Lanes } from "./lanes.js";
import { fromNumber, fromPacked, hintFor } from "./making.js";
import { lanesOf, type Source } from "./recording.js";

/** A `SIMD`, of this copy of the package or of another. */
interface Vector {
  readonly data: PackedArray;
}

export function isVector(value: unknown): value is Vector {
  return brandOf(value) === "SIMD";
}

/** A vector from another copy of the package is read through its public members. */
export function sourceOf(vector: Vector): Source {
  return vector instanceof Dunders ? vector._source : fromPacked(vector.data);
}

export function checkVector(value: unknown, wanted: string): Source {
  if (!isVector(value)) throw new TypeError(expected(wanted, value) + hintFor(value));
  return sourceOf(value);
}

export function operandOf(type: LaneType, operand: unknown): Source {
  if (!isVector(operand)) return fromNumber(type, operand);
  const source = sourceOf(operand);
  if (source.name === type.name) return source;
  throw new TypeError(
    `expected a vector of ${type.name}, got one of ${source.name}; convert it with cast(DType.${type.name})`,
  );
}

/** The lanes of a vector that must have that type. */
export function vectorOfType(type: LaneType, other: unknown, purpose: string): Lanes {
  checkVector(other, `a SIMD vector ${purpose}`);
  return lanesOf(operandOf(type, other));
}
