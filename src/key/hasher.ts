import { expected } from "../core/errors.js";
import { hasMethod, isBytes } from "../core/kinds.js";
import type { Sink } from "../hash/words.js";
import { feedKey } from "./walk.js";

/**
 * The base class of hash functions, which turn a stream of bytes into a 64-bit hash. A subclass implements
 * {@link update_bytes} and {@link finish}, and you pass the class itself: `hash(x, MyHasher)`, `new Dict({ hasher:
 * MyHasher })`.
 * @group Hashing
 */
export abstract class Hasher {
  /** Adds bytes to the input. It must not change them. */
  abstract update_bytes(bytes: Uint8Array): void;

  /** The hash of the input so far. */
  abstract finish(): bigint;

  /**
   * Adds any value that can be a `Dict` key to the input. Equal keys give the same bytes.
   * @throws `TypeError` for anything else. If only a part of the value is invalid, the earlier parts have been added.
   */
  update(value: unknown): void {
    feedKey(this, value);
  }

  /** @internal Takes four bytes, lowest first. */
  _word(word: number): void {
    this.update_bytes(Uint8Array.of(word, word >> 8, word >> 16, word >> 24));
  }

  /** @internal Takes groups of keys, sorted by their bytes. */
  _unordered(groups: unknown[][], feed: (sink: Sink, key: unknown) => void): void {
    const recordings = groups.map((group) => {
      const recorded: number[] = [];
      const recorder = new Relay({ update_bytes: (bytes) => bytes.forEach((byte) => recorded.push(byte)) });
      for (const key of group) feed(recorder, key);
      return recorded;
    });
    this.update_bytes(Uint8Array.from(recordings.sort(compareBytes).flat()));
  }

  /** @internal */
  static get name(): string {
    return "Hasher";
  }
}

function compareBytes(a: number[], b: number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** Passes its bytes on. */
class Relay extends Hasher {
  constructor(private readonly target: Pick<Hasher, "update_bytes">) {
    super();
  }

  update_bytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    this.target.update_bytes(bytes);
  }

  finish(): never {
    throw new TypeError("a __hash__ must feed the hasher that it is given, and leave finish() to its caller");
  }
}

/** By its methods, so that a hasher from another copy of the package is one too. */
function isHasher(value: unknown): value is Hasher {
  return hasMethod(value, "update") && hasMethod(value, "_word") && value !== Hasher.prototype;
}

/** Feeds a key by this copy's rules, since an older copy's hasher knows fewer kinds. */
export function feedAnyHasher(hasher: Hasher, key: unknown): void {
  (hasher instanceof Hasher ? hasher : new Relay(hasher)).update(key);
}

/**
 * A {@link Hasher} subclass whose constructor takes no arguments.
 * @group Hashing
 */
export type HasherClass = new () => Hasher;

export function checkHasherClass(type: unknown): asserts type is HasherClass {
  if (typeof type !== "function" || !isHasher(type.prototype)) {
    throw new TypeError(expected("a subclass of Hasher, such as Fnv1a (the class itself)", type));
  }
}

export function checkBytes(bytes: unknown): void {
  if (!isBytes(bytes)) throw new TypeError(expected("a Uint8Array", bytes));
}
