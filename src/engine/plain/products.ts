import type { LaneType } from "../lanes.js";
import { viewAt } from "../memory.js";
import { type Block, INPUTS, SUMS, WEIGHTS } from "../tiles.js";
import { floatsOf, integersOf } from "./views.js";

type Row = ArrayLike<number>;
type Dot = (a: Row, from: number, b: Row, at: number, count: number) => number;

const dotInFloat32: Dot = (a, from, b, at, count) => {
  const { fround } = Math;
  let [s0, s1, s2, s3, i] = [0, 0, 0, 0, 0];
  for (; i + 3 < count; i += 4) {
    s0 = fround(s0 + fround(a[from + i] * b[at + i]));
    s1 = fround(s1 + fround(a[from + i + 1] * b[at + i + 1]));
    s2 = fround(s2 + fround(a[from + i + 2] * b[at + i + 2]));
    s3 = fround(s3 + fround(a[from + i + 3] * b[at + i + 3]));
  }
  if (i < count) s0 = fround(s0 + fround(a[from + i] * b[at + i]));
  if (++i < count) s1 = fround(s1 + fround(a[from + i] * b[at + i]));
  if (++i < count) s2 = fround(s2 + fround(a[from + i] * b[at + i]));
  return s0 + s2 + (s1 + s3);
};

const dotInFloat64: Dot = (a, from, b, at, count) => {
  let [even, odd, i] = [0, 0, 0];
  for (; i + 1 < count; i += 2) {
    even += a[from + i] * b[at + i];
    odd += a[from + i + 1] * b[at + i + 1];
  }
  return (i < count ? even + a[from + i] * b[at + i] : even) + odd;
};

function rowsOf({ size, isFloat, isSigned }: LaneType, address: number): Row {
  return isFloat ? floatsOf({ size, address }) : integersOf({ size, address }, isSigned);
}

function fillSums({ inputType, weightType, rows, stride, columns }: Block, dot: Dot, keepsFinite: boolean): void {
  const [inputs, weights, sums] = [rowsOf(inputType, INPUTS), rowsOf(weightType, WEIGHTS), viewAt(Float64Array, SUMS)];
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < stride; j++, at++) {
      if (!keepsFinite || !Number.isFinite(sums[at]))
        sums[at] = dot(inputs, i * columns, weights, j * columns, columns);
    }
  }
}

export function blockLoop(block: Block): void {
  fillSums(block, block.inputType.name === "float32" ? dotInFloat32 : dotInFloat64, false);
}

/** Adding in float32 can overflow on the way to a finite sum, so such a sum is computed again in float64. */
export function mendSums(block: Block): void {
  fillSums(block, dotInFloat64, true);
}
