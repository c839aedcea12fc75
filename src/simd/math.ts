// The functions of Mojo's `math` on float lanes. They are written in SIMD's own operators, each of which is exactly
// rounded, so they give the same bits in every runtime. Every lane takes every branch, and `select` keeps one.
import { refuseExtra } from "../core/arguments.js";
import { brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
import { DType } from "../dtype/dtype.js";
import { laneType } from "../engine/lanes.js";
import { checkKind } from "../engine/operators.js";
import { ERF_END, ERF_FAR, ERF_NEAR, ERF_SPLIT, EXP, LN2, LOG } from "./polynomials.js";
import { FOR_OPERATORS } from "./remedies.js";
import { SIMD } from "./simd.js";
import { vectorize } from "./vectorize.js";

/** The types that the functions are computed in. */
type Floats = SIMD<DType<"float32" | "float64">>;
type Bits = SIMD<DType<"uint32" | "uint64">>;
type Mask = SIMD<DType<"bool">>;

/**
 * e to the power of each lane, within 3 units in the last place. Unlike `Math.exp`, it gives the same bits in every
 * runtime. A type that is smaller than `float32` is computed in `float32`, and rounded once.
 *
 * ```ts
 * exp(new SIMD(DType.float16, [0, 1, -Infinity])).toArray(); // => [1, 2.71875, 0]
 * ```
 * @throws `TypeError` unless the lanes are signed floats of 8 bits or more.
 * @group SIMD
 */
export function exp<Type extends DType>(x: SIMD<Type>): SIMD<Type> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return expLanes(checkArithmetic(x, "exp")) as SIMD<Type>;
}

/**
 * The natural logarithm of each lane. It is `-Infinity` for a zero, and NaN below that. Its accuracy and its errors are
 * those of {@link exp}. For another base, call `log(x).div(Math.log(base))`.
 * @group SIMD
 */
export function log<Type extends DType>(x: SIMD<Type>): SIMD<Type> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return logLanes(checkArithmetic(x, "log")) as SIMD<Type>;
}

/**
 * The hyperbolic tangent of each lane. Its accuracy and its errors are those of {@link exp}.
 * @group SIMD
 */
export function tanh<Type extends DType>(x: SIMD<Type>): SIMD<Type> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return tanhLanes(checkArithmetic(x, "tanh")) as SIMD<Type>;
}

/**
 * Gauss's error function of each lane. Its accuracy and its errors are those of {@link exp}.
 *
 * ```ts
 * const gelu = vectorize((x: SIMD) => erf(x.mul(Math.SQRT1_2)).add(1).mul(x).mul(0.5));
 * gelu(new SIMD(DType.float32, [0, 8])).toArray(); // => [0, 8]
 * ```
 * @group SIMD
 */
export function erf<Type extends DType>(x: SIMD<Type>): SIMD<Type> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return erfLanes(checkArithmetic(x, "erf")) as SIMD<Type>;
}

/**
 * Each lane of `magnitude`, with the sign bit of that lane of `sign`. So -0 counts as negative. A NaN in `magnitude`
 * gives the one NaN that all arithmetic on vectors gives.
 * @throws `TypeError` unless both vectors have the same signed float type, of 8 bits or more.
 * @group SIMD
 */
export function copysign<Type extends DType>(magnitude: SIMD<Type>, sign: SIMD<Type>): SIMD<Type> {
  refuseExtra(arguments, 2, FOR_OPERATORS);
  const [wanted, given] = [magnitude, sign].map((x) => checkArithmetic(x, "copysign").type.value);
  if (given !== wanted) {
    throw new TypeError(
      `expected a sign of ${wanted}, got a vector of ${given}; convert it with cast(DType.${wanted})`,
    );
  }
  return copysignLanes(magnitude, sign) as SIMD<Type>;
}

/**
 * A mask of the lanes that are NaN.
 * @throws `TypeError` unless the lanes are floats.
 * @group SIMD
 */
export function isnan(x: SIMD): SIMD<DType<"bool">> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return checkFloats(x, "isnan").ne(x);
}

/**
 * A mask of the lanes that are `Infinity` or `-Infinity`.
 * @throws `TypeError` unless the lanes are floats.
 * @group SIMD
 */
export function isinf(x: SIMD): SIMD<DType<"bool">> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return isinfLanes(checkFloats(x, "isinf"));
}

/**
 * A mask of the lanes that are neither infinite nor NaN.
 * @throws `TypeError` unless the lanes are floats.
 * @group SIMD
 */
export function isfinite(x: SIMD): SIMD<DType<"bool">> {
  refuseExtra(arguments, 1, FOR_OPERATORS);
  return isfiniteLanes(checkFloats(x, "isfinite"));
}

function checkFloats(x: SIMD, name: string): SIMD {
  if (brandOf(x) !== "SIMD") throw new TypeError(expected(`a SIMD vector for ${name}(), such as SIMD.view(array)`, x));
  if (x.type.is_floating_point()) return x;
  throw new TypeError(`expected a float type for ${name}(), got a vector of ${x.type.value}; cast() it first`);
}

/** The other floats are only for storage, and have no arithmetic. */
function checkArithmetic(x: SIMD, name: string): SIMD {
  checkKind(laneType(checkFloats(x, name).type.value), ["float"], name);
  return x;
}

const expLanes = /* @__PURE__ */ inOnePass((x) => {
  const { bias, mantissa_bits } = x.type.finfo();
  // 2^n is applied in two halves, so that a result which is subnormal, or nearly too large, is rounded only once.
  const limit = 2 * bias * Math.LN2;
  const { exponent, fraction } = splitExp(x.clamp(-limit, limit), 2 * bias);
  const half = exponent.shr(1);
  const [first, second] = [half, exponent.sub(half)].map((each) => SIMD.from_bits(x.type, each.shl(mantissa_bits)));
  return fraction.add(1).mul(first).mul(second);
});

