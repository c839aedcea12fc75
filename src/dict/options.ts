import { checkOptions } from "../core/arguments.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { DefaultHasher } from "../hash/default-hasher.js";
import { checkHasherClass, type HasherClass } from "../hash/hasher.js";
import { MAX_CAPACITY, MIN_CAPACITY, Table } from "./table.js";

/**
 * How a `Dict` or a `Counter` is set up.
 * @group Collections
 */
export interface DictOptions {
  /** The hasher's class. Copies and merges keep the receiver's. */
  hasher?: HasherClass;
  /**
   * The slots to start with: a power of two, 8 or more. Two thirds of them take entries without growing, and the
   * table shrinks no further than this until `clear()`.
   */
  power_of_two_initial_capacity?: IntegerOperand;
}

const OPTION_NAMES = ["hasher", "power_of_two_initial_capacity"];

export function createTable<Key, Value>(options: DictOptions | undefined): Table<Key, Value> {
  if (options === undefined) return new Table(DefaultHasher);
  checkOptions(options, OPTION_NAMES, "; for an object's properties as entries, pass Object.entries(object)");
  const { hasher = DefaultHasher, power_of_two_initial_capacity: slots = MIN_CAPACITY } = options;
  checkHasherClass(hasher);
  const capacity = toExact(slots);
  if (!/^10{3,}$/.test(capacity.toString(2))) {
    throw new ValueError(expected(`a capacity that is a power of two, ${MIN_CAPACITY} or more`, capacity));
  }
  if (capacity > MAX_CAPACITY) throw new OverflowError(expected(`a capacity of at most ${MAX_CAPACITY}`, capacity));
  return new Table(hasher, capacity as number);
}
