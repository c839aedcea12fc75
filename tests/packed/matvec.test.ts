import fc from "fast-check";
import * as std from "mojo-std";
import { failure } from "../support/outcome.js";
import { plainLibrary, twoWrappers, types } from "../support/packed.js";
import { forAll } from "../support/property.js";

const { dot, DType, matvec, PackedArray, ScaledArray } = std;

/** With the WebAssembly kernels, and with the plain ones. The second also takes arrays from another copy. */
const bothLibraries = () => [std, plainLibrary()];

const noise = (length, seed) => Float64Array.from({ length }, (_, i) => 9 * Math.sin(seed + 1.7 * i * i));

/** Reads one element at a time, and adds in float64. */
function expectSums(sums, matrix, vector) {
  const [left, right] = [matrix, vector].map((array) => Array.from(array, (x) => Math.fround(Number(x))));
  expect(sums.length * right.length).toBe(left.length);
  sums.forEach((sum, row) => {
    const products = right.map((x, column) => x * left[row * right.length + column]);
    const exact = products.reduce((total, product) => total + product, 0);
    const bound = right.length * 2 ** -23 * products.reduce((total, product) => total + Math.abs(product), 0);
    if (!(Math.abs(sum - exact) <= bound)) throw new Error(`row ${row} is ${sum}, and not within ${bound} of ${exact}`);
  });
}

const packedAs = (type, values) =>
  PackedArray.from(type, type === DType.float8_e8m0fnu ? values.map(Math.abs) : values, { saturate: true });

/** Functions that store values in each kind of array. */
const storers = fc.oneof(
  types.map((type) => (values) => packedAs(type, values)),
  fc
    .tuple(
      types,
      fc.constantFrom(DType.float8_e8m0fnu, DType.float6_e2m3fn, DType.float64),
      fc.integer({ min: 1, max: 70 }),
    )
    .map(([type, scaleType, block]) => (values) => {
      const scales = packedAs(scaleType, noise(Math.ceil(values.length / block), 1));
      return new ScaledArray(packedAs(type, values), scales, block);
    }),
  fc.constantFrom(Float32Array, Float64Array, Int8Array, Uint16Array).map((Kind) => (values) => Kind.from(values)),
  fc.constant((values) => BigInt64Array.from(values, (x) => BigInt(Math.round(x)))),
);
const vectorStorers = fc.oneof(
  storers,
  fc.constant((values) => [...values]),
);

