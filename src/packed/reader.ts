import type { Codec } from "../dtype/codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { readCode, readField } from "./bits.js";
import { tableOf } from "./kernels/tables.js";
import { viewOf } from "./storage.js";

/** How an element is read. A type that a `DataView` knows is one load. */
const enum Way {
  Int8,
  Uint8,
  Int16,
  Uint16,
  Int32,
  Uint32,
  Float32,
  Float64,
  Table8,
  Table16,
  Other,
}

function wayOf(codec: Codec): Way {
  const { bits, name } = codec;
  if (codec instanceof IntegerCodec) {
    const size = [8, 16, 32].indexOf(bits);
    return size < 0 ? Way.Other : 2 * size + Number(!codec.range.signed);
  }
  if (name === "bool" || bits < 8) return Way.Other;
  return bits === 8 ? Way.Table8 : bits === 16 ? Way.Table16 : bits === 32 ? Way.Float32 : Way.Float64;
}

/**
 * Reads single elements of one array. There is one class for all types, with a switch and no subclasses, so that a
 * loop over `get` stays inlined however many types the program has used.
 */
export class Reader {
  private readonly way: Way;
  private readonly view: DataView;
  private table: Float32Array | undefined;

  constructor(
    readonly codec: Codec,
    private readonly bytes: Uint8Array,
  ) {
    this.way = wayOf(codec);
    this.view = viewOf(bytes);
  }

  read(index: number): number | bigint | boolean {
    const view = this.view;
    switch (this.way) {
      case Way.Int8:
        return view.getInt8(index);
      case Way.Uint8:
        return view.getUint8(index);
      case Way.Int16:
        return view.getInt16(2 * index, true);
      case Way.Uint16:
        return view.getUint16(2 * index, true);
      case Way.Int32:
        return view.getInt32(4 * index, true);
      case Way.Uint32:
        return view.getUint32(4 * index, true);
      case Way.Float32:
        return view.getFloat32(4 * index, true);
      case Way.Float64:
        return view.getFloat64(8 * index, true);
      case Way.Table8:
        return (this.table ?? this.loadTable())[view.getUint8(index)];
      case Way.Table16:
        return (this.table ?? this.loadTable())[view.getUint16(2 * index, true)];
      default:
        return this.readOther(index);
    }
  }

  private loadTable(): Float32Array {
    return (this.table = tableOf(this.codec));
  }

  private readOther(index: number): number | bigint | boolean {
    const { codec, bytes, view } = this;
    const { bits } = codec;
    if (!(codec instanceof IntegerCodec)) {
      return bits === 8 ? bytes[index] !== 0 : (this.table ?? this.loadTable())[readField(bytes, index * bits, bits)];
    }
    if (bits !== 64) return codec.decode(readCode(bytes, index, bits));
    return codec.range.signed ? view.getBigInt64(8 * index, true) : view.getBigUint64(8 * index, true);
  }
}
