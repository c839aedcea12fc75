import { isBytes, isPlain } from "../core/kinds.js";
import type { KeyElement } from "./traits.js";

export const MAX_KEY_DEPTH = 64;

export function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && (value as Partial<KeyElement>).__hash__ === undefined;
}

/** Which rule makes an object a key, if any does. The library's integers and dtypes are elements. */
export function keyKind(value: object): "element" | "tuple" | "bytes" | "record" | undefined {
  if (isTuple(value)) return "tuple";
  // Read here and by name, since a look-up that many callers share is several times slower.
  const element = value as Partial<KeyElement>;
  if (typeof element.__hash__ === "function" && typeof element.__eq__ === "function") return "element";
  if (isBytes(value)) return "bytes";
  return isPlain(value) ? "record" : undefined;
}
