import { expected, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
import { isBytes, tagOf } from "../core/kinds.js";
import { swapBytes } from "./bits.js";
import { type Halves, halves } from "./halves.js";
import type { IntegerType } from "./integer-type.js";

/**
 * The byte order: `"little"` puts the least significant byte first, and `"big"` the most significant.
 * @group Integers
 */
export type ByteOrder = "little" | "big";

export function isBigEndian(order: unknown): boolean {
  if (order === "little" || order === "big") return order === "big";
  throw new (typeof order === "string" ? ValueError : TypeError)(expected("the byte order 'little' or 'big'", order));
}

export function asBytes(source: unknown): Uint8Array {
  // `instanceof` is several times quicker, but misses an array from another realm.
  if (source instanceof Uint8Array || isBytes(source)) return source;
  // A `DataView` is the one view without a length.
  if (ArrayBuffer.isView(source) && !("length" in source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (/^(Shared)?ArrayBuffer$/.test(tagOf(source))) return new Uint8Array(source as ArrayBuffer);
  throw new TypeError(expected("a Uint8Array, DataView or ArrayBuffer", source));
}

/** Checks that the bytes have room for one value at the offset. Without an offset, the value must fill them. */
export function startOf({ length }: Uint8Array, offset: unknown, { byteLength, name }: IntegerType): number {
  const start = offset === undefined ? 0 : Number(toNonNegative(offset, "an offset"));
  if (offset === undefined ? byteLength === length : start + byteLength <= length) return start;
  const place = offset === undefined ? "" : ` from offset ${start}`;
  throw new ValueError(expected(`${byteLength} bytes for ${name}${place}`, Math.max(length - start, 0)));
}

/** Reads up to eight bytes. The bits above them are zeros, or copies of their top bit if they are `signed`. */
export function readBytes(bytes: Uint8Array, start: number, count: number, isBig: boolean, signed: boolean): Halves {
  // A hash reads whole words, which take twice as long a byte at a time.
  if (count === 8) {
    const first = readHalf(bytes, start);
    const second = readHalf(bytes, start + 4);
    return halves(isBig ? swapBytes(first) : second, isBig ? swapBytes(second) : first);
  }
  let high = signed && bytes[isBig ? start : start + count - 1] > 0x7f ? -1 : 0;
  let low = high;
  for (let i = 0; i < count; i++) {
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | bytes[start + (isBig ? i : count - 1 - i)];
  }
  return halves(high, low);
}

/** Writes the lowest `count` of eight bytes. */
export function writeBytes(bytes: Uint8Array, start: number, count: number, isBig: boolean, bits: Halves): void {
  const { _high: high, _low: low } = bits;
  if (count === 8) {
    writeHalf(bytes, start, isBig ? swapBytes(high) : low);
    writeHalf(bytes, start + 4, isBig ? swapBytes(low) : high);
  } else {
    for (let i = 0; i < count; i++) bytes[start + (isBig ? count - 1 - i : i)] = (i < 4 ? low : high) >> (8 * i);
  }
}

const readHalf = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

function writeHalf(bytes: Uint8Array, at: number, half: number): void {
  bytes[at] = half;
  bytes[at + 1] = half >> 8;
  bytes[at + 2] = half >> 16;
  bytes[at + 3] = half >> 24;
}
