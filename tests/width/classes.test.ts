import fc from "fast-check";
import * as library from "mojo-std";
import { I24, Int, signed, U24, unsigned } from "mojo-std";
import { anyInteger, boundsOf, INT, kindsOf } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const types = fc
  .tuple(fc.oneof(fc.constantFrom(1, 8, 31, 32, 33, 64, 1024), fc.integer({ min: 1, max: 130 })), fc.boolean())
  .map(([bits, isSigned]) => ({
    Type: (isSigned ? signed : unsigned)(bits),
    isSigned,
    raw: (x) => (bits <= 32 ? Number(x) : x),
    ...boundsOf(bits, isSigned),
  }));

describe("Functions", () => {
  test("`unsigned` and `signed` return the same class every time, of which `U24` and `I24` are two", () => {
    expect([unsigned(24) === U24, signed(24) === I24, signed(7) === signed(7), signed(7) === unsigned(7)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect([new U24(1).add(1) instanceof U24, new U24(1) instanceof I24]).toEqual([true, false]);
  });

  const READY_MADE = [8, 16, 32, 64, 128].flatMap((bits) => [`U${bits}`, `I${bits}`]);
  test(`${READY_MADE.map((name) => `\`${name}\``).join(" ")} are the classes of those widths`, () => {
    for (const name of READY_MADE) same(library[name], (name[0] === "I" ? signed : unsigned)(Number(name.slice(1))));
  });

  test("a width outside 1 to 1,024 is a ValueError", () => {
    for (const bits of [0, -1, 1025])
      expect(failure(() => signed(bits))).toBe(`ValueError: expected a width of 1 to 1024 bits, got ${bits}`);
    expect([1.5, NaN, "8"].map((bits) => outcome(() => unsigned(bits)))).toEqual([
      "!ValueError",
      "!ValueError",
      "!TypeError",
    ]);
  });
});

describe("WidthClass", () => {
  test("`MAX` `MIN` `ZERO` are raw values, and `bitwidth` `sizeof` `is_signed` `name` describe the type", () => {
    forAll([types], ({ Type, bits, isSigned, raw, min, max }) => {
      expect([Type.MAX, Type.MIN, Type.ZERO]).toEqual([max, min, 0n].map(raw));
      expect([Type.bitwidth(), Type.sizeof(), Type.is_signed(), Type.name]).toEqual([
        bits,
        (bits + 7) >> 3,
        isSigned,
        (isSigned ? "I" : "U") + bits,
      ]);
    });
    expect(outcome(() => (U24.MAX = 1))).toBe("!TypeError");
  });

  test("the constructor and `parse` check the bounds, `wrap` takes the low bits, and `saturate` the nearest value", () => {
    forAll(
      [types, anyInteger],
      ({ Type, raw, fits, wrap, clamp }, a) => {
        const checked = fits(a) ? raw(a) : "!OverflowError";
        same(
          outcome(() => Type.parse(String(a)).value),
          checked,
        );
        same(
          outcome(() => Type.parse(a.toString(16), 16).value),
          checked,
        );
        for (const x of kindsOf(a)) {
          same(
            outcome(() => new Type(x).value),
            checked,
          );
          same(Type.wrap(x).value, raw(wrap(a)));
          same(Type.saturate(x).value, raw(clamp(a)));
        }
      },
      300,
    );
    expect(new U24(-0).value).toBe(0);
  });

  test("a value is an instance of its own class only, which is its constructor and must be called with new", () => {
    const classes = [U24, I24, unsigned(64), unsigned(65), signed(65)];
    for (const Type of classes) {
      const x = new Type(1).add(1);
      expect(classes.filter((each) => x instanceof each)).toEqual([Type]);
      expect([x.constructor === Type, Object.getPrototypeOf(x) === Type.prototype]).toEqual([true, true]);
      expect(
        [null, 1, {}, new Int(1), Type.prototype, class extends Type {}.prototype].some(
          (other) => other instanceof Type,
        ),
      ).toBe(false);
      expect(failure(() => Type(1))).toMatch(/^TypeError: .*without 'new'/);
    }
  });

  test("`compare` orders any two integers", () => {
    forAll([anyInteger, anyInteger], (a, b) => same(U24.compare(kindsOf(a).at(-1), b), Math.sign(Number(a - b))));
  });

  test("an OverflowError names the type and the bound", () => {
    expect(failure(() => new U24(2 ** 24))).toBe("OverflowError: 16777216 is greater than 16777215, the largest U24");
    expect(failure(() => new U24(-1))).toBe("OverflowError: -1 is less than 0, the smallest U24");
    expect(failure(() => new U24(5).neg())).toBe("OverflowError: -5 is less than 0, the smallest U24");
    expect([true, 1.5, undefined].map((x) => outcome(() => new U24(x)))).toEqual([
      "!TypeError",
      "!ValueError",
      "!TypeError",
    ]);
  });

  test("`from_bytes` is the inverse of to_bytes, which sign-extends to whole bytes", () => {
    forAll([types, anyInteger, fc.constantFrom("little", "big", undefined)], ({ Type, wrap, raw }, a, order) => {
      same(Type.from_bytes(Type.wrap(a).to_bytes(order), order).value, raw(wrap(a)));
    });
    expect([...new (signed(12))(-2).to_bytes()]).toEqual([0xfe, 0xff]);
  });

  test("from_bytes reads any bytes as their whole value, if that fits", () => {
    forAll([types, anyInteger], ({ Type, isSigned, fits, raw }, any) => {
      const Whole = (isSigned ? signed : unsigned)(8 * Type.sizeof());
      for (const whole of [Whole.wrap(any), new Whole(Whole.MAX)]) {
        const a = BigInt(whole.value);
        same(
          outcome(() => Type.from_bytes(whole.to_bytes()).value),
          fits(a) ? raw(a) : "!OverflowError",
          Type.name,
          a,
        );
      }
    });
  });

  test("bytes that hold a value outside the type are an OverflowError, and the wrong number of them a ValueError", () => {
    expect(outcome(() => unsigned(7).from_bytes(Uint8Array.of(0x80)))).toBe("!OverflowError");
    expect(outcome(() => signed(12).from_bytes(Uint8Array.of(0xfe, 0x0f)))).toBe("!OverflowError");
    expect(outcome(() => U24.from_bytes(new Uint8Array(4)))).toBe("!ValueError");
  });
});

describe("CustomInt", () => {
  test("`value` is raw, and `__into_int__` and `__int__` give an Int or an OverflowError", () => {
    forAll([types, anyInteger], ({ Type, wrap, raw }, any) => {
      const a = wrap(any);
      const x = new Type(a);
      same(x.valueOf(), raw(a));
      for (const name of ["__into_int__", "__int__"])
        expect(outcome(() => x[name]())).toStrictEqual(INT.fits(a) ? new Int(a) : "!OverflowError");
    });
  });

  test("`__repr__` has the `type_name`, and `toJSON` is a number up to 32 bits and a string above, which read back", () => {
    forAll([types, anyInteger], ({ Type, bits, wrap }, a) => {
      const x = Type.wrap(a);
      same(`${x.__repr__()} ${x.__str__()}`, `${Type.name}(${wrap(a)}) ${wrap(a)}`);
      same(x.type_name, Type.name);
      const json = JSON.parse(JSON.stringify(x));
      same(json, bits <= 32 ? Number(wrap(a)) : String(wrap(a)));
      same((bits <= 32 ? new Type(json) : Type.parse(json)).value, x.value);
    });
  });
});
