import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import { klona } from "klona";
import cloneDeep from "lodash/cloneDeep";
import * as library from "mojo-std";
import { compile } from "../support/compiler.js";
import { doubles } from "../support/floats.js";
import { failure, outcome, same, written } from "../support/outcome.js";
import { hex } from "../support/packed.js";
import { forAll } from "../support/property.js";
import { libraryWith } from "../support/packed.js";
import { TYPES, valuesOf, viewOf } from "./support.js";

const { Dict, DType, Int, len, PackedArray, repr, serialize, SIMD, str, U24, vectorize } = library;

const types = fc.constantFrom(...TYPES);

describe("SIMD", () => {
  test("the `constructor` converts any iterable as PackedArray.from does, and one number gives size 1", () => {
    forAll([types, fc.array(fc.oneof(doubles, fc.bigInt(), fc.boolean()), { maxLength: 70 })], (type, values) => {
      const expected = outcome(() => hex(PackedArray.from(type, values).bytes));
      for (const source of [values, values.values()])
        same(
          outcome(() => hex(new SIMD(type, source).data.bytes)),
          expected,
        );
    });
    expect([7, 7n, new Int(7)].map((x) => new SIMD(DType.int8, x).toArray())).toEqual([[7], [7], [7]]);
    expect(new SIMD(DType.int8, new SIMD(DType.float32, [1.5, 300])).toArray()).toEqual([1, 44]);
  });

  test("the type is any dtype but invalid", () => {
    for (const type of [DType.invalid, U24, "int8", undefined])
      expect(outcome(() => new SIMD(type, [1]))).toBe("!TypeError");
    expect(failure(() => SIMD.view(new PackedArray(U24, 1)))).toMatch(/^TypeError: .*U24; cast/);
  });

  test("`splat` repeats a value, and `iota` counts as cast converts", () => {
    for (const type of TYPES) {
      for (const size of [0, 5, 17_000]) {
        same(hex(SIMD.iota(type, size).data.bytes), hex(PackedArray.from(type, Array(size).keys()).bytes), type, size);
      }
      expect(SIMD.splat(type, 1, 11).toArray()).toEqual(Array(11).fill(type.cast(1)));
    }
    expect([-1, 1.5, 2 ** 40].map((size) => outcome(() => SIMD.iota(DType.int8, size)))).toEqual([
      "!ValueError",
      "!ValueError",
      "!RangeError",
    ]);
  });

  test("`view`, `data` and `toTypedArray` share memory, and `type` and `size` follow the array", () => {
    const kinds = {
      int8: Int8Array,
      int16: Int16Array,
      int32: Int32Array,
      int64: BigInt64Array,
      uint8: Uint8Array,
      uint16: Uint16Array,
      uint32: Uint32Array,
      uint64: BigUint64Array,
      float32: Float32Array,
      float64: Float64Array,
    };
    for (const [name, Kind] of Object.entries(kinds)) {
      const array = new Kind(5).subarray(1, 4);
      const vector = SIMD.view(array);
      vector.set(0, 1);
      vector.data.set(1, 2);
      vector.toTypedArray()[2] = DType[name].cast(3);
      expect([vector.type, vector.size, Array.from(array, Number)]).toEqual([DType[name], 3, [1, 2, 3]]);
      expect(vector.toTypedArray()).toStrictEqual(array);
    }
    expect([Uint8ClampedArray.of(1), Buffer.of(1)].map((array) => SIMD.view(array).type)).toEqual([
      DType.uint8,
      DType.uint8,
    ]);
    for (const other of [[1], new ArrayBuffer(1), new DataView(new ArrayBuffer(1))])
      expect(outcome(() => SIMD.view(other))).toBe("!TypeError");
  });

  test("toTypedArray copies a view that is not aligned, and names cast for a type without a built-in array", () => {
    expect(viewOf(library, DType.index, [1, -2], 2).toTypedArray()).toStrictEqual(BigInt64Array.of(1n, -2n));
    for (const type of [DType.bfloat16, DType.bool, DType.int4, DType.int128]) {
      expect(failure(() => new SIMD(type, 1).toTypedArray())).toMatch(/^TypeError: .*cast/);
    }
  });

  test("`get`, `set`, `__getitem__`, `__setitem__`, `__len__`, `Symbol.iterator` and `toArray` are as on PackedArray", () => {
    const a = new SIMD(DType.int8, [1, 2, 3]);
    a.set(-1, 300, { saturate: true });
    a.__setitem__(0, 257);
    expect([a.get(-1), a.__getitem__(new Int(0)), len(a), [...a], a.toArray()]).toEqual([
      127,
      1,
      3,
      [1, 2, 127],
      [1, 2, 127],
    ]);
    expect([() => a.get(3), () => a.set(-4, 0)].map(outcome)).toEqual(["!RangeError", "!RangeError"]);
  });

  test("`length` and square brackets let other code read and write a vector as an array", () => {
    const vector = new SIMD(DType.int16, [1, -2, 3]);
    const target = new Float32Array(4);
    target.set(vector, 1);
    vector[0] = 9;
    expect([[...target], vector.toArray(), vector.length]).toEqual([[0, 1, -2, 3], [9, -2, 3], 3]);
    expect([vector[1], vector[3], vector[-1], Array.prototype.slice.call(vector, 1)]).toEqual([
      -2,
      undefined,
      undefined,
      [-2, 3],
    ]);
    expect([outcome(() => (vector[3] = 1)), outcome(() => (vector.length = 1))]).toEqual(["!RangeError", "!TypeError"]);
  });

  test("iteration gives what get gives, at any size, also in a subclass that overrides it", () => {
    class Halved extends SIMD {
      get(index) {
        return super.get(index) / 2;
      }
    }
    for (const size of [3, 100]) {
      const values = Array.from({ length: size }, (_, i) => i);
      expect([...new SIMD(DType.int8, values)]).toEqual(values);
      expect([...new Halved(DType.int8, values)]).toEqual(values.map((x) => x / 2));
    }
  });

  test("a subclass may assign a length of its own", () => {
    const point = new (class extends SIMD {})(DType.float32, [3, 4]);
    for (const length of [1, 5]) point.length = length;
    expect([{ ...point }.length, point.size, [...point], point.add(point).toArray()]).toEqual([5, 2, [3, 4], [6, 8]]);
    expect([delete point.length, point.length]).toEqual([true, 2]);
  });

  test("`slice`, `join` and `copy` give new vectors, from any lane of any type", () => {
    const cases = types.chain((type) =>
      fc.tuple(fc.constant(type), fc.array(valuesOf(type)), fc.array(valuesOf(type))),
    );
    forAll(
      [cases, fc.integer({ min: -12, max: 12 }), fc.integer({ min: -12, max: 12 })],
      ([type, xs, ys], start, end) => {
        const [a, b] = [xs, ys].map((values) => viewOf(library, type, values, values.length));
        expect([...a.slice(start, end)]).toEqual(xs.slice(start, end));
        expect(a.join(b).data.bytes).toEqual(PackedArray.from(type, [...xs, ...ys]).bytes);
        a.copy().data.fill(1);
        expect([...a.copy()]).toEqual(xs);
      },
      400,
    );
    expect(failure(() => new SIMD(DType.int8, 1).join(new SIMD(DType.uint8, 1)))).toMatch(/^TypeError: .*cast/);
  });

  test("`__copyinit__` makes a collection copy a vector", () => {
    const dict = new Dict([["a", new SIMD(DType.int8, [1])]]);
    dict.copy().get("a").set(0, 9);
    expect(dict.get("a").get(0)).toBe(1);
  });

  test("`__eq__` and `__ne__` give one boolean, and deep equality never finds different vectors equal", () => {
    const a = new SIMD(DType.int8, [1, 0]);
    expect([a.__eq__(a.add(0)), a.__ne__(a.add(0))]).toEqual([true, false]);
    deepStrictEqual(a, a.add(0));
    const others = [a.add(1), a.cast(DType.uint8), a.slice(0, 1), new SIMD(DType.int16, 1), [1, 0], null];
    for (const other of others) {
      expect([a.__eq__(other), a.__ne__(other)]).toEqual([false, true]);
      expect(a).not.toEqual(other);
      notDeepStrictEqual(a, other);
    }
    const floats = (x) => new SIMD(DType.float32, x);
    expect([floats(0).__eq__(floats(-0)), floats(NaN).__eq__(floats(NaN))]).toEqual([true, false]);
  });

  test("`toString`, `__str__`, `__repr__` and `write_to` give the lanes, and console.log the first few", () => {
    const a = new SIMD(DType.float16, [1, 2.5]);
    expect([`${a}`, "" + a, str(a), repr(a), written((writer) => a.write_to(writer))]).toEqual(
      Array(5).fill("[1, 2.5]"),
    );
    expect(inspect(a)).toBe("SIMD<float16>(2) [1, 2.5]");
    expect(inspect(SIMD.iota(DType.int32, 1e5)).length).toBeLessThan(120);
    expect(failure(() => a < a)).toMatch(/^TypeError: .*lt\(\)/);
  });

  test("the class has its name, and a subclass its own", () => {
    expect([SIMD.name, class Pixels extends SIMD {}.name]).toEqual(["SIMD", "Pixels"]);
  });

  test("a lane of -0 prints as -0", () => {
    const zeros = new SIMD(DType.float16, [-0, 0]);
    for (const text of [String(zeros), zeros.__str__(), zeros.__repr__(), inspect(zeros)])
      expect(text).toMatch(/-0, 0/);
  });

  test("`toJSON` is that of data, which serialize asks for", () => {
    const a = new SIMD(DType.bfloat16, [1, 2.5]);
    expect(SIMD.view(PackedArray.fromJSON(JSON.parse(JSON.stringify(a))))).toEqual(a);
    expect(failure(() => serialize(a))).toMatch(/data/);
  });

  test("a proxy, a clone, a subclass and a vector of another copy of the package are read rightly", () => {
    const theirs = libraryWith(WebAssembly);
    class Pixels extends SIMD {
      label = "pixels";
    }
    const twice = vectorize((x) => x.add(x));
    for (const size of [3, 100]) {
      const a = SIMD.iota(DType.int16, size);
      for (const b of [reactive(a.copy()), cloneDeep(a), new Pixels(DType.int16, a), new theirs.SIMD(DType.int16, a)]) {
        for (const sum of [a.add(b), b.add(a), twice(b)]) expect([...sum]).toEqual([...a].map((x) => 2 * x));
        expect([a.__eq__(b), b.__eq__(a), b.reduce_max(), a.join(b).size]).toEqual([true, true, size - 1, 2 * size]);
        b.set(0, 9);
        expect([a.get(0), b.get(0)]).toEqual([0, 9]);
      }
    }
  });

  test("a cloner that calls the constructor without arguments is told to use copy", () => {
    expect(failure(() => klona(new SIMD(DType.int8, 1)))).toMatch(/^TypeError: .*copy\(\)/);
  });

  test("a buffer that is detached, even while an operand is read, is refused", () => {
    const array = new Float32Array(100);
    const a = SIMD.view(array);
    const detaching = {
      [Symbol.for("mojo-std.brand")]: "integer",
      get value() {
        if (array.length > 0) structuredClone(array.buffer, { transfer: [array.buffer] });
        return 1;
      },
    };
    for (const run of [
      () => a.add(detaching),
      () => a.reduce_add(),
      () => a.get(0),
      () => a.copy(),
      () => vectorize((x) => x)(a),
    ]) {
      expect(failure(run)).toMatch(/^TypeError: .*detached/);
    }
  });

  test("the compiler follows the dtype, and refuses another", () => {
    const prelude = `import { DType, matmul, matvec, SIMD, vectorize } from "mojo-std";
      const [a, ids] = [new SIMD(DType.float32, [1]), SIMD.view(new BigUint64Array(1))];`;
    const right = `
      const floats: Float32Array = a.add(a).mul(2).__rsub__(1).toTypedArray();
      const sum: bigint = ids.reduce_add();
      const any: boolean = a.lt(1).reduce_or();
      const bits: Uint32Array = a.lt(1).select(0, a).to_bits().toTypedArray();
      const some: SIMD = SIMD.from_bits(DType.float64, ids);
      const both = vectorize((x: SIMD<typeof DType.float32>) => [x, x.cast(DType.int64)]);
      const second: bigint = both(a)[1].get(0);
      const square = vectorize(<Type extends DType>(x: SIMD<Type>) => x.mul(x));
      const squared: bigint = square(ids).get(0);
      vectorize((x, y) => x.add(y))(a, a);
      const inRows: bigint = both(a, { width: 1, out: both(a) })[1].get(0);
      const squares: bigint = square(ids, { out: ids }).get(0);
      const sums: [bigint, number, number] = [ids.sum(), a.sum(), a.lt(1).sum()];
      const indexes: Int32Array = ids.shuffle(a.top_k(1)).reduce("max").split(1)[0].nonzero().toTypedArray();
      const vectors: (typeof a)[] = [matmul(ids, floats, { width: 1 }), matmul(floats, a, { width: 1, out: a })];
      const arrays: Float32Array[] = [matmul(ids.data, a, { width: 1 }), matmul(a, a, { width: 1, out: floats })];
      const products: [Float32Array, typeof a] = [matvec(a, a), matvec(a, a, a)];`;
    const wrong = [
      "a.add(ids)",
      "a.__add__(ids)",
      "a.select(a, a)",
      "a.lt(1).select(1, 2)",
      "a.lt(1).select(a, ids)",
      "SIMD.from_bits(DType.float32, ids)",
      "vectorize((x: typeof a) => x)(ids)",
      "vectorize((x: typeof a) => x.size)",
      "vectorize((x: typeof a) => x)(a, { out: ids })",
      "vectorize((x: typeof a) => x)(a, { rows: 1 })",
      "a.reduce('sum')",
      "a.join(a, ids)",
      "matmul(a, a, {})",
      "matmul(a, a, { width: 1, out: ids })",
      "matmul(a, a, { width: 1 }).byteLength",
      "matmul(a.data, a, { width: 1 }).size",
    ];
    const errors = compile([right, ...wrong].map((source) => prelude + source));
    expect(errors[0]).toEqual([]);
    expect(wrong.filter((_, i) => errors[i + 1].length === 0)).toEqual([]);
  });
});
