import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { Counter, DefaultHasher, Dict, DType, Fnv1a, hash, Hasher, HashSet, Int, U24, U128, UInt } from "mojo-std";
import { Colliding, nest } from "../support/keys.js";
import { outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

let theirs;
jest.isolateModules(() => (theirs = jest.requireActual("mojo-std")));

const areOneKey = (a, b, hasher = Colliding) => new Dict([[a, 0]], { hasher }).has(b);

describe("Keys", () => {
  test("a dtype equals only that dtype, from whichever copy of the package", () => {
    const others = [theirs.DType.int8, theirs.DType.uint8, DType.uint8, "int8"];
    expect(others.map((other) => areOneKey(DType.int8, other))).toEqual([true, false, false, false]);
  });

  test("integers with the same 64 bits and different signs are different keys", () => {
    expect([areOneKey(new Int(-1), UInt.MAX), areOneKey(Int.MIN, new UInt(2n ** 63n))]).toEqual([false, false]);
  });

  test("a collection from another copy of the package is the same key as ours, with the same stable hash", () => {
    const collections = (library) => [
      library.HashSet.of(1, [2]),
      library.Counter.of(1, 1, [2]),
      library.Dict.fromkeys([1, [2]], "a"),
    ];
    const [mine, others] = [collections({ HashSet, Counter, Dict }), collections(theirs)];
    expect(others.map((key) => hash(key, Fnv1a))).toEqual(mine.map((key) => hash(key, Fnv1a)));
    expect(others.map((key, i) => areOneKey(mine[i], key, DefaultHasher))).toEqual([true, true, true]);
  });

  test("a property that a record only inherits is no part of it, in whatever order its own come", () => {
    const inheriting = runInNewContext("Object.prototype.z = 3; ({ y: 2, x: 1 })");
    expect(areOneKey({ x: 1, y: 2 }, inheriting, DefaultHasher)).toBe(true);
  });

  test("a record comes back with ordinary properties, even those named as Object's members are", () => {
    const key = JSON.parse('{ "__proto__": 1, "toString": 2, "x": 3 }');
    for (const hasher of [DefaultHasher, Fnv1a]) {
      const [back] = new HashSet([key], { hasher });
      expect(Object.entries(Object.getOwnPropertyDescriptors(back))).toEqual(
        Object.entries(Object.getOwnPropertyDescriptors(key)),
      );
    }
  });

  test("generic code that rewrites the fields of an integer does not reach the stored key", () => {
    for (const Type of [U24, U128]) {
      const key = new Type(1);
      const set = new HashSet([key], { hasher: Fnv1a });
      for (const each of [key, ...set]) Object.assign(each, new Type(2));
      expect([set.has(1), [...set].map(String)]).toEqual([true, ["1"]]);
    }
  });

  test("of two faults in a key, the error is about the first", () => {
    expect(outcome(() => hash({ z: nest(64), a: Symbol() }, Fnv1a))).toBe("!ValueError");
    expect(outcome(() => hash({ a: Symbol(), z: nest(64) }, Fnv1a))).toBe("!TypeError");
  });
});

describe("Values", () => {
  test("values that are not both keys are equal if both have __eq__ and it says so", () => {
    const areEqual = (a, b) => new Dict([[0, a]]).__eq__(new Dict([[0, b]]));
    const agreeable = () => ({ __eq__: () => true });
    const key = { __hash__: () => 0, ...agreeable() };
    expect([areEqual(key, agreeable()), areEqual(agreeable(), key)]).toEqual([true, true]);
    expect([areEqual(agreeable(), new Map()), areEqual(new Map(), agreeable())]).toEqual([false, false]);
  });
});

describe("Hashing", () => {
  test("a set feeds its elements in the order of their bytes, a shorter one before one that it begins", () => {
    const elementOf = (bytes) => ({
      bytes,
      __hash__: (hasher) => hasher.update_bytes(Uint8Array.from(bytes)),
      __eq__: (other) => other.bytes === bytes,
    });
    forAll(
      [fc.array(fc.array(fc.nat(1), { maxLength: 3 }), { maxLength: 150, size: "max" })],
      (lists) => {
        const expected = new Fnv1a();
        expected.update_bytes(Uint8Array.of(11 + 16 * lists.length, lists.length >> 4, 0, 0));
        expected.update_bytes(Buffer.concat(lists.map((bytes) => Buffer.from(bytes)).sort(Buffer.compare)));
        same(hash(new HashSet(lists.map(elementOf)), Fnv1a), expected.finish());
      },
      30,
    );
  });

  test("a __hash__ that asks for the result, while its set is being sorted, is a TypeError", () => {
    const set = HashSet.of({ __hash__: (hasher) => hasher.finish(), __eq__: () => true });
    expect(outcome(() => hash(set, Fnv1a))).toBe("!TypeError");
  });

  test("a class that only resembles a Hasher is refused", () => {
    class Lookalike {
      update() {}
      update_bytes() {}
      finish() {
        return 0n;
      }
    }
    expect(outcome(() => hash(1, Lookalike))).toBe("!TypeError");
  });

  test("the hashers have their own names", () => {
    expect([Hasher, DefaultHasher, Fnv1a, Colliding].map(({ name }) => name).join()).toBe(
      "Hasher,DefaultHasher,Fnv1a,Colliding",
    );
  });
});
