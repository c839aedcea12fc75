import fc from "fast-check";
import { IntegerRange } from "../../src/core/integer-range.js";
import { fromBigInt } from "../../src/core/integer-value.js";
import { anyInteger } from "../support/integers.js";
import { same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

describe("Functions", () => {
  test("wrapping to a width gives the one value in its range that is congruent modulo 2^bits", () => {
    const widths = fc.constantFrom(1, 8, 31, 32, 33, 53, 64, 128);
    forAll(
      [widths, fc.boolean(), fc.oneof(anyInteger, fc.bigInt(-(2n ** 40n), 2n ** 40n))],
      (bits, signed, x) => {
        const size = 2n ** BigInt(bits);
        const min = signed ? -size / 2n : 0n;
        const expected = min + ((((x - min) % size) + size) % size);
        same(new IntegerRange("Any", bits, signed).wrap(fromBigInt(x)), fromBigInt(expected), bits, signed, x);
      },
      300,
    );
  });
});
