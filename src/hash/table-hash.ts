// The 32-bit hashes that a table caches. With the default hasher they allocate nothing and touch no bigint, for
// numbers, strings, `Int`s and tuples of those.
import { IntegerValue } from "../core/integer-value.js";
import { DefaultHasher } from "./default-hasher.js";
import { feedItem, feedKey } from "./feed.js";
import { hash } from "./hash.js";
import type { HasherClass } from "./hasher.js";
import { isTuple } from "./key-kind.js";
import { seedWords } from "./seed.js";

// V8 folds a module's private constants into its code, but loads an imported one each time.
const seed = seedWords;
const DEFAULT = DefaultHasher;

export function tableHash(key: unknown, hasher: HasherClass): number {
  if (hasher !== DEFAULT) return foldedHash(key, hasher);
  if (typeof key === "number" && (key | 0) === key) return permute(key);
  if (typeof key === "string") return hashString(key);
  return isTuple(key) ? hashTuple(key) : hashOther(key, feedKey);
}

/** A seeded permutation of the 32-bit integers, a third the work of the general path. */
const permute = (word: number): number => {
  let mixed = Math.imul(word ^ seed[2], 0x9e3779b1);
  mixed = Math.imul((mixed ^ (mixed >>> 16)) + seed[3], 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
};

/** Stirred, because a table uses the low bits and a user's hasher may be weak in those. */
function foldedHash(key: unknown, hasher: HasherClass): number {
  const wide = hash(key, hasher);
  return permute(permute(Number(wide >> 32n)) ^ Number(wide & 0xffffffffn));
}

/** `DefaultHasher`'s mixing over the code units and then the length, with the state in registers. */
function hashString(text: string): number {
  const length = text.length;
  let low = seed[0];
  let high = seed[1];
  for (let i = 0; i < length + 2; i += 2) {
    if (i + 1 < length) low = (low + (text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16))) | 0;
    else low = (low + (i < length ? text.charCodeAt(i) : length)) | 0;
    high ^= low;
    low = (((low << 20) | (low >>> 12)) + high) | 0;
    high = ((high << 9) | (high >>> 23)) ^ low;
    low = (((low << 27) | (low >>> 5)) + high) | 0;
    high = (high << 19) | (high >>> 13);
  }
  return low ^ high;
}

/** Chains the items' own seeded hashes, so that nobody can choose what is chained. */
function hashTuple(items: unknown[]): number {
  const length = items.length;
  let state = length;
  for (let i = 0; i < length; i++) {
    const item = items[i];
    if (typeof item === "number" && (item | 0) === item) state ^= permute(item);
    else state ^= typeof item === "string" ? hashString(item) : hashOther(item, feedItem);
    state = permute(state);
  }
  return state;
}

/** Taken while in use, since a user's `__hash__` may look up a key in turn. */
let idleHasher: DefaultHasher | undefined;

function hashOther(key: unknown, feed: typeof feedItem): number {
  if (typeof key === "bigint" || key instanceof IntegerValue) {
    const number = typeof key === "bigint" ? Number(key) : key._nearest();
    if ((number | 0) === number) return permute(number);
  }
  const hasher = idleHasher ?? new DefaultHasher();
  idleHasher = undefined;
  hasher._reset();
  feed(hasher, key);
  idleHasher = hasher;
  return hasher._close();
}
