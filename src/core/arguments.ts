import { expected } from "./errors.js";
import { hasMethod, isObject, isPlain } from "./kinds.js";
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
  return args.length === 2 ? typeof args[1] === "number" : args.length === 3 && endsWithCollection(args);
}

/** Whether the arguments end as those of `map` and `forEach` do: an item, its index or key, and what holds it. */
export function endsWithCollection(args: ArrayLike<unknown>): boolean {
  const { length } = args;
  if (length < 3) return false;
  const [item, key, collection] = [args[length - 3], args[length - 2], args[length - 1]];
  if (!hasMethod(collection, "forEach")) return false;
  if (!hasMethod(collection, "has")) return typeof key === "number" && Object.is(collection[key as never], item);
  // A set passes each element twice.
  if (!hasMethod(collection, "get") && !Object.is(key, item)) return false;
  try {
    // `has` comes first, since a subclass's `get` may add the key.
    return collection.has(key) === true && (!hasMethod(collection, "get") || Object.is(collection.get(key), item));
  } catch {
    // The collection cannot have such a key.
    return false;
  }
}

/** Options that some call takes, here or in NumPy, PyTorch or Python, and that would change what another one gives. */
const WEIGHTY_OPTIONS = [
  "width",
  "out",
  "axis",
  "dim",
  "dtype",
  "last",
  "hasher",
  "capacity",
  "power_of_two_initial_capacity",
];

export function hasWeightyOption(value: unknown): value is Record<string, unknown> {
  return isOptions(value) && WEIGHTY_OPTIONS.some((name) => name in value);
}

/**
 * Whether the argument at that index is options that matter, or one more operand. An array or a plain object is an
 * operand only after another, or after a collection.
 */
function isMeant(args: ArrayLike<unknown>, index: number): boolean {
  const [last, extra] = [args[index - 1], args[index]];
  if (isOptions(extra)) return hasWeightyOption(extra) || isOptions(last) || hasMethod(last, "has");
  return Array.isArray(extra) ? Array.isArray(last) || hasMethod(last, "has") : index > 0 && isObject(extra);
}

/**
 * Refuses one object after the `count` arguments that a call takes, if ignoring it would give a wrong result. Released
 * programs may pass any other, such as an event, and must go on working.
 */
export function refuseExtra(args: ArrayLike<unknown>, count: number, remedy: string): void {
  if (args.length === count + 1 && isMeant(args, count) && !endsWithCollection(args)) {
    throw new TypeError(`${expected("no further argument", args[count])}; ${remedy}`);
  }
}

/** The options at that position, for a member that is also a callback: what `map` or its kin put there is left out. */
export function unlessCallback<Options>(
  options: Options | number,
  args: ArrayLike<unknown>,
  position: number,
): Options | undefined {
  return typeof options === "number" || (position >= args.length - 2 && endsWithCollection(args)) ? undefined : options;
}

export function writeText(writer: Writer, text: string): void {
  if (!hasMethod(writer, "write")) throw new TypeError(expected("a writer with a write(text) method", writer));
  writer.write(text);
}
