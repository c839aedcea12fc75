// Each row to one value. Floats are added and multiplied in float64, in the fixed order of `fold`.
import { fromBits, fromNumber, type Value } from "./formats.js";
import { laneType, type LaneType, rangeOf } from "./lanes.js";
import { floatBits, fold, LANES, type Node, op, resize } from "./nodes.js";
import { checkKind, ruleFor } from "./operators.js";
import type { Operation } from "./program.js";

export type Reducer = "add" | "mul" | "min" | "max" | "and" | "or";

function foldValue(name: Reducer, { type, number }: Value): Node {
  const { isSigned } = type;
  if (type.isFloat) {
    const start = { add: 0, mul: 1, min: Infinity, max: -Infinity }[name as "add"];
    const size = Number.isFinite(start) ? 8 : number.size;
    return fold(number, size, { combiner: `f${name as "add"}`, bits: floatBits(size, start), isSigned });
  }
  const start = name === "min" || name === "max" ? rangeOf(type)[name === "min" ? "max" : "min"] : undefined;
  const bits = BigInt(start ?? { add: 0, mul: 1, and: -1, or: 0 }[name as "add"]);
  return fold(number, number.size, { combiner: name, bits, isSigned });
}

/** The result is of type `to`: the lanes' own, or float64 for floats. */
export function reduction(name: Reducer, from: LaneType, to: LaneType, member: string): Operation {
  ruleFor(name, from, member);
  const lower = ([x]: readonly Value[]): Value => fromNumber(to, foldValue(name, x));
  const ifEmpty = name === "min" || name === "max" ? `${member}() needs at least one lane` : undefined;
  return { name: `reduce ${name}`, type: to, lower, isReduction: true, ifEmpty };
}

export function mean(type: LaneType): Operation {
  checkKind(type, ["float"], "reduce");
  const lower = ([x]: readonly Value[], width: Node): Value => {
    const sum = foldValue("add", x);
    return fromNumber(type, x.number.extent === LANES ? op("fdiv", sum, width) : sum);
  };
  return { name: "mean", type, lower, isReduction: true };
}

/** The sum of some integer of each lane, in lanes of `to`. */
function total(name: string, to: LaneType, termOf: (x: Value) => Node, isSigned: boolean): Operation {
  const lower = ([x]: readonly Value[]): Value =>
    fromBits(to, fold(resize(termOf(x), to.size, isSigned), to.size, { combiner: "add", bits: 0n, isSigned }));
  return { name, type: to, lower, isReduction: true };
}

/** How many lanes a call of {@link bitCount} or {@link pieceSum} may take, so that the sum cannot wrap. */
export const TOTAL_LANES = 2 ** 20;

/** The one bits of integers, or the true lanes of a mask. */
export function bitCount(from: LaneType): Operation {
  const count = from.kind === "bool" ? (x: Value) => op("and", x.number, 1) : ruleFor("pop_count", from);
  return total("bit count", laneType("uint32"), (x) => count(x, x), false);
}

/** The sum of one 32-bit piece of each integer. The highest piece has the sign. */
export function pieceSum(from: LaneType, piece: number): Operation {
  const pieceOf = ({ number }: Value): Node =>
    resize(piece === 0 ? number : op("shr", number, 32 * piece), 4, from.isSigned);
  return total(`sum ${piece}`, laneType("int64"), pieceOf, from.isSigned && 32 * (piece + 1) >= from.bits);
}
