// The forms of values that hold others. Each payload is a flat list: a mapping's keys and values take turns.
import { describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import { CountTuple } from "../../counter/count-tuple.js";
import { Counter } from "../../counter/counter.js";
import { Dict } from "../../dict/dict.js";
import { DictEntry } from "../../dict/entry.js";
import { PackedArray } from "../../packed/packed-array.js";
import { ScaledArray } from "../../packed/scaled-array.js";
import { HashSet } from "../../set/hash-set.js";
import { check, exactly, type Form, textLike } from "./form.js";
import { setProperty } from "./format.js";
import { byIndex, byName, type Label } from "./trail.js";

interface Collection {
  readonly size: number;
  keys(): Iterable<unknown>;
  forEach(visit: (value: unknown, key: unknown) => void): void;
}

const keyLabel: Label = (index) => `.keys()[${index}]`;

function entryLabel(mapping: Collection): Label {
  return (index) => (index % 2 ? `.get(${describe([...mapping.keys()][index >> 1])})` : keyLabel(index >> 1));
}

function repeated(key: unknown): ValueError {
  return new ValueError(`the key ${describe(key)} stands twice`);
}

function inPairs(items: unknown[]): unknown[] {
  check(items.length % 2 === 0, "an even number of items, keys and values in turn", items.length);
  return items;
}

function mappingForm(
  type: Form["type"],
  create: () => Collection & { set(key: unknown, value: never): unknown },
): Form {
  return {
    type,
    write(mapping: Collection, writeItems) {
      // V8 makes a longer `new Array` a slow dictionary, but lets a fast one grow past this.
      const items = new Array<unknown>(Math.min(2 * mapping.size, 2 ** 25));
      let end = 0;
      mapping.forEach((value, key) => {
        items[end++] = key;
        items[end++] = value;
      });
      return writeItems(mapping, items, entryLabel(mapping), type === Map ? undefined : 2);
    },
    read(payload, readItems) {
      const items = inPairs(readItems(payload));
      const mapping = create();
      for (let i = 0; i < items.length; i += 2) {
        mapping.set(items[i], items[i + 1] as never);
        if (mapping.size === i / 2) throw repeated(items[i]);
      }
      return mapping;
    },
  };
}

function setForm(type: Form["type"], create: () => Collection & { add(key: unknown): unknown }): Form {
  return {
    type,
    write: (set: Collection, writeItems) => writeItems(set, [...set.keys()], keyLabel, type === Set ? undefined : 1),
    read(payload, readItems) {
      const items = readItems(payload);
      const set = create();
      items.forEach((key, i) => {
        set.add(key);
        if (set.size === i) throw repeated(key);
      });
      return set;
    },
  };
}

function recordForm(create: () => Record<string, unknown>): Form {
  return {
    write(record: object, writeItems) {
      const entries = Object.entries(record);
      return writeItems(record, entries.flat(), (index) => byName(entries[index >> 1][0]));
    },
    read(payload, readItems) {
      const items = inPairs(readItems(payload));
      const record = create();
      for (let i = 0; i < items.length; i += 2) {
        const name = textLike(/^/, "a property's name", items[i]);
        if (Object.hasOwn(record, name)) throw repeated(name);
        setProperty(record, name, items[i + 1]);
      }
      return record;
    },
  };
}

function pairForm(type: new (first: unknown, second: never) => unknown): Form {
  return {
    type,
    write: (pair: unknown[], writeItems) => writeItems(pair, [...pair], byIndex),
    read: (payload, readItems) => new type(...(exactly(2, readItems(payload)) as [unknown, never])),
  };
}

const SCALED_PARTS = ["elements", "scales", "block"] as const;

export function containerForms(): Record<string, Form> {
  return {
    Dict: mappingForm(Dict, () => new Dict()),
    Counter: mappingForm(Counter, () => new Counter<unknown>()),
    Map: mappingForm(Map, () => new Map()),
    HashSet: setForm(HashSet, () => new HashSet<unknown>()),
    Set: setForm(Set, () => new Set()),
    Object: recordForm(() => ({})),
    NullObject: recordForm(() => Object.create(null) as Record<string, unknown>),
    DictEntry: pairForm(DictEntry),
    CountTuple: pairForm(CountTuple),
    PackedArray: {
      type: PackedArray,
      write(array: PackedArray) {
        const { type, length, base64 } = array.toJSON();
        return [type, length, base64];
      },
      read(payload, _, readFields) {
        const [type, length, base64] = exactly(3, readFields(payload)) as [string, number, string];
        return PackedArray.fromJSON({ type, length, base64 });
      },
    },
    ScaledArray: {
      type: ScaledArray,
      write: (array: ScaledArray, writeItems) =>
        writeItems(
          array,
          SCALED_PARTS.map((part) => array[part]),
          (index) => byName(SCALED_PARTS[index]),
        ),
      read: (payload, readItems) =>
        new ScaledArray(...(exactly(3, readItems(payload)) as [PackedArray, PackedArray, number])),
    },
  };
}
