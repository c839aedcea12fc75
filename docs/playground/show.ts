import { repr } from "mojo-std";

export const MOST_ITEMS = 100;
const DEEPEST = 6;

function list<T>(items: Iterable<T>, showItem: (item: T) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (texts.length === MOST_ITEMS) return `${texts.join(", ")}, …`;
    texts.push(showItem(item));
  }
  return texts.join(", ");
}

/** A value as JavaScript would spell it. The library's own types print themselves. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name}]`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if ("__repr__" in value) return repr(value);
  if (value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (depth === DEEPEST) return "…";

  const inner = (item: unknown): string => show(item, depth + 1);
  const name = value.constructor?.name ?? "Object";
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (value instanceof Map) return `Map {${list(value, ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  // Walking an iterator would use it up.
  if (Symbol.iterator in value && !("next" in value)) return `${name} [${list(value as Iterable<unknown>, inner)}]`;
  const fields = list(Object.entries(value), ([key, item]) => `${key}: ${inner(item)}`);
  return `${name === "Object" ? "" : `${name} `}{${fields && ` ${fields} `}}`;
}
