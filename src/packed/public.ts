export { dot, matvec, type NumericArray } from "./matvec.js";
