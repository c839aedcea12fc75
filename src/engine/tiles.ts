// Where a block of a matrix product lies in the working memory. Both back ends add in the same order: column `i` goes
// into partial sum `i % 4` in float32, or `i % 2` in float64, and the partial sums are added in float64.
import type { LaneType } from "./lanes.js";
import { PASS_BYTES } from "./memory.js";

export const INPUTS: number = PASS_BYTES;
export const WEIGHTS: number = INPUTS + 2 ** 20;
/** A float64 for each row of inputs and each row of weights. */
export const SUMS: number = WEIGHTS + 2 ** 20;

export interface Block {
  /** Both are float32, both float64, or both integers of 8 bits. */
  readonly inputType: LaneType;
  readonly weightType: LaneType;
  /** How many rows of inputs and of weights WebAssembly takes at once. */
  readonly tile: readonly number[];
  /** The rows of inputs and of weights, which are whole tiles. */
  readonly rows: number;
  readonly stride: number;
  readonly columns: number;
}

/** The columns of a vector. Bytes are widened to 16 bits as they are loaded. */
export function lanesPerStep({ size }: LaneType): number {
  return 16 / Math.max(size, 2);
}
