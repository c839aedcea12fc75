// A plain name such as `add` is written once, as a call of its dunder. But that one call sees every integer type, so
// V8 fills it with the code of all of them, and then finds it too large to inline. So each type's prototype gets the
// dunder itself under the plain name.
import { Integer } from "./integer.js";

type Methods = Record<string, unknown>;

const PLAIN_NAMES = "add sub mul floordiv mod pow neg abs and or xor not shl shr eq ne lt le gt ge";
const RENAMED: Partial<Record<string, string>> = { not: "invert", shl: "lshift", shr: "rshift" };

function forEachPair(visit: (plain: string, dunder: string) => void): void {
  for (const plain of PLAIN_NAMES.split(" ")) visit(plain, `__${RENAMED[plain] ?? plain}__`);
}

function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

export function sharePlainNames(prototype: object): void {
  forEachPair((plain, dunder) => define(prototype, plain, (prototype as Methods)[dunder]));
}

/** Gives an instance of a user's subclass its value. Where that class overrides a dunder, the plain name calls it. */
export function adopt(instance: object, value: object): object {
  const prototype = Object.getPrototypeOf(instance) as Methods;
  if (!Object.hasOwn(prototype, "_isSubclass")) {
    define(prototype, "_isSubclass", true);
    forEachPair((plain, dunder) => {
      const isOverridden = (name: string): boolean => prototype[name] !== (value as Methods)[name];
      if (isOverridden(dunder) && !isOverridden(plain))
        define(prototype, plain, (Integer.prototype as unknown as Methods)[plain]);
    });
  }
  return Object.assign(instance, value);
}
