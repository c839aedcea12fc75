// One 64-bit cell, also seen as its halves: the quickest way between them and a bigint or a double. V8 compiles these
// loads and stores inline, where `DataView` makes a call for a bigint. Whoever writes the cell reads it at once.
import { IS_LITTLE_ENDIAN } from "./byte-order.js";

const buffer = /* @__PURE__ */ new ArrayBuffer(8);

export const signedCell: BigInt64Array = /* @__PURE__ */ new BigInt64Array(buffer);
export const unsignedCell: BigUint64Array = /* @__PURE__ */ new BigUint64Array(buffer);
export const floatCell: Float64Array = /* @__PURE__ */ new Float64Array(buffer);
export const cellHalves: Int32Array = /* @__PURE__ */ new Int32Array(buffer);

/** Where each half of 64 bits lies, as in `cellHalves`, in this machine's byte order. */
export const HIGH: number = IS_LITTLE_ENDIAN ? 1 : 0;
export const LOW: number = 1 - HIGH;
