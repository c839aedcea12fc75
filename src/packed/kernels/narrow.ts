// Rounds float32 values to any float format of up to 32 bits, working on their bits. narrow.wat gets the same
// results, eight at a time.
import { cannotHoldNaN } from "../../dtype/codec.js";
import type { FloatCodec } from "../../dtype/float-codec.js";

/** A format's constants for the kernels, in the order that narrow.wat takes them. */
export type Narrowing = readonly [
  /** How many mantissa bits are dropped. */
  shift: number,
  /** Moves the exponent to the format's bias, and adds just under half of the last place. */
  offset: number,
  /** The bits of the format's smallest normal value. */
  smallestNormal: number,
  /** The bits of a float32 whose last place is the format's smallest value: adding it rounds a subnormal. */
  rounder: number,
  overflowCode: number,
  nanCode: number,
  signCode: number,
  /** The sign code for a zero: 0 where the format has no -0. */
  zeroSignCode: number,
];

const FLOAT32_INFINITY = 0x7f800000;

export function narrowingOf(codec: FloatCodec, saturate: boolean): Narrowing {
  const { mantissaBits, bias, specials } = codec.row;
  const shift = 23 - mantissaBits;
  const rebias = (127 - bias) << 23;
  return [
    shift,
    (((1 << shift) - 1) >>> 1) - rebias,
    // With float32's own bias, subnormals round as the rest do.
    rebias && rebias + (1 << 23),
    rebias + ((shift + 1) << 23),
    codec.overflowCode(saturate),
    codec.nanCode,
    codec.signCode,
    specials === "fnuz" ? 0 : codec.signCode,
  ];
}

const float = /* @__PURE__ */ new Float32Array(1);
const floatBits = /* @__PURE__ */ new Int32Array(float.buffer);

/** The plain kernel. */
export function narrowPlain(codec: FloatCodec, saturate: boolean, source: Float32Array, codes: Int32Array): void {
  const words = new Int32Array(source.buffer, source.byteOffset, source.length);
  // From a typed array, the engine knows that the constants are integers, and does not check each in the loop.
  const constants = Int32Array.from(narrowingOf(codec, saturate));
  const shift = constants[0];
  const offset = constants[1];
  const smallestNormal = constants[2];
  const rounder = constants[3];
  const overflowCode = constants[4];
  const nanCode = constants[5];
  const signCode = constants[6];
  const zeroSignCode = constants[7];
  const padding = codec.padding | 0;
  // An odd last place tips a tie upward, unless no bits are dropped.
  const tieBreaker = Math.min(shift, 1);
  floatBits[0] = rounder;
  const rounderValue = float[0];
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    const magnitude = word & 0x7fffffff;
    let code = (magnitude + offset + ((magnitude >> shift) & tieBreaker)) >> shift;
    if (magnitude < smallestNormal) {
      float[0] = Math.abs(source[i]) + rounderValue;
      code = (floatBits[0] - rounder) | 0;
    }
    if (code > overflowCode) code = overflowCode;
    code |= (word >> 31) & (code === 0 ? zeroSignCode : signCode);
    if (magnitude > FLOAT32_INFINITY) {
      if (codec.row.specials === "none") throw cannotHoldNaN(codec);
      code = nanCode;
    }
    codes[i] = code << padding;
  }
}

/**
 * Cuts doubles to float32 toward zero, and sets the last bit if anything was lost. A format with at least two bits
 * fewer then rounds the result exactly as it would the double.
 */
export function toStickyFloats(source: Float64Array, target: Float32Array): void {
  const words = new Int32Array(target.buffer, target.byteOffset, target.length);
  target.set(source);
  for (let i = 0; i < source.length; i++) {
    const excess = Math.abs(target[i]) - Math.abs(source[i]);
    words[i] = (words[i] - Number(excess > 0)) | Number(Math.abs(excess) > 0);
  }
}
