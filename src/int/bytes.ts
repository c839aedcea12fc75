import { expected, ValueError } from "../core/errors.js";
import type { IntegerRange } from "../core/integer-range.js";
import { type Exact, fromBigInt } from "../core/integer-value.js";
import { checkBytes } from "../hash/hasher.js";

/**
 * Which byte comes first: the lowest (`"little"`) or the highest (`"big"`).
 * @group Integers
 */
export type ByteOrder = "little" | "big";

/** Between little-endian bytes and the given order, either way, in place. */
function reorder(bytes: Uint8Array, order: unknown): Uint8Array {
  if (order === "little") return bytes;
  if (order === "big") return bytes.reverse();
  throw new (typeof order === "string" ? ValueError : TypeError)(expected("the byte order 'little' or 'big'", order));
}

export function toBytes(value: Exact, range: IntegerRange, order: ByteOrder): Uint8Array {
  const bytes = new Uint8Array(range.byteLength).map((_, i) => Number((BigInt(value) >> BigInt(8 * i)) & 0xffn));
  return reorder(bytes, order);
}

export function fromBytes(bytes: Uint8Array, range: IntegerRange, order: ByteOrder): Exact {
  checkBytes(bytes);
  if (bytes.length !== range.byteLength) {
    throw new ValueError(expected(`${range.byteLength} bytes for ${range.name}`, bytes.length));
  }
  const bits = reorder(new Uint8Array(bytes), order).reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  return range.check(fromBigInt(range.signed ? BigInt.asIntN(8 * bytes.length, bits) : bits));
}
