import { describe } from "./describe.js";
import { OverflowError } from "./errors.js";
import { type Exact, fromBigInt } from "./integer-value.js";

/** The values of one two's-complement type, and the three ways to bring an integer among them. */
export class IntegerRange {
  readonly min: Exact;
  readonly max: Exact;
  readonly byteLength: number;

  constructor(
    readonly name: string,
    readonly bits: number,
    readonly signed: boolean,
  ) {
    const end = 1n << BigInt(signed ? bits - 1 : bits);
    this.min = signed ? fromBigInt(-end) : 0;
    this.max = fromBigInt(end - 1n);
    this.byteLength = (bits + 7) >> 3;
  }

  includes(value: Exact): boolean {
    return value >= this.min && value <= this.max;
  }

  check(value: Exact): Exact {
    if (!this.includes(value)) throw this.overflow(describe(value), value < 0);
    return value;
  }

  clamp(value: Exact): Exact {
    return value < this.min ? this.min : value > this.max ? this.max : value;
  }

  wrap(value: Exact): Exact {
    if (typeof value === "number" && this.bits <= 32) {
      const spare = 32 - this.bits;
      return this.signed ? (value << spare) >> spare : (value << spare) >>> spare;
    }
    return fromBigInt(BigInt[this.signed ? "asIntN" : "asUintN"](this.bits, BigInt(value)));
  }

  /** The form that users get: a `number` up to 32 bits and a `bigint` above, as in typed arrays. */
  raw(value: Exact): number | bigint {
    return this.bits <= 32 ? value : BigInt(value);
  }

  overflow(shown: string, isBelow: boolean): OverflowError {
    const bound = isBelow
      ? `less than ${describe(this.min)}, the smallest`
      : `greater than ${describe(this.max)}, the largest`;
    return new OverflowError(`${shown} is ${bound} ${this.name}`);
  }
}
