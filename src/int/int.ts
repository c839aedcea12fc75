import type { IntegerOperand } from "../core/integer-value.js";
import type { Intable } from "../core/traits.js";
import type { ByteOrder } from "./bytes.js";
import { IntegerType } from "./integer-type.js";
import { MachineInt } from "./machine-int.js";
import { coerce, compare, copyForeign, type LongLike, parse, saturate, wordConstructor, wrap } from "./making.js";
import type { Register } from "./register.js";

const TYPE = /* @__PURE__ */ new IntegerType("Int", 64, true);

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
    return model.__pos__();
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
    return model._read(bytes, order, offset);
  }

  /**
   * A copy. Having this method is what makes the collections copy an `Int`.
   * @group Making
   */
  static __copyinit__(existing: Int): Int {
    return existing instanceof Int ? existing.copy() : copyForeign(model, existing);
  }

  /**
   * -1, 0 or 1, for any two integers. It suits `Array.prototype.sort`.
   * @group Comparing
   */
  static compare(this: void, a: IntegerOperand, b: IntegerOperand): number {
    return compare(a, b);
  }

  /**
   * 64, the bits of one value.
   * @group Converting
   */
  static bitwidth(): number {
    return TYPE.bits;
  }

  /**
   * 8, the bytes of one value.
   * @group Converting
   */
  static sizeof(): number {
    return TYPE.byteLength;
  }

  /**
   * True: it has negative values.
   * @group Converting
   */
  static is_signed(): boolean {
    return TYPE.signed;
  }

  /**
   * `"Int"`, also after minifying.
   * @group Converting
   */
  get type_name(): "Int" {
    return "Int";
  }

  /**
   * An equal `Int`.
   * @group Converting
   */
  __int__(): Int {
    return this.__pos__();
  }

  /** @internal */
  _make(bits: Register): Int {
    return new Result(bits.high, bits.low, TYPE);
  }
}

const Result = /* @__PURE__ */ wordConstructor(Int.prototype);
const model = /* @__PURE__ */ new Result(0, 0, TYPE);
