// Derives the constants of exp, log, tanh and erf:
//
//     node scripts/polynomials.js > src/simd/polynomials.ts
//
// Each polynomial is a least-squares fit, weighted so that it minimises the relative error of the function that uses
// it. Its degree is the lowest that keeps that error within TOLERANCE. The rest of the 3 units in the last place that
// the functions promise is left for the rounding of their arithmetic.
import { fileURLToPath } from "node:url";
import * as prettier from "prettier";

/** As a share of the gap between 1 and the next float. */
const TOLERANCE = 0.25;
const POINTS = 200;

const FORMATS = {
  float32: { mantissaBits: 23n, exponentBits: 8n, round: Math.fround, erfEnd: 4 },
  float64: { mantissaBits: 52n, exponentBits: 11n, round: Number, erfEnd: 6 },
};
/** Chosen so that the constant term of ERF_FAR is close to a float of each format: no other term can correct it. */
const ERF_SPLIT = 1.15625;

// A real number is a bigint with this many bits after the point. A fit of a high degree loses hundreds of them.
const BITS = 800n;
const ONE = 1n << BITS;

/** @typedef {(a: bigint) => bigint} Unary */
/** @typedef {(a: bigint, b: bigint) => bigint} Binary */
/** @typedef {(typeof FORMATS)["float32"]} Format */

const real = (/** @type {number} */ x) => BigInt(x * 2 ** Number(BITS));
const toNumber = (/** @type {bigint} */ a) => Number(a) / 2 ** Number(BITS);
/** @type {Binary} */
const mul = (a, b) => (a * b) / ONE;
/** @type {Binary} */
const div = (a, b) => (a * ONE) / b;

/** @type {Unary} */
function sqrt(a) {
  let root = real(Math.sqrt(toNumber(a)));
  for (let step = 0; step < 5; step++) root = (root + div(a, root)) / 2n;
  return root;
}

/**
 * The sum of a series whose first term is 1.
 * @param {(term: bigint, n: bigint) => bigint} next Makes term n from the one before it.
 */
function series(next) {
  let sum = 0n;
  for (let term = ONE, n = 1n; term !== 0n; term = next(term, n++)) sum += term;
  return sum;
}

/** @type {Unary} */
const exp = (x) => series((term, n) => mul(term, x) / n);
/** @type {Unary} atanh(s) / s, for z = s². For z = -s², it is atan(s) / s. */
const atanhRatio = (z) => series((term, n) => (mul(term, z) * (2n * n - 1n)) / (2n * n + 1n));

const LN2 = (2n * atanhRatio(ONE / 9n)) / 3n;
const PI = div(6n * atanhRatio(-ONE / 3n), sqrt(3n * ONE));

/** @type {Unary} erf(x) / x, for z = x². */
const erfRatio = (z) => div(2n * series((term, n) => (mul(term, -z) * (2n * n - 1n)) / (n * (2n * n + 1n))), sqrt(PI));

/**
 * What a polynomial stands for, and where. An error in it, times `weight`, is the relative error of the result.
 * @typedef {{ about: string, range: (format: Format) => number[], target: Unary, weight: (x: number, y: number) => number }} Fit
 * @type {Record<string, Fit>}
 */
const FITS = {
  EXP: {
    about: "(exp(r) - 1 - r) / r², in r, for |r| up to ln(2) / 2",
    range: () => [-0.347, 0.347],
    target: (r) => div(exp(r) - ONE - r, mul(r, r)),
    // The result is exp(r) - 1, as tanh needs it.
    weight: (r, y) => Math.abs(r / (1 + r * y)),
  },
  LOG: {
    about: "(2 atanh(s) - 2s) / s³, in s², for |s| up to (√2 - 1) / (√2 + 1)",
    range: () => [0, 0.0295],
    target: (z) => div(2n * (atanhRatio(z) - ONE), z),
    weight: (z) => z / 2,
  },
  ERF_NEAR: {
    about: "erf(x) / x - 1, in x², for x up to ERF_SPLIT",
    range: () => [0, ERF_SPLIT ** 2],
    target: (z) => erfRatio(z) - ONE,
    weight: (_, y) => 1 / (1 + y),
  },
  ERF_FAR: {
    about: "The eighth root of 1 - erf(x), in x - ERF_SPLIT, for x from there to ERF_END",
    range: ({ erfEnd }) => [0, erfEnd - ERF_SPLIT],
    target(offset) {
      const x = offset + real(ERF_SPLIT);
      return sqrt(sqrt(sqrt(ONE - mul(x, erfRatio(mul(x, x))))));
    },
    weight: (_, y) => (8 * y ** 7) / (1 - y ** 8),
  },
};

