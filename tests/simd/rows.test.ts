// The options of a vectorized function, against the plain function called on one row at a time.
import fc from "fast-check";
import * as std from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import {
  bothLibraries,
  libraryWith,
  noise,
  plainLibrary,
  twoWrappers,
  watched,
  withWebAssembly,
} from "../support/packed.js";
import { forAll } from "../support/property.js";
import { programOf, reducersOf, shown, steps } from "./programs.js";
import { TYPES } from "./support.js";

const { DType, Int, PackedArray, SIMD, vectorize } = std;

const int32 = (values) => new SIMD(DType.int32, values);

function rowByRow(fn, vectors, width, rows) {
  const rowOf = (vector, row) =>
    vector.size === 1 || vector.size === width ? vector : vector.slice(row * width, (row + 1) * width);
  const results = Array.from({ length: rows }, (_, row) => fn(...vectors.map((vector) => rowOf(vector, row))));
  return results[0].map((first, i) => first.join(...results.slice(1).map((each) => each[i])));
}

/** Random bits would make nearly every sum of floats NaN or infinite, so even seeds give ordinary numbers. */
function sample(type, size, seed) {
  if (seed % 2 !== 0 || !type.is_floating_point()) return noise(type, size, seed);
  const values = new Float64Array(size).map((_, i) => 1 + Math.sin(seed + 1.7 * i) / (seed % 4 === 0 ? 0.4 : 9));
  return PackedArray.from(type, values);
}

