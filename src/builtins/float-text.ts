// Writes a double as Python does. `toFixed` and its kin cannot: they round ties up, and stop at 100 digits.
import { roundToPlaces } from "../core/exact.js";
import type { Spec } from "./format-spec.js";

/** `digits[0].digits[1]digits[2]... * 10^exponent` */
interface Decimal {
  digits: string;
  exponent: number;
}

/** A value without a sign, in lower case, and without padding, grouping or a percent sign. */
export function floatText(value: number, { type, precision, isAlternate }: Spec): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  const places = precision ?? 6;
  const join = (whole: string, fraction: string): string => whole + (fraction || isAlternate ? "." : "") + fraction;
  const fixed = (decimal: Decimal, leastPlaces: number): string => {
    const digits = "0".repeat(Math.max(-decimal.exponent, 0)) + decimal.digits;
    const point = Math.max(decimal.exponent, 0) + 1;
    return join(digits.slice(0, point).padEnd(point, "0"), digits.slice(point).padEnd(leastPlaces, "0"));
  };
  const scientific = ({ digits, exponent }: Decimal): string =>
    `${join(digits[0], digits.slice(1))}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;

  if (/[fF%]/.test(type)) return fixed(toPlaces(exactly(value), places), places);
  if (/[eE]/.test(type)) return scientific(toSignificant(exactly(value), places + 1));

  // `g` chooses a notation by the size of the value. So does a spec with no type, which keeps a digit after the point.
  const leastPlaces = type === "" ? 1 : 0;
  const isShortest = type === "" && precision === undefined;
  const count = isShortest ? 17 : Math.max(places, 1);
  const decimal = isShortest ? shortest(value) : toSignificant(exactly(value), count);
  if (!isAlternate) decimal.digits = decimal.digits.replace(/(?!^)0+$/, "");
  const isFixed = decimal.exponent >= -4 && decimal.exponent < count - leastPlaces;
  return isFixed ? fixed(decimal, leastPlaces) : scientific(decimal);
}

/** The fewest digits that read back as the value. */
function shortest(value: number): Decimal {
  const [digits, exponent] = value.toExponential().split("e");
  return { digits: digits.replace(".", ""), exponent: Number(exponent) };
}

/** Every digit of the value. It is `whole / 2^places`, which is `whole * 5^places / 10^places`. */
function exactly(value: number): Decimal {
  let [whole, places] = [value, 0];
  for (; !Number.isInteger(whole); places++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(places));
  return { digits, exponent: digits.length - 1 - places };
}

/** Rounded to this many digits after the point, with ties to even. */
function toPlaces({ digits, exponent }: Decimal, places: number): Decimal {
  const excess = digits.length - 1 - exponent - places;
  if (excess <= 0) return { digits, exponent };
  const kept = String(roundToPlaces(BigInt(digits), excess)).slice(0, -excess) || "0";
  return { digits: kept, exponent: kept.length - 1 - places };
}

/** Rounded or padded to exactly this many digits. */
function toSignificant(decimal: Decimal, count: number): Decimal {
  const { digits, exponent } = toPlaces(decimal, count - 1 - decimal.exponent);
  // Rounding 9.99 up gives one digit more.
  return { digits: digits.slice(0, count).padEnd(count, "0"), exponent };
}
