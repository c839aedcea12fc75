import fc from "fast-check";
import Immutable from "immutable";
import { Dict, HashSet, Int } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { keys, keyText } from "../support/keys.js";
import { failure, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const distinct = (items) => [...new Set(items.map(keyText))];
const textsOf = (set) => Array.from(set, keyText);

const setLike = (items) => {
  const native = new Set(items);
  // Its iterator has `next` alone, which is all that JavaScript's own set methods ask for.
  const bare = (iterator) => ({ next: () => iterator.next() });
  return { size: native.size, has: (item) => native.has(item), keys: () => bare(native.keys()) };
};
const FORMS = [(items) => items, (items) => new HashSet(items), (items) => new Set(items), setLike];
const forms = fc.constantFrom(...FORMS, (items) => new Map(items.map((item) => [item, 0])));
const lists = fc.array(fc.oneof(fc.nat(5), fc.constantFrom("a", "b", 1n, new Int(2)), keys), { maxLength: 8 });

describe("HashSet", () => {
  test("`union` `intersection` `difference` and their in-place forms take any number of operands of any form", () => {
    forAll(
      [lists, fc.array(fc.tuple(lists, forms), { maxLength: 3 })],
      (mine, others) => {
        const theirs = others.map(([items]) => distinct(items));
        const models = [
          ["union", "update", [...new Set([...distinct(mine), ...theirs.flat()])]],
          [
            "intersection",
            "intersection_update",
            distinct(mine).filter((x) => theirs.every((list) => list.includes(x))),
          ],
          ["difference", "difference_update", distinct(mine).filter((x) => !theirs.flat().includes(x))],
        ];
        for (const [plain, inPlace, expected] of models) {
          const [set, operands] = [new HashSet(mine), others.map(([items, form]) => form(items))];
          const result = set[plain](...operands);
          same(textsOf(set).join(), distinct(mine).join(), "the receiver");
          set[inPlace](...operands);
          expect([textsOf(result), textsOf(set)]).toEqual([expected, expected]);
          [result, set].forEach(checkInvariants);
        }
      },
      300,
    );
  });

  test("`isSubsetOf` `isSupersetOf` `isDisjointFrom` `symmetricDifference` compare a set-like's elements by value", () => {
    forAll(
      [lists, lists, forms, fc.nat(2)],
      (first, second, form, overlap) => {
        const [mine, theirs] = [
          overlap === 1 ? [...first, ...second] : first,
          overlap === 2 ? [...second, ...first] : second,
        ];
        const [set, other, a, b] = [new HashSet(mine), form(theirs), distinct(mine), distinct(theirs)];
        const [onlyA, onlyB] = [a.filter((x) => !b.includes(x)), b.filter((x) => !a.includes(x))];
        expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
          onlyA.length === 0,
          onlyB.length === 0,
          onlyA.length === a.length,
        ]);
        expect(textsOf(set.symmetricDifference(other))).toEqual([...onlyA, ...onlyB]);
      },
      400,
    );
  });

  test("a larger native set is not iterated where its `has` settles the answer, and may hold anything", () => {
    const large = new Set([String, Symbol(), 1, "a", 2n, [3]]);
    const iterations = jest.spyOn(large, "keys");
    const set = HashSet.of(1, "b", null);
    const answers = [set.isSubsetOf(large), set.isDisjointFrom(large), set.intersection(large), set.difference(large)];
    expect(answers.map(String)).toEqual(["false", "false", "{1}", "{'b', None}"]);
    expect([HashSet.of(1, "a").isSubsetOf(large), iterations.mock.calls.length]).toEqual([true, 0]);
    expect([HashSet.of(2, [3]).isSubsetOf(large), HashSet.of(4).isSubsetOf(large), set.isSupersetOf(large)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("a set-like may be infinite", () => {
    const evens = {
      size: Infinity,
      has: (n) => n % 2 === 0,
      *keys() {
        for (let n = 0; ; n += 2) yield n;
      },
    };
    const set = HashSet.of(0, 1, 2);
    expect([String(set.intersection(evens)), set.isSubsetOf(evens), set.isSupersetOf(evens)]).toEqual([
      "{0, 2}",
      false,
      false,
    ]);
  });

  test("an object that lacks one of size, has and keys is no operand", () => {
    for (const name of ["size", "has", "keys"])
      expect(failure(() => HashSet.of(1).union({ ...setLike([2]), [name]: undefined }))).toMatch(/^TypeError/);
  });

  test("an intersection has an element once, though by its __eq__ it equals two of the operand's", () => {
    const near = (x) => ({ x, __hash__: () => 0, __eq__: (other) => Math.abs(other.x - x) <= 1 });
    const shared = new HashSet([0, 10, 20].map(near)).intersection([-1, 1].map(near));
    expect(Array.from(shared, ({ x }) => x)).toEqual([0]);
  });

  test("a list that has size, has and keys gives its items, not its indexes", () => {
    expect(String(HashSet.of(0, 7).intersection(Immutable.List([7, 8, 9])))).toBe("{7}");
  });

  const MANY = ["union", "intersection", "difference", "update", "intersection_update", "difference_update"];
  const resultOf = (name, call) => {
    const set = HashSet.of("a", "b", "k", 5);
    let result;
    call((...args) => (result = set[name](...args)));
    return `${result} ${set}`;
  };

  test.each([...MANY, "symmetric_difference_update", "issubset"])("%s as a callback reads one operand", (name) => {
    const list = ["a", "z"];
    const holders = [[list], new Set([list]), HashSet.of(list), new Map([["k", list]]), new Dict([[[5], list]])];
    const calls = [
      ...holders.map((holder) => (method) => holder.forEach(method)),
      (method) => Array.from([list], method),
    ];
    for (const call of calls) expect(resultOf(name, call)).toBe(resultOf(name, (method) => method(list)));
  });

  test.each(MANY)("%s reads all of three operands that only look like a callback's arguments", (name) => {
    const list = ["a", "k"];
    for (const operands of [
      [list, list, ["b", "k"]],
      [list, list, HashSet.of("b", "k")],
      [list, "k", new Map([["k", 0]])],
      [list, new Set(list), Dict.fromkeys("bk")],
    ]) {
      const asLists = operands.map((operand) => [...new HashSet(operand instanceof Map ? operand.keys() : operand)]);
      expect(resultOf(name, (method) => method(...operands))).toBe(resultOf(name, (method) => method(...asLists)));
    }
  });

  test("if a later operand is bad, nothing changes", () => {
    for (const name of ["update", "intersection_update", "difference_update"]) {
      const set = HashSet.of(1, 2);
      expect([failure(() => set[name]([1, 3], true)), String(set)]).toEqual([
        expect.stringMatching(/^TypeError/),
        "{1, 2}",
      ]);
    }
  });
});
