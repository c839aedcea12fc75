// The instructions for each primitive that keeps the size of its lanes, on one vector.
import type { Codec } from "../../dtype/codec.js";
import { FloatCodec } from "../../dtype/float-codec.js";
import {
  encodeWord,
  float32Bits,
  FLOAT32_INFINITY,
  FLOAT32_NAN,
  roundingOf,
  SMALLEST_POWER,
  type Words,
} from "../encoding.js";
import { floatBits, type Node, type Primitive } from "../nodes.js";
import type { Assembler, Instruction, Vector } from "./assembler.js";

type Emit = (code: Assembler, node: Node, a: Vector, b: Vector, c: Vector) => Vector;

/** The primitives that lanes.ts writes, since they work on several vectors. */
export type Reshaping = "resize" | "promote" | "demote" | "constant" | "uniform" | "mend";

const signOf = ({ isSigned }: Node): "s" | "u" => (isSigned ? "s" : "u");

const lt: Emit = (code, node, a, b) => {
  if (node.size < 8 || node.isSigned) return code.op(`lt_${signOf(node)}`, node.size, a, b);
  const sign = code.constant(8, 1n << 63n);
  return code.op("lt_s", 8, code.op("xor", 8, a, sign), code.op("xor", 8, b, sign));
};

function extreme(name: "min" | "max"): Emit {
  return (code, node, a, b, c) => {
    if (node.size < 8) return code.op(`${name}_${signOf(node)}`, node.size, a, b);
    return code.choose(lt(code, node, a, b, c), name === "min" ? a : b, name === "min" ? b : a);
  };
}

const mul: Emit = (code, { size }, a, b) => {
  if (size > 1) return code.op("mul", size, a, b);
  const odd = code.op("mul", 2, code.shift("shr_u", 2, a, 8), code.op("and", 2, b, code.constant(2, 0xff00)));
  return code.op("or", 2, odd, code.op("and", 2, code.op("mul", 2, a, b), code.constant(2, 0xff)));
};

const shift: Emit = (code, node, x, counts) => {
  const { size, operands } = node;
  const name = node.name === "shl" ? "shl" : (`shr_${signOf(node)}` as const);
  if (operands[1].name === "constant") return code.shift(name, size, x, Number(operands[1].bits));
  if (operands[1].name === "uniform") return code.shiftByFirst(name, size, x, counts);
  // An instruction shifts all lanes alike, so each bit of the counts takes a turn.
  for (let bit = 1; bit < 8 * size; bit *= 2) {
    const hasBit = code.op(
      "eq",
      size,
      code.op("and", size, counts, code.constant(size, bit)),
      code.constant(size, bit),
    );
    x = code.choose(hasBit, code.shift(name, size, x, bit), x);
  }
  return x;
};

const popcount: Emit = (code, { size }, x) => {
  let counts = code.op("popcnt", 1, x);
  for (let wider = 2; wider <= Math.min(size, 4); wider *= 2) counts = code.op("add_pairs", wider, counts);
  return size < 8 ? counts : code.shift("shr_u", 8, code.op("add", 8, counts, code.shift("shl", 8, counts, 32)), 32);
};

/** The bits of a double whose last place is 2^power, with room on both sides. Adding to it moves an integer there. */
function rounder(code: Assembler, power: number): Vector {
  return code.constant(8, floatBits(8, 1.5 * 2 ** (52 + power)));
}

const to_float: Emit = (code, node, x) => {
  if (node.size === 4) return code.op(`convert_${signOf(node)}`, 4, x);
  const small = (integer: Vector, power: number): Vector =>
    code.op("fsub", 8, code.op("add", 8, integer, rounder(code, power)), rounder(code, power));
  if (node.isSmall) return small(x, 0);
  if (node.isSticky) {
    const cut = code.constant(8, 0x7ff);
    const sticky = code.op("andnot", 8, code.op("or", 8, x, code.op("add", 8, code.op("and", 8, x, cut), cut)), cut);
    const excess = code.shift("shr_u", 8, node.isSigned ? code.op("abs", 8, x) : x, 53);
    x = code.choose(code.op("eq", 8, excess, code.constant(8, 0)), x, sticky);
  }
  const low = code.op("and", 8, x, code.constant(8, 2 ** 32 - 1));
  return code.op("fadd", 8, small(code.shift(`shr_${signOf(node)}`, 8, x, 32), 32), small(low, 0));
};

