import type { IntegerOperand } from "../core/integer-value.js";
import type { Codec } from "../dtype/codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { readCode } from "./bits.js";
import { positionOf } from "./indexing.js";
import { tableOf } from "./kernels/tables.js";
import { live, type Storage, viewOf } from "./storage.js";

type Element = number | bigint | boolean;

// Small integers are quicker to compare than strings, or the members of an enum.
const SIGNED = 0;
const UNSIGNED = 1;
const BOOL = 2;
const SMALL_FLOAT = 3;
const FLOAT32 = 4;
const FLOAT64 = 5;

function kindOf(codec: Codec): number {
  if (codec instanceof IntegerCodec) return codec.range.signed ? SIGNED : UNSIGNED;
  return codec.name === "bool" ? BOOL : codec.bits <= 16 ? SMALL_FLOAT : codec.bits === 32 ? FLOAT32 : FLOAT64;
}

/**
 * Reads single elements of one array. There is one class for all types, and `read` is kept short, so that the engine
 * inlines it into a caller's loop however many types the program has used.
 */
export class Reader {
  // Fields that start as `undefined` would each need a check of their kind at every read.
  declare readonly codec: Codec;
  declare private readonly storage: Storage;
  declare private readonly view: DataView;
  declare private readonly kind: number;
  declare private readonly bits: number;
  /** Before this index, one load holds a whole element and stays within the bytes, and its position fits 32 bits. */
  declare private readonly oneLoadEnd: number;
  private table: Float32Array | undefined;

  constructor(codec: Codec, storage: Storage) {
    const { bits } = codec;
    this.codec = codec;
    this.storage = storage;
    this.view = viewOf(storage.bytes);
    this.kind = kindOf(codec);
    this.bits = bits;
    const takesOneLoad = bits <= 25 || bits === 32 || this.kind === FLOAT64;
    const end = takesOneLoad ? storage.length - Math.ceil(32 / bits) + 1 : 0;
    this.oneLoadEnd = Math.min(end, 2 ** 32 / bits, 2 ** 30 - 1) | 0;
  }

  /** The `DataView` itself refuses a buffer that was detached or shrunk. */
  read(index: IntegerOperand): Element {
    if (typeof index !== "number" || index >>> 0 !== index || index >= this.oneLoadEnd) return this.readAny(index);
    const { view, kind, bits } = this;
    const bit = Math.imul(index, bits);
    const at = bit >>> 3;
    if (kind >= FLOAT32) return kind === FLOAT32 ? view.getFloat32(at, true) : view.getFloat64(at, true);
    const spare = (32 - bits) | 0;
    const top = view.getInt32(at, true) << ((spare - (bit & 7)) | 0);
    if (kind === SIGNED) return top >> spare;
    const code = top >>> spare;
    if (kind === UNSIGNED) return code;
    return kind === BOOL ? code !== 0 : (this.table ??= tableOf(this.codec))[code];
  }

  private readAny(index: IntegerOperand): Element {
    const { length, bytes } = live(this.storage);
    const position = positionOf(index, length);
    const { view, kind, bits } = this;
    if (bits !== 64 || kind === FLOAT64) return this.codec.decode(readCode(bytes, position, bits));
    return kind === SIGNED ? view.getBigInt64(8 * position, true) : view.getBigUint64(8 * position, true);
  }
}
