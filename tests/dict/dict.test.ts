import fc from "fast-check";
import { Counter, Dict, DictEntry, Fnv1a, Int, PackedArray, U24 } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { hashers, keys, keyText, nest, Point } from "../support/keys.js";
import { failure, outcome, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const AB = [
  ["a", 1],
  ["b", 2],
];
const pairs = fc.array(fc.tuple(keys, keys));

describe("Dict", () => {
  test("the `constructor` reads a Dict, a Counter, a Map or any iterable of pairs", () => {
    const iterable = { [Symbol.iterator]: () => AB.values() };
    for (const source of [AB, new Map(AB), new Dict(AB), new Dict(AB).items(), new Counter("a", "b", "b"), iterable]) {
      expect(new Dict(source).toJSON()).toEqual(AB);
    }
    expect([new Dict().size, new Dict({}).size, new Dict(undefined, { hasher: Fnv1a }).size]).toEqual([0, 0, 0]);
  });

  test("a plain object is a TypeError that points to Object.entries, and so is any other bad source", () => {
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

  test("`copy`, `__copyinit__` and { other } give an independent copy with the same hasher", () => {
    for (const copyOf of [(d) => d.copy(), (d) => Dict.__copyinit__(d), (other) => new Dict({ other })]) {
      const original = new Dict(AB, { hasher: Fnv1a });
      const copy = copyOf(original).set("c", 3);
      original.pop("a");
      expect([[...copy], [...original], copy._table.hasher]).toEqual([["a", "b", "c"], ["b"], Fnv1a]);
      checkInvariants(copy);
    }
    expect(failure(() => Dict.__copyinit__(new Map()))).toBe("TypeError: expected a Dict, got an instance of Map");
  });

  test("`__moveinit__` takes the storage, and leaves the other empty and usable", () => {
    const source = new Dict(AB, { hasher: Fnv1a });
    const storage = source._table.cells;
    const moved = Dict.__moveinit__(source);
    source.set("z", 0);
    expect([moved.toJSON(), [...source], moved._table.cells === storage]).toEqual([AB, ["z"], true]);
    [moved, source].forEach(checkInvariants);
  });

  test("`fromkeys` gives each key its own copy of the value, or undefined", () => {
    const dict = Dict.fromkeys("aba", new Int(1));
    dict.get("a").__iadd__(1);
    expect([String(dict), Dict.fromkeys([1]).toJSON()]).toEqual(["{'a': 2, 'b': 1}", [[1, undefined]]]);
  });

  test("values are stored and returned as given", () => {
    const value = new Int(1);
    const dict = new Dict([[0, value]]).set(1, value);
    dict.setdefault(2, value).__iadd__(1);
    expect([...dict.values()].map((each) => each === value)).toEqual([true, true, true]);
  });

  test("bulk calls copy a value whose class has __copyinit__, share any other, and never call copy()", () => {
    const copied = [new Int(1), new Dict(AB), new Counter("a"), PackedArray.from(U24, [1]), new Point(1)];
    const shared = [[1], Buffer.from([1]), { copy: () => 1 }, { constructor: Point }, Object.create(null), null];
    const ways = [
      (d) => d.copy(),
      (d) => new Dict(d),
      (d) => new Dict().__or__(d),
      (d) => d.__or__([]),
      (d) => new Dict().__ior__(d),
      (d) => Dict.fromkeys([0], d.get(0)),
    ];
    for (const way of ways) {
      for (const value of [...copied, ...shared]) {
        const result = way(new Dict([[0, value]])).get(0);
        expect(result).toEqual(value);
        expect(result === value).toBe(shared.includes(value));
      }
    }
  });

  test("`__or__` has the receiver's keys first and its hasher, and the other's values win", () => {
    forAll(
      [pairs, pairs, hashers, hashers],
      (a, b, hasher, otherHasher) => {
        const left = new Dict(a, { hasher });
        const merged = left.__or__(new Dict(b, { hasher: otherHasher }));
        same(keyText(merged.toJSON()), keyText(new Dict([...a, ...b]).toJSON()));
        same(keyText(left.toJSON()), keyText(new Dict(a).toJSON()));
        same(merged._table.hasher, hasher);
      },
      30,
    );
  });

  test("removed entries play no part in copying, merging or comparing", () => {
    const dict = new Dict([AB[0], ["gone", 0], AB[1]]);
    dict.pop("gone");
    expect([dict.copy().toJSON(), new Dict().__or__(dict).toJSON(), dict.__eq__(new Dict(AB))]).toEqual([AB, AB, true]);
  });

  test("the source of update may be the receiver", () => {
    const dict = new Dict(AB);
    dict.update(dict);
    expect(dict.__ior__(dict.items()).toJSON()).toEqual(AB);
  });

  test("`__eq__` and `__ne__` ask for the same keys with equal values, in any order and under any hasher", () => {
    forAll(
      [pairs, hashers, fc.tuple(keys, keys)],
      (source, hasher, [key, value]) => {
        const dict = new Dict(source);
        const other = new Dict(dict.toJSON().reverse(), { hasher });
        same(dict.__eq__(other), true);
        const isSame = dict.has(key) && keyText(dict.get(key)) === keyText(value);
        other.set(key, value);
        expect([dict.__eq__(other), other.__eq__(dict), dict.__ne__(other)]).toEqual([isSame, isSame, !isSame]);
      },
      50,
    );
    expect([new Map(), new Counter(), null].map((other) => new Dict().__eq__(other))).toEqual([false, false, false]);
    expect(Dict.fromkeys("ab").__eq__(Dict.fromkeys("cb"))).toBe(false);
  });

  test("values compare as keys where they can be keys, else by their __eq__, else by identity", () => {
    const equal = (a, b) => new Dict([[0, a]]).__eq__(new Dict([[0, b]]));
    const [map, symbol] = [new Map(), Symbol()];
    expect([
      equal([1], [1n]),
      equal({ a: NaN }, { a: NaN }),
      equal(new Dict(AB), new Dict(AB)),
      equal(map, map),
      equal([new Date(0)], [new Date(0)]),
      equal(nest(64), nest(64)),
    ]).not.toContain(false);
    const unequal = [
      [map, new Map()],
      [
        [1, symbol],
        [1, symbol],
      ],
      [[equal], [equal]],
      [[map], [map]],
      [{ map }, { map }],
      [new Dict(AB), new Dict()],
      [new Dict(), 1],
      [1, new Dict()],
      [nest(257), nest(257)],
    ];
    expect(unequal.map(([a, b]) => equal(a, b))).not.toContain(true);
  });

  test("copying or comparing a dict that holds itself is a ValueError, though it equals itself", () => {
    const [a, b] = [new Dict(), new Dict()].map((dict) => dict.set(0, dict));
    expect(failure(() => a.copy())).toMatch(/^ValueError: cannot copy data that is cyclic/);
    expect(failure(() => a.__eq__(b))).toMatch(/^ValueError: cannot compare/);
    expect(a.__eq__(a)).toBe(true);
  });

  test("`__str__` `__repr__` `toString` `write_to` show keys and values by repr", () => {
    const dict = new Dict([
      [1, 1.1],
      ["a", [null]],
    ]);
    expect([dict.__str__(), Dict.__str__(dict), dict.__repr__(), `${dict}`, written((w) => dict.write_to(w))]).toEqual(
      Array(5).fill("{1: 1.1, 'a': [None]}"),
    );
    expect([outcome(() => Dict.__str__("a")), outcome(() => Dict.__moveinit__(new Counter()))]).toEqual([
      "!TypeError",
      "!TypeError",
    ]);
  });

  test("`groupBy` lists the items under keys by value, and passes each one's index", () => {
    forAll([fc.array(keys)], (labels) => {
      const groups = Dict.groupBy(labels.keys(), (item, index) => labels[(item + index) / 2]);
      const texts = labels.map(keyText);
      const expected = [...new Set(texts)].map((text) => [text, [...texts.keys()].filter((i) => texts[i] === text)]);
      expect(groups.toJSON().map(([key, items]) => [keyText(key), items])).toEqual(expected);
    });
    expect([outcome(() => Dict.groupBy([], 1)), outcome(() => Dict.groupBy(1, String))]).toEqual([
      "!TypeError",
      "!TypeError",
    ]);
  });

  test("`fromJSON` refuses two pairs with one key, and what toJSON does not write", () => {
    const text = JSON.stringify(Dict.fromkeys([Infinity, null], 1));
    for (const type of [Dict, Counter]) {
      expect(failure(() => type.fromJSON(JSON.parse(text)))).toMatch(
        /^ValueError: expected each key once, got null twice.*serialize/,
      );
      expect([text, {}, [1], [[1]]].map((bad) => outcome(() => type.fromJSON(bad)))).toEqual([
        "!TypeError",
        "!TypeError",
        "!TypeError",
        "!ValueError",
      ]);
    }
  });

  test("the JSON form reads back", () => {
    forAll(
      [fc.array(fc.tuple(fc.jsonValue({ maxDepth: 2 }), fc.jsonValue({ maxDepth: 2 })))],
      (source) => {
        const dict = new Dict(source);
        const json = JSON.parse(JSON.stringify(dict));
        same(new Dict(json).__eq__(dict) && Dict.fromJSON(json).__eq__(dict), true);
      },
      30,
    );
  });

  test("popitem on an empty dict is a KeyError, and a callback must be a function even if it is not needed", () => {
    expect(failure(() => new Dict().popitem())).toMatch(/^KeyError: popitem\(\) needs at least one entry/);
    expect(failure(() => new Dict().forEach())).toBe("TypeError: expected a function, got undefined");
    expect(outcome(() => new Dict(AB).getOrInsertComputed("a", 1))).toBe("!TypeError");
    expect(failure(() => Dict.fromkeys(1))).toBe("TypeError: expected an iterable, got 1");
  });

  test("a `DictEntry` has key and value, and is the array of the two", () => {
    const entry = new Dict(AB).popitem();
    expect([entry instanceof DictEntry, entry.key, entry.value, ...entry]).toStrictEqual([true, "b", 2, "b", 2]);
    expect(entry.map(String)).toStrictEqual(["b", "2"]);
    expect([new Map(new Dict(AB).items()).get("b"), new Dict() instanceof Map]).toEqual([2, false]);
  });
});
