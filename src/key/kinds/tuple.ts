import { chain, hashHeader } from "../../hash/quick.js";
import * as Tag from "../../hash/tags.js";
import { header } from "../../hash/words.js";
import type { Kind } from "../kind.js";

export const TUPLE: Kind<unknown[]> = {
  feed(sink, key, feedPart) {
    sink._word(header(Tag.Tuple, key.length));
    for (let i = 0, length = key.length; i < length; i++) feedPart(sink, key[i]);
  },
  hash(key, hashPart) {
    const length = key.length;
    let state = hashHeader(header(Tag.Tuple, length));
    for (let i = 0; i < length; i++) state = chain(state, hashPart(key[i]));
    return state;
  },
  equals(a, b, partsEqual) {
    const length = a.length;
    if (length !== b.length) return false;
    for (let i = 0; i < length; i++) if (!partsEqual(a[i], b[i])) return false;
    return true;
  },
  copy(key, copyPart) {
    const copy = new Array<unknown>(key.length);
    for (let i = 0; i < copy.length; i++) copy[i] = copyPart(key[i]);
    return copy;
  },
  parts: (key) => key,
  pathTo: (_, index) => `[${index}]`,
};

export function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as { __hash__?: unknown }).__hash__ === undefined;
}
