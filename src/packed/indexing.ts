// Positions in an array, as methods take them and as `array[i]` gives them.
import { expected } from "../core/errors.js";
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

function outside(index: unknown, length: number): RangeError {
  return new RangeError(expected(`an index within ${length} elements`, index));
}

interface Elements {
  readonly length: number;
  get(index: number): unknown;
  set?(index: number, value: unknown): void;
}

/** As on a typed array, a name that is a number can only ever mean an element. */
function isNumeric(key: string | symbol): key is string {
  return typeof key === "string" && (String(Number(key)) === key || key === "-0");
}

function isIndex(key: string, length: number): boolean {
  return Number.isInteger(Number(key)) && !key.startsWith("-") && Number(key) < length;
}

const TRAPS: ProxyHandler<object> = {
  get(target, key, array: Elements): unknown {
    if (!isNumeric(key)) return Reflect.get(target, key, array);
    return isIndex(key, array.length) ? array.get(Number(key)) : undefined;
  },
  set(target, key, value, array: Elements) {
    if (!isNumeric(key)) return Reflect.set(target, key, value, array);
    if (!array.set) throw new TypeError("this array is computed from its elements and scales; set those instead");
    // A typed array would drop the value in silence.
    if (!isIndex(key, array.length)) throw outside(Number(key), array.length);
    array.set(Number(key), value);
    return true;
  },
  // This trap is not told which array is meant, so it cannot know the length. Were it to deny an index that is there,
  // `Array.prototype.map` and its kin would skip that element.
  has: (target, key) => (isNumeric(key) ? isIndex(key, Infinity) : key in target),
};

function baseClassOn(makePrototype: () => unknown): new () => object {
  function Base(): void {}
  Base.prototype = makePrototype();
  return Base as never;
}

/**
 * JavaScript takes whatever has a `length` for an array, and would read `undefined` at each index. This base class
 * answers for the indices. Its proxy is last in the prototype chain, so no named member passes through it.
 * @hidden
 */
export const Indexed: new () => object = /* @__PURE__ */ baseClassOn(() => new Proxy({}, TRAPS));

/** A prototype for every length would slow each method of each array, and hold memory for each length. */
export const MAX_TOLD_LENGTH: number = 256;

const prototypesByLength = /* @__PURE__ */ new WeakMap<object, object[]>();

/** Makes `index in array` false past the end of a short array, by a prototype that knows the array's length. */
export function tellLength(array: { readonly length: number }): void {
  const { length } = array;
  if (length > MAX_TOLD_LENGTH) return;
  const base = Object.getPrototypeOf(array) as object;
  if (!prototypesByLength.has(base)) prototypesByLength.set(base, []);
  const prototype = (prototypesByLength.get(base)![length] ??= new Proxy(Object.create(base) as object, {
    has: (target, key) => (isNumeric(key) ? isIndex(key, length) : key in target),
  }));
  Object.setPrototypeOf(array, prototype);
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
