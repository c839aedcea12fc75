// The collections beside other code: a second copy of the package, Vue and lodash.
import assert from "node:assert";
import { computed, effect, reactive, readonly, ref } from "@vue/reactivity";
import lodash from "lodash";
import * as ours from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { filled, Point, store } from "../support/keys.js";
import { membersOf } from "../support/members.js";
import { outcome } from "../support/outcome.js";

const { Dict, DType, Fnv1a, hash, HashSet, Int, repr, U24 } = ours;

let theirs;
jest.isolateModules(() => (theirs = jest.requireActual("mojo-std")));

const TYPES = ["Dict", "Counter", "HashSet"];
const KEY_LISTS = [
  ["a", 1],
  [
    [1, 2],
    [3, 4],
  ],
  ["a", [1, 2], { x: [1] }, new Int(5), new Point(1), new Date(0), DType.bool],
];

/** What each member of a collection gives for some plausible arguments, and what the collection holds afterwards. */
function behaviour(make, makeOther) {
  const show = (value) => (value?.next ? repr([...value]) : repr(value));
  const argumentLists = [
    () => [],
    () => ["a", 3],
    () => [[1, 2], () => 3],
    () => [1],
    () => [makeOther()],
    () => [() => {}],
  ];
  return membersOf(make())
    .filter((name) => name !== "constructor")
    .flatMap((name) =>
      argumentLists.map((args) => {
        const collection = make();
        const member = collection[name === "Symbol.iterator" ? Symbol.iterator : name];
        const result = outcome(() => show(typeof member === "function" ? member.apply(collection, args()) : member));
        return `${name}: ${result}, then ${collection}`;
      }),
    );
}

describe.each(TYPES)("%s", (name) => {
  const Base = ours[name];

  test("every member takes a collection from a second copy of the package as it takes one of its own", () => {
    const make = () => filled(Base, ["a", [1, 2], 5]);
    for (const other of TYPES) {
      for (const keysOf of [(copy) => [new copy.Int(5), [1, 2], "a"], (copy) => ["a", copy.DType.bool]]) {
        const from = (copy) => behaviour(make, () => filled(copy[other], keysOf(copy)));
        expect(from(theirs)).toEqual(from(ours));
      }
    }
    const foreign = filled(theirs[name], [[0, 4]]);
    for (const copy of [new Base(foreign), Base.__copyinit__(foreign)])
      expect(copy).toStrictEqual(filled(Base, [[0, 4]]));
  });

  test.each([
    ["Vue's ref", (value) => ref(value).value],
    ["Vue's reactive", (value) => reactive({ value }).value],
    ["a plain Proxy", (value) => new Proxy(value, {})],
    ["lodash's cloneDeep", lodash.cloneDeep],
    ["a cloneDeep of a reactive clone", (value) => lodash.cloneDeep(reactive(lodash.cloneDeep(value)))],
  ])("every member works the same through %s", (_, wrap) => {
    for (const keys of KEY_LISTS) {
      const make = () => filled(Base, keys);
      const wrapped = () => wrap(make());
      expect(behaviour(wrapped, wrapped)).toEqual(behaviour(make, make));
    }
  });

  test("a proxy that wraps every object read through it reaches the same entries", () => {
    const deep = (value) =>
      lodash.isObjectLike(value) && !ArrayBuffer.isView(value)
        ? new Proxy(value, { get: (...args) => deep(Reflect.get(...args)) })
        : value;
    const collection = filled(Base, ["a"]);
    expect([deep(collection).delete("a"), collection.size]).toEqual([true, 0]);
  });

  test("a structured clone that is given the prototype is refused, since its keys have lost their classes", () => {
    const clone = Object.setPrototypeOf(structuredClone(filled(Base, [new Int(1)])), Base.prototype);
    expect(outcome(() => clone.size)).toBe("!TypeError");
  });

  test("Vue runs a reader again after each kind of change, and does not run a writer again", () => {
    const one = () => filled(Base, ["z"]);
    const changes = {
      set: ["z", 1],
      __setitem__: ["z", 1],
      setdefault: ["z", 1],
      getOrInsert: ["z", 1],
      getOrInsertComputed: ["z", String],
      add: ["z"],
      insert: ["z", 1],
      delete: ["a"],
      discard: ["a"],
      remove: ["a"],
      pop: ["a"],
      popitem: [],
      clear: [],
      clear_with: [String],
      update: [one()],
      subtract: [one()],
      __ior__: [one()],
      __iand__: [one()],
      __iadd__: [one()],
      __ixor__: [one()],
    };
    for (const [member, args] of Object.entries(changes).filter(([each]) => each in Base.prototype)) {
      const state = ref(filled(Base, ["a"]));
      const seen = [];
      const view = readonly(state.value);
      effect(() => seen.push(String(view)));
      state.value[member](...args);
      expect([member, seen.length, seen[1]]).toEqual([member, 2, String(state.value)]);
    }
    const shared = reactive(new Base());
    const [writer, hasIt] = [jest.fn(() => store(shared, "a")), computed(() => shared.has([1]))];
    effect(writer);
    expect([hasIt.value, store(shared, [1]) && hasIt.value, writer.mock.calls.length]).toEqual([false, true, 1]);
  });

  test("a deep clone is independent, and deep equality sees contents and not history", () => {
    const verdicts = (a, b) => [
      lodash.isEqual(a, b),
      !outcome(() => assert.deepStrictEqual(a, b)),
      !outcome(() => expect(a).toStrictEqual(b)),
    ];
    for (const keys of KEY_LISTS) {
      const used = filled(Base, [...Array(200).keys()].map(String).concat(keys));
      for (let i = 0; i < 200; i++) used.delete(String(i));
      for (const original of [filled(Base, keys), used]) {
        const clone = lodash.cloneDeep(original);
        expect(verdicts(clone, filled(Base, keys))).toEqual([true, true, true]);
        store(original, "mine");
        store(clone, "yours");
        expect([clone.has("mine"), original.has("yours"), ...verdicts(clone, original)]).not.toContain(true);
        [clone, original].forEach(checkInvariants);
      }
    }
  });
});

