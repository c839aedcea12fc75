// Each member that moves lanes, against the same move on a plain array of their codes.
import fc from "fast-check";
import { DType, Int, PackedArray, SIMD, unsigned, vectorize } from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import { noise } from "../support/packed.js";
import { forAll } from "../support/property.js";
import { TYPES } from "./support.js";

const types = fc.constantFrom(...TYPES);
const upTo = (max) => fc.integer({ min: 1, max });
const range = (length) => Array.from({ length }, (_, i) => i);

/** Codes show what values would hide, such as the payload of a NaN. */
const codesOf = ({ type, size, data }) => [...PackedArray.view(unsigned(type.bitwidth()), data.bytes, size)];

function sample(type, size, seed = 1) {
  const vector = SIMD.view(noise(type, size, seed));
  return [vector, codesOf(vector)];
}

function expectLanes(vector, type, codes) {
  same(vector.type, type);
  same(codesOf(vector).join(), codes.join());
}

describe("SIMD", () => {
  test("`subarray` has the lanes of a slice on the same memory, and must start on a byte", () => {
    const a = SIMD.iota(DType.uint4, 9);
    for (const start of [undefined, 2, -3])
      for (const end of [undefined, 1, 7, -1, 99])
        expect(a.subarray(start, end).toArray()).toEqual(range(9).slice(start, end));
    a.subarray(4, 7).set(1, 15);
    expect([a.get(5), a.subarray(4, 7).reduce_add(), a.subarray(0, 3).sum()]).toEqual([15, 9, 3]);
    expect(failure(() => a.subarray(1))).toMatch(/^ValueError: .*byte/);
  });

  test("`join` takes any number of vectors, and `reversed` goes from the last lane to the first", () => {
    forAll([types, fc.array(fc.nat(70), { minLength: 1, maxLength: 4 })], (type, sizes) => {
      const samples = sizes.map((size, i) => sample(type, size, 2 * i));
      const [[first, codes], ...others] = samples;
      expectLanes(
        first.join(...others.map(([vector]) => vector)),
        type,
        samples.flatMap(([, each]) => each),
      );
      expectLanes(first.reversed(), type, codes.reverse());
    });
  });

  test("`split` cuts equal pieces, and `deinterleave` deals the lanes out in turn, by default in two", () => {
    forAll([types, fc.option(upTo(5), { nil: undefined }), fc.nat(20)], (type, given, size) => {
      const parts = given ?? 2;
      const [vector, codes] = sample(type, parts * size);
      const [pieces, hands] = [vector.split(given), vector.deinterleave(given)];
      expect([pieces.length, hands.length]).toEqual([parts, parts]);
      pieces.forEach((piece, i) => expectLanes(piece, type, codes.slice(i * size, (i + 1) * size)));
      hands.forEach((hand, i) =>
        expectLanes(
          hand,
          type,
          codes.filter((_, at) => at % parts === i),
        ),
      );
    });
  });

  test("`interleave` takes a lane from each side in turn", () => {
    forAll([types, fc.nat(40)], (type, size) => {
      const [[a, left], [b, right]] = [sample(type, size), sample(type, size, 3)];
      expectLanes(
        a.interleave(b),
        type,
        left.flatMap((code, i) => [code, right[i]]),
      );
    });
  });

  test("`shuffle` takes the lanes or the rows at any list of indexes, counting negative ones from the end", () => {
    const lists = fc.constantFrom(
      (list) => list,
      (list) => list.map((i) => new Int(i)),
      (list) => Int8Array.from(list),
      (list) => BigInt64Array.from(list, BigInt),
      (list) => new SIMD(DType.int4, list),
      (list) => new SIMD(DType.int64, list),
    );
    const widths = fc.constantFrom(undefined, 1, 2, 3, 8, 70);
    forAll([types, widths, fc.array(fc.integer({ min: -5, max: 4 })), lists], (type, width, indexes, listOf) => {
      const size = width ?? 1;
      const [vector, codes] = sample(type, 5 * size);
      const rows = range(5).map((row) => codes.slice(row * size, (row + 1) * size));
      const result = width ? vector.shuffle(listOf(indexes), { width }) : vector.shuffle(listOf(indexes));
      expectLanes(
        result,
        type,
        indexes.flatMap((i) => rows.at(i)),
      );
    });
  });

  test("shuffle takes indexes of every integer type, as a vector or a PackedArray", () => {
    const vector = new SIMD(DType.float32, [5, 6]);
    for (const type of [...TYPES.filter((each) => each.is_integral()), unsigned(24), unsigned(64)]) {
      const indexes = PackedArray.from(type, [1, 1, 0]);
      for (const given of TYPES.includes(type) ? [indexes, SIMD.view(indexes)] : [indexes])
        expect(vector.shuffle(given).toArray()).toEqual([6, 6, 5]);
    }
    for (const type of [DType.uint64, DType.int128])
      expect(outcome(() => vector.shuffle(new SIMD(type, 2n ** 60n)))).toBe("!RangeError");
  });

  test("shuffle refuses an index as get does", () => {
    const a = SIMD.iota(DType.int8, 6);
    for (const index of [6, -7, 1.5, NaN, "1", undefined, 2n ** 64n - 1n])
      expect(failure(() => a.shuffle([0, index]))).toBe(failure(() => a.get(index)));
    for (const index of [6n, 2n ** 53n + 1n, 2n ** 64n - 1n])
      expect(failure(() => a.shuffle(new SIMD(DType.uint64, [0, index])))).toBe(failure(() => a.get(index)));
    expect(outcome(() => a.shuffle([3], { width: 2 }))).toBe("!RangeError");
    expect(failure(() => a.shuffle(a.gt(2)))).toMatch(/^TypeError: .*nonzero/);
    for (const indexes of [1, "01", a.cast(DType.float32)])
      expect(outcome(() => a.shuffle(indexes))).toBe("!TypeError");
  });

  test("`transpose` gives the columns one after another, and moves a group as one", () => {
    const shapes = fc.oneof(
      fc.tuple(fc.nat(6), upTo(5), fc.constantFrom(undefined, 2, 3, 4, 33)),
      fc.tuple(fc.constantFrom(256, 257, 515), upTo(3), fc.constant(undefined)),
    );
    forAll([types, shapes], (type, [rows, columns, group]) => {
      const size = group ?? 1;
      const [vector, codes] = sample(type, rows * columns * size);
      const cell = (row, column) => codes.slice((row * columns + column) * size, (row * columns + column + 1) * size);
      const expected = range(columns).flatMap((column) => range(rows).flatMap((row) => cell(row, column)));
      expectLanes(vector.transpose(columns * size, group), type, expected);
    });
  });

  test("a result has memory of its own, even where no lane moves", () => {
    const a = new SIMD(DType.int8, [1]);
    for (const result of [a.join(), ...a.split(1), ...a.deinterleave(1), a.reversed(), a.transpose(1), a.shuffle([0])])
      result.set(0, 9);
    expect(a.get(0)).toBe(1);
  });

  test("a size that does not divide is a ValueError, and so is a count that is not a whole number from 1 up", () => {
    const a = SIMD.iota(DType.int8, 6);
    const calls = [
      (count) => a.split(count),
      (count) => a.deinterleave(count),
      (count) => a.transpose(count),
      (count) => a.transpose(6, count),
      (count) => a.shuffle([0], { width: count }),
    ];
    for (const call of calls) {
      for (const count of [4, 12, 0, -2, 1.5, 2n ** 60n]) expect(outcome(() => call(count))).toBe("!ValueError");
      for (const count of ["2", null]) expect(outcome(() => call(count))).toBe("!TypeError");
    }
    expect(failure(() => a.transpose(3, 2))).toMatch(/^ValueError: cannot divide 3 lanes into groups of 2/);
    expect(failure(() => a.interleave(a.slice(1)))).toMatch(/^ValueError: .*6 and 5/);
    expect(failure(() => a.transpose())).toMatch(/^TypeError: .*width/);
    for (const options of [2, { rows: 2 }])
      expect(failure(() => a.shuffle([0], options))).toMatch(/^TypeError: .*width/);
  });

  test("the other vector has the same type, and the error for an array names SIMD.view", () => {
    const a = SIMD.iota(DType.int8, 2);
    for (const call of [(x) => a.join(a, x), (x) => a.interleave(x), (x) => a.add(x), vectorize((x) => x)])
      for (const array of [new Int8Array(2), a.data])
        expect(failure(() => call(array))).toMatch(/^TypeError: .*SIMD\.view/);
    for (const name of ["join", "interleave"])
      expect(failure(() => a[name](a.cast(DType.uint8)))).toMatch(/^TypeError: .*cast\(DType.int8\)/);
  });
});
