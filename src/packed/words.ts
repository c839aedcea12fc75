// Kernels for the 64-bit types that a DataView reads and writes whole. The general path would make bigints for each
// element.
import type { Codec } from "../dtype/codec.js";
import { FloatCodec } from "../dtype/float-codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { writeCode } from "./bits.js";

const WORD = 2 ** 32;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Encodes to a 64-bit type, or returns false for another. */
export function encodeWords(
  codec: Codec,
  saturate: boolean,
  source: ArrayLike<number | bigint>,
  target: Uint8Array,
): boolean {
  if (codec.bits !== 64) return false;
  const view = viewOf(target);
  const isFloat = codec instanceof FloatCodec;
  const isSigned = codec instanceof IntegerCodec && codec.range.signed;
  for (let i = 0; i < source.length; i++) {
    const value = source[i];
    if (typeof value === "number" && isFloat && Number.isFinite(value)) {
      view.setFloat64(8 * i, value, true);
    } else if (typeof value === "number" && value < 2 ** 63 && value >= (isSigned ? -(2 ** 63) : 0)) {
      view.setInt32(8 * i, value, true);
      view.setInt32(8 * i + 4, Math.floor(Math.trunc(value) / WORD), true);
    } else {
      writeCode(target, i, 64, codec.encode(value, saturate));
    }
  }
  return true;
}
