import { classOf, hasMethod, isObject } from "./kinds.js";
import { nested } from "./limits.js";

/** Copies a value whose class has a static `__copyinit__`, and shares any other. */
export function copyValue<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  const type = classOf(value);
  return hasMethod(type, "__copyinit__") ? nested("copy", () => type.__copyinit__(value) as Value) : value;
}
