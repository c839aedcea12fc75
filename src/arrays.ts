export type { EncodeOptions, Scalar } from "./dtype/codec.js";
export { DType } from "./dtype/dtype.js";
export type { FloatInfo } from "./dtype/float-codec.js";
export type { IntegerInfo } from "./dtype/integer-codec.js";
export type * from "./dtype/names.js";

export type { ElementOf, ElementType } from "./packed/element-type.js";
export type { PackedJSON } from "./packed/json.js";
export { PackedArray } from "./packed/packed-array.js";
export { ScaledArray, type ScaledJSON, type ScaleOptions } from "./packed/scaled-array.js";
