// Which shape a table lays its keys out in. It starts with that of its first key. Storing a key that does not fit
// rebuilds the table, with the new shape as one more choice or, where that would not pay, as `ANY`.
import { isObject } from "../core/kinds.js";
import { DefaultHasher } from "../key/default-hasher.js";
import { capacityFor, cellsFit, checkEntryCount } from "./capacity.js";
import { ANY, choicesOf, either, MAX_WIDTH, newRun, type Shape, shapeOf, SINGLE, staysWhole, unpack, write } from "./shape.js";
import type { AnyTable } from "./table.js";

/** A key is tried against each choice in turn. */
const MAX_CHOICES = 8;

/** The most cells that a key may leave unused. An object of its own would cost about as many. */
const MAX_PADDING = 8;

/** Programs hold many small tables of few shapes, so they share the latest ones. */
const recent: Shape[] = [];
const MAX_RECENT = 16;

function sharedShapeOf(key: unknown): Shape {
  if (!isObject(key)) return SINGLE;
  // A cell for a whole part would take a tuple too, but slowly.
  const known = recent.find(
    (shape) => unpack(shape, key, newRun(shape), (part) => (staysWhole(part) ? 0 : undefined)) !== undefined,
  );
  if (known) return known;
  const shape = shapeOf(key);
  // A fickle getter may have left a symbol in the snapshot.
  if (shape.end > MAX_WIDTH || staysWhole(key) || !write(shape, key, [], 0)) return ANY;
  if (recent.unshift(shape) > MAX_RECENT) recent.pop();
  return shape;
}

/** The shape for a table's keys and a snapshot that is about to join them. */
function shapeFor(table: AnyTable, key: unknown): Shape {
  // Shapes give the default hasher's hashes.
  if (table.hasher !== DefaultHasher) return ANY;
  if (table.isNew) return sharedShapeOf(key);
  if (write(table.shape, key, [], 0)) return table.shape;
  const choices = [...choicesOf(table.shape), sharedShapeOf(key)];
  const shape = either(choices);
  const pays =
    choices.length <= MAX_CHOICES && choices.every((each) => each !== ANY && shape.end - each.end <= MAX_PADDING);
  return pays ? shape : ANY;
}

/** Adds an entry whose key is an absent snapshot, and gives its position. */
export function append(table: AnyTable, key: unknown, hash: number, value: unknown): number {
  if (table.isFull || !write(table.shape, key, table.cells, table.startOf(table.end))) {
    checkEntryCount(table.size + 1);
    const capacity = table.isFull ? capacityFor((table.size + 1) * 1.5, table.minCapacity) : table.capacity;
    const shape = shapeFor(table, key);
    table.rebuild(table, capacity, cellsFit(capacity, shape.end + table.valueWidth) ? shape : ANY);
    write(table.shape, key, table.cells, table.startOf(table.end));
  }
  return table.push(hash, value);
}
