// What the engines know of a dtype, and the storage of a vector.
import type { IntegerRange } from "../core/integer-range.js";
import { type Codec, DEFAULT_MODE } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { FloatCodec } from "../dtype/float-codec.js";
import { FORMATS, type Row } from "../dtype/formats.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import type { DTypeName } from "../dtype/names.js";
import { byteLengthOf, readCode, readField, writeCode, writeField } from "../packed/bits.js";
import type { Storage } from "../packed/storage.js";

/** A lane: a `bigint` for integers of over 32 bits, 0 or 1 for `bool`, and otherwise the `number` itself. */
export type Value = number | bigint;

/** Decides which operators a type has. A `storedFloat` has no arithmetic. */
export type Kind = "bool" | "integer" | "float" | "storedFloat";

/** The lanes of a vector, laid out as in a `PackedArray`. It is plain data, so that it can be cloned and compared. */
export interface Lanes extends Storage {
  readonly name: DTypeName;
}

interface Access {
  read(bytes: Uint8Array, index: number): Value;
  /** Wraps an integer and rounds a float. Every NaN gets one code, so that all engines give the same bits. */
  write(bytes: Uint8Array, index: number, value: Value): void;
}

export interface LaneType extends Access {
  readonly name: DTypeName;
  readonly kind: Kind;
  readonly bits: number;
  readonly isFloat: boolean;
  readonly isSigned: boolean;
  readonly codec: Codec;
}

const laneTypes = /* @__PURE__ */ new Map<DTypeName, LaneType>();

export function laneType(name: DTypeName): LaneType {
  let type = laneTypes.get(name);
  if (!type) laneTypes.set(name, (type = createLaneType(name)));
  return type;
}

export function rangeOf(type: LaneType): IntegerRange {
  return (type.codec as IntegerCodec).range;
}

export function createLanes({ name, bits }: LaneType, length: number): Lanes {
  return { name, length, bytes: new Uint8Array(byteLengthOf(length, bits)) };
}

/** Some lanes in the same memory. The first must start on a byte. */
export function partOf({ name, bytes }: Lanes, start: number, length: number): Lanes {
  const { bits } = FORMATS[name];
  return { name, length, bytes: bytes.subarray((start * bits) / 8, byteLengthOf(start + length, bits)) };
}

function createLaneType(name: DTypeName): LaneType {
  const codec = codecOf(name);
  const row: Row = FORMATS[name];
  const { bits } = row;
  const isFloat = row.kind === "float";
  const floatKind = codec instanceof FloatCodec && bits >= 8 ? "float" : "storedFloat";
  const kind = isFloat ? floatKind : name === "bool" ? "bool" : "integer";
  const isSigned = row.kind === "signed";
  const access = isFloat ? floatAccess(codec) : codec instanceof IntegerCodec ? integerAccess(bits, isSigned) : BOOL;
  return { name, kind, bits, isFloat, isSigned, codec, read: access.read, write: access.write };
}

/** Turns bits into numbers and back. A `DataView` on a short vector's own bytes would cost more than the operator. */
const cell = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function toCell(bytes: Uint8Array, index: number, bits: number): DataView {
  for (let at = 0, from = index * (bits >> 3); at < bits >> 3; at += 4, from += 4) {
    cell.setInt32(at, bytes[from] | (bytes[from + 1] << 8) | (bytes[from + 2] << 16) | (bytes[from + 3] << 24), true);
  }
  return cell;
}

function fromCell(bytes: Uint8Array, index: number, bits: number): void {
  for (let at = 0, to = index * (bits >> 3); at < bits >> 3; at++) bytes[to++] = cell.getUint8(at);
}

const BOOL: Access = {
  read: (bytes, index) => Number(bytes[index] !== 0),
  write: (bytes, index, value) => void (bytes[index] = Number(value) & 1),
};

function integerAccess(bits: number, isSigned: boolean): Access {
  if (bits <= 32) {
    const spare = 32 - bits;
    return {
      read(bytes, index) {
        const code = readField(bytes, index * bits, bits);
        return isSigned ? (code << spare) >> spare : code;
      },
      write(bytes, index, value) {
        writeField(bytes, index * bits, bits, typeof value === "number" ? value : Number(BigInt.asIntN(32, value)));
      },
    };
  }
  const words = bits / 64;
  return {
    read(bytes, index) {
      const top = toCell(bytes, (index + 1) * words - 1, 64);
      let value = isSigned ? top.getBigInt64(0, true) : top.getBigUint64(0, true);
      for (let word = words - 2; word >= 0; word--) {
        value = (value << 64n) | toCell(bytes, index * words + word, 64).getBigUint64(0, true);
      }
      return value;
    },
    write(bytes, index, value) {
      let rest = BigInt(value);
      for (let word = 0; word < words; word++) {
        if (word > 0) rest >>= 64n;
        cell.setBigInt64(0, rest, true);
        fromCell(bytes, index * words + word, 64);
      }
    },
  };
}

function floatAccess(codec: Codec): Access {
  const { name, bits } = codec;
  // Overflow in a format without infinities gives a NaN that keeps the sign.
  const negativeNan = codec instanceof FloatCodec && codec.row.specials === "fn" ? 0xff : undefined;
  const byCodec: Access = {
    read: (bytes, index) => codec.decode(readCode(bytes, index, bits)) as number,
    write(bytes, index, value) {
      const code = codec.encode(value, DEFAULT_MODE);
      writeCode(bytes, index, bits, code === negativeNan ? 0x7f : code);
    },
  };
  if (name !== "float32" && name !== "float64") return byCodec;
  // JavaScript converts its own two floats several times as fast as a codec does.
  return {
    read(bytes, index) {
      toCell(bytes, index, bits);
      return bits === 32 ? cell.getFloat32(0, true) : cell.getFloat64(0, true);
    },
    write(bytes, index, value) {
      if (typeof value === "bigint" || Number.isNaN(value)) return byCodec.write(bytes, index, value);
      if (bits === 32) cell.setFloat32(0, value, true);
      else cell.setFloat64(0, value, true);
      fromCell(bytes, index, bits);
    },
  };
}
