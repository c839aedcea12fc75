// Small Maps of counts, as the oracle for Counter's operators and comparisons.
import fc from "fast-check";
import { Counter } from "mojo-std";
import { same } from "./outcome.js";
import { forAll } from "./property.js";

export const counterOf = (counts) => new Counter(new Map(Object.entries(counts)));
export const plain = (counter) => Object.fromEntries(counter.entries());

export const mapsFrom = (min) =>
  fc.array(fc.tuple(fc.nat(4), fc.integer({ min, max: 3 })), { maxLength: 5 }).map((pairs) => new Map(pairs));
export const maps = mapsFrom(-2);

export const at = (map, key) => map.get(key) ?? 0;
export const allKeys = (a, b) => [...new Set([...a.keys(), ...b.keys()])];

/** Whether no count in `a` is above that in `b`. */
export const within = (a, b) => allKeys(a, b).every((key) => at(a, key) <= at(b, key));

export function comparison(call, holds) {
  forAll([maps, maps], (a, b) => same(call(new Counter(a), new Counter(b)), holds(a, b)), 300);
}
