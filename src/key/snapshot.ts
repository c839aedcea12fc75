import { kindOf } from "./kind-of.js";
import type { Kind } from "./kind.js";

/** An equal key that shares nothing changeable with a valid one. Keys are copied both into a table and out of it. */
export function snapshot<Key>(key: Key): Key {
  return typeof key === "object" ? snapshotAs(key, kindOf(key)) : key;
}

export function snapshotAs<Key>(key: Key, kind: Kind | undefined): Key {
  return kind?.copy ? (kind.copy(key, snapshot) as Key) : key;
}
