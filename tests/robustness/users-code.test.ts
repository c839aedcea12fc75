import fc from "fast-check";
import { Counter, Dict, Fnv1a, HashSet } from "mojo-std";
import { checkInvariants } from "../support/invariants.js";
import { failure, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

/** Every piece of "user" code below calls this. A test arms it to strike on its nth call. */
let hook = () => {};

class Key {
  constructor(public id) {}
  __hash__() {
    hook();
    return this.id % 2;
  }
  __eq__(other) {
    hook();
    return this.id === other.id;
  }
  static __copyinit__(existing) {
    hook();
    return new Key(existing.id);
  }
}

class HookedHasher extends Fnv1a {
  finish() {
    hook();
    return super.finish();
  }
}

function* hooked(items) {
  for (const item of items) {
    hook();
    yield item;
  }
  hook();
}

const keysOf = (...ids) => ids.map((id) => new Key(id));
const pairsOf = (...ids) => keysOf(...ids).map((key) => [key, 7]);

const SHARED = [
  (c) => c.set(new Key(9), 1),
  (c) => c.set(new Key(3), 5),
  (c) => c.get(new Key(3)),
  (c) => c.pop(new Key(3)),
  (c) => c.popitem(),
  (c) => checkInvariants(disarmedAfter(c.copy())),
  (c, other) => c.__eq__(other),
  (c, other) => checkInvariants(disarmedAfter(c.__or__(other))),
  (c, other) => c.__ior__(other),
  (c) => c.forEach(() => hook()),
];
const SUBJECTS = [
  [
    (pairs, hasher) => new Dict(pairs, { hasher }),
    [
      ...SHARED,
      (d) => d.update(hooked(pairsOf(8, 1, 9, 2))),
      (d) => d.setdefault(new Key(9), 1),
      (d) => d.getOrInsertComputed(new Key(9), () => hook()),
    ],
  ],
  [
    (pairs, hasher) => Counter.from(new Map(pairs), { hasher }),
    [
      ...SHARED,
      (c) => c.add(new Key(9)),
      (c) => c.update(hooked(keysOf(8, 1, 9))),
      (c) => c.subtract(hooked(keysOf(1, 9))),
      (c) => c.most_common(),
      (c) => c.elements(),
      (c, other) => c.__iand__(other),
    ],
  ],
  [
    (pairs, hasher) =>
      new HashSet(
        pairs.map(([key]) => key),
        { hasher },
      ),
    [
      (s) => s.add(new Key(9)),
      (s) => s.remove(new Key(3)),
      (s) => s.pop(),
      (s, other) => s.__eq__(other),
      (s, other) => checkInvariants(disarmedAfter(s.intersection(other))),
      ...["__ior__", "__iand__", "__isub__", "__ixor__"].flatMap((name) => [
        (s, other) => s[name](other),
        (s) => s[name](hooked(keysOf(8, 1))),
      ]),
    ],
  ],
];

const store = (collection, key) => (collection instanceof HashSet ? collection.add(key) : collection.set(key, 2));

function disarmedAfter(result) {
  hook = () => {};
  return result;
}

/** Runs every call, striking at each point where it reaches users' code. */
function atEveryHook(strike, verify) {
  for (const [make, calls] of SUBJECTS) {
    for (const hasher of [undefined, HookedHasher]) {
      for (const call of calls) {
        for (let nth = 0, hasStruck = true; hasStruck; nth++) {
          const [collection, other] = [make(pairsOf(0, 1, 2, 3, 4), hasher), make(pairsOf(4, 3, 9, 1, 0))];
          let countdown = nth;
          hasStruck = false;
          hook = () => {
            if (countdown-- !== 0) return;
            hasStruck = true;
            strike(collection);
          };
          const error = disarmedAfter(failure(() => call(collection, other)));
          checkInvariants(collection);
          if (hasStruck) verify(error, collection);
        }
      }
    }
  }
}

describe("Hard use", () => {
  test("a __hash__, __eq__, __copyinit__, hasher, iterable or callback that throws leaves the receiver as it was", () => {
    atEveryHook(
      () => {
        throw new SyntaxError("mine");
      },
      (error, collection) => {
        const before = (collection instanceof HashSet ? keysOf : pairsOf)(0, 1, 2, 3, 4);
        expect([error, collection.toJSON()]).toEqual(["SyntaxError: mine", before]);
      },
    );
  });

  test.each([
    ["clears it", (c) => c.clear()],
    ["removes a key", (c) => c.delete(new Key(1))],
    ["adds the same key", (c) => store(c, new Key(9))],
    ["makes it grow", (c) => [..."abcdefghijkl"].forEach((key) => store(c, key))],
  ])("users' code that %s midway leaves its invariants intact", (_, change) => {
    atEveryHook(change, (error) =>
      expect(error).toMatch(/^(no error|Error: the (dict|set) changed during \w|KeyError)/),
    );
  });

  test("a failing bulk call stores nothing, wherever the bad item is", () => {
    forAll([fc.array(fc.nat(9)), fc.array(fc.nat(9))], (present, good) => {
      const [dict, counter] = [Dict.fromkeys(present, 0), new Counter(present)];
      const before = `${dict} ${counter}`;
      const errors = [
        () => dict.update([...good.entries(), [Symbol(), 0]]),
        () => counter.update([...good, Symbol()]),
      ].map(failure);
      expect(errors).toEqual(Array(2).fill(expect.stringMatching(/^TypeError/)));
      same(`${dict} ${counter}`, before);
    });
  });
});
