import { checkInstance } from "../core/arguments.js";
import { expected, ValueError } from "../core/errors.js";
import { INSPECT } from "../core/inspect.js";
import { type IntegerOperand, toExact } from "../core/integer-value.js";
import { isTypedArray, tagOf } from "../core/kinds.js";
import { checkListLength } from "../core/limits.js";
import { preview } from "../core/preview.js";
import { repr } from "../core/repr.js";
import type { Copyable, Representable, Sized } from "../core/traits.js";
import { type Code, type Codec, type EncodeOptions, type Scalar, toNumeric, wantsSaturation } from "../dtype/codec.js";
import { copyElements, fillElements, readCode, writeCode } from "./bits.js";
import { convert } from "./convert.js";
import { decodeAll, type Floats } from "./decode.js";
import { elementCodec, type ElementOf, type ElementType } from "./element-type.js";
import { encodeAll } from "./encode.js";
import { type PackedJSON, readJSON, writeJSON } from "./json.js";
import { allocate, share, type Storage } from "./storage.js";

/** Passes finished storage through the constructor, in a form that no user can make. */
class Ready {
  constructor(readonly storage: Storage) {}
}

function over<Type extends ElementType>(type: Type, storage: Storage): PackedArray<Type> {
  return new PackedArray(type, new Ready(storage) as never);
}

/**
 * A fixed number of elements of one dtype or custom width, in exactly their bits. Element `i` starts at bit
 * `i * bitwidth`, least significant bit first: for whole bytes, the little-endian layout of NumPy, safetensors and
 * WAV.
 *
 * Values are stored as `DType.encode` does it, except that a custom width throws `OverflowError` instead of wrapping.
 *
 * ```ts
 * const weights = PackedArray.from(DType.float8_e4m3fn, [0.1, -2.5, 1000], { saturate: true });
 * weights.toArray(); // => [0.1015625, -2.5, 448]
 * weights.bytes.length; // => 3
 * ```
 * @group Packed arrays
 */
