/* eslint-disable no-restricted-imports */
export { hashOrFeed } from "../key/hash.js"; // SHIM
