// What Counter has beyond Mojo's reference.
import { Counter, CountTuple, Dict, Fnv1a, Int, U24 } from "mojo-std";
import { comparison, counterOf, plain, within } from "../support/counts.js";
import { failure, outcome, written } from "../support/outcome.js";
import { addTo, counterAgrees, counts, holds, KEY, store } from "../support/pairs.js";

const SAFE = Number.MAX_SAFE_INTEGER;

describe("Counter", () => {
  test("`add` adds a count, or 1, and gives the new count", () => {
    counterAgrees([KEY, counts], (counter, key, count) => counter.add(key, count), addTo);
    counterAgrees(
      [KEY],
      (counter, key) => counter.add(key),
      (list, key) => addTo(list, key, 1),
    );
  });

  test("`set` stores as __setitem__ does, and returns the counter", () => {
    counterAgrees(
      [KEY, counts],
      (counter, key, count) => counter.set(key, count),
      (list, key, count) => (store(list, key, count), list),
    );
  });

  test("has tells whether the key is stored, whatever its count", () => {
    counterAgrees([KEY], (counter, key) => counter.has(key), holds);
  });

  test("__ne__ `__le__` `__lt__` `__ge__` `__gt__` look at the keys of both sides, a missing key counting as zero", () => {
    const answers = (a, b) => [a.__ne__(b), a.__le__(b), a.__lt__(b), a.__ge__(b), a.__gt__(b)].join();
    comparison(answers, (a, b) => {
      const [below, above] = [within(a, b), within(b, a)];
      return [!(below && above), below, below && !above, above, above && !below].join();
    });
  });

  test("the other side of an operator or an ordering must be a Counter", () => {
    for (const name of ["__add__", "__ior__", "le", "ge", "gt", "__le__"]) {
      expect(failure(() => new Counter()[name](new Dict()))).toBe(
        "TypeError: expected a Counter, got an instance of Dict",
      );
    }
  });

  test("`of` always counts its arguments, and `from` always reads a source", () => {
    expect([Counter.of([1, 2]), Counter.from("a😀a")].map(String)).toEqual(["{[1, 2]: 1}", "{'a': 2, '😀': 1}"]);
    expect(Counter.from("a", { hasher: Fnv1a }).copy()._table.hasher).toBe(Fnv1a);
    expect(failure(() => Counter.from(1))).toMatch(
      /^TypeError: expected a Counter, Dict, Map or plain object of counts, or an iterable/,
    );
  });

  test("`copy` and `__copyinit__` are independent, and keep zero and negative counts", () => {
    const original = counterOf({ a: 0, b: -1 });
    const copies = [original.copy(), Counter.__copyinit__(original)];
    original.clear();
    expect(copies.map(plain)).toEqual(Array(2).fill({ a: 0, b: -1 }));
  });

  test("a count is any integer operand, and is stored as a number", () => {
    const counter = counterOf({ a: 1n, b: new Int(2), c: new U24(3), d: -0 });
    counter.subtract(counterOf({ e: 0 }));
    expect(plain(counter)).toStrictEqual({ a: 1, b: 2, c: 3, d: 0, e: 0 });
    expect([1.5, "1", null].map((count) => outcome(() => counter.add("a", count)))).toEqual([
      "!ValueError",
      "!TypeError",
      "!TypeError",
    ]);
  });

  test("a count or total beyond 2^53 - 1 in size is an OverflowError, and nothing changes", () => {
    const before = { first: 1, high: SAFE, low: -SAFE };
    const counter = counterOf(before);
    const calls = [
      () => counter.add("high"),
      () => counter.add("low", -1),
      () => counter.set("new", 2n ** 53n),
      () => counter.update(["new", "first", "high"]),
      () => counter.subtract(["first", "low"]),
      () => counter.__iadd__(counter),
      () => counter.__isub__(counterOf({ high: -1 })),
      () => counterOf({ a: SAFE, b: 1 }).total(),
    ];
    for (const call of calls)
      expect(failure(call)).toMatch(/^OverflowError: a count or total of -?\d+ is beyond 2\^53 - 1/);
    expect([
      plain(counter),
      counterOf({ a: SAFE, b: SAFE - 1, c: -SAFE }).total(),
      counterOf({ a: SAFE - 1 }).add("a"),
    ]).toEqual([before, SAFE - 1, SAFE]);
  });

  test("`__str__` lists the most common first, `__repr__` wraps that, and `fromJSON` reads the JSON form back", () => {
    const counter = counterOf({ b: 1, a: 2 });
    expect([counter.__str__(), written((w) => counter.write_to(w)), counter.__repr__()]).toEqual([
      "{'a': 2, 'b': 1}",
      "{'a': 2, 'b': 1}",
      "Counter({'a': 2, 'b': 1})",
    ]);
    expect(new Counter(new Dict(JSON.parse(JSON.stringify(counter))))).toStrictEqual(counter);
    expect(Counter.fromJSON(JSON.parse(JSON.stringify(counter.set("c", -1))))).toStrictEqual(counter);
    expect(outcome(() => Counter.fromJSON([["a", 0.5]]))).toBe("!ValueError");
  });

  test("from, update and subtract read a plain object as counts", () => {
    const counter = Counter.from({ a: 3, b: 1n });
    counter.update(JSON.parse('{"a": 1, "__proto__": 2}'));
    counter.subtract({ b: new Int(2) });
    expect(failure(() => counter.update({ a: 1, b: "2" }))).toMatch(/^TypeError: expected an integer/);
    expect(String(counter)).toBe("{'a': 4, '__proto__': 2, 'b': -1}");
  });

  test("a `CountTuple` has value and count, gives them for __getitem__ 0 and 1, and destructures", () => {
    const [tuple] = counterOf({ a: -2 }).most_common();
    expect([
      tuple instanceof CountTuple,
      tuple.value,
      tuple.count,
      tuple.__getitem__(0),
      tuple.__getitem__(1n),
      ...tuple,
    ]).toEqual([true, "a", -2, "a", -2, "a", -2]);
    expect(failure(() => tuple.__getitem__(2))).toBe("RangeError: expected the index 0 or 1, got 2");
  });
});
