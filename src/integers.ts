export type { IntegerOperand, IntegerValue } from "./core/integer-value.js";
export type { ByteOrder } from "./int/bytes.js";
export { Int } from "./int/int.js";
export type { Integer } from "./int/integer.js";
export type { ReadableInteger } from "./int/readable-integer.js";

export type { CustomInt, WidthOperand } from "./width/custom-int.js";
export type { Raw, WidthName } from "./width/literals.js";
export { I24, U24 } from "./width/named-widths.js";
export type { WidthClass } from "./width/width-class.js";
export { signed, unsigned } from "./width/widths.js";
