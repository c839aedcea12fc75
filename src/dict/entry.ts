/** An array of two. Being a real array gives `const [key, value] = entry` the right types, and suits `new Map`. */
export const Pair = class extends Array<unknown> {
  constructor(first: unknown, second: unknown) {
    super(first, second);
  }

  /** `map` and `slice` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
} as unknown as new <First, Second>(first: First, second: Second) => readonly [First, Second];

/**
 * A key with its value. It is the array `[key, value]`, with names for the two.
 * @group Collections
 */
export class DictEntry<K, V> extends Pair<K, V> {
  /** The key, or a copy of it if it could be changed. */
  get key(): K {
    return this[0];
  }

  /** The value as it was stored. */
  get value(): V {
    return this[1];
  }
}
