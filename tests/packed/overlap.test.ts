import { DType, PackedArray, ScaledArray } from "mojo-std";
import { firstDifference, twoWrappers } from "../support/packed.js";

const LENGTH = 40_000;
const values = Float32Array.from({ length: LENGTH }, (_, i) => i % 101);

describe("PackedArray", () => {
  test.each([Float32Array, Float64Array])(
    "`out` may lie on the array's shared memory through a second wrapper",
    (Out) => {
      const [first, second] = twoWrappers(8 * LENGTH);
      new Int8Array(first).set(values);
      const out = PackedArray.view(DType.int8, first, LENGTH)[`to${Out.name}`](new Out(second, 0, LENGTH));
      expect(firstDifference(out, values)).toBe(-1);
    },
  );
});

describe("ScaledArray", () => {
  test("`out` may lie on the shared memory of the elements and the scales through a second wrapper", () => {
    const [first, second] = twoWrappers(4 * LENGTH);
    const elements = PackedArray.view(DType.int8, new Int8Array(first, 0, LENGTH));
    const scales = PackedArray.view(DType.float16, new Uint16Array(first, LENGTH, LENGTH / 32)).fill(1);
    elements.bytes.set(values);
    const out = new ScaledArray(elements, scales, 32).toFloat32Array(new Float32Array(second));
    expect(firstDifference(out, values)).toBe(-1);
  });
});
