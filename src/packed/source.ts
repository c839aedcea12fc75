// Any of the library's or the language's arrays, read as float32 a chunk at a time.
import { brandOf } from "../core/brand.js";
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import type { Scalar } from "../dtype/codec.js";
import { DType } from "../dtype/dtype.js";
import { elementCodec } from "./element-type.js";
import { holdsNumbers } from "./encode.js";
import { decodeChunk } from "./kernels/decode.js";
import { holdsDoubles, load } from "./kernels/scratch.js";
import { adopt, PackedArray } from "./packed-array.js";
import type { ScaledArray } from "./scaled-array.js";
import { type Coded, dequantiseChunk, type Source } from "./scaling.js";
import { bytesFrom, live } from "./storage.js";

export function codedOf(array: PackedArray): Coded {
  const { length, bytes } = live(adopt(array));
  return { codec: elementCodec(array.type), length, bytes };
}

/** Typed, packed and scaled arrays are read in place. Any other iterable is converted first. */
export function sourceOf(values: Iterable<Scalar>): Source {
  if (holdsNumbers(values)) {
    const read: Source["read"] = (start, count) => load(values.subarray(start, start + count), false);
    return { length: values.length, memory: [values], read };
  }
  if (brandOf(values) === "ScaledArray") return scaledSource(values as ScaledArray);
  const { codec, length, bytes } = codedOf(asPacked(values));
  const read: Source["read"] = (start, count) => decodeChunk(codec, bytesFrom(bytes, start, codec), count, false);
  return { length, memory: [bytes], read };
}

function asPacked(values: Iterable<Scalar>): PackedArray {
  if (brandOf(values) === "PackedArray") return values as PackedArray;
  if (!isTypedArray(values) || !IS_LITTLE_ENDIAN) return PackedArray.from(DType.float32, values);
  return PackedArray.view(tagOf(values) === "BigInt64Array" ? DType.int64 : DType.uint64, values);
}

function scaledSource(array: ScaledArray): Source {
  const [elements, scales, block] = [codedOf(array.elements), codedOf(array.scales), array.block];
  return {
    length: elements.length,
    memory: [elements.bytes, scales.bytes],
    read(start, count) {
      const values = dequantiseChunk(elements, scales, block, start, count);
      return holdsDoubles(values) ? load(values, false) : values;
    },
  };
}
