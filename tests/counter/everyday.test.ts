import { computed, reactive } from "@vue/reactivity";
import fc from "fast-check";
import { Counter, Dict, Fnv1a, repr } from "mojo-std";
import { allKeys, at, maps } from "../support/counts.js";
import { checkInvariants } from "../support/invariants.js";
import { outcome } from "../support/outcome.js";
import { forAll } from "../support/property.js";

function countedByMap(items) {
  const counts = new Map();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts];
}

/** Lengths on both sides of those at which a histogram is used. */
const lengths = fc.constantFrom(3, 511, 512, 4095, 4096, 5000);
const repeated = (items, length) => Array.from({ length }, (_, i) => items[(i * i + (i >> 3)) % items.length]);

describe("Counter", () => {
  test("`from` counts the letters of a text of any length as iterating it does, surrogates too", () => {
    const units = fc.array(fc.constantFrom("a", "b", "\0", "é", "\uffff", "😀", "😁", "\ud83d", "\ude00"), {
      minLength: 1,
    });
    forAll(
      [units, lengths],
      (pieces, length) => {
        const text = repeated(pieces, length).join("");
        const counter = Counter.from(text);
        expect(counter.toJSON()).toEqual(countedByMap(text));
        checkInvariants(counter);
      },
      60,
    );
  });

  test("`from` and `subtract` count a typed array of any kind and length as iterating it does", () => {
    const kinds = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Float32Array];
    const numbers = fc.array(fc.oneof(fc.integer(), fc.constantFrom(0, -1, 127, 128, 255, 256, 32767, 32768)), {
      minLength: 1,
    });
    forAll(
      [fc.constantFrom(...kinds), numbers, lengths],
      (Kind, values, length) => {
        const array = Kind.from(repeated(values, length + 1)).subarray(1);
        const counter = Counter.from(array, { hasher: length % 2 ? Fnv1a : undefined });
        expect(counter.toJSON()).toEqual(countedByMap(array));
        counter.subtract(array);
        expect(new Set(counter.values())).toEqual(new Set([0]));
      },
      80,
    );
  });

  test("`plus` `minus` `union` `intersection` are the four operators", () => {
    const [a, b] = [Counter.from("aaab"), Counter.from("abbc")];
    expect([a.plus(b), a.minus(b), a.union(b), a.intersection(b), a].map(String)).toEqual([
      "{'a': 4, 'b': 3, 'c': 1}",
      "{'a': 2}",
      "{'a': 3, 'b': 2, 'c': 1}",
      "{'a': 1, 'b': 1}",
      "{'a': 3, 'b': 1}",
    ]);
  });

  test("`__xor__` `symmetric_difference` `__ixor__` give the distance of each key's counts, unless it is zero", () => {
    forAll([maps, maps], (a, b) => {
      const distances = allKeys(a, b).map((key) => [key, Math.abs(at(a, key) - at(b, key))]);
      const [left, right] = [new Counter(a), new Counter(b)];
      const results = [left.__xor__(right), left.symmetric_difference(right)];
      expect([left.toJSON(), right.toJSON()]).toEqual([[...a], [...b]]);
      expect(left.__ixor__(right)).toBe(left);
      for (const result of [...results, left]) expect(result.toJSON()).toEqual(distances.filter(([, n]) => n > 0));
    });
    const [high, low] = [Counter.from({ a: Number.MAX_SAFE_INTEGER }), Counter.from({ a: -1 })];
    expect([outcome(() => low.__ixor__(high)), low.get("a"), high.__ixor__(high).size]).toEqual([
      "!OverflowError",
      -1,
      0,
    ]);
  });

  test("`most_common` of Infinity gives every entry", () => {
    const counter = Counter.from("abb");
    expect([repr(counter.most_common(Infinity)), outcome(() => counter.most_common(-Infinity))]).toEqual([
      "[['b', 2], ['a', 1]]",
      "!ValueError",
    ]);
  });
});

describe("Dict", () => {
  test("`asMap` is a live, read-only map whose keys compare by value", () => {
    for (const source of [new Dict(), new Counter()]) {
      const map = source.asMap();
      source.set([1, 2], 3).set("a", 4);
      const pairs = [
        [[1, 2], 3],
        ["a", 4],
      ];
      const visited = [];
      map.forEach(function (value, key, owner) {
        if (owner === map) this.push([key, value]);
      }, visited);
      expect([[...map], [...map.entries()], [...new Map(map)], visited]).toEqual(Array(4).fill(pairs));
      expect([[...map.keys()], [...map.values()]]).toEqual([
        [[1, 2], "a"],
        [3, 4],
      ]);
      expect([map.size, map.get([1, 2]), map.get("b"), map.has([1, 2]), map.has("b"), "set" in map]).toEqual([
        2,
        3,
        undefined,
        true,
        false,
        false,
      ]);
      expect([repr(map), Counter.from(map).get("a"), new Dict(map).get([1, 2])]).toEqual(["{[1, 2]: 3, 'a': 4}", 4, 3]);
    }
  });

  test("an entry, a counted value and a map view have the names of their classes", () => {
    const values = [Dict.fromkeys("a").popitem(), Counter.of("a").popitem(), new Dict().asMap()];
    expect(values.map((value) => value.constructor.name)).toEqual(["DictEntry", "CountTuple", "MapView"]);
  });

  test("Vue tracks reads through `asMap`", () => {
    const dict = reactive(new Dict());
    const map = dict.asMap();
    const size = computed(() => map.size);
    expect([size.value, dict.set(1, 2) && size.value]).toEqual([0, 1]);
  });
});