/**
 * Solves the normal equations. Each coefficient is rounded before the next is found, which then makes up for it.
 * @param {{ x: bigint, y: bigint, weight: bigint }[]} points
 * @param {number} count
 * @param {Format} format
 */
function leastSquares(points, count, { round }) {
  const rows = Array.from({ length: count }, () => Array(count + 1).fill(0n));
  for (const { x, y, weight } of points) {
    const terms = [weight];
    while (terms.length < count) terms.push(mul(terms[terms.length - 1], x));
    terms.push(mul(weight, y));
    rows.forEach((row, i) => terms.forEach((term, j) => (row[j] += mul(terms[i], term))));
  }
  for (let last = count - 1; last > 0; last--) {
    for (const row of rows.slice(0, last)) {
      const factor = div(row[last], rows[last][last]);
      rows[last].forEach((entry, j) => (row[j] -= mul(factor, entry)));
    }
  }
  /** @type {number[]} */
  const coefficients = [];
  rows.forEach((row, i) => {
    const rest = coefficients.reduce((sum, known, j) => sum - mul(row[j], real(known)), row[count]);
    coefficients.push(round(toNumber(div(rest, row[i]))));
  });
  return coefficients;
}

/**
 * @param {Fit} fit
 * @param {Format} format
 */
function polynomial({ range, target, weight }, format) {
  const [low, high] = range(format);
  // Chebyshev's points crowd at the ends, which brings a least-squares fit close to the best one.
  const points = Array.from({ length: POINTS }, (_, i) => {
    const at = Math.fround(low + ((high - low) * (1 - Math.cos((Math.PI * (i + 0.5)) / POINTS))) / 2);
    const y = target(real(at));
    return { x: real(at), y, weight: real(Math.fround(weight(at, toNumber(y)))) };
  });
  for (let count = 2; count <= 30; count++) {
    const coefficients = leastSquares(points, count, format);
    const valueAt = (/** @type {bigint} */ x) => coefficients.reduceRight((sum, each) => mul(sum, x) + real(each), 0n);
    const errors = points.map(({ x, y, weight }) =>
      Math.abs(toNumber(mul(valueAt(x) - y, weight) << format.mantissaBits)),
    );
    if (Math.max(...errors) <= TOLERANCE) return coefficients;
  }
  throw new Error("no polynomial of up to 30 terms is close enough");
}

/** @param {Format} format */
function ln2Parts({ mantissaBits, exponentBits, round }) {
  const dropped = BITS - (mantissaBits - exponentBits);
  const high = (LN2 >> dropped) << dropped;
  return [toNumber(high), round(toNumber(LN2 - high))];
}

/**
 * @param {string} name
 * @param {string} about
 * @param {(format: Format) => number | number[]} derive
 */
function declaration(name, about, derive) {
  const fields = Object.entries(FORMATS).map(([type, format]) => `${type}: ${JSON.stringify(derive(format))}`);
  return `/** ${about}. */\nexport const ${name} = { ${fields} };`;
}

const source = [
  "// Written by scripts/polynomials.js. A polynomial is the list of its coefficients, from the constant term up.",
  `/** Where erf changes from one polynomial to the other. */\nexport const ERF_SPLIT = ${ERF_SPLIT};`,
  declaration("ERF_END", "From here on, erf rounds to 1", ({ erfEnd }) => erfEnd),
  declaration("LN2", "ln(2) as a sum. The first part is short, so its product with any exponent is exact", ln2Parts),
  ...Object.entries(FITS).map(([name, fit]) => declaration(name, fit.about, (format) => polynomial(fit, format))),
].join("\n\n");
const filepath = fileURLToPath(new URL("../src/simd/polynomials.ts", import.meta.url));
process.stdout.write(await prettier.format(source, { ...(await prettier.resolveConfig(filepath)), filepath }));
