// The kinds of key that have no parts.
import { chain, hashHeader, hashPrimitive } from "../../hash/quick.js";
import * as Tag from "../../hash/tags.js";
import { type Constant, constantHeader, feedDType, feedNumber, feedString, header } from "../../hash/words.js";
import type { Kind } from "../kind.js";

export const CONSTANT: Kind<Constant> = { feed: (sink, key) => sink._word(constantHeader(key)) };

export const STRING: Kind<string> = { feed: feedString };

/** By name, so that a clone or another copy's dtype is the same key. */
export const DTYPE: Kind<{ value: string }> = {
  feed: (sink, key) => feedDType(sink, key.value),
  hash: (key) => chain(hashHeader(Tag.DType), hashPrimitive(key.value)),
  equals: (a, b) => a.value === b.value,
};

export const hashTime = (time: number): number => chain(hashHeader(Tag.Date), hashPrimitive(time));

export const DATE: Kind<Date> = {
  feed(sink, key) {
    sink._word(header(Tag.Date, 0));
    feedNumber(sink, key.getTime());
  },
  hash: (key) => hashTime(key.getTime()),
  equals: (a, b) => Object.is(a.getTime(), b.getTime()),
  copy: (key) => new Date(key.getTime()),
};
