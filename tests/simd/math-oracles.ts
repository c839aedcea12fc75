// exp, log, tanh and erf by other methods than the library's: in doubles for float32, and in BigInt for float64.

/** 2 / √π, to 40 decimal places. */
const ERF_FACTOR = "11283791670955125738961589031215451716881";

/** A series of positive terms, in which nothing cancels. */
function erf(x) {
  if (Math.abs(x) > 6) return Math.sign(x);
  let sum = x;
  for (let term = x, n = 3; Math.abs(term) > Math.abs(sum) * 1e-17; n += 2) sum += term *= (2 * x * x) / n;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

export const IN_DOUBLES = { exp: Math.exp, log: Math.log, tanh: Math.tanh, erf };

/** How far a float32 is from the true value, in units in the last place. An infinity counts as 2^128. */
export function errorOfFloat32(name, x, result) {
  const [actual, exact] = [result, IN_DOUBLES[name](x)].map((y) => Math.min(y, 2 ** 128));
  return Math.abs(actual - exact) / 2 ** Math.max(Math.floor(Math.log2(Math.abs(exact))) - 23, -149);
}

// With this many bits after the point, the smallest double still has over a hundred.
const BITS = 1200n;
const ONE = 1n << BITS;
const abs = (a) => (a < 0n ? -a : a);
const mul = (a, b) => (a * b) >> BITS;
const div = (a, b) => (a << BITS) / b;

function exactly(x) {
  const [code] = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer);
  const [exponent, mantissa] = [code >> 52n, BigInt.asUintN(52, code)];
  const size = (exponent ? (mantissa + 2n ** 52n) << (exponent - 1n) : mantissa) << (BITS - 1074n);
  return x < 0 ? -size : size;
}

/** Adds positive terms until they stop mattering. */
function series(first, next) {
  let sum = 0n;
  for (let term = first, n = 1n; term > sum >> 100n; term = next(term, n++)) sum += term;
  return sum;
}

function exp(x) {
  if (x < 0n) return div(ONE, exp(-x));
  if (x > ONE >> 4n) return (exp(x / 2n) ** 2n) >> BITS;
  return ONE + series(x, (term, n) => mul(term, x) / (n + 1n));
}

const within = (x, limit) => exactly(Math.max(-limit, Math.min(x, limit)));

const IN_BIGINT = {
  exp: (x) => exp(within(x, 800)),
  // One step of Newton's method doubles the digits that Math.log has right.
  log: (x) => exactly(Math.log(x)) + div(exactly(x), exp(exactly(Math.log(x)))) - ONE,
  tanh: (x) => ONE - div(2n * ONE, exp(2n * within(x, 40)) + ONE),
  erf(x) {
    const size = abs(within(x, 7));
    const square = mul(size, size);
    const sum = series(size, (term, n) => (2n * mul(term, square)) / (2n * n + 1n));
    return (BigInt(Math.sign(x)) * div(sum, exp(square)) * BigInt(ERF_FACTOR)) / 10n ** 40n;
  },
};

/** The same for a float64, where an infinity counts as 2^1024. */
export function errorOfFloat64(name, x, result) {
  if (Number.isNaN(result)) return NaN;
  const [unbounded, infinity] = [IN_BIGINT[name](x), exactly(Infinity)];
  const exact = unbounded < infinity ? unbounded : infinity;
  const unit = 1n << BigInt(Math.max(abs(exact).toString(2).length - 53, Number(BITS) - 1074));
  return Number((1000n * abs(exactly(result) - exact)) / unit) / 1000;
}
