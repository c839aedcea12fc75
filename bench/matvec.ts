// A query against 10,000 embeddings, beside a plain loop over the same weights already decoded.
import { DType, matvec as multiply, type NumericArray, PackedArray, ScaledArray } from "mojo-std";
import { measure, type Row } from "./harness.js";
import { randomWeights } from "./weights.js";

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

/** The best row. The scores themselves differ in their last bits, by the order of the additions. */
function best(scores: Float32Array): number {
  let index = 0;
  for (let i = 1; i < scores.length; i++) if (scores[i] > scores[index]) index = i;
  return index;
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

export function* matvec(): Generator<Row> {
  const [weights, query] = [randomWeights(ROWS * COLUMNS), randomWeights(COLUMNS)];
  for (const [name, target, store] of MATRICES) {
    const matrix = store(weights);
    const decoded = "toFloat32Array" in matrix ? matrix.toFloat32Array() : weights;
    yield* measure({
      name: `\`matvec\`: scoring 10,000 rows of 768 in ${name}`,
      operations: ROWS * COLUMNS,
      ours: () => best(multiply(matrix, query)),
      peers: [{ name: "a loop over a `Float32Array`", target, run: () => best(multiplyByHand(decoded, query)) }],
    });
  }
}
