import { calledByCloner } from "../compat/cloners.js";
import { Indexed, tellLength } from "../compat/indexing.js";
import type { Allocated } from "../core/allocated.js";
import { checkOptions } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { isObject } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type { Copyable, EqualityComparable, Representable, Sized } from "../core/traits.js";
import { CLOSEST, type Scalar } from "../dtype/codec.js";
import { DType } from "../dtype/dtype.js";
import { laneType } from "../engine/lanes.js";
import { elementCodec, type ElementType, ownType } from "./element-type.js";
import type { PackedJSON } from "./json.js";
import { adopt, elementsIn, elementsOf, over, PackedArray } from "./packed-array.js";
import { clampPosition, ElementIterator, positionOf } from "./positions.js";
import { elementAt } from "./reader.js";
import { chooseScales, quantise, scaledSource } from "./scaling.js";
import { apartFrom, checkOutput, decodeInto } from "./typed-arrays.js";

/**
 * The options of {@link ScaledArray.from}.
 * @group Packed arrays
 */
export interface ScaleOptions {
  /** How many elements share a scale. The default is all of them. */
  block?: IntegerOperand;
  /** A float dtype for the scales. The default is `float32`. */
  scale_type?: DType;
}

/**
 * The JSON form of a {@link ScaledArray}.
 * @group Packed arrays
 */
export interface ScaledJSON {
  /** The elements, before scaling. */
  elements: PackedJSON;
  /** One scale for each block. */
  scales: PackedJSON;
  /** How many elements share a scale. */
  block: number;
}

/**
 * Quantised values: elements of a small type, in blocks that each share one scale. The value at index `i` is
 * `elements.get(i) * scales.get(Math.floor(i / block))`, rounded to float32. The last block may be shorter.
 *
 * ```ts
 * const weights = ScaledArray.from(DType.int4, [0.5, -3.5, 70], { block: 2 });
 * weights.elements.toArray(); // => [1, -7, 7]
 * weights.scales.toArray(); // => [0.5, 10]
 * weights.toFloat32Array(); // => Float32Array.of(0.5, -3.5, 70)
 * ```
 * @group Packed arrays
 */
