// What arrays are made from: the library's other arrays, and types that users derived.
import { DType, PackedArray, ScaledArray, signed, SIMD, U8, UInt8, unsigned } from "mojo-std";
import { failure, same } from "../support/outcome.js";
import { firstDifference, hex, libraryWith, noise, watched, withWebAssembly } from "../support/packed.js";

describe("Arrays from other arrays", () => {
  const values = [1.5, -2, 0.25, 3];

  test.each([
    ["vector", () => new SIMD(DType.bfloat16, values)],
    ["mask", () => new SIMD(DType.bfloat16, values).gt(1)],
    ["scaled array", () => ScaledArray.from(DType.int8, values, { block: 2 })],
  ])("`from` gives for a %s what it gives for its values, without reading them one by one", (_, create) => {
    const source = create();
    const list = [...source];
    const iterate = jest.spyOn(Object.getPrototypeOf(source), Symbol.iterator);
    const made = (from) => [
      PackedArray.from(DType.float16, from),
      PackedArray.from(DType.uint2, from, { saturate: true, rounding: "nearest" }),
      ScaledArray.from(DType.int4, from, { block: 3 }),
    ];
    const [results, calls] = [made(source), iterate.mock.calls.length];
    iterate.mockRestore();
    expect([JSON.stringify(results), calls]).toEqual([JSON.stringify(made(list)), 0]);
  });

  test.each([
    [Int8Array, "int8"],
    [Uint8Array, "uint8"],
    [Uint8ClampedArray, "uint8"],
    [Int16Array, "int16"],
    [Uint16Array, "uint16"],
    [Int32Array, "int32"],
    [Uint32Array, "uint32"],
    [BigInt64Array, "int64"],
    [BigUint64Array, "uint64"],
    [Float32Array, "float32"],
    [Float64Array, "float64"],
  ])("a %p is read in place as %s", (Kind, name) => {
    const source = Kind.from([-1, 200, 7], name.endsWith("int64") ? BigInt : Number);
    const { type, data } = SIMD.view(source) as SIMD;
    expect([type, data.toArray(), data.bytes.buffer === source.buffer]).toEqual([DType[name], [...source], true]);
    expect(PackedArray.from(DType.int128, source).toArray()).toEqual(Array.from(source, BigInt));
  });

  test("`from` converts a subclass's instance with that subclass's `cast`", () => {
    class Saturating extends PackedArray {
      override cast(type) {
        return super.cast(type, { saturate: true });
      }
    }
    expect(PackedArray.from(DType.int8, new Saturating(DType.int16, 1).fill(300)).toArray()).toEqual([127]);
  });

  test("widths of over 64 bits are converted in WebAssembly, to the bytes that single elements get", () => {
    const { counts, webAssembly } = watched();
    const library = libraryWith(webAssembly);
    for (const type of [signed(65), signed(72), unsigned(96), signed(127), unsigned(129), signed(250)]) {
      const source = noise(type, 83, type.bitwidth());
      const expected = new PackedArray(type, source.length);
      source.toArray().forEach((value, i) => expected.set(i, value));
      const { calls } = counts;
      withWebAssembly(webAssembly, () => {
        const widened = library.PackedArray.from(DType.int256, source);
        same(firstDifference(widened.toArray(), source.toArray()), -1, type.name);
        same(counts.calls - calls >= 2, true, type.name);
        same(hex(widened.cast(type).bytes), hex(expected.bytes), type.name);
      });
    }
    expect(counts.refused).toBe(0);
  });
});

describe("A subclass as the element type", () => {
  test("it stays the `type` of the array, and of its copies and views", () => {
    class Level extends U8 {}
    const array = PackedArray.from(Level, [1, 2]);
    for (const each of [array, new PackedArray(Level, 1), array.copy(), array.subarray(1), array.cast(Level)]) {
      expect(each.type).toBe(Level);
    }
  });

  test("a static `wraps` of its own does not make a custom width a fixed one", () => {
    class Level extends U8 {
      static wraps(): string {
        return "a gift";
      }
    }
    class Deeper extends Level {}
    for (const type of [Level, Deeper]) {
      expect(PackedArray.from(type, [1, 255]).toArray()).toEqual([1, 255]);
      expect(failure(() => PackedArray.from(type, [256]))).toMatch(/^OverflowError/);
    }
  });

  test("one of a fixed width is refused, with the dtype to use", () => {
    class Pixel extends UInt8 {}
    expect(failure(() => PackedArray.from(Pixel as never, [1]))).toMatch(/^TypeError.*DType\.uint8$/);
  });
});
