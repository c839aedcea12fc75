// The widths of up to 32 bits. A value holds only its low half, and the operators that parsers, checksums and generators
// repeat work on that alone. Every other member is inherited, and reads the high half from a getter.
//
// Comparisons, division, `checked_*` and `copy` are here for the sake of the wider types too. Once V8 has seen this
// class in the shared ones as well, they take `Int` half as long again.
import { add, divisionByZero, multiply, subtract } from "../core/exact.js";
import { exactOf, toExact } from "../core/integer-value.js";
import type { Rounding } from "../int/divide.js";
import type { Halves } from "../int/halves.js";
import type { IntegerType } from "../int/integer-type.js";
import { bareConstructor } from "../int/making.js";
import { read, rotation, shiftCount } from "../int/operands.js";
import { CustomInt } from "./custom-int.js";

/** @internal Users see it as a `CustomInt`. int/halves.ts says why it repeats the plain names. */
export class NarrowInt extends CustomInt {
  static {
    // TypeScript does not let a getter override a field.
    Object.defineProperty(this.prototype, "_high", {
      get(this: NarrowInt): number {
        return this._integerType.signed ? this._low >> 31 : 0;
      },
    });
  }

  override get value(): number {
    return numberOf(this._low, this._integerType);
  }

  override add(other: unknown): CustomInt {
    return this.__add__(other);
  }

  override __add__(other: unknown): never {
    const { _low: low, _integerType: type } = this;
    const bits = fittingBits(other, type);
    if (!type.wraps && isOutside(numberOf(low, type) + numberOf(bits, type), type)) this._overflow(add, other);
    return wrapped((low + bits) | 0, type) as never;
  }

  override sub(other: unknown): CustomInt {
    return this.__sub__(other);
  }

  override __sub__(other: unknown): never {
    const { _low: low, _integerType: type } = this;
    const bits = fittingBits(other, type);
    if (!type.wraps && isOutside(numberOf(low, type) - numberOf(bits, type), type)) this._overflow(subtract, other);
    return wrapped((low - bits) | 0, type) as never;
  }

  override mul(other: unknown): CustomInt {
    return this.__mul__(other);
  }

  override __mul__(other: unknown): CustomInt {
    const { _low: low, _integerType: type } = this;
    const bits = fittingBits(other, type);
    if (!type.wraps && isOutside(numberOf(low, type) * numberOf(bits, type), type)) this._overflow(multiply, other);
    return wrapped(Math.imul(low, bits), type);
  }

  override wrapping_add(other: unknown): CustomInt {
    return wrapped((this._low + anyBits(other, this._integerType)) | 0, this._integerType);
  }

  override wrapping_sub(other: unknown): CustomInt {
    return wrapped((this._low - anyBits(other, this._integerType)) | 0, this._integerType);
  }

  override wrapping_mul(other: unknown): CustomInt {
    return wrapped(Math.imul(this._low, anyBits(other, this._integerType)), this._integerType);
  }

  override checked_add(other: unknown): CustomInt | undefined {
    return ifFits(this._nearest() + anyNumber(other, this._integerType), this._integerType);
  }

  override checked_sub(other: unknown): CustomInt | undefined {
    return ifFits(this._nearest() - anyNumber(other, this._integerType), this._integerType);
  }

  override checked_mul(other: unknown): CustomInt | undefined {
    return ifFits(this._nearest() * anyNumber(other, this._integerType), this._integerType);
  }

  override and(other: unknown): CustomInt {
    return this.__and__(other);
  }

  override __and__(other: unknown): CustomInt {
    return new Result(this._low & fittingBits(other, this._integerType), this._integerType);
  }

  override or(other: unknown): CustomInt {
    return this.__or__(other);
  }

  override __or__(other: unknown): CustomInt {
    return new Result(this._low | fittingBits(other, this._integerType), this._integerType);
  }

  override xor(other: unknown): CustomInt {
    return this.__xor__(other);
  }

  override __xor__(other: unknown): CustomInt {
    return new Result(this._low ^ fittingBits(other, this._integerType), this._integerType);
  }

  override shl(count: unknown): CustomInt {
    return this.__lshift__(count);
  }

  override __lshift__(count: unknown): CustomInt {
    const by = shiftCount(count, this._integerType);
    return wrapped(by < 32 ? this._low << by : 0, this._integerType);
  }

  override shr(count: unknown): CustomInt {
    return this.__rshift__(count);
  }

  override __rshift__(count: unknown): CustomInt {
    const { _low: low, _integerType: type } = this;
    const by = shiftCount(count, type);
    return new Result(type.signed ? low >> (by < 32 ? by : 31) : by < 32 ? (low >>> by) | 0 : 0, type);
  }

  override rotate_bits_left(count: unknown): CustomInt {
    return this._rotate(rotation(count, this._integerType));
  }

  override rotate_bits_right(count: unknown): CustomInt {
    return this._rotate(this._integerType.bits - rotation(count, this._integerType));
  }

