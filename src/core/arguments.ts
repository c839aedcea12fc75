import { expected } from "./errors.js";
import { hasMethod, isObject, isPlain, tagOf } from "./kinds.js";
import type { Writer } from "./traits.js";

export function checkFunction(value: unknown): void {
  if (typeof value !== "function") throw new TypeError(expected("a function", value));
}

export function checkIterable(value: unknown, wanted: string = "an iterable"): asserts value is Iterable<unknown> {
  if (!hasMethod(value, Symbol.iterator)) throw new TypeError(expected(wanted, value));
}

/** The library's one test for an object of options, or of counts: a literal that is not iterable. */
export function isOptions(value: unknown): value is Record<string, unknown> {
  return isObject(value) && isPlain(value) && !(Symbol.iterator in value);
}

/** Refuses unknown names, so that a misspelt option is not silently ignored. */
export function checkOptions(options: unknown, names: readonly string[], hint: string = ""): void {
  if (!isOptions(options) || Object.keys(options).some((name) => !names.includes(name))) {
    throw new TypeError(expected(`options { ${names.join(", ")} }`, options) + hint);
  }
}

/** Whether `map`, `forEach` or `Array.from` made the call, so that only its first argument is meant. */
export function isCallbackCall(args: ArrayLike<unknown>): boolean {
  const { length, 0: item, 1: key, 2: collection } = args;
  if (length === 2) return typeof key === "number";
  if (length !== 3 || !hasMethod(collection, "forEach")) return false;
  // A set passes its element twice, and a map the key of the value.
  return typeof key === "number" || key === item || (tagOf(collection) === "Map" && hasKey(collection, key));
}

const hasKey = (map: unknown, key: unknown): boolean => (map as Map<unknown, unknown>).has(key);

/** Refuses one object after the `count` arguments that a call takes, since it was meant to have an effect. */
export function refuseExtra(args: ArrayLike<unknown>, count: number, remedy: string): void {
  if (args.length === count + 1 && isObject(args[count]) && !isCallbackCall(args)) {
    throw new TypeError(`${expected("no further argument", args[count])}; ${remedy}`);
  }
}

export function writeText(writer: Writer, text: string): void {
  if (!hasMethod(writer, "write")) throw new TypeError(expected("a writer with a write(text) method", writer));
  writer.write(text);
}
