import { calledByCloner } from "../compat/cloners.js";
import { isCallbackCall, refuseExtra, unlessCallback, writeText } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { INSPECT } from "../core/inspect.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { hasMethod } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type {
  Absable,
  Copyable,
  EqualityComparable,
  Representable,
  Sized,
  Stringable,
  Writable,
  Writer,
} from "../core/traits.js";
import { type EncodeOptions, modeOf, type Scalar } from "../dtype/codec.js";
import { DType } from "../dtype/dtype.js";
import type { FORMATS } from "../dtype/formats.js";
import type { DTypeName } from "../dtype/names.js";
import { laneType } from "../engine/lanes.js";
import type { OperatorName } from "../engine/operators.js";
import type { ElementOf } from "../packed/element-type.js";
import type { PackedJSON } from "../packed/json.js";
import { over, type PackedArray } from "../packed/packed-array.js";
import { clampPosition, ElementIterator, positionOf } from "../packed/positions.js";
import { type NameOfTypedArray, toTypedArray, type TypedArrayOf } from "../packed/typed-arrays.js";
import { widthIfMeant, widthIn } from "./counts.js";
import { Dunders } from "./dunders.js";
import { readLane, sliceOf } from "./lanes.js";
import { checkType, fromPacked, fromTypedArray, fromValues, iota, splat } from "./making.js";
import { binary, cast, clamp, compare, extreme, fromBits, rotate, select, shift, toBits, unary } from "./operations.js";
import { checkVector, isVector, operandOf, sourceOf, vectorOfType } from "./operands.js";
import type { Direction } from "./ranking.js";
import { deinterleave, interleave, join, reversed, shuffle, split, transpose } from "./rearranging.js";
import { copyOf, lanesOf, type Source, StandIn } from "./recording.js";
import { countBits, reduce, reduceToValue, sum } from "./reducing.js";
import { FOR_COPIES, FOR_ONE, FOR_OPERATORS, FOR_OPTIONS, FOR_ROWS, FOR_TOTALS, FOR_VIEWS } from "./remedies.js";
import { argBest, argBestOfRows, nonzero, topK } from "./selecting.js";

/**
 * The other side of an operator: a vector of the same type, or one number for every lane.
 * @group SIMD
 */
export type SIMDOperand<Type extends DType> = SIMD<Type> | Scalar;

/**
 * The name of the unsigned dtype that has the same width as another, or `never` if there is none.
 * @group SIMD
 */
export type BitsName<Name extends DTypeName> = `uint${(typeof FORMATS)[Name]["bits"]}` & DTypeName;

/**
 * The options of the members that can work on each row of a matrix.
 * @group SIMD
 */
export interface RowOptions {
  /** The number of lanes in a row. The size must be a multiple of it. */
  width?: IntegerOperand;
}

/** Passes a finished source through the constructor, in place of a type, since no user has this value. */
const READY = {};

/** Made on first use, since a `PackedArray` takes longer to make than a short vector takes to compute. */
const packedArrays = /* @__PURE__ */ new WeakMap<Uint8Array, PackedArray>();

