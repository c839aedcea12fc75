// A minifier renames classes, so every public class has a static getter for its `name`. A bundler can still drop such
// a class, as it could not if a function were called on it. A subclass has a name of its own, which hides the getter.
import { describe } from "./describe.js";

/**
 * A key is not in the collection, or the collection is empty.
 * @group Errors
 */
export class KeyError extends Error {
  /** `"KeyError"`, even in minified code. */
  override readonly name: string = "KeyError";

  /** The key that was asked for; `undefined` from `popitem()`. */
  readonly key: unknown;

  /** Creates the error. The default message names the key. */
  constructor(key: unknown, message?: string) {
    super(message ?? `${describe(key)} is not a key here; pass a default to get() or pop() if it may be missing`);
    this.key = key;
  }

  /** @internal */
  static override get name(): string {
    return "KeyError";
  }
}

/**
 * An argument has the right type, but its value is not allowed.
 * @group Errors
 */
export class ValueError extends RangeError {
  /** `"ValueError"`, even in minified code. */
  override readonly name: string = "ValueError";

  /** @internal */
  static override get name(): string {
    return "ValueError";
  }
}

/**
 * A value does not fit its type, or a size exceeds one of the library's limits.
 * @group Errors
 */
export class OverflowError extends RangeError {
  /** `"OverflowError"`, even in minified code. */
  override readonly name: string = "OverflowError";

  /** @internal */
  static override get name(): string {
    return "OverflowError";
  }
}

/**
 * An integer is divided by zero.
 * @group Errors
 */
export class ZeroDivisionError extends RangeError {
  /** `"ZeroDivisionError"`, even in minified code. */
  override readonly name: string = "ZeroDivisionError";

  /** @internal */
  static override get name(): string {
    return "ZeroDivisionError";
  }
}

/** The one wording of "this is not what the call takes". */
export function expected(wanted: string, got: unknown): string {
  return `expected ${wanted}, got ${describe(got)}`;
}
