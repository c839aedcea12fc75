// Getting the bytes for an array: new ones, or a user's.
import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { type Exact, toNonNegative } from "../core/integer-value.js";
import { tagOf } from "../core/kinds.js";
import type { Codec } from "../dtype/codec.js";
import { byteLengthOf } from "./bits.js";

/** The longest `Uint8Array` that every supported engine allows. */
const MAX_BYTES = 2 ** 32 - 1;

/** Elements and the bytes that hold exactly them. */
export interface Storage {
  readonly length: number;
  readonly bytes: Uint8Array;
}

export function maxLength(codec: Codec): number {
  return Math.floor((MAX_BYTES * 8) / codec.bits);
}

export function checkLength(codec: Codec, length: Exact): number {
  if (length <= maxLength(codec)) return length as number;
  throw new RangeError(expected(`at most ${maxLength(codec)} elements of ${codec.name}, under 4 GiB`, length));
}

export function allocate(codec: Codec, givenLength: unknown): Storage {
  const length = checkLength(codec, toNonNegative(givenLength, "a length"));
  return { length, bytes: new Uint8Array(byteLengthOf(length, codec.bits)) };
}

/** Shares memory. Without a length, it takes every whole element and refuses to leave a byte over. */
export function share(codec: Codec, source: unknown, givenLength: unknown): Storage {
  const isBuffer = ["ArrayBuffer", "SharedArrayBuffer"].includes(tagOf(source));
  const all = isBuffer ? new Uint8Array(source as ArrayBuffer) : source;
  if (!ArrayBuffer.isView(all)) throw new TypeError(expected("a typed array, a DataView or an ArrayBuffer", source));
  const isWhole = givenLength === undefined;
  const length = isWhole ? Math.floor((all.byteLength * 8) / codec.bits) : toNonNegative(givenLength, "a length");
  const needed = byteLengthOf(Number(length), codec.bits);
  if (needed > all.byteLength || (isWhole && needed < all.byteLength))
    throw sizeMismatch(codec, length, all.byteLength);
  return { length: checkLength(codec, length), bytes: new Uint8Array(all.buffer, all.byteOffset, needed) };
}

/** A copy of elements that each take whole bytes, in either order. */
export function copyBytes(codec: Codec, source: unknown, order: unknown): Storage {
  if (order !== "little" && order !== "big") {
    throw new (typeof order === "string" ? ValueError : TypeError)(expected("'little' or 'big'", order));
  }
  if (codec.bits % 8 !== 0) {
    throw new ValueError(`${codec.name} does not take whole bytes, so it has no byte order; use PackedArray.view`);
  }
  const { length, bytes } = share(codec, source, undefined);
  if (order === "little") return { length, bytes: bytes.slice() };
  const swapped = new Uint8Array(bytes.length);
  const size = codec.bits / 8;
  for (let byte = 0; byte < size; byte++) {
    const distance = size - 1 - 2 * byte;
    for (let at = byte; at < bytes.length; at += size) swapped[at] = bytes[at + distance];
  }
  return { length, bytes: swapped };
}

/** A buffer that was transferred or shrunk leaves its views empty, which would otherwise read as zeros. */
export function live(storage: Storage): Storage {
  if (storage.bytes.length === 0 && storage.length > 0)
    throw new TypeError("this array's buffer was detached or shrunk");
  return storage;
}

/** The bytes from an element on, which must start on one. */
export function bytesFrom(bytes: Uint8Array, index: number, codec: Codec): Uint8Array {
  return bytes.subarray((index * codec.bits) / 8);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function sizeMismatch(codec: Codec, length: Exact, byteCount: number): ValueError {
  const needed = byteLengthOf(Number(length), codec.bits);
  return new ValueError(
    `${describe(length)} elements of ${codec.name} take ${needed} bytes, but there are ${byteCount}`,
  );
}

/** Whether writing to one view could change the other. */
export function mayOverlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  // Two SharedArrayBuffer objects can wrap the same memory, and nothing tells whether they do.
  const maySharePlace = a.buffer === b.buffer || [a, b].every(({ buffer }) => tagOf(buffer) === "SharedArrayBuffer");
  return maySharePlace && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}
