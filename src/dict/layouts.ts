// Which shape a table lays its keys out in. It starts with that of its first key. Storing a key that does not fit
// rebuilds the table, in a shape that holds that key too.
import { isObject } from "../core/kinds.js";
import { DefaultHasher } from "../key/default-hasher.js";
import { capacityFor, cellsFit, checkEntryCount } from "./capacity.js";
import { newRun, unpack, write } from "./runs.js";
import { ANY, formOf, merge, type Shape, shapeOf, SINGLE, WHOLE } from "./shape.js";
import type { AnyTable } from "./table.js";

/** Programs hold many small tables of few shapes, so they share the latest ones. */
const recent: Shape[] = [];
const MAX_RECENT = 16;

/** A cell for a whole part would take a tuple too, but slowly. */
const takeIfWhole = (part: unknown): number | undefined => (formOf(part) === WHOLE ? 0 : undefined);

function sharedShapeOf(key: unknown): Shape {
  if (!isObject(key)) return SINGLE;
  const known = recent.find((shape) => unpack(shape, key, newRun(shape), 0, takeIfWhole) !== undefined);
  if (known) return known;
  const shape = shapeOf(key);
  if (recent.unshift(shape) > MAX_RECENT) recent.pop();
  return shape;
}

const fits = (shape: Shape, key: unknown): boolean => write(shape, key, newRun(shape), 0);

/** The shape for a table's keys and a snapshot that is about to join them. */
function shapeFor(table: AnyTable, key: unknown): Shape {
  // Shapes give the default hasher's hashes.
  if (table.hasher !== DefaultHasher) return ANY;
  if (!table.isNew && fits(table.shape, key)) return table.shape;
  const shape = table.isNew ? sharedShapeOf(key) : merge(table.shape, shapeOf(key));
  return shape.form !== WHOLE && fits(shape, key) ? shape : ANY;
}

/** Adds an entry whose key is an absent snapshot, and gives its position. */
export function append(table: AnyTable, key: unknown, hash: number, value: unknown): number {
  if (table.isFull || !write(table.shape, key, table.cells, table.startOf(table.end))) {
    checkEntryCount(table.size + 1);
    const capacity = table.isFull ? capacityFor((table.size + 1) * 1.5, table.minCapacity) : table.capacity;
    const shape = shapeFor(table, key);
    table.rebuild(table, capacity, cellsFit(capacity, table.strideFor(shape)) ? shape : ANY);
    write(table.shape, key, table.cells, table.startOf(table.end));
  }
  return table.push(hash, value);
}
