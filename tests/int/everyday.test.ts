import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { I8, I64, Int, signed, U24, U128, UInt, unsigned } from "mojo-std";
import { anyInteger } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const TYPES = [Int, UInt, I8, signed(12), U24, unsigned(40), I64, signed(70), U128];
const types = fc.constantFrom(...TYPES);

/** Each kind of target, with an array on the same memory. The views begin inside their buffer. */
const TARGETS = [
  (length) => Array(2).fill(new Uint8Array(length + 3).subarray(3)),
  (length) => Array(2).fill(Buffer.alloc(length)),
  (length, buffer = new ArrayBuffer(length + 5)) => [
    new DataView(buffer, 3, length),
    new Uint8Array(buffer, 3, length),
  ],
  (length, buffer = new ArrayBuffer(length)) => [buffer, new Uint8Array(buffer)],
  (length, buffer = new SharedArrayBuffer(length)) => [buffer, new Uint8Array(buffer)],
  (length, buffer = runInNewContext(`new ArrayBuffer(${length})`)) => [buffer, new Uint8Array(buffer)],
];

describe("Int", () => {
  test("`toNumber` is exact, or an OverflowError", () => {
    forAll([types, anyInteger], (Type, any) => {
      const x = Type.wrap(any);
      const nearest = Number(x.value);
      same(
        outcome(() => x.toNumber()),
        Number.isSafeInteger(nearest) ? nearest : "!OverflowError",
      );
    });
  });

  test("`toLocaleString` is that of the equal bigint", () => {
    expect([new Int(1234567).toLocaleString("en-US"), Int.MIN.toLocaleString("de-DE")]).toEqual([
      "1,234,567",
      "-9.223.372.036.854.775.808",
    ]);
    forAll([types, anyInteger], (Type, any) => {
      const x = Type.wrap(any);
      for (const args of [[], ["en-IN"], [["en-US"], { style: "currency", currency: "EUR" }]]) {
        same(x.toLocaleString(...args), BigInt(x.value).toLocaleString(...args));
      }
    });
  });

  test("`write_bytes` writes the value's bytes and no others into any target, where from_bytes reads them", () => {
    const orders = fc.constantFrom("little", "big", undefined);
    forAll(
      [types, anyInteger, orders, fc.nat(3), fc.nat(2), fc.constantFrom(...TARGETS)],
      (Type, any, order, before, after, make) => {
        const x = Type.wrap(any);
        const size = Type.sizeof();
        const little = Array.from({ length: size }, (_, i) => Number((BigInt(x.value) >> BigInt(8 * i)) & 255n));
        const [target, bytes] = make(before + size + after);
        bytes.fill(0xaa);
        same(x.write_bytes(target, order, before || undefined), before + size);
        const written = order === "big" ? little.reverse() : little;
        expect([...bytes]).toEqual([...Array(before).fill(0xaa), ...written, ...Array(after).fill(0xaa)]);
        same(Type.from_bytes(target, order, before + after === 0 ? undefined : before).value, x.value);
      },
      300,
    );
  });

  test("write_bytes writes nothing if there is no room, or if an argument is bad", () => {
    for (const Type of TYPES) {
      for (const make of TARGETS) {
        const [target, bytes] = make(Type.sizeof());
        const write = (...args) => outcome(() => Type.wrap(-1).write_bytes(target, ...args));
        expect([
          write("big", 1),
          write("big", 2n ** 70n),
          write("big", -1),
          write("big", 0.5),
          write("middle"),
        ]).toEqual(Array(5).fill("!ValueError"));
        expect([write(0), write("big", "0"), bytes.some(Boolean)]).toEqual(["!TypeError", "!TypeError", false]);
      }
    }
    expect(failure(() => new Int(1).write_bytes(new Uint8Array(10), "big", 4))).toBe(
      "ValueError: expected 8 bytes for Int from offset 4, got 6",
    );
    for (const target of [Array(8).fill(0), new Uint16Array(8), "12345678", undefined]) {
      expect(failure(() => new Int(1).write_bytes(target))).toMatch(/^TypeError: expected a Uint8Array, DataView or/);
    }
  });
});
