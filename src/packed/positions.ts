// Positions in an array, as methods take them.
import { baseClassOn, outside } from "../compat/indexing.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";

/** Counts a negative index from the end. The result may lie outside the array. */
export function fromStart(index: IntegerOperand, length: number): number {
  const position = index === Infinity || index === -Infinity ? index : Number(toExact(index));
  return position < 0 ? position + length : position;
}

export function positionOf(index: IntegerOperand, length: number): number {
  if (typeof index === "number" && index >>> 0 === index && index < length) return index;
  const position = fromStart(toExact(index), length);
  if (position >= 0 && position < length) return position;
  throw outside(index, length);
}

export function clampPosition(index: IntegerOperand, length: number): number {
  return Math.min(Math.max(fromStart(index, length), 0), length);
}

/** What the built-in iterators inherit from, which has `map`, `take` and the rest where the engine does. */
const BuiltInIterator = /* @__PURE__ */ baseClassOn(() => Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

/** Several times as quick as a generator. */
export class ElementIterator<Element> extends BuiltInIterator implements IterableIterator<Element> {
  private index = 0;

  constructor(private readonly array: { readonly length: number; get(index: number): Element }) {
    super();
  }

  next(): IteratorResult<Element, undefined> {
    const done = this.index >= this.array.length;
    return { done, value: done ? undefined : this.array.get(this.index++) } as IteratorResult<Element, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
