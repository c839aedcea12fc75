// Casts between kinds. Wrapping or rounding to the new type follows, as it does after any step.
import { type LaneType, rangeOf } from "../lanes.js";
import type { Assembler, Operand, Vector } from "./assembler.js";
import { smallFromFloat, smallToFloat } from "./integers.js";

/** A 32-bit integer would be rounded twice on its way through float32 to another float. */
export function castIntegerLane(from: LaneType, to: LaneType): number {
  return from.bits === 32 && to.isFloat && to.name !== "float32" ? 8 : 1;
}

export function castInteger(code: Assembler, to: LaneType, { type: from, vector }: Operand): Vector {
  if (!to.isFloat) return to.kind === "bool" ? code.op("ne", vector, code.integer(0)) : vector;
  if (from.bits < code.bits) return smallToFloat(code, vector);
  if (code.lane === 4) return code.op(from.isSigned ? "convert_s" : "convert_u", vector);
  const x = to.name === "float64" ? vector : toSticky(code, from, vector);
  const high = smallToFloat(code, code.shift(from.isSigned ? "shr_s" : "shr_u", x, 32));
  const low = smallToFloat(code, code.op("and", x, code.integer(2 ** 32 - 1)));
  return code.op("fadd", code.op("fmul", high, code.float(2 ** 32)), low);
}

/** Makes a 64-bit integer exact as a double, as `toStickyDouble` does: the bits cut off live on in the lowest kept. */
function toSticky(code: Assembler, { isSigned }: LaneType, x: Vector): Vector {
  const cut = code.integer(0x7ff);
  const sticky = code.op("andnot", code.op("or", x, code.op("add", code.op("and", x, cut), cut)), cut);
  const isExact = code.op("eq", code.shift("shr_u", isSigned ? code.op("abs", x) : x, 53), code.integer(0));
  return code.choose(isExact, x, sticky);
}

export function castFloat(code: Assembler, to: LaneType, { vector }: Operand): Vector {
  if (to.kind !== "integer") return to.isFloat ? vector : code.op("fne", vector, code.float(0));
  const sign = to.isSigned ? "s" : "u";
  if (to.bits === 64) return code.laneByLane(`i64.trunc_sat_f64_${sign}`, "f64x2", vector);
  if (to.bits === code.bits) return code.op(`trunc_sat_${sign}`, vector);
  const { min, max } = rangeOf(to);
  const number = code.op("and", vector, code.op("feq", vector, vector));
  const clamped = code.op("pmin", code.op("pmax", number, code.float(Number(min))), code.float(Number(max)));
  return smallFromFloat(code, code.op("ftrunc", clamped));
}
