import type { Code, Codec, Mode } from "./codec.js";
import { exponentOf, powerOfTwo, toStickyDouble } from "./doubles.js";
import type { FloatInfo } from "./float-codec.js";
import type { FloatRow } from "./formats.js";

/** The codec of a float format that is all exponent: 2^(code - bias), with no sign and no zero. */
export class PowerCodec implements Codec {
  readonly bits: number;
  private readonly nanCode: number;

  constructor(
    readonly name: string,
    readonly row: FloatRow,
  ) {
    this.bits = row.bits;
    this.nanCode = (1 << row.bits) - 1;
  }

  encode(given: number | bigint, { saturate }: Mode): number {
    const value = typeof given === "number" ? given : toStickyDouble(given);
    if (!(value > 0)) return saturate && value === 0 ? 0 : this.nanCode;
    const below = exponentOf(value);
    const exponent = value < 1.5 * powerOfTwo(below) ? below : below + 1;
    return Math.min(Math.max(exponent + this.row.bias, 0), this.nanCode - Number(saturate));
  }

  decode(code: Code): number {
    return code === this.nanCode ? NaN : powerOfTwo((code as number) - this.row.bias);
  }

  info(): FloatInfo {
    const smallest = this.decode(0);
    return {
      exponent_bits: this.bits,
      mantissa_bits: 0,
      bias: this.row.bias,
      max: this.decode(this.nanCode - 1),
      min: smallest,
      eps: 1,
      smallest_normal: smallest,
      smallest_subnormal: smallest,
      has_infinity: false,
      has_negative_zero: false,
    };
  }
}
