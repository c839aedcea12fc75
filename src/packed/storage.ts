// Getting the bytes for an array: new ones, or a user's.
import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { type Exact, toNonNegative } from "../core/integer-value.js";
import { isBytes, tagOf } from "../core/kinds.js";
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

function checkLength(codec: Codec, length: Exact): number {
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
  if (!isBytes(all)) throw new TypeError(expected("a Uint8Array or an ArrayBuffer", source));
  const isWhole = givenLength === undefined;
  const length = isWhole ? Math.floor((all.length * 8) / codec.bits) : toNonNegative(givenLength, "a length");
  const needed = byteLengthOf(Number(length), codec.bits);
  if (needed > all.length || (isWhole && needed < all.length)) throw sizeMismatch(codec, length, all.length);
  return { length: checkLength(codec, length), bytes: new Uint8Array(all.buffer, all.byteOffset, needed) };
}

export function sizeMismatch(codec: Codec, length: Exact, byteCount: number): ValueError {
  const needed = byteLengthOf(Number(length), codec.bits);
  return new ValueError(
    `${describe(length)} elements of ${codec.name} take ${needed} bytes, but there are ${byteCount}`,
  );
}
