import fc from "fast-check";
import { DType, I24, Int, Int8, Int64, PackedArray, ScaledArray, signed, U24, UInt32, unsigned } from "mojo-std";
import { anyInteger } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { arrays, hex, types } from "../support/packed.js";
import { forAll } from "../support/property.js";

// The oracle for layout: all the bytes as one little-endian integer.
const asInteger = (bytes) => bytes.reduceRight((high, byte) => high * 256n + BigInt(byte), 0n);
const bitsAt = (bytes, width, index, count = 1) =>
  BigInt.asUintN(width * count, asInteger(bytes) >> BigInt(width * index));
const valueOf = (type, code) => (type instanceof DType ? type.decode(code) : type.wrap(code).value);
const positions = fc.option(fc.oneof(fc.integer({ min: -45, max: 45 }), fc.constantFrom(Infinity, -Infinity)), {
  nil: undefined,
});
const indicesOf = (array) => Array.from({ length: array.length }, (_, i) => i);

/** Checks that a write changes exactly those elements' bits, in the whole underlying buffer. */
function checkWrite(array, indices, x, write) {
  const { type } = array;
  const width = BigInt(type.bitwidth());
  const value = type instanceof DType ? x : type.wrap(x);
  const code = type instanceof DType ? BigInt(type.encode(x)) : BigInt.asUintN(Number(width), x);
  const buffer = new Uint8Array(array.bytes.buffer);
  let expected = asInteger(buffer);
  for (const index of indices) {
    const shift = BigInt(array.bytes.byteOffset * 8) + BigInt(index) * width;
    expected = (expected & ~((2n ** width - 1n) << shift)) | (code << shift);
  }
  write(value);
  same(asInteger(buffer), expected);
}

