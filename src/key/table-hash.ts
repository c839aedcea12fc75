// The 32-bit hashes that a table caches.
import { close, startMixing } from "../hash/mixer.js";
import { chain, hashHeader, hashPrimitive, isPrimitive } from "../hash/quick.js";
import { DefaultHasher } from "./default-hasher.js";
import { hash } from "./hash.js";
import type { HasherClass } from "./hasher.js";
import { kindOf } from "./kind-of.js";
import type { Kind } from "./kind.js";
import { abandon, enter, feedPart, nesting } from "./walk.js";

// V8 folds a module's private constants into its code, but loads an imported one each time.
const DEFAULT = DefaultHasher;

/** An object's kind may be passed, by a caller that needs it as well. */
export function tableHash(key: unknown, hasher: HasherClass, kind?: Kind): number {
  if (hasher !== DEFAULT) return foldedHash(key, hasher);
  return isPrimitive(key) ? hashPrimitive(key) : hashWhole(key, kind ?? kindOf(key));
}

/** Stirred, because a table uses the low bits and a user's hasher may be weak in those. */
function foldedHash(key: unknown, hasher: HasherClass): number {
  const wide = hash(key, hasher);
  return chain(hashHeader(Number(wide >> 32n)), Number(wide & 0xffffffffn));
}

function hashWhole(key: unknown, kind: Kind | undefined): number {
  const depth = nesting.depth;
  try {
    return hashAs(key, kind);
  } catch (error) {
    throw abandon(key, depth, error);
  }
}

function hashPart(part: unknown): number {
  return isPrimitive(part) ? hashPrimitive(part) : hashAs(part, kindOf(part));
}

function hashAs(key: unknown, kind: Kind | undefined): number {
  const depth = enter(kind);
  const result = kind!.hash ? kind!.hash(key, hashPart) : hashByFeeding(key, kind!);
  nesting.depth = depth;
  return result;
}

/** Taken while in use, since a user's `__hash__` may look up a key in turn. */
let idleHasher: DefaultHasher | undefined;

function hashByFeeding(key: unknown, kind: Kind): number {
  const hasher = idleHasher ?? new DefaultHasher();
  idleHasher = undefined;
  startMixing(hasher);
  kind.feed(hasher, key, feedPart);
  idleHasher = hasher;
  return close(hasher);
}
