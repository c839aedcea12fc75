import { expected, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
import { isBytes } from "../core/kinds.js";
import * as bitKernels from "./bits.js";
import * as halves from "./halves.js";
import type { Halves } from "./halves.js";
import type { IntegerType } from "./integer-type.js";

const { shiftLeft, shiftRight, swapBytes } = bitKernels;
const { hold, toBigInt } = halves;

/**
 * Which byte comes first: the lowest (`"little"`) or the highest (`"big"`).
 * @group Integers
 */
export type ByteOrder = "little" | "big";

export const isBigEndian = (order: unknown): boolean => order !== "little" && (order === "big" || refuseOrder(order));

function refuseOrder(order: unknown): never {
  throw new (typeof order === "string" ? ValueError : TypeError)(expected("the byte order 'little' or 'big'", order));
}

/** Where a value starts in the bytes, once they are known to hold it. */
export const startOf = (bytes: Uint8Array, offset: unknown, type: IntegerType): number => {
  // `instanceof` is several times quicker, but misses an array from another realm.
  if (!(bytes instanceof Uint8Array) && !isBytes(bytes)) throw new TypeError(expected("a Uint8Array", bytes));
  const spare = bytes.length - type.byteLength;
  if (offset === undefined && spare === 0) return 0;
  return typeof offset === "number" && offset >>> 0 === offset && offset <= spare
    ? offset
    : otherStart(bytes, offset, type);
};

function otherStart({ length }: Uint8Array, offset: unknown, { byteLength, name }: IntegerType): number {
  const wanted = `${byteLength} bytes for ${name}`;
  if (offset === undefined) throw new ValueError(expected(wanted, length));
  const start = Number(toNonNegative(offset, "an offset"));
  if (start + byteLength <= length) return start;
  throw new ValueError(expected(`${wanted} from offset ${start}`, Math.max(length - start, 0)));
}

const readHalf = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

const readEightBytes = (bytes: Uint8Array, start: number, isBig: boolean): Halves => {
  const first = readHalf(bytes, start);
  const second = readHalf(bytes, start + 4);
  return isBig ? hold(swapBytes(first), swapBytes(second)) : hold(second, first);
};

/** All of `from_bytes` for a 64-bit type. Kept apart from the other widths, it is small enough to inline. */
export const read64 = (bytes: Uint8Array, order: unknown, offset: unknown, type: IntegerType): Halves =>
  readEightBytes(bytes, startOf(bytes, offset, type), isBigEndian(order));

/** Up to eight bytes, with zeros above them. */
export function readBytes(bytes: Uint8Array, start: number, count: number, isBig: boolean): Halves {
  let high = 0;
  let low = 0;
  for (let i = 0; i < count; i++) {
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | bytes[start + (isBig ? i : count - 1 - i)];
  }
  return hold(high, low);
}

/** The lowest `count` of eight bytes. */
export function writeBytes(high: number, low: number, count: number, isBig: boolean): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let i = 0; i < count; i++) bytes[isBig ? count - 1 - i : i] = (i < 4 ? low : high) >> (8 * i);
  return bytes;
}

/** Refuses bytes whose bits above the width are not just the extension of a value. */
export function checkPadding(bits: Halves, type: IntegerType): Halves {
  const spare = 64 - 8 * type.byteLength;
  const { _high: high, _low: low } = shiftLeft(bits._high, bits._low, spare);
  const value = shiftRight(high, low, type.signed ? high >> 31 : 0, spare);
  const sign = type.signed ? value._high >> 31 : 0;
  if ((((value._high ^ sign) & ~type.maxHigh) | ((value._low ^ sign) & ~type.maxLow)) === 0) return value;
  throw type.refuse(toBigInt(value._high, value._low, type.signed));
}
