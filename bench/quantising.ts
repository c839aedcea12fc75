// MXFP4, beside the loops that a user would otherwise write.
import { DType, PackedArray, ScaledArray } from "mojo-std";
import { measure, type Row } from "./harness.js";
import { randomWeights, spot } from "./weights.js";

const LENGTH = 2 ** 20;
const BLOCK = 32;
const VALUES = Float32Array.of(0, 0.5, 1, 1.5, 2, 3, 4, 6, -0, -0.5, -1, -1.5, -2, -3, -4, -6);

type Parts = [codes: Uint8Array, scales: Uint8Array];

/** Counts the midpoints below it, with ties to even, and without a branch to mispredict. */
function nearestCode(value: number): number {
  const size = Math.abs(value);
  const low = +(size > 0.25) + +(size >= 0.75) + +(size > 1.25) + +(size >= 1.75);
  return low + +(size > 2.5) + +(size >= 3.5) + +(size > 5) + 8 * +(value < 0);
}

function quantiseByHand(weights: Float32Array): Parts {
  const [codes, scales] = [new Uint8Array(LENGTH / 2), new Uint8Array(LENGTH / BLOCK)];
  for (let start = 0; start < LENGTH; start += BLOCK) {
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

const POWERS = new Float32Array(255).map((_, code) => 2 ** (code - 127));

function dequantiseByHand([codes, scales]: Parts): Float32Array {
  const weights = new Float32Array(LENGTH);
  for (let start = 0; start < LENGTH; start += BLOCK) {
    const scale = POWERS[scales[start / BLOCK]];
    for (let i = start; i < start + BLOCK; i += 2) {
      const pair = codes[i >> 1];
      weights[i] = VALUES[pair & 15] * scale;
      weights[i + 1] = VALUES[pair >> 4] * scale;
    }
  }
  return weights;
}

function quantise(weights: Float32Array): Parts {
  const options = { block: BLOCK, scale_type: DType.float8_e8m0fnu };
  const { elements, scales } = ScaledArray.from(DType.float4_e2m1fn, weights, options);
  return [elements.bytes, scales.bytes];
}

function dequantise([codes, scales]: Parts): Float32Array {
  const elements = PackedArray.view(DType.float4_e2m1fn, codes);
  return new ScaledArray(elements, PackedArray.view(DType.float8_e8m0fnu, scales), BLOCK).toFloat32Array();
}

export function* quantising(): Generator<Row> {
  const weights = randomWeights(LENGTH);
  const parts = quantise(weights);
  const check = (...arrays: ArrayLike<number>[]): number[][] => arrays.map((each) => spot(each.length, (i) => each[i]));
  const name = "a plain loop";
  yield* measure({
    name: "`ScaledArray`: quantising a million weights to MXFP4",
    operations: LENGTH,
    ours: () => check(...quantise(weights)),
    peers: [{ name, run: () => check(...quantiseByHand(weights)) }],
  });
  yield* measure({
    name: "`ScaledArray`: dequantising a million MXFP4 weights",
    operations: LENGTH,
    ours: () => check(dequantise(parts)),
    peers: [{ name, run: () => check(dequantiseByHand(parts)) }],
  });
}
