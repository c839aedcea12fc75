// One chunk of values to packed codes.
import type { Codec, Mode } from "../../dtype/codec.js";
import { FloatCodec } from "../../dtype/float-codec.js";
import { IntegerCodec } from "../../dtype/integer-codec.js";
import { PowerCodec } from "../../dtype/power-codec.js";
import { byteLengthOf } from "../bits.js";
import { encodePlain } from "./encode-plain.js";
import { limitsOf } from "./limits.js";
import { narrowingOf } from "./narrow.js";
import { type Floats, holdsDoubles, scratch } from "./scratch.js";
import { laneOf, type Simd } from "./simd.js";

/** Encodes values that are in the scratch space, to the start of `target`. */
export function encodeChunk(codec: Codec, mode: Mode, values: Floats, target: Uint8Array): void {
  const { simd, floats, doubles } = scratch();
  const lane = laneOf(codec.bits);
  if (!simd || !lane) return encodePlain(codec, mode, values, target);

  // The kernels work in whole rounds. Zeros in the last one are never declined, and leave the spare bits clear.
  const count = Math.ceil(values.length / 16) * 16;
  const isDoubles = holdsDoubles(values);
  if (count > values.length) (isDoubles ? doubles : floats).fill(0, values.length, count);
  const job: Job = { simd, mode, count, lane, isDoubles };
  const isDone = codec instanceof IntegerCodec ? toIntegers(codec, job) : toOthers(codec, job);
  if (!isDone) return encodePlain(codec, mode, values, target);

  const isPacked = codec.bits < 8 * lane;
  if (isPacked) simd.pack(count, lane, codec.bits);
  target.set(simd.regions[isPacked ? "packed" : "lanes"].subarray(0, byteLengthOf(values.length, codec.bits)));
}

interface Job {
  readonly simd: Simd;
  readonly mode: Mode;
  readonly count: number;
  readonly lane: number;
  readonly isDoubles: boolean;
}

function toIntegers(codec: IntegerCodec, { simd, mode, count, lane, isDoubles }: Job): boolean {
  if (!isDoubles) {
    if (lane <= 4 && simd.toIntegers(count, mode.nearest, ...limitsOf(codec, mode, 24, 2 ** 31))) {
      if (lane < 4) simd.shrink(count, lane);
      return true;
    }
    simd.promote(count);
  }
  // The kernel gets the low 64 bits of anything under 2^83 right, and takes bit 63 for the sign of the rest.
  const limits = limitsOf(codec, mode, 53, lane > 8 ? 2 ** 63 : 2 ** 82);
  return Boolean(simd.toWideIntegers(count, lane, mode.nearest, ...limits));
}

function toOthers(codec: Codec, { simd, mode: { saturate }, count, lane, isDoubles }: Job): boolean {
  if (lane === 8) {
    if (!isDoubles) simd.promote(count);
    simd.toFloat64(count, saturate ? Number.MAX_VALUE : Infinity);
    return true;
  }
  if (isDoubles) simd.demote(count, codec.name !== "float32");
  if (!(codec instanceof FloatCodec)) {
    if (codec instanceof PowerCodec) simd.toPowers(count, saturate);
    else simd.toBools(count);
    simd.shrink(count, lane);
    return true;
  }
  if (lane < 4) return !simd.narrow(count, lane, ...narrowingOf(codec, saturate)) || codec.row.specials !== "none";
  const { padding } = codec;
  simd.toWords(count, padding, codec.overflowCode(saturate) << padding, codec.nanCode << padding);
  return true;
}
