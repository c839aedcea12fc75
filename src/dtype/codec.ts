import { checkOptions } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import { exactOf, type IntegerOperand } from "../core/integer-value.js";

/**
 * What a dtype can encode: any `number`, a `bigint`, one of the library's integers, or a boolean.
 * @group Data types
 */
export type Scalar = IntegerOperand | boolean;

/**
 * The options of every call that encodes values.
 * @group Data types
 */
export interface EncodeOptions {
  /** Clamps a value that is out of range, including an infinity, to the largest finite value of the same sign. */
  saturate?: boolean;
  /**
   * How an integer type rounds a fraction, before the range is checked. The default, `"truncate"`, rounds toward zero.
   * `"nearest"` rounds to the nearest integer, with ties to even. Float types always round to the nearest value.
   */
  rounding?: "truncate" | "nearest";
}

/** The options, checked. */
export interface Mode {
  readonly saturate: boolean;
  readonly nearest: boolean;
}

export const DEFAULT_MODE: Mode = { saturate: false, nearest: false };
export const CLOSEST: Mode = { saturate: true, nearest: true };

/** An element's bits, unsigned: a `number` up to 32 of them, and a `bigint` above. */
export type Code = number | bigint;

/** Converts between the values and the bits of one type. */
export interface Codec {
  readonly name: string;
  readonly bits: number;
  encode(value: number | bigint, mode: Mode): Code;
  decode(code: Code): number | bigint | boolean;
}

export function toNumeric(value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "boolean") return Number(value);
  const exact = exactOf(value);
  if (exact !== undefined) return exact;
  throw new TypeError(expected("a number, bigint, Int or boolean", value));
}

export function modeOf(options: EncodeOptions | undefined): Mode {
  if (options === undefined) return DEFAULT_MODE;
  checkOptions(options, ["saturate", "rounding"]);
  const { saturate = false, rounding = "truncate" } = options;
  if (typeof saturate !== "boolean") throw new TypeError(expected("true or false for saturate", saturate));
  if (rounding !== "truncate" && rounding !== "nearest") {
    const Refusal = typeof rounding === "string" ? ValueError : TypeError;
    throw new Refusal(expected("'truncate' or 'nearest' for rounding", rounding));
  }
  return { saturate, nearest: rounding === "nearest" };
}

export function cannotHoldNaN(codec: Codec): ValueError {
  return new ValueError(expected(`a value that ${codec.name} can hold`, NaN));
}

export const BOOL_CODEC: Codec = {
  name: "bool",
  bits: 8,
  encode: (value) => Number(Number(value) !== 0),
  decode: (code) => code !== 0,
};
