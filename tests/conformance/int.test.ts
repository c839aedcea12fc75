import fc from "fast-check";
import { hash, Int, U24 } from "mojo-std";
import {
  anyInteger,
  boundsOf,
  ceildiv,
  COMPARISONS,
  INT,
  int64,
  integersIn,
  kindsOf,
  MAX,
  MIN,
  OPERATORS,
  round,
} from "../support/integers.js";
import { failure, outcome, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";
import {
  binary,
  comparison,
  inPlace,
  readsAsPython,
  reflected,
  refusesBadOperands,
  unary,
  withEnds,
} from "./int-oracles.js";

const NO_INTEGERS = ["1", true, null, undefined, 1.5, NaN, [1], {}, Symbol()];

describe("Int", () => {
  test("an operator refuses an operand that is no integer or is outside 64 bits, and changes nothing (port)", () => {
    const forms = Object.keys(OPERATORS).flatMap((name) => [name, `r${name}`, `i${name}`]);
    for (const name of [...forms, "truediv", "itruediv", "ceildiv", "divmod"])
      refusesBadOperands((x, y) => x[`__${name}__`](y));
  });

  describe("MAX", () => {
    test("is the greatest Int (reference), 2^63 - 1 (compiler), whatever is done to it (port)", () => {
      Int.MAX.__iadd__(1);
      expect(Int.MAX.value).toBe(2n ** 63n - 1n);
    });
  });

  describe("MIN", () => {
    test("is the least Int (reference), -2^63 (compiler), whatever is done to it (port)", () => {
      Int.MIN.__iadd__(1);
      expect(Int.MIN.value).toBe(-(2n ** 63n));
    });
  });

  describe("value", () => {
    test("is the integer (reference) as a bigint (port)", () => {
      forAll([int64], (a) => same(new Int(a).value, a));
    });

    test("is read-only (port)", () => {
      expect(outcome(() => (new Int(1).value = 2n))).toBe("!TypeError");
    });
  });

  describe("__init__", () => {
    test("takes any integer, or gives 0 for none (reference); outside 64 bits is an OverflowError (port)", () => {
      expect(new Int().value).toBe(0n);
      forAll([anyInteger], (a) => {
        for (const x of kindsOf(a))
          same(
            outcome(() => new Int(x).value),
            INT.fits(a) ? a : "!OverflowError",
          );
      });
    });

    test("cuts a fraction toward zero, and reads a boolean as 0 or 1 (port)", () => {
      expect([-3.7, 3.7, -0.5, true, false].map((x) => new Int(x))).toEqual([-3, 3, 0, 1, 0].map((x) => new Int(x)));
    });

    test("NaN, an infinity or an unsafe number is a ValueError, and null or undefined a TypeError (port)", () => {
      for (const x of [NaN, Infinity, -Infinity, 2 ** 53]) expect(outcome(() => new Int(x))).toBe("!ValueError");
      for (const x of [null, undefined, {}, []]) expect(failure(() => new Int(x))).toMatch(/^TypeError: .*__int__/);
    });

    test("takes what an object's __int__ returns, and lets its errors through (reference)", () => {
      expect([7, 7n, new Int(7), new U24(7)].map((x) => new Int({ __int__: () => x }).value)).toEqual([7n, 7n, 7n, 7n]);
      expect(outcome(() => new Int({ __int__: () => JSON.parse("{") }))).toBe("!SyntaxError");
      expect(outcome(() => new Int({ __int__: () => MAX + 1n }))).toBe("!OverflowError");
    });

    test("reads text in a base (reference), with the grammar of Python's int(text, base): spaces, a sign, a prefix, underscores, no leading zero in base 0 (port)", () => {
      for (const start of ["", "+", "-", " \n-", "--", "- ", "_"]) {
        for (const prefix of ["", "0", "0b", "0B", "0o", "0O", "0x", "0X", "1x"]) {
          for (const digits of ["", "0", "1", "_1", "__1", "1_0", "1__0", "1_", "0_0", "9", "aZ", "f\u00a0", "1 1"]) {
            for (const base of [undefined, 0, 2, 8, 16, 36]) readsAsPython(start + prefix + digits, base);
          }
        }
      }
    });

    test("any text gives Python's value or Python's error, with ASCII digits only (port)", () => {
      const piece = fc.oneof(
        fc.constantFrom(..."0011279afz__-+ /:@[`{\u0661\u212a", "0x", "0b", "99999999"),
        fc.string({ unit: "binary", maxLength: 1 }),
      );
      forAll(
        [fc.array(piece, { maxLength: 6 }), fc.constantFrom(0, 2, 10, 16, 36)],
        (pieces, base) => readsAsPython(pieces.join(""), base),
        1000,
      );
      for (const character of "/:@[`{") readsAsPython(character, 36);
    });

    test("text outside 64 bits is an OverflowError, from MAX + 1 on (port)", () => {
      forAll([anyInteger, fc.integer({ min: 2, max: 36 })], (a, base) => readsAsPython(a.toString(base), base), 300);
      for (const a of [MAX, MAX + 1n, MIN, MIN - 1n])
        for (const base of [2, 10, 36]) readsAsPython(a.toString(base), base);
      expect(failure(() => new Int(`${MIN}0`))).toBe(`OverflowError: '${MIN}0' is less than ${MIN}, the smallest Int`);
    });

    test("bad text or a bad base is a ValueError that names both (port)", () => {
      expect(failure(() => new Int("12x", 8))).toMatch(/^ValueError: .*'12x'.* base 8: expected digits/);
      expect(failure(() => new Int("012", 0))).toMatch(/^ValueError: .*'012'.* base 0: .*leading zero/);
      for (const base of [-2, 1, 37, 2.5, NaN, 99n]) {
        expect(failure(() => new Int("0", base))).toBe(
          `ValueError: cannot read '0' as an integer in base ${base}: a base is 2 to 36, or 0`,
        );
      }
      expect(new Int("ff", new Int(16)).value).toBe(255n);
      expect([outcome(() => new Int("1", "2")), outcome(() => new Int("1", null))]).toEqual([
        "!TypeError",
        "!TypeError",
      ]);
      expect(failure(() => new Int(10, 2))).toBe("TypeError: expected a string to parse, got 10");
    });
  });

  describe("__bool__", () => {
    test("is false for zero only (reference)", () => {
      forAll([withEnds], (a) => same(new Int(a).__bool__(), a !== 0n));
    });
  });

  describe("__neg__", () => {
    test("gives the negative (reference), where that of MIN wraps to MIN (compiler)", () => {
      unary(
        (x) => x.__neg__(),
        (a) => -a,
      );
    });
  });

  describe("__pos__", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__pos__(),
        (a) => a,
      );
    });
  });

  describe("__invert__", () => {
    test("flips every bit (reference)", () => {
      unary(
        (x) => x.__invert__(),
        (a) => ~a,
      );
    });
  });

  describe("__lt__", () => {
    test("tells whether it is less than an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__lt__(y), COMPARISONS.lt);
    });
  });

  describe("__le__", () => {
    test("tells whether it is at most an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__le__(y), COMPARISONS.le);
    });
  });

  describe("__eq__", () => {
    test("tells whether it equals an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__eq__(y), COMPARISONS.eq);
    });

    test("is false for anything that is not an integer (port)", () => {
      for (const other of NO_INTEGERS) expect(new Int(1).__eq__(other)).toBe(false);
    });

    test("compares exactly with a number beyond 2^53 (port)", () => {
      expect([new Int(2n ** 60n).__eq__(2 ** 60), new Int(2n ** 60n + 1n).__eq__(2 ** 60)]).toEqual([true, false]);
    });
  });

  describe("__ne__", () => {
    test("tells whether it differs from an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__ne__(y), COMPARISONS.ne);
    });

    test("is true for anything that is not an integer (port)", () => {
      for (const other of NO_INTEGERS) expect(new Int(1).__ne__(other)).toBe(true);
    });
  });

  describe("__gt__", () => {
    test("tells whether it is greater than an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__gt__(y), COMPARISONS.gt);
    });
  });

  describe("__ge__", () => {
    test("tells whether it is at least an integer (reference) of any kind and size (port)", () => {
      comparison((x, y) => x.__ge__(y), COMPARISONS.ge);
    });
  });

  describe("__add__", () => {
    test("gives the sum (reference), wrapped to 64 bits (compiler)", () => {
      binary((x, y) => x.__add__(y), OPERATORS.add);
    });
  });

  describe("__sub__", () => {
    test("gives the difference (reference), wrapped to 64 bits (compiler)", () => {
      binary((x, y) => x.__sub__(y), OPERATORS.sub);
    });
  });

  describe("__mul__", () => {
    test("gives the product (reference), wrapped to 64 bits (compiler)", () => {
      binary((x, y) => x.__mul__(y), OPERATORS.mul);
    });
  });

  describe("__truediv__", () => {
    test("divides as doubles (reference), giving an infinity or NaN for zero (compiler)", () => {
      forAll([int64, int64], (a, b) => same(new Int(a).__truediv__(b), Number(a) / Number(b)));
      expect([1, -1, 0].map((a) => new Int(a).__truediv__(0))).toEqual([Infinity, -Infinity, NaN]);
    });
  });

  describe("__floordiv__", () => {
    test("gives the quotient rounded down (reference); a zero divisor is a ZeroDivisionError (port)", () => {
      binary((x, y) => x.__floordiv__(y), OPERATORS.floordiv);
    });

    test("wraps MIN // -1 to MIN (port)", () => {
      expect(Int.MIN.__floordiv__(-1).value).toBe(MIN);
    });
  });

  describe("__mod__", () => {
    test("gives the remainder (reference) with the divisor's sign (compiler); a zero divisor is a ZeroDivisionError (port)", () => {
      binary((x, y) => x.__mod__(y), OPERATORS.mod);
    });

    test("is exact where the quotient is nearly whole, or near 2^31 (reference)", () => {
      const quotients = fc.oneof(fc.bigInt(-9n, 9n), integersIn(boundsOf(33, true)));
      forAll(
        [quotients, int64, fc.bigInt(-2000n, 2000n), fc.bigInt(-2n, 2n)],
        (quotient, size, millionths, offset) => {
          const b = INT.wrap(size / (quotient || 1n) || 1n);
          for (const a of [offset, (b * millionths) / 1_000_000n].map((rest) => INT.wrap(quotient * b + rest))) {
            same(new Int(a).__mod__(b).value, OPERATORS.mod(a, b), a, b);
          }
        },
        1000,
      );
    });
  });

  describe("__pow__", () => {
    test("gives the power (reference), wrapped to 64 bits (compiler); a negative exponent is a ValueError (port)", () => {
      binary((x, y) => x.__pow__(y), OPERATORS.pow);
    });
  });

  describe("__lshift__", () => {
    test("shifts left (reference) and drops the bits beyond 64 (compiler); a count of 64 or more shifts every bit out, and a negative one is a ValueError (port)", () => {
      binary((x, y) => x.__lshift__(y), OPERATORS.lshift);
    });
  });

  describe("__rshift__", () => {
    test("shifts right (reference) and keeps the sign (compiler); a count of 64 or more shifts every bit out, and a negative one is a ValueError (port)", () => {
      binary((x, y) => x.__rshift__(y), OPERATORS.rshift);
    });
  });

  describe("__and__", () => {
    test("gives the bits that are set in both (reference)", () => {
      binary((x, y) => x.__and__(y), OPERATORS.and);
    });
  });

  describe("__or__", () => {
    test("gives the bits that are set in either (reference)", () => {
      binary((x, y) => x.__or__(y), OPERATORS.or);
    });
  });

  describe("__xor__", () => {
    test("gives the bits that are set in just one (reference)", () => {
      binary((x, y) => x.__xor__(y), OPERATORS.xor);
    });
  });

  describe("__radd__", () => {
    test("gives other + self (reference)", () => {
      reflected((x, y) => x.__radd__(y), OPERATORS.add);
    });
  });

  describe("__rsub__", () => {
    test("gives other - self (reference)", () => {
      reflected((x, y) => x.__rsub__(y), OPERATORS.sub);
    });
  });

  describe("__rmul__", () => {
    test("gives other * self (reference)", () => {
      reflected((x, y) => x.__rmul__(y), OPERATORS.mul);
    });
  });

  describe("__rfloordiv__", () => {
    test("gives other // self (reference)", () => {
      reflected((x, y) => x.__rfloordiv__(y), OPERATORS.floordiv);
    });
  });

  describe("__rmod__", () => {
    test("gives other % self (reference)", () => {
      reflected((x, y) => x.__rmod__(y), OPERATORS.mod);
    });
  });

  describe("__rpow__", () => {
    test("gives other ** self (reference)", () => {
      reflected((x, y) => x.__rpow__(y), OPERATORS.pow);
    });
  });

  describe("__rlshift__", () => {
    test("gives other << self (reference)", () => {
      reflected((x, y) => x.__rlshift__(y), OPERATORS.lshift);
    });
  });

  describe("__rrshift__", () => {
    test("gives other >> self (reference)", () => {
      reflected((x, y) => x.__rrshift__(y), OPERATORS.rshift);
    });
  });

  describe("__rand__", () => {
    test("gives other & self (reference)", () => {
      reflected((x, y) => x.__rand__(y), OPERATORS.and);
    });
  });

  describe("__ror__", () => {
    test("gives other | self (reference)", () => {
      reflected((x, y) => x.__ror__(y), OPERATORS.or);
    });
  });

  describe("__rxor__", () => {
    test("gives other ^ self (reference)", () => {
      reflected((x, y) => x.__rxor__(y), OPERATORS.xor);
    });
  });

  describe("__iadd__", () => {
    test("leaves self + other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__iadd__(y), OPERATORS.add);
    });
  });

  describe("__isub__", () => {
    test("leaves self - other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__isub__(y), OPERATORS.sub);
    });
  });

  describe("__imul__", () => {
    test("leaves self * other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__imul__(y), OPERATORS.mul);
    });
  });

  describe("__itruediv__", () => {
    test("rounds down as //= does, since the receiver stays an integer (reference)", () => {
      inPlace((x, y) => x.__itruediv__(y), OPERATORS.floordiv);
    });
  });

  describe("__ifloordiv__", () => {
    test("leaves self // other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__ifloordiv__(y), OPERATORS.floordiv);
    });
  });

  describe("__imod__", () => {
    test("leaves self % other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__imod__(y), OPERATORS.mod);
    });
  });

  describe("__ipow__", () => {
    test("leaves self ** other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__ipow__(y), OPERATORS.pow);
    });
  });

  describe("__ilshift__", () => {
    test("leaves self << other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__ilshift__(y), OPERATORS.lshift);
    });
  });

  describe("__irshift__", () => {
    test("leaves self >> other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__irshift__(y), OPERATORS.rshift);
    });
  });

  describe("__iand__", () => {
    test("leaves self & other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__iand__(y), OPERATORS.and);
    });
  });

  describe("__ixor__", () => {
    test("leaves self ^ other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__ixor__(y), OPERATORS.xor);
    });
  });

  describe("__ior__", () => {
    test("leaves self | other in the receiver (reference), or throws and leaves it as it was (port)", () => {
      inPlace((x, y) => x.__ior__(y), OPERATORS.or);
    });
  });

  describe("copy", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.copy(),
        (a) => a,
      );
    });
  });

  describe("__divmod__", () => {
    test("gives a // b and a % b, so that a == (a // b) * b + a % b (reference)", () => {
      forAll([int64, int64.filter((b) => b !== 0n)], (a, b) => {
        const [quotient, remainder] = new Int(a).__divmod__(b);
        same(quotient.mul(b).add(remainder).value, a);
        same(remainder.value, OPERATORS.mod(a, b));
      });
    });
  });

  describe("__as_bool__", () => {
    test("is false for zero only (reference)", () => {
      forAll([withEnds], (a) => same(new Int(a).__as_bool__(), a !== 0n));
    });
  });

  describe("__int__", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__int__(),
        (a) => a,
      );
    });
  });

  describe("__abs__", () => {
    test("gives the absolute value (reference), where that of MIN wraps to MIN (compiler)", () => {
      unary(
        (x) => x.__abs__(),
        (a) => (a < 0n ? -a : a),
      );
    });
  });

  describe("__ceil__", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__ceil__(),
        (a) => a,
      );
    });
  });

  describe("__floor__", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__floor__(),
        (a) => a,
      );
    });
  });

  describe("__round__", () => {
    test("gives the same value if no digits are given (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__round__(),
        (a) => a,
      );
    });

    test("gives the same value for ndigits of 0 or more (reference), and otherwise the nearest multiple of 10^-ndigits, with ties to even, wrapped to 64 bits (port)", () => {
      const ties = fc
        .tuple(fc.bigInt(-99n, 99n), fc.nat(16))
        .map(([n, zeros]) => [n * 5n * 10n ** BigInt(zeros), -zeros - 1]);
      forAll(
        [fc.oneof(ties, fc.tuple(int64, fc.integer({ min: -21, max: 2 })))],
        ([a, ndigits]) => {
          same(new Int(a).__round__(ndigits).value, INT.wrap(round(a, ndigits)));
        },
        500,
      );
      expect(Int.MAX.__round__(MIN).value).toBe(0n);
    });
  });

  describe("__trunc__", () => {
    test("gives the same value (reference), as a new Int (port)", () => {
      unary(
        (x) => x.__trunc__(),
        (a) => a,
      );
    });
  });

  describe("__str__", () => {
    test("gives the decimal digits (reference)", () => {
      forAll([int64], (a) => same(new Int(a).__str__(), String(a)));
    });
  });

  describe("__repr__", () => {
    test("gives the decimal digits (reference)", () => {
      forAll([int64], (a) => same(new Int(a).__repr__(), String(a)));
    });
  });

  describe("__hash__", () => {
    test("differs for the next integer (compiler), and is the hash of the equal bigint (port)", () => {
      forAll([int64], (a) => {
        same(new Int(a).__hash__(), hash(a));
        same(new Int(a).__hash__() === hash(a + 1n), false);
      });
    });
  });

  describe("__ceildiv__", () => {
    test("gives the quotient rounded up (reference); a zero divisor is a ZeroDivisionError (port)", () => {
      binary((x, y) => x.__ceildiv__(y), ceildiv);
    });
  });

  describe("write_to", () => {
    test("writes the decimal digits (reference), and needs a writer (port)", () => {
      forAll([int64], (a) =>
        same(
          written((writer) => new Int(a).write_to(writer)),
          String(a),
        ),
      );
      expect(failure(() => new Int().write_to({}))).toMatch(/^TypeError: expected a writer/);
    });
  });

  describe("write_padded", () => {
    test("right-aligns to at least the width (reference), counting the sign (compiler); a huge width is an OverflowError (port)", () => {
      expect([5, 3, 0, -1].map((width) => written((w) => new Int(-42).write_padded(w, width)))).toEqual([
        "  -42",
        "-42",
        "-42",
        "-42",
      ]);
      expect(failure(() => written((w) => new Int().write_padded(w, 2 ** 40)))).toMatch(/^OverflowError: write_padded/);
    });
  });

  describe("__index__", () => {
    test("gives the value for use as an index (reference): a number, or an OverflowError beyond 2^53 - 1 (port)", () => {
      forAll(
        [int64],
        (a) => {
          same(
            outcome(() => new Int(a).__index__()),
            Number.isSafeInteger(Number(a)) ? Number(a) : "!OverflowError",
          );
        },
        300,
      );
      expect(failure(() => Int.MAX.__index__())).toContain(`${MAX} is beyond 2^53 - 1`);
    });
  });
});
