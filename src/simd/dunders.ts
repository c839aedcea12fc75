import { Indexed } from "../compat/indexing.js";
import { refuseExtra } from "../core/arguments.js";
import { expected } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import type { EncodeOptions, Scalar } from "../dtype/codec.js";
import type { OperatorName } from "../engine/operators.js";
import type { Source } from "./recording.js";
import { FOR_ONE, FOR_OPERATORS, FOR_OPTIONS, FOR_ROWS } from "./remedies.js";

/**
 * Mojo's names for the members of `SIMD`.
 * @hidden
 */
export abstract class Dunders<Self, Operand, Element> extends Indexed {
  /** @internal A field, since assigning a new property would pass through the proxy of `Indexed`. */
  _source!: Source;

  abstract get size(): number;
  abstract get(index: IntegerOperand): Element;
  abstract set(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void;
  abstract add(other: Operand): Self;
  abstract sub(other: Operand): Self;
  abstract mul(other: Operand): Self;
  abstract div(other: Operand): Self;
  abstract floordiv(other: Operand): Self;
  abstract mod(other: Operand): Self;
  abstract shl(other: Operand): Self;
  abstract shr(other: Operand): Self;
  abstract and(other: Operand): Self;
  abstract or(other: Operand): Self;
  abstract xor(other: Operand): Self;
  abstract neg(): Self;
  abstract abs(): Self;
  abstract not(): Self;
  abstract floor(): Self;
  abstract ceil(): Self;
  abstract trunc(): Self;
  abstract round(): Self;
  /** @internal */
  abstract _reflected(name: OperatorName, left: unknown): Self;

  /**
   * The same as {@link SIMD.add | add}.
   * @group Mojo's names
   */
  __add__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.add(other);
  }

  /**
   * The same as {@link SIMD.sub | sub}.
   * @group Mojo's names
   */
  __sub__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.sub(other);
  }

  /**
   * The same as {@link SIMD.mul | mul}.
   * @group Mojo's names
   */
  __mul__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.mul(other);
  }

  /**
   * The same as {@link SIMD.div | div}.
   * @group Mojo's names
   */
  __truediv__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.div(other);
  }

  /**
   * The same as {@link SIMD.floordiv | floordiv}.
   * @group Mojo's names
   */
  __floordiv__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.floordiv(other);
  }

  /**
   * The same as {@link SIMD.mod | mod}.
   * @group Mojo's names
   */
  __mod__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.mod(other);
  }

  /**
   * The same as {@link SIMD.shl | shl}.
   * @group Mojo's names
   */
  __lshift__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.shl(other);
  }

  /**
   * The same as {@link SIMD.shr | shr}.
   * @group Mojo's names
   */
  __rshift__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.shr(other);
  }

  /**
   * The same as {@link SIMD.and | and}.
   * @group Mojo's names
   */
  __and__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.and(other);
  }

  /**
   * The same as {@link SIMD.or | or}.
   * @group Mojo's names
   */
  __or__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.or(other);
  }

  /**
   * The same as {@link SIMD.xor | xor}.
   * @group Mojo's names
   */
  __xor__(other: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this.xor(other);
  }

  /**
   * The same as {@link SIMD.neg | neg}.
   * @group Mojo's names
   */
  __neg__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.neg();
  }

  /**
   * The same as {@link SIMD.abs | abs}.
   * @group Mojo's names
   */
  __abs__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.abs();
  }

  /**
   * The same as {@link SIMD.not | not}.
   * @group Mojo's names
   */
  __invert__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.not();
  }

  /**
   * The same as {@link SIMD.floor | floor}.
   * @group Mojo's names
   */
  __floor__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.floor();
  }

  /**
   * The same as {@link SIMD.ceil | ceil}.
   * @group Mojo's names
   */
  __ceil__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.ceil();
  }

  /**
   * The same as {@link SIMD.trunc | trunc}.
   * @group Mojo's names
   */
  __trunc__(): Self {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return this.trunc();
  }

  /**
   * The same as {@link SIMD.round | round}.
   * @throws `TypeError` if it is given a number of digits.
   * @group Mojo's names
   */
  __round__(ndigits?: never): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    if (ndigits !== undefined)
      throw new TypeError(expected("no digits, since a vector rounds to whole numbers", ndigits));
    return this.round();
  }

  /**
   * `left + this`: {@link SIMD.add | add} with the sides swapped.
   * @group Mojo's names
   */
  __radd__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("add", left);
  }

  /**
   * `left - this`: {@link SIMD.sub | sub} with the sides swapped.
   * @group Mojo's names
   */
  __rsub__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("sub", left);
  }

  /**
   * `left * this`: {@link SIMD.mul | mul} with the sides swapped.
   * @group Mojo's names
   */
  __rmul__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("mul", left);
  }

  /**
   * `left / this`: {@link SIMD.div | div} with the sides swapped.
   * @group Mojo's names
   */
  __rtruediv__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("div", left);
  }

  /**
   * `left // this`: {@link SIMD.floordiv | floordiv} with the sides swapped.
   * @group Mojo's names
   */
  __rfloordiv__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("floordiv", left);
  }

  /**
   * `left % this`: {@link SIMD.mod | mod} with the sides swapped.
   * @group Mojo's names
   */
  __rmod__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("mod", left);
  }

  /**
   * `left << this`: {@link SIMD.shl | shl} with the sides swapped.
   * @group Mojo's names
   */
  __rlshift__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("shl", left);
  }

  /**
   * `left >> this`: {@link SIMD.shr | shr} with the sides swapped.
   * @group Mojo's names
   */
  __rrshift__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("shr", left);
  }

  /**
   * `left & this`: {@link SIMD.and | and} with the sides swapped.
   * @group Mojo's names
   */
  __rand__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("and", left);
  }

  /**
   * `left | this`: {@link SIMD.or | or} with the sides swapped.
   * @group Mojo's names
   */
  __ror__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("or", left);
  }

  /**
   * `left ^ this`: {@link SIMD.xor | xor} with the sides swapped.
   * @group Mojo's names
   */
  __rxor__(left: Operand): Self {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return this._reflected("xor", left);
  }

  /**
   * The number of lanes.
   * @group Mojo's names
   */
  __len__(): number {
    refuseExtra(arguments, 0, FOR_ROWS);
    return this.size;
  }

  /**
   * The same as {@link SIMD.get | get}.
   * @group Mojo's names
   */
  __getitem__(index: IntegerOperand): Element {
    refuseExtra(arguments, 1, FOR_ONE);
    return this.get(index);
  }

  /**
   * The same as {@link SIMD.set | set}.
   * @group Mojo's names
   */
  __setitem__(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    refuseExtra(arguments, 3, FOR_OPTIONS);
    this.set(index, value, options);
  }

  /**
   * The same as {@link SIMD.toString | toString}.
   * @group Mojo's names
   */
  __str__(): string {
    refuseExtra(arguments, 0, FOR_ROWS);
    return this.toString();
  }

  /**
   * The same as {@link SIMD.toString | toString}.
   * @group Mojo's names
   */
  __repr__(): string {
    refuseExtra(arguments, 0, FOR_ROWS);
    return this.toString();
  }
}
