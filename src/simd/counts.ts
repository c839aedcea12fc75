import { checkOptions, hasWeightyOption } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import { toExact } from "../core/integer-value.js";

/** A width, or a number of parts, which is a whole number from 1 up. */
export function countOf(given: unknown, name: string): number {
  if (given === undefined) throw new TypeError(expected(`a whole number for ${name}`, given));
  const count = toExact(given);
  if (typeof count === "number" && count >= 1) return count;
  throw new ValueError(expected(`a whole number from 1 up for ${name}`, count));
}

/** The width of a row, if the options give one. */
export function widthIn(options: { width?: unknown } | undefined): number | undefined {
  if (options === undefined) return undefined;
  checkOptions(options, ["width"]);
  return options.width === undefined ? undefined : countOf(options.width, "width");
}

/** `widthIn`, for a member that was released without options. Whatever else programs pass it is still ignored. */
export function widthIfMeant(options: unknown): number | undefined {
  return hasWeightyOption(options) ? widthIn(options) : undefined;
}

export function countRows(size: number, width: number): number {
  return countPieces(size, width, `rows of ${width}`);
}

/** `size / by`, which must be whole. `pieces` names the result in the error. */
export function countPieces(size: number, by: number, pieces: string): number {
  if (size % by !== 0) throw new ValueError(`cannot divide ${size} lanes into ${pieces}`);
  return size / by;
}
