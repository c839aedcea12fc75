// One codec for every float format with a sign, driven by its row.
//
// Without its sign, a format's codes count up through its values in order. So rounding may carry from mantissa to
// exponent by plain addition, and the code after the largest value is what overflow gives: the infinity, or NaN
// where there is none.
import { cannotHoldNaN, CLOSEST, type Code, type Codec, type Mode } from "./codec.js";
import { bitsOfDouble, doubleOfBits, exponentOf, powerOfTwo, roundTiesToEven, toStickyDouble } from "./doubles.js";
import type { FloatRow } from "./formats.js";

/**
 * The layout and limits of a float dtype.
 * @group Data types
 */
export interface FloatInfo {
  /** The number of exponent bits. */
  readonly exponent_bits: number;
  /** The number of mantissa bits, without the implied leading bit. */
  readonly mantissa_bits: number;
  /** The number that is subtracted from the stored exponent. */
  readonly bias: number;
  /** The largest finite value. */
  readonly max: number;
  /** The lowest finite value: `-max`, unless the format has no sign. */
  readonly min: number;
  /** The gap between 1 and the next value. */
  readonly eps: number;
  /** The smallest positive value with full precision. */
  readonly smallest_normal: number;
  /** The smallest positive value. */
  readonly smallest_subnormal: number;
  /** Whether overflow gives an infinity. If not, it gives NaN, or the largest value where there is no NaN either. */
  readonly has_infinity: boolean;
  /** Whether -0 is stored differently from 0. */
  readonly has_negative_zero: boolean;
}

export class FloatCodec implements Codec {
  readonly bits: number;
  /** Unused low bits. The codes below are given without them. */
  readonly padding: number;
  readonly signCode: number;
  readonly largestCode: number;
  readonly nanCode: number;

  constructor(
    readonly name: string,
    readonly row: FloatRow,
  ) {
    const { exponentBits, mantissaBits, specials } = row;
    this.bits = row.bits;
    this.padding = row.bits - 1 - exponentBits - mantissaBits;
    this.signCode = powerOfTwo(exponentBits + mantissaBits);
    const infinityCode = this.signCode - powerOfTwo(mantissaBits);
    this.largestCode = specials === "ieee" ? infinityCode - 1 : this.signCode - (specials === "fn" ? 2 : 1);
    this.nanCode = specials === "ieee" ? infinityCode + powerOfTwo(mantissaBits - 1) : this.largestCode + 1;
  }

  /** What a value past the largest becomes. */
  overflowCode(saturate: boolean): number {
    return saturate || this.row.specials === "none" ? this.largestCode : this.largestCode + 1;
  }

  encode(value: number | bigint, { saturate }: Mode): Code {
    if (this.bits === 64) return encodeDouble(Number(value), saturate);
    const code = this.round(typeof value === "number" ? value : toStickyDouble(value), saturate);
    return (code << this.padding) >>> 0;
  }

  decode(code: Code): number {
    if (typeof code === "bigint") return doubleOfBits(code);
    const { bias, specials } = this.row;
    const signBit = 1 << (this.bits - 1);
    const unsigned = code & ~signBit;
    const overflowCode = (this.largestCode + 1) << this.padding;
    if (specials === "fnuz" && code === signBit) return NaN;
    if (unsigned >= overflowCode && (specials !== "ieee" || unsigned > overflowCode)) return NaN;

    // Padding is read as more mantissa, so tensor_float32 decodes as the float32 that it is stored in.
    const mantissaBits = this.row.mantissaBits + this.padding;
    const exponent = Math.max(unsigned >>> mantissaBits, 1);
    const significand = unsigned - ((exponent - 1) << mantissaBits);
    const magnitude = unsigned === overflowCode ? Infinity : significand * powerOfTwo(exponent - bias - mantissaBits);
    return code & signBit ? -magnitude : magnitude;
  }

  info(): FloatInfo {
    const { exponentBits, mantissaBits, bias, specials } = this.row;
    const max = this.decode(this.encode(Infinity, CLOSEST));
    return {
      exponent_bits: exponentBits,
      mantissa_bits: mantissaBits,
      bias,
      max,
      min: -max,
      eps: powerOfTwo(-mantissaBits),
      smallest_normal: powerOfTwo(1 - bias),
      smallest_subnormal: powerOfTwo(1 - bias) * powerOfTwo(-mantissaBits),
      has_infinity: specials === "ieee",
      has_negative_zero: specials !== "fnuz",
    };
  }

  private round(value: number, saturate: boolean): number {
    const { mantissaBits, bias, specials } = this.row;
    if (Number.isNaN(value)) {
      if (specials === "none") throw cannotHoldNaN(this);
      return this.nanCode;
    }
    const magnitude = Math.abs(value);
    // Subnormals share the smallest exponent. The upper bound, which already overflows, keeps the scale normal.
    const exponent = Math.min(Math.max(exponentOf(magnitude), 1 - bias), 2 * bias + 2);
    const significand = roundTiesToEven(magnitude * powerOfTwo(mantissaBits - exponent));
    const unbounded = (exponent + bias - 1) * (1 << mantissaBits) + significand;
    const code = Math.min(unbounded, this.overflowCode(saturate));
    const isNegative = value < 0 || Object.is(value, -0);
    return isNegative && (code !== 0 || specials !== "fnuz") ? code | this.signCode : code;
  }
}

/** A `number` is a float64 already, and `Number` rounds a bigint to one correctly. */
function encodeDouble(value: number, saturate: boolean): bigint {
  if (Number.isNaN(value)) return 0x7ff8n << 48n;
  return bitsOfDouble(saturate && !Number.isFinite(value) ? Math.sign(value) * Number.MAX_VALUE : value);
}