describe("Products", () => {
  test("`matvec` is within its bound of float64 sums, wherever a row starts in a byte or a block", () => {
    forAll(
      [storers, vectorStorers, fc.nat(9), fc.integer({ min: 1, max: 70 }), fc.nat(99)],
      (storeMatrix, storeVector, rows, columns, seed) => {
        const [matrix, vector] = [storeMatrix(noise(rows * columns, seed)), storeVector(noise(columns, -seed))];
        for (const library of bothLibraries()) expectSums(library.matvec(matrix, vector), matrix, vector);
      },
      400,
    );
  });

  test("`dot` is one such sum, and 0 for empty arrays", () => {
    forAll([vectorStorers, vectorStorers, fc.nat(70)], (storeA, storeB, length) => {
      const [a, b] = [storeA(noise(length, 1)), storeB(noise(length, 2))];
      for (const library of bothLibraries()) expectSums([library.dot(a, b)], a, b);
    });
    expect(dot([], new Float32Array(0))).toBe(0);
  });

  // Small integers add up exactly, so one element lost or misplaced shows, where the bound would hide it.
  test.each([
    [40_000, 1],
    [7001, 7],
    [45, 771],
    [3, 16_375],
    [3, 16_376],
    [3, 16_377],
    [3, 40_001],
  ])("no element is lost between chunks, in %i rows of %i", (rows, columns) => {
    const integers = (length, seed) => PackedArray.from(DType.int4, noise(length, seed), { saturate: true });
    const scales = PackedArray.from(DType.float6_e2m3fn, integers(Math.ceil((rows * columns) / 5), 3).toArray());
    const [elements, vector] = [integers(rows * columns, 1), integers(columns, 2)];
    for (const matrix of [elements, new ScaledArray(elements, scales, 5), Float32Array.from(elements)]) {
      const expected = new Float32Array(rows);
      Array.from(matrix).forEach((x, i) => (expected[Math.floor(i / columns)] += x * vector.get(i % columns)));
      for (const library of bothLibraries()) {
        expect(library.matvec(matrix, vector).findIndex((sum, row) => sum !== expected[row])).toBe(-1);
        expect(library.dot(vector, [...matrix].slice(0, columns))).toBe(expected[0]);
      }
    }
  });

  test("`matvec` reads both sides as float32, and `dot` reads wide ones as float64", () => {
    const [a, b] = [Float64Array.of(1 + 2 ** -30, 1), [2 ** 30, -(2 ** 30)]];
    expect([matvec(a, b)[0], dot(a, b)]).toEqual([0, 1]);
    const [word, factor] = [BigUint64Array.of(2n ** 64n - 1n), [1 + 2 ** -30]];
    expect([matvec(word, factor)[0], dot(word, factor)]).toEqual([2 ** 64, 2 ** 64 + 2 ** 34]);
    expect(dot(Float64Array.of(1234567.89), [1])).toBe(1234567.89);
    expect(dot(Int32Array.of(2 ** 24 + 1), Int8Array.of(3))).toBe(3 * 2 ** 24 + 3);
  });

  test("NaN and an infinity stay in their row, and a sum that overflows only on the way is finite", () => {
    const matrix = Float32Array.of(NaN, 1, Infinity, 1, 2 ** 100, -(2 ** 100), 1, 2);
    for (const library of bothLibraries()) {
      expect([...library.matvec(matrix, [2 ** 40, 2 ** 40])]).toEqual([NaN, Infinity, 0, 3 * 2 ** 40]);
    }
  });

  test("`out` is filled from its start and returned", () => {
    const out = Float32Array.of(9, 9, 9);
    expect(matvec(Int8Array.of(1, 2, 3, 4), [1, 1], out)).toBe(out);
    expect([...out]).toEqual([3, 7, 9]);
  });

  test("`out` may overlap either input, also through a second wrapper of shared memory", () => {
    for (const [rows, columns] of [
      [40_000, 2],
      [3, 20_000],
    ]) {
      const [first, second] = twoWrappers(4 * (rows + 1) * columns);
      const memory = new Float32Array(first);
      const [matrix, vector] = [memory.subarray(columns), memory.subarray(0, columns)];
      const scaled = new ScaledArray(
        packedAs(DType.int8, noise(rows * columns, 1)),
        PackedArray.view(DType.float32, matrix),
        1,
      );
      for (const left of [matrix, PackedArray.view(DType.float32, matrix), scaled]) {
        for (const [buffer, start] of [first, second].flatMap((each) =>
          [0, memory.length - rows].map((at) => [each, at]),
        )) {
          memory.set(noise(memory.length, 1));
          const expected = matvec(left, vector);
          const out = matvec(left, vector, new Float32Array(buffer, 4 * start, rows));
          expect(out.findIndex((sum, row) => sum !== expected[row])).toBe(-1);
        }
      }
    }
  });

  test("bad arguments get an error that names the cause, and leave `out` as it was", () => {
    const [matrix, out] = [new Float32Array(6), Float32Array.of(9, 9)];
    const detached = new PackedArray(DType.int8, 6);
    structuredClone(detached.bytes, { transfer: [detached.bytes.buffer] });
    for (const [call, message] of [
      [() => matvec(matrix, [1, 2, 3, 4], out), /^ValueError: the matrix has 6 elements, .* whole rows of 4/],
      [() => matvec(matrix, [], out), /^ValueError: the vector is empty/],
      [() => matvec(matrix, [1, 2], out), /^ValueError: expected room for 3 elements, got 2/],
      [() => matvec(matrix, [1, 2, 3], [0, 0]), /^TypeError: expected a Float32Array to fill/],
      [() => matvec([[1], [2]], [1], out), /^TypeError: .* rows, one after another/],
      [() => matvec(matrix, [1, 2, "3"], out), /^TypeError: expected a number/],
      [() => matvec(matrix, "123", out), /^TypeError: .* an array of numbers/],
      [() => matvec(detached, [1, 2, 3], out), /^TypeError: .* detached/],
      [() => dot([1], [1, 2]), /^ValueError: .* same length, got 1 and 2/],
      [() => dot(null, []), /^TypeError: .* an array of numbers/],
    ]) {
      expect(failure(call)).toMatch(message);
    }
    expect([...out]).toEqual([9, 9]);
  });
});
