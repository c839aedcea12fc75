import type { CustomInt } from "./custom-int.js";
import type { WidthClass } from "./width-class.js";
import { signed, unsigned } from "./widths.js";

/**
 * The class of unsigned 24-bit integers: `unsigned(24)`.
 *
 * ```ts
 * const sum: U24<700> = new U24(600).__add__(new U24(100));
 * ```
 * @group Custom widths
 */
export const U24: WidthClass<"U24"> = unsigned(24);

/**
 * An unsigned 24-bit integer, with its value where the compiler knows it.
 * @group Custom widths
 */
export type U24<Value extends number = number> = CustomInt<"U24", Value>;

/**
 * The class of signed 24-bit integers: `signed(24)`.
 * @group Custom widths
 */
export const I24: WidthClass<"I24"> = signed(24);

/**
 * A signed 24-bit integer, with its value where the compiler knows it.
 * @group Custom widths
 */
export type I24<Value extends number = number> = CustomInt<"I24", Value>;
