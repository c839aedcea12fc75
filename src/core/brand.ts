// A program may load two copies of the package, so `instanceof` cannot tell whether a value is one of the library's.
// Each class names itself under a symbol that all copies share. A value from another copy is read through its public
// members only, which no release takes away.
import { hasMethod, isObject } from "./kinds.js";

export const BRAND: unique symbol = Symbol.for("mojo-std.brand");

export type Brand = "integer" | "DType" | "Dict" | "Counter" | "HashSet" | "PackedArray" | "ScaledArray" | "SIMD";

/** Which of the library's types a value is, from whichever copy. */
export function brandOf(value: unknown): Brand | undefined {
  if (!isObject(value)) return undefined;
  return (value as { [BRAND]?: Brand })[BRAND] ?? ("__repr__" in value ? brandByShape(value) : undefined);
}

/** Version 0.1.0 has no brands. */
function brandByShape(value: object): Brand | undefined {
  if (hasMethod(value, "_popNewest")) return "most_common" in value ? "Counter" : "Dict";
  if (hasMethod(value, "_feed")) return "_exact" in value ? "integer" : "DType";
  return hasMethod(value, "toFloat64Array") && "bytes" in value ? "PackedArray" : undefined;
}
