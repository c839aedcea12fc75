import fc from "fast-check";
import * as std from "mojo-std";
import { failure, same } from "../support/outcome.js";
import { bothLibraries, firstDifference, hex, twoWrappers, types } from "../support/packed.js";
import { forAll } from "../support/property.js";

const { dot, DType, matmul, matvec, PackedArray, ScaledArray, SIMD } = std;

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
  fc.constantFrom(...DType.all.slice(1)).map((type) => (values) => SIMD.view(packedAs(type, values))),
  fc.constant((values) => BigInt64Array.from(values, (x) => BigInt(Math.round(x)))),
);
const vectorStorers = fc.oneof(
  storers,
  fc.constant((values) => [...values]),
);

/** Every row of inputs by every row of weights, in float64. */
function nestedLoops(inputs, weights, width) {
  const sums = [];
  for (let i = 0; i < inputs.length; i += width) {
    for (let j = 0; j < weights.length; j += width) {
      let sum = 0;
      for (let column = 0; column < width; column++) sum += inputs[i + column] * weights[j + column];
      sums.push(sum);
    }
  }
  return sums;
}

const exactDot = (a, b) => a.reduce((sum, x, i) => sum + BigInt(x * b[i]), 0n);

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
    [3, 16_385],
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

  test("`dot` is exact on integers of up to 16 bits, and `matvec` rounds that sum once", () => {
    const bytes = new Uint8Array(259).fill(255);
    expect(dot(bytes, bytes)).toBe(259 * 255 * 255);
    const kinds = fc.constantFrom(DType.int4, DType.int8, DType.uint8, DType.int16, DType.uint16, std.unsigned(11));
    forAll(
      [kinds, kinds, fc.constantFrom(1, 7, 9, 64, 259, 1031, 16_385), fc.constantFrom(20, 5000, 1e9)],
      (left, right, length, scale) => {
        // The larger scales leave most values at the ends of the type's range.
        const [a, b] = [left, right].map((type) =>
          packedAs(
            type,
            noise(length, 1).map((x) => x * scale),
          ),
        );
        const exact = Number(exactDot(a.toArray(), b.toArray()));
        for (const library of bothLibraries()) {
          same(library.dot(a, b), exact);
          same(library.matvec(a, b)[0], Math.fround(exact));
        }
      },
      60,
    );
  });

  test("the largest products of bytes do not overflow in a long row", () => {
    const rows = [new Uint8Array(70_001).fill(255), new Int8Array(70_001).fill(-128)];
    for (const library of bothLibraries())
      for (const a of rows) for (const b of rows) same(library.dot(a, b), 70_001 * a[0] * b[0]);
  });

  test("`dot` is exact where the sum passes 2^53 only on the way", () => {
    const length = 4_400_000;
    const [a, b] = [new Uint16Array(2 * length + 1).fill(65_535), new Int16Array(2 * length + 1)];
    b.fill(32_767, 1, length).fill(-32_767, length + 2);
    b[0] = 1;
    expect(dot(a, b)).toBe(65_535);
  });

  test("`matmul` is within matvec's bound for any two kinds of array, with the same bits in both back ends", () => {
    forAll(
      [storers, storers, fc.nat(9), fc.nat(9), fc.integer({ min: 1, max: 40 })],
      (storeInputs, storeWeights, m, n, width) => {
        const [inputs, weights] = [storeInputs(noise(m * width, 1)), storeWeights(noise(n * width, 2))];
        const [fast, plain] = bothLibraries().map((library) => library.matmul(inputs, weights, { width }));
        expect(fast).toBeInstanceOf(inputs instanceof SIMD ? SIMD : Float32Array);
        const [sums, values] = [[...fast], [...inputs]];
        same(sums.length, m * n);
        same(firstDifference(sums, [...plain]), -1);
        for (let i = 0; i < m; i++)
          expectSums(sums.slice(i * n, (i + 1) * n), weights, values.slice(i * width, (i + 1) * width));
      },
      150,
    );
  });

  test.each([
    [259, 261, 3],
    [5, 91, 385],
    [19, 3, 16_384],
    [5, 5, 16_385],
    [2, 3, 33_001],
    [1, 20_001, 2],
  ])("`matmul` loses no element between blocks, for %i inputs and %i weights of %i", (m, n, width) => {
    const [inputs, weights] = [m, n].map((rows) => Int8Array.from(noise(rows * width, rows === m ? 1 : 2)));
    const expected = nestedLoops(inputs, weights, width);
    for (const type of [DType.int8, DType.int16, DType.bfloat16]) {
      const packed = PackedArray.from(type, weights);
      for (const library of bothLibraries())
        same(firstDifference(library.matmul(inputs, packed, { width }), expected), -1, type);
    }
  });

  test("long rows of floats give the same bits in both back ends", () => {
    for (const width of [1001, 16_387]) {
      const [inputs, weights] = [5, 3].map((rows) => Float32Array.from(noise(rows * width, rows)));
      const [fast, plain] = bothLibraries().map((library) => [
        ...library.matmul(inputs, weights, { width }),
        ...library.matvec(inputs, weights.subarray(0, width)),
        library.dot(noise(width, 1), noise(width, 2)),
      ]);
      expect(fast).toEqual(plain);
    }
  });

  test("in `matmul`, NaN stays in its row and column, and a sum that overflows only on the way is finite", () => {
    const [inputs, weights] = [new Float32Array(5 * 16).fill(2 ** 40), new Float32Array(3 * 16).fill(1)];
    inputs[16] = NaN;
    weights.fill(0, 32).set([2 ** 100, 0, 0, 0, -(2 ** 100)], 32);
    for (const library of bothLibraries())
      expect([...library.matmul(inputs, weights, { width: 16 })]).toEqual(nestedLoops(inputs, weights, 16));
  });

  test("`out` may be an array or a vector, at any offset, and in `matmul` it may be either side", () => {
    const [inputs, weights] = [1, 2].map((seed) =>
      Float32Array.from(noise(300 * 300, seed), Math.round).map((x) => x + 0),
    );
    const expected = matmul(inputs, weights, { width: 300 });
    const unaligned = SIMD.view(PackedArray.view(DType.float32, new Uint8Array(4 * 90_000 + 1).subarray(1)));
    for (const outOf of [(a) => a, (_, b) => b, (a) => SIMD.view(a), () => unaligned]) {
      const [a, b] = [inputs.slice(), weights.slice()];
      const out = outOf(a, b);
      same(matmul(SIMD.view(a), b, { width: 300, out }), out);
      same(firstDifference(out instanceof SIMD ? out.toTypedArray() : out, expected), -1);
    }
    const pair = new SIMD(DType.float32, [9, 9]);
    expect(matvec(Int8Array.of(1, 2, 3, 4), new SIMD(DType.int8, [1, 1]), pair)).toBe(pair);
    expect(pair.toArray()).toEqual([3, 7]);
  });

  test("`matmul` refuses bad arguments by name, and leaves `out` as it was", () => {
    const [six, out] = [new Float32Array(6), SIMD.splat(DType.float32, 9, 4)];
    const before = hex(out.data.bytes);
    for (const [options, message] of [
      [undefined, /^TypeError: .*width/],
      [{ out }, /^TypeError: .*width/],
      [{ width: 3, out, bias: six }, /^TypeError: expected options/],
      [{ width: 0, out }, /^ValueError: .*width/],
      [{ width: 1.5, out }, /^ValueError: .*1\.5/],
      [{ width: 4, out }, /^ValueError: .*6 elements.*rows of 4/],
      [{ width: 2, out }, /^ValueError: .*size 9 for out/],
      [{ width: 6, out }, /^ValueError: .*size 1 for out/],
      [{ width: 3, out: out.cast(DType.int32) }, /^TypeError: .*float32 for out/],
      [{ width: 3, out: new Float64Array(4) }, /^TypeError: .*Float32Array/],
      [{ width: 3, out: new Float32Array(3) }, /^ValueError: .*room for 4/],
    ]) {
      expect(failure(() => matmul(six, six, options))).toMatch(message);
    }
    expect(failure(() => matmul([1, 2, 3], six, { width: 3, out }))).toMatch(/^TypeError: .*typed array/);
    expect(hex(out.data.bytes)).toBe(before);
  });
});
