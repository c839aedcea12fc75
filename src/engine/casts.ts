// From any type to any other, rounding once. Each route is right for ordinary values, and marks the lanes that it
// doubts. The types' codecs then convert or refuse those.
import { type Mode, toNumeric } from "../dtype/codec.js";
import type { FloatCodec } from "../dtype/float-codec.js";
import type { IntegerCodec } from "../dtype/integer-codec.js";
import { fromBits, fromNumber, lowBits, type Value } from "./formats.js";
import { fitsFloat32, laneType, type LaneType, rangeOf } from "./lanes.js";
import { apply, floatOp, mend, type Node, not, op, resize, resizeFloat, signedOp } from "./nodes.js";

export interface CastMode extends Mode {
  /** As `SIMD.cast`: a float saturates on its way to an integer, where NaN gives 0, and every NaN has one code. */
  readonly asLanes?: boolean;
}

export function cast(value: Value, to: LaneType, given: CastMode): Value {
  const from = value.type;
  const mode = given.asLanes && from.isFloat && to.kind === "integer" ? { ...given, saturate: true } : given;
  const doubts: Node[] = [];
  const result = convert(value, to, mode, doubts);
  if (doubts.length === 0) return result;
  const repair = (bits: bigint): bigint => {
    const code = BigInt.asUintN(from.bits, bits);
    const result = to.codec.encode(toNumeric(from.codec.decode(from.bits > 32 ? code : Number(code))), mode);
    return BigInt(mode.asLanes && Number.isNaN(to.codec.decode(result)) ? to.codec.encode(NaN, mode) : result);
  };
  return fromBits(to, mend(result.bits, value.bits, doubts, repair));
}

/** Whether an integer type keeps the low bits of what does not fit. */
export function wraps(to: LaneType, { saturate }: Mode): boolean {
  return to.kind === "integer" && !saturate && (to.codec as IntegerCodec).onOverflow === "wrap";
}

function convert(value: Value, to: LaneType, mode: CastMode, doubts: Node[]): Value {
  const { type: from, bits, number } = value;
  if (from.kind === "bool") {
    return convert(fromBits(laneType("uint8"), op("and", resize(number, 1, true), 1)), to, mode, doubts);
  }
  if (from.isFloat) {
    if (to.kind === "bool") return fromNumber(to, floatOp("fne", number, 0));
    if (to.kind === "integer") return fromBits(to, floatToInteger(number, to, mode, doubts));
    if ((to.codec as FloatCodec).row.specials === "none") doubts.push(op("fne", number, number));
    return fromNumber(to, number, mode.saturate, mode.asLanes === true);
  }
  if (wraps(to, mode)) return fromBits(to, resize(to.bits <= from.bits ? bits : number, to.size, from.isSigned));
  if (from.size > 8) {
    // Most values of a wide type fit 64 bits, where the work is quick.
    const word = resize(bits, 8, false);
    doubts.push(lowBits(from, op("xor", bits, resize(word, from.size, from.isSigned))));
    return convert(fromBits(laneType(from.isSigned ? "int64" : "uint64"), word), to, mode, doubts);
  }
  if (to.kind === "bool") return fromNumber(to, not(op("eq", number, 0)));
  if (to.kind === "integer") return fromBits(to, limitInteger(value, to, mode, doubts));
  const size = fitsFloat32(from) || (from.size === 4 && to.name === "float32") ? 4 : 8;
  return fromNumber(to, toFloat(value, size, to.name !== "float64"), mode.saturate, mode.asLanes === true);
}

/** An integer as a float of 4 or 8 bytes. */
export function toFloat({ type, number }: Value, size: number, isRoundedAgain: boolean = false): Node {
  const { bits, isSigned } = type;
  const details = { isSigned: isSigned || bits < 8 * size, isSmall: bits < 51, isSticky: isRoundedAgain && bits > 53 };
  return apply("to_float", [resize(number, size, isSigned)], details);
}

function limitInteger({ type: from, number }: Value, to: LaneType, { saturate }: Mode, doubts: Node[]): Node {
  const { isSigned } = from;
  const { min, max } = rangeOf(to);
  let x = number;
  if (min > rangeOf(from).min) {
    if (saturate) x = signedOp("max", isSigned, x, min);
    else doubts.push(signedOp("lt", isSigned, x, min));
  }
  if (max < rangeOf(from).max) {
    if (saturate) x = signedOp("min", isSigned, x, max);
    else doubts.push(signedOp("lt", isSigned, max, x));
  }
  return resize(x, to.size, isSigned);
}

function floatToInteger(number: Node, to: LaneType, mode: CastMode, doubts: Node[]): Node {
  const { min, max } = rangeOf(to);
  const [low, end] = [Number(min), Number(BigInt(max) + 1n)];
  let x = resizeFloat(number, end > 2 ** 31 ? 8 : number.size);
  // How far `to_integer` is right. A wider type takes its sign from bit 63.
  const reach = x.size === 4 ? 2 ** 31 : to.size > 8 ? 2 ** 63 : to.size === 8 ? 2 ** 82 : 2 ** 51;
  if (mode.asLanes) x = op("and", x, op("feq", x, x));
  if (mode.nearest) x = op("fnearest", x);
  const integer = (float: Node): Node => resize(apply("to_integer", [float], { isSmall: to.size < 8 }), to.size, true);
  if (mode.saturate && to.size <= 8) {
    if (!mode.asLanes) doubts.push(op("fne", x, x));
    x = floatOp("pmax", x, low);
    if (to.bits <= (x.size === 4 ? 24 : 53)) return integer(floatOp("pmin", x, end - 1));
    // No float of this size is the type's largest value.
    return op("select", resize(floatOp("fle", end, x), to.size, true), max, integer(x));
  }
  const bounds = wraps(to, mode)
    ? ([-reach, reach] as const)
    : ([Math.max(low - 1, -reach), Math.min(end, reach)] as const);
  doubts.push(apply("outside", [x], { bounds }));
  return integer(x);
}
