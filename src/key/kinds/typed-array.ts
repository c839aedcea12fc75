import { isBytes } from "../../core/kinds.js";
import * as Tag from "../../hash/tags.js";
import { feedNumber, feedString, header } from "../../hash/words.js";
import type { Kind } from "../kind.js";

export const TYPED_ARRAY: Kind<Float64Array | Uint8Array> = {
  feed(sink, key) {
    if (isBytes(key)) {
      sink._word(header(Tag.Bytes, key.length));
      return sink.update_bytes(key);
    }
    sink._word(header(Tag.TypedArray, key.length));
    feedString(sink, key[Symbol.toStringTag]);
    for (let i = 0; i < key.length; i++) feedNumber(sink, key[i]);
  },
  equals(a, b) {
    if (a.length !== b.length || a[Symbol.toStringTag] !== b[Symbol.toStringTag]) return false;
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !Object.is(a[i], b[i])) return false;
    return true;
  },
  // Every typed array inherits this `slice`. A Buffer's own shares its memory.
  copy: (key) => Uint8Array.prototype.slice.call(key),
};
