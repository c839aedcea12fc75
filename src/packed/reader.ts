import { Indexed, MAX_TOLD_LENGTH } from "../compat/indexing.js";
import type { IntegerOperand } from "../core/integer-value.js";
import type { Codec } from "../dtype/codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { readCode } from "../engine/bits.js";
import { tableOf } from "../engine/encoding.js";
import { live, type Storage, viewOf } from "../engine/storage.js";
import { elementCodec, type ElementType } from "./element-type.js";
import { positionOf } from "./positions.js";

// What a code is. Small integers are quicker to test than booleans, strings or the members of an enum.
const INTEGER = 0;
const UINT32 = 1;
const OTHER = 2;

/**
 * Reads single elements of one array. One class serves every type, so that no call in it is polymorphic, and the two
 * quick methods are short enough for the engine to inline into a caller's loop. Their `DataView` itself refuses a
 * buffer that was detached or shrunk. Their unary plus says that every path gives a number, which then needs no box.
 */
export class Reader {
  // Fields that start as `undefined` would each need a check of their kind at every read.
  declare readonly codec: Codec;
  declare private readonly storage: Storage;
  declare private readonly view: DataView;
  declare private readonly bits: number;
  /** The sign bit of a signed integer, or 0. */
  declare private readonly sign: number;
  declare private readonly mask: number;
  declare private readonly kind: number;
  /** Before this index, one load holds a whole element within the bytes, and its position in bits fits 32. */
  declare private readonly oneLoadEnd: number;
  /** Which of the quick methods reads this type, if either does. */
  declare readonly isWideFloat: boolean;
  declare readonly isNarrow: boolean;
  private table: Float32Array | undefined;

  constructor(codec: Codec, storage: Storage) {
    const { bits } = codec;
    this.codec = codec;
    this.storage = storage;
    this.view = viewOf(storage.bytes);
    this.bits = bits;
    this.sign = Number(codec instanceof IntegerCodec && codec.range.signed) << (bits - 1);
    this.mask = (-1 >>> (32 - bits)) | 0;
    this.kind = codec instanceof IntegerCodec ? (bits === 32 && this.sign === 0 ? UINT32 : INTEGER) : OTHER;
    this.isWideFloat = this.kind === OTHER && bits >= 32;
    this.isNarrow = bits <= 32 && !this.isWideFloat && codec.name !== "bool";
    const end = bits > 25 && bits < 32 ? 0 : storage.length - Math.ceil(32 / bits) + 1;
    this.oneLoadEnd = Math.min(end, 2 ** 32 / bits, 2 ** 30 - 1) | 0;
  }

  /** For floats of 32 or 64 bits. */
  readFloat(index: IntegerOperand): number {
    if (!this.takesOneLoad(index)) return +(this.read(index) as number);
    return this.bits === 32 ? this.view.getFloat32(index << 2, true) : this.view.getFloat64(index << 3, true);
  }

  /** For the other numbers of up to 32 bits. */
  readNarrow(index: IntegerOperand): number {
    if (!this.takesOneLoad(index)) return +(this.read(index) as number);
    const { view, bits, sign, kind } = this;
    let code: number;
    if (bits === 8) code = view.getUint8(index);
    else {
      const bit = Math.imul(index, bits);
      code = (view.getInt32(bit >>> 3, true) >> (bit & 7)) & this.mask;
    }
    if (kind === INTEGER) return ((code ^ sign) - sign) | 0;
    return kind === UINT32 ? code >>> 0 : (this.table ??= tableOf(this.codec))[code];
  }

  read(index: IntegerOperand): number | bigint | boolean {
    const { length, bytes } = live(this.storage);
    const position = positionOf(index, length);
    const { view, bits } = this;
    if (bits !== 64 || this.kind === OTHER) return this.codec.decode(readCode(bytes, position, bits));
    return this.sign !== 0 ? view.getBigInt64(8 * position, true) : view.getBigUint64(8 * position, true);
  }

  private takesOneLoad(index: IntegerOperand): index is number {
    return typeof index === "number" && index >>> 0 === index && index < this.oneLoadEnd;
  }
}

type TypedStorage = Storage & { readonly type: ElementType };

const readersOfOthers = /* @__PURE__ */ new WeakMap<TypedStorage, Reader>();

/** Keeps an array's reader in a private field: a cloner that copied it would leave it reading the wrong bytes. */
class Holder extends Indexed {
  /** Made on first use, since it takes more memory than a short array does. */
  #reader: Reader | undefined;

  static _readerOf(array: TypedStorage): Reader {
    // Short arrays have a shape for each length. Were they to share this look-up, it would slow down for the long ones.
    if (array.length > MAX_TOLD_LENGTH && #reader in array) return (array.#reader ??= createReader(array));
    return #reader in array ? (array.#reader ??= createReader(array)) : readerOfOther(array);
  }
}

function createReader(array: TypedStorage): Reader {
  const { length, bytes } = live(array);
  return new Reader(elementCodec(array.type), { length, bytes });
}

/** A clone or a proxy has only the public fields. */
function readerOfOther(array: TypedStorage): Reader {
  if (!readersOfOthers.has(array)) readersOfOthers.set(array, createReader(array));
  return readersOfOthers.get(array)!;
}

/**
 * The base class of `PackedArray`. Its type hides the private field, with which Vue's `ref(array).value` would not
 * count as a `PackedArray`.
 * @hidden
 */
export const WithReader: new () => object = Holder;

export function readerOf(array: TypedStorage): Reader {
  return Holder._readerOf(array);
}

export function elementAt(array: TypedStorage, index: IntegerOperand): number | bigint | boolean {
  const reader = Holder._readerOf(array);
  if (reader.isNarrow) return reader.readNarrow(index);
  return reader.isWideFloat ? reader.readFloat(index) : reader.read(index);
}
