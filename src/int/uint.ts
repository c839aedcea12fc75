import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import { differenceHigh, productHigh, sumHigh } from "./arithmetic.js";
import { funnel } from "./bits.js";
import type { ByteOrder } from "./bytes.js";
import { type Int, toInt } from "./int.js";
import { IntegerType } from "./integer-type.js";
import type { LongLike } from "./long.js";
import { MachineInt } from "./machine-int.js";
import { bareConstructor, coerce, copyForeign, fromBytes, parse, saturate, wrap } from "./making.js";
import { operand, shiftCount } from "./operands.js";

const TYPE = new IntegerType("UInt", 64, false, "machine");

/**
 * An unsigned 64-bit integer, suited to hashes and random generators. It has the same members as {@link Int} and also
 * wraps around on overflow, but its shifts, division, comparisons and printing are unsigned.
 *
 * ```ts
 * UInt.MAX.shr(56).toString(16); // => "ff"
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
    if (new.target === UInt) return made;
    super();
    Object.assign(this, made);
  }

  /**
   * 2^64 - 1. Each access returns a new object.
   * @group Creating
   */
  static get MAX(): UInt {
    return model._bound(false);
  }

  /**
   * 0. Each access returns a new object.
   * @group Creating
   */
  static get MIN(): UInt {
    return model._bound(true);
  }

  /**
   * 0. Each access returns a new object.
   * @group Creating
   */
  static get ZERO(): UInt {
    return model._copy();
  }

  /**
   * Parses text as Python's `int(text, base)` does, but only ASCII digits. The time is linear in the length.
   * @param base - 2 to 36, or 0 to take the base from a `0b`, `0o` or `0x` prefix. The default is 10.
   * @throws `ValueError` for bad text or a bad base; `OverflowError` if the value does not fit.
   * @group Creating
   */
  static parse(text: string, base?: IntegerOperand): UInt {
    return parse(model, text, base);
  }

  /**
   * Keeps the low 64 bits of any integer, so -1 becomes 2^64 - 1.
   * @group Creating
   */
  static wrap(value: IntegerOperand | LongLike): UInt {
    return wrap(model, value);
  }

  /**
   * Clamps any integer to the range from `MIN` to `MAX`.
   * @group Creating
   */
  static saturate(value: IntegerOperand | LongLike): UInt {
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
  ): UInt {
    return fromBytes(model, bytes, order, offset);
  }

  /**
   * Returns a copy. The collections call this to copy a `UInt`.
   * @group Creating
   */
  static __copyinit__(existing: UInt): UInt {
    return existing instanceof UInt ? existing.copy() : copyForeign(model, existing);
  }

  /**
   * Returns `false`, since the type has no negative values.
   * @group Converting
   */
  static is_signed(): boolean {
    return TYPE.signed;
  }

  /**
   * The value as an `Int`.
   * @throws `OverflowError` if the value is 2^63 or more. Use `Int.wrap` to reinterpret the bits instead.
   * @group Converting
   */
  __int__(): Int {
    return toInt(this);
  }

  // halves.ts says why each class has its own copy of these operators.

  override add(other: IntegerOperand): UInt {
    return this.__add__(other);
  }

  __add__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(sumHigh(this._high, this._low, b._high, b._low), (this._low + b._low) | 0);
  }

  override sub(other: IntegerOperand): UInt {
    return this.__sub__(other);
  }

  __sub__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(differenceHigh(this._high, this._low, b._high, b._low), (this._low - b._low) | 0);
  }

  override mul(other: IntegerOperand): UInt {
    return this.__mul__(other);
  }

  __mul__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(productHigh(this._high, this._low, b._high, b._low), Math.imul(this._low, b._low));
  }

  override and(other: IntegerOperand): UInt {
    return this.__and__(other);
  }

  __and__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high & b._high, this._low & b._low);
  }

  override or(other: IntegerOperand): UInt {
    return this.__or__(other);
  }

  __or__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high | b._high, this._low | b._low);
  }

  override xor(other: IntegerOperand): UInt {
    return this.__xor__(other);
  }

  __xor__(other: IntegerOperand): UInt {
    const b = (other as UInt)?._integerType === TYPE ? (other as UInt) : operand(other, TYPE);
    return new Result(this._high ^ b._high, this._low ^ b._low);
  }

  override shr(count: IntegerOperand): UInt {
    return this.__rshift__(count);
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

  /** @internal A minifier renames the class. */
  static override get name(): string {
    return TYPE.name;
  }
}

// On the prototype, it takes no room in each value.
Object.defineProperty(UInt.prototype, "_integerType", { value: TYPE });

const Result = bareConstructor(UInt.prototype, function (high: number, low: number) {
  this._high = high;
  this._low = low;
  // Jest's `toEqual` ignores classes, and must not find this equal to an `Int` with the same bits.
  this._unsigned = true;
});
const model = new Result(0, 0);
