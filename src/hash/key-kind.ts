import { hasMethod, isBytes, isPlain } from "../core/kinds.js";

export const MAX_KEY_DEPTH = 64;

/** Which rule makes an object a key, if any does. The library's integers and dtypes are elements. */
export function keyKind(value: object): "element" | "tuple" | "bytes" | "record" | undefined {
  // Asking an array first, and by name, keeps this look-up monomorphic for the commonest compound key.
  if (Array.isArray(value) && !("__hash__" in value)) return "tuple";
  if (hasMethod(value, "__hash__") && hasMethod(value, "__eq__")) return "element";
  if (isBytes(value)) return "bytes";
  return isPlain(value) ? "record" : undefined;
}
