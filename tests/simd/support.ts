// Vectors for tests, and an oracle that shares nothing with the engines: BigInt for integers, and the scalar codecs
// for floats.
import fc from "fast-check";
import { DType, PackedArray } from "mojo-std";
import { doubles } from "../support/floats.js";
import { boundsOf, integersIn } from "../support/integers.js";
import { raise } from "../support/outcome.js";

export const TYPES = DType.all.slice(1);
export const INTEGERS = TYPES.filter((type) => type.is_integral());
export const FLOATS = TYPES.filter((type) => type.is_floating_point() && type.bitwidth() >= 8 && type.is_signed());

/** Values of a type, as `get` gives them, with many at its edges. */
export function valuesOf(type) {
  if (type === DType.bool) return fc.boolean();
  if (!type.is_integral()) {
    const numbers = fc.oneof(
      doubles,
      fc.integer({ min: -40, max: 40 }).map((x) => x / 4),
    );
    return numbers.map((x) => type.cast(type.bitwidth() < 8 && Number.isNaN(x) ? 0 : x));
  }
  const counts = fc.bigInt(0n, BigInt(type.bitwidth() + 1));
  return fc.oneof(integersIn(boundsOf(type.bitwidth(), type.is_signed())), counts).map((x) => type.cast(x));
}

/** Those values over and over, in a view at an odd offset whose buffer has ones in every other bit. */
export function viewOf(library, type, values, size) {
  const bytes = new Uint8Array(Math.ceil((size * type.bitwidth()) / 8) + 4).fill(0xff);
  const array = PackedArray.view(type, bytes.subarray(3), size);
  for (let i = 0; i < size; i++) array.set(i, values[i % values.length]);
  return library.SIMD.view(array);
}

function quotient(a, b) {
  return b === 0n ? raise("ZeroDivisionError") : a / b;
}

function floored(a, b) {
  const cut = quotient(a, b);
  return cut * b !== a && a < 0n !== b < 0n ? cut - 1n : cut;
}

const power = (count) => (count < 0n ? raise("ValueError") : 2n ** (count > 300n ? 300n : count));

const SHARED = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, neg: (a) => -a };

const digitsOf = (a, type) => BigInt.asUintN(type.bitwidth(), a).toString(2).padStart(type.bitwidth(), "0");

function clamped(x, type) {
  const end = 2n ** BigInt(type.bitwidth() - Number(type.is_signed()));
  const least = type.is_signed() ? -end : 0n;
  return x < least ? least : x >= end ? end - 1n : x;
}

const ON_INTEGERS = {
  ...SHARED,
  div: quotient,
  floordiv: floored,
  mod: (a, b) => a - floored(a, b) * b,
  abs: (a) => (a > 0n ? a : -a),
  min: (a, b) => (a < b ? a : b),
  max: (a, b) => (a > b ? a : b),
  shl: (a, b) => a * power(b),
  shr: (a, b) => floored(a, power(b)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  not: (a) => -a - 1n,
  saturating_add: (a, b, type) => clamped(a + b, type),
  saturating_sub: (a, b, type) => clamped(a - b, type),
  pop_count: (a, _, type) => BigInt(digitsOf(a, type).replaceAll("0", "").length),
  count_leading_zeros: (a, _, type) => BigInt(digitsOf(a, type).split("1")[0].length),
  count_trailing_zeros: (a, _, type) => BigInt(digitsOf(a, type).split("1").at(-1).length),
};

const ON_FLOATS = {
  ...SHARED,
  div: (a, b) => a / b,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  round: (a) => (Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)),
};

const ON_BOOLS = { and: (a, b) => a && b, or: (a, b) => a || b, xor: (a, b) => a !== b, not: (a) => !a };

export const COMPARISONS = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

export const OPERATORS = Object.keys({ ...ON_INTEGERS, ...ON_FLOATS, ...COMPARISONS });

export const isUnary = (name) =>
  ["neg", "abs", "not", "sqrt", "floor", "ceil", "trunc", "round"].includes(name) || name.includes("count");

/** What an operator gives for one lane, or `undefined` if the type lacks it. */
export function oracleFor(type, name) {
  if (name in COMPARISONS) return COMPARISONS[name];
  if (type === DType.bool) return ON_BOOLS[name];
  if (type.is_integral()) {
    const exact = ON_INTEGERS[name];
    const wrap = (x) => BigInt[type.is_signed() ? "asIntN" : "asUintN"](type.bitwidth(), x);
    return exact && ((a, b) => (type.bitwidth() > 32 ? BigInt : Number)(wrap(exact(BigInt(a), BigInt(b), type))));
  }
  const exact = FLOATS.includes(type) ? ON_FLOATS[name] : undefined;
  return exact && (type === DType.float64 ? exact : (a, b) => type.cast(Math.fround(exact(a, b))));
}

export function castOracle(from, to, x) {
  if (!from.is_floating_point() || !to.is_integral()) return to.cast(x);
  return to.cast(Number.isNaN(x) ? 0 : x, { saturate: true });
}
