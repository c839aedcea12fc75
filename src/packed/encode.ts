// Many values into new storage.
import { checkIterable } from "../core/arguments.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import { type Codec, toNumeric } from "../dtype/codec.js";
import { FloatCodec } from "../dtype/float-codec.js";
import { copyElements, writeCode } from "./bits.js";
import { narrowSimd } from "./narrow-simd.js";
import { narrowPlain, toStickyFloats } from "./narrow.js";
import { allocate, maxLength, type Storage } from "./storage.js";
import { encodeWords } from "./words.js";

/** Elements converted at a time: few enough to stay in the cache between steps. */
export const CHUNK_LENGTH = 16384;

export function encodeAll(codec: Codec, saturate: boolean, values: unknown): Storage {
  checkIterable(values, "an iterable or a typed array of values");
  if (isTypedArray(values)) {
    const storage = allocate(codec, values.length);
    encodeTyped(codec, saturate, values, storage.bytes);
    return storage;
  }
  let storage = allocate(codec, Array.isArray(values) ? values.length : 0);
  let length = 0;
  for (const value of values) {
    if (length === storage.length) storage = grown(codec, storage);
    writeCode(storage.bytes, length++, codec.bits, codec.encode(toNumeric(value), saturate));
  }
  return length === storage.length ? storage : { length, bytes: copyElements(storage.bytes, 0, length, codec.bits) };
}

function grown(codec: Codec, { length, bytes }: Storage): Storage {
  const larger = allocate(codec, Math.max(Math.min(length * 2, maxLength(codec)), length + 1));
  larger.bytes.set(bytes);
  return larger;
}

/** Encodes a typed array to the start of `target`, by the quickest kernel that applies. */
export function encodeTyped(
  codec: Codec,
  saturate: boolean,
  source: Float64Array | Float32Array,
  target: Uint8Array,
): void {
  const holdsBigInts = tagOf(source).startsWith("Big");
  if (codec instanceof FloatCodec && codec.bits <= 32 && !holdsBigInts) encodeFloats(codec, saturate, source, target);
  else if (!encodeWords(codec, saturate, source, target)) {
    for (let i = 0; i < source.length; i++) writeCode(target, i, codec.bits, codec.encode(source[i], saturate));
  }
}

function encodeFloats(
  codec: FloatCodec,
  saturate: boolean,
  source: Float64Array | Float32Array,
  target: Uint8Array,
): void {
  if (tagOf(source) === "Float32Array") return narrow(codec, saturate, source as Float32Array, target);
  const doubles = new Float64Array(Math.min(source.length, CHUNK_LENGTH));
  const floats = new Float32Array(doubles.length);
  for (let start = 0; start < source.length; start += CHUNK_LENGTH) {
    const chunk = source.subarray(start, start + CHUNK_LENGTH);
    if (codec.row.mantissaBits === 23) {
      // The engine's own rounding to float32 is the one rounding.
      floats.set(chunk);
    } else {
      doubles.set(chunk);
      toStickyFloats(doubles, floats);
    }
    narrow(codec, saturate, floats.subarray(0, chunk.length), target.subarray((start * codec.bits) / 8));
  }
}

function narrow(codec: FloatCodec, saturate: boolean, source: Float32Array, target: Uint8Array): void {
  if (codec.bits > 16 || !narrowSimd(codec, saturate, source, target)) narrowPlain(codec, saturate, source, target);
}
