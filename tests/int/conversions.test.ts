import fc from "fast-check";
import { Int, U24 } from "mojo-std";
import { anyInteger, INT, int64, kindsOf, MAX, MIN } from "../support/integers.js";
import { failure, outcome, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

describe("Int", () => {
  test("the `constructor` takes any integer, whose `value` it then has; outside 64 bits is an OverflowError", () => {
    expect(new Int().value).toBe(0n);
    forAll([anyInteger], (a) => {
      for (const x of kindsOf(a))
        same(
          outcome(() => new Int(x).value),
          INT.fits(a) ? a : "!OverflowError",
        );
    });
  });

  test("the constructor cuts a fraction toward zero and reads a boolean as 0 or 1", () => {
    expect([-3.7, 3.7, -0.5, true, false].map((x) => new Int(x))).toEqual([-3, 3, 0, 1, 0].map((x) => new Int(x)));
  });

  test("NaN, an infinity or an unsafe number is a ValueError, and null or undefined a TypeError", () => {
    for (const x of [NaN, Infinity, -Infinity, 2 ** 53]) expect(outcome(() => new Int(x))).toBe("!ValueError");
    for (const x of [null, undefined, {}, []]) expect(failure(() => new Int(x))).toMatch(/^TypeError: .*__int__/);
  });

  test("the constructor takes what __int__ returns, and its errors pass through", () => {
    expect([7, 7n, new Int(7), new U24(7)].map((x) => new Int({ __int__: () => x }).value)).toEqual([7n, 7n, 7n, 7n]);
    expect(outcome(() => new Int({ __int__: () => JSON.parse("{") }))).toBe("!SyntaxError");
    expect(outcome(() => new Int({ __int__: () => MAX + 1n }))).toBe("!OverflowError");
  });

  test("an operand or an original of the wrong kind is a TypeError that says what is wanted", () => {
    for (const x of [null, undefined])
      expect(failure(() => new Int().add(x))).toMatch(/^TypeError: expected an integer/);
    expect(failure(() => new Int({}))).toMatch(/^TypeError: expected a number, bigint, boolean, string or object/);
    expect(failure(() => Int.__copyinit__(1))).toBe("TypeError: expected an Int, got 1");
  });

  test("value is read-only", () => {
    expect(outcome(() => (new Int(1).value = 2n))).toBe("!TypeError");
  });

  test("`wrap` takes the low 64 bits", () => {
    forAll([anyInteger], (a) => kindsOf(a).forEach((x) => same(Int.wrap(x).value, INT.wrap(a))));
  });

  test("`MAX` and `MIN` are the bounds, whatever is done to them, and `sizeof` is 8", () => {
    Int.MAX.__iadd__(1);
    Int.MIN.__iadd__(1);
    expect([Int.MAX.value, Int.MIN.value, Int.sizeof()]).toEqual([MAX, MIN, 8]);
  });

  test("`to_bytes` agrees with DataView in either order, and `from_bytes` is its inverse", () => {
    forAll([int64, fc.constantFrom("little", "big", undefined)], (a, order) => {
      const bytes = new Uint8Array(8);
      new DataView(bytes.buffer).setBigInt64(0, a, order !== "big");
      same(Int.from_bytes(bytes, order).value, a);
      same(new Int(a).to_bytes(order).join(), bytes.join());
    });
  });

  test("from_bytes takes exactly 8 bytes and a known order", () => {
    expect(failure(() => Int.from_bytes(new Uint8Array(7)))).toBe("ValueError: expected 8 bytes for Int, got 7");
    expect(failure(() => Int.from_bytes(Array(8).fill(0)))).toMatch(/^TypeError: expected a Uint8Array/);
    expect(failure(() => new Int().to_bytes("BIG"))).toMatch(/^ValueError: .*'little' or 'big', got 'BIG'/);
    expect(outcome(() => new Int().to_bytes(true))).toBe("!TypeError");
  });

  test("`__bool__` and `__as_bool__` are false for zero only", () => {
    forAll([int64], (a) => same(`${new Int(a).__bool__()} ${new Int(a).__as_bool__()}`, `${a !== 0n} ${a !== 0n}`));
    expect(new Int().__as_bool__()).toBe(false);
  });

  test("`__index__` is a number, or an OverflowError beyond 2^53 - 1", () => {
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

  test("`valueOf` is the bigint, so < and Number() are right", () => {
    forAll([int64, int64], (a, b) => {
      same(new Int(a).valueOf(), a);
      same(new Int(a) < new Int(b), a < b);
      same(Number(new Int(a)), Number(a));
    });
  });

  test("`__str__` `__repr__` `write_to` `toJSON` and a template give the decimal digits, which read back", () => {
    forAll([int64], (a) => {
      const x = new Int(a);
      for (const text of [x.__str__(), x.__repr__(), written((w) => x.write_to(w)), x.toJSON(), `${x}`])
        same(text, String(a));
      same(new Int(JSON.parse(JSON.stringify(x))).value, a);
    });
  });

  test("`write_padded` right-aligns to at least the width, counting the sign", () => {
    expect([5, 3, 0, -1].map((width) => written((w) => new Int(-42).write_padded(w, width)))).toEqual([
      "  -42",
      "-42",
      "-42",
      "-42",
    ]);
    expect(failure(() => written((w) => new Int().write_padded(w, 2 ** 40)))).toMatch(/^OverflowError: write_padded/);
    expect(failure(() => new Int().write_to({}))).toMatch(/^TypeError: expected a writer/);
  });

  test("`toString` prints in every radix from 2 to 36, and parsing reads it back", () => {
    forAll([int64], (a) => {
      for (let radix = 2; radix <= 36; radix++) {
        const text = new Int(a).toString(radix);
        same(text, a.toString(radix));
        same(new Int(radix % 2 ? text : text.toUpperCase(), radix).value, a);
      }
    });
    for (const radix of [1, 37]) expect(failure(() => new Int().toString(radix))).toMatch(/^ValueError: .*2 to 36/);
  });
});
