import { kindOf } from "./kind-of.js";

/** An equal key that shares nothing changeable with a valid one. Keys are copied both into a table and out of it. */
export function snapshot<Key>(key: Key): Key {
  const kind = typeof key === "object" ? kindOf(key) : undefined;
  return kind?.copy ? (kind.copy(key, snapshot) as Key) : key;
}
