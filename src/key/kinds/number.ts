// A `number`, a `bigint` or one of the library's integers. Words are read by their halves, which makes no bigint.
import { copyValue } from "../../core/copy.js";
import { exactOf, type IntegerOperand, isWord, type Word } from "../../core/integer-value.js";
import type { Copyable } from "../../core/traits.js";
import { hashHalves, hashPrimitive } from "../../hash/quick.js";
import { feedNumber } from "../../hash/words.js";
import type { Kind } from "../kind.js";

export const NUMBER: Kind<IntegerOperand> = {
  feed: (sink, key) => feedNumber(sink, primitiveOf(key)),
  hash: (key) => (isWord(key) ? hashWord(key) : hashPrimitive(primitiveOf(key))),
  equals(a, b) {
    if (isWord(a) && isWord(b)) return a._low === b._low && a._high === b._high && isNegative(a) === isNegative(b);
    // Loose equality compares a number with a bigint exactly.
    return primitiveOf(a) == primitiveOf(b) || Object.is(a, b);
  },
  // A custom width has no `__copyinit__`, but is copied here, since generic code may rewrite its fields. A subclass,
  // which only inherits the static methods, is left to the usual rule.
  copy: (key) =>
    Object.hasOwn(key.constructor, "sizeof") ? (key as unknown as Copyable<IntegerOperand>).copy() : copyValue(key),
};

export function hashWord(key: Word): number {
  return hashHalves(isNegative(key), key._high, key._low);
}

function primitiveOf(key: IntegerOperand): number | bigint {
  return typeof key === "object" ? exactOf(key)! : key;
}

function isNegative(word: Word): boolean {
  return word._high < 0 && word._integerType.signed;
}
