import { expected } from "../core/errors.js";
import { DefaultHasher } from "./default-hasher.js";
import { checkHasherClass, feedAnyHasher, type HasherClass } from "./hasher.js";

/**
 * The unsigned 64-bit hash of anything that can be a `Dict` key. Equal keys have equal hashes, even if their
 * types differ.
 *
 * ```ts
 * hash([1, "a"]) === hash([new Int(1), "a"]); // => true
 * ```
 * @param hasher - A hasher class. The default gives different hashes in each process; {@link Fnv1a} does not.
 * @throws `TypeError` if the value cannot be a key.
 * @group Built-in functions
 */
export function hash(value: unknown, hasher: HasherClass = DefaultHasher): bigint {
  checkHasherClass(hasher);
  const state = new hasher();
  feedAnyHasher(state, value);
  const result: unknown = state.finish();
  if (typeof result !== "bigint") throw new TypeError(expected(`a bigint from ${hasher.name}'s finish()`, result));
  return BigInt.asUintN(64, result);
}
