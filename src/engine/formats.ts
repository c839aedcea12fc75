// How the lanes of each type are loaded and stored. All of it follows from the type's row in dtype/formats.ts.
import { FloatCodec } from "../dtype/float-codec.js";
import { SMALLEST_POWER } from "./encoding.js";
import type { LaneType } from "./lanes.js";
import { apply, floatOp, type Node, not, op, resize, resizeFloat, signedOp } from "./nodes.js";

/** Lanes of one type, in two forms. A form that nothing uses is never computed. */
export interface Value {
  readonly type: LaneType;
  /** What is stored. Above the type's own bits, an integer may have any. */
  readonly bits: Node;
  /** What operators work on: an integer that is extended to its lane, a float32 or a float64, or a mask of any size. */
  readonly number: Node;
}

export function fromBits(type: LaneType, bits: Node): Value {
  if (type.kind === "bool") return { type, bits, number: not(op("eq", bits, 0)) };
  if (type.kind === "integer") return { type, bits, number: extend(type, bits) };
  if (type.bits >= 32) return { type, bits, number: bits };
  return { type, bits, number: decode(type, resize(bits, 4, false)) };
}

/**
 * Wraps an integer, and rounds a float as the type's codec does. Every NaN gets one code, since the back ends differ in
 * those that they compute.
 */
export function fromNumber(type: LaneType, number: Node, saturate: boolean = false, hasOneNaN: boolean = true): Value {
  const { codec, name, size } = type;
  if (type.kind === "bool") return { type, bits: op("and", resize(number, 1, true), 1), number };
  if (type.kind === "integer") return fromBits(type, number);
  if (name === "float32" || name === "float64") {
    const { max } = type.limits!;
    const rounded = resizeFloat(number, size);
    const x = saturate ? floatOp("pmin", floatOp("pmax", rounded, -max), max) : rounded;
    return { type, bits: mayBeOddNaN(x) ? op("one_nan", x) : x, number: x };
  }
  const x = resizeFloat(number, 4, true);
  const codes =
    codec instanceof FloatCodec
      ? apply("encode", [x], { encoding: { codec, saturate, hasOneNaN } })
      : encodePower(x, saturate);
  return { type, bits: resize(codes, size, false), number: size === 4 ? codes : decode(type, codes) };
}

/** An integer's own bits, with zeros above them. */
export function lowBits({ bits, size }: LaneType, x: Node): Node {
  return (x.loadedBits ?? 8 * size) <= bits ? x : op("and", x, (1n << BigInt(bits)) - 1n);
}

function extend(type: LaneType, x: Node): Node {
  if (!type.isSigned || type.bits === 8 * type.size) return lowBits(type, x);
  const sign = 1n << BigInt(type.bits - 1);
  return op("sub", op("xor", lowBits(type, x), sign), sign);
}

function mayBeOddNaN({ name, operands }: Node): boolean {
  return name === "promote" || name === "demote" ? mayBeOddNaN(operands[0]) : name !== "decode" && name !== "to_float";
}

function decode({ codec }: LaneType, codes: Node): Node {
  return apply("decode", [codes], { codec });
}

/** For `float8_e8m0fnu`, whose code is a float32's exponent. */
function encodePower(x: Node, saturate: boolean): Node {
  const nearest = signedOp("shr", false, op("add", x, 1 << 22), 23);
  const isSmallest = signedOp("lt", true, x, 1.5 * SMALLEST_POWER);
  const code = op("select", isSmallest, 0, signedOp("min", true, nearest, saturate ? 0xfe : 0xff));
  return op("select", floatOp(saturate ? "fle" : "flt", 0, x), code, 0xff);
}
