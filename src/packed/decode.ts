// All of an array's elements into floats.
import type { Codec } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { FloatCodec } from "../dtype/float-codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import { readCode } from "./bits.js";
import { lookUpWasm } from "./look-up-wasm.js";
import { viewOf } from "./words.js";

export type Floats = Float32Array | Float64Array;

const tables: Partial<Record<string, Float32Array>> = {};

/** The value of every code of an 8- or 16-bit type, built on first use. */
function tableOf(codec: Codec): Float32Array {
  return (tables[codec.name] ??= new Float32Array(1 << codec.bits).map((_, code) => Number(codec.decode(code))));
}

/** Decodes as many elements as `out` takes, by the quickest kernel that applies. */
export function decodeAll(codec: Codec, bytes: Uint8Array, out: Floats): void {
  const view = viewOf(bytes);
  const isFloat = codec instanceof FloatCodec;
  if (codec.bits === 8 || (isFloat && codec.bits === 16)) lookUp(codec, bytes, out);
  else if (isFloat && codec.bits === 32) for (let i = 0; i < out.length; i++) out[i] = view.getFloat32(4 * i, true);
  else if (isFloat) for (let i = 0; i < out.length; i++) out[i] = view.getFloat64(8 * i, true);
  else decodeIntegers(codec as IntegerCodec, bytes, out);
}

function lookUp(codec: Codec, bytes: Uint8Array, out: Floats): void {
  const table = tableOf(codec);
  if (lookUpWasm(table, codec.bits, bytes, out)) return;
  if (codec.bits === 8) lookUpBytes(table, viewOf(bytes), out);
  else lookUpHalves(table, viewOf(bytes), out);
}

function lookUpBytes(table: Float32Array, view: DataView, out: Floats): void {
  const length = out.length;
  let i = 0;
  // One load for four elements spares three bounds checks.
  for (; i + 4 <= length; i += 4) {
    const codes = view.getInt32(i, true);
    out[i] = table[codes & 0xff];
    out[i + 1] = table[(codes >>> 8) & 0xff];
    out[i + 2] = table[(codes >>> 16) & 0xff];
    out[i + 3] = table[codes >>> 24];
  }
  for (; i < length; i++) out[i] = table[view.getUint8(i)];
}

function lookUpHalves(table: Float32Array, view: DataView, out: Floats): void {
  const length = out.length;
  let i = 0;
  for (; i + 2 <= length; i += 2) {
    const codes = view.getInt32(2 * i, true);
    out[i] = table[codes & 0xffff];
    out[i + 1] = table[codes >>> 16];
  }
  if (i < length) out[i] = table[view.getUint16(2 * i, true)];
}

function decodeIntegers(codec: IntegerCodec, bytes: Uint8Array, out: Floats): void {
  const { bits, signed } = codec.range;
  const view = viewOf(bytes);
  if (bits <= 32) {
    const spare = signed ? 32 - bits : 0;
    for (let i = 0; i < out.length; i++) {
      const code = readCode(bytes, i, bits) as number;
      out[i] = signed ? (code << spare) >> spare : code;
    }
    return;
  }
  const float = codecOf(out.BYTES_PER_ELEMENT === 4 ? "float32" : "float64");
  for (let i = 0; i < out.length; i++) {
    const high = bits !== 64 ? NaN : signed ? view.getInt32(8 * i + 4, true) : view.getUint32(8 * i + 4, true);
    // Under 2^53 the halves add up exactly. Other values go through the codec, since a double on the way to float32
    // would round them twice.
    if (Math.abs(high) < 2 ** 21) out[i] = high * 2 ** 32 + view.getUint32(8 * i, true);
    else out[i] = float.decode(float.encode(codec.decode(readCode(bytes, i, bits)), false)) as number;
  }
}
