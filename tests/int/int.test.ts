// What Int has beyond Mojo's reference, and not in common with every integer type.
import fc from "fast-check";
import { Int, signed, unsigned } from "mojo-std";
import { refusesBadOperands, unary } from "../conformance/int-oracles.js";
import { anyInteger, int64, kindsOf, MAX, MIN } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

describe("Int", () => {
  test("an operand or an original of the wrong kind is a TypeError that says what is wanted", () => {
    for (const x of [null, undefined])
      expect(failure(() => new Int().add(x))).toMatch(/^TypeError: expected an integer/);
    expect(failure(() => new Int({}))).toMatch(/^TypeError: expected a number, bigint, boolean, string or object/);
    expect(failure(() => Int.__copyinit__(1))).toBe("TypeError: expected an Int, got 1");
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

  test("`valueOf` is the bigint, so < and Number() are right", () => {
    forAll([int64, int64], (a, b) => {
      same(new Int(a).valueOf(), a);
      same(new Int(a) < new Int(b), a < b);
      same(Number(new Int(a)), Number(a));
    });
  });

  test("`toJSON` and a template give the decimal digits, which read back", () => {
    forAll([int64], (a) => {
      const x = new Int(a);
      for (const text of [x.toJSON(), `${x}`]) same(text, String(a));
      same(new Int(JSON.parse(JSON.stringify(x))).value, a);
    });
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

  test("a long text is read to its end, and refused with a short message", () => {
    const zeros = "0".repeat(100_000);
    expect([new Int(`${zeros}7`).value, signed(1).parse(`-${zeros}1`).value]).toEqual([7n, -1]);
    expect(failure(() => new Int(`1${zeros}`))).toMatch(/^OverflowError: .{100,200}$/);
    expect(failure(() => unsigned(8).parse(`1${zeros}x`))).toMatch(/^ValueError: .{100,250}$/);
  });

  test("`__copyinit__`, and an operator that changes nothing, give an equal Int of its own", () => {
    for (const call of [(x) => Int.__copyinit__(x), (x) => x.add(0), (x) => x.pow(1)]) unary(call, (a) => a);
  });

  test("`compare` orders any two integers, as sort needs", () => {
    forAll([anyInteger, anyInteger], (a, b) => {
      for (const x of kindsOf(a)) for (const y of kindsOf(b)) same(Int.compare(x, y), Math.sign(Number(a - b)));
    });
    expect([new Int(10), 9, -1n].sort(Int.compare).map(String)).toEqual(["-1", "9", "10"]);
  });

  test("truncdiv, rem and mulhi refuse the operands that the operators refuse", () => {
    for (const name of ["truncdiv", "rem", "mulhi"]) refusesBadOperands((x, y) => x[name](y));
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
