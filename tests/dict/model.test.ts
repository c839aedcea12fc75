import fc from "fast-check";
import { Dict } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { exactText, hashers, keyFamilies, keys, keyText } from "../support/keys.js";
import { outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

// The model is a list of [key, value]. Each command is what it does to that list, and returns.
const indexIn = (list, key) => list.findIndex(([each]) => keyText(each) === keyText(key));
const read = (list, key, orElse) => (indexIn(list, key) < 0 ? orElse() : list[indexIn(list, key)][1]);
const remove = (list, key, orElse) => (indexIn(list, key) < 0 ? orElse() : list.splice(indexIn(list, key), 1)[0][1]);
const missing = () => raise("KeyError");
function store(list, key, value) {
  if (indexIn(list, key) < 0) list.push([key, value]);
  else list[indexIn(list, key)][1] = value;
  return value;
}

const SHAPES = [(x) => x, (x) => [x, 1], (x) => ({ x })];
const values = fc.option(fc.nat(9), { nil: undefined });
const pairsOf = (keys) => fc.array(fc.tuple(keys, values), { maxLength: 30, size: "max" });
const pairs = fc.constantFrom(...keyFamilies).chain(pairsOf);
const storeAll = (list, source) => source.forEach(([key, value]) => store(list, key, value));
const commandsOver = (keys) => [
  ["__setitem__", [keys, values], (list, key, value) => void store(list, key, value)],
  ["set", [keys, values], (list, key, value) => (store(list, key, value), "itself")],
  ["setdefault", [keys, values], (list, key, value) => read(list, key, () => store(list, key, value))],
  ["getOrInsert", [keys, values], (list, key, value) => read(list, key, () => store(list, key, value))],
  [
    "getOrInsertComputed",
    [keys, fc.constant(keyText)],
    (list, key) => read(list, key, () => store(list, key, keyText(key))),
  ],
  ["update", [pairsOf(keys)], storeAll],
  ["__ior__", [pairsOf(keys)], (list, source) => (storeAll(list, source), "itself")],
  ["__getitem__", [keys], (list, key) => read(list, key, missing)],
  ["find", [keys], (list, key) => read(list, key, () => undefined)],
  ["get", [keys, values], (list, key, fallback) => read(list, key, () => fallback)],
  ["__contains__", [keys], (list, key) => indexIn(list, key) >= 0],
  ["has", [keys], (list, key) => indexIn(list, key) >= 0],
  ["pop", [keys], (list, key) => remove(list, key, missing)],
  ["pop", [keys, values], (list, key, fallback) => remove(list, key, () => fallback)],
  ["delete", [keys], (list, key) => remove(list, key, () => "none") !== "none"],
  ["popitem", [], (list) => list.pop() ?? missing()],
];

// Random keys mostly miss, so half of the commands that take one are given a key that is present.
const picks = fc.option(fc.nat(), { freq: 2, nil: undefined });
const KEYED = commandsOver(keys).filter(([, [first]]) => first === keys);
const takesKey = (name) => KEYED.some(([each]) => each === name);
const aimed = (list, name, args, pick) =>
  pick !== undefined && list.length > 0 && takesKey(name) ? args.with(0, list[pick % list.length][0]) : args;

const sequencesOver = (keys) =>
  fc.array(
    fc.oneof(
      ...commandsOver(keys).map(([name, args, model]) => ({
        weight: 5,
        arbitrary: fc.tuple(fc.tuple(...args), picks).map(([given, pick]) => [name, given, model, pick]),
      })),
      fc.constant(["clear", [], (list) => void list.splice(0)]),
    ),
    { maxLength: 40, size: "max" },
  );

const commands = fc.oneof(...keyFamilies.map(sequencesOver));

describe("Dict", () => {
  test("any sequence of `__setitem__` `set` `setdefault` `getOrInsert` `getOrInsertComputed` `update` `__ior__` `__getitem__` `find` `get` `__contains__` `has` `pop` `delete` `popitem` `clear` agrees with a list of pairs, across seams and even when all keys collide", () => {
    forAll(
      [hashers, commands],
      (hasher, steps) => {
        const dict = new Dict({ hasher });
        const list = [];
        for (const [name, given, model, pick] of steps) {
          const args = aimed(list, name, given, pick);
          const result = outcome(() => dict[name](...args));
          same(keyText(result === dict ? "itself" : result), keyText(outcome(() => model(list, ...args))), name);
          same(exactText([...dict.entries()]), exactText(list), name);
          checkInvariants(dict);
        }
      },
      150,
    );
  });

  test("`keys` `__iter__` `Symbol.iterator` `values` `items` `entries` `forEach` `toJSON` go oldest first, `__reversed__` newest first; `size` `__len__` `__bool__` count", () => {
    forAll(
      [pairs, fc.array(keys)],
      (source, removed) => {
        const dict = new Dict(source);
        const list = [];
        storeAll(list, source);
        for (const key of removed)
          same(
            dict.pop(key, "none"),
            remove(list, key, () => "none"),
          );
        const visited = [];
        dict.forEach(function (value, key, owner) {
          if (owner === dict) this.push([key, value]);
        }, visited);
        const items = [...dict.items()].map((entry) => [entry.key, entry.value]);
        for (const entries of [visited, items, [...dict.entries()], dict.toJSON(), dict.copy().toJSON()])
          same(exactText(entries), exactText(list));
        for (const order of [dict, dict.keys(), dict.__iter__(), [...dict.__reversed__()].reverse()]) {
          same(keyText([...order]), keyText(list.map(([key]) => key)));
        }
        expect([[...dict.values()], dict.size, dict.__len__(), dict.__bool__()]).toEqual([
          list.map(([, value]) => value),
          list.length,
          list.length,
          list.length > 0,
        ]);
      },
      50,
    );
  });

  test("an iterator sees overwritten values and skips removed keys, even as the table shrinks", () => {
    const steps = fc.array(fc.array(fc.nat(), { maxLength: 40, size: "max" }), { minLength: 10 });
    forAll(
      [hashers, fc.nat(70), fc.boolean(), steps, fc.constantFrom(...SHAPES), fc.nat(150)],
      (hasher, size, isReversed, removals, shape, seam) => {
        const live = Array.from({ length: size }, (_, i) =>
          i === seam ? "seam" : shape(i === 9 ? NaN : i === 8 ? undefined : i),
        );
        const dict = new Dict(
          live.map((key) => [key, 0]),
          { hasher },
        );
        let ahead = isReversed ? live.toReversed() : [...live];
        const iterator = isReversed ? dict.__reversed__() : dict.entries();
        removals.forEach((picks, step) => {
          for (const pick of picks.slice(0, live.length >> 1)) dict.pop(live.splice(pick % live.length, 1)[0]);
          for (const key of live) dict.set(key, step);
          ahead = ahead.filter((key) => live.includes(key));
          const expected = ahead.length
            ? { done: false, value: isReversed ? ahead.shift() : [ahead.shift(), step] }
            : { done: true };
          expect(iterator.next()).toEqual(expected);
          checkInvariants(dict);
        });
      },
      120,
    );
  });

  test("while flat keys are walked, a key of another shape may be sought or overwritten, but not inserted", () => {
    const dict = Dict.fromkeys(
      Array.from({ length: 40 }, (_, x) => ({ x, y: 0 })),
      "old",
    );
    const seen = [];
    for (const [{ x }, value] of dict.entries()) {
      seen.push(value);
      if (x < 39) dict.set({ y: 0n, x: x + 1 }, "new");
      expect([dict.has([x, 0]), dict.has({ x }), dict.delete("x")]).toEqual([false, false, false]);
    }
    expect(seen).toEqual(["old", ...Array(39).fill("new")]);
    const iterator = dict.keys();
    dict.set("seam", 0);
    expect(() => iterator.next()).toThrow("the dict changed during iteration");
  });
});
