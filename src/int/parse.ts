import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { add, multiply, negate } from "../core/exact.js";
import type { IntegerRange } from "../core/integer-range.js";
import { type Exact, toExact } from "../core/integer-value.js";

const PREFIX_BASES: Readonly<Partial<Record<string, number>>> = { b: 2, B: 2, o: 8, O: 8, x: 16, X: 16 };
const UNDERSCORE = 0x5f;

/** One more digit, in any base, keeps a chunk below this exact. */
const CHUNK_SCALE = 2 ** 47;

/** The value of an ASCII digit or letter; 36 or more for any other character. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 ? lowerCase - 0x57 : 36;
}

/** Python's `int(text, base)` within a range, in time linear in the text. */
export function parseInteger(text: unknown, givenBase: unknown, range: IntegerRange): Exact {
  if (typeof text !== "string") throw new TypeError(expected("a string to parse", text));
  const invalid = (reason: string): ValueError =>
    new ValueError(`cannot read ${describe(text)} as an integer in base ${describe(givenBase)}: ${reason}`);

  let base = Number(typeof givenBase === "number" ? givenBase : toExact(givenBase));
  if (!Number.isInteger(base) || base < 0 || base === 1 || base > 36) throw invalid("a base is 2 to 36, or 0");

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
