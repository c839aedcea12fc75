import fc from "fast-check";
import { Int, signed, unsigned } from "mojo-std";
import { anyInteger, INT, MAX, MIN } from "../support/integers.js";
import { failure, outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

/** Python's grammar for int(), as regular expressions. */
function pythonInt(text, base) {
  const [, sign, body] = /^([+-]?)(.*)$/s.exec(text.trim().replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  const prefixed = { "0b": 2, "0o": 8, "0x": 16 }[body.slice(0, 2)];
  const radix = base || prefixed || 10;
  const digits = prefixed === radix ? body.slice(2).replace(/^_/, "") : body;
  const digit = `[${"0123456789abcdefghijklmnopqrstuvwxyz".slice(0, radix)}]`;
  if (!new RegExp(`^${digit}(_?${digit})*$`).test(digits)) raise("ValueError");
  if (base === 0 && !prefixed && /^0.*[1-9]/.test(digits)) raise("ValueError");
  const size = [...digits.replaceAll("_", "")].reduce(
    (sum, each) => sum * BigInt(radix) + BigInt(parseInt(each, 36)),
    0n,
  );
  const value = sign === "-" ? -size : size;
  return INT.fits(value) ? value : raise("OverflowError");
}

const agrees = (text, base) =>
  same(
    outcome(() => new Int(text, base).value),
    outcome(() => pythonInt(text, base ?? 10)),
    text,
    base,
  );

describe("Int", () => {
  test("parsing follows Python's int(text, base): spaces, a sign, a prefix, underscores, no leading zero in base 0", () => {
    for (const start of ["", "+", "-", " \n-", "--", "- ", "_"]) {
      for (const prefix of ["", "0", "0b", "0B", "0o", "0O", "0x", "0X", "1x"]) {
        for (const digits of ["", "0", "1", "_1", "__1", "1_0", "1__0", "1_", "0_0", "9", "aZ", "f\u00a0", "1 1"]) {
          for (const base of [undefined, 0, 2, 8, 16, 36]) agrees(start + prefix + digits, base);
        }
      }
    }
  });

  test("any text gives Python's value or Python's error, with ASCII digits only", () => {
    const piece = fc.oneof(
      fc.constantFrom(..."0011279afz__-+ /:@[`{\u0661\u212a", "0x", "0b", "99999999"),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    forAll(
      [fc.array(piece, { maxLength: 6 }), fc.constantFrom(0, 2, 10, 16, 36)],
      (pieces, base) => agrees(pieces.join(""), base),
      1000,
    );
    for (const character of "/:@[`{") agrees(character, 36);
  });

  test("text outside 64 bits is an OverflowError, from MAX + 1 on", () => {
    forAll([anyInteger, fc.integer({ min: 2, max: 36 })], (a, base) => agrees(a.toString(base), base), 300);
    for (const a of [MAX, MAX + 1n, MIN, MIN - 1n]) for (const base of [2, 10, 36]) agrees(a.toString(base), base);
    expect(failure(() => new Int(`${MIN}0`))).toBe(`OverflowError: '${MIN}0' is less than ${MIN}, the smallest Int`);
  });

  test("bad text or a bad base is a ValueError that names both", () => {
    expect(failure(() => new Int("12x", 8))).toMatch(/^ValueError: .*'12x'.* base 8: expected digits/);
    expect(failure(() => new Int("012", 0))).toMatch(/^ValueError: .*'012'.* base 0: .*leading zero/);
    for (const base of [-2, 1, 37, 2.5, NaN, 99n]) {
      expect(failure(() => new Int("0", base))).toBe(
        `ValueError: cannot read '0' as an integer in base ${base}: a base is 2 to 36, or 0`,
      );
    }
    expect(new Int("ff", new Int(16)).value).toBe(255n);
    expect([outcome(() => new Int("1", "2")), outcome(() => new Int("1", null))]).toEqual(["!TypeError", "!TypeError"]);
    expect(failure(() => new Int(10, 2))).toBe("TypeError: expected a string to parse, got 10");
  });

  test("a long text is read to its end, and refused with a short message", () => {
    const zeros = "0".repeat(100_000);
    expect([new Int(`${zeros}7`).value, signed(1).parse(`-${zeros}1`).value]).toEqual([7n, -1]);
    expect(failure(() => new Int(`1${zeros}`))).toMatch(/^OverflowError: .{100,200}$/);
    expect(failure(() => unsigned(8).parse(`1${zeros}x`))).toMatch(/^ValueError: .{100,250}$/);
  });
});
