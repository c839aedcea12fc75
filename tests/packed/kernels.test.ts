import fc from "fast-check";
import { DType, PackedArray } from "mojo-std";
import { beside, doubles, FORMATS, magnitudeOf, nearest, SMALL_FORMATS } from "../support/floats.js";
import { anyInteger } from "../support/integers.js";
import { outcome, same } from "../support/outcome.js";
import { arrays, hex, types } from "../support/packed.js";
import { forAll } from "../support/property.js";

/** The scalar path: one `set` for each value. */
function oneByOne(type, values, options) {
  const array = new PackedArray(type, values.length);
  values.forEach((value, i) => array.set(i, value, options));
  return hex(array.bytes);
}

/** A copy of the library whose first use finds this in the place of WebAssembly. */
function libraryWith(webAssembly) {
  const real = globalThis.WebAssembly;
  let library;
  jest.isolateModules(() => (library = jest.requireActual("mojo-std")));
  globalThis.WebAssembly = webAssembly;
  try {
    library.PackedArray.from(library.DType.float16, Float32Array.of(1));
    new library.PackedArray(library.DType.uint8, 256).toFloat32Array();
  } finally {
    globalThis.WebAssembly = real;
  }
  return library;
}

const options = fc.record({ saturate: fc.boolean() });

describe("PackedArray", () => {
  test("`from` gives the same bits, or the same error, for a typed array or any iterable as set does", () => {
    const kinds = fc.constantFrom(Float32Array, Float64Array, Float64Array, Int32Array, Uint8Array, Array);
    const numbers = fc.tuple(kinds, fc.array(doubles)).map(([kind, values]) => kind.from([0, ...values]));
    const bigints = fc.array(anyInteger).map((values) => BigInt64Array.from([0n, ...values]));
    forAll(
      [types, fc.oneof(numbers, numbers, bigints), options],
      (type, padded, chosen) => {
        const values = padded.subarray?.(1) ?? padded;
        const expected = outcome(() => oneByOne(type, values, chosen));
        for (const source of [values, values.values()])
          same(
            outcome(() => hex(PackedArray.from(type, source, chosen).bytes)),
            expected,
          );
      },
      600,
    );
  });

  test("every dtype's kernel agrees with set at the edges of 32 and 64 bits", () => {
    const edges = [
      0,
      0.5,
      1,
      2 ** 31,
      2 ** 32,
      2 ** 32 + 0.5,
      2 ** 53,
      2 ** 63,
      2 ** 64,
      1 + 2 ** -24 + 2 ** -50,
      1 + 2 ** -25,
      1e39,
      Infinity,
      NaN,
    ];
    for (const type of DType.all.slice(1)) {
      for (const x of edges.flatMap((edge) => [edge, -edge, beside(-edge, 1)])) {
        for (const chosen of [{}, { saturate: true }]) {
          same(
            outcome(() => hex(PackedArray.from(type, Float64Array.of(0, x), chosen).bytes)),
            outcome(() => oneByOne(type, [0, x], chosen)),
            type,
            x,
          );
        }
      }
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
      const floats = new Float32Array(Int32Array.from(words).buffer);
      const libraries = [{ DType, PackedArray }, libraryWith(undefined)];
      for (const saturate of [false, true]) {
        const codes = (format.e + format.m === 7 ? Uint8Array : Uint16Array).from(floats, (x) =>
          DType[name].encode(x, { saturate }),
        );
        for (const library of libraries) {
          const { bytes } = library.PackedArray.from(library.DType[name], floats, { saturate });
          same(Buffer.compare(bytes, new Uint8Array(codes.buffer)), 0);
        }
      }
    },
  );

  test.each(Object.entries(SMALL_FORMATS))("doubles at and beside the ties of %s are rounded once", (name, format) => {
    const codes = Array.from({ length: 64 }, (_, i) => 2 ** format.m + i + 0.5);
    const values = codes.flatMap((code) => [-1, 0, 1].map((steps) => beside(magnitudeOf(format, code), steps)));
    expect(PackedArray.from(DType[name], Float64Array.from(values)).toArray()).toEqual(
      values.map((x) => nearest(format, x)),
    );
  });

  test.each([...Object.keys(SMALL_FORMATS), "int8", "uint8"])(
    "the WebAssembly and plain kernels decode every code of %s as get does, in a long and unaligned array",
    (name) => {
      const length = 2 ** 16 + 3;
      // The odd factor visits every code, in an order that differs from chunk to chunk.
      const codes = new Uint16Array(length + 8).map((_, i) => i * 40503);
      const bytes = Buffer.concat([Buffer.of(0), new Uint8Array(codes.buffer)]).subarray(1);
      const scalar = PackedArray.view(DType[name], bytes, length);
      const values = Array.from({ length }, (_, i) => scalar.get(i));
      for (const library of [{ DType, PackedArray }, libraryWith(undefined)]) {
        const array = library.PackedArray.view(library.DType[name], bytes, length);
        for (const floats of [array.toFloat32Array(), array.toFloat64Array()]) {
          expect(values.findIndex((value, i) => !Object.is(value, floats[i]))).toBe(-1);
        }
      }
    },
  );

  test("each WebAssembly kernel loads once, on first use, and the plain one takes over where WebAssembly is forbidden", () => {
    let modules = 0;
    const calls = [];
    const { Module, Instance } = WebAssembly;
    const spied = libraryWith({
      Module,
      Instance: class Spy {
        constructor(module) {
          modules++;
          const { memory, ...functions } = new Instance(module).exports;
          const [[name, run]] = Object.entries(functions);
          this.exports = { memory, [name]: (...args) => (calls.push(name), run(...args)) };
        }
      },
    });
    spied.PackedArray.from(spied.DType.bfloat16, new Float32Array(3)).toFloat32Array();
    new spied.PackedArray(spied.DType.float8_e5m2, 1000).toFloat64Array();
    expect([modules, calls]).toEqual([2, ["narrow", "lookUp", "narrow", "lookUp"]]);
    const forbidden = libraryWith({
      Module: function () {
        throw new Error("refused by policy");
      },
    });
    expect(hex(forbidden.PackedArray.from(forbidden.DType.float16, Float32Array.of(1)).bytes)).toBe("003c");
  });

  test("`toFloat32Array` `toFloat64Array` `toArray` agree with get, aligned or not, rounding once", () => {
    forAll(
      [arrays],
      (array) => {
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
          outcome(() => hex(PackedArray.from(type, array, chosen).bytes)),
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
  });
});
