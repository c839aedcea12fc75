import { reactive } from "@vue/reactivity";
import fc from "fast-check";
import * as std from "mojo-std";
import { anyInteger, boundsOf, ceildiv as exactCeildiv, OPERATORS } from "../support/integers.js";
import { failure, outcome, raise } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const { align_down, align_up, ceildiv, divmod, gcd, I8, Int, isqrt, lcm, mul_mod, pow_mod, signed, U8, UInt } = std;
const { floordiv, mod } = OPERATORS;

const SAFE = 2n ** 53n - 1n;
const classKind = (type) => ({ rank: 2, make: (x) => new type(x), ...boundsOf(type.bitwidth(), type.is_signed()) });
const KINDS = [
  { rank: 0, make: Number, fits: (x) => x >= -SAFE && x <= SAFE, wrap: (x) => x % (SAFE + 1n) },
  { rank: 1, make: BigInt, fits: () => true, wrap: (x) => x },
  ...[Int, UInt, U8, I8, signed(100)].map(classKind),
];

const kinds = fc.oneof(fc.constantFrom(...KINDS.slice(0, 2)), fc.constantFrom(...KINDS));
const operandOf = (values) => fc.tuple(kinds, values).map(([kind, x]) => ({ kind, exact: kind.wrap(x) }));
const operand = operandOf(anyInteger);

/** Holds a function to an oracle on bigints, for operands of every kind, in the result's value and in its type. */
function agrees(call, oracle, operands) {
  const check = (given) => {
    const kind = given.reduce((best, each) => (each.kind.rank > best.rank ? each.kind : best), KINDS[0]);
    const typed = (x) => (Array.isArray(x) ? x.map(typed) : kind.fits(x) ? kind.make(x) : raise("OverflowError"));
    expect(outcome(() => call(...given.map((each) => each.kind.make(each.exact))))).toStrictEqual(
      outcome(() => typed(oracle(...given.map((each) => each.exact)))),
    );
  };
  forAll([operands], check, 1000);
}

const abs = (x) => (x < 0n ? -x : x);

/** Stein's algorithm, which does not divide. */
function binaryGcd(a, b) {
  if (a === 0n || b === 0n) return a + b;
  if (a % 2n === 0n) return b % 2n === 0n ? 2n * binaryGcd(a / 2n, b / 2n) : binaryGcd(a / 2n, b);
  if (b % 2n === 0n) return binaryGcd(a, b / 2n);
  return binaryGcd(abs(a - b), a < b ? a : b);
}

function rootBitByBit(x) {
  if (x < 0n) raise("ValueError");
  let root = 0n;
  for (let bit = 1n << BigInt(x.toString(2).length >> 1); bit > 0n; bit >>= 1n) {
    if ((root | bit) ** 2n <= x) root |= bit;
  }
  return root;
}

const powerByHalving = (a, n, m) => mod(n === 0n ? 1n : powerByHalving(a, n / 2n, m) ** 2n * a ** (n % 2n), m);
const unit = (x) => (x < 1n ? raise("ValueError") : x);

const two = fc.tuple(operand, operand);
const withCommonFactor = fc
  .bigInt(1n, 2n ** 40n)
  .chain((factor) => fc.array(operandOf(fc.bigInt(-5000n, 5000n).map((x) => x * factor)), { maxLength: 3 }));
const several = fc.oneof(fc.array(operand, { maxLength: 4 }), withCommonFactor);

