import { expected } from "../core/errors.js";
import { isBytes } from "../core/kinds.js";
import { feedKey } from "./feed.js";

/**
 * Folds a stream of bytes into a 64-bit hash. A subclass supplies {@link update_bytes} and {@link finish}, and is
 * passed as a class: `hash(x, MyHasher)`, `new Dict({ hasher: MyHasher })`.
 * @group Hashing
 */
export abstract class Hasher {
  /** Takes the next bytes. It must not change them. */
  abstract update_bytes(bytes: Uint8Array): void;

  /** The hash of everything taken so far. */
  abstract finish(): bigint;

  /**
   * Takes anything that can be a `Dict` key. Equal keys give the same bytes.
   * @throws `TypeError` for anything else. The parts of a compound value before the bad one have been taken.
   */
  update(value: unknown): void {
    feedKey(this, value);
  }

  /** @internal Takes four bytes, lowest first. */
  _word(word: number): void {
    this.update_bytes(Uint8Array.of(word, word >> 8, word >> 16, word >> 24));
  }
}

/**
 * A {@link Hasher} subclass that is made without arguments.
 * @group Hashing
 */
export type HasherClass = new () => Hasher;

export function checkHasherClass(type: unknown): asserts type is HasherClass {
  if (typeof type !== "function" || !(type.prototype instanceof Hasher)) {
    throw new TypeError(expected("a subclass of Hasher, such as Fnv1a (the class itself)", type));
  }
}

export function checkBytes(bytes: unknown): void {
  if (!isBytes(bytes)) throw new TypeError(expected("a Uint8Array", bytes));
}
