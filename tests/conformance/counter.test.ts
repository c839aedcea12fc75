import fc from "fast-check";
import { Counter, Dict } from "mojo-std";
import { allKeys, at, comparison, counterOf, maps, mapsFrom, plain, within } from "../support/counts.js";
import { hashers } from "../support/keys.js";
import { failure, outcome, same } from "../support/outcome.js";
import {
  addTo,
  counterAgrees,
  counts,
  holds,
  KEY,
  KEYS,
  keysOf,
  missing,
  read,
  remove,
  store,
  valuesOf,
} from "../support/pairs.js";
import { forAll } from "../support/property.js";
import { hashesWith, watchedHasher } from "./hashers.js";

const positives = (operate) => (a, b) =>
  allKeys(a, b)
    .map((key) => [key, operate(at(a, key), at(b, key))])
    .filter(([, count]) => count > 0);

const OPERATORS = {
  add: positives((x, y) => x + y),
  sub: positives((x, y) => x - y),
  or: positives(Math.max),
  and: (a, b) => [...a].filter(([key]) => b.has(key)).map(([key, count]) => [key, Math.min(count, b.get(key))]),
};

/** The two sides may have different hashers, or be one object. */
function forAllOperands(model, check) {
  forAll([maps, maps, hashers, hashers, fc.boolean()], (a, b, hasher, otherHasher, isItself) => {
    const left = Counter.from(a, { hasher });
    check(left, isItself ? left : Counter.from(b, { hasher: otherHasher }), model(a, isItself ? a : b), a);
    for (const [key, count] of left.entries()) same(left.get(key), count);
  });
}

function binary(call, model) {
  forAllOperands(model, (left, right, expected, before) => {
    expect([call(left, right).toJSON(), left.toJSON()]).toEqual([expected, [...before]]);
  });
}

/** An iterator outlasts the call unless a key is added. */
function inPlace(call, model) {
  forAllOperands(model, (left, right, expected, before) => {
    const iterator = left.entries();
    same(call(left, right), left);
    expect(left.toJSON()).toEqual(expected);
    expect(outcome(() => [...iterator])).toEqual(expected.every(([key]) => before.has(key)) ? expected : "!Error");
  });
}

/** A law of multisets, as two sides that must be equal. */
function law(sidesOf) {
  const bags = mapsFrom(1).map((map) => new Counter(map));
  forAll([bags, bags, bags], (a, b, c) => {
    const [left, right] = sidesOf(a, b, c);
    return left.__eq__(right);
  });
}

