// Fields are walked by `for...in` with `hasOwnProperty`: V8 compiles that pair to plain loads, and allocates nothing.
import { describe } from "../../core/describe.js";
import { chain, hashHeader, hashPrimitive } from "../../hash/quick.js";
import * as Tag from "../../hash/tags.js";
import { feedString, header } from "../../hash/words.js";
import type { Kind } from "../kind.js";

type Fields = Record<string, unknown>;

export const RECORD: Kind<Fields> = {
  feed(sink, key, feedPart) {
    const names = Object.keys(key).sort();
    sink._word(header(Tag.Record, names.length));
    for (const name of names) {
      feedString(sink, name);
      feedPart(sink, key[name]);
    }
  },
  hash(key, hashPart) {
    // A sum is the same in any order.
    let sum = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      sum = (sum + chain(hashName(name), hashPart(key[name]))) | 0;
    }
    return chain(hashHeader(Tag.Record), sum);
  },
  equals(a, b, partsEqual) {
    const [names, others] = [Object.keys(a), Object.keys(b)];
    const isShared = (name: string, i: number): boolean =>
      name === others[i] || Object.prototype.propertyIsEnumerable.call(b, name);
    return (
      names.length === others.length && names.every((name, i) => isShared(name, i) && partsEqual(a[name], b[name]))
    );
  },
  copy(key, copyPart) {
    const copy: Fields = {};
    for (const name in key) {
      if (Object.prototype.hasOwnProperty.call(key, name)) addField(copy, name, copyPart(key[name]));
    }
    return copy;
  },
  parts: (key) => Object.values(key),
  pathTo(key, index) {
    const name = Object.keys(key)[index];
    return /^[a-z_$][\w$]{0,99}$/i.test(name) ? `.${name}` : `[${describe(name)}]`;
  },
};

/** Unlike any value's hash, or a field whose value was its own name would hash alike whatever that name. */
export function hashName(name: string): number {
  return hashHeader(hashPrimitive(name));
}

export function addField(record: Fields, name: string, value: unknown): void {
  // Assigning would call the setter of `__proto__`, and fail on `toString` where the prototype is frozen.
  if (!(name in record)) record[name] = value;
  else Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
}
