// The kinds of key that have no parts.
import { copyValue } from "../../core/copy.js";
import { exactOf, type IntegerOperand, isWord, type Word } from "../../core/integer-value.js";
import { chain, hashHalves, hashHeader, hashNumber, hashString } from "../../hash/quick.js";
import { feedNumber, feedString, header, Tag } from "../../hash/words.js";
import type { Kind } from "../kind.js";

type Constant = boolean | null | undefined;

function headerOf(key: Constant): number {
  return typeof key === "boolean" ? header(Tag.Boolean, Number(key)) : header(Tag.Nothing, Number(key === null));
}

export const CONSTANT: Kind<Constant> = {
  feed: (sink, key) => sink._word(headerOf(key)),
  hash: (key) => hashHeader(headerOf(key)),
  equals: (a, b) => a === b,
};

export const STRING: Kind<string> = { feed: feedString, hash: hashString, equals: (a, b) => a === b };

function primitiveOf(key: IntegerOperand): number | bigint {
  return typeof key === "object" ? exactOf(key)! : key;
}

function isNegative(word: Word): boolean {
  return word._high < 0 && word._range.signed;
}

/** A `number`, a `bigint` or one of the library's integers. Words are read by their halves, which makes no bigint. */
export const NUMBER: Kind<IntegerOperand> = {
  feed: (sink, key) => feedNumber(sink, primitiveOf(key)),
  hash(key) {
    if (typeof key !== "object") return hashNumber(key);
    return isWord(key) ? hashHalves(isNegative(key), key._high, key._low) : hashNumber(primitiveOf(key));
  },
  equals(a, b) {
    if (isWord(a) && isWord(b)) return a._low === b._low && a._high === b._high && isNegative(a) === isNegative(b);
    // Loose equality compares a number with a bigint exactly.
    return primitiveOf(a) == primitiveOf(b) || Object.is(a, b);
  },
  copy: copyValue,
};

/** By name, so that a clone or another copy's dtype is the same key. */
export const DTYPE: Kind<{ value: string }> = {
  feed(sink, key) {
    sink._word(header(Tag.DType, 0));
    feedString(sink, key.value);
  },
  equals: (a, b) => a.value === b.value,
};

export const DATE: Kind<Date> = {
  feed(sink, key) {
    sink._word(header(Tag.Date, 0));
    feedNumber(sink, key.getTime());
  },
  hash: (key) => chain(hashHeader(Tag.Date), hashNumber(key.getTime())),
  equals: (a, b) => Object.is(a.getTime(), b.getTime()),
  copy: (key) => new Date(key.getTime()),
};
