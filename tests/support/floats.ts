// The float formats as their documents give them, and rounding by a search among all codes. It shares nothing with
// the codec.
import fc from "fast-check";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

export const SMALL_FORMATS = {
  float4_e2m1fn: { e: 2, m: 1, bias: 1, max: 6, nan: [], saturates: true },
  float6_e2m3fn: { e: 2, m: 3, bias: 1, max: 7.5, nan: [], saturates: true },
  float6_e3m2fn: { e: 3, m: 2, bias: 3, max: 28, nan: [], saturates: true },
  float8_e5m2: { e: 5, m: 2, bias: 15, max: 57344, infinity: 0x7c, nan: [...range(0x7d, 0x7f), ...range(0xfd, 0xff)] },
  float8_e5m2fnuz: { e: 5, m: 2, bias: 16, max: 57344, nan: [0x80] },
  float8_e4m3: { e: 4, m: 3, bias: 7, max: 240, infinity: 0x78, nan: [...range(0x79, 0x7f), ...range(0xf9, 0xff)] },
  float8_e4m3fn: { e: 4, m: 3, bias: 7, max: 448, nan: [0x7f, 0xff] },
  float8_e4m3fnuz: { e: 4, m: 3, bias: 8, max: 240, nan: [0x80] },
  float8_e4m3b11fnuz: { e: 4, m: 3, bias: 11, max: 30, nan: [0x80] },
  float8_e3m4: { e: 3, m: 4, bias: 3, max: 30, nan: [0x7f, 0xff] },
  float8_e3m4_ieee: {
    e: 3,
    m: 4,
    bias: 3,
    max: 15.5,
    infinity: 0x70,
    nan: [...range(0x71, 0x7f), ...range(0xf1, 0xff)],
  },
  float16: {
    e: 5,
    m: 10,
    bias: 15,
    max: 65504,
    infinity: 0x7c00,
    nan: [...range(0x7c01, 0x7fff), ...range(0xfc01, 0xffff)],
  },
  bfloat16: {
    e: 8,
    m: 7,
    bias: 127,
    max: 255 * 2 ** 120,
    infinity: 0x7f80,
    nan: [...range(0x7f81, 0x7fff), ...range(0xff81, 0xffff)],
  },
};

export const FORMATS = {
  ...SMALL_FORMATS,
  tensor_float32: { e: 8, m: 10, bias: 127, max: 2047 * 2 ** 117, infinity: 0x3fc00, nan: [] },
  float32: { e: 8, m: 23, bias: 127, max: (2 ** 24 - 1) * 2 ** 104, infinity: 0x7f800000, nan: [] },
  float64: { e: 11, m: 52, bias: 1023, max: Number.MAX_VALUE, infinity: 2047 * 2 ** 52, nan: [] },
};

/** The textbook value of a code without its sign, as if none were special. */
export function magnitudeOf({ m, bias }, code) {
  const [exponent, mantissa] = [Math.floor(code / 2 ** m), code % 2 ** m];
  return exponent === 0 ? (mantissa / 2 ** m) * 2 ** (1 - bias) : (1 + mantissa / 2 ** m) * 2 ** (exponent - bias);
}

export const hasNegativeZero = (format) => !format.nan.includes(0x80);

/** The value that a number or bigint rounds to, by bisection over the codes. Mixed comparisons are exact. */
export function nearest(format, x, saturate = false) {
  if (Number.isNaN(x)) return format.saturates ? "!ValueError" : NaN;
  const size = x < 0 ? -x : x;
  let [below, above] = [0, 2 ** (format.e + format.m) + 1];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (magnitudeOf(format, middle) <= size) below = middle;
    else above = middle;
  }
  const midpoint = (magnitudeOf(format, below) + magnitudeOf(format, above)) / 2;
  let result = magnitudeOf(format, size < midpoint || (size == midpoint && below % 2 === 0) ? below : above);
  if (result > format.max) result = saturate || format.saturates ? format.max : format.infinity ? Infinity : NaN;
  return (x < 0 || Object.is(x, -0)) && (result !== 0 || hasNegativeZero(format)) ? -result : result;
}

const double = new Float64Array(1);
const doubleBits = new BigInt64Array(double.buffer);

/** The double that many steps further from zero. */
export function beside(x, steps) {
  double[0] = x;
  doubleBits[0] += BigInt(steps);
  return double[0];
}

/** Few significant bits, give or take one step: values on, and just beside, the ties of every format. */
const nearTies = fc
  .tuple(
    fc.constantFrom(3, 4, 5, 6, 9, 12, 25),
    fc.nat(),
    fc.oneof(fc.integer({ min: -27, max: 17 }), fc.integer({ min: -152, max: 129 })),
    fc.constantFrom(-1, 0, 0, 1),
    fc.constantFrom(1, -1),
  )
  .map(
    ([bits, digits, exponent, steps, sign]) =>
      sign * beside((1 + (digits % 2 ** (bits - 1)) / 2 ** (bits - 1)) * 2 ** exponent, steps),
  );

export const doubles = fc.oneof(
  { weight: 5, arbitrary: nearTies },
  fc.double(),
  fc.float(),
  fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 2 ** 63, -(2 ** 63), 2 ** 64, -0.5, -1.5),
);
