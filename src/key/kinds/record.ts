// Fields are walked by `for...in` with `hasOwnProperty`: V8 compiles that pair to plain loads, and allocates nothing.
import { describe } from "../../core/describe.js";
import { isPlain } from "../../core/kinds.js";
import { chain, hashHeader, hashPrimitive, isPrimitive } from "../../hash/quick.js";
import { feedString, header, Tag } from "../../hash/words.js";
import type { Kind, Shape } from "../kind.js";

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
  shapeOf: (key) => new RecordShape(Object.keys(key)),
};

/** Unlike any value's hash, or a field whose value was its own name would hash alike whatever that name. */
function hashName(name: string): number {
  return hashHeader(hashPrimitive(name));
}

function addField(record: Fields, name: string, value: unknown): void {
  // Assigning would call the setter of `__proto__`, and fail on `toString` where the prototype is frozen.
  if (!(name in record)) record[name] = value;
  else Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
}

/** The names in one order, since a record that is handed out has the order that it was stored with. */
class RecordShape implements Shape {
  declare readonly width: number;
  declare private readonly names: readonly string[];
  declare private readonly nameHashes: readonly number[];

  constructor(names: readonly string[]) {
    this.width = names.length;
    this.names = names;
    this.nameHashes = names.map(hashName);
  }

  unpack(key: object, parts: unknown[]): number | undefined {
    if (!isPlain(key) || Array.isArray(key) || key.__hash__ !== undefined) return undefined;
    let count = 0;
    let sum = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const part = key[name];
      if (count === this.width || name !== this.names[count] || !isPrimitive(part)) return undefined;
      sum = (sum + chain(this.nameHashes[count], hashPrimitive(part))) | 0;
      parts[count++] = part;
    }
    return count === this.width ? chain(hashHeader(Tag.Record), sum) : undefined;
  }

  pack(cells: readonly unknown[], start: number): Fields {
    const key: Fields = {};
    for (let i = 0; i < this.width; i++) addField(key, this.names[i], cells[start + i]);
    return key;
  }
}
