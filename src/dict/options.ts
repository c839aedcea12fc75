import { checkOptions, refuseExtra } from "../core/arguments.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { type IntegerOperand, toExact, toNonNegative } from "../core/integer-value.js";
import { DefaultHasher } from "../key/default-hasher.js";
import { checkHasherClass, type HasherClass } from "../key/hasher.js";
import { checkEntryCount, MAX_CAPACITY, MIN_CAPACITY, usableSlots } from "./capacity.js";
import { Table } from "./table.js";

/**
 * Options for creating a `Dict`, a `Counter` or a `HashSet`.
 * @group Collections
 */
export interface DictOptions {
  /** The hasher class. A copy or a merge uses the hasher of the collection that you call it on. */
  hasher?: HasherClass;
  /** The number of entries to make room for. The collection keeps that room until `clear()`. */
  capacity?: IntegerOperand;
  /**
   * Mojo's form of {@link capacity}: the initial number of slots, which is a power of two and at least 8. Two thirds
   * of the slots can hold entries. If you pass both options, the larger size is used.
   */
  power_of_two_initial_capacity?: IntegerOperand;
}

const OPTION_NAMES = ["hasher", "capacity", "power_of_two_initial_capacity"];

/** For a static maker that takes `count` arguments, and no options. */
export function refuseOptions(args: IArguments, count: number): void {
  refuseExtra(args, count, "for options, make an empty collection with them and call update()");
}

/** For `popitem`, which in Python's `OrderedDict` takes `last`. */
export function refuseOrder(args: IArguments): void {
  refuseExtra(args, 0, "for the oldest entry, call pop() with the first key");
}

export function createTable<Key, Value>(options: DictOptions | undefined, valueWidth: number = 1): Table<Key, Value> {
  if (options === undefined) return new Table(DefaultHasher, valueWidth);
  checkOptions(options, OPTION_NAMES, "; for an object's properties as entries, pass Object.entries(object)");
  const { hasher = DefaultHasher, capacity = 0, power_of_two_initial_capacity = MIN_CAPACITY } = options;
  checkHasherClass(hasher);
  const entries = toNonNegative(capacity, "a capacity");
  checkEntryCount(entries);
  let slots = toSlots(power_of_two_initial_capacity);
  while (usableSlots(slots) < entries) slots *= 2;
  return new Table(hasher, valueWidth, slots);
}

function toSlots(operand: IntegerOperand): number {
  const slots = BigInt(toExact(operand));
  const isPowerOfTwo = (slots & (slots - 1n)) === 0n;
  if (slots < MIN_CAPACITY || !isPowerOfTwo) {
    throw new ValueError(expected(`a capacity that is a power of two, ${MIN_CAPACITY} or more`, slots));
  }
  if (slots > MAX_CAPACITY) throw new OverflowError(expected(`a capacity of at most ${MAX_CAPACITY}`, slots));
  return Number(slots);
}
