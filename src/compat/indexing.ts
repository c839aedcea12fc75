// `array[i]` and `i in array`, for generic code that takes a packed array for a built-in one.
import { expected } from "../core/errors.js";

export function outside(index: unknown, length: number): RangeError {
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

export function baseClassOn(makePrototype: () => unknown): new () => object {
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
  Object.setPrototypeOf(array, (prototypesByLength.get(base)![length] ??= prototypeFor(base, length)));
}

/** The members are copied in front of the proxy, since finding one through it takes several times as long as a call. */
function prototypeFor(base: object, length: number): object {
  const proxy = new Proxy(Object.create(base) as object, {
    has: (target, key) => (isNumeric(key) ? isIndex(key, length) : key in target),
  });
  return Object.create(proxy, Object.getOwnPropertyDescriptors(base)) as object;
}
