import fc from "fast-check";
import { DType, PackedArray, signed, unsigned } from "mojo-std";
import { beside, doubles, FORMATS, magnitudeOf, nearest, SMALL_FORMATS } from "../support/floats.js";
import { anyInteger } from "../support/integers.js";
import { outcome, same } from "../support/outcome.js";
import {
  arrays,
  firstDifference,
  hex,
  libraryWith,
  plainLibrary,
  types,
  watched,
  withWebAssembly,
} from "../support/packed.js";
import { forAll } from "../support/property.js";

/** The scalar path: one `set` for each value. */
function oneByOne(type, values, options) {
  const array = new PackedArray(type, values.length);
  values.forEach((value, i) => array.set(i, value, options));
  return hex(array.bytes);
}

/** The values over and over, since fewer than 64 would not reach WebAssembly. */
function lengthened(values) {
  const length = values.length > 0 ? Math.max(values.length, 67) : 0;
  return values.constructor.from({ length }, (_, i) => values[i % values.length]);
}

const options = fc.record({ saturate: fc.boolean(), rounding: fc.constantFrom("truncate", "nearest") });
const MODES = [false, true].flatMap((saturate) => ["truncate", "nearest"].map((rounding) => ({ saturate, rounding })));

/** With the WebAssembly kernels, and with the plain ones. */
const bothKinds = () => [PackedArray, plainLibrary().PackedArray];

const EVERY_TYPE = [
  ...DType.all.slice(1),
  ...[...Array.from({ length: 66 }, (_, i) => i + 1), 72, 96, 128, 129, 200, 256, 264].flatMap((bits) => [
    signed(bits),
    unsigned(bits),
  ]),
];

