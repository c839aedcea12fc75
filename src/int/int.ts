import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { differenceHigh, productHigh, sumHigh } from "./arithmetic.js";
import { funnel } from "./bits.js";
import type { ByteOrder } from "./bytes.js";
import { IntegerType } from "./integer-type.js";
import type { LongLike } from "./long.js";
import { MachineInt } from "./machine-int.js";
import { bareConstructor, coerce, copyForeign, fromBytes, parse, saturate, wrap } from "./making.js";
import { operand, shiftCount } from "./operands.js";

const TYPE = new IntegerType("Int", 64, true, "machine");

/**
 * A signed 64-bit integer. Arithmetic wraps around on overflow, as in Mojo.
 *
 * An operator accepts any {@link IntegerOperand}. An operand that does not fit throws `OverflowError`, except in
 * comparisons and in `checked_*`, `saturating_*` and `wrapping_*`. Only the in-place operators change an `Int`.
 *
 * ```ts
 * new Int("9007199254740993").add(2).value; // => 9007199254740995n
 * Int.MAX.add(1).eq(Int.MIN); // => true
 * ```
 * @group Integers
 */
export class Int extends MachineInt<Int> implements Intable {
  /**
   * `"Int"`, even in minified code.
   * @group Converting
   */
  declare readonly type_name: "Int";

  /**
   * Creates zero.
   * @group Creating
   */
  constructor();
  /**
   * Converts a value. A fraction is truncated toward zero, a boolean becomes 0 or 1, and an object with `__int__()`
   * becomes what that returns.
   * @throws `OverflowError` if it does not fit; `ValueError` for `NaN`, an infinity or a `number` beyond 2^53 - 1.
   */
  constructor(value: IntegerOperand | Intable | LongLike | boolean | string);
  /**
   * Parses the text, as {@link parse} does.
   */
  constructor(text: string, base?: IntegerOperand);
  constructor(value?: unknown, base?: unknown) {
    const made = coerce(model, arguments.length === 0 ? 0 : value, base);
    if (new.target === Int) return made;
    super();
    Object.assign(this, made);
  }

  /**
   * 2^63 - 1. Each access returns a new object.
   * @group Creating
   */
  static get MAX(): Int {
    return model._bound(false);
  }

  /**
   * -2^63. Each access returns a new object.
   * @group Creating
   */
  static get MIN(): Int {
    return model._bound(true);
  }

  /**
   * 0. Each access returns a new object.
   * @group Creating
   */
  static get ZERO(): Int {
    return model._copy();
  }

  /**
   * Parses text as Python's `int(text, base)` does, but only ASCII digits. The time is linear in the length.
   * @param base - 2 to 36, or 0 to take the base from a `0b`, `0o` or `0x` prefix. The default is 10.
   * @throws `ValueError` for bad text or a bad base; `OverflowError` if the value does not fit.
   * @group Creating
   */
  static parse(text: string, base?: IntegerOperand): Int {
    return parse(model, text, base);
  }

  /**
   * Keeps the low 64 bits of any integer, so 2^64 - 1 becomes -1.
   * @group Creating
   */
  static wrap(value: IntegerOperand | LongLike): Int {
    return wrap(model, value);
  }

  /**
   * Clamps any integer to the range from `MIN` to `MAX`.
   * @group Creating
   */
  static saturate(value: IntegerOperand | LongLike): Int {
    return saturate(model, value);
  }

  /**
   * Reads the 8 bytes at `offset`. Without an offset, there must be exactly 8. This is the inverse of `to_bytes`.
   * @throws `ValueError` if the number of bytes is wrong.
   * @group Creating
   */
  static from_bytes(
    bytes: Uint8Array | DataView | ArrayBufferLike,
    order: ByteOrder = "little",
    offset?: IntegerOperand,
  ): Int {
    return fromBytes(model, bytes, order, offset);
  }

  /**
   * Returns a copy. The collections call this to copy an `Int`.
   * @group Creating
   */
  static __copyinit__(existing: Int): Int {
    return existing instanceof Int ? existing.copy() : copyForeign(model, existing);
  }

  /**
   * Returns `true`, since the type has negative values.
   * @group Converting
   */
  static is_signed(): boolean {
    return TYPE.signed;
  }

  /**
   * An equal `Int`.
   * @group Converting
   */
  __int__(): Int {
    return this.__pos__();
  }

  // halves.ts says why each class has its own copy of these operators.

  override add(other: IntegerOperand): Int {
    return this.__add__(other);
  }

  __add__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  override sub(other: IntegerOperand): Int {
    return this.__sub__(other);
  }

  __sub__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  override mul(other: IntegerOperand): Int {
    return this.__mul__(other);
  }

  __mul__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  override and(other: IntegerOperand): Int {
    return this.__and__(other);
  }

  __and__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high & b._high, this._low & b._low);
  }

  override or(other: IntegerOperand): Int {
    return this.__or__(other);
  }

  __or__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high | b._high, this._low | b._low);
  }

  override xor(other: IntegerOperand): Int {
    return this.__xor__(other);
  }

  __xor__(other: IntegerOperand): Int {
    const b = (other as Int)?._integerType === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high ^ b._high, this._low ^ b._low);
  }

  override shr(count: IntegerOperand): Int {
    return this.__rshift__(count);
  }

  __rshift__(count: IntegerOperand): Int {
    const by = shiftCount(count, TYPE);
    const fill = this._high >> 31;
    const moved = by < 64 ? this._high >> by : fill;
    return new Result(by < 32 ? moved : fill, by < 32 ? funnel(this._high, this._low, by) : moved);
  }

  /** @internal */
  _make(high: number, low: number): Int {
    return new Result(high, low);
  }

  /** @internal A minifier renames the class. */
  static override get name(): string {
    return TYPE.name;
  }
}

// On the prototype, it takes no room in each value.
Object.defineProperty(Int.prototype, "_integerType", { value: TYPE });

const Result = bareConstructor(Int.prototype, function (high: number, low: number) {
  this._high = high;
  this._low = low;
});
const model = new Result(0, 0);

/** @internal `new Int(integer)`, without the constructor's other cases. */
export const toInt = (integer: IntegerOperand): Int => model._convert(integer);
