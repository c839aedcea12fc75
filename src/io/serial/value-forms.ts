// The forms of values that hold no other values.
import { IS_LITTLE_ENDIAN } from "../../core/byte-order.js";
import type { IntegerValue } from "../../core/integer-value.js";
import { DType } from "../../dtype/dtype.js";
import type { DTypeName } from "../../dtype/names.js";
import { Int } from "../../int/int.js";
import { UInt } from "../../int/uint.js";
import { fromBase64 } from "../../packed/base64.js";
import { typeNamed } from "../../packed/element-type.js";
import { PackedArray } from "../../packed/packed-array.js";
import type { FixedWidthName } from "../../width/literals.js";
import { fixedWidth, unsigned } from "../../width/widths.js";
import { dateText } from "./date-text.js";
import { check, type Form, textLike } from "./form.js";

/** Decimal text takes more than linear time to convert, so a longer `bigint` is in hexadecimal. */
const MAX_DECIMAL_BITS = 1024;
const DECIMAL = /^(0|-?[1-9]\d{0,308})$/;
const HEXADECIMAL = /^-?0x[1-9a-f][\da-f]*$/;

function writeBigInt(value: bigint): string {
  const size = value < 0 ? -value : value;
  if (BigInt.asUintN(MAX_DECIMAL_BITS, size) === size) return String(value);
  return `${value < 0 ? "-" : ""}0x${size.toString(16)}`;
}

function readBigInt(payload: unknown): bigint {
  const isHexadecimal = typeof payload === "string" && payload.includes("x");
  const text = textLike(isHexadecimal ? HEXADECIMAL : DECIMAL, "an integer's digits", payload);
  return text.startsWith("-") ? -BigInt(text.slice(1)) : BigInt(text);
}

function readDate(payload: unknown): Date {
  const date = new Date(typeof payload === "string" ? payload : NaN);
  // Engines guess at other texts, and roll 30 February over into March.
  check(dateText(date) === payload, "a date as toISOString() gives it, or null", payload);
  return date;
}

type IntegerClass = (new (value: bigint) => IntegerValue) & { readonly prototype: unknown };

export function integerNamed(name: string): IntegerClass | undefined {
  if (name === "Int") return Int;
  if (name === "UInt") return UInt;
  if (/^U?Int(8|16|32|64|128|256)$/.test(name)) return fixedWidth(name as FixedWidthName);
  return /^[UI]\d+$/.test(name) ? (typeNamed(name) as unknown as IntegerClass) : undefined;
}

export const VALUE_FORMS: Readonly<Record<string, Form>> = {
  undefined: {
    write: () => null,
    read: (payload) => check(payload === null, "null", payload),
  },
  number: {
    write: (value: number) => (value === 0 ? "-0" : String(value)),
    read: (payload) => Number(textLike(/^(NaN|-0|-?Infinity)$/, "NaN, -0, Infinity or -Infinity", payload)),
  },
  bigint: { write: writeBigInt, read: readBigInt },
  Date: { type: Date, write: dateText, read: readDate },
  DType: {
    type: DType,
    write: (dtype: DType) => dtype.value,
    read: (payload) => new DType(payload as DTypeName),
  },
  type: {
    write: (type: { name: string }) => type.name,
    read: (payload) =>
      integerNamed(textLike(/^(U?Int(8|16|32|64|128|256)?|[UI]\d+)$/, "the name of an integer class", payload)),
  },
};

export function integerForm(name: string): Form | undefined {
  const type = integerNamed(name);
  return (
    type && {
      type,
      write: (value: object) => (value as Int).toString(),
      read(payload) {
        const value = readBigInt(payload);
        const integer = new type(value);
        // The constructor of a fixed width keeps the low bits, where the others throw.
        check(integer.__eq__(value), `an integer that fits ${name}`, payload);
        return integer;
      },
    }
  );
}

const TYPED_ARRAY = /^((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array$/;

interface TypedArrayClass {
  new (buffer: ArrayBufferLike): unknown;
  readonly prototype: unknown;
  readonly BYTES_PER_ELEMENT: number;
}

/** A copy, from this machine's byte order to little-endian, which is also the way back. */
function reordered(bytes: Uint8Array, elementSize: number): PackedArray {
  const order = IS_LITTLE_ENDIAN ? "little" : "big";
  return PackedArray.from_bytes(unsigned(8 * elementSize), bytes, order);
}

export function typedArrayForm(name: string): Form | undefined {
  // Looked up by name, because only newer engines have Float16Array.
  const type = TYPED_ARRAY.test(name) ? (globalThis as unknown as Record<string, TypedArrayClass>)[name] : undefined;
  return (
    type && {
      type,
      write: ({ buffer, byteOffset, byteLength }: ArrayBufferView) =>
        reordered(new Uint8Array(buffer, byteOffset, byteLength), type.BYTES_PER_ELEMENT).toJSON().base64,
      read(payload) {
        const bytes = typeof payload === "string" ? fromBase64(payload) : undefined;
        check(bytes !== undefined, "base64 with padding", payload);
        return new type(reordered(bytes, type.BYTES_PER_ELEMENT).bytes.buffer);
      },
    }
  );
}
