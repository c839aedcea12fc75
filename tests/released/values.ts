// The values that the releases stored. Add to them under the next version, and never change or remove one.
import { Stated } from "./stated.js";

const stated = (kind, ...parts) => new Stated(kind, parts);
const integer = (type, value) => stated("integer", type, value);
const packed = (type, elements) => stated("PackedArray", type, elements);

const FLOATS = [0, 0.5, 1, -1.5, 3, -6];

/** An array of each float format, with its largest number and its special values after the common ones. */
const floatArrays = (extremes) =>
  Object.entries(extremes).map(([type, ends]) => [`${type} array`, packed(type, [...FLOATS, ...ends])]);

function endsOf(type) {
  const bits = BigInt(/\d+/.exec(type)?.[0] ?? 64);
  return /^u/i.test(type) ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

/** An array of each integer type, with both its ends. Elements of up to 32 bits are numbers. */
const integerArrays = (types) =>
  types.split(" ").map((type) => {
    const [least, greatest] = endsOf(type);
    const elements = [least, 1n, greatest];
    return [`${type} array`, packed(type, greatest - least < 2n ** 32n ? elements.map(Number) : elements)];
  });

const integers = (types) =>
  types.split(" ").flatMap((type) => {
    const [least, greatest] = endsOf(type);
    return least < 0n ? [[`least ${type}`, integer(type, least)]] : [[`greatest ${type}`, integer(type, greatest)]];
  });

const PAIRS = [
  ["z", 3],
  [[1, "b"], 1],
  [{ x: 1.5 }, 2],
];

const group = (since, forms, named) =>
  (Array.isArray(named) ? named : Object.entries(named)).map(([name, value]) => ({ since, forms, name, value }));

/** Each value has the first release that could make it, and the forms in which it is stored. */
export const VALUES = [
  group("0.1.0", ["json", "fnv1a", "serialize"], integers("Int U1 I7 U24 I24 U32 I33 U53 I64 U64 I65 U128")),
  group("0.1.0", ["json", "fnv1a", "serialize"], {
    "odd Int beyond 2^53": integer("Int", 9007199254740993n),
    dtype: stated("type", "float8_e4m3fn"),
  }),
  group("0.1.0", ["json", "serialize"], {
    "plain Dict": stated("Dict", ...PAIRS),
    "plain Counter": stated("Counter", ...PAIRS, ["debt", -2]),
  }),
  group(
    "0.1.0",
    ["json", "bytes", "serialize"],
    [
      ["empty array", packed("uint8", [])],
      ["bool array", packed("bool", [true, false, true])],
      ...integerArrays("int8 int16 int32 int64 int128 int256 uint8 uint16 uint32 uint64 uint128 uint256 index"),
      ...integerArrays("U1 I7 U12 I24 U32 I54 U72"),
      ...floatArrays({
        float8_e5m2: [57344, 2 ** -16, -Infinity, NaN],
        float8_e5m2fnuz: [57344, 2 ** -17, NaN],
        float8_e4m3fn: [448, 2 ** -9, -0, NaN],
        float8_e4m3fnuz: [240, 2 ** -10, NaN],
        float8_e3m4: [30, 2 ** -6, NaN],
        float8_e3m4_ieee: [15.5, Infinity, NaN],
        bfloat16: [2 ** 128 - 2 ** 120, Infinity, NaN],
        float16: [65504, 2 ** -24, -0, Infinity, NaN],
        float32: [2 ** 128 - 2 ** 104, Infinity, NaN],
        tensor_float32: [2 ** 128 - 2 ** 117, Infinity, NaN],
        float64: [Number.MAX_VALUE, 0.1, Infinity, NaN],
      }),
    ],
  ),
  group("0.1.0", ["fnv1a", "serialize"], {
    nothing: [undefined, null],
    booleans: [false, true],
    "whole numbers": [0, -1, 2 ** 31, -(2 ** 40)],
    "other numbers": [0.1, -0, NaN, Infinity, -Infinity],
    bigints: [5n, -(2n ** 70n), 2n ** 1024n],
    text: "naïve 😀",
    "lone surrogate": "\ud800",
    "empty text": "",
    bytes: Uint8Array.of(1, 2, 255),
    "flat tuple": [3, 4],
    "nested tuple": [[3, 4], "north", integer("Int", 9n), []],
    record: { y: 2, x: { facing: [0, 1] } },
    "record with a $": { $Int: "no integer" },
    "user's class": stated("Account", integer("Int", 42n)),
  }),

  group("0.2.0", ["json", "fnv1a", "serialize"], {
    "greatest UInt": integer("UInt", 2n ** 64n - 1n),
    "plain HashSet": stated("HashSet", "z", [1, "b"], { x: 1.5 }),
  }),
  group(
    "0.2.0",
    ["json", "bytes", "serialize"],
    [
      ["float8_e8m0fnu array", packed("float8_e8m0fnu", [2 ** -127, 1, 2 ** 127, NaN])],
      ...integerArrays("int2 int4 uint2 uint4 uint"),
      ...floatArrays({
        float4_e2m1fn: [6],
        float6_e2m3fn: [7.5],
        float6_e3m2fn: [28],
        float8_e4m3: [240, Infinity, NaN],
        float8_e4m3b11fnuz: [30, NaN],
      }),
    ],
  ),
  group("0.2.0", ["json", "serialize"], {
    "MXFP4 weights": stated(
      "ScaledArray",
      packed("float4_e2m1fn", [1, -6, 0.5, 3, 4]),
      packed("float8_e8m0fnu", [0.25, 8, 1]),
      2,
      [0.25, -1.5, 4, 24, 4],
    ),
  }),
  group("0.2.0", ["fnv1a", "serialize"], {
    date: new Date("2024-02-29T12:00:00.005Z"),
    "typed arrays": [Int16Array.of(-2, 300), Float32Array.of(0.5), BigUint64Array.of(2n ** 63n)],
    "Dict of values": stated("Dict", [integer("U24", 7n), stated("type", "int8")], [2n, [undefined]]),
    "Counter with a zero": stated("Counter", ["b", 2], ["none", 0], [integer("Int", 1n), 1]),
    "set of sets": stated("HashSet", stated("HashSet", 2, 1), stated("HashSet")),
  }),
  group("0.2.0", ["serialize"], {
    "Map and Set": stated("Map", ["z", stated("Set", 2n, 1)], [null, 0]),
    entries: [stated("DictEntry", "key", 1n), stated("CountTuple", "word", 2)],
    classes: [stated("type", "Int"), stated("type", "I7")],
    "sparse array": Object.assign([], { 1: "second" }),
    "object without a prototype": Object.assign(Object.create(null), { a: 1 }),
  }),

  group("0.3.0", ["json"], { vector: stated("SIMD", "bfloat16", FLOATS) }),

  group("0.4.0", ["json", "fnv1a", "serialize"], integers("UInt8 Int16 UInt32 Int64 UInt128 Int256")),
  group("0.4.0", ["serialize"], { "fixed-width class": stated("type", "UInt32") }),
].flat();

export const WEIGHTS = {
  since: "0.2.0",
  metadata: { format: "pt", note: "naïve" },
  tensors: {
    "layer.weight": { shape: [2, 3], data: packed("bfloat16", FLOATS) },
    "layer.fp8": { shape: [6], data: packed("float8_e4m3fn", FLOATS) },
    "layer.fp4": { shape: [3, 2], data: packed("float4_e2m1fn", FLOATS) },
    mask: { shape: [3], data: packed("bool", [true, false, true]) },
    steps: { shape: [], data: packed("int64", [9007199254740993n]) },
    empty: { shape: [0, 4], data: packed("float16", []) },
    phases: { shape: [3], data: packed("float32", FLOATS), complex: true },
  },
};
