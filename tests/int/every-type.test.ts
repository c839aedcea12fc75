// The members that all integers share, against BigInt, for Int, UInt and every width from 1 to 65 and some above.
import fc from "fast-check";
import { Int, signed, UInt, unsigned } from "mojo-std";
import {
  anyInteger,
  boundsOf,
  ceildiv,
  COMPARISONS,
  INT,
  integersIn,
  kindsOf,
  OPERATORS,
  PLAIN_NAMES,
  round,
  UINT,
} from "../support/integers.js";
import { failure, outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const WIDTHS = [...Array.from({ length: 65 }, (_, i) => i + 1), 72, 96, 127, 128, 129, 1024];

const wrapping = (Type, bounds) => ({ Type, ...bounds, result: bounds.wrap });
function throwing(bits, isSigned) {
  const bounds = boundsOf(bits, isSigned);
  const result = (x) => (bounds.fits(x) ? x : raise("OverflowError"));
  return { Type: (isSigned ? signed : unsigned)(bits), ...bounds, result };
}

const FAMILIES = {
  Int: [wrapping(Int, INT)],
  UInt: [wrapping(UInt, UINT)],
  CustomInt: WIDTHS.flatMap((bits) => [throwing(bits, false), throwing(bits, true)]),
};

const digitsOf = (a, { bits }) => BigInt.asUintN(bits, a).toString(2).padStart(bits, "0");
const fromDigits = (digits, type) => type.wrap(BigInt(`0b${digits}`));
const nonZero = (b) => b || raise("ZeroDivisionError");
function rotateLeft(a, count, type) {
  const digits = digitsOf(a, type);
  const by = Number(OPERATORS.mod(count, BigInt(type.bits)));
  return fromDigits(digits.slice(by) + digits.slice(0, by), type);
}

// The exact results, before a type wraps or refuses them.
const UNARY = {
  "neg __neg__": (a) => -a,
  "abs __abs__": (a) => (a < 0n ? -a : a),
  "not __invert__": (a, type) => type.wrap(~a),
  "copy __pos__ __ceil__ __floor__ __trunc__ __round__": (a) => a,
  count_leading_zeros: (a, type) => /^0*/.exec(digitsOf(a, type))[0].length,
  count_trailing_zeros: (a, type) => type.bits - 1 - digitsOf(a, type).lastIndexOf("1"),
  pop_count: (a, type) => digitsOf(a, type).replaceAll("0", "").length,
  bit_width: (a) => (a < 0n ? ~a : a).toString(2).replace(/^0/, "").length,
  bit_reverse: (a, type) => fromDigits([...digitsOf(a, type)].reverse().join(""), type),
  byte_swap: (a, type) =>
    type.bits % 8 ? raise("TypeError") : fromDigits(digitsOf(a, type).match(/.{8}/g).reverse().join(""), type),
  is_power_of_two: (a) => /^10*$/.test(a.toString(2)),
  "__bool__ __as_bool__": (a) => a !== 0n,
  __index__: (a) => (Number.isSafeInteger(Number(a)) ? Number(a) : raise("OverflowError")),
};

const BINARY = {
  ...Object.fromEntries(
    Object.entries(OPERATORS).map(([name, exact]) => [`${PLAIN_NAMES[name] ?? name} __${name}__`, exact]),
  ),
  truncdiv: (a, b) => a / nonZero(b),
  rem: (a, b) => a % nonZero(b),
  __ceildiv__: ceildiv,
  __truediv__: (a, b) => Number(a) / Number(b),
  mulhi: (a, b, { bits }) => (a * b) >> BigInt(bits),
  ushr: (a, b, type) => type.wrap(OPERATORS.rshift(BigInt.asUintN(type.bits, a), b, type)),
};

const WITH_ANY_INTEGER = {
  ...Object.fromEntries(
    ["add", "sub", "mul"].flatMap((name) => [
      [`wrapping_${name}`, (a, b, type) => type.wrap(OPERATORS[name](a, b))],
      [`saturating_${name}`, (a, b, type) => type.clamp(OPERATORS[name](a, b))],
      [`checked_${name}`, (a, b, type) => [OPERATORS[name](a, b)].find(type.fits)],
    ]),
  ),
  ...Object.fromEntries(Object.entries(COMPARISONS).map(([name, holds]) => [`${name} __${name}__`, holds])),
  rotate_bits_left: rotateLeft,
  rotate_bits_right: (a, b, type) => rotateLeft(a, -b, type),
};

const titleOf = (table) => Object.keys(table).join(" ").replace(/\w+/g, "`$&`");

/** Holds a result to the oracle's. An integer must also be of the type, and held as a new one of that value is. */
function agree(type, run, oracle, ...context) {
  const expected = outcome(
    () => [oracle()].map((exact) => (typeof exact === "bigint" ? type.result(exact) : exact))[0],
  );
  const actual = outcome(run);
  const fields = (x) => `${x?.type_name} ${x} ${Object.values(x ?? {}).filter((field) => typeof field !== "object")}`;
  if (typeof expected === "bigint") same(fields(actual), fields(new type.Type(expected)), type.Type.name, ...context);
  same(typeof expected === "bigint" ? BigInt(actual.value) : actual, expected, type.Type.name, ...context);
}

function agreeOn(table, type, a, b = undefined) {
  const x = new type.Type(a);
  // Every kind of operand that a custom width takes.
  const operands = b === undefined ? [b] : kindsOf(b).filter((kind) => kind.type_name !== "I200");
  if (b !== undefined && type.fits(b)) operands.push(new type.Type(b));
  for (const [names, exact] of Object.entries(table)) {
    const oracle = () => (b === undefined ? exact(a, type) : exact(a, b, type));
    const [name, ...others] = names.split(" ");
    for (const other of operands) agree(type, () => x[name](other), oracle, a, name, b);
    for (const each of others) agree(type, () => x[each](operands.at(-1)), oracle, a, each, b);
  }
  same(BigInt(x.value), a);
}

function sharedRules(types) {
  const runs = types.length === 1 ? 400 : 12;
  function forEachType(arbitraries, predicate) {
    for (const type of types) {
      const values = fc.oneof(
        { arbitrary: integersIn(type), weight: 5 },
        fc.constantFrom(type.min, type.max, type.wrap(-1n)),
      );
      forAll(arbitraries(values, type), (...args) => predicate(type, ...args), runs);
    }
  }

  test(`${titleOf(UNARY)} agree with BigInt`, () => {
    forEachType(
      (values) => [values],
      (type, a) => agreeOn(UNARY, type, a),
    );
  });

  test(`${titleOf(BINARY)} agree with BigInt, for every kind of operand`, () => {
    forEachType(
      (values) => [values, values],
      (type, a, b) => agreeOn(BINARY, type, a, b),
    );
  });

  test("shifts and powers agree with BigInt for counts within the width", () => {
    const table = Object.fromEntries(Object.entries(BINARY).filter(([names]) => /sh|pow/.test(names)));
    forEachType(
      (values, { bits }) => [values, fc.bigInt(0n, BigInt(Math.min(bits, 130) + 1))],
      (type, a, count) => agreeOn(table, type, a, count),
    );
  });

  test(`${titleOf(WITH_ANY_INTEGER)} take any integer, fitting or not`, () => {
    forEachType(
      (values, type) => [
        values,
        fc.oneof(values, anyInteger, integersIn(boundsOf(Math.min(type.bits + 1, 199), true))),
      ],
      (type, a, b) => agreeOn(WITH_ANY_INTEGER, type, a, b),
    );
  });

  test("a result at a bound fits, and one past it does not", () => {
    forEachType(
      (values) => [values, fc.boolean(), fc.bigInt(-1n, 1n)],
      (type, a, isMax, offset) => {
        const goal = (isMax ? type.max : type.min) + offset;
        for (const b of [goal - a, a - goal, goal / (a || 1n) + offset]) agreeOn(WITH_ANY_INTEGER, type, a, b);
      },
    );
  });

  test("division is exact where the quotient is nearly whole", () => {
    const table = Object.fromEntries(Object.entries(BINARY).filter(([names]) => /div|mod|rem/.test(names)));
    forEachType(
      (values) => [values, values, fc.bigInt(-2n, 2n)],
      (type, a, b, offset) => agreeOn(table, type, type.clamp(a - (a % (b || 1n)) + offset), b),
    );
  });

  test("`clamp` gives the nearest value in a range, and `__round__` the nearest multiple", () => {
    forEachType(
      (values) => [values, values, values, fc.integer({ min: -21, max: 1 })],
      (type, a, low, high, ndigits) => {
        const x = new type.Type(a);
        const nearest = () => (low > high ? raise("ValueError") : a < low ? low : a > high ? high : a);
        agree(type, () => x.clamp(low, new type.Type(high)), nearest, a, low, high);
        agree(
          type,
          () => x.__round__(ndigits),
          () => round(a, ndigits),
          a,
          ndigits,
        );
      },
    );
  });

  test("the `constructor` and `parse` take text and check the bounds; `wrap` and `saturate` take any integer", () => {
    forEachType(
      (values) => [fc.oneof(values, anyInteger)],
      (type, a) => {
        const checked = () => (type.fits(a) ? a : raise("OverflowError"));
        agree(type, () => new type.Type(String(a)), checked, a);
        agree(type, () => new type.Type(a.toString(36), 36), checked, a);
        agree(type, () => type.Type.parse(a.toString(16), 16), checked, a);
        for (const x of kindsOf(a)) {
          agree(type, () => new type.Type(x), checked, a);
          agree(
            type,
            () => type.Type.wrap(x),
            () => type.wrap(a),
            a,
          );
          agree(
            type,
            () => type.Type.saturate(x),
            () => type.clamp(a),
            a,
          );
        }
      },
    );
  });

  test("plain digits are read as the same digits with a space after them are, in any base and at the bounds", () => {
    forEachType(
      (values, { min, max }) => [
        fc.oneof(values, anyInteger, fc.constantFrom(min - 1n, max + 1n)),
        fc.oneof(fc.constantFrom(2, 10, 16, 36), fc.integer({ min: 2, max: 36 })),
        fc.constantFrom("", "0", "0".repeat(70)),
      ],
      (type, a, base, zeros) => {
        const text = a.toString(base).replace(/^-?/, `$&${zeros}`);
        const checked = () => (type.fits(a) ? a : raise("OverflowError"));
        for (const each of [text, `${text} `]) agree(type, () => type.Type.parse(each, base), checked, each, base);
      },
    );
  });

  test("`to_bytes` gives the two's complement, which `from_bytes` reads, from a longer array too", () => {
    forEachType(
      (values) => [values, fc.constantFrom("little", "big"), fc.nat(3)],
      (type, a, order, offset) => {
        const length = type.Type.sizeof();
        const bytes = Array.from({ length }, (_, i) => Number((a >> BigInt(8 * i)) & 0xffn));
        if (order === "big") bytes.reverse();
        same(new type.Type(a).to_bytes(order).join(), bytes.join());
        agree(
          type,
          () => type.Type.from_bytes(Uint8Array.from(bytes), order),
          () => a,
        );
        const longer = Uint8Array.from([...Array(offset).fill(0xa5), ...bytes, ...Array(offset % 2).fill(0xa5)]);
        for (const at of [offset, new Int(offset)])
          agree(
            type,
            () => type.Type.from_bytes(longer, order, at),
            () => a,
          );
        same(
          outcome(() => type.Type.from_bytes(longer, order, longer.length - length + 1)),
          "!ValueError",
        );
      },
    );
  });

  test("`MAX` `MIN` `ZERO` `bitwidth` `sizeof` `is_signed` `type_name` describe the type, and `compare` sorts", () => {
    for (const { Type, bits, min, max } of types) {
      expect([Type.MAX, Type.MIN, Type.ZERO].map(String)).toEqual([max, min, 0].map(String));
      expect([Type.bitwidth(), Type.sizeof(), Type.is_signed()]).toEqual([bits, Math.ceil(bits / 8), min < 0n]);
      expect(new Type(0).type_name).toBe(Type.name);
      expect([2n ** 70n, new Type(0), -1, UInt.MAX].sort(Type.compare).join()).toBe(`-1,0,${UINT.max},${2n ** 70n}`);
    }
  });

  test("`write_repr_to` writes the digits, inside the name of a custom width", () => {
    for (const { Type, min } of types) {
      let text = "";
      new Type(min).write_repr_to({ write: (part) => (text += part) });
      same(text, Type === Int || Type === UInt ? `${min}` : `${Type.name}(${min})`);
    }
  });

  test("`eq` is false for whatever JavaScript's == would convert, and for the shape of long.js", () => {
    for (const { Type } of types) {
      for (const other of ["0", "", false, [0], { valueOf: () => 0 }, { low: 0, high: 0, unsigned: false }, null])
        same(new Type(0).eq(other), false, Type.name, other);
    }
  });

  test("a bad operand, count or offset is refused by its kind", () => {
    const names = [...Object.keys(BINARY), ...Object.keys(WITH_ANY_INTEGER)].join(" ").split(" ");
    for (const { Type } of [types[0], types.at(-1)]) {
      for (const name of names.filter((each) => !/^_*(eq|ne)_*$/.test(each))) {
        const errors = [0.5, NaN, 2 ** 53, "1", null, undefined, {}].map((x) => outcome(() => new Type(0)[name](x)));
        same(errors.join(), `${"!ValueError,".repeat(3)}${Array(4).fill("!TypeError")}`, Type.name, name);
        expect(failure(() => new Type(0)[name](null))).toMatch(/^TypeError: expected .*, got (null|None)/);
      }
      expect(failure(() => new Type(0).ushr(-1))).toBe("ValueError: expected a shift count of 0 or more, got -1");
      expect(failure(() => Type.from_bytes(new Uint8Array(200), "big", -1))).toMatch(/^ValueError: expected an offset/);
    }
  });
}

for (const [family, types] of Object.entries(FAMILIES)) describe(family, () => sharedRules(types));
