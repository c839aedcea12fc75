// The members that find lanes, against a stable sort of all of them.
import fc from "fast-check";
import { DType, SIMD, vectorize } from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import { bothLibraries } from "../support/packed.js";
import { forAll, seed } from "../support/property.js";
import { TYPES, valuesOf, viewOf } from "./support.js";

/** The indexes with the best first, and those of NaN last. */
function ranked(values, isBetter) {
  const indexes = [...values.keys()];
  const [numbers, nans] = [false, true].map((is) => indexes.filter((i) => Number.isNaN(values[i]) === is));
  return [...numbers.sort((i, j) => isBetter(values[j], values[i]) - isBetter(values[i], values[j])), ...nans];
}

function check(vector, counts) {
  const values = vector.toArray();
  const nan = values.findIndex(Number.isNaN);
  for (const [top, arg, isBetter] of [
    ["top_k", "argmax", (a, b) => a > b],
    ["bottom_k", "argmin", (a, b) => a < b],
  ]) {
    const order = ranked(values, isBetter);
    for (const k of counts) same(vector[top](k).toArray().join(), order.slice(0, k).join(), vector.type, top, k);
    same(
      outcome(() => vector[arg]()),
      nan >= 0 ? nan : (order[0] ?? "!ValueError"),
      vector.type,
      arg,
    );
  }
  same(
    vector.nonzero().toArray().join(),
    [...values.keys()].filter((i) => Number(values[i]) !== 0).join(),
    vector.type,
  );
}

