// A user's program for 0.4.0, which compiled and ran it. Never edit it to make a later version pass.
import assert from "node:assert/strict";
import { test } from "node:test";
import { dot, DType, exp, format, Int, Int8, isnan, matmul, matvec, max, nlargest, OverflowError } from "mojo-std";
import { PackedArray, ScaledArray, SIMD, U8, UInt32, UInt8, vectorize, write_safetensors } from "mojo-std";
import type { Allocated, EncodeOptions, IntegerOperand, KeyOptions, MatmulOptions, NumericArray } from "mojo-std";
import type { VectorizeOptions } from "mojo-std";

type Floats = SIMD<DType<"float32">>;
const floats = (...lanes: number[]): Floats => new SIMD(DType.float32, lanes);
const lanesOf = (vector: SIMD) => vector.toArray();

test("web APIs take the arrays that the library allocates", () => {
  const packed = PackedArray.from(DType.float16, [1, 2]);
  const bytes: Allocated<Uint8Array> = new Int(1).to_bytes();
  const buffer: ArrayBuffer = packed.toFloat32Array().buffer;
  const parts = [bytes, buffer, matvec(packed, [1]), ScaledArray.from(DType.int8, [1]).toFloat32Array()];
  assert.equal(new Blob(parts).size, 28);
  assert.equal(new Blob(write_safetensors({ w: { shape: [2], data: packed } })).size % 8, 4);
  assert.equal(new Blob([packed.toFloat64Array(new Float64Array(2))]).size, 16);
});

test("a vectorized function takes options, also through a generic helper", () => {
  const centred = vectorize((x: Floats) => x.sub(x.reduce("mean")));
  const out = floats(0, 0, 0, 0);
  const options: VectorizeOptions<Floats> = { width: 2, out };
  assert.equal(centred(floats(1, 3, 10, 20), options), out);
  assert.deepEqual(lanesOf(out), [-1, 1, -5, 5]);

  const byRows = <V extends SIMD[], R extends SIMD>(fn: (...vectors: V) => R, width: number, ...vectors: V): R =>
    vectorize(fn)(...vectors, { width });
  const forwarded = (...args: Parameters<typeof centred>): Floats => centred(...args);
  assert.deepEqual(lanesOf(byRows((x) => x.sub(x.reduce("min")), 2, floats(1, 3, 10, 20))), [0, 2, 0, 10]);
  assert.deepEqual(lanesOf(forwarded(floats(1, 3))), [-1, 1]);
});

test("a vector's subclass overrides selection, and passes on options and operands", () => {
  class Scores extends SIMD<DType<"float32">> {
    override argmax(): number {
      return super.argmax() + 1;
    }
    override top_k(k: IntegerOperand): SIMD<DType<"int32">> {
      return super.top_k(k).add(1);
    }
    override reduce(name: "add" | "mul" | "min" | "max" | "and" | "or" | "mean"): Floats {
      return super.reduce(name).round();
    }
    override cast<Other extends DType>(type: Other, options: EncodeOptions = { saturate: true }): SIMD<Other> {
      return super.cast(type, options);
    }
    override join(...others: Floats[]): Floats {
      return super.join(...others.reverse());
    }
  }
  const scores = new Scores(DType.float32, [1, 900.25]);
  assert.deepEqual([scores.argmax(), lanesOf(scores.top_k(1)), scores.reduce("max").get(0)], [2, [2], 900]);
  assert.deepEqual(lanesOf(scores.cast(DType.float8_e4m3fn)), [1, 448]);
  assert.deepEqual(lanesOf(scores.join(floats(3), floats(4))), [1, 900.25, 4, 3]);
});

test("functions of vectors, and selections, are callbacks", () => {
  const scores = floats(5, 9, 7);
  assert.deepEqual([floats(0), floats(-Infinity)].map(exp).map(lanesOf), [[1], [0]]);
  assert.deepEqual([floats(NaN)].map(isnan).map(lanesOf), [[true]]);
  assert.deepEqual([1, 2].map(scores.top_k, scores).map(lanesOf), [[1], [1, 2]]);
  assert.deepEqual([1, 2].map(scores.bottom_k, scores).map(lanesOf), [[0], [0, 2]]);
  assert.deepEqual(
    (["min", "max"] as const).map(scores.reduce, scores).map((lanes) => lanes.get(0)),
    [5, 9],
  );
});

test("a product has the type of its inputs or of its out, and a vector is a NumericArray", () => {
  const weights: NumericArray = floats(0, 1, 2, 0);
  const options: MatmulOptions<Floats> = { width: 2 };
  let hidden = matmul(floats(1, 3), weights, options);
  hidden = matmul(hidden, weights, { width: 2, out: floats(0, 0) });
  const plain: Float32Array<ArrayBuffer> = matmul(Float32Array.of(1, 3), weights, { width: 2 });
  const written: Floats = matvec(weights, hidden, floats(0, 0));
  assert.deepEqual([lanesOf(hidden), [...plain], dot(written, [1, 1])], [[2, 6], [3, 2], 10]);

  const sizeOf = (array: NumericArray): number => (array instanceof SIMD ? array.size : array.length);
  assert.deepEqual([weights, plain].map(sizeOf), [4, 2]);
});

test("fixed widths wrap where custom widths throw, and are assigned again without an annotation", () => {
  let hash = new UInt32(0x811c9dc5);
  for (const byte of [0x61]) hash = hash.xor(byte).mul(0x01000193);
  assert.deepEqual([hash.value, new Int8(127).add(1).value], [0xe40c292c, -128]);
  assert.deepEqual([UInt8.wraps, U8.wraps], [true, false]);
  assert.throws(() => U8.wrap(255).add(1), OverflowError);
});

test("the built-in functions take keys, defaults and floats", () => {
  const byLength: KeyOptions<string> = { key: (word) => word.length };
  const none: string | null = max([] as string[], { ...byLength, default: null });
  assert.deepEqual([none, max(["a", "bb"], byLength), nlargest(1, ["a", "bb"], byLength)], [null, "bb", ["bb"]]);
  assert.equal(format(1234.5, ",.2f"), "1,234.50");
});