/**
 * A vector of numbers of one dtype, with arithmetic on all of its lanes at once. Integers wrap, and floats are rounded
 * to the type after every operator.
 *
 * ```ts
 * const a = new SIMD(DType.float16, [1, 2, 3, 2048]);
 * a.add(1).toArray(); // => [2, 3, 4, 2048]
 * a.gt(2).select(a, 0).reduce_add(); // => 2051
 * ```
 *
 * Every operator returns a new vector. Its other side is one number, or a vector of the same type. Two vectors must
 * have the same size, unless one has size 1. An operator that the type does not have throws a `TypeError`.
 * @group SIMD
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- The class has the member that it declares.
export class SIMD<out Type extends DType = DType>
  extends Dunders<SIMD<Type>, SIMDOperand<Type>, ElementOf<Type>>
  implements
    Absable<SIMD<Type>>,
    Copyable<SIMD<Type>>,
    EqualityComparable,
    Iterable<ElementOf<Type>>,
    Representable,
    Sized,
    Stringable,
    Writable
{
  /**
   * Creates a vector from any iterable, whose values are converted as by `PackedArray.from`. One number gives a vector
   * of size 1, which Mojo calls a `Scalar`.
   * @group Creating
   */
  constructor(type: Type, values: Iterable<Scalar> | Scalar, options?: EncodeOptions) {
    super();
    if (arguments.length === 0) throw calledByCloner("a DType and values");
    if (type === READY) {
      this._source = values as unknown as Source;
      return;
    }
    refuseExtra(arguments, 3, FOR_OPTIONS);
    const many = isVector(values) ? values.data : hasMethod(values, Symbol.iterator) ? values : [values];
    this._source = fromValues(type, many as Iterable<Scalar>, options);
  }

  /**
   * Creates a vector with the same value in every lane.
   * @param options - As for {@link cast}.
   * @group Creating
   */
  static splat<Type extends DType>(
    type: Type,
    value: Scalar,
    size: IntegerOperand,
    options?: EncodeOptions | number,
  ): SIMD<Type> {
    refuseExtra(arguments, 4, FOR_OPTIONS);
    return vectorOf(splat(checkType(type), value, size, modeOf(unlessCallback(options, arguments, 3))));
  }

  /**
   * Creates the vector 0, 1, 2 and so on, converted as by {@link cast}.
   * @group Creating
   */
  static iota<Type extends DType>(type: Type, size: IntegerOperand): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_COPIES);
    return vectorOf(iota(checkType(type), size));
  }

  /**
   * Creates a vector that shares the memory of a `PackedArray` of a dtype, without copying.
   * @group Creating
   */
  static view<Type extends DType>(array: PackedArray<Type>): SIMD<Type>;
  /** Creates a vector that shares the memory of a typed array, and has its element type. */
  static view<Source extends ArrayBufferView & ArrayLike<number | bigint>>(
    array: Source,
  ): SIMD<DType<NameOfTypedArray<Source>>>;
  static view(array: unknown): SIMD {
    refuseExtra(arguments, 1, FOR_VIEWS);
    return vectorOf(brandOf(array) === "PackedArray" ? fromPacked(array as PackedArray) : fromTypedArray(array));
  }

  /**
   * Reads a vector of unsigned integers as another type of the same width. It is the reverse of {@link to_bits}.
   * @group Converting
   */
  static from_bits<Type extends DType>(type: Type, bits: SIMD<DType<BitsName<Type["value"]>>>): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_OPERATORS);
    return vectorOf(fromBits(checkType(type), bits));
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a vector.
   * @group Creating
   */
  static __copyinit__<Type extends DType>(existing: SIMD<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_COPIES);
    return vectorOf(copyOf(checkVector(existing, "a SIMD vector")));
  }

  /**
   * A copy with memory of its own.
   * @group Creating
   */
  copy(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_COPIES);
    return vectorOf(copyOf(this._source));
  }

  /**
   * A copy of the lanes from `start` up to `end`. As on typed arrays, negative positions count from the end. For
   * a step, call {@link deinterleave} or {@link shuffle}.
   * @group Creating
   */
  slice(start: IntegerOperand = 0, end: IntegerOperand = this.size): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_ROWS);
    const first = clampPosition(start, this.size);
    const length = Math.max(clampPosition(end, this.size) - first, 0);
    return vectorOf(sliceOf(lanesOf(this._source), first, length));
  }

  /**
   * The lanes from `start` up to `end`, on the same memory.
   * @throws `ValueError` unless `start` falls on a byte boundary.
   * @group Rearranging
   */
  subarray(start: IntegerOperand = 0, end: IntegerOperand = this.size): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_ROWS);
    return vectorOf(fromPacked(this.data.subarray(start, end)));
  }

  /** @hidden Lets `map` add its index. */
  join(other: SIMD<Type>): SIMD<Type>;
  /**
   * A new vector with the lanes of this one, followed by those of others of the same type.
   * @group Rearranging
   */
  join(...others: SIMD<Type>[]): SIMD<Type>;
  join(...others: SIMD<Type>[]): SIMD<Type> {
    const type = laneType(this._source.name);
    const meant = isCallbackCall(others) ? [others[0]] : others;
    return vectorOf(join([lanesOf(this._source), ...meant.map((other) => vectorOfType(type, other, "to join"))]));
  }

  /**
   * Copies of that many equal pieces, in order.
   * @throws `ValueError` if the size is not a multiple of `parts`.
   * @group Rearranging
   */
  split(parts: IntegerOperand = 2): SIMD<Type>[] {
    refuseExtra(arguments, 1, FOR_ROWS);
    return split(lanesOf(this._source), parts).map(vectorOf<Type>);
  }

  /**
   * Deals the lanes out in turn to that many vectors. With two, they are the even lanes and the odd ones.
   * @throws `ValueError` if the size is not a multiple of `parts`.
   * @group Rearranging
   */
  deinterleave(parts: IntegerOperand = 2): SIMD<Type>[] {
    refuseExtra(arguments, 1, FOR_ROWS);
    return deinterleave(lanesOf(this._source), parts).map(vectorOf<Type>);
  }

  /**
   * The lanes of this vector and of another in turn.
   * @throws `ValueError` if the sizes differ.
   * @group Rearranging
   */
  interleave(other: SIMD<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_ROWS);
    return vectorOf(
      interleave(lanesOf(this._source), vectorOfType(laneType(this._source.name), other, "to interleave")),
    );
  }

  /**
   * The lanes from the last to the first.
   * @group Rearranging
   */
  reversed(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_ROWS);
    return vectorOf(reversed(lanesOf(this._source)));
  }

  /**
   * The lanes at those indexes, or the rows if a `width` is given, like NumPy's `take`. A negative index counts from
   * the end.
   *
   * ```ts
   * SIMD.iota(DType.int8, 6).shuffle([2, 0], { width: 2 }).toArray(); // => [4, 5, 0, 1]
   * ```
   * @throws `RangeError` for an index out of range; `ValueError` if the size is not a multiple of `width`.
   * @group Rearranging
   */
  shuffle(indexes: SIMD | PackedArray | ArrayLike<IntegerOperand>, options?: RowOptions): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_OPTIONS);
    return vectorOf(shuffle(lanesOf(this._source), indexes, widthIn(options)));
  }

  /**
   * Reads the vector as rows of `width` lanes, and gives its columns one after another. `group` lanes move as one.
   *
   * ```ts
   * SIMD.iota(DType.uint8, 6).transpose(3).toArray(); // => [0, 3, 1, 4, 2, 5]
   * ```
   * @throws `ValueError` if the size is not a multiple of `width`, or `width` of `group`.
   * @group Rearranging
   */
  transpose(width: IntegerOperand, group: IntegerOperand = 1): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_ROWS);
    return vectorOf(transpose(lanesOf(this._source), width, group));
  }

  /**
   * The dtype of the lanes.
   * @group Reading
   */
  get type(): Type {
    return new DType(this._source.name) as Type;
  }

  /**
   * The number of lanes.
   * @group Reading
   */
  get size(): number {
    return lanesOf(this._source).length;
  }

  /** @internal It is declared by `HasLength`. */
  get length(): number {
    return this.size;
  }

  /** @internal A subclass from before there was a `length` may assign its own. */
  set length(value: number) {
    if (this.constructor === SIMD) throw new TypeError("a vector's length is read-only");
    Object.defineProperty(this, "length", { value, writable: true, enumerable: true, configurable: true });
  }

  /**
   * A `PackedArray` that shares the vector's memory. Use it to save the vector.
   * @group Reading
   */
  get data(): PackedArray<Type> {
    const lanes = lanesOf(this._source);
    if (!packedArrays.has(lanes.bytes)) packedArrays.set(lanes.bytes, over(this.type, lanes));
    return packedArrays.get(lanes.bytes) as PackedArray<Type>;
  }

  /**
   * One lane. A negative index counts from the end.
   * @throws `RangeError` for an index outside the vector.
   * @group Reading
   */
  get(index: IntegerOperand): ElementOf<Type> {
    refuseExtra(arguments, 1, FOR_ONE);
    const lanes = lanesOf(this._source);
    return readLane(lanes, positionOf(index, lanes.length)) as ElementOf<Type>;
  }

  /**
   * Stores one lane, as `PackedArray.set` does. No other member changes a vector.
   * @throws `RangeError` for an index outside the vector.
   * @group Reading
   */
  set(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    refuseExtra(arguments, 3, FOR_OPTIONS);
    this.data.set(index, value, options);
  }

  /**
   * The lanes, in order.
   * @group Reading
   */
  [Symbol.iterator](): IterableIterator<ElementOf<Type>> {
    // A `PackedArray` is several times quicker to read, but slow to make, and would pass by a subclass's `get`.
    if (this.size >= 64 && this.get === SIMD.prototype.get) return this.data[Symbol.iterator]();
    return new ElementIterator({ length: this.size, get: (index) => this.get(index) });
  }

  /**
   * The lanes, as {@link get} gives them.
   * @group Converting
   */
  toArray(): ElementOf<Type>[] {
    refuseExtra(arguments, 0, FOR_COPIES);
    return this.data.toArray();
  }

  /**
   * The built-in typed array of this type. It shares the vector's memory if `data.bytes.byteOffset` is a multiple of
   * the size of a lane. Otherwise, as for some tensors of a safetensors file, it is a copy, and writes to it do not
   * reach the vector. {@link set} and `out` always do.
   * @throws `TypeError` if the runtime has no typed array of this type.
   * @group Converting
   */
  toTypedArray(): TypedArrayOf<Type["value"]> {
    refuseExtra(arguments, 0, FOR_COPIES);
    return toTypedArray(laneType(this._source.name), lanesOf(this._source)) as TypedArrayOf<Type["value"]>;
  }

  /**
   * Converts each lane to another type. An integer cast to an integer type keeps its low bits. A float cast to an
   * integer type is truncated and saturates, and NaN gives 0. A cast to a float type rounds as `type.cast` does, and a
   * cast to `bool` tests for a value other than zero.
   * @param options - `saturate` clamps to the range of any type. `rounding` says how a float becomes an integer. A
   * number here is taken for the index that `map` adds, and is ignored.
   * @throws `ValueError` for a NaN cast to a 4- or 6-bit float.
   * @group Converting
   */
  cast<Other extends DType>(type: Other, options?: EncodeOptions | number): SIMD<Other> {
    refuseExtra(arguments, 2, FOR_OPTIONS);
    return vectorOf(cast(this._source, checkType(type), modeOf(unlessCallback(options, arguments, 1))));
  }

  /**
   * The bits of each lane, as the unsigned integer type of the same width.
   * @throws `TypeError` for the 6-bit floats, which have no such type.
   * @group Converting
   */
  to_bits(): SIMD<DType<BitsName<Type["value"]>>> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(toBits(this._source));
  }

  /**
   * The sum of each pair of lanes.
   * @group Arithmetic
   */
  add(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("add", this._source, other));
  }

  /**
   * The difference of each pair of lanes.
   * @group Arithmetic
   */
  sub(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("sub", this._source, other));
  }

  /**
   * The product of each pair of lanes.
   * @group Arithmetic
   */
  mul(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("mul", this._source, other));
  }

  /**
   * The quotient of each pair of lanes. For integers, it is truncated toward zero.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  div(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("div", this._source, other));
  }

  /**
   * The quotient of integers, rounded down.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  floordiv(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("floordiv", this._source, other));
  }

  /**
   * The remainder of {@link floordiv}, which has the sign of the divisor.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  mod(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("mod", this._source, other));
  }

  /**
   * Each lane, negated. Integers wrap.
   * @group Arithmetic
   */
  neg(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("neg", this._source));
  }

  /**
   * The absolute value of each lane. The smallest value of a signed integer type wraps to itself.
   * @group Arithmetic
   */
  abs(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("abs", this._source));
  }

  /**
   * The smaller of each pair of lanes. As with `Math.min`, it is NaN if either is.
   * @group Arithmetic
   */
  min(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(extreme("min", this._source, other));
  }

  /**
   * The larger of each pair of lanes. As with `Math.max`, it is NaN if either is.
   * @group Arithmetic
   */
  max(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(extreme("max", this._source, other));
  }

  /**
   * Limits each lane to a range. It is the same as `max(low).min(high)`.
   * @group Arithmetic
   */
  clamp(low: SIMDOperand<Type>, high: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_OPERATORS);
    return vectorOf(clamp(this._source, low, high));
  }

  /**
   * The sum of each pair of integers, clamped to the range of the type instead of wrapping.
   * @group Arithmetic
   */
  saturating_add(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("saturating_add", this._source, other));
  }

  /**
   * The difference of each pair of integers, clamped to the range of the type instead of wrapping.
   * @group Arithmetic
   */
  saturating_sub(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("saturating_sub", this._source, other));
  }

  /**
   * Shifts integers left. A count of the type's width or more gives 0. A count that is one number need not fit the type.
   * @throws `ValueError` if any count is negative.
   * @group Bits
   */
  shl(count: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(shift("shl", this._source, count));
  }

  /**
   * Shifts integers right, keeping the sign. A count of the type's width or more gives 0, or -1 for a negative lane.
   * @throws `ValueError` if any count is negative.
   * @group Bits
   */
  shr(count: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(shift("shr", this._source, count));
  }

  /**
   * The bitwise AND of integers, or the logical AND of masks.
   * @group Bits
   */
  and(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("and", this._source, other));
  }

  /**
   * The bitwise OR of integers, or the logical OR of masks.
   * @group Bits
   */
  or(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("or", this._source, other));
  }

  /**
   * The bitwise exclusive OR of integers, or the logical exclusive OR of masks.
   * @group Bits
   */
  xor(other: SIMDOperand<Type>): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(binary("xor", this._source, other));
  }

  /**
   * Inverts every bit of an integer, or every lane of a mask.
   * @group Bits
   */
  not(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("not", this._source));
  }

  /**
   * The number of one bits in each integer.
   * @group Bits
   */
  pop_count(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("pop_count", this._source));
  }

  /**
   * The number of zero bits above the highest one bit of each integer. It is the width for 0.
   * @group Bits
   */
  count_leading_zeros(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("count_leading_zeros", this._source));
  }

  /**
   * The number of zero bits below the lowest one bit of each integer. It is the width for 0.
   * @group Bits
   */
  count_trailing_zeros(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("count_trailing_zeros", this._source));
  }

  /**
   * Rotates the bits of each integer left. `count` is one integer, which is taken modulo the width.
   * @group Bits
   */
  rotate_bits_left(count: IntegerOperand): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(rotate("left", this._source, count));
  }

  /**
   * Rotates the bits of each integer right. `count` is one integer, which is taken modulo the width.
   * @group Bits
   */
  rotate_bits_right(count: IntegerOperand): SIMD<Type> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(rotate("right", this._source, count));
  }

  /**
   * The square root of each float.
   * @group Floats
   */
  sqrt(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("sqrt", this._source));
  }

  /**
   * Rounds each float down to a whole number.
   * @group Floats
   */
  floor(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("floor", this._source));
  }

  /**
   * Rounds each float up to a whole number.
   * @group Floats
   */
  ceil(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("ceil", this._source));
  }

  /**
   * Rounds each float toward zero.
   * @group Floats
   */
  trunc(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("trunc", this._source));
  }

  /**
   * Rounds each float to the nearest whole number. Unlike `Math.round`, it rounds ties to the even one. For two
   * digits, call `mul(100).round().div(100)`.
   * @group Floats
   */
  round(): SIMD<Type> {
    refuseExtra(arguments, 0, FOR_OPERATORS);
    return vectorOf(unary("round", this._source));
  }

  /**
   * A mask of the lanes that are equal. A mask is an object, so `if (a.eq(b))` is always true: use {@link __eq__},
   * {@link reduce_and} or {@link reduce_or} for one boolean.
   * @group Comparing
   */
  eq(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("eq", this._source, other));
  }

  /**
   * A mask of the lanes that are not equal to the other side's.
   * @group Comparing
   */
  ne(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("ne", this._source, other));
  }

  /**
   * A mask of the lanes that are less than the other side's.
   * @group Comparing
   */
  lt(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("lt", this._source, other));
  }

  /**
   * A mask of the lanes that are less than or equal to the other side's.
   * @group Comparing
   */
  le(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("le", this._source, other));
  }

  /**
   * A mask of the lanes that are greater than the other side's.
   * @group Comparing
   */
  gt(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("gt", this._source, other));
  }

  /**
   * A mask of the lanes that are greater than or equal to the other side's.
   * @group Comparing
   */
  ge(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    refuseExtra(arguments, 1, FOR_OPERATORS);
    return vectorOf(compare("ge", this._source, other));
  }

  /**
   * Takes each lane from `ifTrue` where this mask is true, and from `ifFalse` elsewhere. At least one of the two must be
   * a vector, which gives the result its type.
   * @group Comparing
   */
  select<Other extends DType>(this: SIMD<DType<"bool">>, ifTrue: SIMD<Other>, ifFalse: SIMDOperand<Other>): SIMD<Other>;
  /** The same, with one number for the true lanes. */
  select<Other extends DType>(this: SIMD<DType<"bool">>, ifTrue: Scalar, ifFalse: SIMD<Other>): SIMD<Other>;
  select(ifTrue: unknown, ifFalse: unknown): SIMD {
    refuseExtra(arguments, 2, FOR_OPERATORS);
    return vectorOf(select(this._source, ifTrue, ifFalse));
  }

  /**
   * Whether `other` is a vector of the same type and size whose lanes all equal this one's. NaN equals nothing.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    const { name, length } = lanesOf(this._source);
    if (!isVector(other)) return false;
    const theirs = lanesOf(sourceOf(other));
    return theirs.name === name && theirs.length === length && this.eq(vectorOf<Type>(theirs)).reduce_and();
  }

  /**
   * The opposite of {@link __eq__}.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /** @hidden Lets `map` add its index. */
  reduce(name: "add" | "mul" | "min" | "max" | "and" | "or" | "mean"): SIMD<Type>;
  /**
   * Reduces the lanes to a vector of size 1 and the same type, or with a `width`, to one lane for each row. It holds
   * what {@link reduce_add} and its kin give, rounded to the type. Unlike them it works inside `vectorize`, where the
   * `width` goes to the outer call. `"mean"` is for floats.
   *
   * ```ts
   * SIMD.iota(DType.int32, 6).reduce("add", { width: 3 }).toArray(); // => [3, 12]
   * ```
   * @throws `ValueError` for `"min"` or `"max"` of size 0, or if the size is not a multiple of `width`.
   * @group Reducing
   */
  reduce(name: "add" | "mul" | "min" | "max" | "and" | "or" | "mean", options?: RowOptions): SIMD<Type>;
  reduce(name: string, options?: RowOptions): SIMD<Type> {
    refuseExtra(arguments, 2, FOR_OPTIONS);
    return vectorOf(reduce(name, this._source, widthIfMeant(options)));
  }

  /**
   * A sum that never wraps. It is exact for integers, counts the true lanes of a mask, and is {@link reduce_add} for
   * floats.
   * @throws `OverflowError` if the lanes are numbers, and their sum is not a safe integer.
   * @group Reducing
   */
  sum(): ElementOf<Type> extends bigint ? bigint : number {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return sum(lanesOf(this._source)) as never;
  }

  /**
   * The sum of the lanes. Integers wrap, so use {@link sum} if the result may not fit the type. Floats are added
   * in float64, in a fixed order, and the sum is not rounded to the type.
   * @group Reducing
   */
  reduce_add(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("add", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The product of the lanes. Integers wrap, and floats are multiplied in float64.
   * @group Reducing
   */
  reduce_mul(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("mul", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The smallest lane, or NaN if any lane is NaN.
   * @throws `ValueError` for size 0.
   * @group Reducing
   */
  reduce_min(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("min", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The largest lane, or NaN if any lane is NaN.
   * @throws `ValueError` for size 0.
   * @group Reducing
   */
  reduce_max(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("max", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * Whether all lanes of a mask are true. For integers, it is the bitwise AND of the lanes.
   * @group Reducing
   */
  reduce_and(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("and", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * Whether any lane of a mask is true. For integers, it is the bitwise OR of the lanes.
   * @group Reducing
   */
  reduce_or(): ElementOf<Type> {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return reduceToValue("or", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The number of true lanes in a mask, or of one bits in all the lanes of an integer vector.
   * @group Reducing
   */
  reduce_bit_count(): number {
    refuseExtra(arguments, 0, FOR_TOTALS);
    return countBits(lanesOf(this._source));
  }

  /**
   * The index of the largest lane in each row of `width` lanes, counted from the start of that row.
   *
   * ```ts
   * new SIMD(DType.float32, [1, 5, 2, 9, 3, 4]).argmax({ width: 3 }).toArray(); // => [1, 0]
   * ```
   * @throws `ValueError` if the size is not a multiple of `width`.
   * @group Selecting
   */
  argmax<Width extends RowOptions["width"]>(options: {
    width: Width;
  }): Width extends undefined ? number : SIMD<DType<"int32">>;
  /**
   * The first index of the largest lane, or of a NaN if there is one, as in NumPy.
   * @throws `ValueError` for size 0.
   */
  argmax(): number;
  argmax(options?: RowOptions): number | SIMD {
    return indexOfBest(this._source, 1, options, arguments);
  }

  /**
   * Like {@link argmax}, for the smallest lane in each row.
   * @group Selecting
   */
  argmin<Width extends RowOptions["width"]>(options: {
    width: Width;
  }): Width extends undefined ? number : SIMD<DType<"int32">>;
  /**
   * The first index of the smallest lane, or of a NaN if there is one, as in NumPy.
   * @throws `ValueError` for size 0.
   */
  argmin(): number;
  argmin(options?: RowOptions): number | SIMD {
    return indexOfBest(this._source, -1, options, arguments);
  }

  /** @hidden Lets `map` add its index. */
  top_k(k: IntegerOperand): SIMD<DType<"int32">>;
  /**
   * The indexes of the `k` largest lanes, or of all if there are fewer, with the largest first. Equal lanes are in the
   * order of their indexes, and NaN comes after every number. It makes one pass, in memory for `k`. With a `width`, it
   * joins the indexes of each row, which count from the start of that row.
   *
   * ```ts
   * new SIMD(DType.float32, [3, 9, NaN, 5]).top_k(2).toArray(); // => [1, 3]
   * ```
   * @throws `ValueError` if the size is not a multiple of `width`.
   * @group Selecting
   */
  top_k(k: IntegerOperand, options?: RowOptions): SIMD<DType<"int32">>;
  top_k(k: IntegerOperand, options?: RowOptions): SIMD<DType<"int32">> {
    refuseExtra(arguments, 2, FOR_OPTIONS);
    return vectorOf(topK(lanesOf(this._source), k, 1, widthIfMeant(options)));
  }

  /** @hidden Lets `map` add its index. */
  bottom_k(k: IntegerOperand): SIMD<DType<"int32">>;
  /**
   * Like {@link top_k}, for the smallest lanes. NaN comes last here too. `bottom_k(size)` is NumPy's stable `argsort`.
   * @group Selecting
   */
  bottom_k(k: IntegerOperand, options?: RowOptions): SIMD<DType<"int32">>;
  bottom_k(k: IntegerOperand, options?: RowOptions): SIMD<DType<"int32">> {
    refuseExtra(arguments, 2, FOR_OPTIONS);
    return vectorOf(topK(lanesOf(this._source), k, -1, widthIfMeant(options)));
  }

  /**
   * The indexes of the lanes that are true or not zero. With {@link shuffle}, it filters a vector by a mask.
   * @group Selecting
   */
  nonzero(): SIMD<DType<"int32">> {
    refuseExtra(arguments, 0, FOR_ROWS);
    return vectorOf(nonzero(lanesOf(this._source)));
  }

  /**
   * All the lanes, as in `[1, 2, 3]`.
   * @group Printing
   */
  override toString(): string {
    return `[${this.toArray().map(laneText).join(", ")}]`;
  }

  /**
   * Writes what {@link toString} gives.
   * @group Printing
   */
  write_to(writer: Writer): void {
    refuseExtra(arguments, 1, FOR_ONE);
    writeText(writer, this.toString());
  }

  /**
   * The JSON form of {@link data}. `SIMD.view(PackedArray.fromJSON(json))` loads it.
   * @group Printing
   */
  toJSON(): PackedJSON {
    return this.data.toJSON();
  }

  /** @internal Without this, `a < b` would compare two vectors as text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError("a SIMD vector is not a number; use methods such as lt() and mul(), or get() for one lane");
  }

  /** @internal */
  [INSPECT](): string {
    const source = this._source;
    if (source instanceof StandIn) return `SIMD<${source.name}> (a stand-in of vectorize)`;
    return `SIMD<${source.name}>(${source.length}) ${preview(this, "[]", this, laneText)}`;
  }

  /** @internal A minifier renames the class. */
  static override get name(): string {
    return "SIMD";
  }

  /** @internal */
  get [BRAND](): Brand {
    return "SIMD";
  }

  /** @internal */
  _reflected(name: OperatorName, left: unknown): SIMD<Type> {
    return vectorOf(binary(name, operandOf(laneType(this._source.name), left), this));
  }
}

/** A subclass may replace an interface's property with a field or with a getter, and a class's with only one of them. */
interface HasLength {
  /**
   * The same as `size`. With `vector[i]`, it lets JavaScript that expects an array use a vector, as
   * `typedArray.set(vector)` does.
   * @group Reading
   */
  readonly length: number;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- It merges.
export interface SIMD<out Type extends DType = DType> extends HasLength {}

function indexOfBest(source: Source, direction: Direction, options: unknown, args: IArguments): number | SIMD {
  const [lanes, width] = [lanesOf(source), widthIfMeant(options)];
  if (width === undefined) return argBest(lanes, direction);
  refuseExtra(args, 1, FOR_OPTIONS);
  return vectorOf(argBestOfRows(lanes, direction, width));
}

function laneText(lane: unknown): string {
  return Object.is(lane, -0) ? "-0" : repr(lane);
}

/** @internal */
export function vectorOf<Type extends DType>(source: Source): SIMD<Type> {
  return new SIMD(READY as Type, source as never);
}