describe("PackedArray", () => {
  test("the `constructor` gives zeros in exactly their bits, with that `type`, `length`, `__len__` and `bytes`", () => {
    forAll([types, fc.nat(20)], (type, length) => {
      const array = new PackedArray(type, length);
      expect([array.type, array.length, array.__len__(), hex(array.bytes)]).toEqual([
        type,
        length,
        length,
        "00".repeat(Math.ceil((length * type.bitwidth()) / 8)),
      ]);
      same(
        outcome(() => (array.length = 99)),
        "!TypeError",
      );
    });
  });

  test("`get` `__getitem__` and `Symbol.iterator` read element i from bit i * bitwidth; a negative index counts from the end", () => {
    forAll(
      [arrays],
      (array) => {
        const expected = indicesOf(array).map((i) =>
          valueOf(array.type, bitsAt(array.bytes, array.type.bitwidth(), i)),
        );
        expect([
          [...array],
          indicesOf(array).map((i) => array.get(i - array.length)),
          indicesOf(array).map((i) => array.__getitem__(new Int(i))),
        ]).toEqual(Array(3).fill(expected));
      },
      200,
    );
  });

  test("`set` and `__setitem__` write one element and never change its neighbours, at any width", () => {
    forAll(
      [arrays.filter((array) => array.length > 0), fc.nat(), anyInteger, fc.constantFrom("set", "__setitem__")],
      (array, pick, x, name) => {
        checkWrite(array, [pick % array.length], x, (value) => array[name](pick % array.length, value));
      },
      400,
    );
  });

  test("`fill` writes the range that a typed array's would, and nothing else", () => {
    forAll(
      [arrays, anyInteger, positions, positions],
      (array, x, start, end) => {
        checkWrite(array, indicesOf(array).slice(start, end), x, (value) => same(array.fill(value, start, end), array));
      },
      400,
    );
  });

  test("`slice` `copy` and `__copyinit__` copy the bits into storage of their own, with spare bits zero", () => {
    forAll(
      [arrays, positions, positions],
      (array, start, end) => {
        const indices = indicesOf(array).slice(start, end);
        for (const [copy, from, length] of [
          [array.slice(start, end), indices[0] ?? 0, indices.length],
          [array.copy(), 0, array.length],
          [PackedArray.__copyinit__(array), 0, array.length],
        ]) {
          same(asInteger(copy.bytes), bitsAt(array.bytes, array.type.bitwidth(), from, length));
          expect([copy.type, copy.length, copy.bytes.buffer === array.bytes.buffer]).toEqual([
            array.type,
            length,
            false,
          ]);
        }
      },
      200,
    );
    expect(failure(() => PackedArray.__copyinit__([]))).toBe("TypeError: expected a PackedArray, got []");
  });

  test("an index outside the array is a RangeError", () => {
    const array = new PackedArray(U24, 2);
    for (const index of [2, -3, 2n ** 70n]) {
      expect(failure(() => array.get(index))).toBe(`RangeError: expected an index within 2 elements, got ${index}`);
      expect(outcome(() => array.set(index, 1))).toBe("!RangeError");
    }
  });

  test("a custom width stores as an integer dtype does, but throws OverflowError instead of wrapping", () => {
    const array = PackedArray.from(signed(4), [-8.9, 7.9, true]);
    for (const write of [() => array.set(0, 8), () => array.fill(-9), () => PackedArray.from(U24, [-1])])
      expect(outcome(write)).toBe("!OverflowError");
    expect(array.toArray()).toEqual([-8, 7, 1]);
    array.__setitem__(2, -Infinity, { saturate: true });
    expect([array.get(2), outcome(() => array.set(0, NaN))]).toEqual([-8, "!ValueError"]);
  });

  test("`view` shares a Uint8Array or a buffer at any offset, and takes every whole element", () => {
    const buffer = Buffer.from("ff010000feffff", "hex");
    const view = PackedArray.view(I24, buffer.subarray(1));
    buffer[1] = 5;
    expect(view.toArray()).toEqual([5, -2]);
    expect(
      [new ArrayBuffer(7), new SharedArrayBuffer(2), new Uint8Array(0)].map(
        (bytes) => PackedArray.view(unsigned(7), bytes).length,
      ),
    ).toEqual([8, 2, 0]);
    expect(failure(() => PackedArray.view(U24, [1, 2, 3]))).toMatch(/^TypeError: expected a typed array, a DataView/);
  });

  test("view shares the bytes of any typed array or DataView, and only those", () => {
    const halves = Uint16Array.of(0, 0x3c00, 0);
    for (const source of [halves.subarray(1, 2), new DataView(halves.buffer, 2, 2)]) {
      const view = PackedArray.view(DType.float16, source);
      expect([view.toArray(), view.bytes.buffer === halves.buffer]).toEqual([[1], true]);
    }
  });

  test("`from_bytes` copies whole-byte elements from either order", () => {
    forAll([arrays.filter(({ type }) => type.bitwidth() % 8 === 0)], ({ type, length, bytes }) => {
      const size = type.bitwidth() / 8;
      const big = Buffer.concat(Array.from({ length }, (_, i) => bytes.slice(i * size, (i + 1) * size).reverse()));
      for (const copy of [PackedArray.from_bytes(type, bytes), PackedArray.from_bytes(type, big, "big")]) {
        expect([copy.length, hex(copy.bytes), copy.bytes.buffer === bytes.buffer]).toEqual([length, hex(bytes), false]);
      }
    });
    const read = (type, order) => failure(() => PackedArray.from_bytes(type, new Uint8Array(3), order));
    expect([read(DType.int4, "big"), read(U24, "BE"), read(U24, true), read(DType.int16, "big")]).toEqual([
      "ValueError: int4 does not take whole bytes, so it has no byte order; use PackedArray.view",
      "ValueError: expected 'little' or 'big', got 'BE'",
      "TypeError: expected 'little' or 'big', got true",
      "ValueError: 1 elements of int16 take 2 bytes, but there are 3",
    ]);
  });

  test("`subarray` has the elements of a slice in the same memory, and must start on a byte", () => {
    forAll(
      [arrays, positions, positions],
      (array, start, end) => {
        const firstBit = (array.length - indicesOf(array).slice(start).length) * array.type.bitwidth();
        if (firstBit % 8 !== 0)
          return expect(failure(() => array.subarray(start, end))).toMatch(/^ValueError: .*inside a byte/);
        const part = array.subarray(start, end);
        expect(part.toArray()).toEqual(array.toArray().slice(start, end));
        expect([part.bytes.buffer === array.bytes.buffer, part.bytes.byteOffset]).toEqual([
          true,
          array.bytes.byteOffset + firstBit / 8,
        ]);
      },
      200,
    );
  });

  test("`at` and `byteLength` are as on typed arrays", () => {
    const array = PackedArray.from(DType.int4, [1, 2, 3]);
    const indices = [0, 2, 3, -1, -3, -4, Infinity];
    expect(indices.map((i) => array.at(i))).toEqual(indices.map((i) => [1, 2, 3].at(i)));
    expect(array.byteLength).toBe(2);
  });

  test("every call that encodes takes saturate and rounding", () => {
    const options = { saturate: true, rounding: "nearest" };
    expect(new PackedArray(DType.float8_e4m3fn, 3).fill(1000, 0, 2, options).toArray()).toEqual([448, 448, 0]);
    const values = [0.9, -0.9, 6.99, 7.5];
    for (const type of [DType.int4, signed(4)]) {
      const [set, filled] = [new PackedArray(type, 4), new PackedArray(type, 4)];
      values.forEach((x, i) => (set.set(i, x, options), filled.fill(x, i, undefined, options)));
      const cast = PackedArray.from(DType.float32, values).cast(type, options);
      for (const array of [set, filled, cast, PackedArray.from(type, values, options)])
        expect(array.toArray()).toEqual([1, -1, 7, 7]);
    }
    expect(outcome(() => PackedArray.from(signed(4), [7.5], { rounding: "nearest" }))).toBe("!OverflowError");
  });

  test("a byte left over, or too few for the length, is a ValueError that gives both sizes", () => {
    expect(failure(() => PackedArray.view(U24, new Uint8Array(7)))).toBe(
      "ValueError: 2 elements of U24 take 6 bytes, but there are 7",
    );
    expect(failure(() => PackedArray.view(U24, new Uint8Array(7), 3))).toBe(
      "ValueError: 3 elements of U24 take 9 bytes, but there are 7",
    );
    for (const make of [() => PackedArray.view(U24, new Uint8Array(7), -1), () => new PackedArray(U24, -1)]) {
      expect(failure(make)).toBe("ValueError: expected a length of 0 or more, got -1");
    }
  });

  test("a view whose buffer is gone is a TypeError, and does not read as zeros", () => {
    const array = new PackedArray(U24, 3);
    structuredClone(array.bytes.buffer, { transfer: [array.bytes.buffer] });
    for (const name of ["get", "at", "fill", "copy", "subarray", "toJSON"])
      expect(failure(() => array[name](0))).toMatch(/^TypeError: .*detached/);
    expect(failure(() => array.get(-1))).toBe("TypeError: this array's buffer was detached or shrunk");
  });

  test("decoding fills the start of an array that is given, even one that shares its memory", () => {
    const out = new Float32Array(10).fill(9);
    const array = PackedArray.view(DType.uint8, out.buffer, 9);
    array.bytes.set([1, 2, 3, 4, 5, 6, 7, 8, 0]);
    expect(array.toFloat32Array(out)).toBe(out);
    expect([...out]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 0, 9]);
    expect(failure(() => array.toFloat64Array(new Float64Array(8)))).toBe(
      "ValueError: expected room for 9 elements, got 8",
    );
    expect(failure(() => array.toFloat64Array(out))).toMatch(/^TypeError: expected a Float64Array to fill/);
  });

  test("the type must be a dtype with values or a custom width, and the values iterable", () => {
    for (const type of [Number, "float32", new U24(1), null])
      expect(failure(() => new PackedArray(type, 1))).toMatch(/^TypeError: expected a DType or a custom-width type/);
    expect(outcome(() => new PackedArray(DType.invalid, 1))).toBe("!TypeError");
    expect(failure(() => PackedArray.from(U24, 5))).toMatch(/^TypeError: expected an iterable or a typed array/);
  });

  test("one of Mojo's fixed widths is refused as a type, and the error names its dtype", () => {
    for (const [name, type] of Object.entries({ int8: Int8, uint32: UInt32, int64: Int64 })) {
      for (const make of [
        () => new PackedArray(type, 1),
        () => PackedArray.from(type, [1]),
        () => PackedArray.view(type, new Uint8Array(32)),
        () => new PackedArray(DType.int8, 1).cast(type),
        () => ScaledArray.from(type, [1]),
      ])
        expect(failure(make)).toMatch(new RegExp(`^TypeError: .*use DType.${name}$`));
    }
  });

  test("indexing is right past 2^32 bits", () => {
    // The pages of zeros are never touched, so this takes no real memory.
    const array = new PackedArray(unsigned(7), 620_000_000);
    array.set(-1, 0x55);
    expect([array.get(-1), array.get(-2), array.bytes.at(-1), array.slice(-1).get(0)]).toEqual([0x55, 0, 0xaa, 0x55]);
    const firstPast = Math.ceil(2 ** 32 / 7);
    const indices = [Math.ceil(2 ** 31 / 7), firstPast - 2, firstPast - 1, firstPast, firstPast + 1];
    indices.forEach((index, i) => array.set(index, 100 + i));
    expect(indices.map((index) => array.get(index))).toEqual([100, 101, 102, 103, 104]);
    expect(failure(() => array.toArray())).toMatch(/^OverflowError: toArray\(\) would make 620000000 items/);
    expect(failure(() => array.toJSON())).toMatch(/^OverflowError: expected at most 268435456 bytes/);
  });

  test("a length past the limit is a RangeError", () => {
    expect(failure(() => new PackedArray(DType.float16, 2 ** 31))).toBe(
      "RangeError: expected at most 2147483647 elements of float16, under 4 GiB, got 2147483648",
    );
  });

  test("`toJSON` is { type, length, base64 }, and `fromJSON` reads it back bit for bit", () => {
    const check = (array) => {
      const json = JSON.parse(JSON.stringify(array));
      expect(json).toEqual({
        type: array.type.value ?? array.type.name,
        length: array.length,
        base64: Buffer.from(array.copy().bytes).toString("base64"),
      });
      const back = PackedArray.fromJSON(json);
      expect([back.type, back.length, hex(back.bytes)]).toEqual([array.type, array.length, hex(array.copy().bytes)]);
    };
    forAll([arrays], check);
    for (const length of [24_576, 24_577, 50_000]) check(PackedArray.from(DType.uint8, Array(length).keys()));
    // A stored form: every release must read it.
    expect(PackedArray.fromJSON({ type: "I12", length: 3, base64: "AeD//wc=" }).toArray()).toEqual([1, -2, 2047]);
  });

  test("toJSON needs no TextDecoder", () => {
    const array = PackedArray.from(DType.uint8, Array(30_001).keys());
    const real = globalThis.TextDecoder;
    globalThis.TextDecoder = undefined;
    try {
      same(array.toJSON().base64, Buffer.from(array.bytes).toString("base64"));
    } finally {
      globalThis.TextDecoder = real;
    }
  });

  test("an iterator is iterable, reads live elements, and inherits what the built-in ones do", () => {
    const array = PackedArray.from(U24, [1, 2]);
    const iterator = array[Symbol.iterator]();
    expect(iterator.next()).toEqual({ done: false, value: 1 });
    array.set(1, 5);
    expect([[...iterator], iterator.next()]).toEqual([[5], { done: true, value: undefined }]);
    const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    expect(Object.prototype.isPrototypeOf.call(builtIn, iterator)).toBe(true);
  });

  test("fromJSON refuses a wrong shape, an unknown type, bad base64 and sizes that disagree", () => {
    const read = (changes) =>
      failure(() => PackedArray.fromJSON({ type: "U24", length: 1, base64: "AAAA", ...changes }));
    for (const changes of [{ type: 1 }, { length: "1" }, { base64: null }])
      expect(read(changes)).toMatch(/^TypeError: expected an object \{ type/);
    for (const type of ["U024", "u24", "xU24", "U24x", "U"])
      expect(read({ type })).toMatch(/^ValueError: expected a type's name/);
    for (const base64 of ["AAA", "AA A", "!AAA", "A===", "AA=A", "AA==AAAA", "AAA\u00c1", "===="])
      expect(read({ base64 })).toMatch(/^ValueError: expected base64/);
    for (const length of [0, 2]) expect(read({ length })).toMatch(/^ValueError: .* but there are 3$/);
    const type = fc.oneof(fc.string(), fc.constantFrom("U7", "bool", "I0", "U9999", "invalid"));
    forAll(
      [
        fc.oneof(
          fc.anything(),
          fc.record({
            type,
            length: fc.oneof(fc.nat(4), fc.double()),
            base64: fc.oneof(fc.base64String({ maxLength: 4 }), fc.string()),
          }),
        ),
      ],
      (json) => {
        const length = outcome(() => PackedArray.fromJSON(json).length);
        expect([json?.length + 0, "!TypeError", "!ValueError"]).toContain(length);
      },
      300,
    );
  });

  test("`__repr__` and `toString` show the type, the length and the first elements", () => {
    expect([PackedArray.from(DType.bool, [1, 0]).__repr__(), `${new PackedArray(U24, 0)}`]).toEqual([
      "PackedArray<bool>(2) [True, False]",
      "PackedArray<U24>(0) []",
    ]);
  });
});
