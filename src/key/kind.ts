// What a kind of key says of itself. A kind that has parts is handed the rule for them, so it imports no other kind.
import type { Sink } from "../hash/words.js";

export type Equality = (a: unknown, b: unknown) => boolean;

export interface Kind<Key = unknown> {
  /** Feeds the key's stable encoding. */
  feed(sink: Sink, key: Key, feedPart: (sink: Sink, part: unknown) => void): void;
  /** The hash in a table with the default hasher. A kind without one is fed to that hasher. */
  hash?(key: Key, hashPart: (part: unknown) => number): number;
  /** Compares two keys of this kind. */
  equals(a: Key, b: Key, partsEqual: Equality): boolean;
  /** An equal key that shares nothing changeable. A kind without one is shared. */
  copy?(key: Key, copyPart: (part: unknown) => unknown): Key;
  /** The parts that must be keys in turn. A kind that has this counts as a level of nesting. */
  parts?(key: Key): readonly unknown[];
  /** How a program reaches one of those parts, such as `[1]` or `.when`. */
  pathTo?(key: Key, index: number): string;
  /** The shape of this key, for a kind that can be stored as its parts. */
  shapeOf?(key: Key): Shape<Key>;
}

/** How keys that are alike lie in a table with no object of their own: as their parts, in a run of cells. */
export interface Shape<Key = unknown> {
  readonly kind: Kind<Key>;
  /** The cells that a key takes. */
  readonly width: number;
  /** Whether a key of the same kind would be read back just as it was written. */
  fits(key: Key): boolean;
  write(cells: unknown[], start: number, key: Key): void;
  /** A new key, which shares its parts with the cells. */
  read(cells: readonly unknown[], start: number): Key;
  /** Whether any key of the same kind equals the one in the cells. */
  matches(cells: readonly unknown[], start: number, key: Key, partsEqual: Equality): boolean;
}
