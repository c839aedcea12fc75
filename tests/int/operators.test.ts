import fc from "fast-check";
import { Int } from "mojo-std";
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
  PLAIN_NAMES,
  round,
} from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

describe("Int", () => {
  for (const [name, exact] of Object.entries(OPERATORS)) {
    const plain = PLAIN_NAMES[name] ?? name;
    const expected = (a, b) => outcome(() => INT.wrap(exact(a, b, INT)));

    test(`\`__${name}__\`, \`${plain}\` and \`__r${name}__\` give the exact result, wrapped, for every kind of operand`, () => {
      forAll(
        [int64, int64],
        (a, b) => {
          const x = new Int(a);
          for (const other of kindsOf(b)) {
            same(
              outcome(() => x[`__${name}__`](other).value),
              expected(a, b),
            );
            same(
              outcome(() => x[plain](other).value),
              expected(a, b),
            );
            same(
              outcome(() => x[`__r${name}__`](other).value),
              expected(b, a),
            );
          }
          same(x.value, a);
        },
        300,
      );
    });

    test(`\`__i${name}__\` leaves that result in the receiver and returns it, or throws and leaves it as it was`, () => {
      forAll(
        [int64, int64, fc.boolean()],
        (a, b, isItself) => {
          const x = new Int(a);
          const result = expected(a, isItself ? a : b);
          const returned = outcome(() => x[`__i${name}__`](isItself ? x : b));
          same(returned, typeof result === "string" ? result : x);
          same(x.value, typeof result === "string" ? a : result);
        },
        200,
      );
    });
  }

  test("a == (a // b) * b + a % b, and `__divmod__` gives both", () => {
    forAll([int64, int64.filter((b) => b !== 0n)], (a, b) => {
      const [quotient, remainder] = new Int(a).__divmod__(b);
      same(quotient.mul(b).add(remainder).value, a);
      same(remainder.value, OPERATORS.mod(a, b));
    });
  });

  test("a remainder is exact where the quotient is nearly whole, or near 2^31", () => {
    const quotients = fc.oneof(fc.bigInt(-9n, 9n), integersIn(boundsOf(33, true)));
    forAll(
      [quotients, int64, fc.bigInt(-2000n, 2000n), fc.bigInt(-2n, 2n)],
      (quotient, size, millionths, offset) => {
        const b = INT.wrap(size / (quotient || 1n) || 1n);
        for (const a of [offset, (b * millionths) / 1_000_000n].map((rest) => INT.wrap(quotient * b + rest))) {
          same(new Int(a).mod(b).value, OPERATORS.mod(a, b), a, b);
        }
      },
      1000,
    );
  });

  test("`__ceildiv__` rounds up, with MIN on either side too", () => {
    const withEnds = fc.oneof(int64, fc.constantFrom(MIN, MAX, -1n, 0n));
    forAll(
      [withEnds, withEnds],
      (a, b) => {
        same(
          outcome(() => new Int(a).__ceildiv__(b).value),
          outcome(() => INT.wrap(ceildiv(a, b))),
        );
      },
      500,
    );
  });

  test("MIN // -1, -MIN and abs(MIN) wrap to MIN", () => {
    expect([Int.MIN.floordiv(-1), Int.MIN.neg(), Int.MIN.abs()].map(String)).toEqual(Array(3).fill(String(MIN)));
  });

  test("`__truediv__` divides as doubles, giving an infinity or NaN for zero", () => {
    forAll([int64, int64], (a, b) => same(new Int(a).__truediv__(b), Number(a) / Number(b)));
    expect([1, -1, 0].map((a) => new Int(a).__truediv__(0))).toEqual([Infinity, -Infinity, NaN]);
  });

  test("`__itruediv__` is floor division in place", () => {
    const x = new Int(-7);
    expect(x.__itruediv__(2)).toBe(x);
    expect(x.value).toBe(-4n);
  });

  test("`__neg__` `neg` `__pos__` `__abs__` `abs` `__invert__` `not` give the exact result, wrapped", () => {
    forAll([int64], (a) => {
      const size = a < 0n ? -a : a;
      const results = { __neg__: -a, neg: -a, __pos__: a, __abs__: size, abs: size, __invert__: ~a, not: ~a };
      for (const [name, result] of Object.entries(results)) same(new Int(a)[name]().value, INT.wrap(result), name);
    });
  });

  test("`__ceil__` `__floor__` `__trunc__` `__int__` `copy` `__copyinit__` give an equal Int of its own", () => {
    forAll([int64], (a) => {
      const x = new Int(a);
      const names = ["__ceil__", "__floor__", "__trunc__", "__int__", "copy", "__round__", "__pos__"];
      for (const result of [...names.map((name) => x[name]()), Int.__copyinit__(x), x.add(0), x.pow(1), x.abs()]) {
        same(result.value === a || result.value === -a, true);
        result.__iadd__(1);
      }
      for (const name of names) same(x[name]().value, a, name);
    });
  });

  test("`__round__` gives the nearest multiple of 10^-ndigits, ties to even, wrapped", () => {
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

  for (const name of ["add", "sub", "mul"]) {
    test(`on overflow \`checked_${name}\` gives undefined, \`saturating_${name}\` the bound, \`wrapping_${name}\` the low bits`, () => {
      forAll(
        [int64, int64],
        (a, b) => {
          const exact = OPERATORS[name](a, b);
          same(new Int(a)[`checked_${name}`](b)?.value, INT.fits(exact) ? exact : undefined);
          same(new Int(a)[`saturating_${name}`](b).value, INT.clamp(exact));
          same(new Int(a)[`wrapping_${name}`](b).value, INT.wrap(exact));
        },
        300,
      );
    });
  }

  for (const [name, holds] of Object.entries(COMPARISONS)) {
    test(`\`__${name}__\` and \`${name}\` compare by value with an integer of any kind and size`, () => {
      forAll([int64, anyInteger, fc.boolean()], (a, far, isNear) => {
        const b = isNear ? a + (far % 2n) : far;
        for (const other of kindsOf(b)) {
          same(new Int(a)[`__${name}__`](other), holds(a, b));
          same(new Int(a)[name](other), holds(a, b));
        }
      });
    });
  }

  test("`compare` orders any two integers, as sort needs", () => {
    forAll([anyInteger, anyInteger], (a, b) => {
      for (const x of kindsOf(a)) for (const y of kindsOf(b)) same(Int.compare(x, y), Math.sign(Number(a - b)));
    });
    expect([new Int(10), 9, -1n].sort(Int.compare).map(String)).toEqual(["-1", "9", "10"]);
  });

  test("__eq__ and __ne__ take anything, and only numbers can be equal", () => {
    for (const other of ["1", true, null, undefined, 1.5, NaN, [1], {}, Symbol()]) {
      expect([new Int(1).__eq__(other), new Int(1).__ne__(other)]).toEqual([false, true]);
    }
    expect([new Int(2n ** 60n).eq(2 ** 60), new Int(2n ** 60n + 1n).eq(2 ** 60)]).toEqual([true, false]);
  });

  test("`is_power_of_two` holds for 1, 2, 4 and so on", () => {
    forAll([int64], (a) => same(new Int(a).is_power_of_two(), a > 0n && (a & (a - 1n)) === 0n), 300);
  });

  test("an operand outside 64 bits is an OverflowError, a bad number a ValueError, and any other kind a TypeError", () => {
    const cases = {
      OverflowError: [MAX + 1n, MIN - 1n],
      ValueError: [0.5, NaN, Infinity, 2 ** 53],
      TypeError: ["1", true, null, undefined, {}],
    };
    const x = new Int(5);
    const names = Object.keys(OPERATORS).flatMap((name) => [`__${name}__`, `__r${name}__`, `__i${name}__`]);
    for (const name of [...names, "__ceildiv__", "__truediv__", "truncdiv", "rem", "mulhi"]) {
      for (const [error, operands] of Object.entries(cases)) {
        for (const operand of operands)
          same(
            outcome(() => x[name](operand)),
            `!${error}`,
            name,
            operand,
          );
      }
    }
    expect(x.value).toBe(5n);
  });

  test("a message names the value and what would be accepted", () => {
    const x = new Int(5);
    expect(failure(() => x.add(2 ** 53))).toMatch(/9007199254740992 .* pass a bigint or a string/);
    expect(failure(() => x.add(0.5))).toBe("ValueError: expected an integer, got 0.5");
    expect(failure(() => x.add("1"))).toBe("TypeError: expected an integer (a number, bigint or Int), got '1'");
    expect(failure(() => x.add(2n ** 64n))).toBe(`OverflowError: ${2n ** 64n} is greater than ${MAX}, the largest Int`);
    expect(failure(() => x.add(MIN - 1n))).toBe(`OverflowError: ${MIN - 1n} is less than ${MIN}, the smallest Int`);
    expect(failure(() => x.mod(0))).toMatch(/^ZeroDivisionError: cannot divide 5 by zero/);
    expect(failure(() => x.pow(-1))).toBe("ValueError: expected an exponent of 0 or more, got -1");
    expect(failure(() => x.shl(-2))).toBe("ValueError: expected a shift count of 0 or more, got -2");
  });
});
