import { calledByCloner } from "../compat/cloners.js";
import { writeText } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected } from "../core/errors.js";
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
import type { EncodeOptions, Scalar } from "../dtype/codec.js";
import { DType } from "../dtype/dtype.js";
import { type FORMATS, isDTypeName } from "../dtype/formats.js";
import type { DTypeName } from "../dtype/names.js";
import { copyElements } from "../packed/bits.js";
import type { ElementOf } from "../packed/element-type.js";
import { clampPosition, ElementIterator, positionOf } from "../packed/indexing.js";
import type { PackedJSON } from "../packed/json.js";
import { over, type PackedArray } from "../packed/packed-array.js";
import { Dunders } from "./dunders.js";
import { laneType, type LaneType } from "./lanes.js";
import { checkType, fromCount, fromNumber, fromPacked, fromValues, iota, join, splat } from "./making.js";
import { type OperatorName, ruleFor } from "./operators.js";
import { copyOf, lanesOf, type Source, StandIn } from "./program.js";
import { countBits, reduce } from "./reductions.js";
import { apply } from "./run.js";
import { fromTypedArray, type NameOfTypedArray, toTypedArray, type TypedArrayOf } from "./typed-arrays.js";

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
export class SIMD<out Type extends DType = DType>
  extends Dunders<Type>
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
  /** @internal */
  declare readonly _source: Source;

  /**
   * Creates a vector from any iterable, whose values are converted as by `PackedArray.from`. One number gives a vector
   * of size 1, which Mojo calls a `Scalar`.
   * @group Creating
   */
  constructor(type: Type, values: Iterable<Scalar> | Scalar) {
    super();
    if (arguments.length === 0) throw calledByCloner("a DType and values");
    if (type === READY) this._source = values as unknown as Source;
    else if (brandOf(values) === "SIMD") this._source = fromValues(type, (values as SIMD).data);
    else this._source = fromValues(type, hasMethod(values, Symbol.iterator) ? (values as Iterable<Scalar>) : [values]);
  }

  /**
   * Creates a vector with the same value in every lane.
   * @group Creating
   */
  static splat<Type extends DType>(type: Type, value: Scalar, size: IntegerOperand): SIMD<Type> {
    return vectorOf(splat(checkType(type), value, size));
  }

  /**
   * Creates the vector 0, 1, 2 and so on, converted as by {@link cast}.
   * @group Creating
   */
  static iota<Type extends DType>(type: Type, size: IntegerOperand): SIMD<Type> {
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
    return vectorOf(brandOf(array) === "PackedArray" ? fromPacked(array as PackedArray) : fromTypedArray(array));
  }

  /**
   * Reads a vector of unsigned integers as another type of the same width. It is the reverse of {@link to_bits}.
   * @group Converting
   */
  static from_bits<Type extends DType>(type: Type, bits: SIMD<DType<BitsName<Type["value"]>>>): SIMD<Type> {
    const to = checkType(type);
    const from = bitsTypeOf(to);
    if (!isVector(bits)) throw new TypeError(expected(`a SIMD vector of ${from.name}`, bits));
    return vectorOf(apply({ name: "bits", rule: undefined, type: to }, [operandOf(from, bits)]));
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a vector.
   * @group Creating
   */
  static __copyinit__<Type extends DType>(existing: SIMD<Type>): SIMD<Type> {
    if (!isVector(existing)) throw new TypeError(expected("a SIMD vector", existing));
    return vectorOf<Type>(sourceOf(existing)).copy();
  }

  /**
   * A copy with memory of its own.
   * @group Creating
   */
  copy(): SIMD<Type> {
    const source = this._source;
    if (source instanceof StandIn) source.recording.checkOpen();
    return vectorOf(source instanceof StandIn ? source : copyOf(lanesOf(source)));
  }

  /**
   * A copy of the lanes from `start` up to `end`. As on typed arrays, negative positions count from the end.
   * @group Creating
   */
  slice(start: IntegerOperand = 0, end: IntegerOperand = this.size): SIMD<Type> {
    const first = clampPosition(start, this.size);
    const length = Math.max(clampPosition(end, this.size) - first, 0);
    const { name, bytes } = lanesOf(this._source);
    return vectorOf({ name, length, bytes: copyElements(bytes, first, length, laneType(name).bits) });
  }

  /**
   * A new vector with the lanes of this one, followed by those of another of the same type.
   * @group Creating
   */
  join(other: SIMD<Type>): SIMD<Type> {
    if (!isVector(other)) throw new TypeError(expected("a SIMD vector to join", other));
    const second = operandOf(laneType(this._source.name), other);
    return vectorOf(join(lanesOf(this._source), lanesOf(second)));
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
    const position = positionOf(index, this.size);
    const { name, bytes } = lanesOf(this._source);
    const value = laneType(name).read(bytes, position);
    return (name === "bool" ? value !== 0 : value) as ElementOf<Type>;
  }

  /**
   * Stores one lane, as `PackedArray.set` does. It is the only member that changes a vector.
   * @throws `RangeError` for an index outside the vector.
   * @group Reading
   */
  set(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    this.data.set(index, value, options);
  }

  /**
   * The lanes, in order.
   * @group Reading
   */
  [Symbol.iterator](): IterableIterator<ElementOf<Type>> {
    return new ElementIterator({ length: this.size, get: (index) => this.get(index) });
  }

  /**
   * The lanes, as {@link get} gives them.
   * @group Converting
   */
  toArray(): ElementOf<Type>[] {
    return this.data.toArray();
  }

  /**
   * The built-in typed array of this type. It shares the vector's memory, unless the vector is a view at a byte offset
   * that a typed array cannot have; then it is a copy.
   * @throws `TypeError` if the runtime has no typed array of this type.
   * @group Converting
   */
  toTypedArray(): TypedArrayOf<Type["value"]> {
    return toTypedArray(lanesOf(this._source)) as TypedArrayOf<Type["value"]>;
  }

  /**
   * Converts each lane to another type. An integer cast to an integer type keeps its low bits. A float cast to an
   * integer type is truncated and saturates, and NaN gives 0. A cast to a float type rounds as `type.cast` does, and a
   * cast to `bool` tests for a value other than zero.
   * @throws `ValueError` for a NaN cast to a 4- or 6-bit float.
   * @group Converting
   */
  cast<Other extends DType>(type: Other): SIMD<Other> {
    return unary("cast", this, checkType(type));
  }

  /**
   * The bits of each lane, as the unsigned integer type of the same width.
   * @throws `TypeError` for the 6-bit floats, which have no such type.
   * @group Converting
   */
  to_bits(): SIMD<DType<BitsName<Type["value"]>>> {
    const type = bitsTypeOf(laneType(this._source.name));
    return vectorOf(apply({ name: "bits", rule: undefined, type }, [this._source]));
  }

  /**
   * The sum of each pair of lanes.
   * @group Arithmetic
   */
  add(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("add", this, other);
  }

  /**
   * The difference of each pair of lanes.
   * @group Arithmetic
   */
  sub(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("sub", this, other);
  }

  /**
   * The product of each pair of lanes.
   * @group Arithmetic
   */
  mul(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("mul", this, other);
  }

  /**
   * The quotient of each pair of lanes. For integers, it is truncated toward zero.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  div(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("div", this, other);
  }

  /**
   * The quotient of integers, rounded down.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  floordiv(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("floordiv", this, other);
  }

  /**
   * The remainder of {@link floordiv}, which has the sign of the divisor.
   * @throws `ZeroDivisionError` if any lane of an integer divisor is zero.
   * @group Arithmetic
   */
  mod(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("mod", this, other);
  }

  /**
   * Each lane, negated. Integers wrap.
   * @group Arithmetic
   */
  neg(): SIMD<Type> {
    return unary("neg", this);
  }

  /**
   * The absolute value of each lane. The smallest value of a signed integer type wraps to itself.
   * @group Arithmetic
   */
  abs(): SIMD<Type> {
    return unary("abs", this);
  }

  /**
   * The smaller of each pair of lanes. As with `Math.min`, it is NaN if either is.
   * @group Arithmetic
   */
  min(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("min", this, other);
  }

  /**
   * The larger of each pair of lanes. As with `Math.max`, it is NaN if either is.
   * @group Arithmetic
   */
  max(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("max", this, other);
  }

  /**
   * Limits each lane to a range. It is the same as `max(low).min(high)`.
   * @group Arithmetic
   */
  clamp(low: SIMDOperand<Type>, high: SIMDOperand<Type>): SIMD<Type> {
    return binary("min", binary("max", this, low), high);
  }

  /**
   * Shifts integers left. A count of the type's width or more gives 0.
   * @throws `ValueError` if any count is negative.
   * @group Bits
   */
  shl(count: SIMDOperand<Type>): SIMD<Type> {
    return binary("shl", this, count);
  }

  /**
   * Shifts integers right, keeping the sign. A count of the type's width or more gives 0, or -1 for a negative lane.
   * @throws `ValueError` if any count is negative.
   * @group Bits
   */
  shr(count: SIMDOperand<Type>): SIMD<Type> {
    return binary("shr", this, count);
  }

  /**
   * The bitwise AND of integers, or the logical AND of masks.
   * @group Bits
   */
  and(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("and", this, other);
  }

  /**
   * The bitwise OR of integers, or the logical OR of masks.
   * @group Bits
   */
  or(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("or", this, other);
  }

  /**
   * The bitwise exclusive OR of integers, or the logical exclusive OR of masks.
   * @group Bits
   */
  xor(other: SIMDOperand<Type>): SIMD<Type> {
    return binary("xor", this, other);
  }

  /**
   * Inverts every bit of an integer, or every lane of a mask.
   * @group Bits
   */
  not(): SIMD<Type> {
    return unary("not", this);
  }

  /**
   * The square root of each float.
   * @group Floats
   */
  sqrt(): SIMD<Type> {
    return unary("sqrt", this);
  }

  /**
   * Rounds each float down to a whole number.
   * @group Floats
   */
  floor(): SIMD<Type> {
    return unary("floor", this);
  }

  /**
   * Rounds each float up to a whole number.
   * @group Floats
   */
  ceil(): SIMD<Type> {
    return unary("ceil", this);
  }

  /**
   * Rounds each float toward zero.
   * @group Floats
   */
  trunc(): SIMD<Type> {
    return unary("trunc", this);
  }

  /**
   * Rounds each float to the nearest whole number. Unlike `Math.round`, it rounds ties to the even one.
   * @group Floats
   */
  round(): SIMD<Type> {
    return unary("round", this);
  }

  /**
   * A mask of the lanes that are equal. A mask is an object, so `if (a.eq(b))` is always true: use {@link __eq__},
   * {@link reduce_and} or {@link reduce_or} for one boolean.
   * @group Comparing
   */
  eq(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("eq", this, other, laneType("bool"));
  }

  /**
   * A mask of the lanes that are not equal to the other side's.
   * @group Comparing
   */
  ne(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("ne", this, other, laneType("bool"));
  }

  /**
   * A mask of the lanes that are less than the other side's.
   * @group Comparing
   */
  lt(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("lt", this, other, laneType("bool"));
  }

  /**
   * A mask of the lanes that are less than or equal to the other side's.
   * @group Comparing
   */
  le(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("le", this, other, laneType("bool"));
  }

  /**
   * A mask of the lanes that are greater than the other side's.
   * @group Comparing
   */
  gt(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("gt", this, other, laneType("bool"));
  }

  /**
   * A mask of the lanes that are greater than or equal to the other side's.
   * @group Comparing
   */
  ge(other: SIMDOperand<Type>): SIMD<DType<"bool">> {
    return binary("ge", this, other, laneType("bool"));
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
    const rule = ruleFor("select", laneType(this._source.name));
    const vector = isVector(ifTrue) ? ifTrue : ifFalse;
    if (!isVector(vector))
      throw new TypeError(expected("a SIMD vector on at least one side of select()", [ifTrue, ifFalse]));
    const type = laneType(sourceOf(vector).name);
    return vectorOf(
      apply({ name: "select", rule, type }, [this._source, operandOf(type, ifTrue), operandOf(type, ifFalse)]),
    );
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

  /**
   * The sum of the lanes. Integers wrap, so {@link cast} to a wider type first if the sum may not fit. Floats are added
   * in float64, in a fixed order, and the sum is not rounded to the type.
   * @group Reducing
   */
  reduce_add(): ElementOf<Type> {
    return reduce("add", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The product of the lanes. Integers wrap, and floats are multiplied in float64.
   * @group Reducing
   */
  reduce_mul(): ElementOf<Type> {
    return reduce("mul", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The smallest lane, or NaN if any lane is NaN.
   * @throws `ValueError` for size 0.
   * @group Reducing
   */
  reduce_min(): ElementOf<Type> {
    return reduce("min", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The largest lane, or NaN if any lane is NaN.
   * @throws `ValueError` for size 0.
   * @group Reducing
   */
  reduce_max(): ElementOf<Type> {
    return reduce("max", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * Whether all lanes of a mask are true. For integers, it is the bitwise AND of the lanes.
   * @group Reducing
   */
  reduce_and(): ElementOf<Type> {
    return reduce("and", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * Whether any lane of a mask is true. For integers, it is the bitwise OR of the lanes.
   * @group Reducing
   */
  reduce_or(): ElementOf<Type> {
    return reduce("or", lanesOf(this._source)) as ElementOf<Type>;
  }

  /**
   * The number of true lanes in a mask, or of one bits in all the lanes of an integer vector.
   * @group Reducing
   */
  reduce_bit_count(): number {
    return countBits(lanesOf(this._source));
  }

  /**
   * All the lanes, as in `[1, 2, 3]`.
   * @group Printing
   */
  override toString(): string {
    return repr(this.toArray());
  }

  /**
   * Writes what {@link toString} gives.
   * @group Printing
   */
  write_to(writer: Writer): void {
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
    return `SIMD<${source.name}>(${source.length}) ${preview(this, "[]", this, repr)}`;
  }

  /** @internal */
  get [BRAND](): Brand {
    return "SIMD";
  }

  /** @internal */
  _reflected(name: OperatorName, left: unknown): SIMD<Type> {
    return binary(name, vectorOf(operandOf(laneType(this._source.name), left)), this);
  }
}

/** @internal */
export function vectorOf<Type extends DType>(source: Source): SIMD<Type> {
  return new SIMD(READY as Type, source as never);
}

/** @internal A vector from another copy of the package is read through its public members. */
export function sourceOf(vector: SIMD): Source {
  return vector instanceof SIMD ? vector._source : fromPacked((vector as SIMD).data);
}

function isVector(value: unknown): value is SIMD {
  return value instanceof SIMD || brandOf(value) === "SIMD";
}

function operandOf(type: LaneType, operand: unknown): Source {
  if (!isVector(operand)) return fromNumber(type, operand);
  const source = sourceOf(operand);
  if (source.name === type.name) return source;
  throw new TypeError(
    `expected a vector of ${type.name}, got one of ${source.name}; convert it with cast(DType.${type.name})`,
  );
}

function unary<Result extends DType>(name: OperatorName, { _source }: SIMD, to?: LaneType): SIMD<Result> {
  const type = laneType(_source.name);
  return vectorOf(apply({ name, rule: ruleFor(name, type), type: to ?? type }, [_source]));
}

function binary<Result extends DType>(
  name: OperatorName,
  { _source }: SIMD,
  other: unknown,
  to?: LaneType,
): SIMD<Result> {
  const type = laneType(_source.name);
  const rule = ruleFor(name, type);
  const isCount = (name === "shl" || name === "shr") && !isVector(other);
  return vectorOf(
    apply({ name, rule, type: to ?? type }, [_source, isCount ? fromCount(type, other) : operandOf(type, other)]),
  );
}

function bitsTypeOf({ name, bits }: LaneType): LaneType {
  const unsigned = `uint${bits}`;
  if (isDTypeName(unsigned)) return laneType(unsigned);
  throw new TypeError(`expected a type as wide as an unsigned dtype, got ${name}; its bits are in data.bytes`);
}
