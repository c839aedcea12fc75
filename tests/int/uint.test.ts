import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { Dict, Fnv1a, hash, I64, Int, repr, sizeof, U8, U64, UInt } from "mojo-std";
import { integersIn, OPERATORS, UINT } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const uint64 = integersIn(UINT);

describe("UInt", () => {
  test("the in-place and reflected operators wrap, without a sign", () => {
    forAll([uint64, uint64], (a, b) => {
      for (const [name, exact] of Object.entries(OPERATORS)) {
        const expected = outcome(() => UINT.wrap(exact(a, b, UINT)));
        const x = new UInt(a);
        same(
          outcome(() => new UInt(b)[`__r${name}__`](x).value),
          expected,
          name,
        );
        same(
          outcome(() => x[`__i${name}__`](new UInt(b)).value),
          expected,
          name,
        );
        same(x.value, typeof expected === "string" ? a : expected);
      }
    });
  });

  test("its bytes are little-endian unless told otherwise", () => {
    expect(UInt.from_bytes(Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 128)).value).toBe(2n ** 63n + 1n);
  });

  test("it prints as an Int does", () => {
    const digits = String(UINT.max);
    expect([`${UInt.MAX}`, repr(UInt.MAX), UInt.MAX.toJSON(), inspect(UInt.MAX), sizeof(UInt.MAX)]).toEqual([
      digits,
      digits,
      digits,
      `UInt(${digits})`,
      8,
    ]);
  });

  test("it is the same key as the equal bigint, with the same hash, and `__copyinit__` keeps a stored one apart", () => {
    forAll([uint64], (a) => {
      const key = new UInt(a);
      same(hash(key, Fnv1a), hash(a, Fnv1a));
      const dict = new Dict([[key, "found"]]);
      key.__iadd__(1);
      same(`${dict.get(a)} ${dict.get(new U64(a))}`, "found found");
      same(dict.has(Int.wrap(a)), a < 2n ** 63n);
    });
    expect(failure(() => UInt.__copyinit__(new Int(1)))).toBe("TypeError: expected a UInt, got 1");
  });

  test("`__int__` gives an Int, or an OverflowError from 2^63 on", () => {
    expect(new UInt(2n ** 63n - 1n).__int__()).toStrictEqual(Int.MAX);
    expect(outcome(() => new UInt(2n ** 63n).__int__())).toBe("!OverflowError");
  });

  test("an operand that would fit the other sign is an OverflowError that points to wrap and to that type", () => {
    expect(failure(() => new UInt().add(-1))).toBe(
      "OverflowError: -1 is less than 0, the smallest UInt; use UInt.wrap(x) for the same 64 bits, or Int",
    );
    expect(failure(() => new UInt(Int.MIN))).toMatch(/UInt\.wrap/);
    expect(failure(() => new Int().mul(UInt.MAX))).toMatch(/largest Int; use Int\.wrap\(x\) .* or UInt$/);
    for (const x of [2n ** 64n, -(2n ** 63n) - 1n]) expect(failure(() => new UInt().add(x))).toMatch(/est UInt$/);
    expect(outcome(() => new UInt().shl(2n ** 64n))).toBe("!OverflowError");
  });

  test("no result is the receiver or an operand, which an in-place operator could then change", () => {
    const [x, low, high] = [5, 6, 7].map((value) => new UInt(value));
    for (const result of [
      x.clamp(low, high),
      high.clamp(x, low),
      low.clamp(x, high),
      x.__radd__(low),
      x.abs(),
      UInt.ZERO,
    ]) {
      result.__iadd__(100);
    }
    expect([x, low, high, UInt.ZERO].join()).toBe("5,6,7,0");
  });

  test("deep equality finds equal values of one type equal, and tells the same bits of two types apart", () => {
    const makers = [Int, UInt, I64, U64, U8].map((Type) => () => Type.wrap(-1));
    for (const make of makers) {
      expect(make().xor(0)).toStrictEqual(make());
      deepStrictEqual(make().xor(0), make());
      for (const other of makers.filter((each) => each !== make)) {
        expect(make()).not.toEqual(other());
        notDeepStrictEqual(make(), other());
      }
    }
  });
});
