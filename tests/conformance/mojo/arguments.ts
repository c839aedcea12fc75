// The kinds of argument that a call can have. Each function is given the call's dtype, if it has one.
// - `draw` is an arbitrary of values, or `all` lists them.
// - `mojo` is the expression that reads one in Mojo, and `python` the one that makes it from the value `$`.
// - `ours` makes it here. Without it, the value is passed as it is.
import fc from "fast-check";
import * as library from "mojo-std";
import { boundsOf, INT, integersIn, UINT } from "../../support/integers.js";

const { Counter, Dict, DType, HashSet, Int, SIMD, UInt } = library;

const between = (low, high) => fc.bigInt(BigInt(low), BigInt(high));
const mostly = (usual, rare, weight = 9) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });

export const rangeOf = (type) => boundsOf(type.bitwidth(), type.is_signed());

/** An integer of one type: any value, a shift count and an exponent. */
function integers(bounds, mojo, ours) {
  const kind = (draw) => ({ draw: (T) => draw(bounds(T)), mojo, ours });
  return {
    any: kind(integersIn),
    count: kind((range) => mostly(between(0, range.bits - 1), integersIn(range))),
    exponent: kind((range) => mostly(between(0, 70), integersIn(range))),
  };
}

export const int = integers(
  () => INT,
  () => "input.int()",
  (x) => new Int(x),
);
export const uint = integers(
  () => UINT,
  () => "UInt(input.integer[DType.uint64]())",
  (x) => new UInt(x),
);
export const fixed = integers(
  rangeOf,
  (T) => `input.integer[DType.${T}]()`,
  (x, T) => new (fixedWidthOf(T))(x),
);

export const fixedWidthOf = (type) => library[String(type).replace("int", "Int").replace("u", "U")];

export const small = (low, high) => ({ draw: () => between(low, high), mojo: () => "input.int()", ours: Number });

const DIGITS = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength: 21, size: "max" });
const PIECES = ["0", "1", "10", "7", "9", "f", "Z", "_", "-", "+", " ", "\n", "0x", "0b", "0o", "0X", "."];
const jumble = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(""));
const literal = fc
  .tuple(fc.constantFrom("", "", "-", "+", " "), fc.constantFrom("", "", "", "0x", "0b", "0o"), DIGITS, fc.nat(30))
  .map(([sign, prefix, digits, cut]) => sign + prefix + digits.replace(new RegExp(`^(.{${cut + 1}})(.)`), "$1_$2"));

export const numeral = {
  draw: () => fc.oneof(jumble, literal, integersIn(INT).map(String)),
  mojo: () => "input.text()",
};
export const base = { ...small(0, 0), draw: () => mostly(fc.constantFrom(0n, 2n, 8n, 10n, 16n, 36n), between(-1, 38)) };

export const named = (...names) => names.map((name) => DType[name]);
export const INTEGERS = named("int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64");
export const WIDE_INTEGERS = named("int128", "uint128", "int256", "uint256");
export const FLOATS = named("float16", "bfloat16", "float32", "float64");
export const FLOAT8S = named("float8_e5m2", "float8_e5m2fnuz", "float8_e4m3fn", "float8_e4m3fnuz");
/** Those of ml_dtypes. Its `float8_e3m4` is `float8_e3m4_ieee` here. */
export const SMALL_FLOATS = DType.all.filter(
  (type) => type.is_floating_point() && type.bitwidth() <= 8 && type !== DType.float8_e3m4,
);

/** The dtypes that both compilers have, by Mojo's names. */
export const DTYPE_NAMES = [
  ...["bool", "int", "uint", "float4_e2m1fn", "float8_e8m0fnu", "float8_e3m4"],
  ...[INTEGERS, WIDE_INTEGERS, FLOATS, FLOAT8S].flat().map(String),
];
export const dtype = { all: () => DTYPE_NAMES, mojo: () => "dtype_named(input.text())", ours: (name) => DType[name] };

const codesOf = (type) => Array.from({ length: 2 ** type.bitwidth() }, (_, code) => code);

export const code = { all: (T) => codesOf(T).map(BigInt), mojo: () => "input.integer[DType.uint8]()" };

