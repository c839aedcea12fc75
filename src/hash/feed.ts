// Turns a key into 32-bit words: a header of its kind and length, then its contents. Users store `Fnv1a` hashes,
// so this encoding is a format and must not change; docs/keys.md describes it.
import { expected, ValueError } from "../core/errors.js";
import { IntegerValue } from "../core/integer-value.js";
import { isObject } from "../core/kinds.js";
import type { Hasher } from "./hasher.js";
import { keyKind, MAX_KEY_DEPTH } from "./key-kind.js";
import type { Hashable } from "./traits.js";
import { feedInteger, feedNumber, header, Tag } from "./words.js";

/** How deep the `__hash__` that is running sits in its key, so that a cycle through users' classes is caught too. */
let elementDepth = 0;

export function feedKey(hasher: Hasher, key: unknown, depth: number = elementDepth): void {
  if (typeof key === "number") feedNumber(hasher, key);
  else if (typeof key === "string") feedString(hasher, key);
  else if (isObject(key)) feedObject(hasher, key, depth);
  else if (typeof key === "bigint") feedInteger(hasher, key);
  else if (typeof key === "boolean") hasher._word(header(Tag.Boolean, Number(key)));
  else if (key === null || key === undefined) hasher._word(header(Tag.Nothing, Number(key === null)));
  else throw notAKey(key);
}

/** For a key that sits directly in a tuple. */
export function feedItem(hasher: Hasher, item: unknown): void {
  feedKey(hasher, item, deeper(elementDepth));
}

function feedString(hasher: Hasher, text: string): void {
  hasher._word(header(Tag.String, text.length));
  let i = 1;
  for (; i < text.length; i += 2) hasher._word(text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  if (i === text.length) hasher._word(text.charCodeAt(i - 1));
}

function feedObject(hasher: Hasher, key: object, depth: number): void {
  const kind = keyKind(key);
  if (kind === "tuple") {
    const items = key as unknown[];
    const inner = deeper(depth);
    hasher._word(header(Tag.Tuple, items.length));
    for (let i = 0, length = items.length; i < length; i++) feedKey(hasher, items[i], inner);
  } else if (kind === "record") {
    const names = Object.keys(key).sort();
    const inner = deeper(depth);
    hasher._word(header(Tag.Record, names.length));
    for (const name of names) {
      feedString(hasher, name);
      feedKey(hasher, (key as Record<string, unknown>)[name], inner);
    }
  } else if (kind === "bytes") {
    hasher._word(header(Tag.Bytes, (key as Uint8Array).length));
    hasher.update_bytes(key as Uint8Array);
  } else if (kind === "element") {
    if (key instanceof IntegerValue) key._feed(hasher);
    else feedElement(hasher, key as Hashable, deeper(depth));
  } else {
    throw notAKey(key);
  }
}

function feedElement(hasher: Hasher, key: Hashable, depth: number): void {
  const outerDepth = elementDepth;
  elementDepth = depth;
  try {
    const result: unknown = key.__hash__(hasher);
    if (result === undefined) return;
    if (typeof result !== "number" && typeof result !== "bigint") {
      throw new TypeError(expected("a number, a bigint or nothing from __hash__()", result));
    }
    feedKey(hasher, result);
  } finally {
    elementDepth = outerDepth;
  }
}

function deeper(depth: number): number {
  if (depth === MAX_KEY_DEPTH) throw new ValueError(`a key must not be cyclic or nested deeper than ${MAX_KEY_DEPTH}`);
  return depth + 1;
}

function notAKey(value: unknown): TypeError {
  const kinds = "a primitive, array, plain object, Uint8Array, or object with __hash__ and __eq__";
  return new TypeError(expected(`a key (${kinds}; no symbols)`, value));
}
