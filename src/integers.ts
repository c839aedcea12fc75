export type { IntegerOperand, IntegerValue } from "./core/integer-value.js";
export type { ByteOrder } from "./int/bytes.js";
export { Int } from "./int/int.js";
export type { Integer, ReadableInteger } from "./int/integer.js";
export type { MachineInt } from "./int/machine-int.js";
export type { LongLike } from "./int/making.js";
export { UInt } from "./int/uint.js";

export type { CustomInt, WidthOperand } from "./width/custom-int.js";
export type { Raw, WidthName } from "./width/literals.js";
export { I8, I16, I24, I32, I64, I128, U8, U16, U24, U32, U64, U128 } from "./width/named-widths.js";
export type { WidthClass } from "./width/width-class.js";
export { signed, unsigned } from "./width/widths.js";
