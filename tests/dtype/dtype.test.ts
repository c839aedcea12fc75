import { DType } from "mojo-std";
import { FORMATS } from "../support/floats.js";
import { failure, outcome, same, written } from "../support/outcome.js";

const WIDTHS = [2, 4, 8, 16, 32, 64, 128, 256];
const FLOAT = "numeric floating_point signed";
const TABLE = [
  ["invalid", 0, ""],
  ["bool", 8, ""],
  ...WIDTHS.map((bits) => [`int${bits}`, bits, "numeric integral signed"]),
  ...WIDTHS.map((bits) => [`uint${bits}`, bits, "numeric integral unsigned"]),
  ["index", 64, "numeric integral signed"],
  ["uint", 64, "numeric integral unsigned"],
  ["float4_e2m1fn", 4, FLOAT],
  ["float6_e2m3fn", 6, FLOAT],
  ["float6_e3m2fn", 6, FLOAT],
  ["float8_e8m0fnu", 8, "numeric floating_point float8"],
  ...Object.keys(FORMATS)
    .filter((name) => name.startsWith("float8"))
    .map((name) => [name, 8, `${FLOAT} float8`]),
  ["bfloat16", 16, `${FLOAT} half_float`],
  ["float16", 16, `${FLOAT} half_float`],
  ["float32", 32, FLOAT],
  ["tensor_float32", 32, FLOAT],
  ["float64", 64, FLOAT],
];
const NAMES = TABLE.map(([name]) => name);

describe("DType", () => {
  test.each(TABLE)("`%s` has %i bits, and is: %s", (name, bits, truths) => {
    const queries = ["numeric", "integral", "floating_point", "signed", "unsigned", "float8", "half_float"];
    expect(queries.filter((query) => DType[name][`is_${query}`]() === true).join(" ")).toBe(truths);
    expect([DType[name].sizeof(), DType[name].bitwidth()]).toEqual([Math.ceil(bits / 8), bits]);
  });

  test("`is_numeric` `is_integral` `is_floating_point` `is_signed` `is_unsigned` `is_float8` `is_half_float` `sizeof` `bitwidth` agree with the name", () => {
    for (const type of DType.all) {
      const patterns = {
        numeric: /int|index|float/,
        integral: /int|index/,
        floating_point: /float/,
        signed: /^int|index|float(?!8_e8m0)/,
        unsigned: /^u/,
        float8: /float8/,
        half_float: /float16/,
      };
      for (const [query, pattern] of Object.entries(patterns))
        same(type[`is_${query}`](), pattern.test(type.value), type, query);
      same(type.bitwidth(), Number(/\d+/.exec(type.value) ?? { invalid: 0, bool: 8, index: 64, uint: 64 }[type.value]));
      same(type.sizeof(), Math.ceil(type.bitwidth() / 8));
    }
  });

  test("there is one immutable object per dtype: `all` lists them, and the `constructor` and `copy` return them", () => {
    expect(DType.all.map(String)).toEqual(NAMES);
    for (const type of DType.all)
      expect([new DType(type.value), type.copy(), DType[type.value]].every((each) => each === type)).toBe(true);
    const changes = [() => (DType.bool.value = "int8"), () => DType.all.pop()];
    expect(changes.map(outcome)).toEqual(["!TypeError", "!TypeError"]);
    for (const name of ["Float32", " bool", "F32", "toString", "all"])
      expect(outcome(() => new DType(name))).toBe("!ValueError");
    expect(failure(() => new DType(1))).toBe("TypeError: expected a dtype's name as a string, got 1");
  });

  test("`int` is the same object as index", () => {
    expect(DType.int).toBe(DType.index);
  });

  test("`value` `get_value` `__str__` `toString` `toJSON` `write_to` give the name, and `__repr__` puts DType before it", () => {
    for (const name of NAMES) {
      const type = DType[name];
      expect([
        type.value,
        type.get_value(),
        type.__str__(),
        `${type}`,
        type.toJSON(),
        written((w) => type.write_to(w)),
        type.__repr__(),
      ]).toEqual([...Array(6).fill(name), `DType.${name}`]);
    }
  });

  test("`__eq__` and `__is__` hold for the same dtype, and `__ne__` and `__isnot__` for anything else", () => {
    for (const a of DType.all) {
      for (const b of [...DType.all, a.value])
        same(
          [a.__eq__(b), a.__is__(b), !a.__ne__(b), !a.__isnot__(b)].join(),
          Array(4)
            .fill(a === b)
            .join(),
        );
    }
  });

  test("`dispatch_integral` `dispatch_floating` `dispatch_arithmetic` call fn once for that kind, and else throw without calling it", () => {
    for (const [name, , truths] of TABLE) {
      for (const [kind, truth] of Object.entries({
        integral: "integral",
        floating: "floating",
        arithmetic: "numeric",
      })) {
        const fn = jest.fn(() => "result");
        expect([outcome(() => DType[name][`dispatch_${kind}`](fn)), fn.mock.calls]).toEqual(
          truths.includes(truth) ? ["result", [[DType[name]]]] : ["!TypeError", []],
        );
      }
    }
    expect(
      ["integral", "floating", "arithmetic"].map((kind) => failure(() => DType.bool[`dispatch_${kind}`](String))),
    ).toEqual(
      ["an integral", "a floating-point", "an integral or floating-point"].map(
        (kind) => `TypeError: expected ${kind} dtype, got DType.bool`,
      ),
    );
    expect(failure(() => DType.int8.dispatch_integral())).toMatch(/expected a function/);
  });
});
