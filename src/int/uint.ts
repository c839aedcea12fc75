import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { differenceHigh, productHigh, sumHigh } from "./arithmetic.js";
import { funnel } from "./bits.js";
import type { ByteOrder } from "./bytes.js";
import { type Int, toInt } from "./int.js";
import { IntegerType } from "./integer-type.js";
import { MachineInt } from "./machine-int.js";
import { bareConstructor, coerce, copyForeign, fromBytes, type LongLike, parse, saturate, wrap } from "./making.js";
import { operand, shiftCount } from "./operands.js";

const TYPE = new IntegerType("UInt", 64, false);

/**
 * An unsigned 64-bit integer: the type in which to write a hash or a random generator. It has the members of
 * {@link Int} and wraps as that does, but shifts, divides, compares and prints without a sign.
 *
 * ```ts
 * const z = new UInt(0x9e3779b97f4a7c15n);
 * z.xor(z.shr(30)).mul(0xbf58476d1ce4e5b9n).toString(16); // => "6f68261b57e7a770"
 * UInt.ZERO.sub(1).eq(UInt.MAX); // => true
 * ```
 * @group Integers
 */
export class UInt extends MachineInt<UInt> implements Intable {
  /**
   * `"UInt"`, even in minified code.
   * @group Converting
   */
  declare readonly type_name: "UInt";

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
    if (new.target === UInt) return made;
    super();
    Object.assign(this, made);
  }

  /**
   * 2^64 - 1, as a new object each time.
   * @group Making
   */
  static get MAX(): UInt {
    return model._bound(false);
  }

  /**
   * 0, as a new object each time.
   * @group Making
   */
  static get MIN(): UInt {
    return model._bound(true);
  }

  /**
   * 0, as a new object each time.
   * @group Making
   */
  static get ZERO(): UInt {
    return model._copy();
  }

  /**
   * Parses as Python's `int(text, base)` does, with ASCII digits, in linear time.
   * @param base - 2 to 36, or 0 to go by a `0b`, `0o` or `0x` prefix. The default is 10.
   * @throws `ValueError` for bad text or a bad base; `OverflowError` if the value does not fit.
   * @group Making
   */
  static parse(text: string, base?: IntegerOperand): UInt {
    return parse(model, text, base);
  }

  /**
   * The low 64 bits of any integer, so a negative value is reinterpreted.
   * @group Making
   */
  static wrap(value: IntegerOperand | LongLike): UInt {
    return wrap(model, value);
  }

  /**
   * The nearest value that fits.
   * @group Making
   */
  static saturate(value: IntegerOperand | LongLike): UInt {
    return saturate(model, value);
  }

  /**
   * Reads what `to_bytes` wrote: exactly 8 bytes, or the 8 at `offset` in a longer array.
   * @throws `ValueError` if they are not there.
   * @group Making
   */
  static from_bytes(bytes: Uint8Array, order: ByteOrder = "little", offset?: IntegerOperand): UInt {
    return fromBytes(model, bytes, order, offset);
  }

  /**
   * A copy. Having this method is what makes the collections copy a `UInt`.
   * @group Making
   */
  static __copyinit__(existing: UInt): UInt {
    return existing instanceof UInt ? existing.copy() : copyForeign(model, existing);
  }

  /**
   * False: it has no negative values.
   * @group Converting
   */
  static is_signed(): boolean {
    return TYPE.signed;
  }

  /**
   * The value as an `Int`.
   * @throws `OverflowError` from 2^63 on, where `Int.wrap` reinterprets it.
   * @group Converting
   */
  __int__(): Int {
    return toInt(this);
  }

  // halves.ts says why each class has its own copy of these operators.

  __add__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  __sub__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  __mul__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  __and__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high & b._high, this._low & b._low);
  }

  __or__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high | b._high, this._low | b._low);
  }

  __xor__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._range === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high ^ b._high, this._low ^ b._low);
  }

  __rshift__(count: IntegerOperand): UInt {
    const by = shiftCount(count, TYPE);
    const moved = by < 64 ? (this._high >>> by) | 0 : 0;
    return new Result(by < 32 ? moved : 0, by < 32 ? funnel(this._high, this._low, by) : moved);
  }

  /** @internal */
  _make(high: number, low: number): UInt {
    return new Result(high, low);
  }
}

// On the prototype, it takes no room in each value.
Object.defineProperty(UInt.prototype, "_range", { value: TYPE });

const Result = bareConstructor(UInt.prototype, function (high: number, low: number) {
  this._high = high;
  this._low = low;
  // Jest's `toEqual` ignores classes, and must not find this equal to an `Int` with the same bits.
  this._unsigned = true;
});
const model = new Result(0, 0);
