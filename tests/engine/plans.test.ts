// Vectorized functions on rows that are too long for one pass.
import fc from "fast-check";
import { DType, PackedArray, SIMD, vectorize } from "mojo-std";
import { programOf, shown, steps } from "../simd/programs.js";
import { outcome, same } from "../support/outcome.js";
import { firstDifference, libraryWith, noise, watched, withWebAssembly } from "../support/packed.js";
import { forAll } from "../support/property.js";

const LONG = 16_385;

const chainOf = (length, link) => (x) => Array.from({ length }).reduce(link, x);

describe("A chain of reductions", () => {
  test("the modules that it compiles, and the calls to them, grow linearly", () => {
    const [short, long] = [20, 80].map((length) => {
      const { counts, webAssembly } = watched();
      const library = libraryWith(webAssembly);
      const chain = library.vectorize(chainOf(length, (x) => x.sub(x.reduce("min"))));
      const result = withWebAssembly(webAssembly, () => chain(library.SIMD.iota(DType.int32, LONG).add(7)));
      expect([result.get(0), result.get(-1), counts.refused]).toEqual([0, LONG - 1, 0]);
      return counts;
    });
    expect(long.modules).toBeLessThan(5 * short.modules);
    expect(long.calls).toBeLessThan(5 * short.calls);
  });

  test("it gives the bits that its steps give one by one", () => {
    const reducing = steps(25, 40, ["reduce", "reduce", "reduce", "reduce"]);
    const types = fc.constantFrom(DType.int4, DType.uint8, DType.float16, DType.int32);
    const check = (choices, type, seed) => {
      const vectors = [noise(type, LONG, seed), noise(type, LONG, seed + 2)].map(SIMD.view);
      const fn = programOf({ SIMD }, choices);
      same(shown(vectorize(fn)(...vectors)) === shown(fn(...vectors)), true, type);
    };
    forAll([reducing, types, fc.integer()], check, 8);
  });

  test("each of many rows gets its own results, with arguments of every kind, in place too", () => {
    const fn = (row, shared, one) => {
      const start = row.add(shared).xor(one);
      const end = chainOf(9, (x) => x.mul(3).add(x.reduce("add")).xor(shared))(start);
      return [end.sub(start), start, end.reduce("add")];
    };
    const [rows, shared, one] = [35 * LONG, LONG, 1].map((size) => SIMD.view(noise(DType.int4, size, size)));
    const expected = rows.split(35).map((row) => fn(row, shared, one));
    const out = [rows, rows.copy(), SIMD.splat(DType.int4, 0, 35)];
    vectorize(fn)(rows, shared, one, { width: LONG, out }).forEach((result, i) => {
      const [first, ...others] = expected.map((each) => each[i]);
      same(shown([result]) === shown([first.join(...others)]), true, i);
    });
  });

  test("an error in the last row's reduction leaves `out` as it was", () => {
    const fn = vectorize((x) => x.add(x.div(x).reduce("max")));
    const lanes = new Int8Array(40 * LONG).fill(5).fill(0, -1);
    const [before, x] = [lanes.slice(), SIMD.view(lanes)];
    expect(outcome(() => fn(x, { width: LONG, out: x }))).toBe("!ZeroDivisionError");
    expect(firstDifference(lanes, before)).toBe(-1);
  });
});

describe("The size of a result", () => {
  test("4 GiB is refused with the limit, inside `vectorize` and outside", () => {
    const x = SIMD.view(new Uint8Array(2 ** 27));
    const [mask, wide] = [SIMD.view(new PackedArray(DType.bool, x.size)), new SIMD(DType.int256, 1)];
    for (const fn of [
      (_) => x.cast(DType.int256),
      vectorize((y) => y.cast(DType.int256)),
      () => mask.select(wide, wide),
    ]) {
      expect(() => fn(x)).toThrow(/under 4 GiB/);
    }
  });
});