export class ScaledArray<Type extends ElementType = ElementType>
  extends Indexed
  implements Copyable<ScaledArray<Type>>, EqualityComparable, Iterable<number>, Representable, Sized
{
  /**
   * The elements before scaling. Writing to them changes this array.
   * @group Reading
   */
  readonly elements: PackedArray<Type>;

  /**
   * One scale for each block. Writing to them changes this array.
   * @group Reading
   */
  readonly scales: PackedArray<DType>;

  /**
   * How many elements share a scale.
   * @group Reading
   */
  readonly block: number;

  /**
   * The number of elements.
   * @group Reading
   */
  readonly length: number;

  /**
   * Joins existing elements and scales without copying them. Each block is a run of consecutive elements, so this is
   * the wrong reading for weights that are scaled in two-dimensional tiles or have a zero point.
   * @param block - The default is one block for all the elements.
   * @throws `ValueError` unless there is one scale for each block; `TypeError` unless the scales are floats.
   * @group Creating
   */
  constructor(elements: PackedArray<Type>, scales: PackedArray, block?: IntegerOperand) {
    if (arguments.length === 0) throw calledByCloner("a PackedArray of elements, and one of scales");
    super();
    this.elements = adopt(elements);
    this.scales = adopt(scales as PackedArray<DType>);
    checkScaleType(this.scales.type);
    this.length = this.elements.length;
    this.block = blockOf(block, this.length);
    const needed = Math.ceil(this.length / this.block);
    if (scales.length !== needed) {
      throw new ValueError(
        `${this.length} elements in blocks of ${this.block} take ${needed} scales, but there are ${scales.length}`,
      );
    }
    tellLength(this);
    Object.freeze(this);
  }

  /**
   * Quantises values, read as float32, to a float or signed integer type.
   *
   * The scale of a block is `amax / max`, where `amax` is its largest absolute value and `max` is the largest value of
   * the type. A `float8_e8m0fnu` scale is 2^(floor(log2 amax) - floor(log2 max)) instead, as in the microscaling (MX)
   * formats. Each value is divided by the stored scale, and rounded to the nearest element with saturation. If a scale
   * is too small for `scale_type`, its whole block becomes 0.
   * @throws `ValueError`, with its index, for NaN or an infinity; `TypeError` for a type without negative values, or
   * one whose range is beyond float32's.
   * @group Creating
   */
  static from<Type extends ElementType>(
    type: Type,
    values: Iterable<Scalar>,
    options: ScaleOptions = {},
  ): ScaledArray<Type> {
    const max = largestOf(type);
    checkOptions(options, ["block", "scale_type"]);
    const { scale_type = DType.float32 } = options;
    checkScaleType(scale_type);
    const source = elementsIn(values) ?? elementsOf(PackedArray.from(DType.float32, values));
    const block = blockOf(options.block, source.length);
    const scales = chooseScales(source, block, max, laneType(elementCodec(scale_type)));
    const elements = quantise(source, scales, block, laneType(elementCodec(type)));
    return new ScaledArray(over(type, elements), over(scale_type, scales), block);
  }

  /**
   * Restores an array from the result of {@link toJSON}.
   * @throws `TypeError` if `json` has the wrong shape; `ValueError` if its parts are invalid or do not match.
   * @group Creating
   */
  static fromJSON(json: ScaledJSON): ScaledArray {
    if (!isObject(json) || typeof json.block !== "number") {
      throw new TypeError(expected("an object { elements, scales, block: number }", json));
    }
    return new ScaledArray(PackedArray.fromJSON(json.elements), PackedArray.fromJSON(json.scales), json.block);
  }

  /**
   * The same as `existing.copy()`. Collections call it to copy a `ScaledArray` that they hold.
   * @group Creating
   */
  static __copyinit__<Type extends ElementType>(existing: ScaledArray<Type>): ScaledArray<Type> {
    if (brandOf(existing) !== "ScaledArray") throw new TypeError(expected("a ScaledArray", existing));
    return new ScaledArray(existing.elements.copy(), existing.scales.copy(), existing.block);
  }

  /**
   * Returns a copy that has its own storage.
   * @group Creating
   */
  copy(): ScaledArray<Type> {
    return ScaledArray.__copyinit__(this);
  }

  /**
   * A view of the elements from `start` up to `end`, and of their scales, on the same memory. Negative positions count
   * from the end.
   * @throws `ValueError` unless `start` begins a block, and its element and its scale each begin a byte.
   * @group Creating
   */
  subarray(start: IntegerOperand = 0, end: IntegerOperand = this.length): ScaledArray<Type> {
    const { block, length } = this;
    const first = clampPosition(start, length);
    if (first % block !== 0 && first < length)
      throw new ValueError(expected(`a start that begins a block of ${block}`, first));
    const elements = this.elements.subarray(first, end);
    const scales = this.scales.subarray(Math.ceil(first / block), Math.ceil((first + elements.length) / block));
    return new ScaledArray(elements, scales, block);
  }

  /**
   * The number of bytes that the elements and the scales take together.
   * @group Reading
   */
  get byteLength(): number {
    return this.elements.byteLength + this.scales.byteLength;
  }

  /**
   * The number of elements.
   * @group Reading
   */
  __len__(): number {
    return this.length;
  }

  /**
   * Returns one element multiplied by its scale. A negative index counts from the end.
   * @throws `RangeError` for an index out of range.
   * @group Reading
   */
  get(index: IntegerOperand): number {
    const position = positionOf(index, this.length);
    const scale = elementAt(this.scales, Math.floor(position / this.block)) as number;
    return Math.fround(Number(elementAt(this.elements, position)) * scale);
  }

  /**
   * The same as {@link get}.
   * @group Reading
   */
  __getitem__(index: IntegerOperand): number {
    return this.get(index);
  }

  /**
   * Iterates over the scaled elements in order.
   * @group Reading
   */
  [Symbol.iterator](): IterableIterator<number> {
    return new ElementIterator(this);
  }

  /**
   * Whether `other` is a `ScaledArray` with equal {@link elements}, equal {@link scales} and the same {@link block}.
   * @group Comparing
   */
  __eq__(other: unknown): boolean {
    if (brandOf(other) !== "ScaledArray") return false;
    const { elements, scales, block } = other as ScaledArray;
    return this.block === block && this.scales.__eq__(scales) && this.elements.__eq__(elements);
  }

  /**
   * The opposite of {@link __eq__}.
   * @group Comparing
   */
  __ne__(other: unknown): boolean {
    return !this.__eq__(other);
  }

  /**
   * Dequantises the whole array: returns every element multiplied by its scale.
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
    const [elements, scales] = [this.elements, this.scales].map((array) => apartFrom(out, elementsOf(array)));
    return decodeInto(out, scaledSource(elements, scales, this.block));
  }

  /**
   * Returns `{ elements, scales, block }`, from which {@link fromJSON} restores exactly the same bits.
   * @group Converting
   */
  toJSON(): ScaledJSON {
    return { elements: this.elements.toJSON(), scales: this.scales.toJSON(), block: this.block };
  }

  /**
   * The types, the length and the first few elements, as in `ScaledArray<int8, float32 per 32>(2) [1, 2]`.
   * @group Converting
   */
  __repr__(): string {
    const types = `${elementCodec(this.elements.type).name}, ${this.scales.type.value} per ${this.block}`;
    return `ScaledArray<${types}>(${this.length}) ${preview(this, "[]", this, repr)}`;
  }

  /**
   * The same as {@link __repr__}.
   * @group Converting
   */
  override toString(): string {
    return this.__repr__();
  }

  /** @internal A minifier renames the class. */
  static override get name(): string {
    return "ScaledArray";
  }

  /** @internal */
  get [BRAND](): Brand {
    return "ScaledArray";
  }

  /** @internal */
  [INSPECT](): string {
    return this.__repr__();
  }
}

function blockOf(given: IntegerOperand | undefined, length: number): number {
  if (given === undefined) return Math.max(length, 1);
  const block = toExact(given);
  if (typeof block === "number" && block >= 1) return block;
  throw new ValueError(expected("a block of 1 to 2^53 - 1 elements", block));
}

function checkScaleType(type: unknown): void {
  if (brandOf(type) === "DType" && (type as DType).is_floating_point()) return;
  const remedy =
    "; view scales that are stored as bytes as their real type: PackedArray.view(DType.float8_e8m0fnu, scales.bytes)" +
    " for MX formats, or PackedArray.view(DType.float8_e4m3fn, scales.bytes) for NVFP4";
  throw new TypeError(expected("a float dtype for the scales", type) + (DType.uint8.__eq__(type) ? remedy : ""));
}

function largestOf(type: ElementType): number {
  const codec = elementCodec(type);
  const max = Number(codec.decode(codec.encode(Infinity, CLOSEST)));
  // Beyond float32's range, every scale would be 0.
  if (ownType(type).is_signed() && max > 0 && Math.fround(max) < Infinity) return max;
  throw new TypeError(`expected a type with values of both signs, within float32's range, got ${codec.name}`);
}
