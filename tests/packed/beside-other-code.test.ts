import { deepStrictEqual } from "node:assert";
import { reactive, ref } from "@vue/reactivity";
import { klona } from "klona";
import { klona as klonaFull } from "klona/full";
import cloneDeep from "lodash/cloneDeep.js";
import { Dict, DType, hash, PackedArray, ScaledArray, U24 } from "mojo-std";
import { membersOf } from "../support/members.js";
import { failure, outcome, same } from "../support/outcome.js";
import { plainLibrary } from "../support/packed.js";

const packed = () => PackedArray.from(DType.bfloat16, [3, 1, 2]);
const scaled = () => new ScaledArray(PackedArray.from(U24, [6, 2, 4]), PackedArray.from(DType.float16, [0.5]));

const WRAPPERS = {
  ref: (value) => ref(value).value,
  reactive: (value) => reactive({ value }).value,
  cloneDeep,
  "klona/full": klonaFull,
  "a proxy whose trap uses the library": (value) =>
    new Proxy(value, { get: (...args) => (scaled().toFloat32Array(), Reflect.get(...args)) }),
  "a proxy of one's own": (value) => new Proxy(value, {}),
  "reactive after cloneDeep": (value) => reactive(cloneDeep(value)),
};

/** Every member's results for some arguments, and the value afterwards, as text. */
function behaviourOf(make) {
  const show = (result) =>
    typeof result?.next === "function" ? String([...result]) : `${String(result)} ${String(result?.base64)}`;
  const calls = [[], [1], [1, 2], [DType.int8], [DType.float16], [String]];
  return membersOf(make())
    .filter((name) => name !== "constructor")
    .sort()
    .flatMap((name) =>
      calls.map((args) => {
        const value = make();
        const member = value[name === "Symbol.iterator" ? Symbol.iterator : name];
        const isMethod = typeof member === "function";
        return `${name}: ${outcome(() => show(isMethod ? member.apply(value, args) : member))}, then ${value}`;
      }),
    );
}

describe.each([
  ["PackedArray", packed],
  ["ScaledArray", scaled],
])("%s", (name, make) => {
  test("its class has the name that it is exported by", () => expect(make().constructor.name).toBe(name));

  test("whatever takes it for an array gets its elements", () => {
    const floats = new Float32Array(3);
    floats.set(make());
    const { map, slice, filter } = Array.prototype;
    const lists = [
      floats,
      Buffer.from(make()),
      new Float32Array(make()),
      Array.from(make()),
      [0, 1, 2].map((i) => make()[i]),
    ];
    for (const list of [...lists, map.call(make(), Number), slice.call(make()), filter.call(make(), Boolean)]) {
      expect([...list]).toEqual([3, 1, 2]);
    }
    expect([Array.prototype.indexOf.call(make(), 2), Math.max.apply(null, make())]).toEqual([2, 3]);
  });

  test("a number that is not one of its indices gives undefined, as on a typed array", () => {
    const [array, typed] = [make(), Float32Array.of(3, 1, 2)];
    const neverIndices = [-1, "-0", 0.5, NaN, Infinity, "01", "1.0"];
    for (const key of [0, 2, 3, 2 ** 32, 1e21, ...neverIndices]) expect(array[key]).toBe(typed[key]);
    for (const key of [0, 2, 3, 99, ...neverIndices]) expect(key in array).toBe(key in typed);
    const { 3: fourth = "absent" } = array;
    expect(fourth).toBe("absent");
    expect([array.then, array[""], array[Symbol.toPrimitive], "then" in array, "valueOf" in array]).toEqual([
      undefined,
      undefined,
      undefined,
      false,
      true,
    ]);
    expect([array instanceof Object, outcome(() => (array.extra = 1))]).toEqual([true, "!TypeError"]);
  });

  test.each(Object.entries(WRAPPERS))("every member works in %s", (__, wrap) => {
    expect(behaviourOf(() => wrap(make()))).toEqual(behaviourOf(make));
    expect([wrap(make())[0], String(make().constructor.__copyinit__(wrap(make())))]).toEqual([3, String(make())]);
  });

  test("klona, which calls the constructor without arguments, gets an error that names copy()", () => {
    expect(failure(() => klona({ array: make() }))).toMatch(/^TypeError: .*call its copy\(\)/);
  });

  test("nothing but its public fields can be reached through own properties", () => {
    expect(Reflect.ownKeys(make())).toEqual(Object.keys(make()));
  });

  test("a subclass with a private member works, and its copy is an independent array of the library's class", () => {
    const Base = make().constructor;
    class Counted extends Base {
      #reads = 0;
      get(index) {
        this.#reads++;
        return super.get(index);
      }
      get reads() {
        return this.#reads;
      }
    }
    const { elements, scales } = scaled();
    const array = Base === PackedArray ? new Counted(U24, 3).fill(1) : new Counted(elements, scales);
    expect([array[1], array.reads]).toEqual([1, 1]);
    for (const copy of [array.copy(), new Dict([["a", array]]).copy().get("a")]) {
      expect([copy.constructor, copy.__eq__(array)]).toEqual([Base, true]);
      (copy.elements ?? copy).fill(0);
      expect([copy[1], array[1]]).toEqual([0, 1]);
    }
  });

  test("it is no key, since its elements can change", () => {
    expect(outcome(() => new Dict([[make(), 1]]))).toBe("!TypeError");
  });

  test.each([
    ["cloneDeep", cloneDeep],
    ["klona/full", klonaFull],
  ])("%s gives an equal array with storage of its own", (__, cloneOf) => {
    const array = make();
    const clone = cloneOf(array);
    deepStrictEqual(clone, array);
    (clone.elements ?? clone).fill(0);
    expect([[...array], [...clone]]).toEqual([
      [3, 1, 2],
      [0, 0, 0],
    ]);
  });
});

