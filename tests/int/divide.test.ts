import fc from "fast-check";
import { quotientOrRemainder } from "../../src/int/divide.js";
import { boundsOf, ceildiv, integersIn, OPERATORS } from "../support/integers.js";
import { same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const QUOTIENTS = [
  [-1, OPERATORS.floordiv],
  [0, (a, b) => a / b],
  [1, ceildiv],
];
const halvesOf = (x) => ({ _high: Number(BigInt.asIntN(32, x >> 32n)), _low: Number(BigInt.asIntN(32, x)) });

describe("Int", () => {
  test("division gives BigInt's quotient and remainder, for each sign and rounding", () => {
    for (const signed of [true, false]) {
      const type = boundsOf(64, signed);
      const check = (a, b) => {
        for (const [rounding, quotientOf] of b === 0n ? [] : QUOTIENTS) {
          const quotient = quotientOf(a, b);
          [quotient, a - quotient * b].forEach((exact, isRemainder) => {
            const { _high, _low } = halvesOf(a);
            const result = quotientOrRemainder(_high, _low, halvesOf(b), signed, rounding, Boolean(isRemainder));
            same(JSON.stringify(result), JSON.stringify(halvesOf(exact)), a, b, rounding, isRemainder);
          });
        }
      };
      check(type.min, type.wrap(-1n));
      forAll(
        [integersIn(type), integersIn(type), fc.bigInt(-1n, 1n)],
        (a, b, offset) => {
          check(a, b);
          // Beside a multiple of the divisor, where an estimate is likeliest to be off by one.
          if (b !== 0n) check(type.wrap(a - (a % b) + offset), b);
        },
        2000,
      );
    }
  });
});