describe("SIMD", () => {
  /** `shapes` gives a width and a number of rows. */
  function compareWithRows(types, programs, shapes, runs) {
    const plain = plainLibrary();
    const { counts, webAssembly } = watched();
    const watching = libraryWith(webAssembly);
    const sizes = fc.constantFrom("rows", "rows", "width", "one");
    for (const type of types) {
      forAll(
        [programs, shapes, sizes, fc.constantFrom("width", "one", 5, 70), fc.nat()],
        (choices, [width, rows], second, captured, seed) => {
          const sizeOf = (size) => ({ rows: rows * width, width, one: 1 })[size] ?? size;
          const arrays = [captured, second, "rows"].map((size, i) => sample(type, sizeOf(size), seed + 4 * i));
          const results = (library, run) => {
            const [outside, ...vectors] = arrays.map(library.SIMD.view);
            const program = programOf(library, choices);
            // An outside vector of another size can meet the rows once it is reduced, or be a result of its own.
            const reducer = reducersOf(type)[seed % reducersOf(type).length];
            const mixed = (lane) => outside.lt(lane).select(outside, lane);
            const fn = (a, b) =>
              typeof captured === "string"
                ? program(outside, a, b)
                : [...program(reducer ? mixed(a.reduce(reducer)).reduce(reducer) : a, a, b), outside.eq(outside)];
            return shown(run(fn, vectors));
          };
          const expected = results(plain, (fn, vectors) => rowByRow(fn, vectors, width, rows));
          for (const library of [plain, watching]) {
            const whole = (fn, vectors) => library.vectorize(fn)(...vectors, { width });
            withWebAssembly(webAssembly, () => same(results(library, whole) === expected, true, type));
          }
        },
        runs,
      );
    }
    expect(counts.refused).toBe(0);
    expect(counts.calls).toBeGreaterThan(types.length * runs);
  }

  const programs = (min, max) => steps(min, max, ["reduce", "reduce", "reduce"]);

  test("with a width, a random function gives the bits that it gives for each row, in every type and both back ends", () => {
    const widths = fc.constantFrom(1, 2, 3, 7, 15, 16, 17, 33, 63, 64, 65);
    compareWithRows(TYPES, programs(2, 8), fc.tuple(widths, fc.constantFrom(1, 2, 9, 23, 70)), 10);
  });

  test("so it does where the rows fill several chunks, or one row does", () => {
    const types = [DType.bool, DType.int4, DType.uint8, DType.float6_e3m2fn, DType.float16, DType.float32, DType.int64];
    const long = fc.tuple(fc.constantFrom(4095, 4096, 4097, 8192, 16_384, 16_385), fc.constant(2));
    compareWithRows(types, programs(2, 5), fc.oneof(fc.constantFrom([385, 45], [2049, 9]), long), 5);
  });

  test("so does a function too long for one kernel", () => {
    compareWithRows([DType.int16, DType.float32], programs(60, 90), fc.constant([17, 5]), 2);
  });

  test("thousands of short rows are each reduced, and the result is spread over its own row", () => {
    for (const library of bothLibraries()) {
      const spread = library.vectorize((x, y) => [x.reduce("max"), x.xor(y).add(x.reduce("add"))]);
      for (const type of [DType.uint4, DType.uint8, DType.uint32]) {
        for (const width of [1, 3]) {
          const [x, y] = [6001 * 3, width].map((size) => library.SIMD.view(noise(type, size, size)));
          const [xs, ys, largest, lanes] = [x.toArray(), y.toArray(), [], []];
          for (let at = 0; at < xs.length; at += width) {
            const row = xs.slice(at, at + width);
            const sum = row.reduce((a, b) => a + b);
            largest.push(Math.max(...row));
            lanes.push(...row.map((each, i) => (((each ^ ys[i]) >>> 0) + sum) % 2 ** type.bitwidth()));
          }
          const actual = spread(x, y, { width }).map((each) => each.toArray().join());
          same(actual.join(";") === [largest, lanes].join(";"), true, type, width);
        }
      }
    }
  });

  test("each reduction of each type, and the mean of floats, is that of the row alone", () => {
    for (const type of TYPES.filter((each) => reducersOf(each).length > 0)) {
      const fn = (x) => reducersOf(type).map((name) => x.reduce(name));
      const fused = vectorize(fn);
      for (const width of [5, 37]) {
        const x = SIMD.view(sample(type, 14 * width, 2));
        same(shown(fused(x, { width })), shown(rowByRow(fn, [x], width, 14)), type, width);
      }
    }
  });

  test("without a width, the whole vector is one row, of any length", () => {
    const fn = (x) => [x.sub(x.reduce("mean")).div(x.sub(x.reduce("min")).reduce("max")), x.reduce("add")];
    for (const library of bothLibraries()) {
      const fused = library.vectorize(fn);
      for (const size of [100, 70_001, 1, 16_384]) {
        const x = library.SIMD.view(sample(DType.float32, size, 0));
        same(shown(fused(x)) === shown(fn(x)), true, size);
      }
      expect(failure(() => fused(new library.SIMD(DType.float32, [])))).toMatch(/^ValueError: .*size 0/);
    }
  });

  test("arguments of different sizes meet through their reductions", () => {
    const fn = (x, y) => [x.add(y.reduce("add")), y.mul(x.reduce("add")).reduce("add"), y.sub(x.reduce("or"))];
    for (const library of bothLibraries()) {
      const fused = library.vectorize(fn);
      for (const sizes of [
        [3, 5],
        [100, 70],
        [0, 70],
        [70, 20_000],
      ]) {
        const vectors = sizes.map((size) => library.SIMD.view(noise(DType.int32, size, 1)));
        same(shown(fused(...vectors)) === shown(fn(...vectors)), true, sizes);
      }
    }
  });

  test("no rows give no lanes, and arguments that all go whole to every row make one row", () => {
    const fused = vectorize((x, y) => [x.mul(y), x.reduce("min"), y.reduce("add")]);
    const lanes = (...given) => fused(...given).map((each) => each.toArray());
    for (const width of [1, 2, 70_000]) expect(lanes(int32([]), int32(3), { width })).toEqual([[], [], []]);
    expect(lanes(int32([]), int32([3, 4]), { width: 2 })).toEqual([[], [], []]);
    expect(lanes(int32([1, 2]), int32(3), { width: 2 })).toEqual([[3, 6], [1], [3]]);
    expect(lanes(int32(2), int32(3), { width: 5 })).toEqual([[6], [2], [3]]);
  });

  test("a new width or size does not call the function again", () => {
    const fn = jest.fn((x) => x.reduce("add"));
    const sums = vectorize(fn);
    for (const width of [2, 1, 100, 20_000, 3, new Int(7), 2n]) {
      const size = Number(width);
      for (const rows of [1, 3])
        expect(sums(SIMD.splat(DType.int32, 1, rows * size), { width }).toArray()).toEqual(Array(rows).fill(size));
    }
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("`out` is filled and returned, and the bits beside it stay", () => {
    const negated = vectorize((x) => x.neg());
    for (const size of [0, 3, 101, 20_001]) {
      const whole = SIMD.splat(DType.int4, 5, size + 4);
      const out = whole.subarray(2, size + 2);
      same(negated(SIMD.splat(DType.int4, 1, size), { out }), out);
      same(whole.toArray().join(), [5, 5, ...Array(size).fill(-1), 5, 5].join());
    }
    const out = [int32([0, 0]), new SIMD(DType.bool, [1, 1, 1, 1])];
    expect(vectorize((x) => [x.reduce("add"), x.gt(1)])(int32([1, 2, 3, 1]), { width: 2, out })).toBe(out);
    expect(out.map(String)).toEqual(["[3, 4]", "[False, True, True, False]"]);
  });

  test("`out` may be an argument or overlap one, also through a second wrapper of shared memory", () => {
    const fn = (x, y) => [x.add(y).sub(x.reduce("max")), x.xor(y.reduce("add")).reduce("add")];
    for (const library of bothLibraries()) {
      const fused = library.vectorize(fn);
      for (const [width, rows] of [
        [1, 17_000],
        [100, 170],
        [17_000, 2],
      ]) {
        const size = width * rows;
        const buffers = twoWrappers(4 * (3 * size + 9));
        const start = new Int32Array(3 * size + 9).map((_, i) => Math.imul(i, i + 12_345));
        const at = (first, length, wrapper = 0) =>
          library.SIMD.view(new Int32Array(buffers[wrapper], 4 * first, length));
        const [x, y] = [at(4, size), at(size + 4, width)];
        new Int32Array(buffers[0]).set(start);
        const expected = shown(fused(x, y, { width }));
        const apart = at(2 * size + 9, rows);
        for (const out of [
          [x, apart],
          [at(4, size, 1), apart],
          [at(3, size), apart],
          [at(5, size, 1), apart],
          [at(size + 4, size), apart],
          [at(2 * size + 9, size), at(size + 4 - rows, rows)],
          [at(2 * size + 9, size), at(5, rows)],
        ]) {
          new Int32Array(buffers[0]).set(start);
          same(shown(fused(x, y, { width, out })) === expected, true, width, out[0].data.bytes.byteOffset);
        }
      }
    }
  });

  test("in place, every result is computed from the arguments as they were", () => {
    const [long, short] = [SIMD.iota(DType.int32, 17_000), int32([1, 2, 3])];
    const cases = [
      [(x, y) => [y, x.add(y)], [17_000, 17_000], undefined, (x, y) => [x, y]],
      [(x, y) => [x.add(y), y.add(1)], [17_000, 1], undefined, (x, y) => [x, y]],
      [(x, y) => [x.neg(), y.add(x.reduce("add"))], [17_000, 5], undefined, (x, y) => [x, y]],
      [(x) => [x.add(1), x.add(long)], [3], 1, (x) => [x, SIMD.iota(DType.int32, 51_000)]],
      [(x) => [x.add(1), x.add(short)], [9000], 1, (x) => [x, SIMD.iota(DType.int32, 27_000)]],
    ];
    for (const [fn, sizes, width, outOf] of cases) {
      const vectors = sizes.map((size, i) => SIMD.iota(DType.int32, size).mul(i + 2));
      const expected = shown(width ? rowByRow(fn, vectors, width, sizes[0]) : fn(...vectors));
      same(shown(vectorize(fn)(...vectors, { width, out: outOf(...vectors) })) === expected, true, fn);
    }
  });

  test("`out` may lie on an argument of a narrower or a wider type", () => {
    for (const [from, to] of [
      [DType.int16, DType.int32],
      [DType.int32, DType.int4],
      [DType.float32, DType.int32],
    ]) {
      const bytes = new Uint8Array(80_000);
      const [x, out] = [from, to].map((type) => SIMD.view(PackedArray.view(type, bytes, 20_000)));
      x.data.bytes.set(SIMD.iota(from, 20_000).data.bytes);
      const expected = shown([x.cast(to)]);
      same(shown([vectorize((each) => each.cast(to))(x, { out })]) === expected, true, from, to);
    }
  });

  test("an error in the last row leaves `out` unchanged", () => {
    const cases = [
      [(x) => x.add(1).div(x), "!ZeroDivisionError"],
      [(x) => [x.mod(x), x.add(1)][1], "!ZeroDivisionError"],
      [(x) => x.add(x.reduce("max").div(x.reduce("min"))), "!ZeroDivisionError"],
      [(x) => x.add(x.div(x).reduce("max")), "!ZeroDivisionError"],
      [(x) => x.add(1).shl(x.sub(1)), "!ValueError"],
      [(x) => x.sub(1).cast(DType.float32).sqrt().cast(DType.float4_e2m1fn).cast(DType.int32), "!ValueError"],
    ];
    for (const library of bothLibraries()) {
      const x = library.SIMD.splat(DType.int32, 1, 40_000);
      x.set(-1, 0);
      for (const [fn, error] of cases) {
        const fused = library.vectorize(fn);
        for (const width of [undefined, 1, 100, 20_000]) {
          same(
            outcome(() => fused(x, { width, out: x })),
            error,
            fn,
            width,
          );
          same(x.eq(1).sum(), 39_999, fn, width);
        }
      }
    }
  });

  test("bad options get an error that names the cause, and leave `out` unchanged", () => {
    const [one, two] = [vectorize((x, y) => x.add(y)), vectorize((x) => [x.neg(), x.reduce("add")])];
    const [x, out] = [SIMD.iota(DType.int32, 6), SIMD.splat(DType.int32, 9, 6)];
    const detached = SIMD.iota(DType.int32, 1);
    structuredClone(detached.data.bytes, { transfer: [detached.data.bytes.buffer] });
    for (const [call, message] of [
      [() => one(x, x, { out, rows: 2 }), /^TypeError: expected options \{ width, out \}/],
      [() => one(x, x, { out, width: 0 }), /^ValueError: .*from 1 up for width, got 0/],
      [() => one(x, x, { out, width: -2 }), /^ValueError: .*width, got -2/],
      [() => one(x, x, { out, width: 1.5 }), /^ValueError: .*1\.5/],
      [() => one(x, x, { out, width: "2" }), /^TypeError: .*2/],
      [() => one(x, x, { out, width: null }), /^TypeError: .*null/],
      [() => one(x, x, { out, width: 4 }), /^ValueError: cannot divide 6 lanes into rows of 4/],
      [() => one(x, x.slice(2), { out, width: 2 }), /^ValueError: .*same number of rows.* 3 and 2/],
      [() => one(x, x.slice(4), { out, width: 3 }), /^ValueError: cannot divide 2 lanes into rows of 3/],
      [() => one(x, x.slice(1), { out }), /^ValueError: .*sizes 6 and 5/],
      [() => vectorize((y) => y.add(x))(x, { out, width: 2 }), /^ValueError: .*sizes 2 and 6/],
      [() => one(x.slice(1), int32(1), { out }), /^ValueError: .*size 5 for out, got 6/],
      [() => one(x, x, { out: out.cast(DType.uint32) }), /^TypeError: .*int32.*uint32/],
      [() => one(x, x, { out: out.toTypedArray() }), /^TypeError: .*for out.*SIMD\.view/],
      [() => one(x, x, { out: [out] }), /^TypeError: .*vector for out/],
      [() => one(x, x, { out: null }), /^TypeError: .*vector for out/],
      [() => two(x, { out }), /^TypeError: .*array of vectors for out/],
      [() => two(x, { out: [out] }), /^ValueError: .*2 vectors in out/],
      [() => two(x, { out: [out, out] }), /^ValueError: .*size 1 for out/],
      [() => two(x, { out: [out, detached] }), /^TypeError: .*detached/],
      [() => vectorize((y) => one(y, y, { width: 2 }))(x, { out }), /^TypeError: inside vectorize\(\).*options/],
      [() => vectorize((y) => one(y, y, { out }))(x), /^TypeError: inside vectorize\(\).*options/],
    ]) {
      expect(failure(call)).toMatch(message);
    }
    expect(out.toArray()).toEqual(Array(6).fill(9));
    for (const options of [undefined, {}, { width: undefined, out: undefined }])
      expect(one(x, x, options)).toEqual(x.mul(2));
  });
});
