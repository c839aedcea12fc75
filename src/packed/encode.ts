// A user's values into new storage, a chunk at a time.
import { checkIterable } from "../core/arguments.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import { type Codec, type Mode, toNumeric } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { copyElements, writeCode } from "./bits.js";
import { convert } from "./convert.js";
import { encodeChunk } from "./kernels/encode.js";
import { CHUNK_LENGTH, isLittleEndian, load } from "./kernels/scratch.js";
import { allocate, bytesFrom, maxLength, share, type Storage } from "./storage.js";

export function holdsNumbers(values: unknown): values is Float64Array {
  return isTypedArray(values) && !tagOf(values).startsWith("Big");
}

export function encodeAll(codec: Codec, mode: Mode, values: unknown): Storage {
  checkIterable(values, "an iterable or a typed array of values");
  if (holdsNumbers(values)) return encodeNumbers(codec, mode, values);
  if (!isTypedArray(values) || !isLittleEndian()) return encodeIterable(codec, mode, values);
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
  let storage = allocate(codec, Array.isArray(values) ? values.length : 0);
  let length = 0;
  // Not in the scratch space: the iterator is a user's code, and may convert arrays of its own.
  const pending: (number | bigint)[] = [];
  let count = 0;
  let hasBigInt = false;

  function flush(): void {
    if (length + count > storage.length) storage = grown(codec, storage, length + count);
    const target = bytesFrom(storage.bytes, length, codec);
    pending.length = count;
    if (hasBigInt) pending.forEach((value, i) => writeCode(target, i, codec.bits, codec.encode(value, mode)));
    else encodeChunk(codec, mode, load(pending as number[], true), target);
    length += count;
    count = 0;
    hasBigInt = false;
  }

  for (const value of values) {
    if (typeof value === "number") pending[count++] = value;
    else {
      const exact = toNumeric(value);
      const isSafe = Number.isSafeInteger(Number(exact));
      hasBigInt ||= !isSafe;
      pending[count++] = isSafe ? Number(exact) : exact;
    }
    if (count === CHUNK_LENGTH) flush();
  }
  if (count > 0) flush();
  return length === storage.length ? storage : { length, bytes: copyElements(storage.bytes, 0, length, codec.bits) };
}

function grown(codec: Codec, { length, bytes }: Storage, needed: number): Storage {
  const larger = allocate(codec, Math.max(Math.min(length * 2, maxLength(codec)), needed));
  larger.bytes.set(bytes);
  return larger;
}
