import { calledByCloner } from "../compat/cloners.js";
import { tellLength } from "../compat/indexing.js";
import type { Allocated } from "../core/allocated.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { checkListLength } from "../core/limits.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type { Copyable, EqualityComparable, Representable, Sized } from "../core/traits.js";
import { type EncodeOptions, modeOf, type Scalar, toNumeric } from "../dtype/codec.js";
import { commonPrefix, copyElements, fillElements, writeCode } from "../engine/bits.js";
import { laneType } from "../engine/lanes.js";
import { allocate, bytesFrom, copyBytes, live, share, type Storage } from "../engine/storage.js";
import { elementCodec, type ElementOf, type ElementType, ownType } from "./element-type.js";
import { convertAll, encodeAll } from "./encode.js";
import { type PackedJSON, readJSON, writeJSON } from "./json.js";
import { clampPosition, ElementIterator, fromStart, positionOf } from "./positions.js";
import { elementAt, readerOf, WithReader } from "./reader.js";
import { apartFrom, checkOutput, decodeInto, sourceOf, type Typed, typedArrayElements } from "./typed-arrays.js";

/** Passes finished storage through the constructor, in a form that no user can make. */
class Ready {
  constructor(readonly storage: Storage) {}
}

/** @internal */
export function over<Type extends ElementType>(type: Type, storage: Storage): PackedArray<Type> {
  return new PackedArray(type, new Ready(storage) as never);
}

/** @internal The array, or one of ours over its bytes if it is from another copy of the package. */
export function adopt<Type extends ElementType>(array: PackedArray<Type>): PackedArray<Type> {
  if (brandOf(array) !== "PackedArray") throw new TypeError(expected("a PackedArray", array));
  const { type, bytes, length } = array;
  return array instanceof PackedArray ? array : PackedArray.view(type, bytes, length);
}

/** @internal */
export function elementsOf(array: PackedArray): Typed {
  const { length, bytes } = live(adopt(array));
  return { type: laneType(elementCodec(array.type)), length, bytes };
}

/** @internal The elements of any kind of array that need not be iterated over, or `undefined` for anything else. */
export function elementsIn(values: unknown): Typed | undefined {
  switch (brandOf(values)) {
    case "PackedArray":
      return elementsOf(values as PackedArray);
    case "SIMD":
      return elementsOf((values as { data: PackedArray }).data);
    case "ScaledArray":
      return typedArrayElements((values as { toFloat32Array(): Float32Array }).toFloat32Array());
    default:
      return typedArrayElements(values);
  }
}

/**
 * A fixed-length array of one dtype or custom width, with no padding between its elements. Element `i` starts at bit
 * `i * bitwidth`, with its least significant bit first. For types of whole bytes, that is the little-endian layout of
 * NumPy, safetensors and WAV.
 *
 * Values are stored as `DType.encode` stores them, except that a custom width throws `OverflowError` instead of
 * wrapping around.
 *
 * ```ts
 * const weights = PackedArray.from(DType.float8_e4m3fn, [0.1, -2.5, 1000], { saturate: true });
 * weights.toArray(); // => [0.1015625, -2.5, 448]
 * weights.bytes.length; // => 3
 * ```
 * @group Packed arrays
 */
