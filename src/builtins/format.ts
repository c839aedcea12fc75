import { describe } from "../core/describe.js";
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { type Exact, exactOf, type IntegerOperand, toExact } from "../core/integer-value.js";
import { floatText } from "./float-text.js";
import { parseSpec, type Spec } from "./format-spec.js";

const RADIXES: Readonly<Record<string, number>> = { "": 10, b: 2, o: 8, d: 10, x: 16, X: 16 };
const FLOAT_TYPE = /[eEfFgG%]/;

/**
 * An integer, a float or a string as text, as Python's `format` writes it. The spec is
 * `[[fill]align][sign][z][#][0][width][grouping][.precision][type]`. The types are `b`, `o`, `d`, `x` and `X` for an
 * integer, `e`, `E`, `f`, `F`, `g`, `G` and `%` for a float, and `s` for a string.
 *
 * A whole `number` is an integer, unless it is beyond 2^53 - 1 or the spec is one that only a float takes. A float is
 * rounded from its exact value, with ties to even. The width and precision of a string count code points.
 *
 * ```ts
 * format(new Int(-255), "08x"); // => "-00000ff"
 * format(1234567, ","); // => "1,234,567"
 * format(0.125, ".2f"); // => "0.12"
 * format("fig", ">5"); // => "  fig"
 * ```
 * @throws `ValueError` for a spec that does not suit the value, a precision above 1,100, or a `number` beyond 2^53 - 1
 * with an integer's type, such as `d`; `OverflowError` for a width above 2^26.
 * @group Built-in functions
 */
export function format(value: IntegerOperand | string, spec: string = ""): string {
  const parts = parseSpec(spec);
  if (typeof value === "string") return formatString(value, parts);
  if (typeof value === "number") {
    // A number beyond 2^53 may have been rounded, so it is an integer only if the spec asks for one.
    const isWhole = parts.type === "" ? Number.isSafeInteger(value) : Number.isInteger(value);
    const isFloat = !isWhole || hasFloatPart(parts) || FLOAT_TYPE.test(parts.type);
    return isFloat ? formatFloat(value, parts) : formatInteger(toExact(value), parts);
  }
  const integer = typeof value === "bigint" ? value : exactOf(value);
  if (integer === undefined) throw new TypeError(expected("a number, bigint, integer or string to format", value));
  if (!FLOAT_TYPE.test(parts.type)) return formatInteger(integer, parts);
  if (Number.isFinite(Number(integer))) return formatFloat(Number(integer), parts);
  throw new OverflowError(`${describe(integer)} is too large to format as a float; use the type 'd'`);
}

const hasFloatPart = (spec: Spec): boolean => spec.precision !== undefined || spec.dropsSignOfZero;

function formatInteger(value: Exact, spec: Spec): string {
  const { type, text } = spec;
  if (type === "s" || hasFloatPart(spec)) {
    throw new ValueError(expected("a spec for an integer, without 'z', a precision or 's'", text));
  }
  const radix = RADIXES[type];
  if (spec.separator === "," && radix !== 10)
    throw new ValueError(expected(`'_' to group the digits of '${type}'`, text));
  const lead = signOf(value < 0, spec) + (spec.isAlternate && radix !== 10 ? `0${type}` : "");
  const digits = (value < 0 ? -value : value).toString(radix);
  return layOutNumber(lead, type === "X" ? digits.toUpperCase() : digits, "", radix === 10 ? 3 : 4, spec);
}

function formatFloat(value: number, spec: Spec): string {
  const { type } = spec;
  if (type !== "" && !FLOAT_TYPE.test(type)) {
    throw new ValueError(expected(`a spec whose type is one of eEfFgG% for the float ${value}`, spec.text));
  }
  const lower = type === "%" ? `${floatText(Math.abs(value) * 100, spec)}%` : floatText(Math.abs(value), spec);
  const text = /[EFG]/.test(type) ? lower.toUpperCase() : lower;
  const isNegative = (value < 0 || Object.is(value, -0)) && !(spec.dropsSignOfZero && parseFloat(text) === 0);
  const end = text.search(/\D|$/);
  return layOutNumber(signOf(isNegative, spec), text.slice(0, end), text.slice(end), 3, spec);
}

function formatString(value: string, spec: Spec): string {
  const hasNumberPart = spec.sign || spec.dropsSignOfZero || spec.isAlternate || spec.separator || spec.align === "=";
  if (hasNumberPart || (spec.type !== "" && spec.type !== "s")) {
    throw new ValueError(expected("a spec of the form [[fill]<>^][0][width][.precision][s] for a string", spec.text));
  }
  let [end, length] = [0, 0];
  for (; end < value.length && length !== spec.precision; length++) end += value.codePointAt(end)! > 0xffff ? 2 : 1;
  return pad(value.slice(0, end), spec.width - length, spec.fill, spec.align || "<");
}

const signOf = (isNegative: boolean, { sign }: Spec): string => (isNegative ? "-" : sign === "-" ? "" : sign);

/** Groups and pads a number: its sign and prefix, the digits of its whole part, and whatever follows them. */
function layOutNumber(lead: string, whole: string, rest: string, groupSize: number, spec: Spec): string {
  const { fill, separator } = spec;
  const align = spec.align || (spec.padsWithZeros ? "=" : ">");
  const room = spec.width - lead.length - rest.length;
  // Zeros between the sign and the digits are grouped with the digits. `inf` and `nan` have no digits.
  const digits = separator && whole ? group(whole, separator, groupSize, fill + align === "0=" ? room : 0) : whole;
  const padding = room - digits.length;
  return align === "="
    ? lead + pad(digits + rest, padding, fill, ">")
    : pad(lead + digits + rest, padding, fill, align);
}

function pad(text: string, padding: number, fill: string, align: string): string {
  if (padding <= 0) return text;
  const before = align === "<" ? 0 : align === "^" ? padding >> 1 : padding;
  return fill.repeat(before) + text + fill.repeat(padding - before);
}

/** The digits in groups of `size`, after as few leading zeros as make the text at least `room` long. */
function group(digits: string, separator: string, size: number, room: number): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(end - size, 0), end));
  const text = groups.reverse().join(separator);
  if (text.length >= room) return text;
  // Whole groups of zeros are repeated, and the excess is cut off. The result never starts with a separator.
  const zeros =
    ("0".repeat(size) + separator).repeat(Math.ceil(room / (size + 1))) + "0".repeat(size - groups[0].length);
  return (zeros + text).slice(room % (size + 1) === 0 ? -room - 1 : -room);
}
