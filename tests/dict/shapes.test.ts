import { runInNewContext } from "node:vm";
import { Counter, Dict, HashSet, I64, Int, U24, UInt } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { exactText, nest, Point } from "../support/keys.js";
import { failure, outcome } from "../support/outcome.js";

const upTo = (count, keyOf) => Array.from({ length: count }, (_, i) => keyOf(i));
const objectsIn = (set) => set._table.cells.filter((cell) => typeof cell === "object" && cell !== null);

/** A record whose fields each give their values in turn, and then the last for ever. */
function fickle(fields) {
  const record = {};
  for (const [name, values] of Object.entries(fields))
    Object.defineProperty(record, name, {
      enumerable: true,
      get: () => (values.length > 1 ? values.shift() : values[0]),
    });
  return record;
}

describe("Keys of every shape", () => {
  test.each([
    ["a nested tuple", (i) => [[i, 1], "n"], 0],
    ["a nested record", (i) => ({ pos: { x: i, y: 1 }, facing: "n" }), 0],
    ["an integer and a string", (i) => [new Int(i), "buy"], 0],
    ["a name and a day", (i) => ({ user: "ann", day: new Date(i) }), 0],
    ["tuples of several lengths", (i) => upTo(1 + (i % 6), () => i), 0],
    ["parts that may each be missing", (i) => [i, ...upTo(4, (bit) => ((i >> bit) & 1 ? [bit, bit] : null))], 0],
    ["a record in either order", (i) => (i % 2 ? { x: i, y: 0 } : { y: 0, x: i }), 0],
    ["a user's object beside a pair", (i) => [new Point(i), [1, 2]], 1],
    ["a long list beside a pair", (i) => ({ pos: [i, 1], board: upTo(64, () => 0) }), 1],
    ["a list of very many lengths beside a pair", (i) => ({ pos: [i, 1], path: upTo(i, () => 0) }), 1],
  ])("%s: keys come back as they went in, and the table keeps no more objects than it must", (_, keyOf, objects) => {
    const set = new HashSet(upTo(40, keyOf));
    expect(exactText([...set])).toBe(exactText(upTo(40, keyOf)));
    expect(upTo(41, keyOf).map((key) => set.has(key))).toEqual(upTo(41, (i) => i < 40));
    expect(objectsIn(set).map(Object.getPrototypeOf)).not.toContain(Object.prototype);
    expect(objectsIn(set)).toHaveLength(40 * objects);
    checkInvariants(set);
  });

  test("parts that would fill the same cells are different keys", () => {
    const parts = [
      ...[0, [], {}, [[]], [{}], [0], [[0]], { a: 0 }, { b: 0 }, { a: [] }, [0, 0], new Date(0), undefined],
      ...[new Int(-1), UInt.MAX, [-1, -1], { a: 0, b: 0 }, { a: 0, c: new Point(0) }, new Point(0)],
    ];
    for (const a of parts) {
      for (const b of parts) {
        const dict = new Dict([[[a, 1], "a"]]);
        expect(dict.has([b, 1])).toBe(a === b);
        expect(exactText([...dict.set([b, 1], "b")])).toBe(exactText([...new Set([a, b])].map((part) => [part, 1])));
        expect([dict.get([a, 1]), dict.get([b, 1])]).toEqual([a === b ? "b" : "a", "b"]);
      }
    }
  });

  test("an equal key of another shape finds the entry, which keeps its own kinds and order", () => {
    const stored = [1, { a: 1, b: new U24(2) }, new Date(3)];
    const dict = new Dict([[stored, "old"]]);
    dict.set([1n, { b: 2, a: new I64(1) }, runInNewContext("new Date(3)")], "new");
    expect(exactText(dict.toJSON())).toBe(exactText([[stored, "new"]]));
  });

  test("a part with a __hash__ of its own, or of another class, is not taken for the record or date it resembles", () => {
    const methods = { __hash__: { value: () => 0 }, __eq__: { value: () => true } };
    for (const make of [() => ({ x: 1 }), () => new Date(1), () => [1]]) {
      const set = HashSet.of([make()]).add([Object.defineProperties(make(), methods)]);
      expect(set.size).toBe(2);
    }
    class Instance {
      x = 1;
    }
    expect(failure(() => HashSet.of([{ x: 1 }]).has([new Instance()]))).toMatch(/^TypeError: .* at key\[0\]/);
    expect(HashSet.of({ 0: 1 }).has([1])).toBe(false);
  });

  test("a property that a record only inherits is no part of it", () => {
    const inheriting = runInNewContext("Object.prototype.y = 2; ({ x: 1 })");
    expect([HashSet.of({ x: 1, y: 2 }).has(inheriting), HashSet.of({ x: 1 }).has(inheriting)]).toEqual([false, true]);
    expect(exactText([...HashSet.of(inheriting)])).toBe(exactText([{ x: 1 }]));
  });

  test("a bad or too deep part is refused where the table expects a user's object, and later keys still work", () => {
    for (const wrap of [(part) => [[part]], (part) => ({ a: { b: part } })]) {
      const set = HashSet.of(wrap(new Point(0)));
      expect(failure(() => set.add(wrap([Symbol()])))).toMatch(/^TypeError: .* at key(\[0\]\[0\]|\.a\.b)\[0\]/);
      const depths = [63, 62, 62, 63].map((depth) => outcome(() => set.add(wrap(nest(depth))).size));
      expect(depths).toEqual(["!ValueError", 2, 2, "!ValueError"]);
    }
  });

  test("a getter or a __hash__ deep in a key may use this table or another of the same shape", () => {
    const keyOf = (x, tag = new Point(0)) => ({ pos: { x, y: 1 }, tag });
    const other = Counter.of(keyOf(7));
    for (const meddle of [(own) => own.get(keyOf(8)), (own) => own.add(keyOf(8)), (own) => own.add("seam")]) {
      const counter = Counter.of(keyOf(8));
      const pos = Object.defineProperty({ x: 5 }, "y", {
        enumerable: true,
        get: () => (meddle(counter), other.get(keyOf(7))),
      });
      const tag = Object.assign(new Point(0), {
        __hash__: (hasher) => (meddle(counter), hasher.update(other.get(keyOf(7)) - 1)),
      });
      counter.add({ pos, tag });
      expect([counter.get(keyOf(5)), other.size]).toEqual([1, 1]);
      checkInvariants(counter);
    }
  });

  test("a getter that gives something else each time leaves the table whole", () => {
    for (const first of [...[0, new Point(0), [0]].map((part) => ({ part, last: 0 })), "text"]) {
      for (const later of [2, [2], new Point(2), Symbol("no key")]) {
        for (let reads = 1; reads < 5; reads++) {
          const set = HashSet.of(first);
          const key = fickle({ part: [...upTo(reads, () => [1, 1]), later], last: [[1], 1] });
          const stored = outcome(() => set.add(key)) === set;
          expect([set.size, [...set].length, set.has(first)]).toEqual([1 + +stored, 1 + +stored, true]);
          for (const last of [1, [1]]) expect(typeof set.has({ part: [1, 1], last })).toBe("boolean");
        }
      }
    }
  });

  test("changing a later key, or one that was handed out, alters no entry, whatever shape the first key had", () => {
    const keyOf = (n) => [[n], new Point(n), Uint8Array.of(n)];
    for (const first of ["text", [0], keyOf(0)]) {
      const [key, set] = [keyOf(1), HashSet.of(first)];
      set.add(key);
      for (const each of [key, [...set][1]]) each[0][0] = each[1].x = each[2][0] = 9;
      expect(exactText([...set])).toBe(exactText([first, keyOf(1)]));
    }
  });

  test("small tables of one shape share it, and a table of other keys does not take it on", () => {
    const [a, b] = [Counter.of({ page: "a", at: [1, 2] }), Counter.of({ page: "b", at: [3, 4] })];
    expect(a._table.shape).toBe(b._table.shape);
    HashSet.of([new Point(1), "shared"]);
    expect(objectsIn(HashSet.of([[1], "shared"]))).toEqual([]);
  });
});
