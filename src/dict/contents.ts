// What other libraries see of a collection. Deep equality, cloners and walkers go by own enumerable properties, so a
// collection has one: a `Contents`, whose `entries` lists copies of the keys, with their values, anew at each read.
// Nothing that they reach is a table's storage, and nothing that they write back has any effect.
//
// A cloner makes a `Contents` without a table, and gives it the cloned entries. They become a table on the clone's
// first use, since its keys may be half made while the cloner is at work.
import { DefaultHasher } from "../key/default-hasher.js";
import { snapshot } from "../key/snapshot.js";
import { claim } from "./access.js";
import { type AnyTable, Table } from "./table.js";

/** Each `[key, value]`, or in a set each `[key]`. */
type Entries = unknown[][];

/** What each cloned `Contents` holds. Most cloners run no constructor, so it has no private field. */
const clones = /* @__PURE__ */ new WeakMap<object, AnyTable | Entries>();

export class Contents {
  readonly #table: AnyTable | undefined;

  constructor(table?: AnyTable) {
    this.#table = table;
    if (table) Object.defineProperty(this, "entries", ENTRIES);
  }

  /** Keeps Vue from wrapping it, which would hide its private field. */
  get __v_skip(): boolean {
    return true;
  }

  /** Only a new clone lacks an own `entries`, so only a cloner gets here. */
  set entries(cloned: Entries) {
    adopt(this, cloned);
  }

  /** The table of a `Contents` that a collection made, or `undefined` for a clone. */
  static tableIn(contents: Contents): AnyTable | undefined {
    return #table in contents ? contents.#table : undefined;
  }
}

const ENTRIES: PropertyDescriptor = {
  enumerable: true,
  get(this: Contents): Entries {
    const source = sourceOf(this);
    return (source instanceof Table ? storedEntries(source) : source).map(([key, ...rest]) => [snapshot(key), ...rest]);
  },
  // Without a setter, a walker in strict mode would throw.
  set() {},
};

function adopt(clone: Contents, entries: Entries): void {
  clones.set(clone, entries);
  Reflect.defineProperty(clone, "entries", ENTRIES);
}

function sourceOf(contents: unknown): AnyTable | Entries {
  if (contents instanceof Contents) {
    const source = Contents.tableIn(contents) ?? clones.get(contents);
    if (source) return source;
    // Some cloners define a property where others assign it.
    const defined: unknown = Object.getOwnPropertyDescriptor(contents, "entries")?.value;
    if (Array.isArray(defined)) return (adopt(contents, defined), defined);
  }
  throw new TypeError("expected a collection, got a clone that has lost its entries; make copies with copy()");
}

/** The table behind the `_contents` of a proxy or a clone. */
export function tableBehind(contents: unknown, valueWidth: number): AnyTable {
  const source = sourceOf(contents);
  if (source instanceof Table) return source;
  const table: AnyTable = new Table(DefaultHasher, valueWidth);
  for (const [key, value] of source) claim(table, key, value);
  clones.set(contents as Contents, table);
  return table;
}

/** The entries in order, with the table's own snapshots as their keys. */
export function storedEntries(table: AnyTable): Entries {
  const entries: Entries = [];
  for (let position = table.first; position < table.end; position++) {
    if (!table.isLive(position)) continue;
    entries.push(table.valueWidth === 1 ? [table.keyAt(position), table.valueAt(position)] : [table.keyAt(position)]);
  }
  return entries;
}
