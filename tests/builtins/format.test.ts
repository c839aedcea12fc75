import fc from "fast-check";
import { format, Int } from "mojo-std";
import { anyInteger, kindsOf } from "../support/integers.js";
import { failure, outcome, raise, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const optional = (...choices) => fc.constantFrom("", ...choices);
const specs = fc.record({
  fill: optional("0", "*", " ", "<", "\n", "é", "😀"),
  align: optional("<", ">", "^", "="),
  sign: optional("+", "-", " "),
  alternate: optional("#"),
  zero: optional("0"),
  width: fc.oneof(optional(), fc.integer({ min: 1, max: 50 })),
  separator: optional(",", "_"),
  type: optional("b", "o", "d", "x", "X"),
});

/** Writes one digit at a time from the right, and then pads one character at a time. */
function oracle(x, { fill, align, sign, alternate, zero, width, separator, type }) {
  const radix = { b: 2n, o: 8n, x: 16n, X: 16n }[type] ?? 10n;
  if (separator === "," && radix !== 10n) raise("ValueError");
  fill ||= zero || " ";
  align ||= zero ? "=" : ">";
  const lead = [...(x < 0n ? "-" : sign.replace("-", "")), ...(alternate && radix !== 10n ? ["0", type] : [])];
  const [left, middle, right] = [[], [], []];
  const digits = [];
  const isShort = () => [left, lead, middle, digits, right].flat().length < width;
  let rest = x < 0n ? -x : x;
  for (let count = 0; count === 0 || rest > 0n || (fill + align === "0=" && isShort()); count++, rest /= radix) {
    if (separator && count > 0 && count % (radix === 10n ? 3 : 4) === 0) digits.unshift(separator);
    digits.unshift((type === "X" ? "0123456789ABCDEF" : "0123456789abcdef")[Number(rest % radix)]);
  }
  while (isShort())
    ({ "<": right, ">": left, "=": middle, "^": right.length > left.length ? left : right })[align].push(fill);
  return [left, lead, middle, digits, right].flat().join("");
}

describe("Formatting", () => {
  test("`format` follows Python's format spec, for every kind of integer", () => {
    const check = (x, spec) => {
      if (!spec.align) spec = { ...spec, fill: "" };
      const text = Object.values(spec).join("");
      for (const value of kindsOf(x))
        same(
          outcome(() => format(value, text)),
          outcome(() => oracle(x, spec)),
          x,
          text,
        );
    };
    forAll([anyInteger, specs], check, 3000);
  });

  test("`format` gives what CPython gives", () => {
    const rows = [
      [-255, "08x", "-00000ff"],
      [1234567, ",", "1,234,567"],
      [1, "04,", "0,001"],
      [-1234, "09,", "-0,001,234"],
      [255, "#012_X", "0X0_0000_00FF"],
      [5, "<05", "50000"],
      [5, "*^+06", "**+5**"],
      [42, "^5", " 42  "],
      [-0, " ", " 0"],
      [1234, "0>8,", "0001,234"],
    ];
    for (const [value, spec, text] of rows) same(format(value, spec), text, spec);
    expect(format(Int.MIN)).toBe("-9223372036854775808");
  });

  test("`format` gives what CPython gives for a float and for a string", () => {
    const rows = [
      [0.125, ".2f", "0.12"],
      [2.675, ".2f", "2.67"],
      [-0.0, ".1f", "-0.0"],
      [-0.04, "z.1f", "0.0"],
      [-0.06, "z.1f", "-0.1"],
      [-Infinity, "z", "-inf"],
      [5.0, ".3", "5.0"],
      [100.0, ".3", "1e+02"],
      [5.0, "#.0f", "5."],
      [5.0, "F", "5.000000"],
      [1e23, ".0f", "99999999999999991611392"],
      [9.9996, ".3e", "1.000e+01"],
      [0.0, "E", "0.000000E+00"],
      [5e-324, ".2e", "4.94e-324"],
      [999999.5, "g", "1e+06"],
      [0.0001, "g", "0.0001"],
      [1e-5, "G", "1E-05"],
      [1.5, "#g", "1.50000"],
      [25.0, ".0g", "2e+01"],
      [0.1, "", "0.1"],
      [1.5e-5, "", "1.5e-05"],
      [1000000000000000.0, "z", "1000000000000000.0"],
      [1e16, "z#", "1.e+16"],
      [0.285, ".0%", "28%"],
      [Infinity, "%", "inf%"],
      [-341.875, "012,.1f", "-0,000,341.9"],
      [1234567.891, "_.2f", "1_234_567.89"],
      [Infinity, "08,F", "00000INF"],
      [NaN, "+6", "  +nan"],
      [-1.5, "*=8", "-****1.5"],
      [1.5, "😀^6", "😀1.5😀😀"],
      ["ab", "", "ab"],
      ["ab", "5", "ab   "],
      ["ab", ">5s", "   ab"],
      ["ab", "05", "ab000"],
      ["é😀x", "*^6", "*é😀x**"],
      ["é😀x", ">4.2", "  é😀"],
      ["abc", ".0", ""],
      ["abc", "2.9", "abc"],
    ];
    for (const [value, spec, text] of rows) same(format(value, spec), text, value, spec);
  });

  test("`format` rounds a float as toFixed and toExponential do, except that a tie goes to the even digit", () => {
    // The engine rounds the exact value too, but takes a tie away from zero.
    const evened = (text, exact) => {
      const [digits, exponent = ""] = exact.split(/(?=e)/);
      const kept = digits.slice(0, text.split("e")[0].length);
      const isTieAtEven = /^\.?50*$/.test(digits.slice(kept.length)) && /[02468]$/.test(kept);
      return (isTieAtEven ? kept + exponent : text).replace(/(e.)(\d)$/, "$10$2");
    };
    const eighths = fc.integer({ min: 0, max: 9999 }).map((n) => n / 8);
    const floats = fc.oneof(eighths, fc.double({ min: 1e-9, max: 1e20, noNaN: true }));
    const check = (x, places) => {
      same(format(x, `.${places}f`), evened(x.toFixed(places), x.toFixed(100)), x, places);
      same(format(x, `.${places}e`), evened(x.toExponential(places), x.toExponential(100)), x, places);
    };
    forAll([floats, fc.oneof(fc.nat(4), fc.nat(60))], check, 2000);
  });

  test("`format` writes every float so that it reads back, with no precision or with a full one", () => {
    forAll([fc.double({ noNaN: true, noDefaultInfinity: true })], (x) => {
      for (const spec of [".17g", ".17", ".16e", ".1074f"]) same(Number(format(x, spec)), x, spec);
      same(Number(format(x, "z")), x + 0);
    });
    expect(format(5e-324, ".1100f")).toBe(`0.${String(5n ** 1074n).padStart(1074, "0")}${"0".repeat(26)}`);
  });

  test("`format` converts an integer to a float for a float's type, as Python does", () => {
    expect([format(new Int(1234), ",.2f"), format(3n, ".0%"), format(Int.MAX, ".0f")]).toEqual([
      "1,234.00",
      "300%",
      "9223372036854775808",
    ]);
    expect(outcome(() => format(10n ** 309n, "e"))).toBe("!OverflowError");
  });

  test("`format` writes a number beyond 2^53 - 1 as a float, where the spec has no type", () => {
    const cases = [
      [6.02e23, ">12", "    6.02e+23"],
      [-1e16, "", "-1e+16"],
      [2 ** 53, ",", "9,007,199,254,740,992.0"],
      [2 ** 53 - 1, ",", "9,007,199,254,740,991"],
      [2n ** 53n, "", "9007199254740992"],
    ] as const;
    for (const [value, spec, text] of cases) expect(format(value, spec)).toBe(text);
  });

  test("`format` refuses a spec that does not suit the value, and any other kind of value", () => {
    const refused = [
      [1, ["c", "n", "s", ",_", ",x", ".2d", "zx", "dd", "d\n", "8#x", "**<5", "{:x}", ".f", ".1101f"]],
      [1n, ["5.2", "z"]],
      [2 ** 53, ["x", ",d"]],
      [1.5, ["d", "x", "s"]],
      [NaN, ["d"]],
      ["a", ["d", "f", "+", "-", " ", "z", "#", ",", "_", "=5"]],
    ];
    for (const [value, texts] of refused)
      for (const spec of texts as string[])
        same(
          outcome(() => format(value as never, spec)),
          "!ValueError",
          value,
          spec,
        );
    expect(failure(() => format(1, "c"))).toMatch(/\[width\].*got 'c'/);
    expect(failure(() => format(1, ",x"))).toMatch(/'_'.*got ',x'/);
    expect(failure(() => format(1.5, "d"))).toMatch(/the float 1.5, got 'd'/);
    for (const value of [true, null, [1]]) expect(outcome(() => format(value as never))).toBe("!TypeError");
    expect([8, null].map((spec) => outcome(() => format(1, spec as never)))).toEqual(["!TypeError", "!TypeError"]);
  });

  test("`format` groups the zeros of the greatest width", () => {
    const text = format(1234, `0${2 ** 26},`);
    expect([text.length, text.slice(0, 6), text.slice(-9)]).toEqual([2 ** 26 + 1, "0,000,", "0,001,234"]);
  });

  test("`format` has the limit on width that write_padded has", () => {
    const padded = (width) => written((writer) => new Int(1).write_padded(writer, width));
    for (const call of [padded, (width) => format(1, String(width))]) {
      expect([2 ** 26, 2 ** 26 + 1].map((width) => outcome(() => call(width).length))).toEqual([
        2 ** 26,
        "!OverflowError",
      ]);
    }
    expect(outcome(() => format(1, "9".repeat(400)))).toBe("!OverflowError");
  });
});
