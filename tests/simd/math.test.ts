import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as library from "mojo-std";
import { failure } from "../support/outcome.js";
import { seed } from "../support/property.js";
import { errorOfFloat32, errorOfFloat64, IN_DOUBLES } from "./math-oracles.js";
import { libraryWith, withWebAssembly } from "../support/packed.js";
import { FLOATS } from "./support.js";

const { copysign, DType, exp, isfinite, isinf, isnan, log, PackedArray, SIMD, vectorize } = library;

const NAMES = ["exp", "log", "tanh", "erf"];
const WIDE = [DType.float32, DType.float64];
const SCALE = process.env.LONG ? 20 : 1;

/** Numbers from 0 up to 1. fast-check would take longer to draw a dense sample than the oracles take to judge it. */
function randomNumbers() {
  let state = seed;
  const word = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 5;
  return () => (word() + word() / 2 ** 27) / 2 ** 27;
}

/** Where a function changes its method, or its result overflows, turns subnormal or rounds to 0 or 1. */
function edgesOf(name, { max, smallest_normal, smallest_subnormal }) {
  const extremes = [max, smallest_normal, smallest_subnormal];
  return {
    exp: [...extremes.map(Math.log), ...extremes.map((x) => 2 * Math.log(x)), Math.LN2 / 2, -Math.LN2 / 2],
    log: [...extremes, 1, Math.SQRT1_2, Math.SQRT2],
    tanh: [Math.LN2 / 4, Math.LN2 * 0.75, 9, 19, 20],
    erf: [1.15625, 4, 6],
  }[name];
}

/** Finite inputs, and positive ones for log: of any size, of everyday sizes, where exp is finite, and near an edge. */
function sampleOf(name, type, size) {
  const random = randomNumbers();
  const info = type.finfo();
  const edges = edgesOf(name, info);
  const signed = (x) => (name === "log" || random() < 0.5 ? x : -x);
  const between = (low, high) => (1 + random()) * 2 ** Math.floor(low + random() * (high - low));
  const draws = [
    () => signed(between(Math.log2(info.smallest_subnormal), info.bias + 1)),
    () => signed(between(-6, 3)),
    () => signed(random() * (name === "exp" ? -Math.log(info.smallest_subnormal) : 6)),
    () => edges[Math.floor(random() * edges.length)] * (1 + (random() - 0.5) * info.eps ** random()),
  ];
  const inputs = Array.from({ length: size }, (_, i) => Math.min(draws[i % draws.length](), info.max));
  return new SIMD(type, inputs);
}

/** Every code of a type of up to 16 bits. For a wider one, every pattern of its top 12 bits, before two endings. */
function codesOf(type) {
  const bits = type.bitwidth();
  if (bits <= 16) {
    const codes = Array.from({ length: 2 ** bits }, (_, code) => type.decode(code));
    return bits < 8 ? new SIMD(type, codes) : SIMD.from_bits(type, SIMD.iota(DType[`uint${bits}`], 2 ** bits));
  }
  const tops = SIMD.iota(DType[`uint${bits}`], 2 ** 12).shl(bits - 12);
  return SIMD.from_bits(type, tops.join(tops.or(0x5a5a5)));
}

/** The first few inputs whose result is wrong, with those results. */
function wrong(inputs, results, isRight) {
  const [xs, ys] = [inputs.toArray(), results.toArray()];
  expect(ys.length).toBe(xs.length);
  return xs.flatMap((x, i) => (isRight(x, ys[i], i) ? [] : [[x, ys[i]]])).slice(0, 5);
}

const bytesOf = (vector) => Buffer.from(vector.data.bytes).toString("hex");

