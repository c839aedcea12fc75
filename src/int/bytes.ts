import { expected, ValueError } from "../core/errors.js";
import { toNonNegative } from "../core/integer-value.js";
import { isBytes } from "../core/kinds.js";
import { shiftLeft, shiftRight } from "./bits.js";
import type { IntegerType } from "./integer-type.js";
import * as registers from "./register.js";
import type { Register } from "./register.js";

const { fits, hold, toBigInt } = registers;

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

/** Up to four bytes, of which the lowest is at `index` and the next `step` further. */
const readHalf = (bytes: Uint8Array, index: number, step: number, count: number): number => {
  if (count >= 4) {
    return (
      bytes[index] | (bytes[index + step] << 8) | (bytes[index + 2 * step] << 16) | (bytes[index + 3 * step] << 24)
    );
  }
  let half = 0;
  while (count-- > 0) half = (half << 8) | bytes[index + count * step];
  return half;
};

/** Up to eight bytes, with zeros above them. */
export const readBytes = (bytes: Uint8Array, start: number, count: number, isBig: boolean): Register => {
  const lowest = isBig ? start + count - 1 : start;
  const step = isBig ? -1 : 1;
  return hold(readHalf(bytes, lowest + 4 * step, step, count - 4), readHalf(bytes, lowest, step, count));
};

/** The lowest `count` of eight bytes. */
export function writeBytes(high: number, low: number, count: number, isBig: boolean): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let i = 0; i < count; i++) bytes[isBig ? count - 1 - i : i] = (i < 4 ? low : high) >> (8 * i);
  return bytes;
}

/** Refuses bytes whose bits above the width are not just the extension of a value. */
export function checkPadding(bits: Register, type: IntegerType): Register {
  const spare = 64 - 8 * type.byteLength;
  const { high, low } = shiftLeft(bits.high, bits.low, spare);
  const sign = type.signed ? high >> 31 : 0;
  const value = shiftRight(high, low, sign, spare);
  if (!fits(value, sign < 0, type)) throw type.refuse(toBigInt(value.high, value.low, type.signed));
  return value;
}
