export { compare } from "./compare.js";
export { align_down, align_up, ceildiv, divmod } from "./division.js";
export { max, min } from "./extremes.js";
export { gcd, isqrt, lcm } from "./factors.js";
export { format } from "./format.js";
export { mul_mod, pow_mod } from "./modular.js";
export type { IntegerResult } from "./operands.js";
export { sorted, type SortOptions } from "./sorted.js";
