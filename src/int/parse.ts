import { describe } from "../core/describe.js";
import { ValueError } from "../core/errors.js";
import { add, multiply, negate } from "../core/exact.js";
import type { IntegerRange } from "../core/integer-range.js";
import { type Exact, toExact } from "../core/integer-value.js";
import type { Halves } from "./halves.js";

const PREFIX_BASES: Readonly<Partial<Record<string, number>>> = { b: 2, B: 2, o: 8, O: 8, x: 16, X: 16 };
const MINUS = 0x2d;
const UNDERSCORE = 0x5f;

/** One more digit, in any base, keeps a chunk below this exact. */
const CHUNK_SCALE = 2 ** 47;

/** The value of an ASCII digit or letter; 36 or more for any other character. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 ? lowerCase - 0x57 : 36;
}

const isBase = (base: unknown): base is number =>
  Number.isInteger(base) && (base as number) >= 2 && (base as number) <= 36;

/**
 * Reads digits, perhaps after a minus, without a bigint: most text is such. It gives the low 64 bits of a value below
 * 2^70, and a double close to any. Other text, and every error, is left to `parseInteger`.
 */
export function readPlainDigits(text: string, base: unknown): (Halves & { nearest: number }) | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (!isBase(base) || start === text.length) return undefined;
  let low = 0;
  let nearest = 0;
  for (let i = start; i < text.length; i++) {
    const digit = digitValue(text.charCodeAt(i));
    if (digit >= base) return undefined;
    low = (Math.imul(low, base) + digit) | 0;
    nearest = nearest * base + digit;
  }
  if (start === 1) {
    low = -low | 0;
    nearest = -nearest;
  }
  // The double is off by far less than 2^31, so taking the exact lower half away and rounding leaves the upper one.
  return { _high: Math.round((nearest - (low >>> 0)) * 2 ** -32) | 0, _low: low, nearest };
}

/** Python's `int(text, base)` within a range, in time linear in the text. */
export function parseInteger(text: string, givenBase: unknown, range: IntegerRange): Exact {
  const invalid = (reason: string): ValueError =>
    new ValueError(`cannot read ${describe(text)} as an integer in base ${describe(givenBase)}: ${reason}`);

  let base = Number(typeof givenBase === "number" ? givenBase : toExact(givenBase));
  if (base !== 0 && !isBase(base)) throw invalid("a base is 2 to 36, or 0");

  const digits = text.trim();
  const isNegative = digits[0] === "-";
  let start = isNegative || digits[0] === "+" ? 1 : 0;
  const prefixBase = digits[start] === "0" ? PREFIX_BASES[digits[start + 1]] : undefined;
  if (prefixBase !== undefined && (base === 0 || base === prefixBase)) {
    base = prefixBase;
    start += digits[start + 2] === "_" ? 3 : 2;
  }

  const magnitude = readDigits(digits, start, base || 10, range.max);
  if (magnitude === undefined) throw invalid("expected digits of that base, with single underscores between them");
  if (base === 0 && digits[start] === "0" && magnitude !== 0) throw invalid("a decimal must not have a leading zero");
  const value = isNegative ? negate(magnitude) : magnitude;
  if (!range.includes(value)) throw range.overflow(describe(text), isNegative);
  return value;
}

/** The digits' value, or something above `max + 1` if it is that large, or `undefined` if they are malformed. */
function readDigits(text: string, start: number, base: number, max: Exact): Exact | undefined {
  let value: Exact = 0;
  let chunk = 0;
  let scale = 1;
  let needsDigit = true;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === UNDERSCORE && !needsDigit) {
      needsDigit = true;
      continue;
    }
    const digit = digitValue(code);
    if (digit >= base) return undefined;
    needsDigit = false;
    if (scale >= CHUNK_SCALE) {
      // Once it is too large the value stops growing, and the rest is only checked.
      if (value <= max) value = add(multiply(value, scale), chunk);
      chunk = 0;
      scale = 1;
    }
    chunk = chunk * base + digit;
    scale *= base;
  }
  return needsDigit ? undefined : add(multiply(value, scale), chunk);
}