const to_integer: Emit = (code, { size, isSmall }, float) => {
  if (size === 4) return code.op("trunc_sat_s", 4, float);
  const x = code.op("ftrunc", 8, float);
  const small = (whole: Vector): Vector =>
    code.op("sub", 8, code.op("fadd", 8, whole, rounder(code, 0)), rounder(code, 0));
  if (isSmall) return small(x);
  const high = code.op("fadd", 8, x, rounder(code, 32));
  const rest = code.op("fsub", 8, x, code.op("fsub", 8, high, rounder(code, 32)));
  return code.op("add", 8, code.shift("shl", 8, high, 32), small(rest));
};

function wordsOf(code: Assembler): Words<Vector> {
  const binary = (name: Instruction) => (a: Vector, b: Vector) => code.op(name, 4, a, b);
  return {
    constant: (bits) => code.constant(4, bits),
    and: binary("and"),
    or: binary("or"),
    add: binary("add"),
    sub: binary("sub"),
    min: binary("min_s"),
    max: binary("max_s"),
    fadd: binary("fadd"),
    shl: (a, count) => code.shift("shl", 4, a, count),
    shr: (a, count) => code.shift("shr_u", 4, a, count),
    ifLess: (a, b, ifLess, otherwise) => code.choose(code.op("lt_s", 4, a, b), ifLess, otherwise),
  };
}

function oneNaN(code: Assembler, size: number, x: Vector): Vector {
  return code.choose(code.op("fne", size, x, x), code.constant(size, floatBits(size, NaN)), x);
}

const outside: Emit = (code, { size, bounds }, x) => {
  const [low, high] = bounds!.map((bound) => code.constant(size, floatBits(size, bound)));
  return code.op("not", size, code.op("and", size, code.op("flt", size, low, x), code.op("flt", size, x, high)));
};

/** Computes what the plain back end looks up. */
function decode(code: Assembler, codec: Codec, codes: Vector): Vector {
  const w = wordsOf(code);
  const nan = w.constant(FLOAT32_NAN);
  if (!(codec instanceof FloatCodec)) {
    return w.ifLess(w.constant(0xfe), codes, nan, w.max(w.shl(codes, 23), w.constant(SMALLEST_POWER)));
  }
  const { exponentBits, mantissaBits, bias, specials } = codec.row;
  if (exponentBits === 8) return oneNaN(code, 4, w.shl(codes, 32 - codec.bits));
  const unsigned = w.and(codes, w.constant(codec.signCode - 1));
  const normal = w.add(w.shl(unsigned, 23 - mantissaBits), w.constant((127 - bias) << 23));
  // A subnormal code has no leading one. Taking it away gives the smaller value for just those codes.
  const subnormal = w.fadd(w.fadd(normal, normal), w.constant(float32Bits(-codec.info().smallest_normal)));
  const x = w.or(w.min(normal, subnormal), w.shl(w.sub(codes, unsigned), 32 - codec.bits));
  if (specials === "none") return x;
  if (specials === "fnuz") return code.choose(code.op("eq", 4, codes, w.constant(codec.nanCode)), nan, x);
  const largest = w.constant(codec.largestCode);
  if (specials === "fn") return w.ifLess(largest, unsigned, nan, x);
  return oneNaN(code, 4, w.or(x, w.and(code.op("lt_s", 4, largest, unsigned), w.constant(FLOAT32_INFINITY))));
}

/** Those that are not one instruction of the same name. */
const COMPOUND: Record<Exclude<Primitive, Instruction | Reshaping> | "mul" | "shl", Emit> = {
  select: (code, _, mask, a, b) => code.choose(mask, a, b),
  mul,
  div: (code, node, a, b) => code.divide(`div_${signOf(node)}`, a, b),
  shl: shift,
  shr: shift,
  lt,
  min: extreme("min"),
  max: extreme("max"),
  popcount,
  one_nan: (code, { size }, x) => oneNaN(code, size, x),
  outside,
  to_float,
  to_integer,
  encode: (code, { encoding }, x) => encodeWord(wordsOf(code), roundingOf(wordsOf(code), encoding!), x),
  decode: (code, { codec }, codes) => decode(code, codec!, codes),
};

export function emitPrimitive(code: Assembler, node: Node, ...operands: Vector[]): Vector {
  const emit = (COMPOUND as Partial<Record<string, Emit>>)[node.name];
  if (emit) return emit(code, node, operands[0], operands[1], operands[2]);
  return code.op(node.name as Instruction, node.size, ...operands);
}
