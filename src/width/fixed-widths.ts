import type { CustomInt } from "./custom-int.js";
import type { WidthClass } from "./width-class.js";
import { fixedWidth } from "./widths.js";

/**
 * Mojo's class of unsigned 8-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const UInt8: WidthClass<"UInt8"> = /* @__PURE__ */ fixedWidth("UInt8");

/**
 * An unsigned 8-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt8 = CustomInt<"UInt8">;

/**
 * Mojo's class of unsigned 16-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const UInt16: WidthClass<"UInt16"> = /* @__PURE__ */ fixedWidth("UInt16");

/**
 * An unsigned 16-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt16 = CustomInt<"UInt16">;

/**
 * Mojo's class of unsigned 32-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 *
 * ```ts
 * new UInt32(2n ** 32n + 5n).sub(6).value; // => 4294967295
 * ```
 * @group Custom widths
 */
export const UInt32: WidthClass<"UInt32"> = /* @__PURE__ */ fixedWidth("UInt32");

/**
 * An unsigned 32-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt32 = CustomInt<"UInt32">;

/**
 * Mojo's class of unsigned 64-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const UInt64: WidthClass<"UInt64"> = /* @__PURE__ */ fixedWidth("UInt64");

/**
 * An unsigned 64-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt64 = CustomInt<"UInt64">;

/**
 * Mojo's class of unsigned 128-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const UInt128: WidthClass<"UInt128"> = /* @__PURE__ */ fixedWidth("UInt128");

/**
 * An unsigned 128-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt128 = CustomInt<"UInt128">;

/**
 * Mojo's class of unsigned 256-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const UInt256: WidthClass<"UInt256"> = /* @__PURE__ */ fixedWidth("UInt256");

/**
 * An unsigned 256-bit integer that wraps around.
 * @group Custom widths
 */
export type UInt256 = CustomInt<"UInt256">;

/**
 * Mojo's class of signed 8-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int8: WidthClass<"Int8"> = /* @__PURE__ */ fixedWidth("Int8");

/**
 * A signed 8-bit integer that wraps around.
 * @group Custom widths
 */
export type Int8 = CustomInt<"Int8">;

/**
 * Mojo's class of signed 16-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int16: WidthClass<"Int16"> = /* @__PURE__ */ fixedWidth("Int16");

/**
 * A signed 16-bit integer that wraps around.
 * @group Custom widths
 */
export type Int16 = CustomInt<"Int16">;

/**
 * Mojo's class of signed 32-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int32: WidthClass<"Int32"> = /* @__PURE__ */ fixedWidth("Int32");

/**
 * A signed 32-bit integer that wraps around.
 * @group Custom widths
 */
export type Int32 = CustomInt<"Int32">;

/**
 * Mojo's class of signed 64-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int64: WidthClass<"Int64"> = /* @__PURE__ */ fixedWidth("Int64");

/**
 * A signed 64-bit integer that wraps around.
 * @group Custom widths
 */
export type Int64 = CustomInt<"Int64">;

/**
 * Mojo's class of signed 128-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int128: WidthClass<"Int128"> = /* @__PURE__ */ fixedWidth("Int128");

/**
 * A signed 128-bit integer that wraps around.
 * @group Custom widths
 */
export type Int128 = CustomInt<"Int128">;

/**
 * Mojo's class of signed 256-bit integers. Arithmetic wraps around, and the constructor keeps the low bits.
 * @group Custom widths
 */
export const Int256: WidthClass<"Int256"> = /* @__PURE__ */ fixedWidth("Int256");

/**
 * A signed 256-bit integer that wraps around.
 * @group Custom widths
 */
export type Int256 = CustomInt<"Int256">;
