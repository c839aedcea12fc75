// Rows of float32 in the scratch space, each multiplied by one vector and summed.
import { chunkOf, type Floats, scratch } from "./scratch.js";

/** Keeps the values for {@link sumRows}, in a place that decoding leaves alone. */
export function loadVector(values: Floats): void {
  scratch().vector.set(values);
}

/** The sum for each row of `values`, which lie among the scratch space's floats. */
export function sumRows(values: Floats, columns: number): Floats {
  const { simd, vector } = scratch();
  const sums = chunkOf(values.length / columns, true);
  // The kernel adds in float32, which can overflow on the way to a finite sum.
  if (simd?.sumRows(values.byteOffset, sums.length, columns)) return sums;
  for (let row = 0, at = 0; row < sums.length; row++) {
    let sum = 0;
    for (let column = 0; column < columns; column++) sum += values[at++] * vector[column];
    sums[row] = sum;
  }
  return sums;
}
