// The operators and reductions against the oracle. Sizes under 64 take the plain back end, and the others WebAssembly.
import fc from "fast-check";
import * as library from "mojo-std";
import { beside, FORMATS, nearest, SMALL_FORMATS } from "../support/floats.js";
import { failure, outcome, raise, same } from "../support/outcome.js";
import { bothLibraries, plainLibrary } from "../support/packed.js";
import { forAll } from "../support/property.js";
import {
  castOracle,
  COMPARISONS,
  FLOATS,
  INTEGERS,
  isUnary,
  OPERATORS,
  oracleFor,
  TYPES,
  valuesOf,
  viewOf,
} from "./support.js";

const { DType, Int, PackedArray, SIMD } = library;

const SIZES = [13, 81];
const listsOf = (type) => fc.array(valuesOf(type), { minLength: 13, maxLength: 13 });

/** Holds a vector, or an error, to what the oracle gives lane by lane. */
function check(compute, size, laneAt, ...context) {
  const expected = outcome(() => Array.from({ length: size }, (_, i) => laneAt(i)));
  const actual = outcome(() => compute().toArray());
  if (typeof expected === "string" || typeof actual === "string") return same(actual, expected, ...context);
  same(actual.length, size);
  for (let i = 0; i < size; i++)
    if (!Object.is(actual[i], expected[i])) same(actual[i], expected[i], `lane ${i}`, ...context);
}

/** Replaces what would make the whole call throw, so that most runs compare lanes. */
function usable(type, name, values) {
  if (!type.is_integral()) return values;
  if (/div|mod/.test(name)) return values.map((x) => x || type.cast(-1));
  return /^sh/.test(name) ? values.map((x) => (x < 0 ? ~x : x)) : values;
}

