// Every bulk conversion is a few general steps on one chunk at a time, in one fixed scratch space:
//
//   packed bits  <- pack, unpack ->  codes in lanes  <- convert ->  floats or doubles  <- scale, sum rows
//
// A lane is the fewest of 1, 2, 4 or 8 bytes that hold a code, or up to 32 bytes that a wider code fills. A type that
// fills its lane skips the packing. The steps run in WebAssembly SIMD, whose memory is then the scratch space. Plain
// JavaScript gets the same bits where that cannot run or the type has no lane, and takes over any chunk that a kernel
// declines, such as one with a value that must be refused.
//
// No user's code runs while the scratch space is in use.
import { IS_LITTLE_ENDIAN } from "../../core/byte-order.js";
import { loadSimd, type Region, type Simd } from "./simd.js";

export type Floats = Float32Array | Float64Array;

/** Few enough elements to stay in the cache between steps. A multiple of 8, so that every chunk starts on a byte. */
export const CHUNK_LENGTH = 16384;

export interface Scratch {
  readonly simd: Simd | undefined;
  readonly floats: Float32Array;
  readonly doubles: Float64Array;
  readonly scales: Float64Array;
  /** What rows are multiplied by. */
  readonly vector: Float32Array;
  /** The lanes, where they are four bytes each, as they always are for the plain kernels. */
  readonly codes: Int32Array;
}

let shared: Scratch | undefined;

export function scratch(): Scratch {
  return (shared ??= createScratch());
}

function createScratch(): Scratch {
  // WebAssembly's memory is little-endian even where typed arrays are not.
  const simd = IS_LITTLE_ENDIAN ? loadSimd() : undefined;
  const place = (name: Region, size: number): [ArrayBufferLike, number, number] => {
    const { buffer, byteOffset } = simd?.regions[name] ?? new Uint8Array(size * CHUNK_LENGTH);
    return [buffer, byteOffset, CHUNK_LENGTH];
  };
  return {
    simd,
    floats: new Float32Array(...place("floats", 4)),
    doubles: new Float64Array(...place("doubles", 8)),
    scales: new Float64Array(...place("scales", 8)),
    vector: new Float32Array(...place("vector", 4)),
    codes: new Int32Array(...place("lanes", 4)),
  };
}

/** The start of the scratch space's floats or doubles, which is where every kernel takes and leaves values. */
export function chunkOf(count: number, asDoubles: boolean): Floats {
  return scratch()[asDoubles ? "doubles" : "floats"].subarray(0, count);
}

export function load(values: ArrayLike<number>, asDoubles: boolean): Floats {
  const chunk = chunkOf(values.length, asDoubles);
  chunk.set(values);
  return chunk;
}

export function holdsDoubles(values: Floats): values is Float64Array {
  return values.BYTES_PER_ELEMENT === 8;
}
