import { checkOptions } from "../core/arguments.js";
import { BRAND, type Brand, brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { isObject } from "../core/kinds.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type { Copyable, EqualityComparable, Representable, Sized } from "../core/traits.js";
import { calledByCloner } from "../dtype/cloners.js";
import { CLOSEST, type Scalar } from "../dtype/codec.js";
import { DType } from "../dtype/dtype.js";
import { apartFrom, checkOutput } from "./convert.js";
import { elementCodec, type ElementType, ownType } from "./element-type.js";
import { ElementIterator, Indexed, positionOf } from "./indexing.js";
import type { PackedJSON } from "./json.js";
import { adopt, over, PackedArray } from "./packed-array.js";
import { chooseScales, type Coded, dequantise, quantise } from "./scaling.js";
import { codedOf, sourceOf } from "./source.js";

/**
 * How {@link ScaledArray.from} scales.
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
 * Elements of a small type, in blocks that each share a scale: how quantised weights are stored. Element `i` is
 * `elements.get(i) * scales.get(Math.floor(i / block))`, rounded to float32. The last block may be short.
 *
 * ```ts
 * const mxfp4 = ScaledArray.from(DType.float4_e2m1fn, [0.1, -0.7, 48], { block: 2, scale_type: DType.float8_e8m0fnu });
 * mxfp4.scales.toArray(); // => [0.125, 8]
 * mxfp4.toFloat32Array(); // => Float32Array.of(0.125, -0.75, 48)
 * ```
 * @group Packed arrays
 */
export class ScaledArray<Type extends ElementType = ElementType>
  extends Indexed
  implements Copyable<ScaledArray<Type>>, EqualityComparable, Iterable<number>, Representable, Sized
{
  /**
   * The elements before scaling. They are live: writing to them changes this array.
   * @group Reading
   */
  readonly elements: PackedArray<Type>;

  /**
   * One scale for each block, live too.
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
   * Joins two arrays without copying them.
   * @param block - The default is one block for all the elements.
   * @throws `ValueError` unless there is one scale for each block; `TypeError` unless the scales are floats.
   * @group Making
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
    Object.freeze(this);
  }

  /**
   * Quantises values, read as float32, to a float or signed integer type.
   *
   * With `amax` the largest size in a block and `max` the type's largest value, the scale is `amax / max`. A
   * `float8_e8m0fnu` scale is 2^(floor(log2 amax) - floor(log2 max)), as in the microscaling (MX) formats. Each element
   * is its value over the stored scale, rounded to nearest and saturated.
   * @throws `ValueError`, with its index, for NaN or an infinity; `TypeError` for a type without negative values, or
   * one whose range is beyond float32's.
   * @group Making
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
    const source = sourceOf(values);
    const block = blockOf(options.block, source.length);
    const scales = chooseScales(source, block, max, elementCodec(scale_type));
    const elements = quantise(source, scales, block, elementCodec(type));
    return new ScaledArray(over(type, elements), over(scale_type, scales), block);
  }

  /**
   * Reads what {@link toJSON} gave.
   * @throws `TypeError` for another shape; `ValueError` for parts that are damaged or disagree.
   * @group Making
   */
  static fromJSON(json: ScaledJSON): ScaledArray {
    if (!isObject(json) || typeof json.block !== "number") {
      throw new TypeError(expected("an object { elements, scales, block: number }", json));
    }
    return new ScaledArray(PackedArray.fromJSON(json.elements), PackedArray.fromJSON(json.scales), json.block);
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a `ScaledArray`.
   * @group Making
   */
  static __copyinit__<Type extends ElementType>(existing: ScaledArray<Type>): ScaledArray<Type> {
    if (brandOf(existing) !== "ScaledArray") throw new TypeError(expected("a ScaledArray", existing));
    return new ScaledArray(existing.elements.copy(), existing.scales.copy(), existing.block);
  }

  /**
   * A copy with storage of its own.
   * @group Making
   */
  copy(): ScaledArray<Type> {
    return ScaledArray.__copyinit__(this);
  }

  /**
   * The bytes of the elements and the scales together.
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
   * One element, scaled. A negative index counts from the end.
   * @throws `RangeError` for an index outside the array.
   * @group Reading
   */
  get(index: IntegerOperand): number {
    const position = positionOf(index, this.length);
    const scale = this.scales.get(Math.floor(position / this.block)) as number;
    return Math.fround(Number(this.elements.get(position)) * scale);
  }

  /**
   * The same as {@link get}.
   * @group Reading
   */
  __getitem__(index: IntegerOperand): number {
    return this.get(index);
  }

  /**
   * The scaled elements, in order.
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
   * All the elements, scaled.
   * @param out - An array to fill from its start and return, instead of a new one.
   * @throws `ValueError` if `out` is too short.
   * @group Converting
   */
  toFloat32Array(out: Float32Array = new Float32Array(this.length)): Float32Array {
    checkOutput(out, "Float32Array", this.length);
    const coded = (array: PackedArray): Coded => ({ ...codedOf(array), bytes: apartFrom(out, array.bytes) });
    dequantise(coded(this.elements), coded(this.scales), this.block, out);
    return out;
  }

  /**
   * `{ elements, scales, block }`, which {@link fromJSON} reads back bit for bit.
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
