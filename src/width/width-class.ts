import type { IntegerOperand } from "../core/integer-value.js";
import type { ByteOrder } from "../int/bytes.js";
import type { LongLike } from "../int/making.js";
import type { CustomInt } from "./custom-int.js";
import type { Constant, Fitting, Max, Min, WidthName, Zero } from "./literals.js";

/**
 * The class of one custom width, as {@link unsigned} and {@link signed} return it.
 * @group Custom widths
 */
export interface WidthClass<Name extends WidthName = WidthName> {
  /**
   * Converts an integer, or parses text as `parse` does. Up to 32 bits, a literal that does not fit does not compile.
   * @throws `OverflowError`, naming the type and the bound, if it does not fit.
   */
  new <const Value extends IntegerOperand | LongLike | string>(
    value: Fitting<Name, Value>,
    base?: Value extends string ? IntegerOperand : never,
  ): CustomInt<Name, Constant<Name, Value>>;

  /** The type that `instanceof` narrows to. */
  readonly prototype: CustomInt<Name>;
  /** `U` or `I` followed by the width, such as `U24`. */
  readonly name: Name;
  /** The largest value, as a `number` or `bigint`. */
  readonly MAX: Max<Name>;
  /** The smallest value, as a `number` or `bigint`. */
  readonly MIN: Min<Name>;
  /** Zero, as a `number` or `bigint`. */
  readonly ZERO: Zero<Name>;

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
