import { checkInstance } from "../core/arguments.js";
import { expected } from "../core/errors.js";
import { divisionByZero } from "../core/exact.js";
import { IntegerRange } from "../core/integer-range.js";
import { type Exact, type IntegerOperand, toExact, toNonNegative } from "../core/integer-value.js";
import { hasMethod } from "../core/kinds.js";
import type { Intable } from "../core/traits.js";
import type { Hasher } from "../hash/hasher.js";
import { feedHalves } from "../hash/words.js";
import { type ByteOrder, fromBytes } from "./bytes.js";
import * as halves from "./halves.js";
import { Integer } from "./integer.js";
import { parseInteger } from "./parse.js";
import { compareExact } from "./readable-integer.js";

// V8 folds a module's private constants into its code, but loads and checks an import at each call.
const { add, floorDivide, load, modulo, multiply, shiftLeft, shiftRight, subtract, toBigInt, toNearest } = halves;

const RANGE = new IntegerRange("Int", 64, true);

/**
 * A signed 64-bit integer. Arithmetic wraps, as in Mojo.
 *
 * The other side of an operator is any {@link IntegerOperand}; one outside 64 bits is an `OverflowError`, except
 * in comparisons. Only the in-place operators change the receiver.
 *
 * ```ts
 * new Int("9007199254740993").add(2).value; // => 9007199254740995n
 * Int.MAX.add(1).eq(Int.MIN); // => true
 * ```
 * @group Integers
 */
export class Int extends Integer<Int, IntegerOperand> implements Intable {
  // Two int32 halves stay unboxed, where a bigint would be allocated for every result.
  /** @internal */
  declare _high: number;
  /** @internal */
  declare _low: number;

  /**
   * Zero.
   * @group Making
   */
  constructor();
  /**
   * That value. A fraction is cut toward zero, a boolean is 0 or 1, and another object is asked for `__int__()`.
   * @throws `OverflowError` outside 64 bits; `ValueError` for `NaN`, an infinity or a `number` beyond 2^53 - 1.
   */
  constructor(value: IntegerOperand | Intable | boolean | string);
  /**
   * Parses as Python's `int(text, base)` does, with ASCII digits, in linear time.
   * @param base - 2 to 36, or 0 to go by a `0b`, `0o` or `0x` prefix. The default is 10.
   * @throws `ValueError` for bad text or a bad base; `OverflowError` outside 64 bits.
   */
  constructor(text: string, base?: IntegerOperand);
  constructor(...args: unknown[]) {
    super();
    this._high = 0;
    this._low = 0;
    if (args.length > 0) load(this, convert(args[0], args[1]));
  }

  /**
   * 2^63 - 1, as a new object each time.
   * @group Making
   */
  static get MAX(): Int {
    return new Int(RANGE.max);
  }

  /**
   * -2^63, as a new object each time.
   * @group Making
   */
  static get MIN(): Int {
    return new Int(RANGE.min);
  }

  /**
   * The low 64 bits of any integer, so an unsigned value is reinterpreted.
   * @group Making
   */
  static wrap(value: IntegerOperand): Int {
    return fromLowBits(toExact(value));
  }

  /**
   * Reads what {@link to_bytes} wrote.
   * @throws `ValueError` unless there are exactly 8 bytes.
   * @group Making
   */
  static from_bytes(bytes: Uint8Array, order: ByteOrder = "little"): Int {
    return fromLowBits(fromBytes(bytes, RANGE, order));
  }

  /**
   * A copy. Having this method is what makes the collections copy an `Int`.
   * @group Making
   */
  static __copyinit__(existing: Int): Int {
    checkInstance(existing, Int, "an Int");
    return existing.copy();
  }

  /**
   * -1, 0 or 1, for any two integers. It suits `Array.prototype.sort`.
   * @group Comparing
   */
  static compare(this: void, a: IntegerOperand, b: IntegerOperand): number {
    return a instanceof Int ? a._compare(b) : compareExact(toExact(a), toExact(b));
  }

  /**
   * 8, the bytes of one value.
   * @group Converting
   */
  static sizeof(): number {
    return RANGE.byteLength;
  }

  /**
   * The value as a `bigint`.
   * @group Converting
   */
  get value(): bigint {
    return toBigInt(this);
  }

  /**
   * An equal `Int`.
   * @group Converting
   */
  __int__(): Int {
    return this.copy();
  }

  /**
   * The decimal digits, which `new Int(text)` reads back.
   * @group Converting
   */
  toJSON(): string {
    return this.toString();
  }

  override copy(): Int {
    const copy = new Int();
    copy._high = this._high;
    copy._low = this._low;
    return copy;
  }

  /**
   * `this + other`
   * @group Arithmetic
   */
  __add__(other: IntegerOperand): Int {
    return this.copy().__iadd__(other);
  }

  /**
   * `this - other`
   * @group Arithmetic
   */
  __sub__(other: IntegerOperand): Int {
    return this.copy().__isub__(other);
  }

  __mul__(other: IntegerOperand): Int {
    return this.copy().__imul__(other);
  }

  __floordiv__(other: IntegerOperand): Int {
    return this.copy().__ifloordiv__(other);
  }

  __mod__(other: IntegerOperand): Int {
    return this.copy().__imod__(other);
  }

  __pow__(exponent: IntegerOperand): Int {
    return this.copy().__ipow__(exponent);
  }

  __lshift__(count: IntegerOperand): Int {
    return this.copy().__ilshift__(count);
  }

