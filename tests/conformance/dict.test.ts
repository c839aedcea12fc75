import fc from "fast-check";
import { Counter, Dict, Fnv1a, Int, PackedArray, U24 } from "mojo-std";
import { exactText, hashers, keyFamilies, keys, keyText, Point } from "../support/keys.js";
import { failure, outcome, same } from "../support/outcome.js";
import {
  dictAgrees,
  holds,
  KEY,
  keysOf,
  missing,
  pairsWith,
  read,
  remove,
  store,
  storeAll,
  values,
  valuesOf,
} from "../support/pairs.js";
import { forAll } from "../support/property.js";
import { hashesWith, watchedHasher } from "./hashers.js";

const AB = [
  ["a", 1],
  ["b", 2],
];
const pairs = fc.array(fc.tuple(keys, keys));

function copies(copyOf) {
  const hasher = watchedHasher();
  const original = new Dict(AB, { hasher });
  const copy = copyOf(original).set("c", 3);
  original.pop("a");
  expect([[...copy], [...original], copy.get("a"), hashesWith(copy, hasher)]).toEqual([
    ["a", "b", "c"],
    ["b"],
    1,
    true,
  ]);
}

/** A method that happens to be called copy does not make a value one that is copied. */
function copiesValues(call) {
  const copied = [new Int(1), new Dict(AB), new Counter("a"), PackedArray.from(U24, [1]), new Point(1)];
  const shared = [[1], Buffer.from([1]), { copy: () => 1 }, { constructor: Point }, Object.create(null), null];
  for (const value of [...copied, ...shared]) {
    const result = call(new Dict([[0, value]])).get(0);
    expect(result).toEqual(value);
    expect(result === value).toBe(shared.includes(value));
  }
}

