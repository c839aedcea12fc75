import { inspect } from "node:util";
import { dot, DType, SIMD, vectorize } from "mojo-std";
import { failure, outcome } from "../support/outcome.js";

const int32 = (values) => new SIMD(DType.int32, values);

describe("SIMD", () => {
  test("`vectorize` calls its function once for each combination of argument types", () => {
    const fn = jest.fn((a, b) => a.mul(b.cast(a.type)));
    const product = vectorize(fn);
    for (const size of [3, 100, 1, 100, 200]) {
      for (const factor of [int32(3), SIMD.splat(DType.int32, 3, size)]) {
        expect(product(SIMD.iota(DType.int32, size), factor).get(-1)).toBe(3 * (size - 1));
      }
    }
    expect(fn).toHaveBeenCalledTimes(1);
    expect(product(new SIMD(DType.float64, 0.5), int32(3)).get(0)).toBe(1.5);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test("a number or a vector from outside is read once, and an argument of size 1 at every call", () => {
    let step = 1;
    const offsets = SIMD.iota(DType.int32, 100);
    const shifted = vectorize((x, scale) => x.add(step).add(offsets).mul(scale));
    const zeros = SIMD.splat(DType.int32, 0, 100);
    expect(shifted(zeros, int32(2)).get(50)).toBe(102);
    step = 1000;
    offsets.set(50, 1000);
    expect(shifted(zeros, int32(3)).get(50)).toBe(153);
  });

  test("an outside vector that the function changes is read as it was at each use", () => {
    const term = int32(0);
    const sum = vectorize((x) => [1, 2, 2, 4].reduce((total, value) => (term.set(0, value), total.add(term)), x));
    expect(sum(int32([0, 10])).toArray()).toEqual([9, 19]);
  });

  test("each result has the size that it has without vectorize", () => {
    const fn = (a, b, k) => [a.add(k), b.sub(k.neg()), k.mul(k), int32([7, 8]), a.copy()];
    const fused = vectorize(fn);
    for (const sizes of [
      [100, 200],
      [200, 200],
      [0, 70],
      [3, 1],
      [70, 3],
    ]) {
      const vectors = [...sizes.map((size) => SIMD.iota(DType.int32, size)), int32(5)];
      expect(fused(...vectors)).toEqual(fn(...vectors));
    }
    expect(outcome(() => vectorize((a, b) => a.add(b))(int32([1, 2]), int32([1, 2, 3])))).toBe("!ValueError");
  });

  test("a result never shares memory with an argument or with a later result", () => {
    const a = int32([1]);
    const fused = vectorize((x) => [x.copy(), int32([2])]);
    for (const result of fused(a)) result.set(0, 9);
    expect([a, ...fused(a)].map((each) => each.get(0))).toEqual([1, 1, 2]);
  });

  test("results share no memory with each other, or with the constant of a nested call", () => {
    for (const size of [2, 100]) {
      const results = vectorize((x) => [x.add(1)].flatMap((y) => [y, y.copy()]))(SIMD.iota(DType.int32, size));
      results[0].set(1, 9);
      expect(results[1].get(1)).toBe(2);
    }
    const inner = vectorize((x) => [x, int32([7])]);
    vectorize((x) => (inner(x)[1].set(0, 9), x))(int32(1));
    expect(inner(int32(1))[1].get(0)).toBe(7);
  });

  test("a vectorized function works inside another, and may use that one's vectors", () => {
    const inner = jest.fn((x) => x.mul(x).add(1));
    const square = vectorize(inner);
    const outer = vectorize((x, y) => vectorize((z) => square(z).sub(y))(square(x)).add(square(int32(2))));
    for (const size of [4, 100]) expect(outer(SIMD.iota(DType.int32, size), int32(3)).get(3)).toBe(103);
    expect(inner).toHaveBeenCalledTimes(1);
  });

  test("inside another, options that are all undefined are left out", () => {
    const negated = vectorize((x) => x.neg());
    const outer = vectorize((x) => negated(x, { width: undefined, out: undefined }));
    expect(outer(new SIMD(DType.int8, [1])).toArray()).toEqual([-1]);
  });

  test("reading a stand-in, reducing it or using it later is a TypeError that says why", () => {
    const uses = [
      (x) => x.size,
      (x) => x.get(0),
      (x) => x.set(0, 1),
      (x) => [...x],
      (x) => x.data,
      (x) => x.reduce_add(),
      (x) => x.slice(0, 1),
      (x) => x.join(x),
      (x) => int32(1).shuffle(x),
      (x) => int32(1).interleave(x),
      ...["sum", "argmax", "argmin", "nonzero", "reversed", "subarray", "split", "deinterleave"].map(
        (name) => (x) => x[name](),
      ),
      ...["top_k", "bottom_k", "transpose"].map((name) => (x) => x[name](1)),
      (x) => x.shuffle([0]),
      (x) => dot(x, [1]),
      (x) => x.toTypedArray(),
      (x) => x.__eq__(x),
      String,
    ];
    for (const use of uses)
      expect(failure(() => vectorize(use)(int32(1)))).toMatch(/^TypeError: inside vectorize\(\), .*stand-in/);
    let kept;
    vectorize((x) => (kept = x))(int32(1));
    const later = [
      ...uses,
      (x) => x.add(1),
      (x) => int32(1).add(x),
      (x) => x.copy(),
      vectorize((x) => x),
      (x) => vectorize(() => x)(),
    ];
    for (const use of later) expect(failure(() => use(kept))).toMatch(/^TypeError: .*stand-in.*has returned/);
    expect(inspect(kept)).toBe("SIMD<int32> (a stand-in of vectorize)");
  });

  test("arguments and results must be vectors, and a function that threw is called again", () => {
    expect(outcome(() => vectorize(1))).toBe("!TypeError");
    expect(failure(() => vectorize((x) => x)(2))).toMatch(/^TypeError: .*new SIMD/);
    for (const result of [1, undefined, [1], {}])
      expect(failure(() => vectorize(() => result)())).toMatch(/^TypeError: .*to return a SIMD/);
    let operand = "1";
    const fused = vectorize((x) => x.add(operand));
    expect(outcome(() => fused(int32(1)))).toBe("!TypeError");
    operand = 1;
    expect(fused(int32(1)).get(0)).toBe(2);
  });

  test("a function has up to 10,000 steps", () => {
    const count = (length) => vectorize((x) => Array.from({ length }).reduce((sum) => sum.add(1), x));
    expect(count(10_000)(int32([0, 5])).toArray()).toEqual([10_000, 10_005]);
    expect(outcome(() => count(10_001)(int32(0)))).toBe("!OverflowError");
  });
});
