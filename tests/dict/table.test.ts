import { DefaultHasher, Dict, HashSet, Int, U24, UInt } from "mojo-std";
import { findEqual } from "../../src/dict/access.js";
import { capacityFor, cellsFit, checkEntryCount, initialCells } from "../../src/dict/capacity.js";
import { append } from "../../src/dict/layouts.js";
import { Table } from "../../src/dict/table.js";
import { drawSeed } from "../../src/hash/seed.js";
import { tableHash } from "../../src/key/table-hash.js";
import { checkInvariants } from "../support/invariants.js";
import { failure, outcome } from "../support/outcome.js";

const upTo = (count) => new Dict(Array(count).entries());

/** Two keys whose hashes agree in the 31 bits that a slot and its tag hold. It takes about 80,000 tries. */
function twoThatCollide(keyOf) {
  drawSeed();
  const seen = new Map();
  for (let i = 0; ; i++) {
    const bits = tableHash(keyOf(i), DefaultHasher) & 0x7fffffff;
    if (seen.has(bits)) return [keyOf(seen.get(bits)), keyOf(i)];
    seen.set(bits, i);
  }
}

describe("Dict", () => {
  test("`capacity` starts at 8 slots", () => {
    expect(new Dict().capacity).toBe(8);
  });

  test("the option capacity makes room for any number of entries", () => {
    for (const count of [0, 5, 6, 9, 100, 682, 683]) {
      const dict = new Dict({ capacity: count });
      const slots = dict.capacity;
      for (let i = 0; i < count; i++) dict.set(i % 50 === 49 ? i : [i, i], 0);
      expect([count, dict.capacity, slots <= Math.max(8, 3 * count)]).toEqual([count, slots, true]);
      checkInvariants(dict);
    }
    expect(new HashSet({ capacity: 5n, power_of_two_initial_capacity: 64 })._table.capacity).toBe(64);
    const errors = [-1, 1.5, "1", 2 ** 25 + 1].map((capacity) => outcome(() => new Dict({ capacity })));
    expect(errors).toEqual(["!ValueError", "!ValueError", "!TypeError", "!OverflowError"]);
  });

  test("keys of one shape come back as they were, after one of another shape and after clear", () => {
    for (const keyOf of [(i) => [i, "a", null], (i) => ({ i, j: 0.5 }), (i) => new Int(-i), (i) => new U24(i)]) {
      const dict = Dict.fromkeys([0, 1, 2].map(keyOf));
      expect(dict.set("odd", 0).delete("odd")).toBe(true);
      expect([...dict]).toStrictEqual([0, 1, 2].map(keyOf));
      dict.clear();
      for (let i = 0; i < 200; i++) dict.set(keyOf(i), i);
      expect([...dict]).toStrictEqual(Array.from({ length: 200 }, (_, i) => keyOf(i)));
      checkInvariants(dict);
    }
  });

  test("an integer key keeps its own type, and a subclass its fields", () => {
    class Tagged extends Int {}
    const tagged = (value) => Object.assign(new Tagged(value), { tag: "mine" });
    for (const keys of [
      [new Int(-1), UInt.MAX],
      [new U24(1), U24.wrap(2), new Int(3)],
      [tagged(1), tagged(2)],
    ])
      expect([...new HashSet(keys)]).toStrictEqual(keys);
  });

  test("small tables that grow side by side keep to their own slots", () => {
    const dicts = Array.from({ length: 100 }, () => new Dict());
    for (let key = 0; key < 100; key++) for (const dict of dicts.slice(key)) dict.set(key, key);
    dicts.forEach(checkInvariants);
    expect(dicts.map((dict) => dict.size)).toEqual(dicts.map((_, i) => i + 1));
  });

  test.each([
    ["integers", (i) => i],
    ["fractions", (i) => i + 0.5],
    ["strings", (i) => `k${i}`],
    ["Ints with one high half", (i) => new Int(2 ** 40 + i)],
    ["Ints with one low half", (i) => new Int(i * 2 ** 32)],
    ["pairs in one row", (i) => [i, 7]],
    ["pairs in one column", (i) => [7, i]],
    ["triples", (i) => [7, 7, `k${i}`]],
    ["nested keys", (i) => [{ day: new Date(i) }, [7]]],
    ["records", (i) => ({ x: 7, y: `k${i}` })],
  ])("%s with the same default hash are still two keys", (_, keyOf) => {
    const [a, b] = twoThatCollide(keyOf);
    const dict = new Dict([[a, "a"]], { capacity: 100 });
    expect(dict.has(b)).toBe(false);
    dict.set(b, "b");
    expect([dict.size, dict.get(a), dict.get(b)]).toEqual([2, "a", "b"]);
    checkInvariants(dict);
  });

  test("the limit is 2^25 entries", () => {
    expect(failure(() => checkEntryCount(2 ** 25))).toBe("no error");
    expect(failure(() => checkEntryCount(2 ** 25 + 1))).toBe(
      "OverflowError: cannot hold 33554433 entries; the limit is 33554432",
    );
  });

  test("a key past the limit is an OverflowError, even where there are slots for it", () => {
    // Filling one takes gigabytes, so the table is told that it has room for one more.
    for (const keyOf of [(i) => i, (i) => [i]]) {
      const dict = new Dict([[keyOf(0), 0]]);
      dict._table.size = 2 ** 25 - 1;
      expect([1, 2].map((i) => outcome(() => dict.set(keyOf(i), 0).size))).toEqual([2 ** 25, "!OverflowError"]);
      expect([...dict]).toEqual([keyOf(0), keyOf(1)]);
    }
  });

  test("the largest table stays within the arrays that V8 allows, and holds the limit", () => {
    const capacity = capacityFor(2 ** 25 * 1.5);
    expect(capacity).toBe(2 ** 26);
    // An array grows by half at a time, and one that would pass 2^27 aborts the process.
    for (let stride = 1; stride < 34; stride++) {
      for (let slots = 8; slots <= capacity; slots *= 2) {
        const entries = Math.min((slots * 2) / 3, 2 ** 25);
        if (cellsFit(slots, stride)) expect(entries * stride * 1.5).toBeLessThan(2 ** 27);
        expect(initialCells(slots, stride)).toBeLessThan(2 ** 25);
      }
    }
    expect(cellsFit(capacity, 2)).toBe(true);
  });

  test("keys are found whatever their hashes, even if all the bits are alike", () => {
    for (const hash of [0, -1, -(2 ** 31), 2 ** 31 - 1]) {
      const table = new Table(DefaultHasher);
      for (let key = 0; key < 9; key++) append(table, key, hash, 0);
      for (let key = 0; key < 9; key++) expect(findEqual(table, key, hash)).toBe(key);
    }
  });

  test("an __eq__ is not asked about a key whose hash differs, even in the one bit that a slot leaves out", () => {
    const table = new Table(DefaultHasher);
    const agreeable = () => ({ __hash__: () => 0, __eq__: () => true });
    append(table, agreeable(), 5, 0);
    expect([5, 5 | (1 << 31)].map((hash) => findEqual(table, agreeable(), hash))).toEqual([0, -1]);
  });

  test("an iterator throws after clear, however many keys have come since", () => {
    for (let count = 0; count < 5; count++) {
      const dict = upTo(2);
      const iterator = dict.keys();
      dict.clear();
      for (let key = 0; key < count; key++) dict.set(key, 0);
      expect(outcome(() => iterator.next())).toBe("!Error");
    }
  });

  test("memory follows the live size as entries are removed", () => {
    const dict = upTo(3000);
    for (let key = 1; key < 2999; key++) dict.pop(key);
    checkInvariants(dict);
    expect(dict.capacity).toBeLessThanOrEqual(32);
  });

  test.each([
    ["a queue", (dict, key) => dict.set(key, 0).pop(dict.keys().next().value)],
    ["a stack", (dict, key) => dict.set(key, 0).popitem()],
    ["one key coming and going", (dict) => dict.set(-1, 0).pop(-1)],
  ])("%s stays small, and moves few entries for each step", (_, step) => {
    for (const size of [682, 1000]) {
      const dict = upTo(size);
      let moved = 0;
      for (let key = size; key < size + 10_000; key++) {
        const before = dict._table.index;
        step(dict, key);
        if (dict._table.index !== before) moved += size;
      }
      checkInvariants(dict);
      expect(dict.capacity).toBeLessThanOrEqual(4096);
      expect(moved).toBeLessThan(3 * 10_000);
    }
  });

  test("after an insertion or clear, an iterator's next step throws, unless it has ended", () => {
    for (const change of [
      (d) => d.set(9, 0),
      (d) => d.clear(),
      (d) => d.set(9, 0).pop(9),
      (d) => Dict.__moveinit__(d),
    ]) {
      const dict = upTo(2);
      const [unstarted, atLast, ...ended] = [dict.keys(), dict.items(), dict.values(), dict.__reversed__()];
      atLast.next();
      atLast.next();
      for (const iterator of ended) Array.from(iterator);
      change(dict);
      for (const iterator of [unstarted, atLast])
        expect(failure(() => iterator.next())).toMatch(/^Error: the dict changed during iteration/);
      expect(ended.map((iterator) => iterator.next().done)).toEqual([true, true]);
    }
  });
});
