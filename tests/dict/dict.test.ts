// What Dict has beyond Mojo's reference.
import fc from "fast-check";
import { Counter, Dict, DictEntry, HashSet, Int } from "mojo-std";
import { hashers, keys, keyText, nest } from "../support/keys.js";
import { failure, outcome, raise, same, written } from "../support/outcome.js";
import { dictAgrees, holds, KEY, store, values } from "../support/pairs.js";
import { forAll } from "../support/property.js";

const AB = [
  ["a", 1],
  ["b", 2],
];
const pairs = fc.array(fc.tuple(keys, keys));

describe("Dict", () => {
  test("values are stored and returned as given", () => {
    const value = new Int(1);
    const dict = new Dict([[0, value]]).set(1, value);
    dict.setdefault(2, value).__iadd__(1);
    expect([...dict.values()].map((each) => each === value)).toEqual([true, true, true]);
  });

  test("removed entries play no part in copying, merging or comparing", () => {
    const dict = new Dict([AB[0], ["gone", 0], AB[1]]);
    dict.pop("gone");
    expect([dict.copy().toJSON(), new Dict().__or__(dict).toJSON(), dict.__eq__(new Dict(AB))]).toEqual([AB, AB, true]);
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

  test("`__repr__` `toString` `write_to` show keys and values by repr", () => {
    const dict = new Dict([
      [1, 1.1],
      ["a", [null]],
    ]);
    expect([dict.__repr__(), `${dict}`, written((w) => dict.write_to(w))]).toEqual(
      Array(3).fill("{1: 1.1, 'a': [None]}"),
    );
  });

  test("`insert` stores as set does, and gives the entry that it replaced", () => {
    dictAgrees(
      [KEY, values],
      (dict, key, value) => dict.insert(key, value)?.slice(),
      (list, key, value) => {
        const replaced = list.find((entry) => holds([entry], key))?.slice();
        store(list, key, value);
        return replaced;
      },
    );
  });

  test("`take_items` removes only the entries that it has given, oldest first, and serves as a queue", () => {
    const take = (iterator, count) => Array.from({ length: count }, () => iterator.next().value?.slice());
    dictAgrees(
      [fc.nat(5)],
      (dict, count) => take(dict.take_items(), count),
      (list, count) => Array.from({ length: count }, () => list.shift()),
    );
    const [queue, taken] = [new Dict([[1, 0]]), []];
    for (const { key } of queue.take_items()) {
      taken.push(key);
      if (key < 50) queue.set(2 * key, 0).set(2 * key + 1, 0);
    }
    expect([taken, queue.size]).toEqual([Array.from({ length: 99 }, (_, i) => i + 1), 0]);
  });

  test("`clear_with` passes each key and value in order, and removes nothing if a call throws", () => {
    dictAgrees(
      [fc.nat(20)],
      (dict, limit) => {
        const released = [];
        dict.clear_with((...entry) => released.push(entry) > limit && raise("Busy"));
        return released;
      },
      (list, limit) => (list.length > limit ? raise("Busy") : list.splice(0)),
    );
    expect(outcome(() => new Dict().clear_with())).toBe("!TypeError");
  });

  test("a bulk call may reach the limit of 2^25 entries, and changes nothing if it would pass it", () => {
    // Filling one takes gigabytes, so the table is told that it has room for one more.
    const nearlyFull = (collection) => ((collection._table.size = 2 ** 25 - 1), collection);
    const calls = [
      [() => Dict.fromkeys("ab"), (dict, keys) => dict.update(Dict.fromkeys(keys)), "abc"],
      [() => HashSet.of("a", "b"), (set, keys) => set.symmetric_difference_update(keys), "acd"],
    ];
    for (const [make, call, keys] of calls) {
      const [fits, overflows] = [nearlyFull(make()), nearlyFull(make())];
      call(fits, keys);
      expect([fits.size, outcome(() => call(overflows, `${keys}z`)), [...overflows]]).toEqual([
        2 ** 25,
        "!OverflowError",
        ["a", "b"],
      ]);
    }
    expect(new Dict({ power_of_two_initial_capacity: 2 ** 26 }).capacity).toBe(2 ** 26);
  });

  test("`write_repr_to` writes what repr gives", () => {
    const collections = [new Dict(AB), Counter.of("a"), HashSet.of("a")];
    expect(collections.map((each) => written((w) => each.write_repr_to(w)))).toEqual([
      "{'a': 1, 'b': 2}",
      "Counter({'a': 1})",
      "HashSet({'a'})",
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

  test("a callback must be a function even if it is not needed", () => {
    expect(failure(() => new Dict().forEach())).toBe("TypeError: expected a function, got undefined");
    expect(outcome(() => new Dict(AB).getOrInsertComputed("a", 1))).toBe("!TypeError");
  });

  test("a `DictEntry` has key and value, and is the array of the two", () => {
    const entry = new Dict(AB).popitem();
    expect([entry instanceof DictEntry, entry.key, entry.value, ...entry]).toStrictEqual([true, "b", 2, "b", 2]);
    expect(entry.map(String)).toStrictEqual(["b", "2"]);
    expect([new Map(new Dict(AB).items()).get("b"), new Dict() instanceof Map]).toEqual([2, false]);
  });
});
