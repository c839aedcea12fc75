import { chain, hashHeader, hashPrimitive, hashWord, isPrimitive } from "../../hash/quick.js";
import { header, Tag } from "../../hash/words.js";
import type { Kind, Shape } from "../kind.js";

export const TUPLE: Kind<unknown[]> = {
  feed(sink, key, feedPart) {
    sink._word(header(Tag.Tuple, key.length));
    for (let i = 0, length = key.length; i < length; i++) feedPart(sink, key[i]);
  },
  hash(key, hashPart) {
    const length = key.length;
    let state = hashHeader(header(Tag.Tuple, length));
    for (let i = 0; i < length; i++) state = chain(state, hashPart(key[i]));
    return state;
  },
  equals(a, b, partsEqual) {
    const length = a.length;
    if (length !== b.length) return false;
    for (let i = 0; i < length; i++) if (!partsEqual(a[i], b[i])) return false;
    return true;
  },
  copy(key, copyPart) {
    const copy = new Array<unknown>(key.length);
    for (let i = 0; i < copy.length; i++) copy[i] = copyPart(key[i]);
    return copy;
  },
  parts: (key) => key,
  pathTo: (_, index) => `[${index}]`,
  shapeOf: (key) => (key.length === 2 ? PAIR : new TupleShape(key.length)),
};

class TupleShape implements Shape {
  declare readonly width: number;

  constructor(width: number) {
    this.width = width;
  }

  // It repeats the test for a tuple, so that the engine's record of these loads holds only the arrays of flat tables.
  unpack(key: object, parts: unknown[]): number | undefined {
    const width = this.width;
    if (!Array.isArray(key) || key.length !== width || (key as { __hash__?: unknown }).__hash__ !== undefined)
      return undefined;
    let state = hashHeader(header(Tag.Tuple, width));
    for (let i = 0; i < width; i++) {
      const part: unknown = key[i];
      if (!isPrimitive(part)) return undefined;
      parts[i] = part;
      state = chain(state, hashPrimitive(part));
    }
    return state;
  }

  pack(cells: readonly unknown[], start: number): unknown[] {
    // A literal is allocated inline, where `slice` is a call.
    return this.width === 2 ? [cells[start], cells[start + 1]] : cells.slice(start, start + this.width);
  }
}

/** Cells of a grid and edges of a graph are the commonest tuples, so a table has a path of its own for this shape. */
export const PAIR: Shape = /* @__PURE__ */ new TupleShape(2);

const PAIR_HEADER = /* @__PURE__ */ header(Tag.Tuple, 2);
// V8 folds a module's private constants into its code, but loads an imported one each time.
const permute = hashWord;
const start = hashHeader;

/** The hash of the tuple of two 32-bit integers. */
export const hashPair = (x: number, y: number): number =>
  permute(permute(start(PAIR_HEADER) ^ permute(x)) ^ permute(y));
