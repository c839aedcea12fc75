// A `HashSet`, `Counter` or `Dict` as a key. One from another copy of the package is read by its public members.
import { BRAND, brandOf } from "../../core/brand.js";
import { copyValue } from "../../core/copy.js";
import { describe } from "../../core/describe.js";
import { isObject } from "../../core/kinds.js";
import { chain, hashHeader } from "../../hash/quick.js";
import * as Tag from "../../hash/tags.js";
import { header } from "../../hash/words.js";
import type { Kind } from "../kind.js";

/**
 * Lists the entries of one of this copy's collections without copying their keys. Copying them at every level would
 * take exponential time on keys that are collections in turn.
 */
export const STORED_ENTRIES: unique symbol = Symbol("stored entries");

interface Collection {
  [STORED_ENTRIES]?(): unknown[][];
  keys(): Iterable<unknown>;
  values(): Iterable<unknown>;
  entries(): Iterable<[unknown, unknown]>;
  set(key: unknown, value: unknown): unknown;
  __eq__(other: unknown): boolean;
}

/** Each element alone, or each key with its value. */
function entriesOf(key: Collection): unknown[][] {
  const stored = key[STORED_ENTRIES]?.();
  return stored ?? (brandOf(key) === "HashSet" ? Array.from(key.keys(), (element) => [element]) : [...key.entries()]);
}

/** What the collection's `__eq__` compares. */
function contentsOf(key: Collection): [tag: number, groups: unknown[][]] {
  const [brand, entries] = [brandOf(key), entriesOf(key)];
  if (brand === "Counter") return [Tag.Counter, entries.filter(([, count]) => count !== 0)];
  return [brand === "Dict" ? Tag.Dict : Tag.HashSet, entries];
}

export const COLLECTION: Kind<Collection> = {
  feed(sink, key, feedPart) {
    const [tag, groups] = contentsOf(key);
    sink._word(header(tag, groups.length));
    sink._unordered(groups, feedPart);
  },
  hash(key, hashPart) {
    const [tag, groups] = contentsOf(key);
    const start = hashHeader(header(tag, groups.length));
    // A sum is the same in any order.
    let sum = 0;
    for (const group of groups)
      sum = (sum + group.reduce<number>((state, part) => chain(state, hashPart(part)), start)) | 0;
    return chain(start, sum);
  },
  // A release without brands knows no other copy's collections.
  equals: (a, b) => (BRAND in a ? a.__eq__(b) : b.__eq__(a)),
  copy(key, copyPart) {
    const copy = copyValue(key);
    if (brandOf(key) !== "Dict") return copy;
    // A dict's own copy shares the values that are arrays, records and the like.
    for (const [name, value] of entriesOf(key)) if (isObject(value)) copy.set(name, copyPart(value));
    return copy;
  },
  // A collection's keys are keys already.
  parts: (key) => (brandOf(key) === "Dict" ? [...key.values()] : []),
  pathTo: (key, index) => `.get(${describe([...key.keys()][index])})`,
};
