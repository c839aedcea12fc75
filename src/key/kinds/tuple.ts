import { chain, hashHeader } from "../../hash/quick.js";
import { header, Tag } from "../../hash/words.js";
import type { Equality, Kind, Shape } from "../kind.js";

export const TUPLE: Kind<unknown[]> = {
  feed(sink, key, feedPart) {
    sink._word(header(Tag.Tuple, key.length));
    for (let i = 0, length = key.length; i < length; i++) feedPart(sink, key[i]);
  },
  hash(key, hashPart) {
    let state = hashHeader(header(Tag.Tuple, key.length));
    for (let i = 0, length = key.length; i < length; i++) state = chain(state, hashPart(key[i]));
    return state;
  },
  equals: (a, b, partsEqual) => a.length === b.length && itemsMatch(a, 0, b, partsEqual),
  copy(key, copyPart) {
    const copy = new Array<unknown>(key.length);
    for (let i = 0; i < copy.length; i++) copy[i] = copyPart(key[i]);
    return copy;
  },
  parts: (key) => key,
  pathTo: (_, index) => `[${index}]`,
  shapeOf: (key) => new TupleShape(key.length),
};

function itemsMatch(cells: readonly unknown[], start: number, key: unknown[], partsEqual: Equality): boolean {
  for (let i = 0, length = key.length; i < length; i++) if (!partsEqual(cells[start + i], key[i])) return false;
  return true;
}

class TupleShape implements Shape<unknown[]> {
  readonly kind: Kind<unknown[]> = TUPLE;

  constructor(readonly width: number) {}

  fits(key: unknown[]): boolean {
    return key.length === this.width;
  }

  write(cells: unknown[], start: number, key: unknown[]): void {
    for (let i = 0; i < this.width; i++) cells[start + i] = key[i];
  }

  read(cells: readonly unknown[], start: number): unknown[] {
    const key = new Array<unknown>(this.width);
    for (let i = 0; i < key.length; i++) key[i] = cells[start + i];
    return key;
  }

  matches(cells: readonly unknown[], start: number, key: unknown[], partsEqual: Equality): boolean {
    return this.fits(key) && itemsMatch(cells, start, key, partsEqual);
  }
}
