// Quantising and dequantising in blocks, a chunk at a time.
import { ValueError } from "../core/errors.js";
import { CLOSEST, type Codec } from "../dtype/codec.js";
import { exponentOf, powerOfTwo } from "../dtype/doubles.js";
import { PowerCodec } from "../dtype/power-codec.js";
import { decodeChunk, fitsFloat32 } from "./kernels/decode.js";
import { encodeChunk } from "./kernels/encode.js";
import { applyScales, type Blocks, largestOfBlocks } from "./kernels/scale.js";
import { CHUNK_LENGTH, type Floats, load, scratch } from "./kernels/scratch.js";
import { allocate, bytesFrom, type Storage } from "./storage.js";

/** Stored elements, and how to read them. */
export interface Coded extends Storage {
  readonly codec: Codec;
}

/** Values to quantise or to multiply. */
export interface Source {
  readonly length: number;
  /** Where they are stored. */
  readonly memory: readonly ArrayBufferView[];
  /** Puts some of them in the scratch space, as float32. `start` is a multiple of 8. */
  read(start: number, count: number): Floats;
}

/** How the blocks fall in the chunk that begins at `start`. */
function blocksAt(start: number, block: number): Blocks {
  return { first: Math.min(block - (start % block), CHUNK_LENGTH), size: Math.min(block, CHUNK_LENGTH) };
}

/** The scale of each block, for elements whose largest value is `max`. */
export function chooseScales(source: Source, block: number, max: number, codec: Codec): Coded {
  const { length, bytes } = allocate(codec, Math.ceil(source.length / block));
  const maxPower = powerOfTwo(exponentOf(max));
  const group = new Float32Array(Math.min(length, CHUNK_LENGTH));
  const groupBits = new Int32Array(group.buffer);
  for (let done = 0; done < length; done += CHUNK_LENGTH) {
    const scales = group.subarray(0, length - done).fill(0);
    findLargest(source, block, done * block, scales);
    // Clearing a float32's mantissa leaves the power of two at or below it.
    if (codec instanceof PowerCodec) for (let i = 0; i < scales.length; i++) groupBits[i] &= 0x7f800000;
    const divisor = codec instanceof PowerCodec ? maxPower : max;
    for (let i = 0; i < scales.length; i++) scales[i] /= divisor;
    encodeChunk(codec, CLOSEST, load(scales, false), bytesFrom(bytes, done, codec));
  }
  return { codec, length, bytes };
}

/** Raises each item of `largest` to the largest size in its block, from the block that begins at `from`. */
function findLargest(source: Source, block: number, from: number, largest: Float32Array): void {
  const end = Math.min(from + largest.length * block, source.length);
  for (let start = from; start < end; start += CHUNK_LENGTH) {
    const values = source.read(start, Math.min(end - start, CHUNK_LENGTH));
    const sizes = largestOfBlocks(values, blocksAt(start, block));
    if (!sizes) {
      const at = values.findIndex((value) => !Number.isFinite(value));
      throw new ValueError(`cannot scale the value at index ${start + at}, which is ${values[at]} as a float32`);
    }
    // The first block may have begun in an earlier chunk.
    const index = Math.floor((start - from) / block);
    sizes[0] = Math.max(sizes[0], largest[index]);
    largest.set(sizes, index);
  }
}

/** Puts the scales of some elements in the scratch space. */
function loadScales({ codec, bytes }: Coded, block: number, start: number, count: number): void {
  const first = Math.floor(start / block);
  const end = Math.ceil((start + count) / block);
  // Only every eighth scale is sure to start on a byte.
  for (let at = first - (first % 8); at < end; at += CHUNK_LENGTH) {
    const scales = decodeChunk(codec, bytesFrom(bytes, at, codec), Math.min(end - at, CHUNK_LENGTH), true);
    scratch().scales.set(scales.subarray(Math.max(first - at, 0)), Math.max(at - first, 0));
  }
}

export function quantise(source: Source, scales: Coded, block: number, codec: Codec): Storage {
  const storage = allocate(codec, source.length);
  for (let start = 0; start < source.length; start += CHUNK_LENGTH) {
    const count = Math.min(source.length - start, CHUNK_LENGTH);
    loadScales(scales, block, start, count);
    const values = source.read(start, count);
    applyScales(values, blocksAt(start, block), "divide", true);
    encodeChunk(codec, CLOSEST, values, bytesFrom(storage.bytes, start, codec));
  }
  return storage;
}

export function dequantise(elements: Coded, scales: Coded, block: number, out: Float32Array): void {
  for (let start = 0; start < elements.length; start += CHUNK_LENGTH) {
    out.set(dequantiseChunk(elements, scales, block, start, Math.min(elements.length - start, CHUNK_LENGTH)), start);
  }
}

/** Puts some scaled elements in the scratch space: as doubles still to be rounded, if a float32 cannot hold a code. */
export function dequantiseChunk(elements: Coded, scales: Coded, block: number, start: number, count: number): Floats {
  const { codec, bytes } = elements;
  loadScales(scales, block, start, count);
  const values = decodeChunk(codec, bytesFrom(bytes, start, codec), count, true);
  applyScales(values, blocksAt(start, block), "multiply", fitsFloat32(scales.codec));
  return values;
}
