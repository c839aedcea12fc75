import { OverflowError, ValueError } from "./errors.js";

/** Engines abort, rather than throw, when an array outgrows about twice this. */
const MAX_LIST_LENGTH = 2 ** 26;

/** Well inside every engine's stack, at several frames a level. */
export const MAX_NESTING = 256;

/** The deepest that a key may nest. */
export const MAX_KEY_DEPTH = 64;

export function checkListLength(length: number | bigint, call: string): void {
  if (length > MAX_LIST_LENGTH) {
    throw new OverflowError(`${call} would make ${length} items; the limit is ${MAX_LIST_LENGTH}`);
  }
}

export function tooDeep(verb: string): ValueError {
  return new ValueError(`cannot ${verb} data that is cyclic or nested deeper than ${MAX_NESTING} levels`);
}

let nesting = 0;

/** Runs one level of a walk through users' data, which may be cyclic or deeper than the stack. */
export function nested<Result>(verb: string, walk: () => Result): Result {
  if (nesting === MAX_NESTING) throw tooDeep(verb);
  nesting++;
  try {
    return walk();
  } finally {
    nesting--;
  }
}
