import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { compare, Counter, Dict, hash, Int, max, min, nlargest, nsmallest, sorted, U8 } from "mojo-std";
import { anyInteger, kindsOf } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

class Version {
  constructor(readonly number) {}
  __lt__(other) {
    return this.number < other.number;
  }
}

const signOf = (difference) => Math.sign(Number(difference)) + 0;

/** Each group holds equal values, and comes before the next. */
function expectAscending(...groups) {
  groups.forEach((left, i) =>
    groups.forEach((right, j) => {
      for (const a of left) for (const b of right) same(compare(a, b), signOf(i - j), "groups", i, j);
    }),
  );
}

/** Short arrays of digits, which are in the order of their joined text. Many are equal, yet each is its own object. */
const lists = fc.array(fc.array(fc.nat(2), { maxLength: 3 }), { maxLength: 40 });

function insertionSort(items, comesBefore) {
  const result = [];
  for (const item of items) {
    const place = result.findIndex((other) => comesBefore(item, other));
    result.splice(place < 0 ? result.length : place, 0, item);
  }
  return result;
}

const areSameItems = (a, b) => a.length === b.length && a.every((item, i) => item === b[i]);

describe("Order", () => {
  test("`compare` orders numbers, bigints and integers by exact value, with NaN last", () => {
    forAll([anyInteger, fc.oneof(anyInteger, fc.bigInt(-1n, 1n))], (x, step) =>
      kindsOf(x).every((a) => kindsOf(x + step).every((b) => Object.is(compare(a, b), signOf(-step)))),
    );
    const big = 2n ** 53n;
    expectAscending(
      [-Infinity],
      [-(10n ** 400n)],
      [-0, 0, 0n, new U8(0)],
      [0.5],
      [2 ** 53, big, new Int(big)],
      [big + 1n, new Int(big + 1n)],
      [2 ** 53 + 2],
      [10n ** 400n],
      [Infinity],
      [NaN],
    );
  });

  test("`compare` orders strings, booleans and dates as < does, with an invalid date last", () => {
    expectAscending([""], ["10"], ["9"], ["Z"], ["a"], ["😀"], ["\uffff"]);
    expectAscending([false], [true]);
    expectAscending([new Date(-1)], [new Date(5), runInNewContext("new Date(5)")], [new Date(NaN), new Date(NaN)]);
  });

  test("`compare` orders arrays by the first elements that differ, and then by length", () => {
    expectAscending(
      [[]],
      [[2], [2n]],
      [[2, 3]],
      [[2, 3, []]],
      [[2, 3, ["a"]]],
      [[2, NaN]],
      [
        [10, 1],
        [new Int(10), 1],
      ],
    );
    expectAscending([[null, 1]], [[null, 2]]);
    expectAscending([[1, {}]], [[2, {}]]);
  });

  test("`compare` orders other objects by __lt__, which must give a boolean", () => {
    expectAscending([new Version(2), new Version(2)], [new Version(10)]);
    const vector = { __lt__: () => [false, false] };
    expect(failure(() => compare(vector, vector))).toBe(
      "TypeError: expected a boolean from __lt__(), got [false, false]",
    );
  });

  test("`compare` refuses any other pair with a TypeError that names both", () => {
    const kinds = [[1, 1n, new Int(1)], ["1"], [true], [new Date(1)], [[1]], [new Version(1)]];
    const unordered = [null, undefined, {}, Symbol(), String, new Map(), new Uint8Array(1)];
    const pairs = [
      ...kinds.flatMap((kind) =>
        kinds.filter((other) => other !== kind).flatMap((other) => kind.flatMap((a) => other.map((b) => [a, b]))),
      ),
      ...unordered.flatMap((a) =>
        [...unordered, ...kinds.flat()].flatMap((b) => [
          [a, b],
          [b, a],
        ]),
      ),
    ];
    for (const [a, b] of pairs) expect(failure(() => compare(a, b))).toMatch(/^TypeError: cannot order /);
    expect(failure(() => compare([0, 1], [0, "a"]))).toMatch("cannot order 1 and 'a'");
  });

  test("`compare` takes arrays as deep as a key may be, and refuses a cycle", () => {
    const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);
    expect([64, 65].map((depth) => outcome(() => compare(nest(depth), nest(depth))))).toEqual([0, "!ValueError"]);
    expect([64, 65].map((depth) => outcome(() => typeof hash(nest(depth))))).toEqual(["bigint", "!ValueError"]);
    const cycle = [];
    cycle.push(cycle);
    expect(failure(() => compare(cycle, cycle))).toMatch(/^ValueError: .*cyclic/);
  });

  test("`sorted` is stable, also in reverse, and leaves its argument alone", () => {
    forAll([lists, fc.boolean()], (items, reverse) => {
      const isBefore = (a, b) => (reverse ? a.join("") > b.join("") : a.join("") < b.join(""));
      return areSameItems(sorted(Object.freeze(items), { reverse }), insertionSort(items, isBefore));
    });
  });

  test("`sorted` calls key once for each item, in order, with the item alone", () => {
    forAll([lists, fc.boolean()], (items, reverse) => {
      const key = jest.fn((item) => item.length);
      const result = sorted(items.values(), { key, reverse });
      expect(key.mock.calls).toEqual(items.map((item) => [item]));
      return areSameItems(
        result,
        insertionSort(items, (a, b) => (reverse ? a.length > b.length : a.length < b.length)),
      );
    });
  });

  test("`sorted` takes any iterable, such as a dict's keys or items", () => {
    const grid = new Dict([
      [[10, 1], "a"],
      [[2, 3], "b"],
    ]);
    expect(sorted(grid)).toEqual([
      [2, 3],
      [10, 1],
    ]);
    expect(sorted(grid.items()).map(({ value }) => value)).toEqual(["b", "a"]);
    expect(sorted(Counter.from("bba").most_common()).map(({ count }) => count)).toEqual([1, 2]);
    expect(sorted("cab")).toEqual(["a", "b", "c"]);
  });

  test("`sorted` compares undefined like any other item, where the built-in sort puts it last", () => {
    expect(outcome(() => sorted([1, undefined]))).toBe("!TypeError");
    expect(outcome(() => sorted(new Array(2)))).toBe("!TypeError");
    expect(sorted([undefined])).toEqual([undefined]);
    expect(sorted([1, undefined], { key: (x) => x ?? 0 })).toEqual([undefined, 1]);
  });

  test("`sorted` refuses what is not iterable, a comparator, and unknown options", () => {
    const calls = [[5], [{}], [[], compare], [[], { reversed: true }], [[], { key: "a" }], [[], { reverse: 1 }]];
    for (const [items, options] of calls)
      expect(failure(() => sorted(items as never, options as never))).toMatch(/^TypeError: expected/);
  });

  test("`min` and `max` give the first such argument itself, or the first such item of one iterable", () => {
    forAll([lists.filter((items) => items.length > 1)], (items) => {
      const texts = items.map((item) => item.join("")).sort();
      const [least, most] = [texts[0], texts.at(-1)].map((text) => items.find((item) => item.join("") === text));
      const all = items as [unknown, unknown];
      return areSameItems(
        [min(...all), min(items.values()), max(...all), max(items.values())],
        [least, least, most, most],
      );
    });
    expect([min(NaN, 1), max(1, NaN), min([null])]).toEqual([1, NaN, null]);
  });

  test.each([min, max])(
    "`min` and `max` refuse an empty iterable, a lone value and values with no order (%#)",
    (call: (...values) => unknown) => {
      expect(failure(() => call([]))).toMatch(`ValueError: ${call.name}() of an empty iterable`);
      expect([[], [1], [1, "a"], [[1, undefined]]].map((args) => outcome(() => call(...args)))).toEqual(
        Array(4).fill("!TypeError"),
      );
    },
  );

  test("`min` and `max` order by key, which is called once for each item, and give the first of a tie", () => {
    forAll([lists.filter((items) => items.length > 0)], (items) => {
      const lengths = items.map((item) => item.length);
      const key = jest.fn((item) => item.length);
      expect(min(items.values(), { key })).toBe(items[lengths.indexOf(Math.min(...lengths))]);
      expect(key.mock.calls).toEqual(items.map((item) => [item]));
      expect(max(items, { key, default: 0 })).toBe(items[lengths.indexOf(Math.max(...lengths))]);
    });
  });

  test.each([min, max])(
    "`min` and `max` give the default, whatever it is, only if there are no items (%#)",
    (call: (...values) => unknown) => {
      expect([0, null, undefined].map((value) => call([], { default: value }))).toEqual([0, null, undefined]);
      expect(call([5], { default: "none" })).toBe(5);
      expect(outcome(() => call([], { key: String }))).toBe("!ValueError");
      for (const args of [
        [[1], { keys: String }],
        [[], { key: 1 }],
        [[1], String],
        [1, 2, { key: String }],
        [1, {}],
      ])
        expect(outcome(() => call(...args))).toBe("!TypeError");
    },
  );

  test.each([undefined, {}, { key: undefined }, { key: null }])("the options %o mean no key", (options) => {
    const items = [3, 1, 2];
    expect([min(items, options), max(items, options), sorted(items, options)]).toEqual([1, 3, [1, 2, 3]]);
    expect([nsmallest(1, items, options), nlargest(1, items, options)]).toEqual([[1], [3]]);
    expect([() => min([], options), () => min(3, options)].map(outcome)).toEqual(["!ValueError", "!TypeError"]);
  });

  test("`min` and `max` take a plain object with __lt__ as a value, not as options", () => {
    const [a, b] = [1, 2].map((key) => ({
      key,
      __lt__: (other) => key < other.key,
      [Symbol.iterator]: () => [].values(),
    }));
    expect(areSameItems([min(a, b), max(a, b)], [a, b])).toBe(true);
  });

  test("`nsmallest` and `nlargest` give the first n items of a stable sort, and call key once for each item", () => {
    forAll([lists, fc.integer({ min: 1, max: 12 })], (items, n) => {
      const key = jest.fn((item) => item.length);
      const [byText, byLength] = [(a, b) => a.join("") < b.join(""), (a, b) => a.length > b.length];
      expect(areSameItems(nsmallest(n, items.values()), insertionSort(items, byText).slice(0, n))).toBe(true);
      expect(areSameItems(nlargest(new Int(n), items, { key }), insertionSort(items, byLength).slice(0, n))).toBe(true);
      expect(key.mock.calls).toEqual(items.map((item) => [item]));
    });
    expect([-1, 0, 1, Infinity].map((n) => nlargest(n, [1, NaN, 2]))).toEqual([[], [], [NaN], [NaN, 2, 1]]);
  });

  test("`nsmallest` compares most items only once", () => {
    const versions = Array.from({ length: 10_007 }, (_, i) => new Version((i * 7919) % 10_007));
    const isLess = jest.spyOn(Version.prototype, "__lt__");
    expect(nsmallest(3, versions).map(({ number }) => number)).toEqual([0, 1, 2]);
    // One comparison asks `__lt__` in both directions.
    expect(isLess.mock.calls.length).toBeLessThan(2.1 * versions.length);
    isLess.mockRestore();
  });

  test.each([nsmallest, nlargest])(
    "`nsmallest` and `nlargest` refuse bad arguments, and items with no order (%#)",
    (call: (...values) => unknown) => {
      expect(outcome(() => call(1.5, []))).toBe("!ValueError");
      for (const args of [
        [[1], 1],
        [1, 5],
        [1, [], { reverse: true }],
        [1, [], String],
        [1, [1, 2, undefined]],
      ])
        expect(outcome(() => call(...args))).toBe("!TypeError");
    },
  );
});
