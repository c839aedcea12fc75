export { type BitsName, SIMD, type SIMDOperand } from "./simd.js";
export type { NameOfTypedArray, TypedArrayOf } from "./typed-arrays.js";
export { vectorize } from "./vectorize.js";
