import type { IntegerOperand } from "../core/integer-value.js";
import type { Hasher } from "./hasher.js";

/**
 * Can be hashed.
 * @group Traits
 */
export interface Hashable {
  /** Feeds the hasher every part that decides equality, or ignores it and returns any `number` or integer. */
  __hash__(hasher: Hasher): IntegerOperand | void;
}

/**
 * A key with its own idea of equality. Give a mutable class a static `__copyinit__` as well, so that a dict can
 * keep a snapshot.
 * @group Traits
 */
export interface KeyElement<Self = unknown> extends Hashable {
  /** Whether `other`, which a dict passes only if it has the same class, is the same key. */
  __eq__(other: Self): boolean;
}
