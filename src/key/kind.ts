// What a kind of key says of itself. A kind that has parts is handed the rule for them, so it imports no other kind.
import type { Sink } from "../hash/words.js";

export interface Kind<Key = unknown> {
  /** Feeds the key's stable encoding. */
  feed(sink: Sink, key: Key, feedPart: (sink: Sink, part: unknown) => void): void;
  /** The hash of an object in a table with the default hasher. A kind without one is fed to that hasher. */
  hash?(key: Key, hashPart: (part: unknown) => number): number;
  /** Compares two keys of this kind. Without one, a key equals only itself. */
  equals?(a: Key, b: Key, partsEqual: (a: unknown, b: unknown) => boolean): boolean;
  /** An equal key that shares nothing changeable. A kind without one is shared. */
  copy?(key: Key, copyPart: (part: unknown) => unknown): Key;
  /** The parts that must be keys in turn. A kind that has this counts as a level of nesting. */
  parts?(key: Key): readonly unknown[];
  /** How a program reaches one of those parts, such as `[1]` or `.when`. */
  pathTo?(key: Key, index: number): string;
}
