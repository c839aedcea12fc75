import { expected, ValueError } from "../core/errors.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { checkListLength } from "../core/limits.js";

const SPEC = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?([bodxX])?$/su;
const SPEC_IN_WORDS = "a format spec of the form [[fill]<>=^][+- ][#][0][width][,_][bodxX]";
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16, X: 16 };

interface Spec {
  fill: string;
  align: string;
  /** What stands before a value that is not negative. */
  plus: string;
  /** Such as `0x`. */
  prefix: string;
  width: number;
  separator: string;
  type: string;
}

/**
 * An integer as text, as Python's `format` writes it. The spec is `[[fill]align][sign][#][0][width][grouping][type]`,
 * and the types are `b`, `o`, `d`, `x` and `X`. A negative value has a minus sign in every base.
 *
 * ```ts
 * format(new Int(-255), "08x"); // => "-00000ff"
 * format(1234567, ","); // => "1,234,567"
 * format(5, "#06b"); // => "0b0101"
 * ```
 * @throws `ValueError` for any other spec, and for a `number` that is not a safe integer; `OverflowError` for a width
 * above 2^26.
 * @group Built-in functions
 */
export function format(value: IntegerOperand, spec: string = ""): string {
  const integer = toExact(value);
  const { fill, align, plus, prefix, width, separator, type } = parseSpec(spec);
  const lead = (integer < 0 ? "-" : plus) + prefix;
  let digits = (integer < 0 ? -integer : integer).toString(RADIXES[type]);
  if (type === "X") digits = digits.toUpperCase();
  if (separator !== "") {
    // Zeros between the sign and the digits are grouped with the digits.
    const room = fill === "0" && align === "=" ? width - lead.length : 0;
    digits = group(digits, separator, type === "d" ? 3 : 4, room);
  }
  const padding = Math.max(width - lead.length - digits.length, 0);
  if (align === "=") return lead + fill.repeat(padding) + digits;
  const before = align === "<" ? 0 : align === "^" ? padding >> 1 : padding;
  return fill.repeat(before) + lead + digits + fill.repeat(padding - before);
}

function parseSpec(spec: unknown): Spec {
  if (typeof spec !== "string") throw new TypeError(expected("a format spec, as a string", spec));
  const match: (string | undefined)[] | null = SPEC.exec(spec);
  if (match === null) throw new ValueError(expected(SPEC_IN_WORDS, spec));
  const [, fill, align, sign = "-", alternate, zero, width, separator = "", type = "d"] = match;
  if (separator === "," && type !== "d") throw new ValueError(expected(`'_' to group the digits of '${type}'`, spec));
  checkListLength(Number(width), "format()");
  return {
    fill: fill ?? zero ?? " ",
    align: align ?? (zero ? "=" : ">"),
    plus: sign === "-" ? "" : sign,
    prefix: alternate && type !== "d" ? `0${type}` : "",
    width: Number(width),
    separator,
    type,
  };
}

/** The digits in groups of `size`, after as few leading zeros as make the text at least `room` long. */
function group(digits: string, separator: string, size: number, room: number): string {
  const padded = digits.padStart(room - Math.floor((room - 1) / (size + 1)), "0");
  let end = padded.length % size || size;
  const groups = [padded.slice(0, end)];
  for (; end < padded.length; end += size) groups.push(padded.slice(end, end + size));
  return groups.join(separator);
}
