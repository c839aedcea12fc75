import { expected } from "./errors.js";
import { hasMethod, isObject, isPlain } from "./kinds.js";
import type { Writer } from "./traits.js";

export function checkFunction(value: unknown): void {
  if (typeof value !== "function") throw new TypeError(expected("a function", value));
}

export function checkIterable(value: unknown, wanted: string = "an iterable"): asserts value is Iterable<unknown> {
  if (!hasMethod(value, Symbol.iterator)) throw new TypeError(expected(wanted, value));
}

/** Refuses unknown names, so that a misspelt option is not silently ignored. */
export function checkOptions(options: unknown, names: readonly string[], hint: string = ""): void {
  if (!isObject(options) || !isPlain(options) || Object.keys(options).some((name) => !names.includes(name))) {
    throw new TypeError(expected(`options { ${names.join(", ")} }`, options) + hint);
  }
}

export function writeText(writer: Writer, text: string): void {
  if (!hasMethod(writer, "write")) throw new TypeError(expected("a writer with a write(text) method", writer));
  writer.write(text);
}
