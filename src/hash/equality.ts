import { IntegerValue } from "../core/integer-value.js";
import { hasMethod, isObject } from "../core/kinds.js";
import { isTuple, keyKind, MAX_KEY_DEPTH } from "./key-kind.js";
import type { KeyElement } from "./traits.js";

/** Whether two valid keys are the same key. */
export function keysEqual(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b || Object.is(a, b);
  if (isTuple(a)) return isTuple(b) && tuplesEqual(a, b);
  if (isObject(a) && isObject(b)) return a instanceof IntegerValue ? a.__eq__(b) : a === b || objectsEqual(a, b);
  if (a instanceof IntegerValue) return a.__eq__(b);
  if (b instanceof IntegerValue) return b.__eq__(a);
  // Loose equality compares a number with a bigint exactly.
  return isNumeric(a) && isNumeric(b) ? a == b : a === b;
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

function objectsEqual(a: object, b: object): boolean {
  const kind = keyKind(a);
  if (kind !== keyKind(b)) return false;
  if (kind === "element") {
    return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) && Boolean((a as KeyElement).__eq__(b));
  }
  if (kind === "bytes") return bytesEqual(a as Uint8Array, b as Uint8Array);
  return recordsEqual(a as Record<string, unknown>, b as Record<string, unknown>);
}

function bytesEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

function tuplesEqual(a: unknown[], b: unknown[]): boolean {
  const length = a.length;
  if (length !== b.length) return false;
  for (let i = 0; i < length; i++) if (!Object.is(a[i], b[i]) && !keysEqual(a[i], b[i])) return false;
  return true;
}

function recordsEqual(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  const names = Object.keys(a).sort();
  return tuplesEqual(names, Object.keys(b).sort()) && names.every((name) => keysEqual(a[name], b[name]));
}

function canBeKey(value: unknown, depth: number): boolean {
  if (!isObject(value)) return typeof value !== "symbol" && typeof value !== "function";
  const kind = keyKind(value);
  if (kind !== "tuple" && kind !== "record") return kind !== undefined;
  return depth < MAX_KEY_DEPTH && Object.values(value).every((item) => canBeKey(item, depth + 1));
}

/** Compares as keys where both can be keys, else by `__eq__`, else by identity. */
export function valuesEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (canBeKey(a, 0) && canBeKey(b, 0)) return keysEqual(a, b);
  return hasMethod(a, "__eq__") && hasMethod(b, "__eq__") && Boolean(a.__eq__(b));
}
