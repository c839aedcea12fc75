// Whole arrays to floats, or to another type, a chunk at a time.
import { expected, ValueError } from "../core/errors.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import { type Codec, type Mode, toNumeric } from "../dtype/codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { copyElements, readCode, writeCode } from "./bits.js";
import { decodeChunk } from "./kernels/decode.js";
import { encodeChunk } from "./kernels/encode.js";
import { CHUNK_LENGTH, type Floats } from "./kernels/scratch.js";
import { allocate, bytesFrom, type Storage } from "./storage.js";

export function checkOutput(out: unknown, kind: "Float32Array" | "Float64Array", length: number): void {
  if (!isTypedArray(out) || tagOf(out) !== kind) throw new TypeError(expected(`a ${kind} to fill`, out));
  if (out.length < length) throw new ValueError(expected(`room for ${length} elements`, out.length));
}

/** Whether writing to one view could change the other. */
export function mayOverlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  // Two SharedArrayBuffer objects can wrap the same memory, and nothing tells whether they do.
  const maySharePlace = a.buffer === b.buffer || [a, b].every(({ buffer }) => tagOf(buffer) === "SharedArrayBuffer");
  return maySharePlace && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}

/** The bytes, or a copy if writing to `out` could overwrite codes that are still to be read. */
export function apartFrom(out: Floats, bytes: Uint8Array): Uint8Array {
  return mayOverlap(out, bytes) ? bytes.slice() : bytes;
}

export function decodeAll(codec: Codec, { length, bytes }: Storage, out: Floats): void {
  const source = apartFrom(out, bytes);
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const count = Math.min(length - start, CHUNK_LENGTH);
    out.set(decodeChunk(codec, bytesFrom(source, start, codec), count, out.BYTES_PER_ELEMENT === 8), start);
  }
}

/** New storage of another type, with each value rounded once. */
export function convert(from: Codec, { length, bytes }: Storage, to: Codec, mode: Mode): Storage {
  if (keepsBits(from, to, mode)) return { length, bytes: copyElements(bytes, 0, length, to.bits) };
  const result = allocate(to, length);
  // Decoding itself rounds once to either of JavaScript's own floats.
  const mayRoundTwice = from instanceof IntegerCodec && from.bits > 53 && !["float32", "float64"].includes(to.name);
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const count = Math.min(length - start, CHUNK_LENGTH);
    const values = decodeChunk(from, bytesFrom(bytes, start, from), count, to.name !== "float32");
    if (!mayRoundTwice || areSafe(values)) {
      encodeChunk(to, mode, values, bytesFrom(result.bytes, start, to));
      continue;
    }
    for (let i = start; i < start + count; i++) {
      writeCode(result.bytes, i, to.bits, to.encode(toNumeric(from.decode(readCode(bytes, i, from.bits))), mode));
    }
  }
  return result;
}

function keepsBits(from: Codec, to: Codec, { saturate }: Mode): boolean {
  if (!(from instanceof IntegerCodec && to instanceof IntegerCodec) || from.bits !== to.bits) return false;
  return from.range.signed === to.range.signed || (to.onOverflow === "wrap" && !saturate);
}

function areSafe(values: Floats): boolean {
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > Number.MAX_SAFE_INTEGER) return false;
  return true;
}
