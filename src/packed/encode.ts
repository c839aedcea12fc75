// A user's values into new storage.
import { checkIterable } from "../core/arguments.js";
import { type Codec, type Mode, toNumeric } from "../dtype/codec.js";
import { copyElements, writeCode } from "../engine/bits.js";
import { convert } from "../engine/convert.js";
import { laneType } from "../engine/lanes.js";
import { allocate, maxLength, type Storage } from "../engine/storage.js";
import { type Typed, typedArrayElements } from "./typed-arrays.js";

/** How many values of an iterable are converted at once. */
const BATCH = 16384;

/** New storage of another type, with each value rounded once. */
export function convertAll(source: Typed, codec: Codec, mode: Mode): Storage {
  const result = allocate(codec, source.length);
  convert(source.type, source, laneType(codec), result, source.length, mode);
  return result;
}

export function encodeAll(codec: Codec, mode: Mode, values: unknown): Storage {
  checkIterable(values, "an iterable or a typed array of values");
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
  /** Not in the working memory: an iterator is a user's code, and may convert arrays of its own. */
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
    this.pending = new Float64Array(Math.min(expectedLength || 1024, BATCH));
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
    const { bytes } = this.storage;
    const pending = typedArrayElements(this.pending)!;
    convert(pending.type, pending, laneType(codec), { bytes, start: written }, count, mode);
    for (const [index, value] of this.large) writeCode(bytes, written + index, codec.bits, codec.encode(value, mode));
    this.written += count;
    this.count = 0;
    this.large = [];
  }
}
