// Users store what `serialize` gives, so everything in this folder that shapes it is a format: docs/interop.md
// describes it, and tests pin it. A new tag needs no new version, since an older reader refuses it by name.

export const VERSION = 1;

/** Starts the one property of a tagged object, as in `{ "$Int": "5" }`. */
export const TAG_MARK = "$";

/**
 * Anything that JSON text can hold.
 * @group Saving and sending
 */
export type JsonValue = null | boolean | number | string | JsonValue[] | { [name: string]: JsonValue };

/**
 * The result of {@link serialize}: plain data for `JSON.stringify`, `structuredClone` or `postMessage`.
 * @group Saving and sending
 */
export type Serialized = {
  /** The version of the format. */
  "mojo-std": number;
  /** The value, with a tag on each part that JSON has no form for. */
  value: JsonValue;
};

/** Whether JSON keeps the value as it is. */
export function isJsonPrimitive(value: unknown): value is null | boolean | number | string {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === "string" || typeof value === "boolean" || value === null;
}

/** Assigning to `__proto__` would change the object's prototype. */
export function setProperty<Value>(record: Record<string, Value>, name: string, value: Value): void {
  if (name !== "__proto__") record[name] = value;
  else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}