const logLanes = /* @__PURE__ */ inOnePass((x) => {
  const { bias, mantissa_bits, smallest_normal } = x.type.finfo();
  const unit = 2 ** mantissa_bits;
  const isSubnormal = x.lt(smallest_normal);

  // x = 2^n (1 + f), where 1 + f is from √½ to √2. The sum carries into the exponent where the mantissa passes √2.
  const lowest = bitsOf(x, Math.SQRT1_2);
  const bits = isSubnormal.select(x.mul(unit), x).to_bits().add(bitsOf(x, 1).sub(lowest));
  const f = SIMD.from_bits(x.type, bits.and(unit - 1).add(lowest)).sub(1);
  // As the mantissa of `unit`, the stored exponent becomes a float without a conversion.
  const stored = SIMD.from_bits(x.type, bits.shr(mantissa_bits).or(bitsOf(x, unit)));
  const n = stored.sub(isSubnormal.select(new SIMD(x.type, unit + bias + mantissa_bits), unit + bias));

  // log(1 + f) = 2 atanh(s), whose first term, 2s, is f - s f. So f, which is exact, carries most of the result.
  const s = f.div(f.add(2));
  const square = s.mul(s);
  const correction = s.mul(f.sub(square.mul(polynomial(square, LOG))));
  const [high, low] = LN2[x.type.value];
  const result = n.mul(high).add(f.sub(correction.sub(n.mul(low))));

  // The square root is what C99 asks for at a negative number, at infinity and at NaN.
  return x.gt(0).and(x.lt(Infinity)).select(result, x.eq(0).select(-Infinity, x.sqrt()));
});

const tanhLanes = /* @__PURE__ */ inOnePass((x) => {
  const { bias, mantissa_bits } = x.type.finfo();
  // tanh(x) = g / (g + 2) for g = exp(2x) - 1. From 20 on, that rounds to 1.
  const { exponent, fraction } = splitExp(x.abs().min(20).mul(2), bias);
  const scale = SIMD.from_bits(x.type, exponent.shl(mantissa_bits));
  const growth = scale.mul(fraction).add(scale.sub(1));
  return growth.div(growth.add(2)).mul(signOf(x));
});

const erfLanes = /* @__PURE__ */ inOnePass((x) => {
  const size = x.abs().min(ERF_END[x.type.value]);
  const near = size.mul(polynomial(size.mul(size), ERF_NEAR)).add(size);
  // 1 - erf(x) falls too steeply for a short polynomial, but its eighth root does not.
  let rest = polynomial(size.sub(ERF_SPLIT), ERF_FAR);
  for (let i = 0; i < 3; i++) rest = rest.mul(rest);
  return size.lt(ERF_SPLIT).select(near, rest.__rsub__(1)).mul(signOf(x));
});

// Setting the sign bit would turn 0 into NaN in the formats that have no -0.
const copysignLanes = /* @__PURE__ */ vectorize((magnitude: SIMD, sign: SIMD) => {
  const size = magnitude.abs();
  const isNegative = sign.to_bits().ge(1n << BigInt(sign.type.bitwidth() - 1));
  return isNegative.select(size.neg(), size);
});

// A small format may have no infinity to compare with.
const isinfLanes = /* @__PURE__ */ vectorize((x: SIMD): Mask => widened(x).abs().eq(Infinity));
const isfiniteLanes = /* @__PURE__ */ vectorize((x: SIMD): Mask => widened(x).abs().lt(Infinity));

function isWide(x: SIMD): x is Floats {
  return x.type.value === "float32" || x.type.value === "float64";
}

function widened(x: SIMD): Floats {
  return isWide(x) ? x : x.cast(DType.float32);
}

function inOnePass(compute: (x: Floats) => Floats): (x: SIMD) => SIMD {
  return vectorize((x: SIMD): SIMD => {
    const { type } = x;
    return isWide(x) ? compute(x) : compute(widened(x)).cast(type);
  });
}

/** Finds exp(x) = 2^n (1 + fraction), for the whole n nearest to x / ln(2). The low bits of `exponent` are n + offset. */
function splitExp(x: Floats, offset: number): { exponent: Bits; fraction: Floats } {
  // Floats of this size are 1 apart, so the sum rounds to a whole number, and has that number in its low bits.
  const rounder = 1.5 * 2 ** x.type.finfo().mantissa_bits + offset;
  const sum = x.mul(Math.LOG2E).add(rounder);
  const n = sum.sub(rounder);
  const [high, low] = LN2[x.type.value];
  const r = x.sub(n.mul(high)).sub(n.mul(low));
  return { exponent: sum.to_bits(), fraction: r.mul(r).mul(polynomial(r, EXP)).add(r) };
}

/** Horner's rule. */
function polynomial(x: Floats, table: Record<"float32" | "float64", number[]>): Floats {
  const [highest, ...others] = [...table[x.type.value]].reverse();
  return others.reduce((sum, coefficient) => sum.mul(x).add(coefficient), new SIMD(x.type, highest));
}

/** 1 or -1, by the sign bit. */
function signOf(x: Floats): Floats {
  return SIMD.from_bits(x.type, x.to_bits().and(bitsOf(x, -0)).or(bitsOf(x, 1)));
}

function bitsOf({ type }: Floats, value: number): Bits {
  return new SIMD(type, value).to_bits();
}