  __rshift__(count: IntegerOperand): Int {
    return this.copy().__irshift__(count);
  }

  __and__(other: IntegerOperand): Int {
    return this.copy().__iand__(other);
  }

  __or__(other: IntegerOperand): Int {
    return this.copy().__ior__(other);
  }

  __xor__(other: IntegerOperand): Int {
    return this.copy().__ixor__(other);
  }

  /**
   * `this += other`. Changes the receiver and returns it.
   * @group In place
   */
  __iadd__(other: IntegerOperand): this {
    add(this, operand(other));
    return this;
  }

  /**
   * `this -= other`. Changes the receiver and returns it.
   * @group In place
   */
  __isub__(other: IntegerOperand): this {
    subtract(this, operand(other));
    return this;
  }

  /**
   * `this *= other`. Changes the receiver and returns it.
   * @group In place
   */
  __imul__(other: IntegerOperand): this {
    multiply(this, operand(other));
    return this;
  }

  /**
   * `this //= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ifloordiv__(other: IntegerOperand): this {
    floorDivide(this, divisor(this, other));
    return this;
  }

  /**
   * The same as {@link __ifloordiv__}, since the receiver stays an integer.
   * @group In place
   */
  __itruediv__(other: IntegerOperand): this {
    return this.__ifloordiv__(other);
  }

  /**
   * `this %= other`. Changes the receiver and returns it.
   * @group In place
   */
  __imod__(other: IntegerOperand): this {
    modulo(this, divisor(this, other));
    return this;
  }

  /**
   * `this **= exponent`. Changes the receiver and returns it.
   * @group In place
   */
  __ipow__(exponent: IntegerOperand): this {
    const bits = fromLowBits(toNonNegative(operand(exponent), "an exponent"));
    const square = this.copy();
    load(this, 1);
    for (; bits.__bool__(); shiftRight(bits, 1)) {
      if (bits._low & 1) multiply(this, square);
      multiply(square, square);
    }
    return this;
  }

  /**
   * `this <<= count`. Changes the receiver and returns it.
   * @group In place
   */
  __ilshift__(count: IntegerOperand): this {
    shiftLeft(this, shiftCount(count));
    return this;
  }

  /**
   * `this >>= count`. Changes the receiver and returns it.
   * @group In place
   */
  __irshift__(count: IntegerOperand): this {
    shiftRight(this, shiftCount(count));
    return this;
  }

  /**
   * `this &= other`. Changes the receiver and returns it.
   * @group In place
   */
  __iand__(other: IntegerOperand): this {
    const bits = operand(other);
    this._high &= bits._high;
    this._low &= bits._low;
    return this;
  }

  /**
   * `this |= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ior__(other: IntegerOperand): this {
    const bits = operand(other);
    this._high |= bits._high;
    this._low |= bits._low;
    return this;
  }

  /**
   * `this ^= other`. Changes the receiver and returns it.
   * @group In place
   */
  __ixor__(other: IntegerOperand): this {
    const bits = operand(other);
    this._high ^= bits._high;
    this._low ^= bits._low;
    return this;
  }

  /** @internal */
  get _range(): IntegerRange {
    return RANGE;
  }

  /** @internal */
  _exact(): Exact {
    const nearest = this._nearest();
    return Number.isSafeInteger(nearest) ? nearest : this.value;
  }

  /** @internal */
  _nearest(): number {
    return toNearest(this);
  }

  /** @internal */
  _make(value: Exact): Int {
    return fromLowBits(value);
  }

  /** @internal */
  _result(value: Exact): Int {
    return fromLowBits(value);
  }

  /** @internal Two `Int`s compare without a bigint, which sorting and dict look-ups depend on. */
  override _compare(other: IntegerOperand): number {
    if (!(other instanceof Int)) return super._compare(other);
    return Math.sign(this._high - other._high || (this._low >>> 0) - (other._low >>> 0));
  }

  /** @internal */
  override _feed(hasher: Hasher): void {
    feedHalves(hasher, this._high, this._low);
  }
}

const converted = new Int();

function fromLowBits(value: Exact): Int {
  const result = new Int();
  load(result, value);
  return result;
}

function convert(value: unknown, base: unknown): Exact {
  if (typeof value === "string" || base !== undefined)
    return parseInteger(value, base === undefined ? 10 : base, RANGE);
  if (typeof value === "number" || typeof value === "boolean") return toExact(Math.trunc(Number(value)));
  if (typeof value === "bigint") return RANGE.check(value);
  if (hasMethod(value, "__int__")) return RANGE.check(toExact(value.__int__()));
  throw new TypeError(expected("a number, bigint, boolean, string or object with __int__()", value));
}

/** The other side of an operator, valid until the next call: converting it allocates nothing. */
const operand = (other: IntegerOperand): Int => {
  // This compiles to one check of the object's shape, where `instanceof` walks the prototypes.
  if (other !== null && other !== undefined && (other as Int)._range === RANGE) return other as Int;
  return convertOperand(other);
};

function convertOperand(other: IntegerOperand): Int {
  const value = toExact(other);
  // Every safe integer fits, and comparing one with the bigint bounds is slow.
  load(converted, typeof value === "number" ? value : RANGE.check(value));
  return converted;
}

function divisor(dividend: Int, other: IntegerOperand): Int {
  const value = operand(other);
  if ((value._high | value._low) === 0) throw divisionByZero(dividend._exact());
  return value;
}

function shiftCount(count: IntegerOperand): number {
  return Math.min(Number(toNonNegative(operand(count), "a shift count")), 64);
}
