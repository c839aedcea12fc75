// A user's values into new storage, a chunk at a time.
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";
import { checkIterable } from "../core/arguments.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import { type Codec, type Mode, toNumeric } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { copyElements, writeCode } from "./bits.js";
import { convert } from "./convert.js";
import { encodeChunk } from "./kernels/encode.js";
import { CHUNK_LENGTH, load } from "./kernels/scratch.js";
import { allocate, bytesFrom, maxLength, share, type Storage } from "./storage.js";

export function holdsNumbers(values: unknown): values is Float64Array {
  return isTypedArray(values) && !tagOf(values).startsWith("Big");
}

export function encodeAll(codec: Codec, mode: Mode, values: unknown): Storage {
  checkIterable(values, "an iterable or a typed array of values");
  if (holdsNumbers(values)) return encodeNumbers(codec, mode, values);
  if (!isTypedArray(values) || !IS_LITTLE_ENDIAN) return encodeIterable(codec, mode, values);
  const words = codecOf(tagOf(values) === "BigInt64Array" ? "int64" : "uint64");
  return convert(words, share(words, values, undefined), codec, mode);
}

function encodeNumbers(codec: Codec, mode: Mode, values: Float64Array): Storage {
  const storage = allocate(codec, values.length);
  const needsDoubles = values.BYTES_PER_ELEMENT > 2 && tagOf(values) !== "Float32Array";
  for (let start = 0; start < values.length; start += CHUNK_LENGTH) {
    const chunk = load(values.subarray(start, start + CHUNK_LENGTH), needsDoubles);
    encodeChunk(codec, mode, chunk, bytesFrom(storage.bytes, start, codec));
  }
  return storage;
}

function encodeIterable(codec: Codec, mode: Mode, values: Iterable<unknown>): Storage {
  const builder = new Builder(codec, mode, Array.isArray(values) ? values.length : 0);
  // An array's iterator would take most of the time.
  if (Array.isArray(values)) for (let i = 0; i < values.length; i++) builder.add(values[i]);
  else for (const value of values) builder.add(value);
  return builder.finish();
}

/** Storage that grows as values are added. */
class Builder {
  private storage: Storage;
  private written = 0;
  /** Not in the scratch space: an iterator is a user's code, and may convert arrays of its own. */
  private readonly pending: Float64Array;
  private count = 0;
  /** The pending values that no double holds, with their places. */
  private large: [index: number, value: bigint][] = [];

  constructor(
    private readonly codec: Codec,
    private readonly mode: Mode,
    expectedLength: number,
  ) {
    this.storage = allocate(codec, expectedLength);
    this.pending = new Float64Array(Math.min(Math.ceil(expectedLength / 8) * 8 || 1024, CHUNK_LENGTH));
  }

  add(value: unknown): void {
    this.pending[this.count] = typeof value === "number" ? value : this.toDouble(toNumeric(value));
    if (++this.count === this.pending.length) this.flush();
  }

  finish(): Storage {
    if (this.count > 0) this.flush();
    const { storage, written: length } = this;
    if (length === storage.length) return storage;
    return { length, bytes: copyElements(storage.bytes, 0, length, this.codec.bits) };
  }

  private toDouble(value: number | bigint): number {
    const nearest = Number(value);
    if (Number.isSafeInteger(nearest)) return nearest;
    this.large.push([this.count, value as bigint]);
    return 0;
  }

  private flush(): void {
    const { codec, mode, count, written } = this;
    if (written + count > this.storage.length) {
      const { bytes } = this.storage;
      this.storage = allocate(codec, Math.max(Math.min(written * 2, maxLength(codec)), written + count));
      this.storage.bytes.set(bytes);
    }
    const target = bytesFrom(this.storage.bytes, written, codec);
    encodeChunk(codec, mode, load(this.pending.subarray(0, count), true), target);
    for (const [index, value] of this.large) writeCode(target, index, codec.bits, codec.encode(value, mode));
    this.written += count;
    this.count = 0;
    this.large = [];
  }
}
