// Positions in an array, as methods take them and as `array[i]` gives them.
import { expected } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";

/** Counts a negative index from the end. The result may lie outside the array. */
export function fromStart(index: IntegerOperand, length: number): number {
  const position = index === Infinity || index === -Infinity ? index : Number(toExact(index));
  return position < 0 ? position + length : position;
}

export function positionOf(index: IntegerOperand, length: number): number {
  // The usual index, in so little code that the engine inlines it into a caller's loop.
  return typeof index === "number" && index >>> 0 === index && index < length ? index : checkPosition(index, length);
}

function checkPosition(index: IntegerOperand, length: number): number {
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

function isNumeric(key: string | symbol): key is string {
  return typeof key === "string" && String(Number(key)) === key;
}

/** `array[-1]` is more likely a slip than a wish for the last element. */
function indexIn(array: Elements, key: string): number {
  const index = Number(key);
  if (Number.isInteger(index) && index >= 0 && index < array.length) return index;
  throw outside(index, array.length);
}

function createIndexed(): unknown {
  function Indexed(): void {}
  const traps: ProxyHandler<object> = {
    get: (target, key, array: Elements): unknown =>
      isNumeric(key) ? array.get(indexIn(array, key)) : Reflect.get(target, key, array),
    set(target, key, value, array: Elements) {
      if (!isNumeric(key)) return Reflect.set(target, key, value, array);
      if (!array.set) throw new TypeError("this array is computed from its elements and scales; set those instead");
      array.set(indexIn(array, key), value);
      return true;
    },
    // This trap is not told which array is meant. Were it false, `forEach` and `map` would skip every element.
    has: (target, key) => isNumeric(key) || key in target,
  };
  Indexed.prototype = new Proxy({}, traps);
  return Indexed;
}

/**
 * JavaScript takes whatever has a `length` for an array, and would read `undefined` at each index. This base class
 * answers for the indices. Its proxy is last in the prototype chain, so no named member passes through it.
 * @hidden
 */
export const Indexed = /* @__PURE__ */ createIndexed() as new () => object;
