import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import type { ByteOrder } from "../int/bytes.js";
import type { LongLike } from "../int/long.js";
import type { CustomInt } from "./custom-int.js";
import type { Constant, Fitting, FixedWidthName, Max, Min, WidthName, Zero } from "./literals.js";

/** What only the constructor of a fixed width takes. */
type Castable<Name> = [Name] extends [FixedWidthName] ? Intable | boolean : never;

/**
 * The class of one custom width, as {@link unsigned} and {@link signed} return it, or of one of Mojo's fixed widths.
 * @group Custom widths
 */
export interface WidthClass<Name extends WidthName = WidthName> {
  /**
   * Converts an integer, or parses text as `parse` does. Up to 32 bits, a literal that does not fit does not compile.
   *
   * A fixed width, such as `UInt32`, casts instead, as Mojo does: it keeps the low bits of any integer, truncates a
   * fraction toward zero, and reads a boolean as 0 or 1. Only text must fit.
   * @throws `OverflowError`, naming the type and the bound, if a value that must fit does not.
   */
  new <const Value extends IntegerOperand | LongLike | string | Castable<Name>>(
    value: Fitting<Name, Value>,
    base?: Value extends string ? IntegerOperand : never,
  ): CustomInt<Name, Constant<Name, Value>>;

  /** The type that `instanceof` narrows to. */
  readonly prototype: CustomInt<Name>;
  /** The name of the type, such as `U24` or `UInt32`. */
  readonly name: Name;
  /** The largest value, as a `number` or `bigint`. */
  readonly MAX: Max<Name>;
  /** The smallest value, as a `number` or `bigint`. */
  readonly MIN: Min<Name>;
  /** Zero, as a `number` or `bigint`. */
  readonly ZERO: Zero<Name>;
  /** Whether arithmetic wraps around on overflow: `true` for Mojo's fixed widths, and `false` for the others. */
  readonly wraps: Name extends FixedWidthName ? true : false;

  /** Parses as `Int.parse` does, with this type's bounds. */
  parse(text: string, base?: IntegerOperand): CustomInt<Name>;
  /** Keeps as many low bits of any integer as the type has. */
  wrap(value: IntegerOperand | LongLike): CustomInt<Name>;
  /** Clamps any integer to the range from `MIN` to `MAX`. */
  saturate(value: IntegerOperand | LongLike): CustomInt<Name>;
  /**
   * Reads the `sizeof()` bytes at `offset`. Without an offset, there must be exactly that many. The default order is
   * `"little"`. This is the inverse of `to_bytes`.
   * @throws `ValueError` if the number of bytes is wrong; `OverflowError` if their value does not fit.
   */
  from_bytes(
    bytes: Uint8Array | DataView | ArrayBufferLike,
    order?: ByteOrder,
    offset?: IntegerOperand,
  ): CustomInt<Name>;
  /** Returns -1, 0 or 1 for any two integers. Pass it to `Array.prototype.sort`. */
  compare(this: void, a: IntegerOperand, b: IntegerOperand): number;

  /** The width in bits. */
  bitwidth(): number;
  /** The width in bytes, rounded up. */
  sizeof(): number;
  /** Whether the type has negative values. */
  is_signed(): boolean;
}
