// Products of arrays that are decoded only a block at a time.
import type { Allocated } from "../core/allocated.js";
import { checkOptions, refuseExtra } from "../core/arguments.js";
import { brandOf } from "../core/brand.js";
import { expected, ValueError } from "../core/errors.js";
import type { IntegerOperand } from "../core/integer-value.js";
import { DType } from "../dtype/dtype.js";
import { laneType } from "../engine/lanes.js";
import { multiply, type Source } from "../engine/products.js";
import { checkLength, mayOverlap } from "../engine/storage.js";
import { elementsOf, PackedArray } from "../packed/packed-array.js";
import type { ScaledArray } from "../packed/scaled-array.js";
import { scaledSource } from "../packed/scaling.js";
import { checkOutput, sourceOf, type Typed, typedArrayElements } from "../packed/typed-arrays.js";
import { countOf } from "./counts.js";
import type { SIMD } from "./simd.js";

/**
 * An array that {@link matvec}, {@link matmul} and {@link dot} read in place: a `PackedArray`, a `ScaledArray`, a
 * `SIMD` vector or any typed array.
 * @group Packed arrays
 */
export type NumericArray = PackedArray | ScaledArray | SIMD | (ArrayBufferView & ArrayLike<number | bigint>);

/**
 * The options of {@link matmul}.
 * @group Packed arrays
 */
export interface MatmulOptions<Out = Float32Array | SIMD<DType<"float32">>> {
  /** The number of columns of both matrices. */
  width: IntegerOperand;
  /** An array to fill from its start, or a vector of the result's size, to return instead of a new one. */
  out?: Out;
}

type Floats = SIMD<DType<"float32">>;

/** An operand, with the memory that it is read from. */
interface Matrix extends Source {
  readonly memory: readonly Uint8Array[];
}

/**
 * Multiplies a matrix by a vector, without first decoding the whole matrix. Use it to score a query against many
 * quantised embeddings. Narrow weights save memory and not time, since each call decodes them again.
 *
 * ```ts
 * const matrix = PackedArray.from(DType.bfloat16, [1, 2, 3, 4, 5, 6]);
 * matvec(matrix, [1, 0, -2]); // => Float32Array.of(-5, -8)
 * ```
 *
 * If both sides are integers of up to 16 bits, each sum is exact and is then rounded once. Otherwise both are read as
 * float32. Unless a product is too small for a normal float32, the error of each sum is then at most `columns * 2^-23`
 * times the sum of the absolute values of its products.
 * @param matrix - The rows, one after another, each with as many elements as the vector.
 * @returns One sum for each row.
 * @throws `ValueError` if the vector is empty, or the matrix is not a whole number of rows.
 * @group Packed arrays
 */
export function matvec(matrix: NumericArray, vector: NumericArray | readonly number[]): Allocated<Float32Array>;
/**
 * Fills and returns `out`, which may overlap the inputs.
 * @throws `ValueError` if an array is too short, or a vector has another size.
 */
export function matvec<Out extends Float32Array | Floats>(
  matrix: NumericArray,
  vector: NumericArray | readonly number[],
  out: Out,
): Out;
/** @hidden */
export function matvec(
  matrix: NumericArray,
  vector: NumericArray | readonly number[],
  out?: Float32Array,
): Float32Array;
export function matvec(matrix: unknown, vector: unknown, out?: unknown): unknown {
  refuseExtra(arguments, 3, "for several vectors, call matmul(inputs, weights, { width })");
  const [weights, input] = [matrixOf(matrix), vectorOf(vector, DType.float32)];
  if (input.length === 0) throw new ValueError("the vector is empty; its length must be the number of columns");
  return product(input, weights, input.length, out);
}

/**
 * Multiplies every row of `inputs` by every row of `weights`. It is PyTorch's `linear` without a bias, on weights as
 * `nn.Linear` stores them. Each weight is decoded once for many inputs. The sums are as exact as those of
 * {@link matvec}.
 *
 * ```ts
 * const weights = PackedArray.from(DType.bfloat16, [1, 0, 0, 1, 1, 1]);
 * matmul(Float32Array.of(1, 2, 3, 4), weights, { width: 2 }); // => Float32Array.of(1, 2, 3, 3, 4, 7)
 * ```
 * @returns A row for each input, with a column for each row of weights.
 * @throws `ValueError` if either side is not a whole number of rows, or `out` does not fit the result.
 * @group Packed arrays
 */
