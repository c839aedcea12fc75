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
   * That value, or that of a text as `parse` reads it. Up to 32 bits, a literal that does not fit does not compile.
   * @throws `OverflowError`, naming the type and the bound, if it does not fit.
   */
  new <const Value extends IntegerOperand | LongLike | string>(
    value: Fitting<Name, Value>,
    base?: Value extends string ? IntegerOperand : never,
  ): CustomInt<Name, Constant<Name, Value>>;

  /** What `instanceof` narrows to. */
  readonly prototype: CustomInt<Name>;
  /** `U` or `I`, and the width: `U24`. */
  readonly name: Name;
  /** The largest raw value. */
  readonly MAX: Max<Name>;
  /** The smallest raw value. */
  readonly MIN: Min<Name>;
  /** Zero, as a raw value. */
  readonly ZERO: Zero<Name>;

  /** Parses as `Int.parse` does, with this type's bounds. */
  parse(text: string, base?: IntegerOperand): CustomInt<Name>;
  /** The low bits of any integer. */
  wrap(value: IntegerOperand | LongLike): CustomInt<Name>;
  /** The nearest value that fits. */
  saturate(value: IntegerOperand | LongLike): CustomInt<Name>;
  /**
   * Reads what `to_bytes` wrote: exactly `sizeof()` bytes, or those at `offset` in a longer array. The default order
   * is `"little"`.
   * @throws `ValueError` if they are not there; `OverflowError` if their value does not fit.
   */
  from_bytes(bytes: Uint8Array, order?: ByteOrder, offset?: IntegerOperand): CustomInt<Name>;
  /** -1, 0 or 1, for any two integers. It suits `Array.prototype.sort`. */
  compare(this: void, a: IntegerOperand, b: IntegerOperand): number;

  /** The width in bits. */
  bitwidth(): number;
  /** The width in bytes, rounded up. */
  sizeof(): number;
  /** Whether it has negative values. */
  is_signed(): boolean;
}