  override copy(): CustomInt {
    return Object.getPrototypeOf(this) === NarrowInt.prototype
      ? new Result(this._low, this._integerType)
      : super.copy();
  }

  override _wrap(value: unknown): CustomInt {
    const type = this._integerType;
    return wrapped(Number.isSafeInteger(value) ? (value as number) | 0 : read(value, type, "any value")._low, type);
  }

  override _convert(value: unknown): CustomInt {
    const type = this._integerType;
    const fits = Number.isInteger(value) && !isOutside(value as number, type);
    return new Result(fits ? (value as number) | 0 : read(value, type, "fitting value")._low, type);
  }

  override _nearest(): number {
    return numberOf(this._low, this._integerType);
  }

  override _equals(other: unknown): boolean {
    if (other instanceof Result) return this._nearest() === other._nearest();
    // Loose equality compares a number with a bigint exactly.
    return this._nearest() == (typeof other === "number" || typeof other === "bigint" ? other : exactOf(other));
  }

  override _compare(other: unknown): number {
    return Math.sign(this._nearest() - nearestTo(other));
  }

  override _quotient(other: unknown, rounding: Rounding): CustomInt {
    const type = this._integerType;
    const quotient = roundedQuotient(this._nearest(), numberOf(fittingBits(other, type), type), rounding);
    if (!type.wraps && isOutside(quotient, type)) throw type.refuse(quotient);
    return wrapped(quotient | 0, type);
  }

  override _remainder(other: unknown, rounding: Rounding): CustomInt {
    const type = this._integerType;
    const divisor = numberOf(fittingBits(other, type), type);
    return wrapped((this._nearest() - divisor * roundedQuotient(this._nearest(), divisor, rounding)) | 0, type);
  }

  override _rotate(count: number): CustomInt {
    const type = this._integerType;
    const bits = this._low & type.lowMask;
    return wrapped((bits << count) | (bits >>> (type.bits - count)), type);
  }

  override _make(_high: number, low: number): CustomInt {
    return wrapped(low, this._integerType);
  }

  override _from(bits: Halves): CustomInt {
    return wrapped(bits._low, this._integerType);
  }
}

const Result = /* @__PURE__ */ bareConstructor(NarrowInt.prototype, function (low: number, type: IntegerType) {
  this._low = low;
  this._integerType = type;
});

/** @internal */
export const narrowZero = (type: IntegerType): CustomInt => new Result(0, type);

const wrapped = (bits: number, type: IntegerType): CustomInt =>
  new Result(((bits << type.spare) >> type.spare) & type.keep, type);

const numberOf = (low: number, type: IntegerType): number => (type.signed ? low : low >>> 0);

const isOutside = (exact: number, type: IntegerType): boolean => exact < type.nearMin || exact > type.nearMax;

/** Zero times an infinity is `NaN`, which fits and becomes 0. */
const ifFits = (exact: number, type: IntegerType): CustomInt | undefined =>
  isOutside(exact, type) ? undefined : new Result(exact | 0, type);

function roundedQuotient(a: number, b: number, rounding: Rounding): number {
  if (b === 0) throw divisionByZero(a);
  return rounding === -1 ? Math.floor(a / b) : rounding === 1 ? Math.ceil(a / b) : Math.trunc(a / b);
}

// Each kind of operand has a short function, so that a loop inlines only the kind that it passes.

function fittingBits(other: unknown, type: IntegerType): number {
  return other instanceof Result ? ownBits(other, type) : fittingOtherBits(other, type);
}

function anyBits(other: unknown, type: IntegerType): number {
  return other instanceof Result ? ownBits(other, type) : anyOtherBits(other, type);
}

function ownBits(other: NarrowInt, type: IntegerType): number {
  return other._integerType === type ? other._low : unusualBits(other, type);
}

function fittingOtherBits(other: unknown, type: IntegerType): number {
  if (typeof other !== "number") return read(other, type, "fitting operand")._low;
  return other >= type.nearMin && other <= type.nearMax && Math.trunc(other) === other
    ? other | 0
    : unusualBits(other, type);
}

function anyOtherBits(other: unknown, type: IntegerType): number {
  if (typeof other !== "number") return read(other, type, "any operand")._low;
  return Number.isSafeInteger(other) ? other | 0 : unusualBits(other, type);
}

/** Throws for a bad number or another width. A value passes if a cloner has only copied its type. */
function unusualBits(other: unknown, type: IntegerType): number {
  return read(other, type, "fitting operand")._low;
}

/** The nearest double to any integer. Where that is not exact, it is far outside every narrow width. */
function nearestTo(other: unknown): number {
  return other instanceof Result ? other._nearest() : Number(toExact(other));
}

function anyNumber(other: unknown, type: IntegerType): number {
  // Reading it refuses another width.
  anyBits(other, type);
  return nearestTo(other);
}
