// A `HashSet`, `Counter` or `Dict` as a key. It is read by its public members, so it may be from any copy of the package.
import { BRAND, brandOf } from "../../core/brand.js";
import { copyValue } from "../../core/copy.js";
import { describe } from "../../core/describe.js";
import { isObject } from "../../core/kinds.js";
import { chain, hashHeader } from "../../hash/quick.js";
import { header, Tag } from "../../hash/words.js";
import type { Kind } from "../kind.js";

interface Collection {
  keys(): Iterable<unknown>;
  values(): Iterable<unknown>;
  entries(): Iterable<[unknown, unknown]>;
  set(key: unknown, value: unknown): unknown;
  __eq__(other: unknown): boolean;
}

/** What the collection's `__eq__` compares: each element alone, or each key with its value. */
function contentsOf(key: Collection): [tag: number, groups: unknown[][]] {
  const brand = brandOf(key);
  if (brand === "HashSet") return [Tag.HashSet, [...key.keys()].map((element) => [element])];
  const entries = [...key.entries()];
  return brand === "Dict" ? [Tag.Dict, entries] : [Tag.Counter, entries.filter(([, count]) => count !== 0)];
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
    for (const [name, value] of key.entries()) if (isObject(value)) copy.set(name, copyPart(value));
    return copy;
  },
  // A collection's keys are keys already.
  parts: (key) => (brandOf(key) === "Dict" ? [...key.values()] : []),
  pathTo: (key, index) => `.get(${describe([...key.keys()][index])})`,
};
