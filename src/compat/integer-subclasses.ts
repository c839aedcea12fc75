// What lets a user's subclass of an integer work. Nothing here changes a user's class or prototype.
import { classOf } from "../core/kinds.js";
import { copyKeepsClass } from "./subclasses.js";

/** Whether `value` is of a user's subclass, given a value of the library's class for the same type. */
export const isOfSubclass = (value: object, plain: object): boolean => value.constructor !== plain.constructor;

/** A copy with the class and the fields of `value`, or `plain` if such a copy would not work. */
export function copySubclass<Value extends object>(value: object, plain: Value): Value {
  if (!copyKeepsClass(value, classOf(plain) as never)) return plain;
  return Object.assign(Object.create(Object.getPrototypeOf(value) as object) as Value, value);
}

/** Defines read-only members. Unlike with a plain getter, a subclass may assign a field of the same name. */
export function defineGetters<Value extends { _copy(): object }>(
  prototype: Value,
  getters: Record<string, (value: Value) => unknown>,
): void {
  for (const [name, read] of Object.entries(getters)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Value): unknown {
        return read(this);
      },
      set(this: Value, value: unknown): void {
        const isPrototype = Object.hasOwn(this, "constructor");
        if (!isPrototype && !isOfSubclass(this, this._copy())) throw new TypeError(`an integer's ${name} is read-only`);
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
