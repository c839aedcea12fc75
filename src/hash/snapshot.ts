import { copyValue } from "../core/copy.js";
import { isObject } from "../core/kinds.js";
import { keyKind } from "./key-kind.js";

/** An equal key that shares nothing changeable with a valid one. Keys are copied both into a table and out of it. */
export function snapshot<Key>(key: Key): Key {
  return isObject(key) ? (snapshotObject(key) as Key) : key;
}

function snapshotObject(key: object): object {
  switch (keyKind(key)) {
    case "tuple": {
      const items = key as unknown[];
      const copy = new Array<unknown>(items.length);
      for (let i = 0; i < copy.length; i++) copy[i] = snapshot(items[i]);
      return copy;
    }
    case "record":
      return Object.fromEntries(Object.entries(key).map(([name, value]) => [name, snapshot(value)]));
    case "bytes":
      // A Buffer's own `slice` shares its memory.
      return Uint8Array.prototype.slice.call(key);
    default:
      return copyValue(key);
  }
}
