import { expected } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { Pair } from "../dict/entry.js";

/**
 * A counted value with its count. It is the array `[value, count]`, with names for the two.
 * @group Collections
 */
export class CountTuple<V> extends Pair<V, number> {
  /** The pair of the two. */
  constructor(value: V, count: number) {
    super(value, count);
  }

  /** What was counted. */
  get value(): V {
    return this[0];
  }

  /** How many times. */
  get count(): number {
    return this[1];
  }

  /** The value. */
  __getitem__(index: 0): V;
  /** The count. */
  __getitem__(index: 1): number;
  /** The value for 0 and the count for 1; otherwise a `RangeError`. */
  __getitem__(index: IntegerOperand): V | number;
  __getitem__(index: IntegerOperand): V | number {
    const position = toExact(index);
    if (position !== 0 && position !== 1) throw new RangeError(expected("the index 0 or 1", position));
    return this[position];
  }
}
