import fc from "fast-check";
import { Counter, Dict, HashSet } from "mojo-std";
import { checkTable } from "../support/invariants.js";
import { outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

function deeply(lock, value) {
  if (typeof value !== "object" || value === null) return;
  for (const name of Reflect.ownKeys(value)) deeply(lock, value[name]);
  lock(value);
}

const store = (collection, key, value = 1) => (collection.set ? collection.set(key, value) : collection.add(key));
const CHANGES = [
  (collection, key) => store(collection, key, 5),
  (collection, key) => store(collection, [key]),
  (collection, key) => collection.delete(key),
  (collection, key) => Array.from({ length: 10 * key }, (_, i) => store(collection, -i)),
  (collection) => collection.update(collection),
  (collection) => collection.clear(),
];

describe("Beside other code", () => {
  test("after a deep freeze or seal, a collection and its iterators go on as those of one left alone", () => {
    const changes = fc.array(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(14)), { maxLength: 4 });
    const types = fc.constantFrom(Dict, Counter, HashSet);
    forAll(
      [types, fc.constantFrom(0, 3, 8, 12, 100), fc.constantFrom(Object.freeze, Object.seal), changes],
      (Type, size, lock, steps) => {
        const [locked, plain] = [lock, () => {}].map((each) => {
          const collection = new Type();
          for (let i = 0; i < size; i++) store(collection, i);
          const keys = collection.keys();
          keys.next();
          deeply(each, collection);
          for (const [change, key] of steps) change(collection, key);
          checkTable(collection._table);
          return `${collection} ${outcome(() => [...keys])}`;
        });
        same(locked, plain);
      },
      400,
    );
  });
});
