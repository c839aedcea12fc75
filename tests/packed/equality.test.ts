import fc from "fast-check";
import { Dict, DType, PackedArray, ScaledArray, U8, unsigned } from "mojo-std";
import { arrays, plainLibrary } from "../support/packed.js";
import { forAll } from "../support/property.js";

describe("PackedArray", () => {
  test("`__eq__` and `__ne__` go by the elements, whichever bit differs", () => {
    forAll(
      [arrays, fc.nat()],
      (array, place) => {
        const other = array.copy();
        expect([array.__eq__(other), array.__ne__(other)]).toEqual([true, false]);
        if (other.byteLength > 0) other.bytes[(place >>> 3) % other.byteLength] ^= 1 << (place & 7);
        const areEqual = array.toArray().every((element, i) => [element].includes(other.get(i)));
        expect([array.__eq__(other), other.__eq__(array), array.__ne__(other)]).toEqual([
          areEqual,
          areEqual,
          !areEqual,
        ]);
      },
      300,
    );
  });

  test("NaNs, zeros and true booleans are equal whatever their bits, and a view's spare bits do not count", () => {
    for (const [type, ours, theirs, length] of [
      [DType.float8_e4m3fn, [0x7f, 0], [0xff, 0x80], 2],
      [DType.bool, [1], [2], 1],
      [unsigned(3), [0x05], [0xfd], 1],
    ]) {
      const [a, b] = [ours, theirs].map((bytes) => PackedArray.view(type, Uint8Array.from(bytes), length));
      expect(a.__eq__(b)).toBe(true);
    }
  });

  test("another type, length or class is unequal, and an array from another copy of the package is equal", () => {
    const array = PackedArray.from(DType.uint8, [1, 2]);
    const others = [array.cast(DType.int8), array.cast(U8), array.slice(0, 1), array.bytes, [1, 2], null];
    expect(others.filter((other) => array.__eq__(other))).toEqual([]);
    expect(array.__eq__(plainLibrary().PackedArray.from(DType.uint8, [1, 2]))).toBe(true);
  });

  test("a Dict that holds arrays equals its copy", () => {
    const dict = new Dict([[1, PackedArray.from(DType.float16, [1, NaN])]]).set(2, ScaledArray.from(DType.int8, [1]));
    expect(dict.__eq__(dict.copy())).toBe(true);
  });
});

describe("ScaledArray", () => {
  test("`__eq__` and `__ne__` go by the elements, the scales and the block", () => {
    const scaled = (elements, scales, block) =>
      new ScaledArray(PackedArray.from(DType.int8, elements), PackedArray.from(DType.float16, scales), block);
    const array = scaled([1, 2, 3, 4], [1, 2], 2);
    const others = [scaled([1, 2, 3, 5], [1, 2], 2), scaled([1, 2, 3, 4], [1, 3], 2), scaled([1, 2, 3, 4], [1, 2], 3)];
    expect([...others, array.elements, undefined].filter((other) => !array.__ne__(other))).toEqual([]);
    expect(array.__eq__(plainLibrary().ScaledArray.fromJSON(array.toJSON()))).toBe(true);
  });
});
