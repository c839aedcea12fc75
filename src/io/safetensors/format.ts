// What reading and writing agree on. A file is the header's length in 8 bytes, the header in JSON, and the data.
import { describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import { DType } from "../../dtype/dtype.js";
import { SAFETENSORS_CODES } from "../../dtype/safetensors-codes.js";
import type { PackedArray } from "../../packed/packed-array.js";

export const LENGTH_BYTES = 8;
export const MAX_HEADER_BYTES = 100_000_000;
export const METADATA = "__metadata__";
/** Pairs of float32. It is the one code that is no dtype. */
export const COMPLEX = "C64";

/**
 * A tensor of a safetensors file.
 * @group Files
 */
export interface Tensor {
  /** The size of each dimension, counted in elements even where several share a byte. A scalar has `[]`. */
  shape: number[];
  /** The elements, in row-major order. */
  data: PackedArray<DType>;
  /** True only for `C64`. Each complex number is then two float32 values in `data`: its real and its imaginary part. */
  complex?: boolean;
}

/** Every code, in the order in which tensors are written. Wider types come first, so each tensor is aligned. */
export function allCodes(): string[] {
  return Object.keys(SAFETENSORS_CODES).flatMap((code) => (code === "F32" ? [COMPLEX, code] : code));
}

/** The dtype in which a code's data is held, or `undefined` if the format has no such code. */
export function typeOfCode(code: string): DType | undefined {
  if (code === COMPLEX) return DType.float32;
  return Object.hasOwn(SAFETENSORS_CODES, code) ? DType[SAFETENSORS_CODES[code]] : undefined;
}

/** The length of a tensor's `data`. It is exact if it is a safe integer. */
export function lengthOf(shape: readonly number[], isComplex: boolean): number {
  // The sizes before a 0 may multiply to Infinity.
  return shape.includes(0) ? 0 : shape.reduce((product, size) => product * size, isComplex ? 2 : 1);
}

/** The byte at which an element starts, or `undefined` if it starts inside one. Dividing first keeps it exact. */
export function byteAt(index: number, type: DType): number | undefined {
  const bits = type.bitwidth();
  return ((index % 8) * bits) % 8 === 0 ? (index / 8) * bits : undefined;
}

export function aboutTensor(name: string, fault: string): string {
  return `tensor ${describe(name)}: ${fault}`;
}

export function badTensor(name: string, fault: string): ValueError {
  return new ValueError(aboutTensor(name, fault));
}
