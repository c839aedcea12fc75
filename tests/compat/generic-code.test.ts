// Cloners, deep merges and walkers, which know a collection only by its own properties.
import assert from "node:assert";
import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import lodash from "lodash";
import * as ours from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { filled, Point, store } from "../support/keys.js";
import { failure, outcome } from "../support/outcome.js";

const { Dict, Int, U24 } = ours;

const KEY_LISTS = [
  [],
  ["a", 1],
  [[1, 2]],
  [new U24(1)],
  ["a", [1, [2]], { x: 1 }, new Int(5), new U24(7), new Point(1)],
];

/** Calls a function for each own property of each object that can be reached, innermost first. */
function walk(node, visit) {
  for (const name of Reflect.ownKeys(node)) {
    const value = node[name];
    if (typeof value === "object" && value !== null) walk(value, visit);
    visit(node, name, value);
  }
}

const REWRITES = {
  "doubles numbers": (it) =>
    walk(it, (node, name, value) => typeof value === "number" && Reflect.set(node, name, 2 * value + 1)),
  "empties arrays": (it) => walk(it, (node, name, value) => Array.isArray(value) && (node[name] = value.splice(0, 0))),
  "deletes properties": (it) => walk(it, (node, name) => Reflect.deleteProperty(node, name)),
  "fills in defaults": (it, other) => lodash.defaultsDeep({ it }, { it: other }),
  merges: (it, other) => lodash.merge(it, other),
  assigns: (it, other) => Object.assign(it, other),
};

describe.each(["Dict", "Counter", "HashSet"])("%s", (name) => {
  const Base = ours[name];

  test.each(Object.keys(REWRITES))("generic code that %s does not damage it", (how) => {
    for (const keys of KEY_LISTS) {
      const [collection, other] = [filled(Base, keys), filled(Base, [..."bcdefghi"])];
      REWRITES[how](collection, other);
      store(collection, "z");
      expect(String(collection)).toBe(String(store(filled(Base, keys), "z")));
      assert.deepStrictEqual(collection, store(filled(Base, keys), "z"));
      expect([...other].join("")).toBe("bcdefghi");
      checkInvariants(collection);
    }
  });

  test("a deep clone cannot be damaged before its first use either", () => {
    const clone = lodash.cloneDeep(filled(Base, [[1]]));
    REWRITES["fills in defaults"](clone, filled(Base, [[2, 3], 4]));
    REWRITES["doubles numbers"](clone);
    expect([...clone]).toEqual([[1]]);
  });

  test("Jest overlooks an undefined property of a key, and other comparisons do not", () => {
    const [a, b] = [filled(Base, [{ x: 1 }]), filled(Base, [{ x: 1, z: undefined }])];
    expect(a).toEqual(b);
    expect(a).toStrictEqual(b);
    assert.notDeepStrictEqual(a, b);
    expect([lodash.isEqual(a, b), a.__eq__(b)]).toEqual([false, false]);
  });

  test("deep equality sees a write after a deep freeze, of a clone too", () => {
    for (const make of [() => filled(Base, "a"), () => lodash.cloneDeep(filled(Base, "a"))]) {
      const frozen = make();
      walk({ frozen }, (_, __, value) => Object.freeze(value));
      store(frozen, "b");
      assert.notDeepStrictEqual(frozen, filled(Base, "a"));
      assert.deepStrictEqual(frozen, store(filled(Base, "a"), "b"));
    }
  });

  test("klona gives an independent clone, as does a cloner that defines properties", () => {
    const byDefining = (value) => {
      if (typeof value !== "object") return value;
      if (Array.isArray(value)) return value.map(byDefining);
      const field = (each) => ({ value: byDefining(each), enumerable: true, writable: true, configurable: true });
      return Object.create(Object.getPrototypeOf(value), lodash.mapValues({ ...value }, field));
    };
    for (const cloner of [klona, byDefining]) {
      const original = filled(Base, ["a", [1, 2], { x: 1 }]);
      const { clone } = cloner({ clone: original });
      expect([clone.constructor, String(clone), clone.has([1, 2])]).toEqual([Base, String(original), true]);
      expect([store(clone, "mine").size, original.size]).toEqual([4, 3]);
      checkInvariants(clone);
    }
  });

  test("a clone by klona/full, which copies a getter and not its result, is a TypeError that names copy()", () => {
    expect(failure(() => klonaFull(filled(Base, "a")).size)).toMatch(/^TypeError: .*make copies with copy\(\)/);
  });

  test("structuredClone takes state that holds one, and an object may inherit from one", () => {
    expect(outcome(() => structuredClone({ n: 1, it: filled(Base, [[1]]) }).n)).toBe(1);
    expect(Object.create(filled(Base, "ab")).size).toBe(2);
  });
});

describe("Dict", () => {
  test("klona of a custom width, whose constructor needs a value, is a TypeError that names copy()", () => {
    expect(failure(() => klona(new Dict([[0, new U24(1)]])))).toMatch(/^TypeError: .*copy\(\)/);
  });

  test("a key of a custom width's subclass is the very object, private members and all", () => {
    class Port extends U24 {
      #name = "ssh";
      name() {
        return this.#name;
      }
    }
    expect([...new Dict([[new Port(22), 0]])][0].name()).toBe("ssh");
  });

  test("a key's getter may use the dict, and even change its layout", () => {
    for (const use of [(dict) => dict.has([3, 4]), (dict) => dict.set("odd", 0), (dict) => dict.set([5, 6], 0)]) {
      for (const second of [2, 9]) {
        const dict = new Dict([[[1, 2], "old"]]);
        let calls = 0;
        const key = Object.defineProperty([1], 1, { get: () => (calls++ === 0 && use(dict), second) });
        dict.set(key, "new");
        expect([dict.get([1, second]), dict.has([1, 2])]).toEqual(["new", true]);
        checkInvariants(dict);
      }
    }
  });
});
