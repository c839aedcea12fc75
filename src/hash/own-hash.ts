// `__hash__` for the integers and dtypes. They feed their own words, so that neither ships the other kinds of key.
import { expected } from "../core/errors.js";
import { hasMethod } from "../core/kinds.js";
import { digest, mix, startMixing } from "./mixer.js";
import type { WordSink } from "./words.js";

/**
 * Both forms of `__hash__`: the default hash of `key`, or feeding it to a hasher.
 * `feed` is `(sink) => feedNumber(sink, exact)` or `(sink) => feedDType(sink, name)`.
 */
export function ownHash(key: object, hasher: unknown, feed: (sink: WordSink) => void): bigint | void {
  if (hasher === undefined) {
    const state = startMixing({});
    feed({ _word: (word) => mix(state, word) });
    return digest(state);
  }
  if (!hasMethod(hasher, "update") || !hasMethod(hasher, "_word") || !hasMethod(hasher, "update_bytes")) {
    throw new TypeError(expected("an instance of a Hasher", hasher));
  }
  // A hasher of version 0.1.0, which lacks this method, does not know another copy's values.
  if ("_unordered" in hasher) hasher.update(key);
  else feed(hasher);
}
