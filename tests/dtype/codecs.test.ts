import fc from "fast-check";
import { DType, Int, U24 } from "mojo-std";
import { beside, doubles, FORMATS, hasNegativeZero, magnitudeOf, nearest, SMALL_FORMATS } from "../support/floats.js";
import { anyInteger, boundsOf } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const SATURATE = { saturate: true };
const { float64: _, ...ROUNDED_FORMATS } = FORMATS;

describe("DType", () => {
  test.each(Object.entries(SMALL_FORMATS))(
    "`decode` gives every code of %s its value, and `encode` gives the code back",
    (name, format) => {
      const type = DType[name];
      const sign = 2 ** (format.e + format.m);
      const nans = new Set(format.nan);
      for (let code = 0; code < 2 * sign; code++) {
        const size = code % sign === format.infinity ? Infinity : magnitudeOf(format, code % sign);
        const value = nans.has(code) ? NaN : code < sign ? size : -size;
        same(type.decode(code), value, code);
        same(nans.has(code) ? nans.has(type.encode(value)) : type.encode(value) === code, true, code);
      }
    },
  );

  test.each(Object.entries(SMALL_FORMATS))(
    "in %s, each midpoint rounds to the even code, and the doubles beside it to the nearer",
    (name, format) => {
      const type = DType[name];
      const sign = 2 ** (format.e + format.m);
      for (let code = 0; magnitudeOf(format, code) < format.max; code++) {
        const midpoint = (magnitudeOf(format, code) + magnitudeOf(format, code + 1)) / 2;
        for (const [steps, expected] of [
          [-1, code],
          [0, code + (code % 2)],
          [1, code + 1],
        ]) {
          const x = beside(midpoint, steps);
          same(type.encode(x), expected, x);
          same(type.encode(-x), expected === 0 && !hasNegativeZero(format) ? 0 : sign + expected, -x);
        }
      }
    },
  );

  test.each(Object.entries(ROUNDED_FORMATS))(
    "`cast` to %s rounds once, and overflows to infinity, NaN or, saturating, the largest value",
    (name, format) => {
      const check = (x) =>
        [undefined, false, true].forEach((saturate) =>
          same(
            outcome(() => DType[name].cast(x, { saturate })),
            nearest(format, x, saturate),
            x,
          ),
        );
      const halfStep = 2 ** (Math.floor(Math.log2(format.max)) - format.m - 1);
      for (const sign of [1, -1]) {
        for (const x of [0, Infinity, NaN, Number.MAX_VALUE, Number.MIN_VALUE]) check(sign * x);
        for (const steps of [-1, 0, 1]) check(sign * beside(format.max + halfStep, steps));
      }
      forAll([doubles], check, 150);
    },
  );

  test("a bigint is rounded once, without going through a double", () => {
    const nearTies = fc
      .tuple(
        fc.constantFrom(8, 11, 24),
        fc.bigInt(0n, 2n ** 24n),
        fc.bigInt(0n, 110n),
        fc.bigInt(-1n, 1n),
        fc.constantFrom(1n, -1n),
      )
      .map(
        ([bits, digits, shift, offset, sign]) =>
          sign * (((BigInt.asUintN(bits, digits) | (1n << BigInt(bits)) | 1n) << shift) + offset),
      );
    forAll(
      [fc.oneof(nearTies, anyInteger)],
      (x) => {
        for (const name of ["bfloat16", "tensor_float32", "float32", "float16"])
          same(DType[name].cast(x), nearest(FORMATS[name], x), name);
      },
      300,
    );
    expect([DType.float32.cast(-(10n ** 400n)), DType.float64.cast(10n ** 400n, SATURATE)]).toEqual([
      -Infinity,
      Number.MAX_VALUE,
    ]);
    expect([DType.float64.cast(2n ** 53n + 3n), DType.float16.encode(1.0004882812500002)]).toEqual([
      2 ** 53 + 4,
      0x3c01,
    ]);
  });

  test("a bigint at or beyond the end of the doubles overflows a narrower float as an infinity does", () => {
    const huge = [2n ** 1024n - 2n ** 970n, 2n ** 1024n, 2n ** 5000n + 1n].flatMap((x) => [x, x - 1n, -x, 1n - x]);
    for (const name of [...Object.keys(ROUNDED_FORMATS), "float8_e8m0fnu"]) {
      for (const options of [undefined, SATURATE]) {
        const encode = (x) => DType[name].encode(x, options);
        for (const x of huge) same(encode(x), encode(x < 0 ? -Infinity : Infinity), name);
      }
    }
  });

  test("float32 agrees with Math.fround, float64 with DataView, and tensor_float32 is stored as a float32", () => {
    const view = new DataView(new ArrayBuffer(8));
    forAll(
      [doubles, fc.integer()],
      (x, word) => {
        same(DType.float32.cast(x), Math.fround(x));
        same(DType.float64.cast(x), x);
        same(DType.float64.cast(x, SATURATE), Math.min(Math.max(x, -Number.MAX_VALUE), Number.MAX_VALUE));
        view.setBigUint64(0, DType.float64.encode(x));
        same(view.getFloat64(0), x);
        same(DType.tensor_float32.encode(x) % 2 ** 13, 0);
        view.setInt32(0, word);
        for (const type of [DType.float32, DType.tensor_float32]) same(type.decode(word >>> 0), view.getFloat32(0));
      },
      300,
    );
    expect([DType.float16, DType.float32, DType.float64].map((type) => type.encode(NaN))).toEqual([
      0x7e00,
      0x7fc00000,
      0x7ff8n << 48n,
    ]);
    expect(DType.float64.encode(DType.float64.decode(2n ** 64n - 1n))).toBe(0x7ff8n << 48n);
    expect([DType.float32.encode(-1), DType.float64.decode(1)]).toEqual([0xbf800000, 5e-324]);
  });

  test.each(Object.entries(FORMATS))("`finfo` gives the layout and limits of %s", (name, format) => {
    expect(DType[name].finfo()).toEqual({
      exponent_bits: format.e,
      mantissa_bits: format.m,
      bias: format.bias,
      max: format.max,
      min: -format.max,
      eps: 2 ** -format.m,
      smallest_normal: magnitudeOf(format, 2 ** format.m),
      smallest_subnormal: magnitudeOf(format, 1),
      has_infinity: "infinity" in format,
      has_negative_zero: hasNegativeZero(format),
    });
  });

  test("an integer dtype cuts toward zero and wraps, or clamps to the bounds that `iinfo` gives", () => {
    const integral = fc.constantFrom(...DType.all.filter((type) => type.is_integral()));
    forAll(
      [integral, fc.oneof(anyInteger, doubles.filter(Number.isFinite))],
      (type, x) => {
        const { bits, min, max, wrap, clamp } = boundsOf(type.bitwidth(), type.is_signed());
        const raw = (value) => (bits <= 32 ? Number(value) : value);
        const whole = typeof x === "bigint" ? x : BigInt(Math.trunc(x));
        same(type.encode(x), raw(BigInt.asUintN(bits, whole)));
        same(type.cast(x), raw(wrap(whole)));
        same(type.decode(type.encode(x, SATURATE)), raw(clamp(whole)));
        expect(type.iinfo()).toEqual({ min: raw(min), max: raw(max) });
      },
      400,
    );
  });

  test("with rounding 'nearest', an integer dtype rounds ties to even before it wraps or clamps, and a float is as before", () => {
    const rounding = "nearest";
    const integral = fc.constantFrom(...DType.all.filter((type) => type.is_integral()));
    const halves = fc.tuple(fc.integer({ min: -600, max: 600 }), fc.constantFrom(-1, 0, 0, 1));
    forAll(
      [
        integral,
        fc.oneof(
          halves.map(([n, steps]) => beside(n + 0.5, steps)),
          doubles.filter(Number.isFinite),
        ),
      ],
      (type, x) => {
        const { wrap, clamp } = boundsOf(type.bitwidth(), type.is_signed());
        const [whole, fraction] = [BigInt(Math.trunc(x)), Math.abs(x % 1)];
        const goesOut = fraction > 0.5 || (fraction === 0.5 && whole % 2n !== 0n);
        const rounded = goesOut ? whole + BigInt(Math.sign(x)) : whole;
        same(BigInt(type.cast(x, { rounding })), wrap(rounded));
        same(BigInt(type.cast(x, { rounding, saturate: true })), clamp(rounded));
        same(type.cast(x, { rounding: "truncate" }), type.cast(x));
        same(DType.bfloat16.cast(x, { rounding: "truncate" }), DType.bfloat16.cast(x));
      },
      500,
    );
    expect([2 ** 52 + 1, 2 ** 52 - 0.5, -0.4].map((x) => DType.int64.cast(x, { rounding }))).toEqual([
      2n ** 52n + 1n,
      2n ** 52n,
      0n,
    ]);
    expect(["up", 1].map((bad) => failure(() => DType.int8.cast(1, { rounding: bad })))).toEqual([
      "ValueError: expected 'truncate' or 'nearest' for rounding, got 'up'",
      "TypeError: expected 'truncate' or 'nearest' for rounding, got 1",
    ]);
  });

  test("each code of float8_e8m0fnu is a power of two, and halfway to the next goes up", () => {
    const type = DType.float8_e8m0fnu;
    for (let code = 0; code < 255; code++) {
      const value = code < 127 ? 1 / Number(1n << BigInt(127 - code)) : Number(1n << BigInt(code - 127));
      same(type.decode(code), value, code);
      expect([value, beside(1.5 * value, -1), 1.5 * value].map((x) => type.encode(x))).toEqual([code, code, code + 1]);
    }
    expect([type.decode(255), type.encode((3n << 99n) - 1n), type.encode(3n << 99n)]).toEqual([NaN, 227, 228]);
    expect(type.finfo()).toEqual({
      exponent_bits: 8,
      mantissa_bits: 0,
      bias: 127,
      max: 2 ** 127,
      min: 2 ** -127,
      eps: 1,
      smallest_normal: 2 ** -127,
      smallest_subnormal: 2 ** -127,
      has_infinity: false,
      has_negative_zero: false,
    });
  });

  test("in float8_e8m0fnu a negative is NaN, and so are zero and an overflow unless they saturate", () => {
    const values = [5e-324, 0, -0, 2 ** 128, Infinity, -1, -Infinity, NaN];
    expect(values.map((x) => DType.float8_e8m0fnu.encode(x))).toEqual([0, 255, 255, 255, 255, 255, 255, 255]);
    expect(values.map((x) => DType.float8_e8m0fnu.encode(x, SATURATE))).toEqual([0, 0, 0, 254, 254, 255, 255, 255]);
  });

  test("in an integer dtype NaN is a ValueError, and an infinity an OverflowError unless it is clamped", () => {
    expect(failure(() => DType.int8.encode(NaN, SATURATE))).toBe(
      "ValueError: expected a value that int8 can hold, got NaN",
    );
    expect([Infinity, -Infinity].map((x) => [outcome(() => DType.int8.cast(x)), DType.int8.cast(x, SATURATE)])).toEqual(
      [
        ["!OverflowError", 127],
        ["!OverflowError", -128],
      ],
    );
  });

  test("bool is whether the value is not zero", () => {
    expect([0, -0, 0n, false, new Int(), 0.1, NaN, 256, true, new U24(1)].map((x) => DType.bool.encode(x))).toEqual([
      0, 0, 0, 0, 0, 1, 1, 1, 1, 1,
    ]);
    expect([0, 1, 255].map((bits) => DType.bool.decode(bits))).toEqual([false, true, true]);
  });

  test("bits outside the width are a ValueError", () => {
    for (const type of DType.all.slice(1)) {
      const end = 2n ** BigInt(type.bitwidth());
      expect([-1, end, 0.5].map((bits) => outcome(() => type.decode(bits)))).toEqual(Array(3).fill("!ValueError"));
      expect(failure(() => type.decode(end - 1n))).toBe("no error");
    }
    expect(failure(() => DType.int8.decode(256))).toBe("ValueError: expected bits from 0 to 2^8 - 1 for int8, got 256");
  });

  test("invalid has no values, finfo and iinfo are for their own kinds, and a bad value or option is a TypeError", () => {
    for (const name of ["encode", "decode", "cast"])
      expect(failure(() => DType.invalid[name](0))).toMatch(/^TypeError: DType.invalid has no values/);
    expect(failure(() => DType.int8.finfo())).toBe("TypeError: expected a floating-point dtype, got DType.int8");
    expect(failure(() => DType.bool.iinfo())).toBe("TypeError: expected an integral dtype, got DType.bool");
    expect(failure(() => DType.int8.encode("1"))).toBe("TypeError: expected a number, bigint, Int or boolean, got '1'");
    expect(failure(() => DType.int8.encode(1, { saturated: true }))).toBe(
      "TypeError: expected options { saturate, rounding }, got {saturated: true}",
    );
    expect(failure(() => DType.int8.encode(1, { saturate: 1 }))).toBe(
      "TypeError: expected true or false for saturate, got 1",
    );
  });
});
