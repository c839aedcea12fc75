import fc from "fast-check";
import { Counter, Dict, HashSet } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { exactText, hashers, keySources, keyText, mostly, twinOf } from "../support/keys.js";
import { same } from "../support/outcome.js";
import { addTo, counts, holds, KEY, keysOf, modelOf, read, remove, store, values } from "../support/pairs.js";
import { forAll } from "../support/property.js";

const SHAPES = [(x) => x, (x) => [x, 1], (x) => ({ x }), (x) => ({ at: [x, new Date(0)] })];

const dictAgrees = modelOf((hasher) => new Dict({ hasher }), values, checkInvariants);

describe("Dict", () => {
  test("`set` stores as __setitem__ does, and returns the dict", () => {
    dictAgrees(
      [KEY, values],
      (dict, key, value) => dict.set(key, value),
      (list, key, value) => (store(list, key, value), list),
    );
  });

  test("`getOrInsert` and `getOrInsertComputed` give the key's value, after storing one if the key is missing", () => {
    const getOrInsert = (list, key, value) => read(list, key, () => store(list, key, value));
    dictAgrees([KEY, values], (dict, key, value) => dict.getOrInsert(key, value), getOrInsert);
    dictAgrees(
      [KEY],
      (dict, key) => dict.getOrInsertComputed(key, keyText),
      (list, key) => getOrInsert(list, key, keyText(key)),
    );
  });

  test("`has` tells whether the key is stored, and so does `delete`, which removes it", () => {
    dictAgrees(
      [KEY],
      (dict, key) => [dict.has(key), dict.delete(key)],
      (list, key) => [holds(list, key), remove(list, key, () => "none") !== "none"],
    );
  });

  test("`Symbol.iterator` `entries` `forEach` `toJSON` go oldest first", () => {
    function walks(dict) {
      const visited = [];
      dict.forEach(function (value, key, owner) {
        if (owner === dict) this.push([key, value]);
      }, visited);
      return [[...dict], [...dict.entries()], visited, dict.toJSON()];
    }
    dictAgrees([], walks, (list) => [keysOf(list), list, list, list]);
  });

  test("an iterator sees overwritten values and skips removed keys, even as the table shrinks", () => {
    const steps = fc.array(fc.array(fc.nat(), { maxLength: 40, size: "max" }), { minLength: 10 });
    forAll(
      [hashers, fc.nat(70), fc.boolean(), steps, fc.constantFrom(...SHAPES), fc.nat(150)],
      (hasher, size, isReversed, removals, shape, seam) => {
        const live = Array.from({ length: size }, (_, i) =>
          i === seam ? "seam" : shape(i === 9 ? NaN : i === 8 ? undefined : i),
        );
        const dict = new Dict(
          live.map((key) => [key, 0]),
          { hasher },
        );
        let ahead = isReversed ? live.toReversed() : [...live];
        const iterator = isReversed ? dict.__reversed__() : dict.entries();
        removals.forEach((picks, step) => {
          for (const pick of picks.slice(0, live.length >> 1)) dict.pop(live.splice(pick % live.length, 1)[0]);
          for (const key of live) dict.set(key, step);
          ahead = ahead.filter((key) => live.includes(key));
          const expected = ahead.length
            ? { done: false, value: isReversed ? ahead.shift() : [ahead.shift(), step] }
            : { done: true };
          expect(iterator.next()).toEqual(expected);
          checkInvariants(dict);
        });
      },
      120,
    );
  });

  test("while flat keys are walked, a key of another shape may be sought or overwritten, but not inserted", () => {
    const dict = Dict.fromkeys(
      Array.from({ length: 40 }, (_, x) => ({ x, y: 0 })),
      "old",
    );
    const seen = [];
    for (const [{ x }, value] of dict.entries()) {
      seen.push(value);
      if (x < 39) dict.set({ y: 0n, x: x + 1 }, "new");
      expect([dict.has([x, 0]), dict.has({ x }), dict.delete("x")]).toEqual([false, false, false]);
    }
    expect(seen).toEqual(["old", ...Array(39).fill("new")]);
    const iterator = dict.keys();
    dict.set("seam", 0);
    expect(() => iterator.next()).toThrow("the dict changed during iteration");
  });
});

describe("Keys of every shape", () => {
  const families = keySources.map(mostly);

  test("a dict stores, finds and removes them as a list of pairs does, while their shapes change", () => {
    modelOf(() => new Dict(), values, checkInvariants, families)(
      [KEY],
      (dict, key) => [dict.get(key, "none"), dict.get(twinOf(key), "none")],
      (list, key) => Array(2).fill(read(list, key, () => "none")),
      100,
    );
  });

  test("a counter counts them as a list of pairs does", () => {
    modelOf(() => new Counter(), counts, checkInvariants, families)(
      [KEY, counts],
      (counter, key, count) => counter.add(key, count),
      addTo,
      30,
    );
  });

  test("sets whose keys lie in different shapes unite and intersect as lists do", () => {
    const lists = families.chain((keys) => fc.tuple(...Array(2).fill(fc.array(keys, { maxLength: 25, size: "max" }))));
    const distinct = (keys) => keys.filter((key, i) => keys.map(keyText).indexOf(keyText(key)) === i);
    forAll(
      [lists],
      ([left, others]) => {
        const right = [...others, ...left.slice(0, 3).map(twinOf)];
        const [a, b] = [new HashSet(left), new HashSet(right)];
        const isShared = (key) => right.map(keyText).includes(keyText(key));
        same(exactText([...a.union(b)]), exactText(distinct([...left, ...right])), "the union");
        same(
          `${[...a.intersection(b)].map(keyText).sort()}`,
          `${distinct(left).filter(isShared).map(keyText).sort()}`,
          "both",
        );
        [a, b, a.union(b)].forEach(checkInvariants);
      },
      60,
    );
  });
});
