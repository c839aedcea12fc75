// One codec for every float format, driven by its row.
//
// Without its sign, a format's codes count up through its values in order. So rounding may carry from mantissa to
// exponent by plain addition, and the code after the largest value is what overflow gives: the infinity, or NaN
// where there is none.
import type { Code, Codec } from "./codec.js";
import type { FloatRow } from "./formats.js";

/**
 * The layout and limits of a float dtype.
 * @group Data types
 */
export interface FloatInfo {
  /** The width of the exponent. */
  readonly exponent_bits: number;
  /** The width of the mantissa, without the implied leading bit. */
  readonly mantissa_bits: number;
  /** What is subtracted from the stored exponent. */
  readonly bias: number;
  /** The largest finite value. */
  readonly max: number;
  /** The most negative finite value. */
  readonly min: number;
  /** The gap between 1 and the next value. */
  readonly eps: number;
  /** The smallest positive value with full precision. */
  readonly smallest_normal: number;
  /** The smallest positive value. */
  readonly smallest_subnormal: number;
  /** Whether overflow gives an infinity. If not, it gives NaN. */
  readonly has_infinity: boolean;
  /** Whether -0 has a code of its own. */
  readonly has_negative_zero: boolean;
}

const double = new DataView(new ArrayBuffer(8));

/** For a normal double's exponent. `2 ** n` is slower, and the language does not promise that it is exact. */
function powerOfTwo(exponent: number): number {
  double.setUint32(0, (exponent + 1023) << 20);
  double.setUint32(4, 0);
  return double.getFloat64(0);
}

function exponentOf(magnitude: number): number {
  double.setFloat64(0, magnitude);
  return (double.getUint32(0) >>> 20) - 1023;
}

function roundTiesToEven(magnitude: number): number {
  // Doubles from 2^52 on are whole numbers, so the addition does the rounding.
  return magnitude + 2 ** 52 - 2 ** 52;
}

/** A double that any narrower format rounds as it would the integer: the bits cut off live on in the lowest kept. */
function toStickyDouble(value: bigint): number {
  const nearest = Number(value);
  if (!Number.isFinite(nearest)) return nearest;
  const cut = BigInt(Math.max(exponentOf(Math.abs(nearest)) - 50, 0));
  const kept = value >> cut;
  return Number((kept << cut === value ? kept : kept | 1n) << cut);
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
    this.largestCode = { ieee: infinityCode - 1, fn: this.signCode - 2, fnuz: this.signCode - 1 }[specials];
    this.nanCode = specials === "ieee" ? infinityCode + powerOfTwo(mantissaBits - 1) : this.largestCode + 1;
  }

  encode(value: number | bigint, saturate: boolean): Code {
    if (this.bits === 64) return encodeDouble(Number(value), saturate);
    const code = this.round(typeof value === "number" ? value : toStickyDouble(value), saturate);
    return (code << this.padding) >>> 0;
  }

  decode(code: Code): number {
    if (typeof code === "bigint") {
      double.setBigUint64(0, code);
      return double.getFloat64(0);
    }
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
    const max = this.decode(this.encode(Infinity, true));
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
    if (Number.isNaN(value)) return this.nanCode;
    const { mantissaBits, bias, specials } = this.row;
    const magnitude = Math.abs(value);
    // Subnormals share the smallest exponent. The upper bound, which already overflows, keeps the scale normal.
    const exponent = Math.min(Math.max(exponentOf(magnitude), 1 - bias), 2 * bias + 2);
    const significand = roundTiesToEven(magnitude * powerOfTwo(mantissaBits - exponent));
    const unbounded = (exponent + bias - 1) * (1 << mantissaBits) + significand;
    const code = Math.min(unbounded, saturate ? this.largestCode : this.largestCode + 1);
    const isNegative = value < 0 || Object.is(value, -0);
    return isNegative && (code !== 0 || specials !== "fnuz") ? code | this.signCode : code;
  }
}

/** A `number` is a float64 already, and `Number` rounds a bigint to one correctly. */
function encodeDouble(value: number, saturate: boolean): bigint {
  if (Number.isNaN(value)) return 0x7ff8n << 48n;
  double.setFloat64(0, saturate && !Number.isFinite(value) ? Math.sign(value) * Number.MAX_VALUE : value);
  return double.getBigUint64(0);
}
