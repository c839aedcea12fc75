// Jobs that fit in a few calls, beside the best plain loop. Both sides reuse their result's memory.
import { DType, exp, matmul, PackedArray, SIMD, vectorize } from "mojo-std";
import { LANES, randomFraction, randomInt32, randomWeights } from "./data.js";
import type { Job } from "./harness.js";

type Floats = SIMD<typeof DType.float32>;
type Words = SIMD<typeof DType.uint32>;

const LOOP = "a plain loop";

function exponentials(): Job {
  const values = randomWeights(LANES);
  const [out, result] = [SIMD.view(new Float32Array(LANES)), new Float32Array(LANES)];
  const exponential = vectorize((x: Floats) => exp(x));
  return {
    name: "`SIMD`: `exp` of a million `float32`",
    tolerance: 1e-5,
    ours: () => exponential(SIMD.view(values), { out }).toTypedArray(),
    peers: [{ name: LOOP, target: 0.3, run: () => expByHand(values, result) }],
  };
}

function expByHand(x: Float32Array, out: Float32Array): Float32Array {
  for (let i = 0; i < x.length; i++) out[i] = Math.exp(x[i]);
  return out;
}

function softmaxes(): Job {
  const width = 128;
  const scores = randomWeights(8192 * width);
  const [out, result] = [SIMD.view(scores.slice()), scores.slice()];
  const softmax = vectorize((x: Floats) => {
    const e = exp(x.sub(x.reduce("max")));
    return e.div(e.reduce("add"));
  });
  return {
    name: "`SIMD`: softmax of 8,192 rows of 128",
    tolerance: 1e-7,
    ours: () => softmax(SIMD.view(scores), { width, out }).toTypedArray(),
    peers: [{ name: LOOP, target: 0.35, run: () => softmaxByHand(scores, width, result) }],
  };
}

function softmaxByHand(x: Float32Array, width: number, out: Float32Array): Float32Array {
  for (let start = 0; start < x.length; start += width) {
    const end = start + width;
    let largest = -Infinity;
    for (let i = start; i < end; i++) if (x[i] > largest) largest = x[i];
    let sum = 0;
    for (let i = start; i < end; i++) sum += out[i] = Math.exp(x[i] - largest);
    const inverse = 1 / sum;
    for (let i = start; i < end; i++) out[i] *= inverse;
  }
  return out;
}

function layerNorms(): Job {
  const width = 384;
  const [rows, gain, bias] = [2730 * width, width, width].map(randomWeights);
  const [out, result] = [SIMD.view(rows.slice()), rows.slice()];
  const layerNorm = vectorize((x: Floats, g: Floats, b: Floats) => {
    const centred = x.sub(x.reduce("mean"));
    return centred.div(centred.mul(centred).reduce("mean").add(1e-5).sqrt()).mul(g).add(b);
  });
  return {
    name: "`SIMD`: layer norm of 2,730 rows of 384",
    tolerance: 1e-5,
    ours: () => layerNorm(SIMD.view(rows), SIMD.view(gain), SIMD.view(bias), { width, out }).toTypedArray(),
    peers: [{ name: LOOP, target: 0.6, run: () => layerNormByHand(rows, gain, bias, result) }],
  };
}

function layerNormByHand(x: Float32Array, gain: Float32Array, bias: Float32Array, out: Float32Array): Float32Array {
  const width = gain.length;
  for (let start = 0; start < x.length; start += width) {
    let sum = 0;
    for (let i = 0; i < width; i++) sum += x[start + i];
    const mean = sum / width;
    let squares = 0;
    for (let i = 0; i < width; i++) {
      const centred = x[start + i] - mean;
      squares += centred * centred;
    }
    const inverse = 1 / Math.sqrt(squares / width + 1e-5);
    for (let i = 0; i < width; i++) out[start + i] = (x[start + i] - mean) * inverse * gain[i] + bias[i];
  }
  return out;
}

function hammingSearch(): Job {
  const [rows, width] = [100_000, 384 / 32];
  const [database, query] = [rows * width, width].map((length) => new Uint32Array(length).map(randomInt32));
  const out = SIMD.view(new Uint32Array(rows));
  const hamming = vectorize((row: Words, asked: Words) => row.xor(asked).pop_count().reduce("add"));
  return {
    name: "`SIMD`: the ten nearest of 100,000 rows of 384 bits",
    ours: () => hamming(SIMD.view(database), SIMD.view(query), { width, out }).bottom_k(10).toArray(),
    peers: [{ name: LOOP, target: 0.7, run: () => nearestByHand(database, query, 10) }],
  };
}

function popCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Keeps the best rows so far in order, and stores no other distance. */
function nearestByHand(database: Uint32Array, query: Uint32Array, count: number): number[] {
  const width = query.length;
  const best: { row: number; distance: number }[] = [];
  for (let row = 0, start = 0; start < database.length; row++, start += width) {
    let distance = 0;
    for (let i = 0; i < width; i++) distance += popCount(database[start + i] ^ query[i]);
    if (best.length === count && distance >= best[count - 1].distance) continue;
    best.push({ row, distance });
    best.sort((a, b) => a.distance - b.distance).splice(count);
  }
  return best.map(({ row }) => row);
}

function filteredSum(): Job {
  // Quarters, whose sum is exact in any order. Half of them pass the filter.
  const prices = new Float64Array(LANES).map(() => Math.floor(400 * randomFraction()) / 4);
  const total = vectorize((x: SIMD<typeof DType.float64>) => x.gt(50).select(x, 0).reduce("add"));
  return {
    name: "`SIMD`: a filtered sum of a million `float64`",
    ours: () => total(SIMD.view(prices)).get(0),
    peers: [
      { name: "a loop with `if`", target: 0.7, run: () => sumWithIf(prices) },
      { name: "a loop without a branch", target: 0.7, run: () => sumWithoutBranch(prices) },
    ],
  };
}

function sumWithIf(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) if (x[i] > 50) sum += x[i];
  return sum;
}

function sumWithoutBranch(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * +(x[i] > 50);
  return sum;
}

function matrixProduct(): Job {
  const width = 384;
  const inputs = randomWeights(64 * width);
  const weights = PackedArray.from(DType.bfloat16, randomWeights(1536 * width));
  const decoded = weights.toFloat32Array();
  const [out, result] = [new Float32Array(64 * 1536), new Float32Array(64 * 1536)];
  return {
    name: "`matmul`: 64 rows of 384 by 1,536 rows of bfloat16",
    tolerance: 1e-4,
    ours: () => matmul(inputs, weights, { width, out }),
    peers: [{ name: "three nested loops", target: 0.1, run: () => matmulByHand(inputs, decoded, width, result) }],
  };
}

function matmulByHand(inputs: Float32Array, weights: Float32Array, width: number, out: Float32Array): Float32Array {
  let next = 0;
  for (let input = 0; input < inputs.length; input += width) {
    for (let weight = 0; weight < weights.length; weight += width) {
      let sum = 0;
      for (let i = 0; i < width; i++) sum += inputs[input + i] * weights[weight + i];
      out[next++] = sum;
    }
  }
  return out;
}

export function* jobs(): Generator<Job> {
  yield exponentials();
  yield softmaxes();
  yield layerNorms();
  yield hammingSearch();
  yield filteredSum();
  yield matrixProduct();
}
