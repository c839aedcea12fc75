import { classOf, isObject, isPlain, tagOf } from "./kinds.js";

const MAX_LENGTH = 100;

export function cut(text: string, length: number = MAX_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** A short form of any value for an error message. Unlike `repr`, it is quick on huge values and never throws. */
export function describe(value: unknown): string {
  try {
    return cut(sketch(value, 3));
  } catch {
    return "an unprintable object";
  }
}

function sketch(value: unknown, depth: number): string {
  if (typeof value === "string") return `'${JSON.stringify(cut(value)).slice(1, -1)}'`;
  if (typeof value === "function") return `the function ${value.name}`;
  // Printing in decimal takes more than linear time.
  if (typeof value === "bigint" && BigInt.asIntN(1100, value) !== value) return "an integer of over 1024 bits";
  if (!isObject(value)) return String(value);
  const list = <Item>(items: Item[], show: (item: Item) => string): string =>
    depth ? items.slice(0, 34).map(show).join(", ") : "...";
  if (Array.isArray(value)) return `[${list(value, (item) => sketch(item, depth - 1))}]`;
  if (isPlain(value)) return `{${list(Object.keys(value), (name) => `${name}: ${sketch(value[name], depth - 1)}`)}}`;
  if ("__repr__" in value && !(Symbol.iterator in value)) return (value.__repr__ as () => string)();
  if (tagOf(value) === "Date") return `Date(${sketch((value as Date).toJSON(), 0)})`;
  return `an instance of ${classOf(value)?.name}`;
}