export function matmul<Out extends Float32Array | Floats>(
  inputs: NumericArray,
  weights: NumericArray,
  options: Required<MatmulOptions<Out>>,
): Out;
/** Without `out`, a vector of inputs gives a new vector of float32. */
export function matmul(inputs: SIMD, weights: NumericArray, options: MatmulOptions<Floats>): Floats;
/** Without `out`, any other array of inputs gives a new `Float32Array`. */
export function matmul(
  inputs: Exclude<NumericArray, SIMD>,
  weights: NumericArray,
  options: MatmulOptions<undefined>,
): Allocated<Float32Array>;
/** @hidden */
export function matmul(inputs: NumericArray, weights: NumericArray, options: MatmulOptions): Float32Array | Floats;
export function matmul(inputs: unknown, weights: unknown, options: MatmulOptions<unknown>): unknown {
  refuseExtra(arguments, 3, "pass out among the options, as in { width, out }");
  const [left, right] = [matrixOf(inputs), matrixOf(weights)];
  checkOptions(options, ["width", "out"]);
  const result = product(left, right, countOf(options.width, "width"), options.out);
  // Reaching the class through the vector keeps it out of a bundle that has no other use for it.
  const isVector = options.out === undefined && brandOf(inputs) === "SIMD";
  return isVector ? ((inputs as SIMD).constructor as typeof SIMD).view(result as Float32Array) : result;
}

/**
 * The dot product of two arrays of the same length. It is 0 for empty arrays.
 *
 * ```ts
 * dot(PackedArray.from(DType.int4, [1, -2, 3]), [4, 5, 6]); // => 12
 * ```
 *
 * It is exact for two arrays of integers of up to 16 bits, as long as the result is a safe integer. It is computed in
 * float64 where a side holds float64 or wider integers, or is a plain array. Otherwise it is a sum of {@link matvec}.
 * @throws `ValueError` if the lengths differ.
 * @group Packed arrays
 */
export function dot(a: NumericArray | readonly number[], b: NumericArray | readonly number[]): number {
  refuseExtra(arguments, 2, "for each row, call matvec(matrix, vector)");
  const [left, right] = [vectorOf(a, DType.float64), vectorOf(b, DType.float64)];
  if (left.length !== right.length) {
    throw new ValueError(`expected two arrays of the same length, got ${left.length} and ${right.length} elements`);
  }
  const isWide = [left, right].some(({ type }) => type.bits > (type.isFloat ? 32 : 16));
  let sum = 0;
  if (left.length > 0)
    multiply(left, right, left.length, laneType(isWide ? "float64" : "float32"), ([only]) => (sum = only));
  return sum;
}

function inPlace(elements: Typed): Matrix {
  return { ...sourceOf(elements), memory: [elements.bytes] };
}

function matrixOf(array: unknown, wanted: string = " or a typed array of rows, one after another"): Matrix {
  const brand = brandOf(array);
  if (brand === "SIMD") return inPlace(elementsOf((array as SIMD).data));
  if (brand === "PackedArray") return inPlace(elementsOf(array as PackedArray));
  if (brand === "ScaledArray") {
    const [elements, scales] = [(array as ScaledArray).elements, (array as ScaledArray).scales].map(elementsOf);
    return { ...scaledSource(elements, scales, (array as ScaledArray).block), memory: [elements.bytes, scales.bytes] };
  }
  const elements = typedArrayElements(array);
  if (!elements) throw new TypeError(expected(`a PackedArray, a ScaledArray, a SIMD vector${wanted}`, array));
  return inPlace(elements);
}

/** A plain array is read as `type`. */
function vectorOf(vector: unknown, type: DType): Matrix {
  return matrixOf(
    Array.isArray(vector) ? PackedArray.from(type, vector) : vector,
    ", a typed array or an array of numbers",
  );
}

function rowsOf({ length }: Matrix, width: number): number {
  if (length % width === 0) return length / width;
  throw new ValueError(`the matrix has ${length} elements, which is not whole rows of ${width}`);
}

function product(inputs: Matrix, weights: Matrix, width: number, out: unknown): unknown {
  const length = rowsOf(inputs, width) * rowsOf(weights, width);
  const fill = (sums: Float32Array): Float32Array => {
    multiply(inputs, weights, width, laneType("float32"), (row, at) => sums.set(row, at));
    return sums;
  };
  const allocated = (): Float32Array => new Float32Array(checkLength(laneType("float32").codec, length));
  if (out === undefined) return fill(allocated());
  const vector = brandOf(out) === "SIMD" ? checkOutVector(out as SIMD, length) : undefined;
  if (!vector) checkOutput(out, "Float32Array", length);
  const target = vector?.toTypedArray() ?? (out as Float32Array);
  if ([...inputs.memory, ...weights.memory].some((memory) => mayOverlap(target, memory))) target.set(fill(allocated()));
  else fill(target);
  // At an odd offset, a vector's typed array is a copy.
  if (vector && target.buffer !== vector.data.bytes.buffer) vector.data.bytes.set(typedArrayElements(target)!.bytes);
  return out;
}

function checkOutVector(out: SIMD, length: number): Floats {
  if (out.type.value !== "float32")
    throw new TypeError(`expected a vector of float32 for out, got one of ${out.type.value}`);
  if (out.size !== length) throw new ValueError(expected(`a vector of size ${length} for out`, out.size));
  return out as Floats;
}