describe("PackedArray", () => {
  test("writing to an index stores the element, or throws", () => {
    const array = packed();
    array[0] = 7;
    Array.prototype.sort.call(array);
    expect([array.toArray(), Object.keys(array)]).toEqual([
      [1, 2, 7],
      ["type", "length", "bytes"],
    ]);
    const writes = [
      () => (array[3] = 1),
      () => (array[-1] = 1),
      () => Array.prototype.push.call(array, 1),
      () => (array[0] = "1"),
    ];
    expect(writes.map(outcome)).toEqual(["!RangeError", "!RangeError", "!RangeError", "!TypeError"]);
    expect(failure(() => (scaled()[0] = 1))).toMatch(/^TypeError: this array is computed from its elements and scales/);
  });

  test("every entry point takes a dtype, a width or an array from another copy of the package, and a width's subclass", () => {
    const other = plainLibrary();
    class Rgb extends U24 {}
    for (const [type, own] of [
      [other.DType.int16, DType.int16],
      [cloneDeep(DType.int16), DType.int16],
      [other.U24, U24],
      [Rgb, U24],
    ]) {
      const expected = PackedArray.from(own, [3, 1, 2]);
      const theirs = other.PackedArray.from(own, [3, 1, 2]);
      const made = [
        new PackedArray(type, 3).fill(3).fill(1, 1).fill(2, 2),
        PackedArray.from(type, [3, 1, 2]),
        PackedArray.from(type, theirs),
        PackedArray.view(type, expected.bytes),
        PackedArray.from_bytes(type, expected.bytes),
        PackedArray.__copyinit__(theirs),
        packed().cast(type),
      ];
      for (const array of made)
        expect([array instanceof PackedArray, array.toJSON()]).toEqual([true, expected.toJSON()]);
    }
    expect(new PackedArray(other.DType.int8, 1).type).toBe(DType.int8);
    expect(PackedArray.from(DType.int8, [new other.Int(5)]).get(new other.Int(0))).toBe(5);
  });

  test("a dtype that only a later copy has is a TypeError that says so", () => {
    const later = Object.assign(cloneDeep(DType.int8), { value: "float3" });
    expect(failure(() => new PackedArray(later, 1))).toMatch(/^TypeError: two copies of mojo-std are loaded.*'float3'/);
  });
});

describe("ScaledArray", () => {
  test("every entry point takes dtypes and arrays from another copy of the package", () => {
    const other = plainLibrary();
    const expected = ScaledArray.from(DType.int8, packed(), { scale_type: DType.float16 });
    const theirs = other.ScaledArray.from(DType.int8, packed(), { scale_type: DType.float16 });
    const values = other.PackedArray.from(DType.int8, [3, 1, 2]);
    deepStrictEqual(ScaledArray.from(other.DType.int8, values, { scale_type: other.DType.float16 }), expected);
    deepStrictEqual(new ScaledArray(theirs.elements, theirs.scales), expected);
    deepStrictEqual(ScaledArray.__copyinit__(theirs), expected);
  });
});

describe("DType", () => {
  test.each(Object.entries(WRAPPERS))("every member works in %s", (_, wrap) => {
    for (const type of [DType.float16, DType.int8])
      expect(behaviourOf(() => wrap(type))).toEqual(behaviourOf(() => type));
  });

  test("klona, which calls the constructor without arguments, gets an error that names copy()", () => {
    expect(failure(() => klona({ type: DType.int8 }))).toMatch(/^TypeError: .*call its copy\(\)/);
  });

  test("a subclass's constructor gives the one object of that dtype", () => {
    class Named extends DType {}
    expect(new Named("int8")).toBe(DType.int8);
  });

  test("a clone, or the dtype of another copy of the package, equals ours and hashes alike", () => {
    for (const twin of [cloneDeep(DType.int8), plainLibrary().DType.int8]) {
      for (const [a, b] of [
        [twin, DType.int8],
        [DType.int8, twin],
      ]) {
        expect([a.__eq__(b), a.__is__(b), a.__ne__(b), a.__isnot__(b)]).toEqual([true, true, false, false]);
      }
      same(hash(twin), hash(DType.int8));
      expect([DType.int16.__eq__(twin), DType.int8.__eq__({ value: "int8" })]).toEqual([false, false]);
    }
  });
});
