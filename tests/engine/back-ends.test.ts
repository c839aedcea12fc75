import fc from "fast-check";
import * as fast from "mojo-std";
import { outcome, same } from "../support/outcome.js";
import { libraryWith, noise, watched, withWebAssembly } from "../support/packed.js";
import { forAll } from "../support/property.js";
import { NARROW, programOf, shown, steps } from "../simd/programs.js";
import { isUnary, OPERATORS, oracleFor, TYPES } from "../simd/support.js";

const { DType } = fast;

describe("SIMD", () => {
  function compareBackEnds(types, programs, sizes, runs) {
    const plain = libraryWith(undefined);
    const { counts, webAssembly } = watched();
    const watching = libraryWith(webAssembly);
    for (const type of types) {
      const { faults } = counts;
      forAll(
        [programs, sizes, fc.integer(), fc.boolean()],
        (choices, size, seed, isUniform) => {
          const arrays = [noise(type, isUniform ? 1 : size, seed), noise(type, size, seed + 2)];
          const results = (library, wrap) => shown(wrap(programOf(library, choices))(...arrays.map(library.SIMD.view)));
          const expected = results(plain, (fn) => fn);
          withWebAssembly(webAssembly, () => {
            same(results(watching, watching.vectorize), expected, type, "fused");
            same(
              results(watching, (fn) => fn),
              expected,
              type,
              "step by step",
            );
          });
          if (size < 2000) same(results(plain, plain.vectorize), expected, type, "recorded");
        },
        runs,
      );
      // A cast of a wider integer leaves the values beyond 64 bits to the codecs.
      if (NARROW.includes(type)) same(counts.faults, faults, type, "faults");
    }
    expect(counts.refused).toBe(0);
    expect(counts.calls).toBeGreaterThan(types.length * runs);
  }

  test("random programs give the same bits in both back ends, fused or not, in every type", () => {
    compareBackEnds(TYPES, steps(1, 8), fc.constantFrom(0, 1, 15, 63, 64, 65, 79, 80, 81, 130), 14);
  });

  test("so they do for sizes on both sides of a chunk", () => {
    const sizes = fc.tuple(fc.constantFrom(2048, 4096, 16384), fc.constantFrom(-1, 0, 1, 17)).map(([a, b]) => a + b);
    compareBackEnds([DType.uint8, DType.int4, DType.float6_e3m2fn, DType.float16, DType.int64], steps(1, 4), sizes, 3);
  });

  test("so do programs too long for one kernel", () => {
    compareBackEnds([DType.int16, DType.float32, DType.uint64], steps(70, 120), fc.constantFrom(70, 1100), 2);
  });

  test("the step after a cast sees the value that the cast would store", () => {
    const fn = (x) => NARROW.map((to) => x.cast(to).cast(DType.float64));
    const fused = fast.vectorize(fn);
    for (const from of TYPES.filter((type) => type.is_integral())) {
      const x = fast.SIMD.view(noise(from, 20, 1));
      same(shown(fused(x)) === shown(fn(x)), true, from);
    }
  });

  test("a cast gives every NaN the type's one code, also where it comes of a negative overflow", () => {
    const powers = { float64: 1000, float32: 127, float16: 15, int32: 31, int64: 63 };
    for (const to of TYPES.filter((type) => type.is_floating_point() && type.bitwidth() >= 8)) {
      for (const [from, power] of Object.entries(powers)) {
        const value = from === "int64" ? -(2n ** BigInt(power)) : -(2 ** power);
        const code = Number.isNaN(to.cast(value)) ? to.encode(NaN) : to.encode(value);
        for (const size of [1, 70]) {
          same(fast.SIMD.splat(DType[from], value, size).cast(to).to_bits().get(-1), code, from, to, size);
        }
      }
    }
  });

  test("reductions agree across chunks", () => {
    const plain = libraryWith(undefined);
    for (const type of [DType.int4, DType.uint8, DType.int64, DType.float8_e4m3fn, DType.float32]) {
      const [a, b] = [fast, plain].map(({ SIMD }) => SIMD.iota(DType.float32, 33_001).sqrt().cast(type));
      const names = ["add", "min", "max", ...(type.is_integral() ? ["or", "bit_count"] : [])];
      for (const name of names) same(a[`reduce_${name}`](), b[`reduce_${name}`](), type, name);
    }
  });

  test("every operator and reduction of every type of up to 64 bits runs in WebAssembly", () => {
    const { counts, webAssembly } = watched();
    const { SIMD } = libraryWith(webAssembly);
    withWebAssembly(webAssembly, () => {
      for (const type of NARROW) {
        const a = SIMD.splat(type, 1, 64);
        // The absolute value of an unsigned integer is a copy.
        const names = OPERATORS.filter((name) => oracleFor(type, name) && (name !== "abs" || type.is_signed()));
        const reductions = ["add", "mul", "min", "max", "and", "or"].filter((name) => names.includes(name));
        for (const name of [...names, ...reductions.map((each) => `reduce_${each}`)]) {
          const before = counts.calls;
          a[name](...(isUnary(name) || name.startsWith("reduce") ? [] : [a]));
          same(counts.calls > before, true, type, name);
        }
      }
    });
    expect(counts.faults).toBe(0);
  });

  test("so do matrix products of any shape, with the plain back end's results, and packing and unpacking", () => {
    const plain = libraryWith(undefined);
    const { counts, webAssembly } = watched();
    const library = libraryWith(webAssembly);
    function checkCompiled(compute, ...context) {
      const { calls } = counts;
      const result = withWebAssembly(webAssembly, () => compute(library));
      same(counts.calls > calls, true, ...context);
      same([...result].join(), [...compute(plain)].join(), ...context);
    }
    // These need no decoding, so any kernel that runs is the product's.
    for (const Kind of [Float32Array, Int8Array, Uint8Array]) {
      for (const [inputs, weights, width] of [
        [1, 1, 67],
        [1, 30, 3],
        [1, 5, 16],
        [5, 3, 21],
      ]) {
        const [a, b] = [inputs, weights].map((rows) => new Kind(rows * width).map((_, i) => 99 * Math.sin(i + rows)));
        checkCompiled(({ matmul }) => matmul(a, b, { width }), Kind.name, width);
      }
    }
    for (const [from, to] of [
      [DType.uint4, DType.uint8],
      [DType.uint8, DType.uint2],
      [fast.unsigned(12), DType.uint16],
      [fast.U24, DType.uint32],
      [fast.unsigned(40), DType.uint64],
    ]) {
      checkCompiled(({ PackedArray }) => PackedArray.from(to, noise(from, 70, 1)), from, to);
    }
    expect([counts.refused, counts.faults]).toEqual([0, 0]);
  });

  test("an error in any one lane is thrown, also from a step whose result is not used", () => {
    const { SIMD, vectorize } = fast;
    const unused = vectorize((a, b) => [a.mod(b), a][1]);
    for (const at of [0, 20_000, 40_002]) {
      for (const type of [DType.int8, DType.int32, DType.int64]) {
        const ones = SIMD.splat(type, 1, 40_003);
        const [zero, negative] = [0, -1].map((x) => SIMD.view(ones.data.copy().fill(x, at, at + 1)));
        expect([() => ones.div(zero), () => unused(ones, zero), () => ones.shr(negative)].map(outcome)).toEqual([
          "!ZeroDivisionError",
          "!ZeroDivisionError",
          "!ValueError",
        ]);
      }
      const floats = SIMD.splat(DType.float32, 1, 40_003);
      floats.set(at, NaN);
      expect(outcome(() => floats.cast(DType.float4_e2m1fn))).toBe("!ValueError");
    }
  });

  test("a short vector compiles nothing, and a kernel serves every constant and size", () => {
    const { counts, webAssembly } = watched();
    let library;
    jest.isolateModules(() => (library = jest.requireActual("mojo-std")));
    const { SIMD, vectorize } = library;
    withWebAssembly(webAssembly, () => {
      const short = new SIMD(DType.float32, [1, 2, 3, 4]);
      expect(vectorize((x) => x.mul(x))(short.add(SIMD.iota(DType.float32, 4))).reduce_add()).toBe(84);
      expect(counts.modules).toBe(0);
      SIMD.view(new Int32Array(100)).add(1);
      const compiled = counts.modules;
      expect(SIMD.view(new Int32Array(999)).add(2).get(500)).toBe(2);
      expect(counts.modules).toBe(compiled);
    });
  });

  test("the cache of kernels is bounded, and keeps those in use", () => {
    const { counts, webAssembly } = watched();
    const { SIMD } = libraryWith(webAssembly);
    const compiles = (run) => {
      const before = counts.modules;
      withWebAssembly(webAssembly, run);
      return counts.modules - before;
    };
    const a = SIMD.splat(DType.int32, 1, 64);
    expect([compiles(() => a.neg()), compiles(() => a.not())]).toEqual([1, 1]);
    for (const from of NARROW.slice(-14)) {
      for (const to of NARROW) compiles(() => SIMD.splat(from, 1, 64).cast(to));
      expect(compiles(() => a.neg())).toBe(0);
    }
    expect(compiles(() => a.not())).toBe(1);
  });

  test("where compiling is forbidden it is tried once, and the plain back end does the work", () => {
    const Module = jest.fn(() => {
      throw new Error("Wasm code generation disallowed by embedder");
    });
    const { SIMD } = libraryWith({ Memory: WebAssembly.Memory, Module });
    withWebAssembly({ Module }, () => expect(SIMD.iota(DType.int32, 1000).mul(2).reduce_add()).toBe(999_000));
    expect(Module).toHaveBeenCalledTimes(1);
  });

  test("a kernel that the runtime refuses, as it may a large one, is not tried again", () => {
    const { SIMD } = libraryWith(WebAssembly);
    const Module = jest.fn(() => {
      throw new RangeError("WebAssembly.Compile is disallowed on the main thread");
    });
    const a = SIMD.iota(DType.int32, 1000);
    withWebAssembly({ Module }, () => expect([a.mul(2).get(600), a.mul(3).get(600)]).toEqual([1200, 1800]));
    expect(Module).toHaveBeenCalledTimes(1);
  });

  test("a long function is compiled as small modules", () => {
    const { counts, webAssembly } = watched();
    const { SIMD, vectorize } = libraryWith(webAssembly);
    const count = vectorize((x) => Array.from({ length: 2100 }).reduce((sum) => sum.add(1), x));
    withWebAssembly(webAssembly, () => expect(count(SIMD.splat(DType.float16, 0, 64)).get(63)).toBe(2048));
    expect(counts.calls).toBeGreaterThan(0);
    expect(counts.largest).toBeLessThan(65_536);
  });
});