describe("SIMD", () => {
  test.each(OPERATORS)(
    "`%s` agrees with BigInt or the scalar codec in every type that has it, and is a TypeError in the rest",
    (name) => {
      for (const type of TYPES) {
        const oracle = oracleFor(type, name);
        if (!oracle) {
          expect(failure(() => new SIMD(type, 1)[name](1))).toMatch(new RegExp(`^TypeError: .*${name}.*${type}.*cast`));
          continue;
        }
        forAll(
          [listsOf(type), listsOf(type)],
          (xs, given) => {
            for (const size of SIZES) {
              for (const ys of [given, usable(type, name, given)]) {
                const [a, b] = [xs, ys].map((values) => viewOf(library, type, values, size));
                check(
                  () => (isUnary(name) ? a[name]() : a[name](b)),
                  size,
                  (i) => oracle(xs[i % 13], ys[i % 13]),
                  type,
                  size,
                );
                if (isUnary(name)) break;
                check(
                  () => a[name](ys[0]),
                  size,
                  (i) => oracle(xs[i % 13], ys[0]),
                  type,
                  size,
                  "one number",
                );
                check(
                  () => new SIMD(type, xs[0])[name](b),
                  size,
                  (i) => oracle(xs[0], ys[i % 13]),
                  type,
                  size,
                  "size 1",
                );
              }
            }
          },
          4,
        );
      }
    },
  );

  test.each(["add", "sub", "mul", "div", "min", "max", "lt", "floordiv", "mod", "shl", "shr"])(
    "%s is right for every pair of codes of each 8-bit type, in both back ends",
    (name) => {
      const plain = plainLibrary();
      for (const type of TYPES.filter((each) => each.bitwidth() === 8 && oracleFor(each, name))) {
        const oracle = oracleFor(type, name);
        const values = Array.from({ length: 256 }, (_, code) => type.decode(code));
        const rights = usable(type, name, values);
        const codes = rights.map((x, code) => (type.is_integral() ? type.encode(x) : code));
        const a = PackedArray.view(
          type,
          new Uint8Array(65536).map((_, i) => i >> 8),
        );
        const b = PackedArray.view(
          type,
          new Uint8Array(65536).map((_, i) => codes[i & 255]),
        );
        const fast = SIMD.view(a)[name](SIMD.view(b));
        check(
          () => fast,
          65536,
          (i) => oracle(values[i >> 8], rights[i & 255]),
          type,
        );
        same(Buffer.compare(plain.SIMD.view(a)[name](plain.SIMD.view(b)).data.bytes, fast.data.bytes), 0, type);
      }
    },
  );

  test("`cast` keeps an integer's low bits, truncates and saturates a float, and rounds once to a float", () => {
    for (const from of TYPES) {
      forAll(
        [listsOf(from)],
        (xs) => {
          for (const size of SIZES) {
            const a = viewOf(library, from, xs, size);
            for (const to of TYPES)
              check(
                () => a.cast(to),
                size,
                (i) => castOracle(from, to, xs[i % 13]),
                from,
                to,
                size,
              );
          }
        },
        4,
      );
    }
  });

  test("an integer just beside a tie is rounded once on its way to a float", () => {
    for (const from of [DType.int32, DType.uint32, DType.int64, DType.uint64]) {
      const top = BigInt(from.bitwidth() - 2);
      const near = [1n, 8n, 11n, 24n, 53n].flatMap((bits) =>
        [-1n, 0n, 1n].map((step) => (1n << top) + (1n << (top - bits)) + step),
      );
      const xs = [...near, ...near.map((x) => -x), ...near.map((x) => 2n * x + 1n)].map((x) => from.cast(x));
      for (const to of [DType.bfloat16, DType.tensor_float32, DType.float32, DType.float64, DType.float8_e8m0fnu]) {
        for (const size of [45, 96])
          check(
            () => viewOf(library, from, xs, size).cast(to),
            size,
            (i) => to.cast(xs[i % 45]),
            from,
            to,
          );
      }
    }
  });

  test("every code of every float of up to 16 bits is read, and stored again, as the codec does it", () => {
    for (const type of TYPES.filter((each) => each.is_floating_point() && each.bitwidth() <= 16)) {
      const codes = 2 ** type.bitwidth();
      const size = Math.max(codes, 64);
      const a = SIMD.view(
        PackedArray.view(
          type,
          PackedArray.from(
            library.unsigned(type.bitwidth()),
            Uint16Array.from({ length: size }, (_, i) => i % codes),
          ).bytes,
        ),
      );
      for (const wide of [DType.float32, DType.float64]) {
        check(
          () => a.cast(wide),
          size,
          (i) => type.decode(i % codes),
          type,
          wide,
        );
        check(
          () => a.cast(wide).cast(type),
          size,
          (i) => type.decode(i % codes),
          type,
          wide,
          "and back",
        );
      }
    }
  });

  test("`select` takes each lane from one side, and either side may be one number", () => {
    for (const type of TYPES) {
      forAll(
        [listsOf(DType.bool), listsOf(type), listsOf(type)],
        (flags, xs, ys) => {
          for (const size of SIZES) {
            const [mask, a, b] = [
              viewOf(library, DType.bool, flags, size),
              viewOf(library, type, xs, size),
              viewOf(library, type, ys, size),
            ];
            check(
              () => mask.select(a, b),
              size,
              (i) => (flags[i % 13] ? xs : ys)[i % 13],
              type,
            );
            check(
              () => mask.select(xs[0], b),
              size,
              (i) => (flags[i % 13] ? xs[0] : ys[i % 13]),
              type,
            );
            check(
              () => mask.select(a, ys[0]),
              size,
              (i) => (flags[i % 13] ? xs[i % 13] : ys[0]),
              type,
            );
          }
        },
        3,
      );
    }
    const [mask, a] = [new SIMD(DType.bool, [1, 0]), new SIMD(DType.int8, [1, 2])];
    expect(failure(() => mask.select(1, 2))).toMatch(/^TypeError: .*at least one side/);
    expect(failure(() => mask.select(a, a.cast(DType.int16)))).toMatch(/^TypeError: .*cast/);
    expect(failure(() => a.select(a, a))).toMatch(/^TypeError: expected bool for select/);
  });

  test("any byte but zero is true in a view of bool", () => {
    for (const size of SIZES) {
      const mask = SIMD.view(
        PackedArray.view(
          DType.bool,
          new Uint8Array(size).map((_, i) => 2 * i),
        ),
      );
      check(
        () => mask.not(),
        size,
        (i) => i === 0,
      );
      check(
        () => mask.cast(DType.int8),
        size,
        (i) => Math.min(i, 1),
      );
      expect(mask.reduce_bit_count()).toBe(size - 1);
    }
  });

  test("`to_bits` and `from_bits` keep every bit, a NaN's payload included", () => {
    for (const type of TYPES.filter((each) => each.bitwidth() !== 6)) {
      const unsigned = DType[`uint${type.bitwidth()}`];
      forAll(
        [listsOf(unsigned)],
        (codes) => {
          for (const size of SIZES) {
            const bits = viewOf(library, unsigned, codes, size);
            const roundTrip = (x) => SIMD.from_bits(type, x).to_bits();
            check(
              () => SIMD.from_bits(type, bits),
              size,
              (i) => type.decode(codes[i % 13]),
              type,
            );
            for (const run of [roundTrip, library.vectorize(roundTrip)])
              check(
                () => run(bits),
                size,
                (i) => codes[i % 13],
                type,
              );
            expect(roundTrip(bits).type).toBe(unsigned);
          }
        },
        3,
      );
    }
    expect(failure(() => new SIMD(DType.float6_e2m3fn, 1).to_bits())).toMatch(/^TypeError: .*float6_e2m3fn/);
    expect(failure(() => SIMD.from_bits(DType.float32, new SIMD(DType.int32, 1)))).toMatch(
      /^TypeError: .*cast\(DType.uint32\)/,
    );
  });

  test("`clamp` is max and then min", () => {
    const a = new SIMD(DType.float32, [-5, 0.5, 9, NaN]);
    expect(a.clamp(0, 1).toArray()).toEqual([0, 0.5, 1, NaN]);
    expect(a.clamp(3, new SIMD(DType.float32, [1, 2, 4, 4])).toArray()).toEqual([1, 2, 4, NaN]);
  });

  test("one number is rounded to a float type, and must fit any other", () => {
    expect(new SIMD(DType.float16, 0.1).eq(0.1).get(0)).toBe(true);
    expect(new SIMD(DType.int8, 1).add(new Int(2)).add(3n).get(0)).toBe(6);
    const bytes = new SIMD(DType.uint8, [1]);
    expect([256, -1, 1.5, NaN, "1", true, null, [1]].map((x) => outcome(() => bytes.add(x)))).toEqual(
      ["Overflow", "Overflow", "Value", "Value", "Type", "Type", "Type", "Type"].map((name) => `!${name}Error`),
    );
    expect(outcome(() => new SIMD(DType.uint64, 1).add(2 ** 60))).toBe("!ValueError");
    expect(outcome(() => new SIMD(DType.bool, 1).and(2))).toBe("!OverflowError");
  });

  test("a number that a float type cannot hold is compared, and is a bound, by its exact value", () => {
    const formats = { ...SMALL_FORMATS, float32: FORMATS.float32, float8_e8m0fnu: { max: 2 ** 127 } };
    for (const [name, format] of Object.entries(formats)) {
      const [type, { max }] = [DType[name], format];
      const beyond = [beside(max, 1), 1.01 * max, 3 * max, Infinity].flatMap((x) => [x, -x]);
      beyond.push(NaN, 2n ** 200n);
      if (!type.is_signed()) beyond.push(0, -1, 2 ** -128);
      const given = [max, -max, 0, -0, 1, -1.5, 2 ** -127, Infinity, -Infinity, format.saturates ? 0 : NaN];
      const xs = given.map((x) => type.cast(x));
      for (const size of SIZES) {
        const a = viewOf(library, type, xs, size);
        const checkAll = (fn, oracle, ...context) => {
          check(
            () => fn(a),
            size,
            (i) => oracle(xs[i % 10]),
            type,
            ...context,
          );
        };
        for (const y of beyond) {
          for (const [member, holds] of Object.entries(COMPARISONS))
            checkAll(
              (v) => v[member](y),
              (x) => holds(x, Number(y)),
              member,
              y,
            );
          if (!FLOATS.includes(type)) continue;
          const rounded = (x) => nearest(format, x);
          checkAll(
            (v) => v.min(y),
            (x) => rounded(Math.min(x, Number(y))),
            "min",
            y,
          );
          checkAll(
            (v) => v.max(y),
            (x) => rounded(Math.max(x, Number(y))),
            "max",
            y,
          );
          checkAll(
            (v) => v.clamp(0.3, y),
            (x) => rounded(Math.min(Math.max(x, 0.3), Number(y))),
            "clamp",
            y,
          );
          checkAll(
            (v) => v.clamp(y, v.abs()),
            (x) => rounded(Math.min(Math.max(x, Number(y)), Math.abs(x))),
            "clamp",
            y,
          );
        }
      }
    }
    const small = new SIMD(DType.float8_e4m3fn, [-3, 448]);
    const fn = (x) => [x.lt(1000), x.clamp(0, Infinity)];
    for (const run of [fn, library.vectorize(fn)]) expect(run(small).map(String)).toEqual(["[True, True]", "[0, 448]"]);
    expect(new SIMD(DType.float4_e2m1fn, 6).eq(100).get(0)).toBe(false);
    expect(failure(() => new SIMD(DType.float4_e2m1fn, 6).min(100))).toMatch(/^TypeError: .*min.*float4_e2m1fn/);
  });

  test("cast, the constructor and splat take saturate and rounding, and refuse any other option", () => {
    const sources = [
      DType.int4,
      DType.uint16,
      DType.int64,
      DType.uint128,
      DType.bfloat16,
      DType.float32,
      DType.float64,
    ];
    forAll(
      [
        fc.constantFrom(...sources).chain((from) => fc.tuple(fc.constant(from), listsOf(from))),
        fc.constantFrom(...TYPES),
        fc.constantFrom({ saturate: true }, { rounding: "nearest" }, { saturate: true, rounding: "nearest" }, {}),
        fc.constantFrom(...SIZES),
      ],
      ([from, xs], to, options, size) => {
        const a = viewOf(library, from, xs, size);
        const stored = (i) => to.cast(xs[i % 13], options);
        for (const values of [a, a.toArray()]) check(() => new SIMD(to, values, options), size, stored);
        check(() => new SIMD(to, xs[0], options), 1, stored);
        check(
          () => SIMD.splat(to, xs[0], size, options),
          size,
          () => stored(0),
        );
        const saturated = (i) => to.cast(xs[i % 13] || 0, { ...options, saturate: true });
        const isTruncated = from.is_floating_point() && to.is_integral();
        check(() => a.cast(to, options), size, isTruncated ? saturated : stored);
      },
      250,
    );
    const a = new SIMD(DType.float32, [2.5, 3.5, 1000]);
    const casts = library.vectorize((x) => [
      x.cast(DType.float8_e4m3fn, { saturate: true }),
      x.cast(DType.int8, { rounding: "nearest" }),
    ]);
    expect(casts(a).map(String)).toEqual(["[2.5, 3.5, 448]", "[2, 4, 127]"]);
    for (const call of [
      (options) => a.cast(DType.int8, options),
      (options) => new SIMD(DType.int8, [], options),
      (options) => new SIMD(DType.int8, a, options),
      (options) => SIMD.splat(DType.int8, 1, 0, options),
    ]) {
      expect([{ clamp: true }, true, { rounding: "up" }].map((options) => outcome(() => call(options)))).toEqual([
        "!TypeError",
        "!TypeError",
        "!ValueError",
      ]);
    }
  });

  test("a shift count that is one number need not fit the type", () => {
    for (const type of INTEGERS) {
      for (const size of SIZES) {
        const ones = SIMD.splat(type, -1, size);
        for (const count of [type.bitwidth(), 1000, 2n ** 300n]) {
          check(
            () => ones.shl(count),
            size,
            () => type.cast(0),
            type,
          );
          check(
            () => ones.shr(count),
            size,
            () => type.cast(type.is_signed() ? -1 : 0),
            type,
          );
        }
        expect(outcome(() => ones.shl(-1))).toBe("!ValueError");
      }
    }
  });

  test("`rotate_bits_left` and `rotate_bits_right` take one count of any size, modulo the width", () => {
    for (const type of INTEGERS) {
      const bits = type.bitwidth();
      const counts = fc.oneof(fc.integer({ min: -bits, max: bits }), fc.bigInt());
      forAll(
        [listsOf(type), counts, fc.constantFrom(...SIZES)],
        (xs, count, size) => {
          const cut = Number(((BigInt(count) % BigInt(bits)) + BigInt(bits)) % BigInt(bits));
          const rotated = (i) => {
            const digits = type
              .encode(xs[i % 13])
              .toString(2)
              .padStart(bits, "0");
            return type.cast(BigInt(`0b${digits.slice(cut)}${digits.slice(0, cut)}`));
          };
          const a = viewOf(library, type, xs, size);
          check(() => a.rotate_bits_left(count), size, rotated, type);
          check(() => library.vectorize((x) => x.rotate_bits_right(-BigInt(count)))(a), size, rotated, type);
        },
        8,
      );
    }
    const a = new SIMD(DType.int8, 1);
    expect([a, 1.5].map((count) => outcome(() => a.rotate_bits_left(count)))).toEqual(["!TypeError", "!ValueError"]);
    expect(failure(() => a.cast(DType.float32).rotate_bits_right(1))).toMatch(/^TypeError: .*rotate_bits_right/);
  });

  test("another type is a TypeError that names cast, and another size a ValueError", () => {
    const a = SIMD.iota(DType.int64, 3);
    expect(failure(() => a.add(a.cast(DType.index)))).toMatch(/^TypeError: .*cast\(DType.int64\)/);
    expect(failure(() => a.add(a.slice(1)))).toMatch(/^ValueError: .*sizes 3 and 2/);
    expect(a.slice(3).add(1).size).toBe(0);
    expect(a.slice(2).add(a.slice(3)).size).toBe(0);
  });

  test.each(["add", "mul", "min", "max", "and", "or"])(
    "`reduce_%s` of integers and masks is the operator over all lanes",
    (name) => {
      for (const type of [...INTEGERS, DType.bool].filter((each) => oracleFor(each, name))) {
        forAll(
          [listsOf(type), fc.constantFrom(1, 13, 64, 99)],
          (given, size) => {
            // Even factors would soon make every product zero.
            const a = name === "mul" ? viewOf(library, type, given, size).or(1) : viewOf(library, type, given, size);
            same(a[`reduce_${name}`](), a.toArray().reduce(oracleFor(type, name)), type, size);
          },
          8,
        );
      }
    },
  );

  test("floats are reduced in float64, lane i into partial result i % 16, and not rounded to the type", () => {
    const combine = { add: (a, b) => a + b, mul: (a, b) => a * b, min: Math.min, max: Math.max };
    for (const type of FLOATS) {
      const finite = fc.array(fc.double({ min: 0.3, max: 3, noNaN: true }), { minLength: 13, maxLength: 13 });
      forAll(
        [fc.oneof(listsOf(type), finite), fc.constantFrom(1, 13, 40, 64, 99)],
        (xs, size) => {
          const a = viewOf(library, type, xs, size);
          for (const [name, start] of Object.entries({ add: 0, mul: 1, min: Infinity, max: -Infinity })) {
            const partials = Array(16).fill(start);
            a.toArray().forEach((x, i) => (partials[i % 16] = combine[name](partials[i % 16], x)));
            same(
              a[`reduce_${name}`](),
              partials.reduce((x, y) => combine[name](x, y)),
              type,
              name,
              size,
            );
          }
        },
        10,
      );
    }
    expect(SIMD.splat(DType.float16, 1000, 100_001).reduce_add()).toBe(100_001_000);
  });

  test("`reduce` gives one lane of the same type, which holds the reduction rounded once", () => {
    for (const type of TYPES) {
      const ordinary = fc.array(fc.double({ min: 0.3, max: 3, noNaN: true }), { minLength: 13, maxLength: 13 });
      forAll(
        [fc.oneof(listsOf(type), ordinary), fc.constantFrom(0, 1, 13, 99)],
        (xs, size) => {
          const a = viewOf(library, type, xs, size);
          for (const name of ["add", "mul", "min", "max", "and", "or", "mean"]) {
            const mean = () => (FLOATS.includes(type) ? a.reduce_add() / size : raise("TypeError"));
            const expected = () => type.cast(name === "mean" ? mean() : a[`reduce_${name}`]());
            check(() => a.reduce(name), 1, expected, type, name);
          }
        },
        5,
      );
    }
    expect(a.reduce("max").type).toBe(DType.int8);
    expect(failure(() => a.reduce("sum"))).toMatch(/^ValueError: .*'add'.*'sum'/);
    expect(failure(() => a.reduce((x, y) => x + y))).toMatch(/^TypeError: .*'add'/);
  });

  test("`sum` is exact for integers, counts a mask, and is reduce_add for floats", () => {
    for (const type of [...INTEGERS, DType.bool, ...FLOATS]) {
      forAll(
        [listsOf(type), fc.constantFrom(0, 1, 13, 301)],
        (xs, size) => {
          const a = viewOf(library, type, xs, size);
          if (FLOATS.includes(type)) return same(a.sum(), a.reduce_add(), type);
          const exact = a.toArray().reduce((sum, x) => sum + BigInt(x), 0n);
          same(a.sum(), type.bitwidth() > 32 ? exact : Number(exact), type, size);
        },
        6,
      );
    }
  });

  test("`sum` of millions of lanes is exact up to 2^53, and an OverflowError beyond, unless it is a bigint", () => {
    const words = new Uint32Array(2 ** 21 + 1).fill(2 ** 32 - 1);
    for (const { SIMD } of bothLibraries()) {
      words[2 ** 21] = 2 ** 21 - 1;
      expect(SIMD.view(words).sum()).toBe(Number.MAX_SAFE_INTEGER);
    }
    words[2 ** 21]++;
    expect(failure(() => SIMD.view(words).sum())).toMatch(/^OverflowError: .*9007199254740992.*int64/);
    expect(SIMD.splat(DType.int64, -(2n ** 63n), 2 ** 20 + 3).sum()).toBe(-(2n ** 63n) * (2n ** 20n + 3n));
    expect(SIMD.iota(DType.uint4, 2 ** 20 + 3).sum()).toBe(120 * 2 ** 16 + 3);
  });

  test("`reduce_bit_count` counts the one bits of the lanes, and none beside them", () => {
    for (const type of [...INTEGERS, DType.bool]) {
      forAll(
        [listsOf(type), fc.constantFrom(0, 1, 13, 301)],
        (xs, size) => {
          const a = viewOf(library, type, xs, size);
          const digits = a.toArray().map((x) => type.encode(x).toString(2));
          same(a.reduce_bit_count(), digits.join("").replaceAll("0", "").length, type, size);
        },
        8,
      );
    }
  });

  test("no lanes reduce to the operator's identity, or a ValueError where there is none", () => {
    const [integers, mask] = [new SIMD(DType.uint64, []), new SIMD(DType.bool, [])];
    expect([integers.reduce_add(), integers.reduce_mul(), integers.reduce_and()]).toEqual([0n, 1n, 2n ** 64n - 1n]);
    expect([mask.reduce_and(), mask.reduce_or()]).toEqual([true, false]);
    expect([outcome(() => integers.reduce_min()), outcome(() => integers.reduce_max())]).toEqual([
      "!ValueError",
      "!ValueError",
    ]);
    expect(failure(() => mask.reduce_add())).toMatch(/^TypeError: .*reduce_add/);
    expect(failure(() => new SIMD(DType.float32, 1).reduce_bit_count())).toMatch(/^TypeError: .*reduce_bit_count/);
  });

  const a = new SIMD(DType.int8, [7, 2, 3]);
  const BINARY = {
    add: "add",
    sub: "sub",
    mul: "mul",
    truediv: "div",
    floordiv: "floordiv",
    mod: "mod",
    lshift: "shl",
    rshift: "shr",
    and: "and",
    or: "or",
    xor: "xor",
  };

  test.each(Object.keys(BINARY))("`__%s__` is the operator of the plain name", (name) => {
    expect(a.neg()[`__${name}__`](2)).toEqual(a.neg()[BINARY[name]](2));
  });

  test.each(Object.keys(BINARY))("`__r%s__` swaps the sides", (name) => {
    expect(a[`__r${name}__`](-45)).toEqual(new SIMD(DType.int8, -45)[BINARY[name]](a));
  });

  test.each(["neg", "abs", "floor", "ceil", "trunc", "round"])("`__%s__` is the member of that name", (name) => {
    const floats = new SIMD(DType.float32, [-2.5, 1.5, 0.7]);
    expect(floats[`__${name}__`]()).toEqual(floats[name]());
  });

  test("`__invert__` is not, and __round__ refuses digits rather than ignore them", () => {
    expect(a.__invert__().toArray()).toEqual([-8, -3, -4]);
    expect(outcome(() => new SIMD(DType.float32, 1.25).__round__(1))).toBe("!TypeError");
  });
});
