// What a kind of key says of itself. A kind that has parts is handed the rule for them, so it imports no other kind.
import type { Sink } from "../hash/words.js";

export interface Kind<Key = unknown> {
  /** Feeds the key's stable encoding. */
  feed(sink: Sink, key: Key, feedPart: (sink: Sink, part: unknown) => void): void;
  /** The hash in a table with the default hasher. A kind without one is fed to that hasher. */
  hash?(key: Key, hashPart: (part: unknown) => number): number;
  /** Compares two keys of this kind. */
  equals(a: Key, b: Key, partsEqual: (a: unknown, b: unknown) => boolean): boolean;
  /** An equal key that shares nothing changeable. A kind without one is shared. */
  copy?(key: Key, copyPart: (part: unknown) => unknown): Key;
  /** The parts that must be keys in turn. A kind that has this counts as a level of nesting. */
  parts?(key: Key): readonly unknown[];
  /** How a program reaches one of those parts, such as `[1]` or `.when`. */
  pathTo?(key: Key, index: number): string;
  /** The shape of this key, for a kind that can be stored as its parts. */
  shapeOf?(key: Key): Shape | undefined;
}

/**
 * How keys that are alike, and made of primitives, lie in a table with no object of their own: as their parts, in a
 * run of cells. A shape reads a user's key once, and the table hashes, compares and stores what it read.
 */
export interface Shape {
  /** The cells that a key takes. */
  readonly width: number;
  /**
   * Reads an object into `parts`, and gives the hash that its kind would. It gives `undefined` for an object that
   * `pack` would not give back just as it is.
   */
  unpack(key: object, parts: unknown[]): number | undefined;
  /** A new key from the parts in a run of cells. */
  pack(cells: readonly unknown[], start: number): object;
}
