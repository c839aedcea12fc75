import { deepStrictEqual } from "node:assert";
import { runInNewContext } from "node:vm";
import { effect, reactive } from "@vue/reactivity";
import cloneDeep from "lodash/cloneDeep";
import Long from "long";
import * as ours from "mojo-std";
import protobuf from "protobufjs";
import { boundsOf, INT, integersIn, UINT } from "../support/integers.js";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const { I8, I24, I64, I128, Int, sizeof, U24, U64, U128, UInt } = ours;
const NAMES = ["Int", "UInt", "U24", "I64", "U128"];

let theirs;
jest.isolateModules(() => (theirs = jest.requireActual("mojo-std")));

describe("Int", () => {
  test("`low` `high` `unsigned` are what long.js and a protobuf.js field read, and cannot be set", () => {
    const { root } = protobuf.parse('syntax = "proto3"; message Ids { int64 signed = 1; uint64 unsigned = 2; }');
    const Ids = root.lookupType("Ids");
    for (const [Type, bounds] of [
      [Int, INT],
      [I64, INT],
      [UInt, UINT],
      [U64, UINT],
      [I24, boundsOf(24, true)],
      [I128, INT],
    ]) {
      const field = Type.is_signed() ? "signed" : "unsigned";
      forAll(
        [integersIn(bounds)],
        (a) => {
          const x = new Type(a);
          same(Long.fromValue(x).toBigInt(), a);
          same(Ids.verify({ [field]: x }), null);
          for (const message of [{ [field]: x }, Ids.fromObject({ [field]: x })]) {
            same(new Type(Ids.decode(Ids.encode(message).finish())[field]).value, x.value);
          }
        },
        30,
      );
      for (const name of ["low", "high", "unsigned"])
        same(
          outcome(() => (new Type(1)[name] = 0)),
          "!TypeError",
        );
    }
  });

  test("every constructor, wrap and saturate take { low, high, unsigned }", () => {
    forAll([integersIn(boundsOf(65, true)).filter((a) => a >= INT.min)], (a) => {
      const long = Long.fromBigInt(a, a > INT.max || (a >= 0n && a % 2n === 0n));
      const record = { low: long.low >>> 0, high: long.high >>> 0, unsigned: long.unsigned };
      for (const Type of [Int, UInt, I8, U24, I64, U64, U128]) {
        for (const make of [(x) => new Type(x), Type.wrap, Type.saturate]) {
          for (const x of [long, record])
            same(
              outcome(() => make(x).value),
              outcome(() => make(a).value),
              Type.name,
            );
        }
      }
    });
  });

  test("a record that only resembles that shape is a TypeError", () => {
    const good = { low: 1, high: 0, unsigned: false };
    for (const change of [{ low: 0.5 }, { high: 2 ** 32 }, { low: "1" }, { high: undefined }, { unsigned: 0 }]) {
      expect(failure(() => U24.wrap({ ...good, ...change }))).toMatch(/^TypeError: expected \{ low, high, unsigned \}/);
    }
    expect(failure(() => new Int({ low: 1, high: 10 }))).toMatch(/^TypeError: .*\{ low, high, unsigned \}/);
  });

  test.each(NAMES)("%s of a second copy of the package is read as our own", (name) => {
    const [Type, Other] = [ours[name], theirs[name]];
    const [x, max] = [new Other(5), new Other(Other.MAX)];
    expect(x instanceof Type).toBe(false);
    expect([new Type(max), Type.wrap(max), Type.saturate(max)]).toStrictEqual(Array(3).fill(new Type(Type.MAX)));
    expect([new Type(7).sub(x), new Type(1).shl(x), new Type(2).checked_mul(x)].join()).toBe("2,32,10");
    expect([new Type(5).eq(x), new Type(5).lt(max), new Type(Type.MAX).eq(max), Int.compare(x, 6)]).toEqual([
      true,
      true,
      true,
      -1,
    ]);
    if ("__copyinit__" in Type) expect(Type.__copyinit__(max)).toStrictEqual(Type.MAX);
    else expect(failure(() => new I8(1).add(x))).toMatch(/^TypeError: .*convert it first/);
  });

  test("an Int of version 0.1.0, which has no brand and no type_name, is an operand and can be copied", () => {
    const old = { value: 5n, __repr__: () => "5", _feed() {}, _exact: () => 5 };
    expect([new U24(1).add(old), new U64(1).add(old), new U128(1).add(old)].join()).toBe("6,6,6");
    expect(Int.__copyinit__(old)).toStrictEqual(new Int(5));
    expect(outcome(() => UInt.__copyinit__(old))).toBe("!TypeError");
  });

  test("bytes may come from another realm, but not from what is only named like a buffer", () => {
    for (const source of ["Uint8Array.of(1, 2, 3)", "Uint8Array.of(1, 2, 3).buffer"])
      same(U24.from_bytes(runInNewContext(source), "big").value, 0x010203);
    for (const tag of ["MyArrayBuffer", "ArrayBufferList"]) {
      same(
        outcome(() => U24.from_bytes({ [Symbol.toStringTag]: tag, length: 3 })),
        "!TypeError",
      );
    }
  });

  test.each(NAMES)("%s keeps its class and its equality in a Vue proxy and in a lodash clone", (name) => {
    const Type = ours[name];
    for (const x of [reactive(new Type(5)), cloneDeep({ x: new Type(5) }).x]) {
      expect([x instanceof Type, x.constructor === Type, sizeof(x)]).toEqual([true, true, Type.sizeof()]);
      deepStrictEqual(x.add(x), new Type(10));
      expect(x).toStrictEqual(new Type(5));
    }
  });

  test("Vue tracks an in-place operator, and a watcher that computes does not disturb it", () => {
    const x = reactive(new Int(1));
    let doubled;
    effect(() => (doubled = x.mul(2).value));
    x.__ilshift__(40).__iadd__(2 ** 33 + 3);
    expect(doubled).toBe(2n * (2n ** 40n + 2n ** 33n + 3n));
  });
});

describe("CustomInt", () => {
  test("`low` and `high` refuse a value beyond 64 bits", () => {
    for (const x of [new U128(2n ** 64n), new I128(2n ** 63n)]) {
      expect(failure(() => Long.fromValue(x))).toMatch(/^OverflowError: .* is beyond the 64 bits of \{ low, high \}/);
    }
  });
});