describe("Integer maths", () => {
  test("`gcd` is the greatest common divisor of any number of integers", () => {
    agrees(gcd, (...values) => values.map(abs).reduce(binaryGcd, 0n), several);
    expect([gcd(), gcd(-4), gcd(0, -0)]).toEqual([0, 4, 0]);
    expect(outcome(() => gcd(Int.MIN, 0))).toBe("!OverflowError");
  });

  test("`lcm` is the least common multiple, and only the result has to fit", () => {
    const ofTwo = (a, b) => (a * b === 0n ? 0n : (a * b) / binaryGcd(a, b));
    agrees(lcm, (...values) => values.map(abs).reduce(ofTwo, 1n), several);
    expect([lcm(), lcm(2 ** 52, 2 ** 52 - 1, 0), lcm(0, 0, 3)]).toEqual([1, 0, 0]);
  });

  test("`isqrt` is the square root rounded down, also beside a square", () => {
    const roots = fc.oneof(anyInteger, fc.bigInt(2n ** 26n, 94906266n), fc.bigInt(0n, 2n ** 700n));
    const besideSquare = fc.tuple(roots, fc.bigInt(-1n, 1n)).map(([root, offset]) => root * root + offset);
    agrees(isqrt, rootBitByBit, fc.tuple(fc.oneof(operand, operandOf(besideSquare))));
    expect(isqrt(94906265 ** 2 - 1)).toBe(94906264);
    expect(isqrt(10n ** 20000n - 1n)).toBe(10n ** 10000n - 1n);
  });

  test("`divmod` rounds the quotient down, and gives the remainder the divisor's sign", () => {
    agrees(divmod, (a, b) => [floordiv(a, b), mod(a, b)], two);
    expect(outcome(() => divmod(Int.MIN, -1))).toBe("!OverflowError");
  });

  test("`ceildiv` rounds the quotient up", () => agrees(ceildiv, exactCeildiv, two));

  test("`align_up` and `align_down` give the nearest multiple of a positive unit", () => {
    agrees(align_up, (x, size) => exactCeildiv(x, unit(size)) * size, two);
    agrees(align_down, (x, size) => floordiv(x, unit(size)) * size, two);
  });

  test("`mul_mod` is the remainder of the exact product", () => {
    agrees(mul_mod, (a, b, m) => mod(a * b, m), fc.tuple(operand, operand, operand));
  });

  test("`pow_mod` is the remainder of the exact power", () => {
    agrees(
      pow_mod,
      powerByHalving,
      fc.tuple(
        operand,
        operand.filter(({ exact }) => exact >= 0n),
        operand,
      ),
    );
    expect(pow_mod(new Int(3), 200, 1_000_000_007)).toStrictEqual(new Int(136318165));
  });

  test("`pow_mod` with a negative exponent gives the inverse, or a ValueError if there is none", () => {
    const check = (a, n, m) => {
      const result = outcome(() => pow_mod(a, -n, m));
      if (binaryGcd(abs(a), abs(m)) !== 1n) return result === "!ValueError";
      return result === mod(result, m) && mod(result * powerByHalving(a, n, m) - 1n, m) === 0n;
    };
    forAll([anyInteger, fc.bigInt(1n, 2n ** 70n), anyInteger.filter((m) => m !== 0n)], check, 1000);
    expect([pow_mod(0, -1, 1), outcome(() => pow_mod(2, -1, 0))]).toEqual([0, "!ZeroDivisionError"]);
  });

  test("a result has the library's own class for a subclass or a proxy, and is never the argument itself", () => {
    class Cents extends Int {
      #currency;
      constructor(currency, amount) {
        super(amount);
        this.#currency = currency;
      }
      label = () => `${this} ${this.#currency}`;
    }
    class Byte extends U8 {}
    expect(gcd(new Cents("EUR", 12), 18)).toStrictEqual(new Int(6));
    expect(gcd(18, new Byte(12))).toStrictEqual(new U8(6));
    expect(lcm(reactive(new Int(4)), 6)).toStrictEqual(new Int(12));
    const given = new Int(8);
    align_up(given, 4).__iadd__(1);
    expect(given.value).toBe(8n);
  });

  test("an integer from a second copy of the package gives a result of that copy's class", () => {
    let theirs;
    jest.isolateModules(() => (theirs = jest.requireActual("mojo-std")));
    for (const name of ["Int", "UInt", "U24", "U128"]) {
      const result = gcd(new theirs[name](12), new Int(18));
      expect([result instanceof theirs[name], result.toString()]).toEqual([true, "6"]);
    }
  });

  test("every argument must be an integer operand", () => {
    const calls = [gcd, lcm, isqrt, divmod, ceildiv, align_up, align_down, pow_mod, mul_mod];
    const bad = { "!ValueError": [1.5, NaN, Infinity, 2 ** 53], "!TypeError": ["4", true, null, undefined, [4]] };
    for (const call of calls) {
      const count = call.length || 3;
      for (let place = 0; place < count; place++) {
        const errorFor = (value) =>
          outcome(() => call(...Array.from({ length: count }, (_, i) => (i === place ? value : 1))));
        for (const [error, values] of Object.entries(bad))
          expect(values.map(errorFor)).toEqual(values.map(() => error));
      }
    }
  });

  test("an error names the value and the cause", () => {
    expect(failure(() => lcm(2 ** 52, 3))).toMatch(/^OverflowError: .*13510798882111488.*pass a bigint/);
    expect(failure(() => align_up(new U8(255), 8))).toMatch(/^OverflowError: 256 .* the largest U8/);
    expect(failure(() => align_down(5, 0))).toBe("ValueError: expected a unit of 1 or more, got 0");
    expect(failure(() => isqrt(-1))).toBe("ValueError: expected an integer of 0 or more, got -1");
    expect(failure(() => pow_mod(2, -1, 4))).toMatch(/^ValueError: 2 has no inverse modulo 4/);
    expect(failure(() => mul_mod(2, 3, 0))).toBe("ZeroDivisionError: expected a modulus other than 0, got 0");
  });
});
