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

  test("`format` refuses any other spec, and anything but an integer", () => {
    for (const spec of [".2f", "5.2", "c", "n", "s", "e", "%", "z", ",_", ",x", "dd", "d\n", "8#x", "**<5", "{:x}"]) {
      same(
        outcome(() => format(1, spec)),
        "!ValueError",
        spec,
      );
    }
    expect(failure(() => format(1, ".2f"))).toMatch(/\[width\].*got '\.2f'/);
    expect(failure(() => format(1, ",x"))).toMatch(/'_'.*got ',x'/);
    expect([1.5, 2 ** 53, "1", true].map((value) => outcome(() => format(value as never)))).toEqual([
      "!ValueError",
      "!ValueError",
      "!TypeError",
      "!TypeError",
    ]);
    expect([8, null].map((spec) => outcome(() => format(1, spec as never)))).toEqual(["!TypeError", "!TypeError"]);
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
