import { type Codec, toNumeric } from "../dtype/codec.js";
import { FloatCodec } from "../dtype/float-codec.js";
import { readCode, writeCode } from "./bits.js";
import { decodeAll } from "./decode.js";
import { CHUNK_LENGTH, encodeTyped } from "./encode.js";
import { allocate, type Storage } from "./storage.js";

/** New storage of another type. Whatever lies between the two holds each value exactly, so it is rounded once. */
export function convert(from: Codec, { length, bytes }: Storage, to: Codec, saturate: boolean): Storage {
  const result = allocate(to, length);
  const isFloat = from instanceof FloatCodec;
  if (!isFloat && from.bits > 53) {
    for (let i = 0; i < length; i++) {
      writeCode(result.bytes, i, to.bits, to.encode(toNumeric(from.decode(readCode(bytes, i, from.bits))), saturate));
    }
    return result;
  }
  const floats = new (from.bits <= (isFloat ? 32 : 24) ? Float32Array : Float64Array)(Math.min(length, CHUNK_LENGTH));
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const chunk = floats.subarray(0, length - start);
    decodeAll(from, bytes.subarray((start * from.bits) / 8), chunk);
    encodeTyped(to, saturate, chunk, result.bytes.subarray((start * to.bits) / 8));
  }
  return result;
}