export class PackedArray<Type extends ElementType = ElementType>
  extends WithReader
  implements Copyable<PackedArray<Type>>, EqualityComparable, Iterable<ElementOf<Type>>, Representable, Sized
{
  /**
   * The type of the elements.
   * @group Reading
   */
  readonly type: Type;

  /**
   * The number of elements.
   * @group Reading
   */
  readonly length: number;

  /**
   * The underlying storage. Writing to it changes the elements.
   * @group Reading
   */
  readonly bytes: Uint8Array;

  /**
   * Creates an array of zeros. `float8_e8m0fnu` has no zero, so its elements start as its smallest value.
   * @throws `RangeError`, before allocating, if the array would take 4 GiB or more.
   * @group Creating
   */
  constructor(type: Type, length: IntegerOperand) {
    if (arguments.length === 0) throw calledByCloner("a DType or a custom-width type, and a length");
    const codec = elementCodec(type);
    const storage = length instanceof Ready ? length.storage : allocate(codec, length);
    super();
    this.type = typeof type === "function" ? type : (ownType(type) as Type);
    this.length = storage.length;
    this.bytes = storage.bytes;
    tellLength(this);
    Object.freeze(this);
  }

  /**
   * Creates an array by encoding the values of any iterable. A typed array, or one of this library's arrays or vectors, is
   * much faster than the others.
   * @group Creating
   */
  static from<Type extends ElementType>(
    type: Type,
    values: Iterable<Scalar>,
    options?: EncodeOptions,
  ): PackedArray<Type> {
    if (brandOf(values) === "PackedArray") return adopt(values as PackedArray).cast(type, options);
    const [codec, mode] = [elementCodec(type), modeOf(options)];
    const elements = elementsIn(values);
    return over(type, elements ? convertAll(elements, codec, mode) : encodeAll(codec, mode, values));
  }

  /**
   * Creates an array over the memory of any typed array, `DataView` or buffer, at any byte offset and without copying.
   * To convert the values of a typed array instead, use {@link from}.
   * @param length - How many elements to take. The default is as many as fit.
   * @throws `ValueError` if there are too few bytes for `length`, or if `length` is omitted and a whole byte is left
   * over.
   * @group Creating
   */
  static view<Type extends ElementType>(
    type: Type,
    bytes: ArrayBufferView | ArrayBufferLike,
    length?: IntegerOperand,
  ): PackedArray<Type> {
    return over(type, share(elementCodec(type), bytes, length));
  }

  /**
   * Creates an array from a copy of some bytes, in little- or big-endian order.
   * @throws `ValueError` if a byte is left over, or the type's width is not a multiple of 8.
   * @group Creating
   */
  static from_bytes<Type extends ElementType>(
    type: Type,
    bytes: ArrayBufferView | ArrayBufferLike,
    order: "little" | "big" = "little",
  ): PackedArray<Type> {
    return over(type, copyBytes(elementCodec(type), bytes, order));
  }

  /**
   * Restores an array from the result of {@link toJSON}.
   * @throws `TypeError` if `json` has the wrong shape; `ValueError` for an unknown type, invalid base64, or a length
   * that does not match the bytes.
   * @group Creating
   */
  static fromJSON(json: PackedJSON): PackedArray {
    return over(...readJSON(json));
  }

  /**
   * The same as `existing.copy()`. Collections call it to copy a `PackedArray` that they hold.
   * @group Creating
   */
  static __copyinit__<Type extends ElementType>(existing: PackedArray<Type>): PackedArray<Type> {
    return adopt(existing).copy();
  }

  /**
   * Returns a copy that has its own storage.
   * @group Creating
   */
  copy(): PackedArray<Type> {
    return this.slice();
  }

  /**
   * Returns a copy of the elements from `start` up to, but not including, `end`. As on typed arrays, negative positions
   * count from the end, and positions out of range are clamped.
   * @group Creating
   */
  slice(start: IntegerOperand = 0, end: IntegerOperand = this.length): PackedArray<Type> {
    const first = clampPosition(start, this.length);
    const length = Math.max(clampPosition(end, this.length) - first, 0);
    return over(this.type, { length, bytes: copyElements(live(this).bytes, first, length, readerOf(this).codec.bits) });
  }

  /**
   * Like {@link slice}, but returns a view of the same memory instead of a copy.
   * @throws `ValueError` unless `start` falls on a byte boundary.
   * @group Creating
   */
  subarray(start: IntegerOperand = 0, end: IntegerOperand = this.length): PackedArray<Type> {
    const { codec } = readerOf(this);
    const first = clampPosition(start, this.length);
    if ((first * codec.bits) % 8 !== 0) {
      throw new ValueError(`element ${first} of ${codec.name} starts inside a byte; slice() copies from any element`);
    }
    const length = Math.max(clampPosition(end, this.length) - first, 0);
    return over(this.type, share(codec, bytesFrom(live(this).bytes, first, codec), length));
  }

  /**
   * The number of bytes that the elements take.
   * @group Reading
   */
  get byteLength(): number {
    return this.bytes.length;
  }

  /**
   * The number of elements.
   * @group Reading
   */
  __len__(): number {
    return this.length;
  }

  /**
   * Returns one element. A negative index counts from the end.
   * @throws `RangeError` for an index out of range.
   * @group Reading
   */
  get(index: IntegerOperand): ElementOf<Type> {
    return elementAt(this, index) as ElementOf<Type>;
  }

  /**
   * Like {@link get}, but returns `undefined` for an index out of range.
   * @group Reading
   */
  at(index: IntegerOperand): ElementOf<Type> | undefined {
    const position = fromStart(index, this.length);
    return position >= 0 && position < this.length ? this.get(position) : undefined;
  }

  /**
   * The same as {@link get}.
   * @group Reading
   */
  __getitem__(index: IntegerOperand): ElementOf<Type> {
    return this.get(index);
  }

  /**
   * Iterates over the elements in order.
   * @group Reading
   */
  [Symbol.iterator](): IterableIterator<ElementOf<Type>> {
    return new ElementIterator(this);
  }

  /**
   * Stores one element, and changes no other bit. A negative index counts from the end.
   * @throws `RangeError` for an index out of range.
   * @group Writing
   */
  set(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    const { codec } = readerOf(this);
    const position = positionOf(index, this.length);
    writeCode(live(this).bytes, position, codec.bits, codec.encode(toNumeric(value), modeOf(options)));
  }

  /**
   * The same as {@link set}.
   * @group Writing
   */
  __setitem__(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    this.set(index, value, options);
  }

  /**
   * Sets every element from `start` up to `end` to one value, and returns the array. The positions work as in
   * {@link slice}.
   * @group Writing
   */
  fill(value: Scalar, start: IntegerOperand = 0, end: IntegerOperand = this.length, options?: EncodeOptions): this {
    const { codec } = readerOf(this);
    const code = codec.encode(toNumeric(value), modeOf(options));
    fillElements(
      live(this).bytes,
      clampPosition(start, this.length),
      clampPosition(end, this.length),
      codec.bits,
      code,
    );
    return this;
  }

  /**
   * Whether `other` is a `PackedArray` of the same type with the same elements. NaN equals NaN, and 0 equals -0.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    if (brandOf(other) !== "PackedArray") return false;
    const that = adopt(other as PackedArray);
    const { codec } = readerOf(this);
    if (readerOf(that).codec !== codec || that.length !== this.length) return false;
    // Different bits can mean the same value, so the elements decide from the first byte that differs.
    const sameBytes = commonPrefix(live(this).bytes, live(that).bytes);
    for (let i = Math.floor((8 * sameBytes) / codec.bits); i < this.length; i++) {
      const [ours, theirs] = [this.get(i), that.get(i)];
      if (ours !== theirs && !Object.is(ours, theirs)) return false;
    }
    return true;
  }

  /**
   * The opposite of {@link __eq__}.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * Converts to a new array of another type. Each element is rounded only once.
   * @group Converting
   */
  cast<Other extends ElementType>(type: Other, options?: EncodeOptions): PackedArray<Other> {
    return over(type, convertAll(elementsOf(this), elementCodec(type), modeOf(options)));
  }

  /**
   * Decodes all the elements, rounding each one once to float32.
   * @group Converting
   */
  toFloat32Array(): Allocated<Float32Array>;
  /**
   * Fills `out` from its start and returns it, instead of a new array.
   * @throws `ValueError` if `out` is too short.
   */
  toFloat32Array<Out extends Float32Array>(out: Out): Out;
  /** @hidden */
  toFloat32Array(out?: Float32Array): Float32Array;
  toFloat32Array(out: Float32Array = new Float32Array(this.length)): Float32Array {
    checkOutput(out, "Float32Array", this.length);
    return decodeInto(out, sourceOf(apartFrom(out, elementsOf(this))));
  }

  /**
   * Decodes all the elements, rounding each one once to float64.
   * @group Converting
   */
  toFloat64Array(): Allocated<Float64Array>;
  /**
   * Fills `out` from its start and returns it, instead of a new array.
   * @throws `ValueError` if `out` is too short.
   */
  toFloat64Array<Out extends Float64Array>(out: Out): Out;
  /** @hidden */
  toFloat64Array(out?: Float64Array): Float64Array;
  toFloat64Array(out: Float64Array = new Float64Array(this.length)): Float64Array {
    checkOutput(out, "Float64Array", this.length);
    return decodeInto(out, sourceOf(apartFrom(out, elementsOf(this))));
  }

  /**
   * Returns an ordinary array of the elements, as {@link get} returns them.
   * @throws `OverflowError`, before allocating, for more than 2^26 elements.
   * @group Converting
   */
  toArray(): ElementOf<Type>[] {
    checkListLength(this.length, "toArray()");
    const elements: ElementOf<Type>[] = [];
    for (let i = 0; i < this.length; i++) elements.push(this.get(i));
    return elements;
  }

  /**
   * Returns `{ type, length, base64 }`, from which {@link fromJSON} restores exactly the same bits.
   * @group Converting
   */
  toJSON(): PackedJSON {
    return writeJSON(readerOf(this).codec, live(this));
  }

  /**
   * The type, the length and the first few elements, as in `PackedArray<U24>(2) [1, 2]`.
   * @group Converting
   */
  __repr__(): string {
    return `PackedArray<${readerOf(this).codec.name}>(${this.length}) ${preview(this, "[]", this, repr)}`;
  }

  /**
   * The same as {@link __repr__}.
   * @group Converting
   */
  override toString(): string {
    return this.__repr__();
  }

  /** @internal */
  [INSPECT](): string {
    return this.__repr__();
  }

  /** @internal A minifier renames the class. */
  static override get name(): string {
    return "PackedArray";
  }

  /** @internal */
  get [BRAND](): Brand {
    return "PackedArray";
  }
}
