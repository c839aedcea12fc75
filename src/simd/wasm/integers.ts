// The integer operators that WebAssembly has no single instruction for.
import type { LaneType } from "../lanes.js";
import type { Assembler, Operand, Vector } from "./assembler.js";

type Binary = (code: Assembler, type: LaneType, a: Operand, b: Operand) => Vector;

/** Keeps the type's bits of each lane, and extends them to the lane again. */
export function wrap(code: Assembler, type: LaneType, x: Vector): Vector {
  const bits = type.kind === "bool" ? 1 : type.bits;
  if (bits === code.bits) return x;
  const low = code.op("and", x, code.integer(2 ** bits - 1));
  if (!type.isSigned) return low;
  const sign = code.integer(2 ** (bits - 1));
  return code.op("sub", code.op("xor", low, sign), sign);
}

/** Gives a mask: all of a lane's bits where the comparison holds. */
export function compareLanes(
  code: Assembler,
  type: LaneType,
  name: "eq" | "ne" | "lt" | "le",
  a: Vector,
  b: Vector,
): Vector {
  if (name === "eq" || name === "ne") return code.op(name, a, b);
  if (type.isSigned || type.bits < code.bits) return code.op(`${name}_s`, a, b);
  if (code.lane < 8) return code.op(`${name}_u`, a, b);
  const sign = code.integer(2 ** 63);
  return code.op(`${name}_s`, code.op("xor", a, sign), code.op("xor", b, sign));
}

export function extreme(name: "min" | "max"): Binary {
  return (code, type, { vector: a }, { vector: b }) => {
    if (code.lane < 8) return code.op(`${name}_${type.isSigned ? "s" : "u"}`, a, b);
    const isLess = compareLanes(code, type, "lt", a, b);
    return name === "min" ? code.choose(isLess, a, b) : code.choose(isLess, b, a);
  };
}

export function shift(direction: "left" | "right"): Binary {
  return (code, type, a, counts) => {
    const name = direction === "left" ? "shl" : type.isSigned ? "shr_s" : "shr_u";
    if (counts.type.isSigned) code.faultIf(code.op("lt_s", counts.vector, code.integer(0)));
    const largest = code.integer(type.bits - 1);
    const isInside = code.op("eq", code.op("andnot", counts.vector, largest), code.integer(0));
    // A larger count leaves only the sign, as the largest does, or else nothing.
    const count = name === "shr_s" ? code.choose(isInside, counts.vector, largest) : counts.vector;
    let x = name === "shr_s" ? a.vector : code.op("and", a.vector, isInside);
    if (counts.isUniform) return code.shiftByFirst(name, x, count);
    // An instruction shifts all lanes alike, so each bit of the counts takes a turn.
    for (let bit = 1; bit < type.bits; bit *= 2) {
      const hasBit = code.op("eq", code.op("and", count, code.integer(bit)), code.integer(bit));
      x = code.choose(hasBit, code.shift(name, x, bit), x);
    }
    return x;
  };
}

/** Adding this float leaves a small integer in the low bits of the sum. */
function rounder(code: Assembler): Vector {
  return code.float(1.5 * 2 ** (code.lane === 8 ? 52 : 23));
}

/** For integers of at most half a lane. */
export function smallToFloat(code: Assembler, x: Vector): Vector {
  return code.op("fsub", code.op("add", x, rounder(code)), rounder(code));
}

/** For whole floats that fit in half a lane. */
export function smallFromFloat(code: Assembler, x: Vector): Vector {
  return code.op("sub", code.op("fadd", x, rounder(code)), rounder(code));
}

/** No instruction divides vectors of integers, but floats of twice their width divide them exactly. */
export function divisionLane({ bits }: LaneType): number {
  return bits <= 16 ? 4 : 8;
}

type Division = "div" | "floordiv" | "mod";

export function divide(name: Division): Binary {
  return (code, type, a, b) => {
    const isZero = code.op("eq", b.vector, code.integer(0));
    code.faultIf(isZero);
    if (type.bits === 64) return divideWords(code, type, name, a.vector, b.vector, isZero);
    const [x, y] = [smallToFloat(code, a.vector), smallToFloat(code, b.vector)];
    const quotient = code.op(name === "div" ? "ftrunc" : "ffloor", code.op("fdiv", x, y));
    return smallFromFloat(code, name === "mod" ? code.op("fsub", x, code.op("fmul", quotient, y)) : quotient);
  };
}

function divideWords(code: Assembler, type: LaneType, name: Division, a: Vector, b: Vector, isZero: Vector): Vector {
  const zero = code.integer(0);
  // The instruction traps on a zero, and on the smallest value divided by -1, where dividing by 1 is right.
  const overflows = code.op("and", code.op("eq", a, code.integer(2 ** 63)), code.op("eq", b, code.integer(-1)));
  const divisor = code.choose(type.isSigned ? code.op("or", isZero, overflows) : isZero, code.integer(1), b);
  const quotient = code.laneByLane(type.isSigned ? "i64.div_s" : "i64.div_u", "i64x2", a, divisor);
  if (name === "div") return quotient;
  const rest = code.op("sub", a, code.op("mul", quotient, b));
  if (!type.isSigned) return name === "mod" ? rest : quotient;
  const wasRoundedUp = code.op("andnot", code.op("lt_s", code.op("xor", rest, b), zero), code.op("eq", rest, zero));
  return name === "mod"
    ? code.op("add", rest, code.op("and", b, wasRoundedUp))
    : code.op("add", quotient, wasRoundedUp);
}
