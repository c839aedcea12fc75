import fc from "fast-check";
import { Counter, CountTuple, Dict, Fnv1a, Int, U24 } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { hashers, keys, keyText } from "../support/keys.js";
import { failure, outcome, raise, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const SAFE = Number.MAX_SAFE_INTEGER;
const of = (counts) => new Counter(new Map(Object.entries(counts)));
const plain = (counter) => Object.fromEntries(counter.entries());

// The model is a Map from each key's text to its count.
const counts = fc.integer({ min: -3, max: 5 });
const bump = (model, key, count) => model.set(keyText(key), (model.get(keyText(key)) ?? 0) + count).get(keyText(key));
function take(model, text, fallback) {
  const count = model.get(text) ?? fallback ?? raise("KeyError");
  model.delete(text);
  return count;
}
const COMMANDS = [
  ["add", [keys, counts], bump],
  ["add", [keys], (model, key) => bump(model, key, 1)],
  ["__setitem__", [keys, counts], (model, key, count) => void model.set(keyText(key), count)],
  ["set", [keys, counts], (model, key, count) => (model.set(keyText(key), count), "itself")],
  ["update", [fc.array(keys)], (model, items) => items.forEach((key) => bump(model, key, 1))],
  ["subtract", [fc.array(keys)], (model, items) => items.forEach((key) => bump(model, key, -1))],
  ["__getitem__", [keys], (model, key) => model.get(keyText(key)) ?? 0],
  ["get", [keys], (model, key) => model.get(keyText(key))],
  ["has", [keys], (model, key) => model.has(keyText(key))],
  ["pop", [keys], (model, key) => take(model, keyText(key))],
  ["pop", [fc.nat(40), counts], (model, key, fallback) => take(model, keyText(key), fallback)],
  ["total", [], (model) => [...model.values()].reduce((a, b) => a + b, 0)],
];
const commands = fc.array(
  fc.oneof(...COMMANDS.map(([name, args, model]) => fc.tuple(...args).map((given) => [name, given, model]))),
  { maxLength: 40, size: "max" },
);
const texts = (entries) => [...entries].map(([key, count]) => [keyText(key), count]).join(";");

describe("Counter", () => {
  test("any sequence of `add` `__setitem__` `set` `update` `subtract` `__getitem__` get has pop `total` agrees with a model, and so do `elements` and `popitem`", () => {
    forAll(
      [hashers, commands],
      (hasher, steps) => {
        const counter = Counter.from([], { hasher });
        const model = new Map();
        for (const [name, args, onModel] of steps) {
          const result = outcome(() => counter[name](...args));
          same(
            result === counter ? "itself" : result,
            outcome(() => onModel(model, ...args)),
            name,
          );
          same(texts(counter.items()), [...model].join(";"), name);
          checkInvariants(counter);
        }
        expect(counter.elements().map(keyText)).toEqual(
          [...model].flatMap(([text, count]) => Array(Math.max(count, 0)).fill(text)),
        );
        same(
          outcome(() => texts([counter.popitem()])),
          [...model].at(-1)?.join() ?? "!KeyError",
        );
      },
      40,
    );
  });

  test("`most_common` is highest first with ties in insertion order, and all of them for no n or a large one", () => {
    forAll(
      [fc.array(counts, { maxLength: 60, size: "max" }), fc.oneof(fc.nat(8), fc.constantFrom(undefined, 2n ** 70n))],
      (values, n) => {
        const counter = new Counter(new Map(values.entries()));
        counter.delete(3);
        const sorted = [5, 4, 3, 2, 1, 0, -1, -2, -3].flatMap((count) =>
          [...values.entries()].filter(([key, each]) => each === count && key !== 3),
        );
        same(texts(counter.most_common(n)), texts(sorted.slice(0, Number(n ?? 99))));
      },
      200,
    );
    expect(failure(() => new Counter().most_common(-1))).toBe(
      "ValueError: expected a number of entries of 0 or more, got -1",
    );
  });

  test("the `constructor` reads one source, or counts its arguments; a lone string is one value", () => {
    const expected = { a: 2, b: 1 };
    for (const args of [
      ["a", "a", "b"],
      [["a", "a", "b"]],
      [["a", "b", "a"].values()],
      [of(expected)],
      [new Dict(Object.entries(expected))],
    ]) {
      expect(plain(new Counter(...args))).toEqual(expected);
    }
    expect(
      [new Counter("ab"), new Counter(5), new Counter({ x: 1 }), new Counter([1], [1]), new Counter()].map(String),
    ).toEqual(["{'ab': 1}", "{5: 1}", "{{'x': 1}: 1}", "{[1]: 2}", "{}"]);
  });

  test("`of` always counts its arguments, and `from` always reads a source", () => {
    expect([Counter.of([1, 2]), Counter.from("a😀a")].map(String)).toEqual(["{[1, 2]: 1}", "{'a': 2, '😀': 1}"]);
    expect(Counter.from("a", { hasher: Fnv1a }).copy()._table.hasher).toBe(Fnv1a);
    expect(failure(() => Counter.from(1))).toMatch(
      /^TypeError: expected a Counter, Dict, Map or plain object of counts, or an iterable/,
    );
  });

  test("`fromkeys` puts each key at the count, which must not be negative", () => {
    expect([plain(Counter.fromkeys("aba", 2)), plain(Counter.fromkeys("a", 0))]).toEqual([{ a: 2, b: 2 }, { a: 0 }]);
    expect(failure(() => Counter.fromkeys([], -1))).toBe("ValueError: expected a count of 0 or more, got -1");
    expect(failure(() => Counter.fromkeys(1, 1))).toBe("TypeError: expected an iterable, got 1");
  });

  test("`copy` and `__copyinit__` are independent, and keep zero and negative counts", () => {
    const original = of({ a: 0, b: -1 });
    const copies = [original.copy(), Counter.__copyinit__(original)];
    original.clear();
    expect(copies.map(plain)).toEqual(Array(2).fill({ a: 0, b: -1 }));
  });

  test("a count is any integer operand, and is stored as a number", () => {
    const counter = of({ a: 1n, b: new Int(2), c: new U24(3), d: -0 });
    counter.subtract(of({ e: 0 }));
    expect(plain(counter)).toStrictEqual({ a: 1, b: 2, c: 3, d: 0, e: 0 });
    expect([1.5, "1", null].map((count) => outcome(() => counter.add("a", count)))).toEqual([
      "!ValueError",
      "!TypeError",
      "!TypeError",
    ]);
  });

  test("a count or total beyond 2^53 - 1 in size is an OverflowError, and nothing changes", () => {
    const before = { first: 1, high: SAFE, low: -SAFE };
    const counter = of(before);
    const calls = [
      () => counter.add("high"),
      () => counter.add("low", -1),
      () => counter.set("new", 2n ** 53n),
      () => counter.update(["new", "first", "high"]),
      () => counter.subtract(["first", "low"]),
      () => counter.__iadd__(counter),
      () => counter.__isub__(of({ high: -1 })),
      () => of({ a: SAFE, b: 1 }).total(),
    ];
    for (const call of calls)
      expect(failure(call)).toMatch(/^OverflowError: a count or total of -?\d+ is beyond 2\^53 - 1/);
    expect([plain(counter), of({ a: SAFE, b: SAFE - 1, c: -SAFE }).total(), of({ a: SAFE - 1 }).add("a")]).toEqual([
      before,
      SAFE - 1,
      SAFE,
    ]);
  });

  test("the source of update and subtract may be the receiver", () => {
    const counter = of({ a: 2, b: -1 });
    counter.update(counter);
    expect(plain(counter)).toEqual({ a: 4, b: -2 });
    counter.subtract(counter);
    expect(plain(counter)).toEqual({ a: 0, b: 0 });
  });

  test("elements past 2^26 items is an OverflowError", () => {
    expect(failure(() => of({ a: 2 ** 26, b: 1, c: -5 }).elements())).toBe(
      "OverflowError: elements() would make 67108865 items; the limit is 67108864",
    );
  });

  test("`__str__` lists the most common first, `__repr__` wraps that, and `fromJSON` reads the JSON form back", () => {
    const counter = of({ b: 1, a: 2 });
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
    const [tuple] = of({ a: -2 }).most_common();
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
