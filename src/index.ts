/**
 * Everything public is a named export of the package's root.
 * @module
 */
export { KeyError, OverflowError, ValueError, ZeroDivisionError } from "./core/errors.js";
export { repr, str } from "./core/repr.js";
export { len, sizeof } from "./core/sizes.js";
export type * from "./core/traits.js";

export * from "./collections.js";
export * from "./integers.js";
export * from "./arrays.js";
export * from "./files.js";

export { deserialize } from "./io/serial/deserialize.js";
export type { JsonValue, Serialized } from "./io/serial/format.js";
export type { SerializableClass, SerializeOptions } from "./io/serial/options.js";
export { serialize } from "./io/serial/serialize.js";
