// The 32-bit hashes that a table caches.
import { close } from "../hash/mixer.js";
import { chain, hashHeader, hashPrimitive } from "../hash/quick.js";
import { DefaultHasher } from "./default-hasher.js";
import { hash } from "./hash.js";
import type { HasherClass } from "./hasher.js";
import { kindOf } from "./kind-of.js";
import type { Kind } from "./kind.js";
import { abandon, enter, feedPart, nesting } from "./walk.js";

export function tableHash(key: unknown, hasher: HasherClass): number {
  if (hasher !== DefaultHasher) return foldedHash(key, hasher);
  return hashPrimitive(key) ?? hashCompound(key);
}

function hashCompound(key: unknown): number {
  const depth = nesting.depth;
  try {
    return hashPart(key);
  } catch (error) {
    throw abandon(key, depth, error);
  }
}

/** Stirred, because a table uses the low bits and a user's hasher may be weak in those. */
function foldedHash(key: unknown, hasher: HasherClass): number {
  const wide = hash(key, hasher);
  return chain(hashHeader(Number(wide >> 32n)), Number(wide & 0xffffffffn));
}

/** The hash of a part that lies within that many tuples and records. If it throws, the caller must `abandon` the key. */
export function hashPartAt(part: unknown, depth: number): number {
  nesting.depth += depth;
  const result = hashPart(part);
  nesting.depth -= depth;
  return result;
}

function hashPart(part: unknown): number {
  const primitive = hashPrimitive(part);
  if (primitive !== undefined) return primitive;
  const kind = kindOf(part);
  const depth = enter(kind);
  const result = kind!.hash ? kind!.hash(part, hashPart) : hashByFeeding(part, kind!);
  nesting.depth = depth;
  return result;
}

function hashByFeeding(key: unknown, kind: Kind): number {
  const hasher = new DefaultHasher();
  kind.feed(hasher, key, feedPart);
  return close(hasher);
}
