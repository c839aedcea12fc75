import { hasMethod } from "../core/kinds.js";
import { kindOf } from "./kind-of.js";
import { faultIn } from "./walk.js";

/** Whether two valid keys are the same key. */
export function keysEqual(a: unknown, b: unknown): boolean {
  // A comparison for each type compiles inline, where one for all types would be a call.
  if (typeof a === "number" && typeof b === "number") return a === b || (a !== a && b !== b);
  if (typeof a === "string") return typeof b === "string" && a === b;
  return a === b || othersEqual(a, b);
}

function othersEqual(a: unknown, b: unknown): boolean {
  const kind = kindOf(a);
  return kind !== undefined && kind === kindOf(b) && kind.equals(a, b, keysEqual);
}

/** Compares as keys where both can be keys, else by `__eq__`, else by identity. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!faultIn(a) && !faultIn(b)) return keysEqual(a, b);
  return hasMethod(a, "__eq__") && hasMethod(b, "__eq__") && Boolean(a.__eq__(b));
}
