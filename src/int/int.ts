import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { differenceHigh, productHigh, sumHigh } from "./arithmetic.js";
import { funnel } from "./bits.js";
import type { ByteOrder } from "./bytes.js";
import { IntegerType } from "./integer-type.js";
import { MachineInt } from "./machine-int.js";
import { bareConstructor, coerce, copyForeign, fromBytes, type LongLike, parse, saturate, wrap } from "./making.js";
import { operand, shiftCount } from "./operands.js";

const TYPE = new IntegerType("Int", 64, true);

/**
 * A signed 64-bit integer. Arithmetic wraps, as in Mojo.
 *
 * The other side of an operator is any {@link IntegerOperand}. One that does not fit is an `OverflowError`, except in
 * comparisons and in `checked_*`, `saturating_*` and `wrapping_*`. Only the in-place operators change the receiver.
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
   * Zero.
   * @group Making
   */
  constructor();
  /**
   * That value. A fraction is cut toward zero, a boolean is 0 or 1, and another object is asked for `__int__()`.
   * @throws `OverflowError` if it does not fit; `ValueError` for `NaN`, an infinity or a `number` beyond 2^53 - 1.
   */
  constructor(value: IntegerOperand | Intable | LongLike | boolean | string);
  /**
   * The value of the text, as {@link parse} reads it.
   */
  constructor(text: string, base?: IntegerOperand);
  constructor(value?: unknown, base?: unknown) {
    const made = coerce(model, arguments.length === 0 ? 0 : value, base);
    if (new.target === Int) return made;
    super();
    Object.assign(this, made);
  }

  /**
   * 2^63 - 1, as a new object each time.
   * @group Making
   */
  static get MAX(): Int {
    return model._bound(false);
  }

  /**
   * -2^63, as a new object each time.
   * @group Making
   */
  static get MIN(): Int {
    return model._bound(true);
  }

  /**
   * 0, as a new object each time.
   * @group Making
   */
  static get ZERO(): Int {
    return model._copy();
  }

  /**
   * Parses as Python's `int(text, base)` does, with ASCII digits, in linear time.
   * @param base - 2 to 36, or 0 to go by a `0b`, `0o` or `0x` prefix. The default is 10.
   * @throws `ValueError` for bad text or a bad base; `OverflowError` if the value does not fit.
   * @group Making
   */
  static parse(text: string, base?: IntegerOperand): Int {
    return parse(model, text, base);
  }

  /**
   * The low 64 bits of any integer, so an unsigned value is reinterpreted.
   * @group Making
   */
  static wrap(value: IntegerOperand | LongLike): Int {
    return wrap(model, value);
  }

  /**
   * The nearest value that fits.
   * @group Making
   */
  static saturate(value: IntegerOperand | LongLike): Int {
    return saturate(model, value);
  }

  /**
   * Reads what `to_bytes` wrote: exactly 8 bytes, or the 8 at `offset` in a longer array.
   * @throws `ValueError` if they are not there.
   * @group Making
   */
  static from_bytes(bytes: Uint8Array, order: ByteOrder = "little", offset?: IntegerOperand): Int {
    return fromBytes(model, bytes, order, offset);
  }

  /**
   * A copy. Having this method is what makes the collections copy an `Int`.
   * @group Making
   */
  static __copyinit__(existing: Int): Int {
    return existing instanceof Int ? existing.copy() : copyForeign(model, existing);
  }

  /**
   * True: it has negative values.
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

  __add__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  __sub__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  __mul__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  __and__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high & b._high, this._low & b._low);
  }

  __or__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high | b._high, this._low | b._low);
  }

  __xor__(other: IntegerOperand): Int {
    const b = (other as Int)?._range === TYPE ? (other as Int) : operand(other, TYPE);
    return new Result(this._high ^ b._high, this._low ^ b._low);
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
}

// On the prototype, it takes no room in each value.
Object.defineProperty(Int.prototype, "_range", { value: TYPE });

const Result = bareConstructor(Int.prototype, function (high: number, low: number) {
  this._high = high;
  this._low = low;
});
const model = new Result(0, 0);

/** @internal `new Int(integer)`, without the constructor's other cases. */
export const toInt = (integer: IntegerOperand): Int => model._convert(integer);
