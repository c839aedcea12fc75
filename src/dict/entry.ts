/** V8 inlines this into `[key, value] = entry`, as it does its own iterator only for a plain array. */
class Elements {
  declare private readonly array: readonly unknown[];
  declare private index: number;

  constructor(array: readonly unknown[]) {
    this.array = array;
    this.index = 0;
  }

  next(): IteratorResult<unknown> {
    const done = this.index >= this.array.length;
    return { done, value: done ? undefined : this.array[this.index++] };
  }
}

Object.setPrototypeOf(Elements.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())) as object);

/** An array of two. Being a real array gives `const [key, value] = entry` its types, and suits `new Map`. */
export const Pair = class extends Array<unknown> {
  /** `map` and `slice` give plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  override [Symbol.iterator](): never {
    return new Elements(this) as never;
  }
} as unknown as new <First, Second>(...items: [First, Second] | [length: 2]) => readonly [First, Second];

/**
 * A key with its value. It is the array `[key, value]`, with names for the two.
 * @group Collections
 */
export class DictEntry<K, V> extends Pair<K, V> {
  /** The pair of the two. */
  constructor(key: K, value: V) {
    // V8 allocates a subclass of Array inline only from a length, and fills it quickly only once it holds an object.
    super(2);
    const pair = this as unknown as unknown[];
    pair[0] = null;
    pair[0] = key;
    pair[1] = value;
  }

  /** The key, or a copy of it if it could be changed. */
  get key(): K {
    return this[0];
  }

  /** The value as it was stored. */
  get value(): V {
    return this[1];
  }
}
