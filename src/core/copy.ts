import { classOf, isObject } from "./kinds.js";
import { nested } from "./limits.js";

/** Copies a value whose class has a static `__copyinit__`, and shares any other. */
export function copyValue<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  const type = classOf(value) as { __copyinit__?(existing: Value): Value } | undefined;
  return typeof type?.__copyinit__ === "function" ? nested("copy", () => type.__copyinit__!(value)) : value;
}
