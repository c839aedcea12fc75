import { checkOptions } from "../core/arguments.js";
import { expected } from "../core/errors.js";
import { exactOf, type IntegerOperand } from "../core/integer-value.js";

/**
 * What a dtype can encode: any `number`, a `bigint`, one of the library's integers, or a boolean.
 * @group Data types
 */
export type Scalar = IntegerOperand | boolean;

/**
 * How a value is encoded.
 * @group Data types
 */
export interface EncodeOptions {
  /** Turns what is too large for the type, an infinity included, into the largest value of that sign. */
  saturate?: boolean;
}

/** An element's bits, unsigned: a `number` up to 32 of them, and a `bigint` above. */
export type Code = number | bigint;

/** Converts between the values and the bits of one type. */
export interface Codec {
  readonly name: string;
  readonly bits: number;
  encode(value: number | bigint, saturate: boolean): Code;
  decode(code: Code): number | bigint | boolean;
}

export function toNumeric(value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "boolean") return Number(value);
  const exact = exactOf(value);
  if (exact !== undefined) return exact;
  throw new TypeError(expected("a number, bigint, Int or boolean", value));
}

export function wantsSaturation(options: EncodeOptions | undefined): boolean {
  if (options === undefined) return false;
  checkOptions(options, ["saturate"]);
  const { saturate = false } = options;
  if (typeof saturate !== "boolean") throw new TypeError(expected("true or false for saturate", saturate));
  return saturate;
}

export const BOOL_CODEC: Codec = {
  name: "bool",
  bits: 8,
  encode: (value) => Number(Number(value) !== 0),
  decode: (code) => code !== 0,
};
