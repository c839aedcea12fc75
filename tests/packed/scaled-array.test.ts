import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { Dict, DType, Int, len, PackedArray, ScaledArray, signed, U24 } from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import { arrays, firstDifference, hex, plainLibrary } from "../support/packed.js";
import { forAll } from "../support/property.js";

const { float4_e2m1fn, float8_e8m0fnu, float8_e4m3fn, float16, float32, float64, int4, int8, int32 } = DType;
const CLOSEST = { saturate: true, rounding: "nearest" };
const bothKinds = () => [ScaledArray, plainLibrary().ScaledArray];

const floorLog2 = (x) => Math.floor(Math.log2(x));

/** The rule, a block and a value at a time. */
function quantised(type, values, block, scaleType) {
  const stored = (x) => new PackedArray(type, 1).fill(x, 0, 1, CLOSEST).get(0);
  const max = Number(stored(Infinity));
  const [scales, elements] = [[], new PackedArray(type, values.length)];
  for (let start = 0; start < values.length; start += block) {
    const part = values.subarray(start, start + block);
    const amax = part.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    const scale =
      scaleType === float8_e8m0fnu
        ? 2 ** Math.max(floorLog2(amax) - floorLog2(max), -127)
        : scaleType.cast(Math.fround(amax / max), CLOSEST);
    scales.push(scale);
    part.forEach((x, i) => elements.set(start + i, scale === 0 ? 0 : Math.fround(x / scale), CLOSEST));
  }
  const restored = Array.from(elements, (x, i) => Math.fround(Number(x) * scales[Math.floor(i / block)]));
  return { scales, bytes: hex(elements.bytes), restored };
}

function checkRule(type, values, block, scale_type) {
  const { scales, bytes, restored } = quantised(type, values, block ?? values.length, scale_type);
  for (const Scaled of bothKinds()) {
    const array = Scaled.from(type, values, { block, scale_type });
    same(firstDifference(array.scales.toArray(), scales), -1, "scales");
    same(hex(array.elements.bytes) === bytes, true, "elements");
    same(firstDifference(array.toFloat32Array(), restored), -1, "values");
  }
}

const sample = () => ScaledArray.from(int8, [127, -64, 254], { block: 2 });

