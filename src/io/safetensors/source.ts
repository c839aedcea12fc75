import { expected, ValueError } from "../../core/errors.js";
import { toNonNegative } from "../../core/integer-value.js";
import { hasMethod, isBytes, isObject, tagOf } from "../../core/kinds.js";

/** The most that one read of a file takes on Linux. Node 20 aborts when asked for 2 GiB. */
const MAX_READ = 0x7ffff000;

/**
 * A file that can be read in parts: a `Blob`, or an object with a `size` and a `read(offset, length)` method.
 *
 * `read` may return fewer than `length` bytes, and is then called again for the rest. Tensors keep the memory that it
 * returns, so it must not reuse a buffer.
 * @group Files
 */
export type ByteSource =
  | {
      readonly size: number | bigint;
      read(offset: number, length: number): Uint8Array | ArrayBufferLike | PromiseLike<Uint8Array | ArrayBufferLike>;
    }
  | { readonly size: number; slice(start: number, end: number): { arrayBuffer(): PromiseLike<ArrayBufferLike> } };

/** A view of the same memory, or `undefined` for what is not bytes. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (isBytes(value)) return value;
  return ["ArrayBuffer", "SharedArrayBuffer"].includes(tagOf(value)) ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function sizeOf(source: ByteSource): number {
  if (!hasMethod(source, isObject(source) && "read" in source ? "read" : "slice") || source.size === undefined) {
    const hint = asBytes(source) ? "; for bytes in memory, use read_safetensors" : "";
    throw new TypeError(expected("a Blob or { size, read(offset, length) }", source) + hint);
  }
  const size = toNonNegative(source.size, "a size");
  if (typeof size === "bigint") throw new ValueError(expected("a size under 2^53", size));
  return size;
}

/** Exactly `length` bytes. They are copied only if they come in several parts. */
export async function readExactly(source: ByteSource, offset: number, length: number): Promise<Uint8Array> {
  let whole: Uint8Array | undefined;
  for (let done = 0; done < length;) {
    const part = await readSome(source, offset + done, Math.min(length - done, MAX_READ));
    if (part.length === length) return part;
    (whole ??= new Uint8Array(length)).set(part, done);
    done += part.length;
  }
  return whole ?? new Uint8Array(0);
}

async function readSome(source: ByteSource, offset: number, length: number): Promise<Uint8Array> {
  const given = await ("read" in source
    ? source.read(offset, length)
    : source.slice(offset, offset + length).arrayBuffer());
  const bytes = asBytes(given);
  if (!bytes) throw new TypeError(expected("the source's read() to give a Uint8Array or an ArrayBuffer", given));
  if (bytes.length === 0) {
    throw new ValueError(`the file is cut off: its size is given as ${source.size}, but byte ${offset} is missing`);
  }
  if (bytes.length > length) {
    throw new ValueError(`the source gave ${bytes.length} bytes when asked for ${length}; a server may ignore ranges`);
  }
  return bytes;
}
