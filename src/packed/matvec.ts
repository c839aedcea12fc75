// Products of arrays that are decoded only a chunk at a time.
import { brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import { isTypedArray } from "../core/kinds.js";
import { checkOutput, mayOverlap } from "./convert.js";
import { loadVector, sumRows } from "./kernels/dot.js";
import { CHUNK_LENGTH, type Floats } from "./kernels/scratch.js";
import type { PackedArray } from "./packed-array.js";
import type { ScaledArray } from "./scaled-array.js";
import type { Source } from "./scaling.js";
import { sourceOf } from "./source.js";

/**
 * An array that {@link matvec} and {@link dot} read in place: a `PackedArray`, a `ScaledArray` or any typed array.
 * @group Packed arrays
 */
export type NumericArray = PackedArray | ScaledArray | (ArrayBufferView & ArrayLike<number | bigint>);

/** The most elements taken at once. A read may have to begin up to seven elements early, to begin on a byte. */
const SPAN = CHUNK_LENGTH - 8;

/**
 * Multiplies a matrix by a vector, without first decoding the whole matrix. Use it to score a query against many
 * quantised embeddings, or to run one layer of a model.
 *
 * ```ts
 * const matrix = PackedArray.from(DType.bfloat16, [1, 2, 3, 4, 5, 6]);
 * matvec(matrix, [1, 0, -2]); // => Float32Array.of(-5, -8)
 * ```
 *
 * Both sides are read as float32. The order of the additions is not fixed, so the last bits may differ between
 * runtimes. Unless a product is too small for a normal float32, the error of each sum is at most `columns * 2^-23`
 * times the sum of the absolute values of its products.
 * @param matrix - The rows, one after another, each with `vector.length` elements.
 * @param out - An array to fill from its start and return, instead of a new one. It may overlap the inputs.
 * @returns One sum for each row.
 * @throws `ValueError` if the vector is empty, the matrix is not a whole number of rows, or `out` is too short.
 * @group Packed arrays
 */
export function matvec(
  matrix: NumericArray,
  vector: NumericArray | readonly number[],
  out?: Float32Array,
): Float32Array {
  if (!isNumericArray(matrix)) {
    throw new TypeError(expected("a PackedArray, a ScaledArray or a typed array of rows, one after another", matrix));
  }
  const right = vectorSource(vector);
  const left = sourceOf(matrix as Iterable<number>);
  if (right.length === 0) throw new ValueError("the vector is empty; its length must be the number of columns");
  const rows = left.length / right.length;
  if (!Number.isInteger(rows)) {
    throw new ValueError(`the matrix has ${left.length} elements, which is not whole rows of ${right.length}`);
  }
  if (out === undefined) return multiply(left, right, new Float32Array(rows));
  checkOutput(out, "Float32Array", rows);
  const overlaps = [...left.memory, ...right.memory].some((memory) => mayOverlap(out, memory));
  if (!overlaps) return multiply(left, right, out);
  out.set(multiply(left, right, new Float32Array(rows)));
  return out;
}

/**
 * The dot product of two arrays of the same length, computed like one row of {@link matvec}. It is 0 for empty arrays.
 *
 * ```ts
 * dot(PackedArray.from(DType.int4, [1, -2, 3]), [4, 5, 6]); // => 12
 * ```
 * @throws `ValueError` if the lengths differ.
 * @group Packed arrays
 */
export function dot(a: NumericArray | readonly number[], b: NumericArray | readonly number[]): number {
  const [left, right] = [vectorSource(a), vectorSource(b)];
  if (left.length !== right.length) {
    throw new ValueError(`expected two arrays of the same length, got ${left.length} and ${right.length} elements`);
  }
  return sumOneRow(left, 0, right);
}

function isNumericArray(value: unknown): boolean {
  return isTypedArray(value) || brandOf(value) === "PackedArray" || brandOf(value) === "ScaledArray";
}

function vectorSource(vector: unknown): Source {
  if (isNumericArray(vector) || Array.isArray(vector)) return sourceOf(vector as Iterable<number>);
  throw new TypeError(expected("a PackedArray, a ScaledArray, a typed array or an array of numbers", vector));
}

function multiply(matrix: Source, vector: Source, out: Float32Array): Float32Array {
  const columns = vector.length;
  const rows = matrix.length / columns;
  if (columns > SPAN) {
    for (let row = 0; row < rows; row++) out[row] = sumOneRow(matrix, row * columns, vector);
    return out;
  }
  loadVector(vector.read(0, columns));
  const rowsAtOnce = Math.floor(SPAN / columns);
  for (let row = 0; row < rows; row += rowsAtOnce) {
    const values = readFrom(matrix, row * columns, Math.min(rowsAtOnce, rows - row) * columns);
    out.set(sumRows(values, columns), row);
  }
  return out;
}

/** For a row of any length, which begins at `start`. */
function sumOneRow(matrix: Source, start: number, vector: Source): number {
  let sum = 0;
  for (let column = 0; column < vector.length; column += SPAN) {
    const count = Math.min(vector.length - column, SPAN);
    loadVector(vector.read(column, count));
    sum += sumRows(readFrom(matrix, start + column, count), count)[0];
  }
  return sum;
}

/** Reads from any element, where a source reads only from every eighth. */
function readFrom(source: Source, start: number, count: number): Floats {
  const skipped = start % 8;
  return source.read(start - skipped, count + skipped).subarray(skipped);
}
