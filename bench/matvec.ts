// A query against 10,000 embeddings, beside a plain loop over the same weights already decoded.
import { DType, matvec, type NumericArray, PackedArray, ScaledArray } from "mojo-std";
import { randomInt32, randomWeights } from "./data.js";
import type { Job } from "./harness.js";

const ROWS = 10_000;
const COLUMNS = 768;

function multiplyByHand(weights: Float32Array, query: Float32Array): Float32Array {
  const scores = new Float32Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    const start = row * COLUMNS;
    let sum = 0;
    for (let column = 0; column < COLUMNS; column++) sum += weights[start + column] * query[column];
    scores[row] = sum;
  }
  return scores;
}

function multiplyIntegersByHand(weights: Int8Array, query: Int8Array): Float32Array {
  const scores = new Float32Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    const start = row * COLUMNS;
    let sum = 0;
    for (let column = 0; column < COLUMNS; column++)
      sum = (sum + Math.imul(weights[start + column], query[column])) | 0;
    scores[row] = sum;
  }
  return scores;
}

function integers(): Job {
  const [weights, query] = [ROWS * COLUMNS, COLUMNS].map((length) => new Int8Array(length).map(randomInt32));
  return {
    name: "`matvec`: scoring 10,000 rows of 768 in int8 by an int8 query",
    ours: () => matvec(weights, query),
    peers: [{ name: "an integer loop", target: 0.15, run: () => multiplyIntegersByHand(weights, query) }],
  };
}

const MX = { block: 32, scale_type: DType.float8_e8m0fnu };

const MATRICES: [name: string, target: number, store: (weights: Float32Array) => NumericArray][] = [
  ["float32", 0.4, (weights) => weights],
  ["bfloat16", 0.5, (weights) => PackedArray.from(DType.bfloat16, weights)],
  ["int8 with a scale for each row", 0.5, (weights) => ScaledArray.from(DType.int8, weights, { block: COLUMNS })],
  ["float16", 0.8, (weights) => PackedArray.from(DType.float16, weights)],
  ["float8", 0.8, (weights) => PackedArray.from(DType.float8_e4m3fn, weights)],
  ["MXFP4", 0.8, (weights) => ScaledArray.from(DType.float4_e2m1fn, weights, MX)],
];

export function* jobs(): Generator<Job> {
  const [weights, query] = [randomWeights(ROWS * COLUMNS), randomWeights(COLUMNS)];
  for (const [name, target, store] of MATRICES) {
    const matrix = store(weights);
    const decoded = "toFloat32Array" in matrix ? matrix.toFloat32Array() : weights;
    yield {
      name: `\`matvec\`: scoring 10,000 rows of 768 in ${name}`,
      tolerance: 1e-3,
      ours: () => matvec(matrix, query),
      peers: [{ name: "a loop over a `Float32Array`", target, run: () => multiplyByHand(decoded, query) }],
    };
  }
  yield integers();
}
