// Each check holds a call on an Int to the exact result on bigints, wrapped to 64 bits, or to the same error.
import fc from "fast-check";
import { Int } from "mojo-std";
import { anyInteger, INT, int64, kindsOf, MAX, MIN } from "../support/integers.js";
import { outcome, raise, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

export const withEnds = fc.oneof({ arbitrary: int64, weight: 4 }, fc.constantFrom(MIN, MAX, -1n, 0n));

const wrapped = (exact, a, b) => outcome(() => INT.wrap(exact(a, b, INT)));

/** The result is never the receiver, which an in-place operator on it would then change. */
export function unary(call, exact) {
  const check = (a) => {
    const x = new Int(a);
    const result = call(x);
    same(result.value, INT.wrap(exact(a)), a);
    result.__iadd__(1);
    same(x.value, a);
  };
  check(MIN);
  forAll([int64], check);
}

const BAD_OPERANDS = {
  OverflowError: [MAX + 1n, MIN - 1n],
  ValueError: [0.5, NaN, Infinity, 2 ** 53],
  TypeError: ["1", true, null, undefined, {}],
};

export function refusesBadOperands(call) {
  const x = new Int(5);
  for (const [error, operands] of Object.entries(BAD_OPERANDS)) {
    for (const operand of operands)
      same(
        outcome(() => call(x, operand)),
        `!${error}`,
        operand,
      );
  }
  same(x.value, 5n);
}

export function binary(call, exact) {
  forAll(
    [withEnds, withEnds],
    (a, b) => {
      const x = new Int(a);
      const expected = wrapped(exact, a, b);
      for (const other of kindsOf(b))
        same(
          outcome(() => call(x, other).value),
          expected,
        );
      same(x.value, a);
    },
    300,
  );
}

export const reflected = (call, exact) => binary(call, (a, b, type) => exact(b, a, type));

/** The call returns its receiver, which may also be its operand. */
export function inPlace(call, exact) {
  forAll(
    [int64, int64, fc.boolean()],
    (a, b, isItself) => {
      const x = new Int(a);
      const expected = wrapped(exact, a, isItself ? a : b);
      const throws = typeof expected === "string";
      same(
        outcome(() => call(x, isItself ? x : b)),
        throws ? expected : x,
      );
      same(x.value, throws ? a : expected);
    },
    200,
  );
}

export function comparison(call, holds) {
  forAll([int64, anyInteger, fc.boolean()], (a, far, isNear) => {
    const b = isNear ? a + (far % 2n) : far;
    for (const other of kindsOf(b)) same(call(new Int(a), other), holds(a, b));
  });
}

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

export const readsAsPython = (text, base) =>
  same(
    outcome(() => new Int(text, base).value),
    outcome(() => pythonInt(text, base ?? 10)),
    text,
    base,
  );
