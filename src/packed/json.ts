import { expected, OverflowError, ValueError } from "../core/errors.js";
import { isObject } from "../core/kinds.js";
import type { Codec } from "../dtype/codec.js";
import { copyElements } from "../engine/bits.js";
import { share, sizeMismatch, type Storage } from "../engine/storage.js";
import { fromBase64, toBase64 } from "./base64.js";
import { elementCodec, type ElementType, typeNamed } from "./element-type.js";

/** Its base64 fits the longest string that V8 allows. */
const MAX_JSON_BYTES = 2 ** 28;

/**
 * The JSON form of a {@link PackedArray}.
 * @group Packed arrays
 */
export interface PackedJSON {
  /** A dtype's or a custom width's name, such as `float16` or `U24`. */
  type: string;
  /** The number of elements. */
  length: number;
  /** The bytes, in base64 with padding. */
  base64: string;
}

export function writeJSON(codec: Codec, { length, bytes }: Storage): PackedJSON {
  if (bytes.length > MAX_JSON_BYTES) {
    throw new OverflowError(
      expected(`at most ${MAX_JSON_BYTES} bytes for toJSON(); store .bytes instead`, bytes.length),
    );
  }
  // The copy drops whatever a view's last byte holds beyond its elements.
  const own = (length * codec.bits) % 8 === 0 ? bytes : copyElements(bytes, 0, length, codec.bits);
  return { type: codec.name, length, base64: toBase64(own) };
}

export function readJSON(json: unknown): [ElementType, Storage] {
  const { type: name, length, base64 } = (isObject(json) ? json : {}) as Partial<Record<string, unknown>>;
  if (typeof name !== "string" || typeof length !== "number" || typeof base64 !== "string") {
    throw new TypeError(expected("an object { type: string, length: number, base64: string }", json));
  }
  const type = typeNamed(name);
  const codec = elementCodec(type);
  const bytes = fromBase64(base64);
  if (!bytes) throw new ValueError(expected("base64 with padding", base64));
  const storage = share(codec, bytes, length);
  if (storage.bytes.length < bytes.length) throw sizeMismatch(codec, length, bytes.length);
  return [type, storage];
}
