import { expected } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import type { EncodeOptions, Scalar } from "../dtype/codec.js";
import type { DType } from "../dtype/dtype.js";
import type { ElementOf } from "../packed/element-type.js";
import type { SIMD, SIMDOperand } from "./simd.js";

/**
 * Mojo's names for the members of `SIMD`.
 * @hidden
 */
export abstract class Dunders<Type extends DType> {
  /**
   * The same as {@link SIMD.add | add}.
   * @group Mojo's names
   */
  __add__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).add(other);
  }

  /**
   * The same as {@link SIMD.sub | sub}.
   * @group Mojo's names
   */
  __sub__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).sub(other);
  }

  /**
   * The same as {@link SIMD.mul | mul}.
   * @group Mojo's names
   */
  __mul__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).mul(other);
  }

  /**
   * The same as {@link SIMD.div | div}.
   * @group Mojo's names
   */
  __truediv__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).div(other);
  }

  /**
   * The same as {@link SIMD.floordiv | floordiv}.
   * @group Mojo's names
   */
  __floordiv__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).floordiv(other);
  }

  /**
   * The same as {@link SIMD.mod | mod}.
   * @group Mojo's names
   */
  __mod__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).mod(other);
  }

  /**
   * The same as {@link SIMD.shl | shl}.
   * @group Mojo's names
   */
  __lshift__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).shl(other);
  }

  /**
   * The same as {@link SIMD.shr | shr}.
   * @group Mojo's names
   */
  __rshift__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).shr(other);
  }

  /**
   * The same as {@link SIMD.and | and}.
   * @group Mojo's names
   */
  __and__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).and(other);
  }

  /**
   * The same as {@link SIMD.or | or}.
   * @group Mojo's names
   */
  __or__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).or(other);
  }

  /**
   * The same as {@link SIMD.xor | xor}.
   * @group Mojo's names
   */
  __xor__(other: SIMDOperand<Type>): SIMD<Type> {
    return vector(this).xor(other);
  }

  /**
   * The same as {@link SIMD.neg | neg}.
   * @group Mojo's names
   */
  __neg__(): SIMD<Type> {
    return vector(this).neg();
  }

  /**
   * The same as {@link SIMD.abs | abs}.
   * @group Mojo's names
   */
  __abs__(): SIMD<Type> {
    return vector(this).abs();
  }

  /**
   * The same as {@link SIMD.not | not}.
   * @group Mojo's names
   */
  __invert__(): SIMD<Type> {
    return vector(this).not();
  }

  /**
   * The same as {@link SIMD.floor | floor}.
   * @group Mojo's names
   */
  __floor__(): SIMD<Type> {
    return vector(this).floor();
  }

  /**
   * The same as {@link SIMD.ceil | ceil}.
   * @group Mojo's names
   */
  __ceil__(): SIMD<Type> {
    return vector(this).ceil();
  }

  /**
   * The same as {@link SIMD.trunc | trunc}.
   * @group Mojo's names
   */
  __trunc__(): SIMD<Type> {
    return vector(this).trunc();
  }

  /**
   * The same as {@link SIMD.round | round}.
   * @throws `TypeError` if it is given a number of digits.
   * @group Mojo's names
   */
  __round__(ndigits?: never): SIMD<Type> {
    if (ndigits !== undefined)
      throw new TypeError(expected("no digits, since a vector rounds to whole numbers", ndigits));
    return vector(this).round();
  }

  /**
   * `left + this`: {@link SIMD.add | add} with the sides swapped.
   * @group Mojo's names
   */
  __radd__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("add", left);
  }

  /**
   * `left - this`: {@link SIMD.sub | sub} with the sides swapped.
   * @group Mojo's names
   */
  __rsub__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("sub", left);
  }

  /**
   * `left * this`: {@link SIMD.mul | mul} with the sides swapped.
   * @group Mojo's names
   */
  __rmul__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("mul", left);
  }

  /**
   * `left / this`: {@link SIMD.div | div} with the sides swapped.
   * @group Mojo's names
   */
  __rtruediv__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("div", left);
  }

  /**
   * `left // this`: {@link SIMD.floordiv | floordiv} with the sides swapped.
   * @group Mojo's names
   */
  __rfloordiv__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("floordiv", left);
  }

  /**
   * `left % this`: {@link SIMD.mod | mod} with the sides swapped.
   * @group Mojo's names
   */
  __rmod__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("mod", left);
  }

  /**
   * `left << this`: {@link SIMD.shl | shl} with the sides swapped.
   * @group Mojo's names
   */
  __rlshift__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("shl", left);
  }

  /**
   * `left >> this`: {@link SIMD.shr | shr} with the sides swapped.
   * @group Mojo's names
   */
  __rrshift__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("shr", left);
  }

  /**
   * `left & this`: {@link SIMD.and | and} with the sides swapped.
   * @group Mojo's names
   */
  __rand__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("and", left);
  }

  /**
   * `left | this`: {@link SIMD.or | or} with the sides swapped.
   * @group Mojo's names
   */
  __ror__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("or", left);
  }

  /**
   * `left ^ this`: {@link SIMD.xor | xor} with the sides swapped.
   * @group Mojo's names
   */
  __rxor__(left: SIMDOperand<Type>): SIMD<Type> {
    return vector(this)._reflected("xor", left);
  }

  /**
   * The number of lanes.
   * @group Mojo's names
   */
  __len__(): number {
    return vector(this).size;
  }

  /**
   * The same as {@link SIMD.get | get}.
   * @group Mojo's names
   */
  __getitem__(index: IntegerOperand): ElementOf<Type> {
    return vector(this).get(index);
  }

  /**
   * The same as {@link SIMD.set | set}.
   * @group Mojo's names
   */
  __setitem__(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    vector(this).set(index, value, options);
  }

  /**
   * The same as {@link SIMD.toString | toString}.
   * @group Mojo's names
   */
  __str__(): string {
    return this.toString();
  }

  /**
   * The same as {@link SIMD.toString | toString}.
   * @group Mojo's names
   */
  __repr__(): string {
    return this.toString();
  }
}

/** `SIMD` is the only subclass. */
function vector<Type extends DType>(self: Dunders<Type>): SIMD<Type> {
  return self as SIMD<Type>;
}
