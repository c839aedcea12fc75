import { describe } from "../core/describe.js";
import type { OverflowError } from "../core/errors.js";
import { IntegerRange } from "../core/integer-range.js";
import type { Exact } from "../core/integer-value.js";

const half = (value: Exact, shift: bigint): number => Number(BigInt.asIntN(32, BigInt(value) >> shift));

/** What a value knows of its type: the range, and the constants that the kernels need to keep within it. */
export class IntegerType extends IntegerRange {
  /** False for `Int` and `UInt`, which wrap and mix with every integer. */
  readonly isCustom: boolean;
  /** The bits of each half that belong to the width. */
  readonly highMask: number;
  readonly lowMask: number;
  /** The halves of `max`. */
  readonly maxHigh: number;
  readonly maxLow: number;
  /** The nearest doubles to the bounds, which are quicker to compare with. */
  readonly nearMin: number;
  readonly nearMax: number;
  /** For each half, the bits above the width, and what is kept of it once the sign has been spread over those. */
  readonly highSpare: number;
  readonly lowSpare: number;
  readonly highKeep: number;
  readonly lowKeep: number;
  /** All ones if the high half is just the sign of the low one. */
  readonly highFill: number;
  /** Half the number of values. A wrapped result is at least twice this far from the exact one. */
  readonly halfSpan: number;

  constructor(name: string, bits: number, signed: boolean) {
    super(name, bits, signed);
    const mask = BigInt.asUintN(bits, -1n);
    this.isCustom = !name.endsWith("Int");
    this.highMask = half(mask, 32n);
    this.lowMask = half(mask, 0n);
    this.maxHigh = half(this.max, 32n);
    this.maxLow = half(this.max, 0n);
    this.nearMin = Number(this.min);
    this.nearMax = Number(this.max);
    this.highSpare = Math.clz32(this.highMask);
    this.lowSpare = Math.clz32(this.lowMask);
    this.highKeep = signed && bits > 32 ? -1 : this.highMask;
    this.lowKeep = signed ? -1 : this.lowMask;
    this.highFill = signed && bits <= 32 ? -1 : 0;
    this.halfSpan = 2 ** (bits - 1);
  }

  /** Vue and lodash leave a tagged object alone, so that a proxied or cloned value still has this very type. */
  get [Symbol.toStringTag](): string {
    return "IntegerType";
  }

  /** The error for a value that does not fit. */
  refuse(value: Exact): OverflowError {
    const error = this.overflow(describe(value), value < 0);
    if (!this.isCustom && value >= -(2 ** 63) && value < 2 ** 64) {
      error.message += `; use ${this.name}.wrap(x) for the same 64 bits, or ${this.signed ? "UInt" : "Int"}`;
    }
    return error;
  }
}
