// Mojo's traits. Those about hashing are in key/traits.ts, beside the class that they name.
import type { IntegerOperand } from "./integer-value.js";

/**
 * A value that has an absolute value.
 * @group Traits
 */
export interface Absable<Self = unknown> {
  /** The absolute value. */
  __abs__(): Self;
}

/**
 * A value that converts to a boolean.
 * @group Traits
 */
export interface Boolable {
  /** Whether the value counts as true. */
  __bool__(): boolean;
}

/**
 * A value that supports division that rounds up.
 * @group Traits
 */
export interface CeilDivable<Self = unknown, Operand = Self> {
  /** The quotient, rounded toward positive infinity. */
  __ceildiv__(denominator: Operand): Self;
}

/**
 * A value that can be compared for equality.
 * @group Traits
 */
export interface EqualityComparable<Other = unknown> {
  /** Whether the two are equal. */
  __eq__(other: Other): boolean;
  /** Whether the two differ. */
  __ne__(other: Other): boolean;
}

/**
 * A value that can be ordered.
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
 * A value that can be copied. The collections copy an object only if its class also has a static
 * `__copyinit__(existing)`; they never call `copy`.
 * @group Traits
 */
export interface Copyable<Self = unknown> {
  /** An equal value that is independent of this one. */
  copy(): Self;
}

/**
 * A value that can be used as an index.
 * @group Traits
 */
export interface Indexer {
  /** The value as a safe-integer `number`. */
  __index__(): number;
}

/**
 * A value that `new Int(x)` can convert to an integer.
 * @group Traits
 */
export interface Intable {
  /** The value as an integer. */
  __int__(): IntegerOperand;
}

/**
 * A value that can be raised to a power.
 * @group Traits
 */
export interface Powable<Self = unknown, Exponent = Self> {
  /** `this ** exponent` */
  __pow__(exponent: Exponent): Self;
}

/**
 * A value that defines its text for `repr`.
 * @group Traits
 */
export interface Representable {
  /** The value, written for a programmer. */
  __repr__(): string;
}

/**
 * A value that can be rounded to a number of decimal digits.
 * @group Traits
 */
export interface Roundable<Self = unknown> {
  /** The nearest multiple of 10^-ndigits. */
  __round__(ndigits?: IntegerOperand): Self;
}

/**
 * A value that has a length, which `len` returns.
 * @group Traits
 */
export interface Sized {
  /** The number of items. */
  __len__(): number;
}

/**
 * A value that defines its text for `str`.
 * @group Traits
 */
export interface Stringable {
  /** The value, written for a reader. */
  __str__(): string;
}

/**
 * A value that can write itself to a {@link Writer}.
 * @group Traits
 */
export interface Writable {
  /** Writes the `str` form. */
  write_to(writer: Writer): void;
}

/**
 * A destination for text, such as `process.stdout`.
 * @group Traits
 */
export interface Writer {
  /** Receives the next piece of text. The result is ignored. */
  write(text: string): unknown;
}
