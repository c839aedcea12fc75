// The oracle for Dict and Counter: a list of [key, value] pairs, searched from the start.
import fc from "fast-check";
import { Counter, Dict } from "mojo-std";
import { exactText, hashers, keyFamilies, keyText } from "./keys.js";
import { outcome, raise, same } from "./outcome.js";
import { forAll } from "./property.js";

function indexIn(list, key) {
  const text = keyText(key);
  return list.findIndex(([each]) => keyText(each) === text);
}

export const missing = () => raise("KeyError");
export const holds = (list, key) => indexIn(list, key) >= 0;
export const read = (list, key, orElse) => (holds(list, key) ? list[indexIn(list, key)][1] : orElse());
export const remove = (list, key, orElse) => (holds(list, key) ? list.splice(indexIn(list, key), 1)[0][1] : orElse());
export function store(list, key, value) {
  if (holds(list, key)) list[indexIn(list, key)][1] = value;
  else list.push([key, value]);
  return value;
}
export const storeAll = (list, pairs) => pairs.forEach(([key, value]) => store(list, key, value));
export const addTo = (list, key, count) => store(list, key, read(list, key, () => 0) + count);
export const keysOf = (list) => list.map(([key]) => key);
export const valuesOf = (list) => list.map(([, value]) => value);

// A sequence draws its keys from one family, so an argument that holds keys is a function of that family.
export const KEY = (keys) => keys;
export const KEYS = (keys) => fc.array(keys);
export const pairsWith = (values) => (keys) => fc.array(fc.tuple(keys, values), { maxLength: 30, size: "max" });

// Random keys mostly miss, so half of the calls that take one are given a key that is present.
const picks = fc.option(fc.nat(), { freq: 2, nil: undefined });

function stepsOver(keys, weight, args, call, model) {
  const given = fc.tuple(...args.map((arg) => (typeof arg === "function" ? arg(keys) : arg)));
  const pick = args[0] === KEY ? picks : fc.constant(undefined);
  return { weight, arbitrary: fc.record({ call: fc.constant(call), model: fc.constant(model), given, pick }) };
}

function run(collection, steps, check) {
  const list = [];
  for (const { call, model, given, pick } of steps) {
    const args = pick === undefined || list.length === 0 ? given : given.with(0, list[pick % list.length][0]);
    const [actual, expected] = [outcome(() => call(collection, ...args)), outcome(() => model(list, ...args))];
    same(
      actual === collection ? "itself" : exactText(actual),
      expected === list ? "itself" : exactText(expected),
      call,
    );
    same(exactText([...collection.entries()]), exactText(list), call);
    check(collection);
  }
}

/** `check` is given the collection after each call. `families` draws the source of a sequence's keys. */
export function modelOf(make, values, check = (_collection) => {}, families = fc.constantFrom(...keyFamilies)) {
  const fill = (collection, pairs) => pairs.forEach(([key, value]) => collection.__setitem__(key, value));
  const otherCalls = (keys) => [
    stepsOver(
      keys,
      6,
      [KEY, values],
      (c, key, value) => c.__setitem__(key, value),
      (list, key, value) => void store(list, key, value),
    ),
    stepsOver(keys, 3, [pairsWith(values)], fill, storeAll),
    stepsOver(
      keys,
      4,
      [KEY],
      (c, key) => c.pop(key),
      (list, key) => remove(list, key, missing),
    ),
    stepsOver(
      keys,
      2,
      [],
      (c) => [...c.popitem()],
      (list) => list.pop() ?? missing(),
    ),
    stepsOver(
      keys,
      1,
      [],
      (c) => c.clear(),
      (list) => void list.splice(0),
    ),
  ];

  /**
   * Checks that `call` on the collection and `model` on the list give the same result or error, and leave the same
   * entries. It is made again and again among calls that store and remove, with keys that change shape or all collide.
   * A model returns its list to say that the call returns its receiver.
   */
  return (args, call, model, runs = 15) => {
    const sequencesOver = (keys) =>
      fc.array(fc.oneof(stepsOver(keys, 16, args, call, model), ...otherCalls(keys)), { maxLength: 40, size: "max" });
    forAll([hashers, families.chain(sequencesOver)], (hasher, steps) => run(make(hasher), steps, check), runs);
  };
}

export const values = fc.option(fc.nat(9), { nil: undefined });
export const counts = fc.integer({ min: -3, max: 5 });

export const dictAgrees = modelOf((hasher) => new Dict({ hasher }), values);
export const counterAgrees = modelOf((hasher) => Counter.from([], { hasher }), counts);
