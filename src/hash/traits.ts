/* eslint-disable no-restricted-imports */
export type { KeyElement } from "../key/traits.js"; // SHIM
