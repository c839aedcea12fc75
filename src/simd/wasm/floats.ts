// Every float format in lanes of float32 or float64: rounding to it, and its codes. All follow from the format's row.
import { powerOfTwo } from "../../dtype/doubles.js";
import type { FloatCodec } from "../../dtype/float-codec.js";
import type { LaneType } from "../lanes.js";
import type { Assembler, Vector } from "./assembler.js";

/** The smallest value of this type is a subnormal float32, so it is held in float64. */
export const POWERS = "float8_e8m0fnu";
const POWERS_BIAS = 127;

const mantissaBitsOf = (code: Assembler): number => (code.lane === 8 ? 52 : 23);
const biasOf = (code: Assembler): number => (code.lane === 8 ? 1023 : 127);
const isNan = (code: Assembler, x: Vector): Vector => code.op("fne", x, x);

export function toFloat32(code: Assembler, x: Vector): Vector {
  return code.lane === 8 ? code.op("promote", code.op("demote", x)) : x;
}

/** Rounds as `type.cast` does. */
export function round(code: Assembler, type: LaneType, x: Vector): Vector {
  if (type.name === "float64") return x;
  if (type.name === "float32") return toFloat32(code, x);
  if (type.name === POWERS) return roundToPower(code, x);
  const codec = type.codec as FloatCodec;
  const { exponentBits, mantissaBits, specials } = codec.row;
  const dropped = mantissaBitsOf(code) - mantissaBits;
  if (exponentBits === 8 && code.lane === 4) {
    // With float32's own exponent, rounding the bits is enough. An odd last place tips a tie upward.
    const lastPlace = code.op("and", code.shift("shr_u", x, dropped), code.integer(1));
    const sum = code.op("add", code.op("add", x, code.integer(2 ** (dropped - 1) - 1)), lastPlace);
    return code.op("and", code.op("or", sum, isNan(code, x)), code.integer(-(2 ** dropped)));
  }
  if (specials === "none") code.faultIf(isNan(code, x));
  const { max, smallest_normal } = codec.info();
  const size = code.op("pmin", code.op("fabs", x), code.float(specials === "none" ? max : 2 * max));
  // Adding a float whose last place is the format's, at this exponent, does the rounding.
  const power = code.op("pmax", code.op("and", size, code.float(Infinity)), code.float(smallest_normal));
  const rounder = code.op("fmul", power, code.float(powerOfTwo(dropped)));
  const rounded = code.op("fsub", code.op("fadd", size, rounder), rounder);
  const overflows = code.op("flt", code.float(max), rounded);
  // A lane with all its bits set is a NaN.
  const limited =
    specials === "ieee"
      ? code.op("pmax", rounded, code.op("and", overflows, code.float(Infinity)))
      : code.op("or", rounded, overflows);
  const signed = code.op("or", limited, code.op("and", x, code.float(-0)));
  return specials === "fnuz" ? code.op("fadd", signed, code.float(0)) : signed;
}

function roundToPower(code: Assembler, x: Vector): Vector {
  const power = code.op("and", code.op("add", x, code.integer(2 ** 51)), code.float(Infinity));
  const fits = code.op(
    "and",
    code.op("flt", code.float(0), x),
    code.op("fle", power, code.float(powerOfTwo(POWERS_BIAS))),
  );
  return code.choose(fits, code.op("pmax", power, code.float(powerOfTwo(-POWERS_BIAS))), code.float(NaN));
}

/** Moves a code's exponent, once it is in the place of the lane's, to the lane's bias. */
function rebias(code: Assembler, bias: number): Vector {
  return code.integer(BigInt(biasOf(code) - bias) << BigInt(mantissaBitsOf(code)));
}

/** The values of codes, which have no other bits set in their lanes. */
export function decode(code: Assembler, type: LaneType, codes: Vector): Vector {
  if (type.name === "float64") return codes;
  if (type.name === POWERS) {
    const power = code.op("add", code.shift("shl", codes, 52), rebias(code, POWERS_BIAS));
    return code.op("or", power, code.op("eq", codes, code.integer(0xff)));
  }
  const codec = type.codec as FloatCodec;
  const { exponentBits, mantissaBits, bias, specials } = codec.row;
  if (exponentBits === 8) {
    const word = code.shift("shl", codes, 32 - type.bits);
    return code.lane === 8 ? code.op("promote", code.narrow(word, 4)) : word;
  }
  const unsigned = code.op("and", codes, code.integer(codec.signCode - 1));
  const normal = code.op("add", code.shift("shl", unsigned, mantissaBitsOf(code) - mantissaBits), rebias(code, bias));
  // A subnormal code has no leading one. Taking it away gives the smaller value for just those codes.
  const subnormal = code.op("fsub", code.op("fadd", normal, normal), code.float(powerOfTwo(1 - bias)));
  const size = code.op("pmin", normal, subnormal);
  const signed = code.op("or", size, code.shift("shl", code.op("xor", codes, unsigned), code.bits - type.bits));
  if (specials === "fnuz") return code.op("or", signed, code.op("eq", codes, code.integer(codec.nanCode)));
  const isSpecial = code.op("lt_s", code.integer(codec.largestCode), unsigned);
  return code.op("or", signed, code.op("and", isSpecial, code.float(Infinity)));
}

/** The codes of values that have been rounded to the type. */
export function encode(code: Assembler, type: LaneType, x: Vector): Vector {
  if (type.name === POWERS) {
    const exponent = code.shift("shr_u", code.op("sub", x, rebias(code, POWERS_BIAS)), 52);
    return code.choose(isNan(code, x), code.integer(0xff), exponent);
  }
  const codec = type.codec as FloatCodec;
  const nanCode = code.integer(BigInt(codec.nanCode) << BigInt(codec.padding));
  return code.choose(isNan(code, x), nanCode, encodeNumber(code, codec, x));
}

function encodeNumber(code: Assembler, { bits, row, signCode }: FloatCodec, x: Vector): Vector {
  const { exponentBits, mantissaBits, bias, specials } = row;
  if (bits === 64) return x;
  if (exponentBits === 8)
    return code.shift("shr_u", code.lane === 8 ? code.widen(code.op("demote", x), 4) : x, 32 - bits);
  let size = code.op("fabs", x);
  if (specials === "ieee") size = code.op("pmin", size, code.float(powerOfTwo(bias + 1)));
  // The reverse of what `decode` does for subnormal values.
  const subnormal = code.op("fmul", code.op("fadd", size, code.float(powerOfTwo(1 - bias))), code.float(0.5));
  const moved = code.op("sub", code.op("pmax", size, subnormal), rebias(code, bias));
  const sign = code.op("and", code.shift("shr_u", x, code.bits - bits), code.integer(signCode));
  return code.op("or", code.shift("shr_u", moved, mantissaBitsOf(code) - mantissaBits), sign);
}