export class PackedArray<Type extends ElementType = ElementType>
  implements Copyable<PackedArray<Type>>, Iterable<ElementOf<Type>>, Representable, Sized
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
   * The live storage: writing to it changes the elements.
   * @group Reading
   */
  readonly bytes: Uint8Array;

  readonly #codec: Codec;

  /**
   * That many zeros.
   * @throws `RangeError`, before allocating, if they would take 4 GiB or more.
   * @group Making
   */
  constructor(type: Type, length: IntegerOperand) {
    this.#codec = elementCodec(type);
    const storage = length instanceof Ready ? length.storage : allocate(this.#codec, length);
    this.type = type;
    this.length = storage.length;
    this.bytes = storage.bytes;
    Object.freeze(this);
  }

  /**
   * Encodes the values of any iterable. A typed array is much the quickest.
   * @group Making
   */
  static from<Type extends ElementType>(
    type: Type,
    values: Iterable<Scalar>,
    options?: EncodeOptions,
  ): PackedArray<Type> {
    if (values instanceof PackedArray) return values.cast(type, options);
    return over(type, encodeAll(elementCodec(type), wantsSaturation(options), values));
  }

  /**
   * Shares memory without copying, at any byte offset.
   * @param length - How many elements to take. The default is every whole one.
   * @throws `ValueError` if there are too few bytes for `length`, or without it a whole byte is left over.
   * @group Making
   */
  static view<Type extends ElementType>(
    type: Type,
    bytes: Uint8Array | ArrayBufferLike,
    length?: IntegerOperand,
  ): PackedArray<Type> {
    return over(type, share(elementCodec(type), bytes, length));
  }

  /**
   * Reads what {@link toJSON} gave.
   * @throws `TypeError` for another shape; `ValueError` for an unknown type, bad base64 or sizes that disagree.
   * @group Making
   */
  static fromJSON(json: PackedJSON): PackedArray {
    return over(...readJSON(json));
  }

  /**
   * The same as `existing.copy()`. Having this method is what makes the collections copy a `PackedArray`.
   * @group Making
   */
  static __copyinit__<Type extends ElementType>(existing: PackedArray<Type>): PackedArray<Type> {
    checkInstance(existing, PackedArray, "a PackedArray");
    return existing.copy();
  }

  /**
   * A copy with storage of its own.
   * @group Making
   */
  copy(): PackedArray<Type> {
    return this.slice();
  }

  /**
   * A copy of the elements from `start` up to `end`. As on typed arrays, negative positions count from the end, and
   * those outside are moved to the nearest end.
   * @group Making
   */
  slice(start: IntegerOperand = 0, end: IntegerOperand = this.length): PackedArray<Type> {
    const first = this.#clamp(start);
    const length = Math.max(this.#clamp(end) - first, 0);
    return over(this.type, { length, bytes: copyElements(this.#live().bytes, first, length, this.#codec.bits) });
  }

  /**
   * The number of elements.
   * @group Reading
   */
  __len__(): number {
    return this.length;
  }

  /**
   * One element. A negative index counts from the end.
   * @throws `RangeError` for an index outside the array.
   * @group Reading
   */
  get(index: IntegerOperand): ElementOf<Type> {
    const codec = this.#codec;
    return codec.decode(readCode(this.#live().bytes, this.#position(index), codec.bits)) as ElementOf<Type>;
  }

  /**
   * The same as {@link get}.
   * @group Reading
   */
  __getitem__(index: IntegerOperand): ElementOf<Type> {
    return this.get(index);
  }

  /**
   * The elements, in order.
   * @group Reading
   */
  *[Symbol.iterator](): IterableIterator<ElementOf<Type>> {
    for (let i = 0; i < this.length; i++) yield this.get(i);
  }

  /**
   * Stores one element, and changes no other bit. A negative index counts from the end.
   * @throws `RangeError` for an index outside the array.
   * @group Writing
   */
  set(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    writeCode(this.#live().bytes, this.#position(index), this.#codec.bits, this.#encode(value, options));
  }

  /**
   * The same as {@link set}.
   * @group Writing
   */
  __setitem__(index: IntegerOperand, value: Scalar, options?: EncodeOptions): void {
    this.set(index, value, options);
  }

  /**
   * Stores one value from `start` up to `end`, which are read as by {@link slice}, and returns the array.
   * @group Writing
   */
  fill(value: Scalar, start: IntegerOperand = 0, end: IntegerOperand = this.length): this {
    fillElements(this.#live().bytes, this.#clamp(start), this.#clamp(end), this.#codec.bits, this.#encode(value));
    return this;
  }

  /**
   * A new array of another type, with each element rounded once.
   * @group Converting
   */
  cast<Other extends ElementType>(type: Other, options?: EncodeOptions): PackedArray<Other> {
    return over(type, convert(this.#codec, this.#live(), elementCodec(type), wantsSaturation(options)));
  }

  /**
   * All the elements, each rounded once to a float32.
   * @param out - An array to fill from its start and return, instead of a new one.
   * @throws `ValueError` if `out` is too short.
   * @group Converting
   */
  toFloat32Array(out: Float32Array = new Float32Array(this.length)): Float32Array {
    return this.#decodeInto(out, "Float32Array");
  }

  /**
   * All the elements, each rounded once to a float64.
   * @param out - An array to fill from its start and return, instead of a new one.
   * @throws `ValueError` if `out` is too short.
   * @group Converting
   */
  toFloat64Array(out: Float64Array = new Float64Array(this.length)): Float64Array {
    return this.#decodeInto(out, "Float64Array");
  }

  /**
   * All the elements, as {@link get} gives them.
   * @throws `OverflowError`, before allocating, if the array would be past the limit.
   * @group Converting
   */
  toArray(): ElementOf<Type>[] {
    checkListLength(this.length, "toArray()");
    return [...this];
  }

  /**
   * `{ type, length, base64 }`, which {@link fromJSON} reads back bit for bit.
   * @group Converting
   */
  toJSON(): PackedJSON {
    return writeJSON(this.#codec, this.#live());
  }

  /**
   * The type, the length and the first few elements, as in `PackedArray<U24>(2) [1, 2]`.
   * @group Converting
   */
  __repr__(): string {
    return `PackedArray<${this.#codec.name}>(${this.length}) ${preview(this, "[]", this, repr)}`;
  }

  /**
   * The same as {@link __repr__}.
   * @group Converting
   */
  toString(): string {
    return this.__repr__();
  }

  /** @internal */
  [INSPECT](): string {
    return this.__repr__();
  }

  /** A buffer that was transferred or shrunk leaves its views empty, which would otherwise read as zeros. */
  #live(): Storage {
    if (this.bytes.length === 0 && this.length > 0) throw new TypeError("this array's buffer was detached or shrunk");
    return this;
  }

  #encode(value: Scalar, options?: EncodeOptions): Code {
    return this.#codec.encode(toNumeric(value), wantsSaturation(options));
  }

  #fromStart(index: IntegerOperand): number {
    const position = Number(toExact(index));
    return position < 0 ? position + this.length : position;
  }

  #position(index: IntegerOperand): number {
    const position = this.#fromStart(index);
    if (position >= 0 && position < this.length) return position;
    throw new RangeError(expected(`an index within ${this.length} elements`, index));
  }

  #clamp(index: IntegerOperand): number {
    const position = index === Infinity || index === -Infinity ? index : this.#fromStart(index);
    return Math.min(Math.max(position, 0), this.length);
  }

  #decodeInto<Out extends Floats>(out: Out, kind: string): Out {
    if (!isTypedArray(out) || tagOf(out) !== kind) throw new TypeError(expected(`a ${kind} to fill`, out));
    if (out.length < this.length) throw new ValueError(expected(`room for ${this.length} elements`, out.length));
    const bytes = this.#live().bytes;
    // In shared memory, the output could overwrite codes that are still to be read.
    decodeAll(this.#codec, out.buffer === bytes.buffer ? bytes.slice() : bytes, out.subarray(0, this.length));
    return out;
  }
}