/** Every value of a small float, every tie between two, the float32 on each side of a tie, and what lies outside. */
function aroundTies(type) {
  const values = codesOf(type).map((each) => type.decode(each));
  const steps = [...new Set([0, ...values.filter((x) => x > 0 && x < Infinity)])].sort((a, b) => a - b);
  steps.push(2 * steps.at(-1) - steps.at(-2));
  const beside = (x) => [-1, 0, 1].map((step) => DType.float32.decode(DType.float32.encode(x) + step));
  const ties = steps.slice(1).flatMap((above, i) => beside((above + steps[i]) / 2));
  // What has no NaN refuses one here, and ml_dtypes gives a placeholder.
  const nan = values.filter(Number.isNaN).slice(0, 1);
  return [...nan, ...[...steps, ...ties, 2 ** -149, 2 ** 127, Infinity].flatMap((x) => [x, -x])];
}

export const float32 = { all: aroundTies, mojo: () => "input.float[DType.float32]()", python: "np.float32($)" };

/** The steps that build a collection: `[key, value]` stores, and `[key]` removes. Long ones make a table grow. */
function history(name, create, store, value) {
  const steps = (keys, maxLength) => {
    const removal = fc.tuple(between(0, keys));
    return fc.array(mostly(fc.tuple(between(0, keys), value), removal, 5), { maxLength, size: "max" });
  };
  return {
    draw: () => mostly(steps(4, 5), steps(24, 40), 3),
    mojo: () => `input.${name}()`,
    ours(history) {
      const collection = create();
      for (const [key, value] of history.map((step) => step.map(Number))) {
        if (value === undefined) collection.delete(key);
        else collection[store](key, value);
      }
      return collection;
    },
  };
}

/** What such steps leave, as a `Map`. */
export function replay(history) {
  const map = new Map();
  for (const [key, value] of history) {
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }
  return map;
}

export const dict = history("dict", () => new Dict(), "set", between(0, 99));
export const counter = history("counter", () => new Counter(), "set", mostly(between(1, 4), between(-3, 0), 5));
export const set = history("set", () => new HashSet(), "add", fc.constant(1n));
export const key = small(0, 5);
export const keys = {
  draw: () => fc.array(between(0, 9), { maxLength: 12 }),
  mojo: () => "input.list()",
  ours: (list) => list.map(Number),
};

function laneOf(type) {
  if (type === DType.bool) return between(0, 1);
  if (type.is_integral()) return integersIn(rangeOf(type));
  const { max, smallest_subnormal: least } = type.finfo();
  const anyCode = fc.bigUint64Array({ minLength: 1, maxLength: 1 }).map(([x]) => BigInt.asUintN(type.bitwidth(), x));
  const ordinary = fc.oneof(
    fc.integer({ min: -600, max: 600 }).map((x) => type.cast(x / 4)),
    fc.integer({ min: 1, max: 999 }).map((x) => type.cast(x / 7)),
    anyCode.map((bits) => type.decode(bits)),
  );
  const edges = [0, -0, NaN, Infinity, -Infinity, max, -max, least, -least].map((x) => type.cast(x));
  return mostly(ordinary, fc.constantFrom(...edges));
}

const fourOf = (lane) => fc.tuple(lane, lane, lane, lane);

function vectors(draw, typeOf = (T) => T) {
  return {
    draw: (T) => draw(typeOf(T)),
    mojo: (T) => `input.vector[DType.${typeOf(T)}]()`,
    python: "np.array($, T)",
    ours: (lanes, T) => new SIMD(typeOf(T), lanes),
  };
}

/** Some vectors have only lanes so small that floats add, multiply and cast them exactly. */
export const vector = vectors((T) => {
  if (T === DType.bool) return fourOf(laneOf(T));
  const tiny = between(T.is_signed() ? -3 : 0, 3).map((x) => (T.is_integral() ? x : Number(x)));
  return mostly(fourOf(laneOf(T)), fourOf(tiny), 4);
});
/** Floats here have so few bits that float64 sums and multiplies them exactly, in any order. */
export const summable = vectors((T) => {
  if (T.is_integral()) return vector.draw(T);
  const quarters = (most) => fc.integer({ min: -most, max: most }).map((x) => T.cast(x / 4));
  return fc.oneof(fourOf(quarters(8)), fourOf(mostly(quarters(600), fc.constantFrom(-0, NaN, Infinity, -Infinity))));
});

/** Bounds for `clamp` are mostly in order. */
export const lows = vectors((T) =>
  vector.draw(T).map((lanes) => lanes.map((x) => (T.is_signed() ? (x > 0 ? -x : x) : x >> BigInt(T.bitwidth() / 2)))),
);
export const highs = vectors((T) => mostly(fourOf(laneOf(T).filter((x) => x >= 0)), vector.draw(T)));
export const counts = vectors((T) => fourOf(mostly(between(0, T.bitwidth() - 1), laneOf(T), 20)));
export const mask = vectors(vector.draw, () => DType.bool);
