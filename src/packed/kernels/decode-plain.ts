// What decode.ts does, in plain JavaScript and for every type.
import type { Codec } from "../../dtype/codec.js";
import { toStickyDouble } from "../../dtype/doubles.js";
import { IntegerCodec } from "../../dtype/integer-codec.js";
import { readCode, readField } from "../bits.js";
import { viewOf } from "../storage.js";
import { type Floats, holdsDoubles, scratch } from "./scratch.js";
import { tableOf } from "./tables.js";

export function decodePlain(codec: Codec, bytes: Uint8Array, out: Floats): void {
  const { bits } = codec;
  const view = viewOf(bytes);
  if (codec instanceof IntegerCodec) {
    if (bits > 32) fromWideIntegers(codec, bytes, out);
    else fromIntegers(codec, unpack(bytes, bits, out.length), out);
  } else if (bits === 64) for (let i = 0; i < out.length; i++) out[i] = view.getFloat64(8 * i, true);
  else if (bits === 32) for (let i = 0; i < out.length; i++) out[i] = view.getFloat32(4 * i, true);
  else if (bits % 8 === 0) lookUpPairs(tableOf(codec), view, bits, out);
  else lookUp(tableOf(codec), unpack(bytes, bits, out.length), out);
}

function unpack(bytes: Uint8Array, width: number, count: number): Int32Array {
  const { codes } = scratch();
  const view = viewOf(bytes);
  const mask = -1 >>> (32 - width);
  // One load is enough for a code that cannot reach a fifth byte, if four bytes remain.
  const loads = width > 25 && width < 32 ? 0 : Math.min(Math.floor((8 * bytes.length - 32) / width), count);
  let i = 0;
  for (let bit = 0; i < loads; i++, bit += width) codes[i] = (view.getInt32(bit >>> 3, true) >>> (bit & 7)) & mask;
  for (; i < count; i++) codes[i] = readField(bytes, i * width, width);
  return codes;
}

function lookUp(table: Float32Array, codes: Int32Array, out: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = table[codes[i]];
}

/** The commonest types skip the unpacking, and take two codes a load. */
function lookUpPairs(table: Float32Array, view: DataView, width: number, out: Floats): void {
  const mask = table.length - 1;
  const last = out.length - 1;
  for (let i = 0; i < last; i += 2) {
    const pair = width === 8 ? view.getUint16(i, true) : view.getInt32(2 * i, true);
    out[i] = table[pair & mask];
    out[i + 1] = table[pair >>> width];
  }
  out[last] = table[width === 8 ? view.getUint8(last) : view.getUint16(2 * last, true)];
}

function fromIntegers({ bits, range }: IntegerCodec, codes: Int32Array, out: Floats): void {
  const spare = 32 - bits;
  if (range.signed) for (let i = 0; i < out.length; i++) out[i] = (codes[i] << spare) >> spare;
  else for (let i = 0; i < out.length; i++) out[i] = codes[i] >>> 0;
}

/** Adds up 32 bits at a time from the top, and so makes no bigint while the sum is exact. */
function fromWideIntegers(codec: IntegerCodec, bytes: Uint8Array, out: Floats): void {
  const { bits, signed } = codec.range;
  const view = viewOf(bytes);
  const spare = -bits & 31;
  const top = bits + spare - 32;
  const round = holdsDoubles(out) ? Number : toStickyDouble;
  const wordAt = (bit: number, width: number): number =>
    bit % 8 === 0 && width === 32 ? view.getUint32(bit >>> 3, true) : readField(bytes, bit, width);
  for (let i = 0; i < out.length; i++) {
    let sum = wordAt(i * bits + top, 32 - spare);
    if (signed) sum = (sum << spare) >> spare;
    for (let at = top - 32; at >= 0; at -= 32) sum = sum * 2 ** 32 + wordAt(i * bits + at, 32);
    out[i] = Math.abs(sum) < 2 ** 53 ? sum : round(codec.decode(readCode(bytes, i, bits)) as bigint);
  }
}
