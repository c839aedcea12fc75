import type { CustomInt } from "./custom-int.js";
import type { WidthClass } from "./width-class.js";
import { signed, unsigned } from "./widths.js";

/**
 * The class of unsigned 8-bit integers: `unsigned(8)`.
 * @group Custom widths
 */
export const U8: WidthClass<"U8"> = /* @__PURE__ */ unsigned(8);

/**
 * An unsigned 8-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type U8<Value extends number = number> = CustomInt<"U8", Value>;

/**
 * The class of unsigned 16-bit integers: `unsigned(16)`.
 * @group Custom widths
 */
export const U16: WidthClass<"U16"> = /* @__PURE__ */ unsigned(16);

/**
 * An unsigned 16-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type U16<Value extends number = number> = CustomInt<"U16", Value>;

/**
 * The class of unsigned 24-bit integers: `unsigned(24)`.
 *
 * ```ts
 * const sum: U24<700> = new U24(600).__add__(new U24(100));
 * ```
 * @group Custom widths
 */
export const U24: WidthClass<"U24"> = /* @__PURE__ */ unsigned(24);

/**
 * An unsigned 24-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type U24<Value extends number = number> = CustomInt<"U24", Value>;

/**
 * The class of unsigned 32-bit integers: `unsigned(32)`.
 * @group Custom widths
 */
export const U32: WidthClass<"U32"> = /* @__PURE__ */ unsigned(32);

/**
 * An unsigned 32-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type U32<Value extends number = number> = CustomInt<"U32", Value>;

/**
 * The class of unsigned 64-bit integers: `unsigned(64)`. Unlike `UInt`, they are immutable, and overflow throws.
 * @group Custom widths
 */
export const U64: WidthClass<"U64"> = /* @__PURE__ */ unsigned(64);

/**
 * An unsigned 64-bit integer.
 * @group Custom widths
 */
export type U64 = CustomInt<"U64">;

/**
 * The class of unsigned 128-bit integers: `unsigned(128)`.
 * @group Custom widths
 */
export const U128: WidthClass<"U128"> = /* @__PURE__ */ unsigned(128);

/**
 * An unsigned 128-bit integer.
 * @group Custom widths
 */
export type U128 = CustomInt<"U128">;

/**
 * The class of signed 8-bit integers: `signed(8)`.
 * @group Custom widths
 */
export const I8: WidthClass<"I8"> = /* @__PURE__ */ signed(8);

/**
 * A signed 8-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type I8<Value extends number = number> = CustomInt<"I8", Value>;

/**
 * The class of signed 16-bit integers: `signed(16)`.
 * @group Custom widths
 */
export const I16: WidthClass<"I16"> = /* @__PURE__ */ signed(16);

/**
 * A signed 16-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type I16<Value extends number = number> = CustomInt<"I16", Value>;

/**
 * The class of signed 24-bit integers: `signed(24)`.
 * @group Custom widths
 */
export const I24: WidthClass<"I24"> = /* @__PURE__ */ signed(24);

/**
 * A signed 24-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type I24<Value extends number = number> = CustomInt<"I24", Value>;

/**
 * The class of signed 32-bit integers: `signed(32)`.
 * @group Custom widths
 */
export const I32: WidthClass<"I32"> = /* @__PURE__ */ signed(32);

/**
 * A signed 32-bit integer, with its value if that is known at compile time.
 * @group Custom widths
 */
export type I32<Value extends number = number> = CustomInt<"I32", Value>;

/**
 * The class of signed 64-bit integers: `signed(64)`. Unlike `Int`, they are immutable, and overflow throws.
 * @group Custom widths
 */
export const I64: WidthClass<"I64"> = /* @__PURE__ */ signed(64);

/**
 * A signed 64-bit integer.
 * @group Custom widths
 */
export type I64 = CustomInt<"I64">;

/**
 * The class of signed 128-bit integers: `signed(128)`.
 * @group Custom widths
 */
export const I128: WidthClass<"I128"> = /* @__PURE__ */ signed(128);

/**
 * A signed 128-bit integer.
 * @group Custom widths
 */
export type I128 = CustomInt<"I128">;
