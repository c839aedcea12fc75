// Arbitraries for integers, and Python's operators on bigints as the oracle for every integer type.
import fc from "fast-check";
import { Int, signed, UInt } from "mojo-std";
import { raise } from "./outcome.js";

export const MAX = 2n ** 63n - 1n;
export const MIN = -(2n ** 63n);

export function boundsOf(bits, isSigned) {
  const count = 2n ** BigInt(bits);
  const min = isSigned ? -count / 2n : 0n;
  const max = min + count - 1n;
  return {
    bits,
    min,
    max,
    fits: (x) => x >= min && x <= max,
    wrap: (x) => ((((x - min) % count) + count) % count) + min,
    clamp: (x) => (x < min ? min : x > max ? max : x),
  };
}

export const INT = boundsOf(64, true);
export const UINT = boundsOf(64, false);

/** Values of a type, mostly small or beside a power of two. */
export function integersIn({ bits, min, max, wrap }) {
  const power = fc.oneof(fc.constantFrom(0, 16, 31, 32, 53, 63, bits - 1), fc.nat(bits));
  const edge = fc
    .tuple(power, fc.constantFrom(1n, -1n), fc.bigInt(-2n, 2n))
    .map(([exponent, sign, offset]) => sign * 2n ** BigInt(exponent) + offset);
  const anySize = fc.tuple(fc.bigInt(min, max), fc.nat(bits)).map(([x, shift]) => x >> BigInt(shift));
  return fc.oneof(edge, edge, anySize, fc.bigInt(min, max), fc.bigInt(-3n, 70n)).map(wrap);
}

export const int64 = integersIn(INT);
export const anyInteger = fc.oneof(int64, integersIn(boundsOf(130, true)));

/** The same integer as every kind of operand that can hold it. */
export function kindsOf(x) {
  const kinds = [x];
  if (BigInt.asIntN(200, x) === x) kinds.push(new (signed(200))(x));
  if (UINT.fits(x)) kinds.push(new UInt(x));
  if (INT.fits(x)) kinds.push(new Int(x));
  if (Number.isSafeInteger(Number(x))) kinds.push(Number(x));
  return kinds;
}

const mod = (a, b) => (b === 0n ? raise("ZeroDivisionError") : ((a % b) + b) % b);
const floordiv = (a, b) => (a - mod(a, b)) / b;
const count = (n, bits) => (n < 0n ? raise("ValueError") : n > bits ? BigInt(bits) : n);

/** Exact results. A left shift is wrapped, since it drops bits in every type. */
export const OPERATORS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  floordiv,
  mod,
  pow(a, b, { bits }) {
    if (b < 0n) raise("ValueError");
    if (b <= bits + 1) return a ** b;
    // Too large to compute: a number with the same low bits, which overflows whenever the true result would.
    const modulus = 2n ** BigInt(bits + 1);
    let low = 1n;
    for (const bit of b.toString(2)) low = (low * low * (bit === "1" ? a : 1n)) % modulus;
    return a * a <= 1n ? low : low + 2n * modulus;
  },
  lshift: (a, b, type) => type.wrap(a * 2n ** count(b, type.bits)),
  rshift: (a, b, type) => floordiv(a, 2n ** count(b, type.bits)),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

export const PLAIN_NAMES = { lshift: "shl", rshift: "shr" };

export const COMPARISONS = {
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

export const ceildiv = (a, b) => -floordiv(-a, b);

export function round(x, ndigits) {
  if (ndigits >= 0) return x;
  const unit = 10n ** BigInt(-ndigits);
  const below = floordiv(x, unit);
  const twiceOver = 2n * (x - below * unit);
  return (twiceOver > unit || (twiceOver === unit && below % 2n !== 0n) ? below + 1n : below) * unit;
}