describe("PackedArray", () => {
  test("`from` gives the same bits, or the same error, for a typed array or any iterable as set does", () => {
    const kinds = fc.constantFrom(Float32Array, Float64Array, Float64Array, Int32Array, Uint8Array, Array);
    const numbers = fc.tuple(kinds, fc.array(doubles)).map(([kind, values]) => kind.from([0, ...values]));
    const bigints = fc
      .array(anyInteger)
      .chain((values) =>
        fc.constantFrom(...[BigInt64Array, BigUint64Array, Array].map((kind) => kind.from([0n, ...values]))),
      );
    forAll(
      [types, fc.oneof(numbers, numbers, bigints), options],
      (type, padded, chosen) => {
        const values = lengthened(padded).subarray?.(1) ?? lengthened(padded);
        const expected = outcome(() => oneByOne(type, values, chosen));
        for (const Packed of bothKinds())
          for (const source of [values, values.values()])
            same(
              outcome(() => hex(Packed.from(type, source, chosen).bytes)),
              expected,
            );
      },
      600,
    );
  });

  test("every type's kernels agree with set and get at its own bounds, and at the edges of 32 and 64 bits", () => {
    const edges = [
      0,
      1e-50,
      0.5,
      2.5,
      1 + 2 ** -24 + 2 ** -50,
      2 ** 31,
      2 ** 32 + 0.5,
      2 ** 63,
      2 ** 64,
      2 ** 82,
      2 ** 84,
      1e39,
      Infinity,
      NaN,
    ];
    const kinds = bothKinds();
    for (const type of EVERY_TYPE) {
      const end = 2 ** (type.bitwidth() - Number(type.is_signed()));
      const values = [...edges, end, end - 0.5, end + 1, beside(end, -1), end * (1 - 2 ** -24)].flatMap((x) => [x, -x]);
      for (const source of values.flatMap((x) => [Float64Array.of(0, x), Float32Array.of(x)])) {
        for (const mode of MODES) {
          const expected = outcome(() => oneByOne(type, source, mode));
          // Enough lanes for WebAssembly.
          const long = new source.constructor(64);
          long.set(source);
          for (const [Packed, given] of [
            [kinds[0], long],
            [kinds[1], source],
          ])
            same(
              outcome(() => hex(Packed.from(type, given, mode).slice(0, source.length).bytes)),
              expected,
              type.name ?? type,
              source,
            );
        }
      }
    }
  });

  test("every width packs and unpacks a run of values that fit it", () => {
    for (const type of EVERY_TYPE.filter((each) => !(each instanceof DType))) {
      const bits = Math.min(type.bitwidth(), 62);
      const values = Float64Array.from({ length: 75 }, (_, i) => {
        const size = Math.floor(((i * 0.618033988749895) % 1) * 2 ** bits);
        return type.is_signed() ? size - 2 ** (bits - 1) : size;
      });
      const rounded = Array.from(values, (x) => nearest(FORMATS.float32, x));
      for (const Packed of bothKinds()) {
        const array = Packed.from(type, values);
        same(hex(array.bytes), oneByOne(type, values), type.name);
        same(firstDifference(array.toFloat64Array(), values), -1, type.name);
        same(firstDifference(array.toFloat32Array(), rounded), -1, type.name);
      }
    }
  });

  test("a wide integer with any one bit unlike its sign is decoded whole", () => {
    for (const type of [72, 128, 192, 200, 256].flatMap((bits) => [signed(bits), unsigned(bits)])) {
      for (let bit = 60n; bit < type.bitwidth() - 1; bit++) {
        const values = [1n << bit, type.is_signed() ? ~(1n << bit) : 1n];
        for (const x of values)
          same(PackedArray.from(type, lengthened([x, 1n])).toFloat64Array()[0], Number(x), type.name);
      }
    }
  });

  test("the kernels give the codec's bits at and beside every power of two and every tie of float8_e8m0fnu", () => {
    const words = Array.from({ length: 2048 }, (_, i) => [-1, 0, 1].map((steps) => (i << 21) + steps)).flat();
    const floats = new Float32Array(Int32Array.from(words).buffer);
    for (const mode of MODES) {
      const expected = oneByOne(DType.float8_e8m0fnu, floats, mode);
      for (const Packed of bothKinds())
        expect(hex(Packed.from(DType.float8_e8m0fnu, floats, mode).bytes)).toBe(expected);
    }
  });

  test.each(Object.entries(SMALL_FORMATS))(
    "the SIMD and plain kernels give the codec's bits at and beside every tie of %s",
    (name, format) => {
      const ties = Float32Array.from({ length: 2 ** (format.e + format.m + 1) }, (_, i) => magnitudeOf(format, i / 2));
      const words = [...new Int32Array(ties.buffer), 0x7f800000, 0x7fffffff].flatMap((word) => [
        word - 1,
        word ^ (1 << 31),
        word + 1,
      ]);
      const floats = new Float32Array(Int32Array.from(words).buffer).filter(
        (x) => !(format.saturates && Number.isNaN(x)),
      );
      for (const saturate of [false, true]) {
        const codes = oneByOne(DType[name], floats, { saturate });
        for (const Packed of bothKinds())
          same(hex(Packed.from(DType[name], floats, { saturate }).bytes) === codes, true);
      }
    },
  );

  test.each(Object.entries(SMALL_FORMATS))("doubles at and beside the ties of %s are rounded once", (name, format) => {
    const codes = Array.from({ length: 64 }, (_, i) => 2 ** format.m + i + 0.5);
    const values = codes.flatMap((code) => [-1, 0, 1].map((steps) => beside(magnitudeOf(format, code), steps)));
    for (const Packed of bothKinds())
      expect(Packed.from(DType[name], Float64Array.from(values)).toArray()).toEqual(
        values.map((x) => nearest(format, x)),
      );
  });

  test.each([...Object.keys(SMALL_FORMATS), "float8_e8m0fnu", "int4", "int8", "uint8", "int16", "uint16"])(
    "the WebAssembly and plain kernels decode every code of %s as get does, in a long and unaligned array",
    (name) => {
      const length = 2 ** 16 + 3;
      // The odd factor visits every code, in an order that differs from chunk to chunk.
      const codes = new Uint16Array(length + 8).map((_, i) => i * 40503);
      const bytes = Buffer.concat([Buffer.of(0), new Uint8Array(codes.buffer)]).subarray(1);
      const scalar = PackedArray.view(DType[name], bytes, length);
      const values = Array.from({ length }, (_, i) => scalar.get(i));
      for (const Packed of bothKinds()) {
        const array = Packed.view(DType[name], bytes, length);
        for (const floats of [array.toFloat32Array(), array.toFloat64Array()]) {
          expect(firstDifference(values, floats)).toBe(-1);
        }
      }
    },
  );

  test("WebAssembly declines no ordinary values of any dtype", () => {
    const { counts, webAssembly } = watched();
    const spied = libraryWith(webAssembly);
    const callsOf = (run) => {
      const before = counts.calls;
      withWebAssembly(webAssembly, run);
      return counts.calls - before;
    };
    for (const type of DType.all.slice(1)) {
      let array;
      const encoding = callsOf(() => (array = spied.PackedArray.from(type, new Float32Array(5000).fill(1))));
      const decoding = callsOf(() => array.toFloat32Array());
      expect([type, encoding > 0, decoding > 0]).toEqual([type, true, type.bitwidth() !== 32 || type.is_integral()]);
    }
    expect(counts).toMatchObject({ refused: 0, faults: 0 });
  });

  test("`toFloat32Array` `toFloat64Array` `toArray` agree with get, aligned or not, rounding once", () => {
    forAll(
      [arrays, fc.constantFrom(0, 1)],
      ({ type, bytes, length }, kind) => {
        const array = bothKinds()[kind].view(type, bytes, length);
        const values = Array.from({ length: array.length }, (_, i) => array.get(i));
        expect(array.toArray()).toEqual(values);
        expect([...array.toFloat64Array()]).toEqual(values.map(Number));
        expect([...array.toFloat32Array()]).toEqual(
          values.map((x) => (typeof x === "bigint" ? nearest(FORMATS.float32, x) : Math.fround(x))),
        );
      },
      400,
    );
    const wide = [0n, -5n, 2n ** 40n + 7n, 2n ** 53n + 2n ** 29n + 1n, -(2n ** 62n + 2n ** 38n + 1n)];
    for (const type of [DType.int64, DType.int128]) {
      expect([...PackedArray.from(type, wide).toFloat32Array()]).toEqual(wide.map((x) => nearest(FORMATS.float32, x)));
    }
    const unsigned = [2n ** 64n - 1n, 2n ** 56n + 1n, 2n ** 32n + 1n];
    expect([...PackedArray.from(DType.uint64, unsigned).toFloat64Array()]).toEqual(unsigned.map(Number));
  });

  test("`cast` gives what setting each element would, so it rounds once", () => {
    forAll(
      [arrays, types, options],
      (array, type, chosen) => {
        const expected = outcome(() => oneByOne(type, array.toArray(), chosen));
        same(
          outcome(() => hex(array.cast(type, chosen).bytes)),
          expected,
        );
        same(
          outcome(() => hex(plainLibrary().PackedArray.from(type, array, chosen).bytes)),
          expected,
        );
      },
      600,
    );
  });

  test("arrays longer than a kernel's chunk convert whole", () => {
    const values = Float64Array.from({ length: 33_001 }, (_, i) => i % 251);
    let array = PackedArray.from(DType.float16, values);
    for (const type of [DType.uint8, DType.int32, DType.bfloat16, DType.float64, DType.float32])
      array = array.cast(type);
    same(array.toFloat64Array().join(), values.join());
    for (const Packed of bothKinds()) {
      for (const source of [values, Uint8Array.from(values), BigInt64Array.from(values, BigInt), values.values()]) {
        same(firstDifference(Packed.from(unsigned(11), source).cast(signed(70)).toFloat32Array(), values), -1);
      }
    }
  });

  test("numbers and bigints may be mixed, in an array or an iterator of any length", () => {
    const values = Array.from({ length: 2100 }, (_, i) => (i % 1023 === 1 ? 2n ** 60n + BigInt(i) : i));
    for (const source of [values, values.values()]) {
      same(firstDifference(PackedArray.from(signed(63), source).toArray(), values.map(BigInt)), -1);
    }
  });

  test("an iterator may convert arrays of its own while it is read", () => {
    function* values() {
      for (let i = 0; i < 5; i++) yield PackedArray.from(DType.int8, [i, 99]).toFloat32Array()[0];
    }
    expect(PackedArray.from(DType.int8, values()).toArray()).toEqual([0, 1, 2, 3, 4]);
  });
});
