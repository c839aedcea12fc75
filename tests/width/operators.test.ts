import fc from "fast-check";
import { I24, Int, signed, U24, UInt8, UInt32, unsigned } from "mojo-std";
import {
  anyInteger,
  boundsOf,
  ceildiv,
  COMPARISONS,
  integersIn,
  OPERATORS,
  PLAIN_NAMES,
  round,
} from "../support/integers.js";
import { membersOf } from "../support/members.js";
import { failure, outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

function checker(bits, isSigned) {
  const Type = (isSigned ? signed : unsigned)(bits);
  const bounds = boundsOf(bits, isSigned);
  const raw = (x) => (!bounds.fits(x) ? raise("OverflowError") : bits <= 32 ? Number(x) : x);
  const agree = (a, method, args, exact) =>
    same(
      outcome(() => new Type(a)[method](...args).value),
      outcome(() => raw(exact())),
      Type.name,
      a,
      method,
      args,
    );

  function unary(a) {
    const results = {
      __neg__: -a,
      __pos__: a,
      __abs__: a < 0n ? -a : a,
      __invert__: bounds.wrap(~a),
      __trunc__: a,
      copy: a,
    };
    for (const [method, result] of Object.entries(results)) agree(a, method, [], () => result);
    for (const ndigits of [1, -1, -2]) agree(a, "__round__", [ndigits], () => round(a, ndigits));
  }

  function binary(a, b) {
    const [x, y] = [new Type(a), new Type(b)];
    for (const [name, exact] of Object.entries(OPERATORS)) {
      agree(a, `__${name}__`, [y], () => exact(a, b, bounds));
      agree(a, PLAIN_NAMES[name] ?? name, [b], () => exact(a, b, bounds));
      agree(b, `__r${name}__`, [a], () => exact(a, b, bounds));
    }
    for (const name of ["add", "sub", "mul"]) {
      const exact = OPERATORS[name](a, b);
      agree(a, `wrapping_${name}`, [y], () => bounds.wrap(exact));
      agree(a, `saturating_${name}`, [y], () => bounds.clamp(exact));
      same(x[`checked_${name}`](y)?.value, bounds.fits(exact) ? raw(exact) : undefined);
    }
    agree(a, "__ceildiv__", [y], () => ceildiv(a, b));
    same(x.__truediv__(y), Number(a) / Number(b));
    for (const [name, holds] of Object.entries(COMPARISONS)) same(x[`__${name}__`](y), holds(a, b));
  }
  return { bounds, unary, binary };
}

const OWN = Object.keys(OPERATORS)
  .map((name) => `\`__${name}__\``)
  .join(" ");

describe("CustomInt", () => {
  test.each([1, 2, 3, 4, 5, 6])("at width %i, every operator on every value is exact, or an OverflowError", (bits) => {
    for (const isSigned of [false, true]) {
      const { bounds, unary, binary } = checker(bits, isSigned);
      for (let a = bounds.min; a <= bounds.max; a++) {
        unary(a);
        for (let b = bounds.min; b <= bounds.max; b++) binary(a, b);
      }
    }
  });

  const atWidths = (widths, runs) => {
    const cases = fc.tuple(widths, fc.boolean()).chain(([bits, isSigned]) => {
      const values = integersIn(boundsOf(bits, isSigned));
      return fc.tuple(fc.constant(bits), fc.constant(isSigned), values, values);
    });
    forAll(
      [cases],
      ([bits, isSigned, a, b]) => {
        const { unary, binary } = checker(bits, isSigned);
        unary(a);
        binary(a, b);
      },
      runs,
    );
  };

  test.each([24, 30, 31, 32, 33, 53, 64, 128])("at width %i, every operator agrees with BigInt", (bits) =>
    atWidths(fc.constant(bits), 80),
  );

  test(`at any width up to 1,024, ${OWN}, \`copy\` and the operators that follow from them agree with BigInt`, () =>
    atWidths(fc.integer({ min: 7, max: 1024 }), 30));

  test("the other side must fit, unless it is a shift count or an exponent", () => {
    const x = new U24(1);
    for (const other of [2 ** 24, -1, 2n ** 24n, new Int(-1)]) {
      for (const name of ["add", "mul", "and", "truncdiv", "mulhi", "__rsub__", "__rlshift__"]) {
        same(
          outcome(() => x[name](other)),
          "!OverflowError",
          name,
          other,
        );
      }
    }
    const huge = 10n ** 30n;
    expect([x.shl(huge), new I24(-5).shr(huge), x.pow(huge), new I24(-1).pow(huge + 1n)].map(Number)).toEqual([
      0, -1, 1, -1,
    ]);
    expect(failure(() => new I24(2).pow(huge + 1n))).toBe(
      `OverflowError: 2 ** ${huge + 1n} is greater than 8388607, the largest I24`,
    );
    expect(failure(() => new I24(-2).pow(25))).toMatch(/is less than -8388608/);
    expect(failure(() => new I24(-2).pow(24))).toMatch(/is greater than 8388607/);
    expect(failure(() => x.pow(-1))).toMatch(/^ValueError: expected an exponent/);
    expect(failure(() => x.shr(-1))).toMatch(/^ValueError: expected a shift count/);
  });

  test("another custom width is a TypeError, but comparisons take any integer", () => {
    for (const name of [...Object.keys(OPERATORS), "radd", "truediv"].filter((each) => !each.endsWith("shift"))) {
      expect(failure(() => new U24(1)[`__${name}__`](new I24(1)))).toBe(
        "TypeError: expected a U24, number, bigint, Int or UInt, got I24(1); convert it first",
      );
    }
    const [U96, U128] = [unsigned(96), unsigned(128)];
    for (const name of ["add", "and", "wrapping_mul", "checked_sub", "mod", "pow", "__rlshift__"]) {
      for (const Type of [U24, unsigned(40), U128]) {
        for (const Other of [I24, signed(40), U96])
          same(
            outcome(() => new Type(1)[name](new Other(1))),
            "!TypeError",
            name,
          );
      }
    }
    expect([new U24(1).eq(new I24(1)), new U24(1).lt(2n ** 99n), new U24(1).gt(-1)]).toEqual([true, true, true]);
  });

  test("the count of a shift or rotation may be of another width", () => {
    const types = fc.constantFrom(...[1, 8, 32, 33, 64, 65].flatMap((bits) => [unsigned(bits), signed(bits)]), UInt32);
    const names = fc.constantFrom("shl", "shr", "ushr", "rotate_bits_left", "rotate_bits_right");
    forAll(
      [types, types, names, anyInteger, anyInteger],
      (Type, Count, name, a, b) => {
        const [x, count] = [Type.wrap(a), Count.wrap(b)];
        same(
          outcome(() => x[name](count).value),
          outcome(() => x[name](BigInt(count.value)).value),
          x,
          name,
          count,
        );
      },
      500,
    );
    expect(new UInt32(1).shl(new UInt8(3)).value).toBe(8);
  });

  test("a mask with the wrong sign is an OverflowError that shows the mask to write", () => {
    const adviceFor = (x, mask) => /^OverflowError: [^;]*(?:;.* write (\S+))?$/.exec(failure(() => x.and(mask)))[1];
    expect(adviceFor(new UInt32(255), ~15)).toBe("0xfffffff0");
    expect(adviceFor(new UInt8(255), ~0xff)).toBe("0x0");
    expect(adviceFor(new (signed(32))(1), 0x80000000)).toBe("-2147483648");
    expect(adviceFor(new (unsigned(64))(1), ~15)).toBe("0xfffffffffffffff0n");
    expect(adviceFor(new (unsigned(72))(1), ~15n)).toBe("0xfffffffffffffffff0n");
    expect([256, -257].map((mask) => adviceFor(new UInt8(1), mask))).toEqual([undefined, undefined]);
  });

  test("values are immutable, and have every member of Int but the in-place ones", () => {
    const x = new U24(1);
    expect(outcome(() => (x.value = 2))).toBe("!TypeError");
    const missing = membersOf(new Int()).filter((name) => !(name in x));
    expect(missing.sort()).toEqual([...Object.keys(OPERATORS), "truediv"].map((name) => `__i${name}__`).sort());
  });
});
