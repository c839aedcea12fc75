// A user's program for 0.3.0, which compiled and ran it. Never edit it to make a later version pass.
import assert from "node:assert/strict";
import { test } from "node:test";
import { compare, Counter, Dict, divmod, dot, DType, format, gcd, HashSet, Int, isqrt, matvec, max } from "mojo-std";
import { min, PackedArray, SIMD, sorted, ValueError, vectorize, ZeroDivisionError } from "mojo-std";
import type { CollectionIterator, IntegerOperand, IntegerResult, NumericArray, SetOperand } from "mojo-std";
import type { SIMDOperand, SortOptions } from "mojo-std";

type Floats = SIMD<DType<"float32">>;
const floats = (...lanes: number[]): Floats => new SIMD(DType.float32, lanes);
const lanesOf = (vector: SIMD) => vector.toArray();

test("a vectorized function is vectorized again, wrapped by generic helpers, and taken apart by type", () => {
  const twice = vectorize((x: Floats) => x.add(x));
  const fused = <V extends SIMD[], R extends SIMD>(fn: (...vectors: V) => R): ((...vectors: V) => R) => vectorize(fn);
  const sizes = (...vectors: Parameters<typeof twice>): number[] => vectors.map((vector) => vector.size);
  const result: ReturnType<typeof twice> = vectorize(twice)(floats(1, 2));
  assert.deepEqual([lanesOf(result), lanesOf(fused(twice)(result)), sizes(result)], [[2, 4], [4, 8], [2]]);

  const [sum, difference] = vectorize((a: Floats, b: Floats) => [a.add(b), a.sub(b)])(floats(5), floats(3));
  assert.deepEqual([sum.get(0), difference.get(0)], [8, 2]);
});

test("a vector's members are callbacks", () => {
  const vector = floats(1.5, 2);
  assert.deepEqual([DType.int8, DType.float16].map(vector.cast, vector).map(lanesOf), [
    [1, 2],
    [1.5, 2],
  ]);
  assert.deepEqual([floats(7, 8), floats(9, 0)].map(vector.join, vector).map(lanesOf), [
    [1.5, 2, 7, 8],
    [1.5, 2, 9, 0],
  ]);
  assert.deepEqual([1, 2].map(vector.mul, vector).map(lanesOf), [
    [1.5, 2],
    [3, 4],
  ]);
  assert.deepEqual([1, 0].map(vector.get, vector), [2, 1.5]);
  assert.deepEqual([floats(3).data].map(SIMD.view).map(lanesOf), [[3]]);
  assert.deepEqual([1, 2].map(SIMD.splat.bind(SIMD, DType.int8, 7)).map(lanesOf), [[7], [7, 7]]);
});

test("a vector's dunders reach the plain names that a subclass overrides", () => {
  class Pixels extends SIMD<DType<"float32">> {
    override add(other: SIMDOperand<DType<"float32">>): Floats {
      return super.add(other).min(1);
    }
    override join(other: Floats): Floats {
      return other;
    }
    override cast<Other extends DType>(type: Other): SIMD<Other> {
      return this.mul(255).cast(type);
    }
  }
  const pixels = new Pixels(DType.float32, [0.25, 1]);
  assert.deepEqual([pixels.__add__(0.5), pixels.cast(DType.uint8)].map(lanesOf), [
    [0.75, 1],
    [63, 255],
  ]);
});

test("generic helpers take any vector, array or integer", () => {
  const relu = <Type extends DType>(x: SIMD<Type>): SIMD<Type> => x.gt(0).select(x, 0);
  const lengthOf = (array: NumericArray): number => array.length;
  const side = <X extends IntegerOperand>(area: X): IntegerResult<[X]> => isqrt(area);
  const ranked = <T>(items: T[], options: SortOptions<T>): T => sorted(items, options)[0];
  assert.deepEqual(lanesOf(relu(floats(-1, 2))), [0, 2]);
  assert.deepEqual([Int8Array.of(1), new PackedArray(DType.int4, 3)].map(lengthOf), [1, 3]);
  assert.deepEqual([side(17), side(17n), side(new Int(17)).value], [4, 4n, 4n]);
  assert.equal(ranked(["bb", "a"], { key: (word) => word.length, reverse: true }), "bb");
});

test("a product is fed back into the variable that held it", () => {
  const swap = PackedArray.from(DType.bfloat16, [0, 1, 2, 0]);
  const out: Float32Array = new Float32Array(2);
  let x = matvec(swap, [1, 3]);
  x = matvec(swap, x, out);
  assert.deepEqual([x === out, [...x], dot(x, [1, 1])], [true, [2, 6], 8]);
});

test("built-in functions are callbacks, and keep their errors", () => {
  assert.deepEqual([3n, 1, new Int(2)].sort(compare).map(String), ["1", "2", "3"]);
  assert.deepEqual([[9, 16].map(isqrt), gcd(...[12, 18]), min([3, 1]), max(3, 1n)], [[3, 4], 6, 1, 3]);
  assert.equal(format(255, "#06x"), "0x00ff");
  assert.throws(() => divmod(1, 0), ZeroDivisionError);
  assert.throws(() => min([]), ValueError);
  assert.throws(() => floats(1, 2).add(floats(1, 2, 3)), ValueError);
  assert.throws(() => new SIMD(DType.int8, [1]).floordiv(0), ZeroDivisionError);
});

test("set operations take several operands, also in a subclass, and collections stand in for built-in ones", () => {
  class Sorted extends HashSet<number> {
    override update(...others: SetOperand<number>[]): void {
      super.update(...others, [0]);
    }
    override values(): CollectionIterator<number> {
      return new Set(sorted(super.values())).values();
    }
  }
  const set = new Sorted();
  set.update([3], new Set([2]));
  const mixed: HashSet<number | string> = set.union(["a"]);
  assert.deepEqual([[...set.values()], mixed.size, set.intersection([2, 3], [3]).size], [[0, 2, 3], 4, 1]);

  const view: ReadonlyMap<string, number> = Counter.from({ a: 2 }).plus(Counter.of("a")).asMap();
  const withHelpers: IteratorObject<number> = new Dict(view).values();
  assert.deepEqual([...withHelpers], [3]);
});
