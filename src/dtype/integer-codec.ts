import { IntegerRange } from "../core/integer-range.js";
import { cannotHoldNaN, type Code, type Codec, type Mode } from "./codec.js";
import { toWhole } from "./doubles.js";

/**
 * The limits of an integer dtype.
 * @group Data types
 */
export interface IntegerInfo<Value> {
  /** The smallest value. */
  readonly min: Value;
  /** The largest value. */
  readonly max: Value;
}

export class IntegerCodec implements Codec {
  readonly name: string;
  readonly bits: number;
  private readonly codes: IntegerRange;

  /** A dtype wraps what does not fit; a custom width throws. */
  constructor(
    readonly range: IntegerRange,
    readonly onOverflow: "wrap" | "check",
  ) {
    this.name = range.name;
    this.bits = range.bits;
    this.codes = new IntegerRange(range.name, range.bits, false);
  }

  encode(value: number | bigint, { saturate, nearest }: Mode): Code {
    const { range, bits } = this;
    if (Number.isNaN(value)) throw cannotHoldNaN(this);
    let whole = typeof value === "number" ? toWhole(value, nearest) : value;
    if (saturate) whole = range.clamp(whole);
    else if (this.onOverflow === "check" || whole === Infinity || whole === -Infinity) range.check(whole);
    return bits > 32 ? BigInt.asUintN(bits, BigInt(whole)) : this.codes.wrap(whole);
  }

  decode(code: Code): number | bigint {
    if (typeof code === "number") return this.range.wrap(code);
    return this.range.signed ? BigInt.asIntN(this.bits, code) : code;
  }

  info(): IntegerInfo<number | bigint> {
    const range = this.range;
    return { min: range.raw(range.min), max: range.raw(range.max) };
  }
}
