import { expected, ValueError } from "../core/errors.js";
import { checkListLength } from "../core/limits.js";

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([bodxXeEfFgG%s])?$/su;
const SPEC_IN_WORDS = "a format spec of the form [[fill]<>=^][+- ][z][#][0][width][,_][.precision][bodxXeEfFgG%s]";

/** Enough for every digit of a double, which has up to 1,074 after the point. */
const MAX_PRECISION = 1100;

/** The parts of one of Python's format specs. A part that was left out is empty. */
export interface Spec {
  text: string;
  fill: string;
  align: string;
  sign: string;
  /** `z` */
  dropsSignOfZero: boolean;
  /** `#` */
  isAlternate: boolean;
  /** `0` */
  padsWithZeros: boolean;
  width: number;
  separator: string;
  precision: number | undefined;
  type: string;
}

export function parseSpec(text: unknown): Spec {
  if (typeof text !== "string") throw new TypeError(expected("a format spec, as a string", text));
  const match: (string | undefined)[] | null = SPEC.exec(text);
  if (match === null) throw new ValueError(expected(SPEC_IN_WORDS, text));
  const [, fill, align = "", sign = "", z, alternate, zero, width, separator = "", precision, type = ""] = match;
  checkListLength(Number(width), "format()");
  if (Number(precision) > MAX_PRECISION)
    throw new ValueError(expected(`a precision of at most ${MAX_PRECISION}`, text));
  return {
    text,
    fill: fill ?? zero ?? " ",
    align,
    sign,
    dropsSignOfZero: z !== undefined,
    isAlternate: alternate !== undefined,
    padsWithZeros: zero !== undefined,
    width: Number(width),
    separator,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  };
}
