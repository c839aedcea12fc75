// Elements in bytes, least significant bit first. Bit positions pass 2^32, so they are divided and never shifted.
import type { Code } from "../dtype/codec.js";

export function byteLengthOf(length: number, width: number): number {
  return Math.ceil((length * width) / 8);
}

/** Reads 1 to 32 bits. */
function readField(bytes: Uint8Array, start: number, width: number): number {
  let at = Math.floor(start / 8);
  const skipped = start & 7;
  let field = bytes[at] >>> skipped;
  for (let have = 8 - skipped; have < width; have += 8) field |= bytes[++at] << have;
  return (field << (32 - width)) >>> (32 - width);
}

/** Writes 1 to 32 bits, and leaves those around them alone. */
function writeField(bytes: Uint8Array, start: number, width: number, field: number): void {
  let at = Math.floor(start / 8);
  let skipped = start & 7;
  if ((skipped | (width & 7)) === 0) {
    // Whole bytes have no neighbours to keep.
    for (let done = 0; done < width; done += 8) bytes[at++] = field >>> done;
    return;
  }
  for (let done = 0; done < width; done += 8 - skipped, skipped = 0, at++) {
    const mask = ((1 << Math.min(width - done, 8)) - 1) << skipped;
    bytes[at] = (bytes[at] & ~mask) | (((field >>> done) << skipped) & mask);
  }
}

export function readCode(bytes: Uint8Array, index: number, width: number): Code {
  if (width <= 32) return readField(bytes, index * width, width);
  let code = 0n;
  for (let done = 0; done < width; done += 32) {
    code |= BigInt(readField(bytes, index * width + done, Math.min(width - done, 32))) << BigInt(done);
  }
  return code;
}

export function writeCode(bytes: Uint8Array, index: number, width: number, code: Code): void {
  if (typeof code === "number") return writeField(bytes, index * width, width, code);
  for (let done = 0; done < width; done += 32) {
    writeField(bytes, index * width + done, Math.min(width - done, 32), Number((code >> BigInt(done)) & 0xffffffffn));
  }
}

/** Copies bits between arrays that do not overlap, and leaves those around them alone. */
export function copyBits(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  let done = 0;
  if (from % 8 === 0 && to % 8 === 0) {
    const [start, at, length] = [from / 8, to / 8, Math.floor(count / 8)];
    // Making a view takes longer than copying a few bytes does.
    if (length > 64) target.set(source.subarray(start, start + length), at);
    else for (let i = 0; i < length; i++) target[at + i] = source[start + i];
    done = 8 * length;
  }
  for (; done < count; done += 32) {
    const width = Math.min(count - done, 32);
    writeField(target, to + done, width, readField(source, from + done, width));
  }
}

/** A copy of some elements, starting at bit 0, with the spare bits of its last byte zero. */
export function copyElements(bytes: Uint8Array, start: number, length: number, width: number): Uint8Array {
  const copy = new Uint8Array(byteLengthOf(length, width));
  copyBits(bytes, start * width, copy, 0, length * width);
  return copy;
}

/** Sets the elements from `start` up to `end` to one code. */
export function fillElements(bytes: Uint8Array, start: number, end: number, width: number, code: Code): void {
  // Eight elements take whole bytes, so after one aligned group of eight the rest is copying, twice as much each time.
  const first = Math.ceil(start / 8) * 8;
  let index = start;
  for (; index < Math.min(first + 8, end); index++) writeCode(bytes, index, width, code);
  for (let count = 8; count >= 8; index += count) {
    count = Math.max(Math.min(index - first, Math.floor((end - index) / 8) * 8), 0);
    bytes.copyWithin((index * width) / 8, (first * width) / 8, ((first + count) * width) / 8);
  }
  for (; index < end; index++) writeCode(bytes, index, width, code);
}

/** How many bytes at the start of two arrays are the same. */
export function commonPrefix(a: Uint8Array, b: Uint8Array): number {
  const [x, y] = [a, b].map(({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length));
  const lastWord = Math.min(a.length, b.length) - 4;
  let count = 0;
  while (count <= lastWord && x.getInt32(count, true) === y.getInt32(count, true)) count += 4;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}
