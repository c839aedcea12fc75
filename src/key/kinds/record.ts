// Fields are walked by `for...in` with `hasOwnProperty`: V8 compiles that pair to plain loads, and allocates nothing.
import { describe } from "../../core/describe.js";
import { chain, hashHeader, hashString, hashWord } from "../../hash/quick.js";
import { feedString, header, Tag } from "../../hash/words.js";
import type { Equality, Kind, Shape } from "../kind.js";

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
      sum = (sum + chain(hashWord(hashString(name)), hashPart(key[name]))) | 0;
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

function addField(record: Fields, name: string, value: unknown): void {
  // Assigning would call the setter of `__proto__`, and fail on `toString` where the prototype is frozen.
  if (!(name in record)) record[name] = value;
  else Object.defineProperty(record, name, { value, writable: true, enumerable: true, configurable: true });
}

/** The names in one order, since a record that is handed out has the order that it was stored with. */
class RecordShape implements Shape<Fields> {
  readonly kind: Kind<Fields> = RECORD;
  readonly width: number;

  constructor(private readonly names: readonly string[]) {
    this.width = names.length;
  }

  fits(key: Fields): boolean {
    const names = Object.keys(key);
    return names.length === this.width && names.every((name, i) => name === this.names[i]);
  }

  write(cells: unknown[], start: number, key: Fields): void {
    for (let i = 0; i < this.width; i++) cells[start + i] = key[this.names[i]];
  }

  read(cells: readonly unknown[], start: number): Fields {
    const key: Fields = {};
    for (let i = 0; i < this.width; i++) addField(key, this.names[i], cells[start + i]);
    return key;
  }

  matches(cells: readonly unknown[], start: number, key: Fields, partsEqual: Equality): boolean {
    let count = 0;
    for (const name in key) {
      if (!Object.prototype.hasOwnProperty.call(key, name)) continue;
      const index = name === this.names[count] ? count : this.names.indexOf(name);
      if (index < 0 || !partsEqual(cells[start + index], key[name])) return false;
      count++;
    }
    return count === this.width;
  }
}
