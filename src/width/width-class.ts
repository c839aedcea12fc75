import type { IntegerOperand } from "../core/integer-value.js";
import type { ByteOrder } from "../int/bytes.js";
import type { CustomInt } from "./custom-int.js";
import type { Constant, Fitting, Max, Min, WidthName, Zero } from "./literals.js";

/**
 * The class of one custom width, as {@link unsigned} and {@link signed} return it.
 * @group Custom widths
 */
export interface WidthClass<Name extends WidthName = WidthName> {
  /**
   * That value. Up to 32 bits, a literal that does not fit does not compile.
   * @throws `OverflowError`, naming the type and the bound, if it does not fit.
   */
  new <const Value extends IntegerOperand>(value: Fitting<Name, Value>): CustomInt<Name, Constant<Name, Value>>;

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

  /** Parses as `new Int(text, base)` does, with this type's bounds. */
  parse(text: string, base?: IntegerOperand): CustomInt<Name>;
  /** The low bits of any integer. */
  wrap(value: IntegerOperand): CustomInt<Name>;
  /** The nearest value that fits. */
  saturate(value: IntegerOperand): CustomInt<Name>;
  /**
   * Reads what `to_bytes` wrote. The default order is `"little"`.
   * @throws `ValueError` unless there are exactly `sizeof()` bytes; `OverflowError` if their value does not fit.
   */
  from_bytes(bytes: Uint8Array, order?: ByteOrder): CustomInt<Name>;

  /** The width in bits. */
  bitwidth(): number;
  /** The width in bytes, rounded up. */
  sizeof(): number;
  /** Whether it has negative values. */
  is_signed(): boolean;
}
