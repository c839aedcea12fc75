// Keys whose `__eq__` or `__hash__` breaks the rules, and keys that nest deeply.
import fc from "fast-check";
import { Counter, Dict, DType, Fnv1a, hash, HashSet, PackedArray } from "mojo-std";
import { checkSlots } from "../support/invariants.js";
import { nest } from "../support/keys.js";
import { same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

function keyClass(equal, hashOf = () => 0) {
  return class {
    constructor(public id) {}
    __hash__() {
      return hashOf(this.id);
    }
    __eq__(other) {
      return equal(this.id, other.id);
    }
  };
}

const idsOf = (collection) => Array.from(collection, (key) => key.id);

describe("Hard use", () => {
  test("with keys that are equal within 1, set operations give what CPython's do", () => {
    const Near = keyClass((a, b) => Math.abs(a - b) <= 1);
    const setOf = (...ids) => new HashSet(ids.map((id) => new Near(id)));
    expect(idsOf(setOf(10, 20, 30).difference(setOf(9, 11)))).toEqual([20, 30]);
    expect(idsOf(setOf(10, 20, 30).intersection(setOf(9, 11)))).toEqual([10]);
    const set = setOf(10, 20, 30);
    set.intersection_update(setOf(9, 11));
    expect(idsOf(set)).toEqual([10]);
  });

  test("no __eq__ or __hash__, however wrong, hangs or damages a collection", () => {
    const ids = fc.array(fc.nat(12), { maxLength: 14, size: "max" });
    const operators = ["or", "and", "sub", "xor", "add"].flatMap((name) => [`__${name}__`, `__i${name}__`]);
    const calls = fc.array(
      fc.tuple(fc.constantFrom(...operators, "update", "subtract", "__eq__", "__le__", "__lt__", "copy"), fc.boolean()),
      { minLength: 3 },
    );
    forAll(
      [fc.constantFrom(Dict, Counter, HashSet), fc.infiniteStream(fc.nat(5)), fc.boolean(), ids, ids, calls],
      (Type, chance, isHashWrong, mine, theirs, steps) => {
        const next = () => chance.next().value;
        const Key = keyClass(
          () => next() === 0,
          () => (isHashWrong ? next() % 2 : 0),
        );
        const make = (list) => {
          const keys = list.map((id) => new Key(id));
          return Type === HashSet ? new HashSet(keys) : Type.fromkeys(keys, 1);
        };
        const [a, b] = [make(mine), make(theirs)];
        for (const [name, withItself] of steps.filter(([each]) => each in a)) {
          const result = a[name](withItself ? a : b);
          for (const each of result instanceof Type ? [a, b, result] : [a, b]) {
            checkSlots(each._table);
            same([...each].filter((key) => key instanceof Key).length, each.size, name);
          }
        }
      },
      300,
    );
  });

  test.each([
    ["counters", (inner) => Counter.of(inner)],
    ["sets", (inner) => HashSet.of(inner)],
    ["dicts", (inner) => new Dict([[inner, [1]]])],
  ])(
    "comparing %s that are nested 16 deep as keys asks the leaf once, and hashing or copying them a few times",
    (_, wrap) => {
      const calls = { eq: 0, hash: 0 };
      const Leaf = keyClass(
        () => ++calls.eq > 0,
        () => (calls.hash++, 0),
      );
      const [a, b] = [nest(16, wrap, new Leaf(1)), nest(16, wrap, new Leaf(1))];
      calls.eq = calls.hash = 0;
      expect([a.__eq__(b), calls.eq]).toEqual([true, 1]);
      expect([hash(a, Fnv1a) === hash(b, Fnv1a), [...HashSet.of(a)].length]).toEqual([true, 1]);
      expect(calls.hash).toBeLessThan(10);
    },
  );

  test("a dict equals its copy, with a PackedArray as a value or with values nested up to the limit", () => {
    const values = [
      () => PackedArray.from(DType.float16, [1, NaN]),
      ...[65, 255].flatMap((depth) =>
        [(inner) => [inner], (inner) => ({ inner }), (inner) => new Dict([[0, inner]])].map(
          (wrap) => () => nest(depth, wrap),
        ),
      ),
    ];
    for (const make of values) {
      const dict = new Dict([[0, make()]]);
      expect([dict.__eq__(dict.copy()), dict.__eq__(new Dict([[0, make()]]))]).toEqual([true, true]);
    }
    expect(new Dict([[0, nest(99, undefined, 1)]]).__eq__(new Dict([[0, nest(99, undefined, 2)]]))).toBe(false);
  });
});