describe("ScaledArray", () => {
  test("`from` follows the rule for scales and elements, with the WebAssembly and the plain kernels", () => {
    const signedFloats = DType.all.filter((type) => type.is_floating_point() && type.is_signed() && type !== float64);
    const finite = fc.float({ noNaN: true, noDefaultInfinity: true });
    const values = fc.oneof(
      fc.array(finite, { size: "medium" }),
      fc.array(fc.integer({ min: -99, max: 99 }), { size: "medium" }),
    );
    forAll(
      [
        fc.constantFrom(...signedFloats, DType.int2, int4, int8, int32, DType.int64, signed(5)),
        values,
        fc.option(fc.integer({ min: 1, max: 35 }), { nil: undefined }),
        fc.constantFrom(float32, float8_e8m0fnu, float8_e8m0fnu, float16, float8_e4m3fn, DType.float6_e3m2fn, float64),
      ],
      (type, list, block, scaleType) => checkRule(type, Float32Array.from(list), block, scaleType),
      300,
    );
  });

  test("blocks and scales that cross the kernels' chunks are scaled as any other", () => {
    const values = Float32Array.from({ length: 35_001 }, (_, i) => Math.sin(i) * (1 + ((i * 7) % 20_011)));
    for (const block of [1, 2, 37, 20_000, undefined, 2 ** 40])
      checkRule(int4, values, block, block < 3 ? float8_e8m0fnu : float32);
    checkRule(
      int8,
      values.map((x) => x / 99),
      3,
      DType.float6_e3m2fn,
    );
  });

  test("from reads any iterable as float32, and by default gives it one float32 scale", () => {
    const list = [127, -3, 50];
    const sources = [
      list,
      list.values(),
      Int8Array.from(list),
      Float64Array.from(list),
      BigInt64Array.from(list, BigInt),
    ];
    for (const source of [
      ...sources,
      list.map((x) => new Int(x)),
      PackedArray.from(float64, list),
      ScaledArray.from(int8, list),
    ]) {
      const { elements, scales, block } = ScaledArray.from(int8, source);
      expect([elements.toArray(), scales.type, scales.toArray(), block]).toEqual([list, float32, [1], 3]);
    }
    expect(String(ScaledArray.from(int8, []))).toBe("ScaledArray<int8, float32 per 1>(0) []");
  });

  test("NaN or an infinity is a ValueError that gives its index", () => {
    for (const Scaled of bothKinds()) {
      for (const [x, shown] of [
        [NaN, "NaN"],
        [-Infinity, "-Infinity"],
        [1e39, "Infinity"],
      ]) {
        expect(failure(() => Scaled.from(int8, new Float64Array(20_000).fill(x, 17_001), { block: 32 }))).toBe(
          `ValueError: cannot scale the value at index 17001, which is ${shown} as a float32`,
        );
      }
    }
  });

  test("scales that are plain bytes get a hint for both MX and NVFP4", () => {
    const bytes = PackedArray.from(DType.uint8, [0x38]);
    expect(failure(() => new ScaledArray(bytes, bytes))).toMatch(/float8_e8m0fnu.* for MX.*float8_e4m3fn.* for NVFP4$/);
  });

  test("from refuses a type that would lose the values, scales that are not floats, and bad options", () => {
    for (const type of [DType.uint8, DType.bool, U24, float8_e8m0fnu, signed(1), float64]) {
      expect(failure(() => ScaledArray.from(type, [1]))).toMatch(
        /^TypeError: expected a type with values of both signs/,
      );
    }
    const refusal = (options) => failure(() => ScaledArray.from(int8, [1], options));
    for (const block of [0, -1, 2n ** 53n]) expect(refusal({ block })).toMatch(/^ValueError: expected a block of 1 to/);
    expect(refusal({ scale_type: int8 })).toBe("TypeError: expected a float dtype for the scales, got DType.int8");
    expect(refusal({ block_size: 2 })).toMatch(/^TypeError: expected options \{ block, scale_type \}/);
  });

  test("the `constructor` joins `elements` and `scales` by `block` without copying, with that `length`, `__len__` and `byteLength`", () => {
    const [elements, scales] = [PackedArray.from(float4_e2m1fn, [1, 2, 3]), PackedArray.from(float8_e8m0fnu, [2, 4])];
    const array = new ScaledArray(elements, scales, new Int(2));
    elements.set(0, 6);
    expect([array.elements === elements, array.scales === scales, [...array]]).toEqual([true, true, [12, 4, 12]]);
    expect([array.block, array.length, array.__len__(), len(array), array.byteLength]).toEqual([2, 3, 3, 3, 4]);
    expect(outcome(() => (array.block = 1))).toBe("!TypeError");
    expect(failure(() => new ScaledArray(elements, scales, 1))).toBe(
      "ValueError: 3 elements in blocks of 1 take 3 scales, but there are 2",
    );
    expect(failure(() => new ScaledArray(elements, scales))).toMatch(/take 1 scales, but there are 2$/);
    expect(failure(() => new ScaledArray([1], scales))).toBe("TypeError: expected a PackedArray, got [1]");
    expect(failure(() => new ScaledArray(elements, new PackedArray(DType.uint8, 1)))).toMatch(
      /^TypeError: .*view\(DType.float8_e8m0fnu/,
    );
  });

  test("`get` `__getitem__` `Symbol.iterator` and `toFloat32Array` give each element times its scale, as a float32", () => {
    forAll(
      [
        arrays,
        fc.integer({ min: 1, max: 9 }),
        fc.constantFrom(float32, float64, float8_e8m0fnu),
        fc.array(fc.double(), { minLength: 1 }),
      ],
      (elements, block, scaleType, some) => {
        const list = Array.from({ length: Math.ceil(elements.length / block) }, (_, i) =>
          scaleType.cast(some[i % some.length]),
        );
        const expected = elements.toArray().map((x, i) => Math.fround(Number(x) * list[Math.floor(i / block)]));
        for (const Scaled of bothKinds()) {
          const array = new Scaled(elements, PackedArray.from(scaleType, list), block);
          const byIndex = [
            expected.map((_, i) => array.get(i - array.length)),
            expected.map((_, i) => array.__getitem__(i)),
          ];
          expect([[...array], [...array.toFloat32Array()], ...byIndex]).toEqual(Array(4).fill(expected));
        }
      },
      200,
    );
    expect(failure(() => sample().get(3))).toBe("RangeError: expected an index within 3 elements, got 3");
  });

  test("decoding fills the start of an array that is given, even one that holds the elements and scales", () => {
    const out = new Float32Array(40_001).fill(9);
    const elements = PackedArray.view(int8, out, 40_000).fill(3);
    const scales = PackedArray.view(float32, out.subarray(10_000), 2).fill(2);
    expect(new ScaledArray(elements, scales, 20_000).toFloat32Array(out)).toBe(out);
    expect([out.findIndex((x) => x !== 6), out[40_000]]).toEqual([40_000, 9]);
    expect([new Float32Array(2), []].map((bad) => outcome(() => sample().toFloat32Array(bad)))).toEqual([
      "!ValueError",
      "!TypeError",
    ]);
  });

  test("`subarray` has those elements and their scales on the same memory, and must start a block", () => {
    const values = Array.from({ length: 30 }, (_, i) => (i - 9) ** 3);
    const array = ScaledArray.from(int4, values, { block: 4 });
    for (const start of [undefined, 0, 4, 28, 30, -10])
      for (const end of [undefined, 0, 8, 21, -1, 99])
        expect([...array.subarray(start, end)]).toEqual([...array].slice(start, end));
    const part = array.subarray(8, 13);
    part.elements.set(4, 3);
    part.scales.set(1, 0.5);
    expect([array.get(12), part.block, part.scales.length]).toEqual([1.5, 4, 2]);
    expect(failure(() => array.subarray(6))).toMatch(/^ValueError: expected a start that begins a block of 4, got 6/);
    expect(failure(() => ScaledArray.from(int4, values, { block: 3 }).subarray(3))).toMatch(/^ValueError: .*byte/);
    expect(array.subarray(0, 8).subarray(99).length).toBe(0);
  });

  test("`copy` and `__copyinit__` give storage of their own, so a Dict's copy has its own", () => {
    const array = sample();
    const copies = [array.copy(), ScaledArray.__copyinit__(array), new Dict([[0, array]]).copy().get(0)];
    array.elements.fill(0);
    array.scales.fill(0);
    for (const copy of copies) deepStrictEqual(copy, sample());
    expect(failure(() => ScaledArray.__copyinit__([]))).toBe("TypeError: expected a ScaledArray, got []");
  });

  test("`toJSON` is { elements, scales, block }, and `fromJSON` reads it back", () => {
    // A stored form: every release must read it.
    const json = {
      elements: { type: "int8", length: 3, base64: "f8B/" },
      scales: { type: "float32", length: 2, base64: "AACAPwAAAEA=" },
      block: 2,
    };
    expect(JSON.parse(JSON.stringify(sample()))).toEqual(json);
    deepStrictEqual(ScaledArray.fromJSON(json), sample());
    const damaged = [null, { ...json, block: undefined }, { ...json, scales: 1 }, { ...json, block: 1 }];
    expect(damaged.map((each) => outcome(() => ScaledArray.fromJSON(each)))).toEqual([
      "!TypeError",
      "!TypeError",
      "!TypeError",
      "!ValueError",
    ]);
  });

  test("`__repr__` `toString` and console.log show the types, the block, the length and the first elements", () => {
    expect([sample().__repr__(), `${sample()}`, inspect(sample())]).toEqual(
      Array(3).fill("ScaledArray<int8, float32 per 2>(3) [127, -64, 254]"),
    );
  });

  test("deep equality tells apart arrays that differ in an element, a scale, a type or the block", () => {
    const make = (type, element, scale, block) =>
      new ScaledArray(PackedArray.from(type, [element]), PackedArray.from(float32, [scale]), block);
    expect(make(int8, 0, 1, 1)).toEqual(make(int8, 0, 1, 1));
    for (const other of [make(int8, 1, 1, 1), make(int8, 0, 2, 1), make(int4, 0, 1, 1), make(int8, 0, 1, 2)]) {
      expect(other).not.toEqual(make(int8, 0, 1, 1));
      notDeepStrictEqual(other, make(int8, 0, 1, 1));
    }
  });
});
