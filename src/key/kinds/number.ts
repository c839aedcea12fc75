// A `number`, a `bigint` or one of the library's integers. Words are read by their halves, which makes no bigint.
import { copyValue } from "../../core/copy.js";
import { exactOf, type IntegerOperand, isWord, type Word } from "../../core/integer-value.js";
import { hashHalves, hashPrimitive } from "../../hash/quick.js";
import { feedNumber } from "../../hash/words.js";
import type { Kind, Shape } from "../kind.js";

export const NUMBER: Kind<IntegerOperand> = {
  feed: (sink, key) => feedNumber(sink, primitiveOf(key)),
  hash: (key) => (isWord(key) ? hashHalves(isNegative(key), key._high, key._low) : hashPrimitive(primitiveOf(key))),
  equals(a, b) {
    if (isWord(a) && isWord(b)) return a._low === b._low && a._high === b._high && isNegative(a) === isNegative(b);
    // Loose equality compares a number with a bigint exactly.
    return primitiveOf(a) == primitiveOf(b) || Object.is(a, b);
  },
  copy: copyValue,
  // A user's subclass, which may have more fields, only inherits the method that makes values.
  shapeOf: (key) =>
    isWord(key) && Object.hasOwn(Object.getPrototypeOf(key) as object, "_make") ? new WordShape(key) : undefined,
};

function primitiveOf(key: IntegerOperand): number | bigint {
  return typeof key === "object" ? exactOf(key)! : key;
}

function isNegative(word: Word): boolean {
  return word._high < 0 && word._range.signed;
}

/** Integers of one class, as their halves. */
class WordShape implements Shape {
  readonly width: number = 2;
  private readonly isSigned: boolean;
  private readonly type: unknown;

  constructor(private readonly sample: Word) {
    this.isSigned = sample._range.signed;
    this.type = sample.constructor;
  }

  unpack(key: object, parts: unknown[]): number | undefined {
    if (key.constructor !== this.type || (key as Word)._range !== this.sample._range) return undefined;
    const { _high: high, _low: low } = key as Word;
    parts[0] = high;
    parts[1] = low;
    return hashHalves(this.isSigned && high < 0, high, low);
  }

  pack(cells: readonly unknown[], start: number): object {
    const key: Record<"_high" | "_low", unknown> = (this.sample as Word & { copy(): Word }).copy();
    key._high = cells[start];
    key._low = cells[start + 1];
    return key;
  }
}
