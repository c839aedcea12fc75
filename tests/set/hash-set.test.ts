import { inspect } from "node:util";
import fc from "fast-check";
import { Counter, Dict, Fnv1a, HashSet } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { exactText, hashers, keyFamilies, keyText } from "../support/keys.js";
import { failure, outcome, raise, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

// The model is a list. Each command gives the list that it leaves, and its result.
const holds = (list, item) => list.some((each) => keyText(each) === keyText(item));
const distinct = (list) => list.filter((item, i) => !holds(list.slice(0, i), item));
const union = (a, b) => distinct([...a, ...b]);
const intersection = (a, b) => a.filter((item) => holds(b, item));
const difference = (a, b) => a.filter((item) => !holds(b, item));
const symmetric = (a, b) => [...difference(a, b), ...difference(distinct(b), a)];
const isSubset = (a, b) => difference(a, b).length === 0;

const BY_ITEM = {
  add: (list, item) => [union(list, [item]), "itself"],
  insert: (list, item) => [union(list, [item]), !holds(list, item)],
  has: (list, item) => [list, holds(list, item)],
  __contains__: (list, item) => [list, holds(list, item)],
  discard: (list, item) => [difference(list, [item]), holds(list, item)],
  delete: (list, item) => [difference(list, [item]), holds(list, item)],
  remove: (list, item) => [difference(list, [item]), holds(list, item) ? undefined : "!KeyError"],
  pop: (list) => [list.slice(0, -1), outcome(() => (list.length ? list.at(-1) : raise("KeyError")))],
};
const BY_OTHER = { clear: () => [[], undefined] };
for (const [rule, plain, update, inPlace] of [
  [union, ["union", "__or__"], "update", "__ior__"],
  [intersection, ["intersection", "__and__"], "intersection_update", "__iand__"],
  [difference, ["difference", "__sub__"], "difference_update", "__isub__"],
  [symmetric, ["symmetric_difference", "symmetricDifference", "__xor__"], "symmetric_difference_update", "__ixor__"],
]) {
  for (const name of plain) BY_OTHER[name] = (a, b) => [a, rule(a, b)];
  BY_OTHER[update] = (a, b) => [rule(a, b), undefined];
  BY_OTHER[inPlace] = (a, b) => [rule(a, b), "itself"];
}
for (const [rule, ...names] of [
  [isSubset, "issubset", "isSubsetOf", "__le__"],
  [(a, b) => isSubset(b, a), "issuperset", "isSupersetOf", "__ge__"],
  [(a, b) => isSubset(a, b) && !isSubset(b, a), "__lt__"],
  [(a, b) => isSubset(b, a) && !isSubset(a, b), "__gt__"],
  [(a, b) => intersection(a, b).length === 0, "isdisjoint", "isDisjointFrom"],
]) {
  for (const name of names) BY_OTHER[name] = (a, b) => [a, rule(a, b)];
}

const CARRIERS = [
  (items) => items,
  (items) => items.values(),
  (items) => new HashSet(items),
  (items) => new HashSet(items, { hasher: Fnv1a }),
  (items) => Dict.fromkeys(items),
];
const stepsOver = (keys) =>
  fc.array(
    fc.record({
      name: fc.oneof(
        fc.constantFrom(...Object.keys(BY_ITEM)),
        fc.constantFrom(...Object.keys(BY_OTHER)),
        fc.constant("update"),
      ),
      fresh: fc.array(keys, { maxLength: 12 }),
      // Which of the set's own elements the argument also holds.
      shared: fc.oneof(fc.nat(), fc.constant(-1), fc.constant(0)),
      carrier: fc.constantFrom(...CARRIERS, "itself"),
    }),
    { maxLength: 30, size: "max" },
  );

describe("HashSet", () => {
  const named = [...Object.keys(BY_ITEM), ...Object.keys(BY_OTHER)].map((name) => `\`${name}\``).join(" ");
  test(`any sequence of ${named} agrees with a list, across seams and even when all elements collide`, () => {
    forAll(
      [hashers, fc.oneof(...keyFamilies.map(stepsOver))],
      (hasher, steps) => {
        const set = new HashSet({ hasher });
        let list = [];
        for (const { name, fresh, shared, carrier } of steps) {
          const items = [...list.filter((_, i) => (shared >> i) & 1).reverse(), ...fresh];
          const other = carrier === "itself" ? [set, list] : [carrier(items), items];
          const [given, modelled] = name in BY_ITEM ? [items[0], items[0]] : other;
          const [next, expected] = (BY_ITEM[name] ?? BY_OTHER[name])(list, modelled);
          let result = outcome(() => set[name](given));
          if (result === set) result = "itself";
          if (result instanceof HashSet && name !== "pop") {
            checkInvariants(result);
            same(result._table.hasher, hasher);
            result = [...result];
          }
          list = next;
          same(exactText([result, [...set]]), exactText([expected, list]), name);
          checkInvariants(set);
        }
      },
      150,
    );
  });

  test("the `constructor` reads any iterable and takes the options of a Dict; `of` takes its arguments", () => {
    const made = [new HashSet("aba"), new HashSet(new Counter(1, 1)), new HashSet(), HashSet.of("ab", [1])];
    expect(made.map(String)).toEqual(["{'a', 'b'}", "{1}", "{}", "{'ab', [1]}"]);
    expect(new HashSet([1], { hasher: Fnv1a })._table.hasher).toBe(Fnv1a);
    for (const args of [[1], [null], [{ a: 1 }], [[], { hash: 1 }], [{}, {}], [[Symbol()]]])
      expect(failure(() => new HashSet(...args))).toMatch(/^TypeError: expected/);
  });

  test("`copy` and `__copyinit__` give an independent set", () => {
    const original = HashSet.of(1, 2);
    const copies = [original.copy(), HashSet.__copyinit__(original), Dict.fromkeys([0], original).get(0)];
    original.add(3).remove(1);
    expect(copies.map(String)).toEqual(Array(3).fill("{1, 2}"));
    expect(failure(() => HashSet.__copyinit__([1]))).toBe("TypeError: expected a HashSet, got [1]");
  });

  test("`__eq__` and `__ne__` ask for a HashSet with the same elements, in any order", () => {
    const sets = [HashSet.of(2n, 1), HashSet.of(1), HashSet.of(1, 3), HashSet.of(1, 2, 3)];
    const others = [...sets, [1, 2], new Set([1, 2]), Dict.fromkeys([1, 2])];
    others.forEach((other, i) =>
      expect([HashSet.of(1, 2).__eq__(other), HashSet.of(1, 2).__ne__(other)]).toEqual([i === 0, i !== 0]),
    );
  });

  test("`keys` `values` `__iter__` `Symbol.iterator` `entries` `forEach` go oldest first, `__reversed__` newest first; `size` `__len__` `__bool__` count", () => {
    const set = HashSet.of([1], "a");
    for (const items of [set, set.keys(), set.values(), set.__iter__(), [...set.__reversed__()].reverse()])
      expect([...items]).toEqual([[1], "a"]);
    const calls = [];
    set.forEach(function (item, again, owner) {
      if (owner === set) this.push([item, again]);
    }, calls);
    expect([calls, [...set.entries()]]).toEqual(
      Array(2).fill([
        [[1], [1]],
        ["a", "a"],
      ]),
    );
    expect([set.size, set.__len__(), set.__bool__(), new HashSet().__bool__()]).toEqual([2, 2, true, false]);
  });

  test("an iterator outlasts an operation that only removes, but not one that adds", () => {
    const set = new HashSet(Array.from({ length: 300 }, (_, i) => [i, i]));
    const iterator = set.keys();
    expect([iterator.next().value, iterator.next().value]).toEqual([
      [0, 0],
      [1, 1],
    ]);
    set.intersection_update([299, 1, 7, 8].map((i) => [i, i]));
    set.symmetric_difference_update([[7, 7]]);
    expect(iterator.next().value).toEqual([8, 8]);
    set.update(["new"]);
    expect(failure(() => iterator.next())).toMatch(/^Error: the set changed during iteration/);
  });

  test("an operation reads the keys of a Map, and with a bad item changes nothing", () => {
    const set = HashSet.of("a");
    expect(set.isSubsetOf(new Map([["a", 1]]))).toBe(true);
    for (const name of Object.keys(BY_OTHER).slice(1))
      for (const bad of [1, ["a", "b", Symbol()]])
        same(
          outcome(() => set[name](bad)),
          "!TypeError",
          name,
        );
    expect([String(set), failure(() => set.remove("b"))]).toEqual([
      "{'a'}",
      "KeyError: 'b' is not in the set; call discard() if it may be missing",
    ]);
  });

  test("`__str__` `toString` `write_to` `__repr__` show elements by repr, and `fromJSON` reads `toJSON` back", () => {
    const set = HashSet.of(1, "a");
    expect([set.__str__(), `${set}`, written((w) => set.write_to(w))]).toEqual(Array(3).fill("{1, 'a'}"));
    expect([set.__repr__(), inspect(set), set.toJSON()]).toEqual([
      "HashSet({1, 'a'})",
      "HashSet(2) {1, 'a'}",
      [1, "a"],
    ]);
    expect(HashSet.fromJSON(JSON.parse(JSON.stringify(set)))).toStrictEqual(set);
    expect([[null, null], "[]"].map((bad) => outcome(() => HashSet.fromJSON(bad)))).toEqual([
      "!ValueError",
      "!TypeError",
    ]);
  });
});