describe("Counter", () => {
  test("the result of an operator has the receiver's hasher (port)", () => {
    for (const name of Object.keys(OPERATORS).flatMap((each) => [`__${each}__`, `__i${each}__`])) {
      const [own, other] = [watchedHasher(), watchedHasher()];
      const result = Counter.from("aab", { hasher: own })[name](Counter.from("ac", { hasher: other }));
      expect([name, hashesWith(result, own), hashesWith(result, other)]).toEqual([name, true, false]);
    }
  });

  describe("__init__", () => {
    test("counts a list or its arguments, of which a lone string is one (reference); it also takes any iterable, or the counts of a Dict or a Counter (port)", () => {
      const expected = { a: 2, b: 1 };
      for (const args of [
        ["a", "a", "b"],
        [["a", "a", "b"]],
        [["a", "b", "a"].values()],
        [counterOf(expected)],
        [new Dict(Object.entries(expected))],
      ]) {
        expect(plain(new Counter(...args))).toEqual(expected);
      }
      expect(
        [new Counter("ab"), new Counter(5), new Counter({ x: 1 }), new Counter([1], [1]), new Counter()].map(String),
      ).toEqual(["{'ab': 1}", "{5: 1}", "{{'x': 1}: 1}", "{[1]: 2}", "{}"]);
    });
  });

  describe("__bool__", () => {
    test("is false only if there are no entries (reference)", () => {
      counterAgrees(
        [],
        (counter) => counter.__bool__(),
        (list) => list.length > 0,
      );
    });
  });

  describe("__getitem__", () => {
    test("gives the key's count (reference), or 0 for a missing key, which it does not store (compiler)", () => {
      counterAgrees(
        [KEY],
        (counter, key) => counter.__getitem__(key),
        (list, key) => read(list, key, () => 0),
      );
    });
  });

  describe("__setitem__", () => {
    test("stores the count (reference): a new key goes at the end, and an old one keeps its place (compiler); of two equal keys the first is kept (port)", () => {
      counterAgrees(
        [KEY, counts],
        (counter, key, count) => counter.__setitem__(key, count),
        (list, key, count) => void store(list, key, count),
      );
    });
  });

  describe("__neg__", () => {
    test("keeps the negative counts, with their signs flipped (reference)", () => {
      forAll([maps], (a) => expect(new Counter(a).__neg__().toJSON()).toEqual(OPERATORS.sub(new Map(), a)));
    });
  });

  describe("__pos__", () => {
    test("keeps the positive counts (reference)", () => {
      forAll([maps], (a) => expect(new Counter(a).__pos__().toJSON()).toEqual(OPERATORS.add(a, new Map())));
    });
  });

  describe("__eq__", () => {
    test("compares the counts of the keys of both sides, where a missing key counts as 0 (reference)", () => {
      comparison(
        (a, b) => a.__eq__(b),
        (a, b) => within(a, b) && within(b, a),
      );
    });

    test("is false for anything but a Counter (port)", () => {
      expect(new Counter().__eq__(new Dict())).toBe(false);
    });
  });

  describe("__contains__", () => {
    test("tells whether an equal key is stored (reference), whatever its count (compiler)", () => {
      counterAgrees([KEY], (counter, key) => counter.__contains__(key), holds);
    });
  });

  describe("__add__", () => {
    test("adds the counts (reference), and keeps the positive results, the receiver's first (compiler)", () => {
      binary((a, b) => a.__add__(b), OPERATORS.add);
    });

    test("is commutative and associative on positive counts (reference)", () => {
      law((a, b) => [a.__add__(b), b.__add__(a)]);
      law((a, b, c) => [a.__add__(b).__add__(c), a.__add__(b.__add__(c))]);
    });
  });

  describe("__sub__", () => {
    test("subtracts the counts, and keeps the positive results (reference), the receiver's first (compiler)", () => {
      binary((a, b) => a.__sub__(b), OPERATORS.sub);
    });

    test("undoes +, and takes away just what & keeps, on positive counts (reference)", () => {
      law((a, b) => [a.__add__(b).__sub__(b), a]);
      law((a, b) => [a.__sub__(b).__add__(a.__and__(b)), a]);
    });
  });

  describe("__and__", () => {
    test("keeps the keys that both hold, with the lesser count (reference), in the receiver's order (compiler)", () => {
      binary((a, b) => a.__and__(b), OPERATORS.and);
    });

    test("is commutative and associative on positive counts (reference)", () => {
      law((a, b) => [a.__and__(b), b.__and__(a)]);
      law((a, b, c) => [a.__and__(b).__and__(c), a.__and__(b.__and__(c))]);
    });

    test("distributes over | on positive counts (reference)", () => {
      law((a, b, c) => [a.__and__(b.__or__(c)), a.__and__(b).__or__(a.__and__(c))]);
    });
  });

  describe("__or__", () => {
    test("takes the greater count of each key (reference), and keeps the positive ones, the receiver's first (compiler)", () => {
      binary((a, b) => a.__or__(b), OPERATORS.or);
    });

    test("is commutative and associative on positive counts (reference)", () => {
      law((a, b) => [a.__or__(b), b.__or__(a)]);
      law((a, b, c) => [a.__or__(b).__or__(c), a.__or__(b.__or__(c))]);
    });

    test("absorbs &, and adds up with it to the sum, on positive counts (reference)", () => {
      law((a, b) => [a.__or__(a.__and__(b)), a]);
      law((a, b) => [a.__or__(b).__add__(a.__and__(b)), a.__add__(b)]);
    });
  });

  describe("__iadd__", () => {
    test("adds the other's counts to the receiver (reference); it leaves just what + gives, and returns the receiver (port)", () => {
      inPlace((a, b) => a.__iadd__(b), OPERATORS.add);
    });
  });

  describe("__isub__", () => {
    test("leaves self - other in the receiver (reference), and returns it (port)", () => {
      inPlace((a, b) => a.__isub__(b), OPERATORS.sub);
    });
  });

  describe("__iand__", () => {
    test("leaves self & other in the receiver (reference), and returns it (port)", () => {
      inPlace((a, b) => a.__iand__(b), OPERATORS.and);
    });
  });

  describe("__ior__", () => {
    test("leaves the greater counts in the receiver (reference); it leaves just what | gives, and returns the receiver (port)", () => {
      inPlace((a, b) => a.__ior__(b), OPERATORS.or);
    });
  });

  describe("fromkeys", () => {
    test("puts each key at the count (reference), which must not be negative (port)", () => {
      expect([plain(Counter.fromkeys("aba", 2)), plain(Counter.fromkeys("a", 0))]).toEqual([{ a: 2, b: 2 }, { a: 0 }]);
      expect(failure(() => Counter.fromkeys([], -1))).toBe("ValueError: expected a count of 0 or more, got -1");
      expect(failure(() => Counter.fromkeys(1, 1))).toBe("TypeError: expected an iterable, got 1");
    });
  });

  describe("__iter__", () => {
    test("goes over the keys (reference), oldest first (compiler)", () => {
      counterAgrees([], (counter) => [...counter.__iter__()], keysOf);
    });
  });

  describe("__len__", () => {
    test("is the number of entries (reference)", () => {
      counterAgrees(
        [],
        (counter) => counter.__len__(),
        (list) => list.length,
      );
    });
  });

  describe("le", () => {
    test("tells whether its count is at most the other's (reference), for each of the receiver's keys (compiler)", () => {
      comparison(
        (a, b) => a.le(b),
        (a, b) => [...a.keys()].every((key) => at(a, key) <= at(b, key)),
      );
    });
  });

  describe("lt", () => {
    test("tells whether its count is below the other's (reference), for each of the receiver's keys (compiler)", () => {
      comparison(
        (a, b) => a.lt(b),
        (a, b) => [...a.keys()].every((key) => at(a, key) < at(b, key)),
      );
    });
  });

  describe("gt", () => {
    test("tells whether its count is above the other's (reference), for each of the other's keys (compiler)", () => {
      comparison(
        (a, b) => a.gt(b),
        (a, b) => [...b.keys()].every((key) => at(a, key) > at(b, key)),
      );
    });
  });

  describe("ge", () => {
    test("tells whether its count is at least the other's (reference), for each of the other's keys (compiler)", () => {
      comparison(
        (a, b) => a.ge(b),
        (a, b) => [...b.keys()].every((key) => at(a, key) >= at(b, key)),
      );
    });
  });

  describe("get", () => {
    test("gives the key's count, or else the default (reference)", () => {
      counterAgrees(
        [KEY, fc.option(counts, { freq: 2, nil: undefined })],
        (counter, key, fallback) => counter.get(key, fallback),
        (list, key, fallback) => read(list, key, () => fallback),
      );
    });
  });

  describe("pop", () => {
    test("removes the key and gives its count; a missing key is a KeyError (reference)", () => {
      counterAgrees(
        [KEY],
        (counter, key) => counter.pop(key),
        (list, key) => remove(list, key, missing),
      );
    });

    test("gives the default for a missing key, if one is passed (reference)", () => {
      counterAgrees(
        [KEY, counts],
        (counter, key, fallback) => counter.pop(key, fallback),
        (list, key, fallback) => remove(list, key, () => fallback),
      );
    });
  });

  describe("keys", () => {
    test("goes over the keys (reference), oldest first (compiler)", () => {
      counterAgrees([], (counter) => [...counter.keys()], keysOf);
    });
  });

  describe("values", () => {
    test("goes over the counts (reference), oldest first (compiler)", () => {
      counterAgrees([], (counter) => [...counter.values()], valuesOf);
    });
  });

  describe("items", () => {
    test("goes over the entries (reference), oldest first (compiler)", () => {
      counterAgrees(
        [],
        (counter) => [...counter.items()].map((entry) => [entry.key, entry.value]),
        (list) => [...list],
      );
    });
  });

  describe("clear", () => {
    test("removes every entry (reference)", () => {
      counterAgrees(
        [],
        (counter) => counter.clear(),
        (list) => void list.splice(0),
      );
    });
  });

  describe("popitem", () => {
    test("removes and gives an entry, or throws a KeyError if there is none (reference); the entry is the newest (compiler)", () => {
      counterAgrees(
        [],
        (counter) => [...counter.popitem()],
        (list) => list.pop() ?? missing(),
      );
    });
  });

  describe("total", () => {
    test("is the sum of the counts (reference), negative ones included (compiler)", () => {
      counterAgrees(
        [],
        (counter) => counter.total(),
        (list) => valuesOf(list).reduce((a, b) => a + b, 0),
      );
    });
  });

  describe("most_common", () => {
    test("lists the n highest counts, highest first (reference), with ties in insertion order, and all of them for no n or a large one (port)", () => {
      forAll(
        [fc.array(counts, { maxLength: 60, size: "max" }), fc.oneof(fc.nat(8), fc.constantFrom(undefined, 2n ** 70n))],
        (values, n) => {
          const counter = new Counter(new Map(values.entries()));
          counter.delete(3);
          const sorted = [5, 4, 3, 2, 1, 0, -1, -2, -3].flatMap((count) =>
            [...values.entries()].filter(([key, each]) => each === count && key !== 3),
          );
          same(
            counter
              .most_common(n)
              .map((tuple) => [...tuple])
              .join(";"),
            sorted.slice(0, Number(n ?? 99)).join(";"),
          );
        },
        200,
      );
      expect(failure(() => new Counter().most_common(-1))).toBe(
        "ValueError: expected a number of entries of 0 or more, got -1",
      );
    });
  });

  describe("elements", () => {
    test("repeats each key as often as its count (reference), and leaves out those at 0 or below (compiler)", () => {
      counterAgrees(
        [],
        (counter) => counter.elements(),
        (list) => list.flatMap(([key, count]) => Array(Math.max(count, 0)).fill(key)),
      );
    });

    test("past 2^26 items is an OverflowError (port)", () => {
      expect(failure(() => counterOf({ a: 2 ** 26, b: 1, c: -5 }).elements())).toBe(
        "OverflowError: elements() would make 67108865 items; the limit is 67108864",
      );
    });
  });

  describe("update", () => {
    test("keeps counts of 0 or below (compiler), and adds 1 for each item of a list (port)", () => {
      counterAgrees(
        [KEYS],
        (counter, items) => counter.update(items),
        (list, items) => items.forEach((key) => addTo(list, key, 1)),
      );
    });

    test("adds the counts of a Counter (reference), which may be the receiver (port)", () => {
      const counter = counterOf({ a: 2, b: -1 });
      counter.update(counter);
      expect(plain(counter)).toEqual({ a: 4, b: -2 });
    });
  });

  describe("subtract", () => {
    test("keeps counts of 0 or below (reference), and subtracts 1 for each item of a list (port)", () => {
      counterAgrees(
        [KEYS],
        (counter, items) => counter.subtract(items),
        (list, items) => items.forEach((key) => addTo(list, key, -1)),
      );
    });

    test("subtracts the counts of a Counter (reference), which may be the receiver (port)", () => {
      const counter = counterOf({ a: 2, b: -1 });
      counter.subtract(counter);
      expect(plain(counter)).toEqual({ a: 0, b: 0 });
    });
  });
});