describe("Keys", () => {
  const samples = (copy) => [
    new copy.Int(5),
    new copy.Int(-(2n ** 62n)),
    new copy.U24(7),
    copy.DType.int8,
    copy.HashSet.of(new copy.Int(1)),
    copy.Counter.of(1),
    copy.Dict.fromkeys([1], [2]),
  ];

  test("integers, dtypes and collections from a second copy equal ours, as keys and as values", () => {
    samples(theirs).forEach((foreign, i) =>
      samples(ours).forEach((own, j) => {
        const asValues = new Dict([[0, own]]).__eq__(new Dict([[0, foreign]]));
        const verdicts = [
          HashSet.of(own).has(foreign),
          HashSet.of([foreign]).has([own]),
          asValues,
          hash(foreign, Fnv1a) === hash(own, Fnv1a),
        ];
        expect([i, j, ...verdicts]).toEqual([i, j, ...Array(4).fill(i === j)]);
      }),
    );
  });

  test("a hasher from a second copy works as ours does", () => {
    const key = {
      id: new theirs.Int(5),
      __hash__(hasher) {
        this.id.__hash__(hasher);
      },
      __eq__: () => true,
    };
    expect([hash(key, Fnv1a), hash(new U24(5), theirs.Fnv1a)]).toEqual(Array(2).fill(hash(5, Fnv1a)));
    expect(new HashSet([[1]], { hasher: theirs.Fnv1a }).has([1n])).toBe(true);
  });
});

describe("Dict", () => {
  test("__moveinit__ empties a dict from a second copy too", () => {
    const foreign = new theirs.Dict([[[0, 4], "king"]]);
    expect([Dict.__moveinit__(foreign).get([0, 4]), foreign.size]).toEqual(["king", 0]);
  });

  test("a deep clone has its own values, and finds keys that lead back to the dict", () => {
    const node = {
      edges: new Dict(),
      id: 7,
      __hash__() {
        return this.id;
      },
      __eq__(other) {
        return this.id === other.id;
      },
    };
    node.edges.set(node, [1]);
    const clone = lodash.cloneDeep(node);
    clone.edges.get(clone).push(2);
    expect([clone.edges.get(clone), node.edges.get(node)]).toEqual([[1, 2], [1]]);
  });
});
