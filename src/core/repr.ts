import { expected } from "./errors.js";
import { classOf, hasMethod, isBytes, isObject, isPlain, isTypedArray, tagOf } from "./kinds.js";
import { nested } from "./limits.js";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\", "'": "'", "\n": "n", "\r": "r", "\t": "t" };

function escape(character: string): string {
  const code = character.codePointAt(0)!;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${ESCAPES[character] ?? letter + code.toString(16).padStart(digits, "0")}`;
}

function plainDigits(value: number): string {
  if (Number.isInteger(value)) return String(BigInt(value));
  return String(value).replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, first: string, rest: string, exponent: string) => `0.${"0".repeat(Number(exponent) - 1)}${first}${rest}`,
  );
}

const beingPrinted: object[] = [];

/** Prints an object that holds others, or gives `inCycle` if it is met inside itself. */
function printOnce(holder: object, inCycle: string, print: () => string): string {
  if (beingPrinted.includes(holder)) return inCycle;
  beingPrinted.push(holder);
  try {
    return nested("print", print);
  } finally {
    beingPrinted.pop();
  }
}

export function reprItems<Item>(
  container: object,
  [open, close]: string,
  items: Iterable<Item>,
  show: (item: Item) => string,
): string {
  return printOnce(container, `${open}...${close}`, () => open + Array.from(items, show).join(", ") + close);
}

export function reprPairs(container: object, pairs: Iterable<readonly [unknown, unknown]>): string {
  return reprItems(container, "{}", pairs, ([key, value]) => `${repr(key)}: ${repr(value)}`);
}

function printWith(value: Partial<Record<string, () => unknown>>, method: string): string {
  const text = value[method]!();
  if (typeof text !== "string") throw new TypeError(expected(`a string from ${method}()`, text));
  return text;
}

/**
 * Converts a value to text as Python's `repr` does, with its `__repr__` method if it has one. An instance of any other
 * class prints what its `write_to` method writes, or else as `<Name object>`. A cyclic reference prints as `[...]` or
 * `{...}`.
 *
 * ```ts
 * repr([1, "a", true, null]); // => "[1, 'a', True, None]"
 * ```
 * @throws `ValueError` for data nested deeper than 256 levels.
 * @group Built-in functions
 */
export function repr(value: unknown): string {
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return plainDigits(value);
  if (typeof value === "string") return `'${value.replace(/(?! )[\\'\p{C}\p{Z}]/gu, escape)}'`;
  if (typeof value === "function") return `<function ${value.name}>`;
  return isObject(value) ? reprObject(value) : (value as bigint | symbol).toString();
}

function reprObject(value: object): string {
  if (hasMethod(value, "__repr__")) return printWith(value, "__repr__");
  if (isBytes(value)) {
    const text = Array.from(value, (byte) => String.fromCharCode(byte)).join("");
    return `b'${text.replace(/[\\']|[^ -~]/g, escape)}'`;
  }
  if (Array.isArray(value) || isTypedArray(value)) return reprItems<unknown>(value, "[]", value, repr);
  if (isPlain(value)) return reprPairs(value, Object.entries(value));
  if (tagOf(value) === "Map") return reprPairs(value, value as Map<unknown, unknown>);
  if (tagOf(value) === "Set") return reprItems(value, "{}", value as Set<unknown>, repr);
  if (tagOf(value) === "Date") return `Date(${repr((value as Date).toJSON() ?? NaN)})`;
  const label = `<${classOf(value)?.name} object>`;
  return hasMethod(value, "write_to") ? printOnce(value, label, () => writtenBy(value)) : label;
}

function writtenBy(value: Record<"write_to", (writer: unknown) => unknown>): string {
  let text = "";
  // Mojo's `write` takes any number of values, and a ported call must not lose all but the first.
  value.write_to({ write: (...parts: unknown[]) => void (text += parts.map(str).join("")) });
  return text;
}

/**
 * Converts a value to text as Python's `str` does. It calls `__str__` if the value has it, returns a string unchanged,
 * and otherwise uses {@link repr}, which prints a `Writable` with its `write_to`.
 * @group Built-in functions
 */
export function str(value: unknown): string {
  if (typeof value === "string") return value;
  return isObject(value) && hasMethod(value, "__str__") ? printWith(value, "__str__") : repr(value);
}
