// What other libraries see of a collection. Deep equality and deep cloning go by own enumerable properties, so a
// collection has one, a `Contents`, which shows the entries in order and nothing of the table's history.
//
// Defining a getter takes longer than making and filling a small table. So while a table's cells are a plain list of
// its entries, `items` is that very array; it becomes a getter when they stop being one.
import { DefaultHasher } from "../key/default-hasher.js";
import { claim } from "./access.js";
import { Table } from "./table.js";

type AnyTable = Table<unknown, unknown>;

/** The tables of the proxies and clones of collections, and of cloned contents, none of which have private fields. */
const tables = /* @__PURE__ */ new WeakMap<object, AnyTable>();

export class Contents {
  readonly #table: AnyTable;
  declare readonly hasValues: boolean;
  /** Each key, followed by its value if there are values. */
  declare readonly items: unknown[];

  constructor(table: AnyTable) {
    this.#table = table;
    this.hasValues = table.valueWidth === 1;
    if (table.isPlainList) {
      this.items = table.cells;
      table.borrower = this;
    } else {
      this.giveBack();
    }
  }

  /** Keeps Vue from wrapping it, which would hide its private field. */
  get __v_skip(): boolean {
    return true;
  }

  giveBack(): void {
    // V8 is quick to add a getter, but not to turn a property into one. Frozen contents keep the items that they have.
    if (Reflect.deleteProperty(this, "items")) Reflect.defineProperty(this, "items", ITEMS);
  }

  listItems(): unknown[] {
    const table = #table in this ? this.#table : tables.get(this)!;
    const items: unknown[] = [];
    for (let position = table.first; position < table.end; position++) {
      if (!table.isLive(position)) continue;
      items.push(table.keyAt(position));
      if (table.valueWidth === 1) items.push(table.valueAt(position));
    }
    return items;
  }

  /** The table of a proxy of a collection, or of a clone. */
  static tableBehind(collection: object): AnyTable {
    let table = tables.get(collection);
    if (table === undefined) {
      // A deep proxy wraps what is read through it, but not what is in a descriptor.
      const contents: unknown = Object.getOwnPropertyDescriptor(collection, "_contents")?.value;
      if (!(contents instanceof Contents)) {
        throw new TypeError("expected a collection, got a clone that has lost its contents; make copies with copy()");
      }
      table = #table in contents ? contents.#table : (tables.get(contents) ?? revive(contents));
      tables.set(collection, table);
    }
    return table;
  }
}

const ITEMS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Contents): unknown[] {
    return this.listItems();
  },
};

/** Waits for the clone's first use, since its keys may be half made while the cloner is at work. */
function revive(clone: Contents): AnyTable {
  const { items, hasValues } = clone;
  const table: AnyTable = new Table(DefaultHasher, Number(hasValues));
  for (let i = 0; i < items.length; i += 1 + table.valueWidth) claim(table, items[i], items[i + 1]);
  tables.set(clone, table);
  clone.giveBack();
  return table;
}
