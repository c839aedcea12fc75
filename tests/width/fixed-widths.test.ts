import fc from "fast-check";
import * as library from "mojo-std";
import { anyInteger, boundsOf, ceildiv, integersIn, kindsOf, OPERATORS, round } from "../support/integers.js";
import { failure, outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const { align_up, deserialize, Dict, divmod, gcd, Int, Int8, lcm, repr, serialize, U32, UInt8, UInt32 } = library;

const NAMES = [8, 16, 32, 64, 128, 256].flatMap((bits) => [`Int${bits}`, `UInt${bits}`]);
const boundsFor = (name) => boundsOf(Number(name.split("Int")[1]), name.startsWith("Int"));

describe("CustomInt", () => {
  test.each(NAMES)("every operator of %s gives the low bits of the exact result", (name) => {
    const [Type, bounds] = [library[name], boundsFor(name)];
    const agree = (a, method, args, exact) =>
      same(
        outcome(() => BigInt(new Type(a)[method](...args).value)),
        outcome(() => bounds.wrap(exact())),
        a,
        method,
        args,
      );
    const check = (a, b) => {
      for (const [operator, exact] of Object.entries(OPERATORS)) {
        agree(a, `__${operator}__`, [new Type(b)], () => exact(a, b, bounds));
        agree(b, `__r${operator}__`, [a], () => exact(a, b, bounds));
      }
      agree(a, "truncdiv", [b], () => (b === 0n ? raise("ZeroDivisionError") : a / b));
      agree(a, "__ceildiv__", [b], () => ceildiv(a, b));
      agree(a, "neg", [], () => -a);
      agree(a, "abs", [], () => (a < 0n ? -a : a));
      agree(a, "__round__", [-1], () => round(a, -1));
      agree(a, "saturating_mul", [b], () => bounds.clamp(a * b));
      same(new Type(a).checked_add(b) !== undefined, bounds.fits(a + b), a, b);
    };
    check(bounds.min, bounds.wrap(-1n));
    check(bounds.max, bounds.max);
    forAll([integersIn(bounds), integersIn(bounds)], check, 60);
  });

  test.each(NAMES)("an exponent of %s may have any size", (name) => {
    const [Type, bounds] = [library[name], boundsFor(name)];
    for (const exponent of [63n, 64n, 2n ** 64n, 2n ** 64n + 3n, 2n ** 300n + 1n]) {
      for (const base of [0n, 1n, 2n, 3n, 6n, bounds.max]) {
        same(BigInt(new Type(base).pow(exponent).value), bounds.wrap(OPERATORS.pow(base, exponent, bounds)), base);
      }
    }
  });

  test.each(NAMES)("the constructor of %s keeps the low bits of any integer, but an operand must fit", (name) => {
    const [Type, bounds] = [library[name], boundsFor(name)];
    forAll([fc.oneof(anyInteger, integersIn(boundsOf(300, true)))], (x) => {
      for (const kind of kindsOf(x)) same(BigInt(new Type(kind).value), bounds.wrap(x), x);
    });
    for (const beyond of [bounds.min - 1n, bounds.max + 1n]) {
      expect(outcome(() => new Type(1).add(beyond))).toBe("!OverflowError");
      expect(outcome(() => new Type(String(beyond)))).toBe("!OverflowError");
      const stored = { "mojo-std": 1, value: { [`$${name}`]: String(beyond) } };
      expect(failure(() => deserialize(stored))).toMatch(new RegExp(`^ValueError: .*an integer that fits ${name}`));
    }
  });

  test("a fixed width truncates a fraction, reads a boolean, and refuses a number that Int refuses", () => {
    expect([257.9, -1.9, -0.5, true, false].map((x) => new UInt8(x).value)).toEqual([1, 255, 0, 1, 0]);
    expect(new UInt8("ff", 16).value).toBe(255);
    for (const Type of [UInt8, library.Int256]) {
      for (const x of [NaN, Infinity, 2 ** 53]) expect(outcome(() => new Type(x))).toBe("!ValueError");
      expect([outcome(() => new Type(null)), outcome(() => new Type(10, 16))]).toEqual(["!TypeError", "!TypeError"]);
    }
  });

  test("a fixed width does not mix with another width, except in comparisons and as a key", () => {
    for (const other of [new U32(1), new UInt8(1)]) {
      expect(outcome(() => new UInt32(1).add(other))).toBe("!TypeError");
      expect(outcome(() => other.add(new UInt32(1)))).toBe("!TypeError");
      expect([new UInt32(1).eq(other), other instanceof UInt32]).toEqual([true, false]);
    }
    const dict = new Dict([[new UInt32(5), "five"]]);
    expect([5, new U32(5), new Int8(5)].map((key) => dict.get(key))).toEqual(["five", "five", "five"]);
    expect(repr([...dict.keys()])).toBe("[UInt32(5)]");
    expect(new UInt32(5).add(new Int(2)).value).toBe(7);
  });

  test("the integer functions never wrap", () => {
    expect(repr(lcm(new UInt8(15), 17))).toBe("UInt8(255)");
    expect(failure(() => lcm(new UInt8(16), 17))).toBe(
      "OverflowError: the result, 272, is beyond the range of UInt8; pass a wider type",
    );
    const calls = [() => gcd(new Int8(-128), 0), () => divmod(new Int8(-128), -1), () => align_up(new UInt8(255), 2)];
    expect(calls.map(outcome)).toEqual(calls.map(() => "!OverflowError"));
  });

  test.each(NAMES)("%s and its values come back from serialize", (name) => {
    const Type = library[name];
    const stored = serialize([new Type(Type.MAX), Type]);
    expect(stored.value).toEqual([{ [`$${name}`]: String(boundsFor(name).max) }, { $type: name }]);
    const [value, type] = deserialize(JSON.parse(JSON.stringify(stored)));
    expect([repr(value), value instanceof Type, type === Type]).toEqual([`${name}(${Type.MAX})`, true, true]);
  });
});

describe("WidthClass", () => {
  test("`Int8` `Int16` `Int32` `Int64` `Int128` `Int256` `UInt8` `UInt16` `UInt32` `UInt64` `UInt128` `UInt256` are the classes whose `wraps` is true", () => {
    expect(
      Object.keys(library)
        .filter((name) => library[name].wraps)
        .sort(),
    ).toEqual([...NAMES].sort());
    expect([U32.wraps, library.signed(200).wraps]).toEqual([false, false]);
    for (const name of NAMES) {
      const [Type, { bits, min, max }] = [library[name], boundsFor(name)];
      const raw = bits > 32 ? BigInt : Number;
      expect([Type.name, Type.bitwidth(), Type.MIN, Type.MAX]).toEqual([name, bits, raw(min), raw(max)]);
    }
  });
});
