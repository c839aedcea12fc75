// The members that find lanes, against a stable sort of all of them.
import fc from "fast-check";
import { DType, SIMD } from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import { bothLibraries } from "../support/packed.js";
import { forAll } from "../support/property.js";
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

  test("indexes are a vector of int32, and k is a whole number from 0 up", () => {
    const a = new SIMD(DType.float32, [0, -0, 2]);
    expect([a.top_k(1), a.bottom_k(0), a.nonzero()].map(({ type }) => type)).toEqual(Array(3).fill(DType.int32));
    expect(a.top_k(2n ** 70n).toArray()).toEqual([2, 0, 1]);
    expect([-1, 1.5, "1", undefined].map((k) => outcome(() => a.top_k(k)))).toEqual(
      ["Value", "Value", "Type", "Type"].map((name) => `!${name}Error`),
    );
    expect(failure(() => a.slice(3).argmin())).toMatch(/^ValueError: argmin\(\) .*size 0/);
  });
});
