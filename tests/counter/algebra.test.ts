import fc from "fast-check";
import { Counter, Dict } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { hashers } from "../support/keys.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const mapsFrom = (min) =>
  fc.array(fc.tuple(fc.nat(4), fc.integer({ min, max: 3 })), { maxLength: 5 }).map((pairs) => new Map(pairs));
const maps = mapsFrom(-2);
const at = (map, key) => map.get(key) ?? 0;
const allKeys = (a, b) => [...new Set([...a.keys(), ...b.keys()])];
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

describe("Counter", () => {
  for (const [name, model] of Object.entries(OPERATORS)) {
    const keeps = name === "and" ? "the keys that both hold" : "positive results only";
    test(`\`__${name}__\` keeps ${keeps}, the receiver's first, and \`__i${name}__\` leaves that in the receiver`, () => {
      forAll([maps, maps, hashers, hashers, fc.boolean()], (a, b, hasher, otherHasher, isItself) => {
        const left = Counter.from(a, { hasher });
        const right = isItself ? left : Counter.from(b, { hasher: otherHasher });
        const expected = model(a, isItself ? a : b);
        expect([left[`__${name}__`](right).toJSON(), left.toJSON()]).toEqual([expected, [...a]]);
        const iterator = left.entries();
        same(left[`__i${name}__`](right), left);
        expect(left.toJSON()).toEqual(expected);
        expect(outcome(() => [...iterator])).toEqual(expected.every(([key]) => a.has(key)) ? expected : "!Error");
        same(left._table.hasher, hasher);
        checkInvariants(left);
      });
    });
  }

  test("`__pos__` keeps the positive counts, and `__neg__` the negative ones with their signs flipped", () => {
    forAll([maps], (a) => {
      expect(new Counter(a).__pos__().toJSON()).toEqual(OPERATORS.add(a, new Map()));
      expect(new Counter(a).__neg__().toJSON()).toEqual(OPERATORS.sub(new Map(), a));
    });
  });

  test("`le` `lt` `ge` `gt` look at one side's keys; `__eq__` __ne__ `__le__` `__lt__` `__ge__` `__gt__` at both, a missing key counting as zero", () => {
    forAll(
      [maps, maps],
      (a, b) => {
        const every = (keys, holds) => [...keys].every((key) => holds(at(a, key), at(b, key)));
        const [within, covers] = [every(allKeys(a, b), (x, y) => x <= y), every(allKeys(a, b), (x, y) => x >= y)];
        const expected = {
          le: every(a.keys(), (x, y) => x <= y),
          lt: every(a.keys(), (x, y) => x < y),
          ge: every(b.keys(), (x, y) => x >= y),
          gt: every(b.keys(), (x, y) => x > y),
          __eq__: within && covers,
          __ne__: !(within && covers),
          __le__: within,
          __lt__: within && !covers,
          __ge__: covers,
          __gt__: covers && !within,
        };
        for (const [name, result] of Object.entries(expected)) same(new Counter(a)[name](new Counter(b)), result, name);
      },
      500,
    );
  });

  test("the operators obey multiset algebra", () => {
    const bags = mapsFrom(1).map((map) => new Counter(map));
    forAll([bags, bags, bags], (a, b, c) => {
      const laws = [
        ...["__add__", "__or__", "__and__"].flatMap((op) => [
          [a[op](b), b[op](a)],
          [a[op](b)[op](c), a[op](b[op](c))],
        ]),
        [a.__add__(b).__sub__(b), a],
        [a.__or__(b).__add__(a.__and__(b)), a.__add__(b)],
        [a.__sub__(b).__add__(a.__and__(b)), a],
        [a.__and__(b.__or__(c)), a.__and__(b).__or__(a.__and__(c))],
        [a.__or__(a.__and__(b)), a],
      ];
      laws.forEach(([left, right], law) => same(left.__eq__(right), true, law));
    });
  });

  test("the other side must be a Counter, except that anything else is simply unequal", () => {
    for (const name of ["__add__", "__ior__", "le", "ge", "gt", "__le__"]) {
      expect(failure(() => new Counter()[name](new Dict()))).toBe(
        "TypeError: expected a Counter, got an instance of Dict",
      );
    }
    expect(new Counter().__eq__(new Dict())).toBe(false);
  });
});
