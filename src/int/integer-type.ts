import { describe } from "../core/describe.js";
import type { OverflowError } from "../core/errors.js";
import { IntegerRange } from "../core/integer-range.js";
import type { Exact } from "../core/integer-value.js";
import { splitBigInt } from "./halves.js";

/** `Int` and `UInt`; Mojo's fixed widths, such as `UInt32`; or the widths that refuse an overflow, such as `U32`. */
type Family = "machine" | "fixed" | "checked";

/** What a value knows of its type: the range, and the constants that the kernels need to keep within it. */
export class IntegerType extends IntegerRange {
  /** Whether it is `Int` or `UInt`, which mix with every integer. */
  readonly isMachineWord: boolean;
  /** Whether a result that does not fit wraps around, where it would otherwise be an error. */
  readonly wraps: boolean;
  /** The bits of each half that belong to the width. */
  readonly highMask: number;
  readonly lowMask: number;
  /** The halves of `max`. */
  readonly maxHigh: number;
  readonly maxLow: number;
  /** The nearest doubles to the bounds, which are quicker to compare with. */
  readonly nearMin: number;
  readonly nearMax: number;
  /** The bits above the width in its topmost half, and what is kept of that half once the sign is spread over them. */
  readonly spare: number;
  readonly keep: number;
  /** Half the number of values. A wrapped result is at least twice this far from the exact one. */
  readonly halfSpan: number;

  constructor(name: string, bits: number, signed: boolean, family: Family) {
    super(name, bits, signed);
    const mask = splitBigInt(BigInt.asUintN(bits, -1n));
    this.isMachineWord = family === "machine";
    this.wraps = family !== "checked";
    this.highMask = mask._high;
    this.lowMask = mask._low;
    ({ _high: this.maxHigh, _low: this.maxLow } = splitBigInt(BigInt(this.max)));
    this.nearMin = Number(this.min);
    this.nearMax = Number(this.max);
    this.spare = -bits & 31;
    this.keep = signed ? -1 : (-1 >>> this.spare) | 0;
    this.halfSpan = 2 ** (bits - 1);
    // Every value of a custom width holds this object in a field, where code that walks and edits objects finds it.
    Object.freeze(this);
  }

  /** Vue and lodash leave a tagged object alone, so that a proxied or cloned value still has this very type. */
  get [Symbol.toStringTag](): string {
    return "IntegerType";
  }

  /** The error for a value that does not fit. */
  refuse(value: Exact): OverflowError {
    const error = this.overflow(describe(value), value < 0);
    if (this.isMachineWord && value >= -(2 ** 63) && value < 2 ** 64) {
      error.message += `; use ${this.name}.wrap(x) for the same 64 bits, or ${this.signed ? "UInt" : "Int"}`;
    }
    return error;
  }

  /** JavaScript's `~15` is negative and its `0x80000000` is not, so a mask often comes with the wrong sign. */
  refuseOperand(value: Exact): OverflowError {
    const error = this.refuse(value);
    const mask = this.wrap(value);
    if (!this.isMachineWord && BigInt(value) >> BigInt(this.bits) === (this.signed ? 0n : -1n)) {
      const digits = this.signed ? String(mask) : `0x${mask.toString(16)}`;
      error.message += `; for a mask of the same bits, write ${digits}${typeof mask === "bigint" ? "n" : ""}`;
    }
    return error;
  }
}