describe("Functions", () => {
  describe.each(NAMES)("%s", (name) => {
    const fn = library[name];

    test.each([
      ["float32", 100_000, errorOfFloat32],
      ["float64", 4000, errorOfFloat64],
    ])("is within 3 units in the last place in %s, subnormals too", (typeName, size, errorOf) => {
      const inputs = sampleOf(name, DType[typeName], size * SCALE);
      expect(wrong(inputs, fn(inputs), (x, y) => errorOf(name, x, y) <= 3)).toEqual([]);
    });

    test("gives every float16 the true value, rounded, unless that is within 3 units of float32 of a tie", () => {
      const inputs = codesOf(DType.float16);
      const isRight = (x, y) => {
        const exact = IN_DOUBLES[name](x);
        return [-3, 3].some((units) => Object.is(y, DType.float16.cast(exact * (1 + units * 2 ** -23))));
      };
      expect(wrong(inputs, fn(inputs), isRight)).toEqual([]);
    });

    test("computes a smaller type in float32, and rounds once", () => {
      for (const type of FLOATS.filter((each) => !WIDE.includes(each))) {
        const inputs = codesOf(type);
        const result = fn(inputs);
        expect(result.type).toBe(type);
        expect(bytesOf(result)).toBe(bytesOf(fn(inputs.cast(DType.float32)).cast(type)));
      }
    });

    test("gives the same bits without WebAssembly, for a few lanes, and inside vectorize", () => {
      const plain = libraryWith(undefined);
      for (const type of [...WIDE, DType.bfloat16]) {
        const specials = new SIMD(type, [0, -0, -1, Infinity, -Infinity, NaN]);
        const inputs = specials.join(specials.neg()).join(sampleOf(name, type, 1000));
        const expected = fn(inputs);
        const copy = plain.SIMD.view(plain.PackedArray.view(plain.DType[type.value], inputs.data.bytes));
        expect(bytesOf(withWebAssembly(undefined, () => plain[name](copy)))).toBe(bytesOf(expected));
        expect(bytesOf(fn(inputs.slice(0, 15)))).toBe(bytesOf(expected.slice(0, 15)));
        expect(bytesOf(vectorize((x) => fn(x.mul(1)))(inputs))).toBe(bytesOf(expected));
        expect(fn(inputs.slice(0, 0)).size).toBe(0);
      }
    });
  });

  test("`exp` `log` `tanh` and `erf` treat zeros, infinities and NaN as C99 does", () => {
    for (const type of [...WIDE, DType.float16]) {
      const specials = new SIMD(type, [0, -0, Infinity, -Infinity, NaN]);
      expect(NAMES.map((name) => library[name](specials).toArray())).toEqual([
        [1, 1, Infinity, 0, NaN],
        [-Infinity, -Infinity, Infinity, NaN, NaN],
        [0, -0, 1, -1, NaN],
        [0, -0, 1, -1, NaN],
      ]);
      const { max, smallest_subnormal } = type.finfo();
      expect(log(new SIMD(type, [1, -1, -max, -smallest_subnormal])).toArray()).toEqual([0, NaN, NaN, NaN]);
      expect(exp(new SIMD(type, [max, -max])).toArray()).toEqual([Infinity, 0]);
    }
  });

  test("`copysign` gives the size of one lane with the sign bit of another, which may be a zero or a NaN", () => {
    for (const type of FLOATS) {
      const lanes = codesOf(type);
      const negatives = lanes.to_bits().shr(type.bitwidth() - 1);
      const isNegative = negatives.cast(DType.bool).toArray();
      const one = new SIMD(type, 1);
      expect(wrong(lanes, copysign(one, lanes), (_, y, i) => y === (isNegative[i] ? -1 : 1))).toEqual([]);
      const hasSize = (x, y) => Object.is(y, type.cast(-Math.abs(x)));
      expect(wrong(lanes, copysign(lanes, one.neg()), hasSize)).toEqual([]);
    }
    const signs = new SIMD(DType.float32, [0, -0, Infinity, -Infinity]);
    expect(vectorize((x) => copysign(x.add(-2), x))(signs).toArray()).toEqual([2, -2, Infinity, -Infinity]);
  });

  test("`isnan` `isinf` and `isfinite` sort the lanes of every float type, inside vectorize too", () => {
    const rules = [
      [isnan, Number.isNaN],
      [isinf, (x) => Math.abs(x) === Infinity],
      [isfinite, Number.isFinite],
    ];
    for (const type of DType.all.filter((each) => each.is_floating_point())) {
      const lanes = codesOf(type);
      for (const [fn, holds] of rules) {
        expect(wrong(lanes, fn(lanes), (x, y) => y === holds(x))).toEqual([]);
        expect(vectorize(fn)(lanes).__eq__(fn(lanes))).toBe(true);
      }
    }
  });

  test("a function on float lanes refuses anything else with a TypeError that says what to do", () => {
    for (const name of [...NAMES, "copysign", "isnan", "isinf", "isfinite"]) {
      const call = (x) => failure(() => (name === "copysign" ? copysign(x, x) : library[name](x)));
      for (const type of [DType.int32, DType.bool]) {
        expect(call(new SIMD(type, 1))).toBe(
          `TypeError: expected a float type for ${name}(), got a vector of ${type}; cast() it first`,
        );
      }
      for (const other of [1, undefined, Float32Array.of(1), PackedArray.from(DType.float32, [1])])
        expect(call(other)).toMatch(/^TypeError: expected a SIMD vector .*SIMD\.view/);
      for (const type of name.startsWith("is") ? [] : [DType.float4_e2m1fn, DType.float8_e8m0fnu])
        expect(call(new SIMD(type, 1))).toMatch(/^TypeError: expected a signed float type of 8 bits or more/);
    }
    expect(failure(() => copysign(new SIMD(DType.float32, 1), new SIMD(DType.float64, 1)))).toBe(
      "TypeError: expected a sign of float32, got a vector of float64; convert it with cast(DType.float32)",
    );
  });

  test("the polynomials are the ones that their script derives", () => {
    const derived = execFileSync(process.execPath, ["scripts/polynomials.js"], { encoding: "utf8" });
    expect(readFileSync("src/simd/polynomials.ts", "utf8")).toBe(derived);
  });
});
