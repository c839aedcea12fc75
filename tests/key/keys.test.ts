import { runInNewContext } from "node:vm";
import { Counter, DefaultHasher, Dict, Fnv1a, hash, HashSet, Int, U24 } from "mojo-std";
import { Colliding, hashers, keys, keyText, nest, Point } from "../support/keys.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const areOneKey = (a, b, hasher = Colliding) => new Dict([[a, 0]], { hasher }).has(b);

describe("Keys", () => {
  test("two keys are the same exactly when they are equal by value, whatever their kinds", () => {
    forAll([keys, keys, hashers], (a, b, hasher) => same(areOneKey(a, b, hasher), keyText(a) === keyText(b)), 500);
  });

  test("integers that share a half are different keys", () => {
    expect([2, 2 ** 32 + 1].map((other) => areOneKey(new Int(1), new Int(other)))).toEqual([false, false]);
  });

  test("keys of one group are equal, and of different groups are not", () => {
    class Other extends Point {}
    class Listed extends Array {
      __hash__ = () => 1;
      __eq__ = () => true;
    }
    const groups = [
      [0, -0, 0n, new Int(), new U24(0)],
      [2 ** 64, 2n ** 64n],
      [NaN, -NaN],
      ...[
        2n ** 64n + 1n,
        "0",
        false,
        null,
        undefined,
        "",
        [],
        {},
        [0, 1],
        [1, 0],
        { a: undefined },
        { b: undefined },
      ].map((key) => [key]),
      [[0], [0n], runInNewContext("[0]")],
      [{ 0: 0 }, runInNewContext("({ 0: 0 })"), Object.assign(Object.create(null), [0])],
      [
        { a: 1, b: [2] },
        { b: [2n], a: 1, [Symbol()]: 3 },
      ],
      [{ a: 1, b: [3] }],
      [JSON.parse('{"__proto__": 1}')],
      [Uint8Array.of(0), Buffer.from([0]), runInNewContext("Uint8Array.of(0)")],
      [Uint8Array.of(1)],
      [Uint8Array.of(0, 0)],
      [Uint8Array.of(0, 1)],
      [new Date(0), runInNewContext("new Date(0)")],
      [new Date(NaN), new Date("never")],
      [Float32Array.of(0, NaN), Float32Array.of(-0, -NaN)],
      ...[Float64Array.of(0, NaN), Int8Array.of(0), Uint8ClampedArray.of(0), BigInt64Array.of(0n)].map((key) => [key]),
      [HashSet.of(0, [1]), HashSet.of([1n], 0)],
      [HashSet.of(HashSet.of(0), [1])],
      [Counter.of(0, 1), Counter.of(1, 0).set("none", 0)],
      [Dict.fromkeys([0, 1], 1), Dict.fromkeys([1, 0], new Int(1))],
      [Dict.fromkeys([0, 1], [1])],
      ...[new HashSet(), new Counter(), new Dict()].map((key) => [key]),
      [new Point(0), new Point(0)],
      [Listed.of(1), Listed.of(2)],
    ];
    const members = groups.flatMap((group, index) => group.map((key) => [key, index]));
    for (const [a, i] of members)
      for (const [b, j] of members)
        for (const hasher of [Colliding, DefaultHasher, Fnv1a]) same(areOneKey(a, b, hasher), i === j, i, j);
    expect(areOneKey(new Point(0), new Other(0))).toBe(false);
  });

  test("an object literal with __hash__ and __eq__ is a KeyElement, whose hash may be any number or integer", () => {
    for (const code of [0.5, NaN, -(2n ** 99n), new Int(1), new U24(2)]) {
      const key = (id, note) => ({ id, note, __hash__: () => code, __eq__: (other) => other.id === id });
      const dict = new Dict([[key(1, "first"), 0]]);
      expect([dict.has(key(1, "second")), dict.has(key(2, "first")), dict.has({ id: 1 })]).toEqual([
        true,
        false,
        false,
      ]);
    }
    expect(failure(() => hash({ __hash__: () => "1", __eq__: () => true }))).toMatch(
      /^TypeError: .* from __hash__\(\), got '1'/,
    );
  });

  test("__eq__ is asked only about keys with the same hash", () => {
    const __eq__ = jest.fn();
    const dict = Dict.fromkeys(Array.from({ length: 20 }, (_, i) => ({ __hash__: () => i, __eq__ })));
    expect([dict.size, __eq__.mock.calls.length]).toEqual([20, 0]);
  });

  test("a dict hashes each key with the hasher that it was given", () => {
    const finish = jest.fn(() => 1n);
    class Counted extends Colliding {
      finish = finish;
    }
    new Dict({ hasher: Counted }).set(1, 0).set("a", 0).set([1], 0);
    expect(finish).toHaveBeenCalledTimes(3);
  });

  test("anything else is a TypeError that says what a key needs", () => {
    const bare = Object.create(Object.create(null));
    for (const bad of [
      Symbol(),
      () => 1,
      new Set(),
      new DataView(new ArrayBuffer(1)),
      new Map(),
      { __hash__: () => 1 },
      { __eq__: () => true },
      bare,
    ]) {
      for (const key of [bad, [1, { bad }]]) {
        expect(failure(() => new Dict().set(key, 0))).toMatch(/^TypeError: expected a key \(.*__hash__ and __eq__/);
        expect(outcome(() => new Dict().has(key))).toBe("!TypeError");
      }
    }
  });

  test("an error about a part of a key gives the path to it", () => {
    const bad = new Map();
    for (const [key, path] of [
      [bad, ""],
      [[0, { id: 1, when: bad }], " at key[1].when"],
      [{ "two words": [bad] }, " at key['two words'][0]"],
      [
        [
          new Dict([
            ["a", 1],
            [[2], bad],
          ]),
        ],
        " at key[0].get([2])",
      ],
    ]) {
      for (const use of [() => new Dict().get(key), () => HashSet.of([0, 0]).add(key), () => hash(key, Fnv1a)])
        expect(failure(use).split("no symbols)")[1]).toBe(`${path}, got an instance of Map`);
    }
  });

  test("a key whose __copyinit__ gives another class is a TypeError when it is stored", () => {
    class Custom extends Point {}
    for (const key of [new Custom(1), [new Custom(1)]]) {
      const [dict, counter, set] = [new Dict(), new Counter(), new HashSet()];
      const calls = [
        () => dict.set(key, 1),
        () => dict.update([[key, 1]]),
        () => dict.getOrInsertComputed(key, () => 1),
        () => counter.add(key),
        () => set.add(key),
      ];
      for (const call of calls)
        expect(failure(call)).toMatch(
          /^TypeError: expected an instance of Custom .* got an instance of Point.*new this/,
        );
      expect(dict.size + counter.size + set.size).toBe(0);
    }
  });

  test("a getter in a key may use the same flat table", () => {
    const dict = Dict.fromkeys(
      [
        { x: 1, y: 2 },
        { x: 3, y: 4 },
      ],
      2,
    );
    const key = (change) => ({
      x: 1,
      get y() {
        return change();
      },
    });
    expect(dict.has(key(() => dict.get({ x: 3, y: 4 })))).toBe(true);
    dict.set(
      key(() => dict.set("seam", 7).get("seam")),
      0,
    );
    expect([...dict]).toEqual([{ x: 1, y: 2 }, { x: 3, y: 4 }, "seam", { x: 1, y: 7 }]);
  });

  test("among pairs, small integers match their equals of any kind, and nothing else that resembles them", () => {
    const dict = new Dict([
      [[1n, 2], "a"],
      [[3, 4n], "b"],
      [[0, 5], "c"],
    ]);
    const equals = [
      [1, 2],
      [3, 4],
      [-0, 5],
      [0, 5n],
      [new Int(0), 5],
    ];
    expect(equals.map((key) => dict.get(key))).toEqual(["a", "b", "c", "c", "c"]);
    for (const key of equals) dict.set(key, "z");
    expect([...dict.values()]).toEqual(["z", "z", "z"]);
    const element = Object.assign([0, 5], { __hash__: () => 0, __eq__: (other) => other === element });
    const others = [[0.5, 5], [0, 5.5], [2 ** 32, 5], [0, "5"], [0, 5, 0], { 0: 0, 1: 5, length: 2 }, element, null];
    for (const key of others) {
      const copy = dict.copy();
      expect([copy.has(key), copy.set(key, "y").size, copy.get(key), copy.get([0, 5])]).toEqual([false, 4, "y", "z"]);
    }
  });

  test("a getter in a pair may change the table that the pair is sought in", () => {
    const pairs = () =>
      new Dict([
        [[1, 2], "a"],
        [[3, 4], "b"],
      ]);
    const seamed = (dict, x, y) => Object.defineProperty([x, 0], 1, { get: () => dict.set("seam", y).get("seam") });
    const [read, written] = [pairs(), pairs()];
    expect(read.get(seamed(read, 3, 4))).toBe("b");
    written.set(seamed(written, 5, 6), "c");
    expect([...written.entries()]).toEqual([...pairs().entries(), ["seam", 6], [[5, 6], "c"]]);
  });

  test("nesting deeper than 64, as in a cycle, is a ValueError", () => {
    for (const wrap of [(x) => [x], (x) => ({ x }), (x) => new Point(x), (x) => new Dict([[0, x]])]) {
      expect(failure(() => hash(nest(65, wrap)))).toBe("ValueError: a key must not be cyclic or nested deeper than 64");
      const inDict = (depth) => outcome(() => new Dict().has([nest(depth - 1, wrap)]));
      expect([inDict(64), inDict(65)]).toEqual([false, "!ValueError"]);
      expect(hash(nest(64, wrap, new Int(1)))).toBe(hash(nest(64, wrap, 1)));
    }
    const cycle = { __hash__: () => hash(cycle), __eq__: () => true };
    expect(outcome(() => new Dict().set(cycle, 0))).toBe("!ValueError");
  });

  test("a __hash__ may itself use a dict", () => {
    const other = new Dict([[[1, 2], 3]]);
    let isNested = true;
    const key = { __hash__: () => (isNested ? other.get([1, 2]) : 3), __eq__: () => true };
    const dict = new Dict([[["x", key], 0]]);
    isNested = false;
    expect([dict.has(["x", key]), other.has([1, 2])]).toEqual([true, true]);
  });

  test("changing a key after using it, or one that was handed out, never loses or alters an entry", () => {
    const make = () => [
      [1],
      { a: [1] },
      Buffer.from([1]),
      new Int(1),
      new Point(1),
      new Date(1),
      Int16Array.of(1),
      HashSet.of(1),
      Counter.of(1),
      Dict.fromkeys([1], [1]),
    ];
    function spoil([tuple, record, bytes, int, point, date, shorts, set, counter, dict]) {
      date.setTime(2);
      set.add(2);
      counter.add(1);
      dict.get(1)[0] = shorts[0] = 2;
      tuple[0] = record.a[0] = bytes[0] = point.x = 2;
      int.__iadd__(1);
    }
    const ways = [
      (key) => new Dict().set(key, 0),
      (key) => Dict.fromkeys([key]),
      (key) => new Dict().__ior__([[key, 0]]),
      (key) => Counter.of(key),
    ];
    for (const way of ways) {
      const key = make();
      const dict = way(key);
      spoil(key);
      const handedOut = [
        ...dict,
        ...dict.__reversed__(),
        [...dict.items()][0].key,
        dict.toJSON()[0][0],
        dict.copy().popitem()[0],
      ];
      handedOut.push(...(dict.elements?.() ?? []), ...(dict.most_common?.().map(([each]) => each) ?? []));
      handedOut.forEach(spoil);
      expect([...dict]).toStrictEqual([make()]);
      expect(dict.has(make())).toBe(true);
    }
    const dict = new Dict();
    dict.getOrInsertComputed(make(), spoil);
    expect(dict.has(make())).toBe(true);
  });

  test("overwriting keeps the first key and its place in the order", () => {
    expect(
      new Dict([
        [1n, "a"],
        [2, "b"],
        [new Int(1), "c"],
      ]).toJSON(),
    ).toStrictEqual([
      [1n, "c"],
      [2, "b"],
    ]);
  });
});