describe("Dict", () => {
  describe("EMPTY", () => {
    test("is -1 (compiler)", () => {
      expect(Dict.EMPTY).toBe(-1);
    });
  });

  describe("REMOVED", () => {
    test("is -2 (compiler)", () => {
      expect(Dict.REMOVED).toBe(-2);
    });
  });

  describe("size", () => {
    test("is the number of entries (reference)", () => {
      dictAgrees(
        [],
        (dict) => dict.size,
        (list) => list.length,
      );
    });
  });

  describe("__init__", () => {
    test("starts empty (reference), or reads a Dict, a Counter, a Map or any iterable of pairs (port)", () => {
      const iterable = { [Symbol.iterator]: () => AB.values() };
      for (const source of [
        AB,
        new Map(AB),
        new Dict(AB),
        new Dict(AB).items(),
        new Counter("a", "b", "b"),
        iterable,
      ]) {
        expect(new Dict(source).toJSON()).toEqual(AB);
      }
      expect([new Dict().size, new Dict({}).size, new Dict(undefined, { hasher: Fnv1a }).size]).toEqual([0, 0, 0]);
    });

    test("stores the pairs in turn, so a repeated key keeps its first place and takes its last value (port)", () => {
      forAll([fc.constantFrom(...keyFamilies).chain(pairsWith(values))], (source) => {
        const list = [];
        storeAll(list, source);
        same(exactText([...new Dict(source).entries()]), exactText(list));
      });
    });

    test("a plain object is a TypeError that points to Object.entries, and so is any other bad source (port)", () => {
      for (const make of [
        () => new Dict({ a: 1 }),
        () => new Dict({ a: 1 }, {}),
        () => new Dict({}, {}),
        () => new Dict(5),
        () => new Dict(null),
        () => new Dict().update({ a: 1 }),
      ]) {
        expect(failure(make)).toMatch(/^TypeError: .*Object\.entries/);
      }
      expect(failure(() => new Dict([[1, 2, 3]]))).toBe("ValueError: expected a [key, value] pair, got [1, 2, 3]");
      expect(failure(() => new Dict([], { hash: Fnv1a }))).toMatch(
        /^TypeError: expected options \{ hasher, capacity, power_of_two_initial_capacity \}/,
      );
      const wrongKinds = [
        [["ab"]],
        [[null]],
        [{ other: 1 }],
        [{ other: new Dict(), hasher: Fnv1a }],
        [{ hasher: 1 }],
        [[], new Map()],
        [[], null],
      ];
      for (const args of wrongKinds) expect(failure(() => new Dict(...args))).toMatch(/^TypeError: expected/);
    });

    test("makes an independent copy of { other } (reference), with the same hasher (port)", () => {
      copies((other) => new Dict({ other }));
    });

    test("copies the values whose class has __copyinit__, and shares any other (port)", () => {
      copiesValues((dict) => new Dict(dict));
    });

    test("an initial 1,024 slots take 682 entries without growing (reference), and are kept until clear (port)", () => {
      const dict = new Dict(Array(682).entries(), { power_of_two_initial_capacity: 1024 });
      expect([dict.capacity, dict.set(-1, 0).capacity]).toEqual([1024, 2048]);
      while (dict.size > 0) dict.popitem();
      expect(dict.capacity).toBe(1024);
      dict.clear();
      expect(dict.capacity).toBe(8);
    });

    test("a capacity is a power of two, 8 or more (reference); any other is a ValueError, and one past the limit an OverflowError (port)", () => {
      const withCapacity = (slots) => new Dict({ power_of_two_initial_capacity: slots });
      for (const slots of [0, 4, 24, 17, 1000, -8])
        expect(failure(() => withCapacity(slots))).toBe(
          `ValueError: expected a capacity that is a power of two, 8 or more, got ${slots}`,
        );
      expect(failure(() => withCapacity(2 ** 27))).toMatch(/^OverflowError: .*at most 67108864/);
      expect([withCapacity(8).capacity, withCapacity(16n).capacity, outcome(() => withCapacity("8"))]).toEqual([
        8,
        16,
        "!TypeError",
      ]);
    });
  });

  describe("__copyinit__", () => {
    test("gives an independent copy of a Dict (reference), with the same hasher (port)", () => {
      copies((dict) => Dict.__copyinit__(dict));
      expect(failure(() => Dict.__copyinit__(new Map()))).toBe("TypeError: expected a Dict, got an instance of Map");
    });
  });

  describe("__moveinit__", () => {
    test("takes the entries of a Dict without copying them (reference), and leaves it empty and usable (port)", () => {
      const value = new Int(1);
      const hasher = watchedHasher();
      const source = new Dict([...AB, ["c", value]], { hasher });
      const moved = Dict.__moveinit__(source);
      source.set("z", 0);
      expect([moved.toJSON(), [...source], moved.get("c") === value]).toEqual([[...AB, ["c", value]], ["z"], true]);
      expect([source.get("z"), source.get("a"), hashesWith(moved, hasher)]).toEqual([0, undefined, true]);
      expect(outcome(() => Dict.__moveinit__(new Counter()))).toBe("!TypeError");
    });
  });

  describe("__bool__", () => {
    test("is false only if there are no entries (reference)", () => {
      dictAgrees(
        [],
        (dict) => dict.__bool__(),
        (list) => list.length > 0,
      );
    });
  });

  describe("__getitem__", () => {
    test("gives the key's value; a missing key is a KeyError (reference)", () => {
      dictAgrees(
        [KEY],
        (dict, key) => dict.__getitem__(key),
        (list, key) => read(list, key, missing),
      );
    });
  });

  describe("__setitem__", () => {
    test("stores the value (reference): a new key goes at the end, and an old one keeps its place (compiler); of two equal keys the first is kept (port)", () => {
      dictAgrees(
        [KEY, values],
        (dict, key, value) => dict.__setitem__(key, value),
        (list, key, value) => void store(list, key, value),
        30,
      );
    });
  });

  describe("__contains__", () => {
    test("tells whether an equal key is stored (reference)", () => {
      dictAgrees([KEY], (dict, key) => dict.__contains__(key), holds);
    });
  });

  describe("__or__", () => {
    test("merges both into a new dict (reference), with the receiver's keys first, where the other's values win (compiler)", () => {
      forAll(
        [pairs, pairs, hashers, hashers],
        (a, b, hasher, otherHasher) => {
          const left = new Dict(a, { hasher });
          const merged = left.__or__(new Dict(b, { hasher: otherHasher }));
          same(keyText(merged.toJSON()), keyText(new Dict([...a, ...b]).toJSON()));
          same(keyText(left.toJSON()), keyText(new Dict(a).toJSON()));
          for (const [key] of [...a, ...b]) same(merged.has(key), true);
        },
        30,
      );
    });

    test("gives the result the receiver's hasher (port)", () => {
      const [own, other] = [watchedHasher(), watchedHasher()];
      const merged = new Dict(AB, { hasher: own }).__or__(new Dict([["c", 3]], { hasher: other }));
      expect([hashesWith(merged, own), hashesWith(merged, other)]).toEqual([true, false]);
    });

    test("copies the values whose class has __copyinit__, and shares any other, from either side (port)", () => {
      copiesValues((dict) => new Dict().__or__(dict));
      copiesValues((dict) => dict.__or__([]));
    });
  });

  describe("__ior__", () => {
    test("stores the other's entries in the receiver (reference), and returns it (port)", () => {
      dictAgrees(
        [pairsWith(values)],
        (dict, source) => dict.__ior__(source),
        (list, source) => (storeAll(list, source), list),
      );
    });

    test("may be given the receiver's own items (port)", () => {
      const dict = new Dict(AB);
      expect(dict.__ior__(dict.items()).toJSON()).toEqual(AB);
    });

    test("copies the values whose class has __copyinit__, and shares any other (port)", () => {
      copiesValues((dict) => new Dict().__ior__(dict));
    });
  });

  describe("copy", () => {
    test("gives the same entries (reference) in the same order (compiler)", () => {
      dictAgrees(
        [],
        (dict) => dict.copy().toJSON(),
        (list) => [...list],
      );
    });

    test("is independent (reference), and has the same hasher (port)", () => {
      copies((dict) => dict.copy());
    });

    test("copies the values whose class has __copyinit__, and shares any other (port)", () => {
      copiesValues((dict) => dict.copy());
    });
  });

  describe("fromkeys", () => {
    test("gives each key its own copy of the value (reference); it takes any iterable, and the value may be left out (port)", () => {
      const dict = Dict.fromkeys("aba", new Int(1));
      dict.get("a").__iadd__(1);
      expect([String(dict), Dict.fromkeys([1]).toJSON()]).toEqual(["{'a': 2, 'b': 1}", [[1, undefined]]]);
      expect(failure(() => Dict.fromkeys(1))).toBe("TypeError: expected an iterable, got 1");
    });

    test("copies a value whose class has __copyinit__, and shares any other (port)", () => {
      copiesValues((dict) => Dict.fromkeys([0], dict.get(0)));
    });
  });

  describe("__iter__", () => {
    test("goes over the keys (reference), oldest first (compiler)", () => {
      dictAgrees([], (dict) => [...dict.__iter__()], keysOf);
    });
  });

  describe("__reversed__", () => {
    test("goes over the keys, newest first (reference)", () => {
      dictAgrees(
        [],
        (dict) => [...dict.__reversed__()],
        (list) => keysOf(list).reverse(),
      );
    });
  });

  describe("__len__", () => {
    test("is the number of entries (reference)", () => {
      dictAgrees(
        [],
        (dict) => dict.__len__(),
        (list) => list.length,
      );
    });
  });

  describe("__str__", () => {
    test("shows keys and values by repr, also when it is called on the class (reference)", () => {
      const dict = new Dict([
        [1, 1.1],
        ["a", [null]],
      ]);
      expect([dict.__str__(), Dict.__str__(dict)]).toEqual(Array(2).fill("{1: 1.1, 'a': [None]}"));
      expect(outcome(() => Dict.__str__("a"))).toBe("!TypeError");
    });
  });

  describe("find", () => {
    test("gives the key's value, or undefined (reference)", () => {
      dictAgrees(
        [KEY],
        (dict, key) => dict.find(key),
        (list, key) => read(list, key, () => undefined),
      );
    });
  });

  describe("get", () => {
    test("gives the key's value, or else the default (reference)", () => {
      dictAgrees(
        [KEY, values],
        (dict, key, fallback) => dict.get(key, fallback),
        (list, key, fallback) => read(list, key, () => fallback),
      );
    });
  });

  describe("pop", () => {
    test("removes the key and gives its value; a missing key is a KeyError (reference)", () => {
      dictAgrees(
        [KEY],
        (dict, key) => dict.pop(key),
        (list, key) => remove(list, key, missing),
      );
    });

    test("gives the default for a missing key, if one is passed (reference), even undefined (port)", () => {
      dictAgrees(
        [KEY, values],
        (dict, key, fallback) => dict.pop(key, fallback),
        (list, key, fallback) => remove(list, key, () => fallback),
      );
    });
  });

  describe("popitem", () => {
    test("removes and gives the newest entry; with none it is a KeyError (reference)", () => {
      dictAgrees(
        [],
        (dict) => [...dict.popitem()],
        (list) => list.pop() ?? missing(),
      );
    });

    test("says why an empty dict has nothing to give (port)", () => {
      expect(failure(() => new Dict().popitem())).toMatch(/^KeyError: popitem\(\) needs at least one entry/);
    });
  });

  describe("keys", () => {
    test("goes over the keys (reference), oldest first (compiler)", () => {
      dictAgrees([], (dict) => [...dict.keys()], keysOf);
    });
  });

  describe("values", () => {
    test("goes over the values (reference), oldest first (compiler)", () => {
      dictAgrees([], (dict) => [...dict.values()], valuesOf);
    });
  });

  describe("items", () => {
    test("goes over the entries (reference), oldest first (compiler)", () => {
      dictAgrees(
        [],
        (dict) => [...dict.items()].map((entry) => [entry.key, entry.value]),
        (list) => [...list],
      );
    });
  });

  describe("update", () => {
    test("stores each of the other's entries in turn (reference)", () => {
      dictAgrees([pairsWith(values)], (dict, source) => dict.update(source), storeAll);
    });

    test("may be given the receiver (port)", () => {
      const dict = new Dict(AB);
      dict.update(dict);
      expect(dict.toJSON()).toEqual(AB);
    });
  });

  describe("clear", () => {
    test("removes every entry (reference)", () => {
      dictAgrees(
        [],
        (dict) => dict.clear(),
        (list) => void list.splice(0),
      );
    });
  });

  describe("setdefault", () => {
    test("gives the key's value, after storing the default if the key is missing (reference)", () => {
      dictAgrees(
        [KEY, values],
        (dict, key, value) => dict.setdefault(key, value),
        (list, key, value) => read(list, key, () => store(list, key, value)),
      );
    });
  });
});