describe("SIMD", () => {
  test("`argmax` `argmin` `top_k` `bottom_k` and `nonzero` agree with a sort in every type, ties and NaN included", () => {
    for (const type of TYPES) {
      forAll(
        [fc.array(valuesOf(type), { minLength: 1, maxLength: 30 }), fc.constantFrom(0, 1, 7, 63, 130), fc.nat(1)],
        (values, size, backEnd) => check(viewOf(bothLibraries()[backEnd], type, values, size), [0, 1, 3, 40, 200]),
        8,
      );
    }
  });

  test("so they do across chunks, for lanes that rise, fall or jump", () => {
    const shapes = [(i) => i, (i) => -i, (i) => (i * 7919) % 1009, (i) => (i % 4100 === 4099 ? NaN : i % 4097)];
    for (const shape of shapes) {
      const values = Float32Array.from({ length: 9001 }, (_, i) => shape(i));
      check(SIMD.view(values), [1, 10, 5000]);
    }
    check(SIMD.iota(DType.int4, 9001), [600]);
  });

  test("integers that round to the same double are told apart", () => {
    for (const [type, base] of [
      [DType.int64, 2n ** 53n],
      [DType.int64, -(2n ** 62n)],
      [DType.uint64, 2n ** 64n - 200n],
      [DType.int256, 2n ** 200n],
    ]) {
      const values = Array.from({ length: 100 }, (_, i) => base + BigInt((i * 37 + 5) % 101));
      check(new SIMD(type, values), [1, 5]);
      check(
        new SIMD(
          type,
          values.map((x) => base + (x % 101n) / 100n),
        ),
        [1, 5],
      );
    }
  });

  test("thousands of lanes are ranked in full, whatever bytes of their doubles they differ in", () => {
    const random = fc.sample(fc.noBias(fc.double({ min: -1, max: 1 })), { seed, numRuns: 1500 });
    const shapes = [
      (i) => random[i],
      (i) => Math.sin(i),
      (i) => (i % 2 ? 1 : -1) * (1 + ((i * 37) % 256) * 2 ** -52),
      (i) => [0, -0, Infinity, -Infinity, NaN, 5e-324, -5e-324][(i * i) % 11] ?? 1,
    ];
    for (const shape of shapes) check(SIMD.view(Float64Array.from(random, (_, i) => shape(i))), [1, 200, 750, 1500]);
    for (const base of [2n ** 62n + 2n ** 32n - 300n, -(2n ** 62n) - 300n])
      check(SIMD.view(BigInt64Array.from(random, (_, i) => base + BigInt((i * 37) % 601))), [1, 200, 1500]);
  });

  function checkRows(vector, width, k) {
    const rows = vector.size === 0 ? [] : vector.split(vector.size / width);
    for (const [name, ...args] of [["argmax"], ["argmin"], ["top_k", k], ["bottom_k", k]]) {
      const result = vector[name](...args, { width });
      const expected = rows.flatMap((row) => (args.length > 0 ? row[name](k).toArray() : row[name]()));
      same(`${result.type} ${result.toArray()}`, `int32 ${expected}`, vector.type, name, width, k);
    }
  }

  test("with a width, they join what each row gives", () => {
    for (const type of TYPES) {
      forAll(
        [
          fc.array(valuesOf(type), { minLength: 1, maxLength: 30 }),
          fc.integer({ min: 1, max: 9 }),
          fc.nat(5),
          fc.nat(10),
        ],
        (values, width, rows, k) => checkRows(viewOf(bothLibraries()[0], type, values, width * rows), width, k),
        6,
      );
    }
    const long = SIMD.view(Float32Array.from({ length: 15000 }, (_, i) => (i % 4999 === 7 ? NaN : Math.sin(i * i))));
    for (const width of [30, 5000]) checkRows(long, width, 4);
    checkRows(SIMD.view(BigInt64Array.from({ length: 60 }, (_, i) => 2n ** 62n + BigInt((i * 37) % 41))), 6, 2);
  });

  test("with a width, `reduce` gives one lane for each row", () => {
    for (const type of [DType.float16, DType.int4, DType.uint64, DType.bool]) {
      const vector = new SIMD(type, [1, 0, 3, 2, 5, 7]);
      for (const name of ["add", "mul", "min", "max", "and", "or", "mean"]) {
        for (const width of [1, 2, 6]) {
          const ofEach = () => vector.split(6 / width).map((row) => row.reduce(name));
          const expected = outcome(() => JSON.stringify(ofEach().reduce((all, each) => all.join(each))));
          same(
            outcome(() => JSON.stringify(vector.reduce(name, { width }))),
            expected,
            type,
            name,
            width,
          );
        }
      }
    }
    expect(new SIMD(DType.int8, []).reduce("min", { width: 3 }).size).toBe(0);
    const inside = vectorize((x) => x.reduce("add", { width: 2 }));
    expect(failure(() => inside(SIMD.iota(DType.int8, 4)))).toMatch(/^TypeError: .*width.*outer call/);
  });

  test("a width must divide the size, even that of a vector of one lane, and undefined leaves it out", () => {
    for (const [name, ...args] of [["argmax"], ["argmin"], ["top_k", 0], ["bottom_k", 1], ["reduce", "add"]]) {
      const call = (size, width) => outcome(() => String(SIMD.iota(DType.int8, size)[name](...args, { width })));
      expect([call(4, 3), call(1, 2), call(4, 0), call(4, 0.5), call(4, "2")]).toEqual(
        ["Value", "Value", "Value", "Value", "Type"].map((kind) => `!${kind}Error`),
      );
      expect([call(4, undefined), call(4, 2n)]).toEqual([String(SIMD.iota(DType.int8, 4)[name](...args)), call(4, 2)]);
    }
  });

  test("indexes are a vector of int32, and k is a whole number from 0 up", () => {
    const a = new SIMD(DType.float32, [0, -0, 2]);
    expect([a.top_k(1), a.bottom_k(0), a.nonzero()].map(({ type }) => type)).toEqual(Array(3).fill(DType.int32));
    expect(a.top_k(2n ** 70n).toArray()).toEqual([2, 0, 1]);
    expect([-1, 1.5, "1", undefined].map((k) => outcome(() => a.top_k(k)))).toEqual(
      ["Value", "Value", "Type", "Type"].map((name) => `!${name}Error`),
    );
    expect(failure(() => a.slice(3).argmin())).toMatch(/^ValueError: argmin\(\) .*size 0/);
  });

  test("without a width, `argmax` and `argmin` ignore what a handler passes them, as they did when released", () => {
    const vector = new SIMD(DType.int32, [5, 9, 1]);
    expect([vector.argmax("change", new Date(0)), vector.argmin("change", new Date(0))]).toEqual([1, 2]);
  });
});
