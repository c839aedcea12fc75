// Mojo's traits. Those about hashing are in key/traits.ts, beside the class that they name.
import type { IntegerOperand } from "./integer-value.js";

/**
 * Has an absolute value.
 * @group Traits
 */
export interface Absable<Self = unknown> {
  /** The absolute value. */
  __abs__(): Self;
}

/**
 * Is true or false in a condition.
 * @group Traits
 */
export interface Boolable {
  /** Whether the value counts as true. */
  __bool__(): boolean;
}

/**
 * Divides, rounding up.
 * @group Traits
 */
export interface CeilDivable<Self = unknown, Operand = Self> {
  /** The quotient, rounded toward positive infinity. */
  __ceildiv__(denominator: Operand): Self;
}

/**
 * Compares for equality.
 * @group Traits
 */
export interface EqualityComparable<Other = unknown> {
  /** Whether the two are equal. */
  __eq__(other: Other): boolean;
  /** Whether the two differ. */
  __ne__(other: Other): boolean;
}

/**
 * Has an order.
 * @group Traits
 */
export interface Comparable<Other = unknown> extends EqualityComparable<Other> {
  /** `this < other` */
  __lt__(other: Other): boolean;
  /** `this <= other` */
  __le__(other: Other): boolean;
  /** `this > other` */
  __gt__(other: Other): boolean;
  /** `this >= other` */
  __ge__(other: Other): boolean;
}

/**
 * Makes copies of itself. The collections copy an object only if its class also has a static
 * `__copyinit__(existing)`; they never call `copy`.
 * @group Traits
 */
export interface Copyable<Self = unknown> {
  /** An equal value that no change to this one affects. */
  copy(): Self;
}

/**
 * Serves as an index.
 * @group Traits
 */
export interface Indexer {
  /** The value as a safe-integer `number`. */
  __index__(): number;
}

/**
 * Converts to an integer, as `new Int(x)` asks.
 * @group Traits
 */
export interface Intable {
  /** The value as an integer. */
  __int__(): IntegerOperand;
}

/**
 * Is raised to a power.
 * @group Traits
 */
export interface Powable<Self = unknown, Exponent = Self> {
  /** `this ** exponent` */
  __pow__(exponent: Exponent): Self;
}

/**
 * Has a form for `repr`.
 * @group Traits
 */
export interface Representable {
  /** The value, written for a programmer. */
  __repr__(): string;
}

/**
 * Rounds to decimal digits.
 * @group Traits
 */
export interface Roundable<Self = unknown> {
  /** The nearest multiple of 10^-ndigits. */
  __round__(ndigits?: IntegerOperand): Self;
}

/**
 * Has a length for `len`.
 * @group Traits
 */
export interface Sized {
  /** The number of items. */
  __len__(): number;
}

/**
 * Has a form for `str`.
 * @group Traits
 */
export interface Stringable {
  /** The value, written for a reader. */
  __str__(): string;
}

/**
 * Writes itself as text.
 * @group Traits
 */
export interface Writable {
  /** Writes the `str` form. */
  write_to(writer: Writer): void;
}

/**
 * Takes text, as `process.stdout` does.
 * @group Traits
 */
export interface Writer {
  /** Takes the next piece. The result is ignored. */
  write(text: string): unknown;
}
