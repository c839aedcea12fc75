/** An array of two. Being a real array gives `const [key, value] = entry` its types, and suits `new Map`. */
export const Pair = class extends Array<unknown> {
  /** `map` and `slice` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
} as unknown as new <First, Second>(first: First, second: Second) => readonly [First, Second];

/**
 * A key with its value. It is the array `[key, value]`, and also has the properties `key` and `value`.
 * @group Collections
 */
export class DictEntry<K, V> extends Pair<K, V> {
  /** Creates the pair `[key, value]`. */
  constructor(key: K, value: V) {
    super(key, value);
  }

  /** The key. A mutable key, such as an array, is a copy. */
  get key(): K {
    return this[0];
  }

  /** The stored value itself. */
  get value(): V {
    return this[1];
  }

  /** @internal */
  static override get name(): string {
    return "DictEntry";
  }
}
