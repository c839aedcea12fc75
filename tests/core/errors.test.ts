import { Dict, Int, KeyError, OverflowError, U24, ValueError, ZeroDivisionError } from "mojo-std";
import { nest } from "../support/keys.js";
import { failure } from "../support/outcome.js";

/** How a message shows a value. */
const shown = (value) => new KeyError(value).message.replace(/ is not a key here.*/, "");

describe("Errors", () => {
  test("`ValueError` `OverflowError` `ZeroDivisionError` are RangeErrors of those names", () => {
    for (const type of [ValueError, OverflowError, ZeroDivisionError]) {
      expect(new type("m")).toBeInstanceOf(RangeError);
      expect(String(new type("m"))).toBe(`${type.name}: m`);
    }
    expect(() => new Int("x")).toThrow(ValueError);
    expect(() => new U24(-1)).toThrow(OverflowError);
    expect(() => new Int().mod(0)).toThrow(ZeroDivisionError);
  });

  test("`KeyError` carries the key, and is no RangeError", () => {
    const key = [1, "a"];
    expect(() => new Dict().__getitem__(key)).toThrow(expect.objectContaining({ name: "KeyError", key }));
    expect(() => new Dict().pop(key)).toThrow(KeyError);
    expect(new KeyError(1)).not.toBeInstanceOf(RangeError);
    expect(failure(() => new Dict().pop(key))).toMatch(/^KeyError: \[1, 'a'\] is not a key here; pass a default/);
  });

  test("a message names the offending value, whatever it is", () => {
    const values = [
      { a: 1n, b: "x\n" },
      new U24(1),
      new Dict(),
      Math.abs,
      Symbol("s"),
      new Date(0),
      undefined,
      [[[[1]]]],
      nest(4, (x) => ({ x })),
    ];
    expect(values.map(shown)).toEqual([
      "{a: 1, b: 'x\\n'}",
      "U24(1)",
      "an instance of Dict",
      "the function abs",
      "Symbol(s)",
      "Date('1970-01-01T00:00:00.000Z')",
      "undefined",
      "[[[[...]]]]",
      "{x: {x: {x: {...}}}}",
    ]);
    expect(
      shown({
        get a() {
          throw new Error();
        },
      }),
    ).toBe("an unprintable object");
  });

  test("a message cuts the value to about 100 characters", () => {
    expect(shown("x".repeat(98))).toBe(`'${"x".repeat(98)}'`);
    expect(shown("x".repeat(1e6))).toBe(`'${"x".repeat(99)}...`);
    expect(shown(Array(2 ** 32 - 1).fill(0, 0, 50))).toHaveLength(103);
    expect(shown(1n << 9999n)).toBe("an integer of over 1024 bits");
  });
});
