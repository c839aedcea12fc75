// One chunk of packed codes to values.
import type { Codec } from "../../dtype/codec.js";
import { IntegerCodec } from "../../dtype/integer-codec.js";
import { byteLengthOf } from "../bits.js";
import { decodePlain } from "./decode-plain.js";
import { chunkOf, type Floats, holdsDoubles, scratch } from "./scratch.js";
import { laneOf, type Simd } from "./simd.js";
import { tableOf } from "./tables.js";

/** Whether a float32 holds every value of the type exactly. */
export function fitsFloat32(codec: Codec): boolean {
  return codec.bits <= (codec instanceof IntegerCodec ? 24 : 32);
}

/**
 * Decodes into the scratch space, rounding each value once: to a double if `isPrecise`, and otherwise to a float32.
 * The result is of doubles only where floats would not do.
 */
export function decodeChunk(codec: Codec, bytes: Uint8Array, count: number, isPrecise: boolean): Floats {
  const out = chunkOf(count, isPrecise && !fitsFloat32(codec));
  const own = bytes.subarray(0, byteLengthOf(count, codec.bits));
  const { simd } = scratch();
  if (!simd || !decodeSimd(simd, codec, own, out)) decodePlain(codec, own, out);
  return out;
}

function decodeSimd(simd: Simd, codec: Codec, bytes: Uint8Array, out: Floats): boolean {
  const { bits } = codec;
  const lane = laneOf(bits);
  if (!lane) return false;
  const count = out.length;
  const toDoubles = holdsDoubles(out);

  if (!(codec instanceof IntegerCodec) && lane >= 4) {
    simd.regions[lane === 4 ? "floats" : "doubles"].set(bytes);
    if (lane === 8 && !toDoubles) simd.demote(count, false);
    return true;
  }
  simd.regions[bits < 8 * lane ? "packed" : "lanes"].set(bytes);
  if (bits < 8 * lane) simd.unpack(count, lane, bits);
  if (!(codec instanceof IntegerCodec)) return lookUp(simd, tableOf(codec), lane, count);

  const { signed } = codec.range;
  if (lane > 8 && !simd.shrinkWide(count, lane, signed)) return false;
  if (lane > 4 || toDoubles) simd.fromWideIntegers(count, Math.min(lane, 8), Math.min(bits, 64), signed, toDoubles);
  else simd.fromIntegers(count, lane, Number(signed) << (bits - 1));
  return true;
}

/** The table that is in WebAssembly's memory, for each size of lane. */
const loaded: (Float32Array | undefined)[] = [];

function lookUp(simd: Simd, table: Float32Array, lane: number, count: number): boolean {
  if (loaded[lane] !== table) {
    // For so few elements, copying the table in costs more than the kernel saves.
    if (count < table.length / 16) return false;
    simd.regions[lane === 1 ? "byteTable" : "halfTable"].set(new Uint8Array(table.buffer));
    loaded[lane] = table;
  }
  if (lane === 1) simd.lookUpBytes(count);
  else simd.lookUpHalves(count);
  return true;
}
