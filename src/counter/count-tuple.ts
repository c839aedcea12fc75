import { expected } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { Pair } from "../dict/entry.js";

/**
 * A counted value with its count. It is the array `[value, count]`, and also has the properties `value` and `count`.
 * @group Collections
 */
export class CountTuple<V> extends Pair<V, number> {
  /** Creates the pair `[value, count]`. */
  constructor(value: V, count: number) {
    super(value, count);
  }

  /** The key that was counted. */
  get value(): V {
    return this[0];
  }

  /** Its count. */
  get count(): number {
    return this[1];
  }

  /** The value. */
  __getitem__(index: 0): V;
  /** The count. */
  __getitem__(index: 1): number;
  /** The value for index 0, and the count for index 1. Any other index throws `RangeError`. */
  __getitem__(index: IntegerOperand): V | number;
  __getitem__(index: IntegerOperand): V | number {
    const position = toExact(index);
    if (position !== 0 && position !== 1) throw new RangeError(expected("the index 0 or 1", position));
    return this[position];
  }

  /** @internal */
  static override get name(): string {
    return "CountTuple";
  }
}
