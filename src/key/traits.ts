import type { IntegerOperand } from "../core/integer-value.js";
import type { Hasher } from "./hasher.js";

/**
 * A value that can be hashed.
 * @group Traits
 */
export interface Hashable {
  /** Passes every field that decides equality to `hasher.update`, or ignores the hasher and returns a number. */
  __hash__(hasher: Hasher): IntegerOperand | void;
}

/**
 * A key that defines its own equality. Give a mutable class a static `__copyinit__` as well, so that a dict can
 * store a copy of it.
 * @group Traits
 */
export interface KeyElement<Self = unknown> extends Hashable {
  /** Whether `other` is the same key. A dict only passes an object of the same class. */
  __eq__(other: Self): boolean;
}
