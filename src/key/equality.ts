import { hasMethod } from "../core/kinds.js";
import { MAX_NESTING } from "../core/limits.js";
import { kindOf } from "./kind-of.js";
import { faultIn } from "./walk.js";

/** Whether two valid keys are the same key. */
export function keysEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const kind = kindOf(a);
  return kind?.equals !== undefined && kind === kindOf(b) && kind.equals(a, b, keysEqual);
}

/** Compares as keys where both can be keys, else by `__eq__`, else by identity. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  // Values may nest deeper than keys may.
  if (!faultIn(a, MAX_NESTING) && !faultIn(b, MAX_NESTING)) return keysEqual(a, b);
  return hasMethod(a, "__eq__") && hasMethod(b, "__eq__") && Boolean(a.__eq__(b));
}
