import assert from "node:assert";
import { inspect } from "node:util";
import { Counter, Dict, DType, HashSet, I24, Int, PackedArray, U24 } from "mojo-std";
import { outcome } from "../support/outcome.js";

const distinctValues = () => [
  ...[0, 1, 2 ** 32].map((x) => new Int(x)),
  ...[new U24(0), new U24(1), new I24(1), DType.int8, DType.uint8],
  ...[[], [["a", 1]], [["a", 2]], [["b", 1]], [["a", new Int(1)]], [["a", new Int(2)]]].map((pairs) => new Dict(pairs)),
  ...[new Counter("c"), new Counter("c", "c")],
  ...[[], ["a", 1], [[1, 2]], [[2, 1]], [{ a: 1 }], [{ b: 1 }]].map((items) => new HashSet(items)),
  ...[1, 2].map((value) => new Dict([[[1, 2], value]])),
  ...[
    [U24, [1]],
    [U24, [2]],
    [I24, [1]],
    [U24, [1, 0]],
    [DType.int8, [1]],
    [DType.uint8, [1]],
  ].map(([type, values]) => PackedArray.from(type, values)),
];

describe("Protocols", () => {
  test("toEqual and deepStrictEqual find equal values equal, and never two different ones", () => {
    distinctValues().forEach((a, i) =>
      distinctValues().forEach((b, j) => {
        const verdicts = [() => expect(a).toEqual(b), () => assert.deepStrictEqual(a, b)].map(
          (check) => outcome(check) === undefined,
        );
        expect([i, j, ...verdicts]).toEqual([i, j, i === j, i === j]);
      }),
    );
  });

  test("deep equality does not see a collection's history", () => {
    const used = Dict.fromkeys(Array(100).keys(), 0);
    for (let key = 0; key < 99; key++) used.pop(key);
    expect(used).toStrictEqual(new Dict([[99, 0]]));
  });

  test("every type has a short form in console.log", () => {
    const values = [
      new Int(-5),
      new U24(6),
      DType.bool,
      new Dict([["a", [1]]]),
      new Counter(7, 7),
      PackedArray.from(U24, [1, 2]),
    ];
    expect(inspect(values, { breakLength: 200 })).toBe(
      "[ Int(-5), U24(6), DType.bool, Dict(1) {'a': [1]}, Counter(1) {7: 2}, PackedArray<U24>(2) [1, 2] ]",
    );
    expect(inspect(Dict.fromkeys(Array(1000).keys(), 0))).toMatch(/^Dict\(1000\) \{0: 0, .* 19: 0, \.\.\.\}$/);
    expect(inspect(new Dict([[0, "x".repeat(999)]]))).toHaveLength(113);
  });

  test("iterators are iterable, and inherit the engine's iterator helpers", () => {
    const dict = new Dict([[1, 2]]);
    const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    for (const iterator of [
      dict.keys(),
      dict.values(),
      dict.items(),
      dict.entries(),
      dict.__reversed__(),
      new PackedArray(U24, 1)[Symbol.iterator](),
    ]) {
      expect(iterator[Symbol.iterator]()).toBe(iterator);
      expect(Object.prototype.isPrototypeOf.call(helpers, iterator)).toBe(true);
    }
  });
});
