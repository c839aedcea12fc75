// Bulk conversions and quantising, beside what a user would otherwise write.
import { Float16Array } from "@petamoriken/float16";
import { DType, PackedArray, ScaledArray } from "mojo-std";
import { LANES, MILLION, randomWeights } from "./data.js";
import type { Job } from "./harness.js";

const BLOCK = 32;

type Parts = [codes: Uint8Array, scales: Uint8Array];

/** Counts the midpoints below it, with ties to even, and without a branch to mispredict. */
function nearestCode(value: number): number {
  const size = Math.abs(value);
  const low = +(size > 0.25) + +(size >= 0.75) + +(size > 1.25) + +(size >= 1.75);
  return low + +(size > 2.5) + +(size >= 3.5) + +(size > 5) + 8 * +(value < 0);
}

function quantiseByHand(weights: Float32Array): Parts {
  const [codes, scales] = [new Uint8Array(LANES / 2), new Uint8Array(LANES / BLOCK)];
  for (let start = 0; start < LANES; start += BLOCK) {
    let largest = 0;
    for (let i = start; i < start + BLOCK; i++) largest = Math.max(largest, Math.abs(weights[i]));
    const exponent = Math.max(Math.floor(Math.log2(largest)) - 2, -127);
    scales[start / BLOCK] = exponent + 127;
    const inverse = 2 ** -exponent;
    for (let i = start; i < start + BLOCK; i += 2) {
      codes[i >> 1] = nearestCode(weights[i] * inverse) | (nearestCode(weights[i + 1] * inverse) << 4);
    }
  }
  return [codes, scales];
}

function quantise(weights: Float32Array): Parts {
  const options = { block: BLOCK, scale_type: DType.float8_e8m0fnu };
  const { elements, scales } = ScaledArray.from(DType.float4_e2m1fn, weights, options);
  return [elements.bytes, scales.bytes];
}

export function* jobs(): Generator<Job> {
  const weights = randomWeights(LANES);
  yield {
    name: "`ScaledArray`: quantising a million weights to MXFP4",
    ours: () => quantise(weights),
    peers: [{ name: "a plain loop", run: () => quantiseByHand(weights) }],
  };
  const floats = randomWeights(4 * MILLION);
  const peer = { name: "@petamoriken/float16", target: 0.15 };
  const [packed, theirs] = [PackedArray.from(DType.float16, floats), new Float16Array(floats)];
  yield {
    name: "`PackedArray`: converting four million floats to float16",
    ours: () => PackedArray.from(DType.float16, floats).bytes,
    peers: [{ ...peer, run: () => new Uint8Array(new Float16Array(floats).buffer) }],
  };
  yield {
    name: "`PackedArray`: converting four million floats from float16",
    ours: () => packed.toFloat32Array(),
    peers: [{ ...peer, run: () => new Float32Array(theirs) }],
  };
}
