// Every row of some inputs times every row of some weights. Both are decoded into the working memory a block at a
// time, and a row that is too long for a block is taken in spans, whose sums are added in float64.
import { Cache } from "./cache.js";
import { laneType, type LaneType } from "./lanes.js";
import { memory, swapIfBigEndian, viewAt } from "./memory.js";
import type { Span } from "./pass.js";
import { blockLoop, mendSums } from "./plain/products.js";
import { lazyKernel } from "./stages.js";
import { type Block, INPUTS, lanesPerStep, SUMS, WEIGHTS } from "./tiles.js";
import { blockCode } from "./wasm/products.js";

/** Elements that can be read as another type. */
export interface Source {
  readonly length: number;
  readonly type: LaneType;
  read(start: number, count: number, to: LaneType, target: Span): void;
}

/** Four rows of float64 fit the weights' room, and no sum of 8-bit products overflows 32 bits. */
const SPAN = 2 ** 14;
const INPUT_BYTES = WEIGHTS - INPUTS;
/** The weights are read once for every few inputs, so they should stay in the processor's cache. */
const WEIGHT_BYTES = 2 ** 17;
const MAX_INPUTS = 256;
const MAX_SUMS = 2 ** 16;

const kernels = /* @__PURE__ */ new Cache<ReturnType<typeof lazyKernel>>(32);

/** Integers of up to 16 bits are multiplied exactly. Anything else is read as `float`. */
function typesFor(sources: readonly Source[], float: LaneType): LaneType[] {
  const areIntegers = (bits: number): boolean =>
    sources.every(({ type }) => type.kind === "integer" && type.bits <= bits);
  const byteOf = ({ isSigned }: LaneType): LaneType => laneType(isSigned ? "int8" : "uint8");
  return sources.map(({ type }) => (areIntegers(8) ? byteOf(type) : areIntegers(16) ? laneType("float64") : float));
}

const roundUp = (count: number, unit: number): number => Math.ceil(count / unit) * unit;

/** Calls `write` with the sums of one input and of some weights, and the place of the first among all the sums. */
export function multiply(
  inputs: Source,
  weights: Source,
  width: number,
  float: LaneType,
  write: (sums: Float64Array, at: number) => void,
): void {
  const [inputType, weightType] = typesFor([inputs, weights], float);
  const [inputRows, weightRows] = [inputs.length / width, weights.length / width];
  const tile = inputRows > 1 ? [4, 2] : weightRows > 1 ? [1, 4] : [1, 1];
  const rowsIn = (bytes: number): number =>
    4 * Math.max(Math.floor(bytes / (4 * Math.min(width, SPAN) * inputType.size)), 1);
  const inputStep = Math.min(rowsIn(INPUT_BYTES), MAX_INPUTS, roundUp(inputRows, 4));
  const weightStep = Math.min(rowsIn(WEIGHT_BYTES), 4 * Math.floor(MAX_SUMS / inputStep / 4));

  for (let input = 0; input < inputRows; input += inputStep) {
    const m = Math.min(inputRows - input, inputStep);
    for (let weight = 0; weight < weightRows; weight += weightStep) {
      const n = Math.min(weightRows - weight, weightStep);
      const [rows, stride] = [roundUp(m, tile[0]), roundUp(n, tile[1])];
      const totals = width > SPAN ? new Totals(rows * stride) : undefined;
      for (let column = 0; column < width; column += SPAN) {
        const columns = Math.min(width - column, SPAN);
        if (weight === 0 || totals) load(inputs, inputType, INPUTS, input * width + column, width, columns, m, rows);
        load(weights, weightType, WEIGHTS, weight * width + column, width, columns, n, stride);
        multiplyBlock({ inputType, weightType, tile, rows, stride, columns });
        totals?.add(viewAt(Float64Array, SUMS));
      }
      const sums = totals?.finish() ?? viewAt(Float64Array, SUMS);
      for (let i = 0; i < m; i++) write(sums.subarray(i * stride, i * stride + n), (input + i) * weightRows + weight);
    }
  }
}

/** Decodes some columns of `count` rows, and adds rows of zeros until there are `rows`. */
function load(
  source: Source,
  type: LaneType,
  address: number,
  start: number,
  width: number,
  columns: number,
  count: number,
  rows: number,
): void {
  const { bytes } = memory();
  const at = address / type.size;
  if (columns === width) source.read(start, count * width, type, { bytes, start: at });
  else
    for (let i = 0; i < count; i++) source.read(start + i * width, columns, type, { bytes, start: at + i * columns });
  bytes.fill(0, address + count * columns * type.size, address + rows * columns * type.size);
  swapIfBigEndian(bytes, address, count * columns, type.size);
}

function multiplyBlock(block: Block): void {
  const { inputType, weightType, tile, rows, stride, columns } = block;
  // A kernel is written for the columns that are left after whole steps.
  const step = lanesPerStep(inputType);
  const like = Math.min(columns, step + (columns % step));
  const key = [inputType, weightType, ...tile, like];
  const kernel = kernels.get(key, () => lazyKernel(() => blockCode(block, like)))(rows * stride * columns);
  if (kernel && !kernel(rows, stride, columns)) return;
  if (!kernel) blockLoop(block);
  if (inputType.name === "float32") mendSums(block);
}

/** Sums that keep what each addition rounded away, so that those of integers stay exact past 2^53. */
class Totals {
  private readonly sums: Float64Array;
  private readonly errors: Float64Array;

  constructor(count: number) {
    this.sums = new Float64Array(count);
    this.errors = new Float64Array(count);
  }

  add(terms: Float64Array): void {
    this.sums.forEach((sum, i) => {
      const [large, small] = Math.abs(sum) > Math.abs(terms[i]) ? [sum, terms[i]] : [terms[i], sum];
      this.sums[i] = large + small;
      this.errors[i] += small - (this.sums[i] - large);
    });
  }

  finish(): Float64Array {
    return this.sums.map((sum, i) => (Number.isFinite(sum) ? sum + this.errors[i] : sum));
  }
}
