/* eslint-disable no-restricted-imports */
export { checkBytes, Hasher } from "../key/hasher.js"; // SHIM
