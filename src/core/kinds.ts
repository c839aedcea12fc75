// These checks avoid `instanceof`, which fails for objects from an iframe, a `vm` context or Jest.

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function hasMethod<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return typeof (value as Partial<Record<Name, unknown>> | null | undefined)?.[name] === "function";
}

/** The built-in class of a value, such as `Map` or `Uint8Array`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isTypedArray(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

export function isBytes(value: unknown): value is Uint8Array {
  return isTypedArray(value) && (value[Symbol.toStringTag] as string) === "Uint8Array";
}

/** Whether the object is a literal, or has no prototype. */
export function isPlain(value: object): value is Record<string, unknown> {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    !prototype ||
    (!Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, "isPrototypeOf"))
  );
}

/** Read from the prototype, so that a property called `constructor` cannot pose as the class. */
export function classOf(value: object): { name: string } | undefined {
  return (Object.getPrototypeOf(value) as object | null)?.constructor;
}
