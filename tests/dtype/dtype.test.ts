import fc from "fast-check";
import { DType } from "mojo-std";
import { FORMATS } from "../support/floats.js";
import { failure, outcome, same, written } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const WIDTHS = [8, 16, 32, 64, 128, 256];
const FLOAT = "numeric floating_point signed";
const TABLE = [
  ["invalid", 0, ""],
  ["bool", 1, ""],
  ...WIDTHS.map((bits) => [`int${bits}`, bits / 8, "numeric integral signed"]),
  ...WIDTHS.map((bits) => [`uint${bits}`, bits / 8, "numeric integral unsigned"]),
  ["index", 8, "numeric integral signed"],
  ...Object.keys(FORMATS)
    .slice(0, 6)
    .map((name) => [name, 1, `${FLOAT} float8`]),
  ["bfloat16", 2, `${FLOAT} half_float`],
  ["float16", 2, `${FLOAT} half_float`],
  ["float32", 4, FLOAT],
  ["tensor_float32", 4, FLOAT],
  ["float64", 8, FLOAT],
];
const NAMES = TABLE.map(([name]) => name);

describe("DType", () => {
  test.each(TABLE)("`%s` has a size of %i, and is: %s", (name, size, truths) => {
    const queries = ["numeric", "integral", "floating_point", "signed", "unsigned", "float8", "half_float"];
    expect(queries.filter((query) => DType[name][`is_${query}`]() === true).join(" ")).toBe(truths);
    expect([DType[name].sizeof(), DType[name].bitwidth()]).toEqual([size, size * 8]);
  });

  test("`is_numeric` `is_integral` `is_floating_point` `is_signed` `is_unsigned` `is_float8` `is_half_float` `sizeof` `bitwidth` agree with the name", () => {
    for (const type of DType.all) {
      const patterns = {
        numeric: /int|index|float/,
        integral: /int|index/,
        floating_point: /float/,
        signed: /^int|index|float/,
        unsigned: /^u/,
        float8: /float8/,
        half_float: /float16/,
      };
      for (const [query, pattern] of Object.entries(patterns))
        same(type[`is_${query}`](), pattern.test(type.value), type, query);
      same(type.bitwidth(), Number(/\d+/.exec(type.value) ?? { invalid: 0, bool: 8, index: 64 }[type.value]));
      same(type.sizeof() * 8, type.bitwidth());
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

  test("`parse` trims, and takes a name in any case, bare or after a library's prefix", () => {
    const prefixes = fc.constantFrom("", "DType.", "torch.", "np.", "numpy.", "jnp.");
    forAll([fc.constantFrom(...NAMES), prefixes, fc.boolean()], (name, prefix, isUpper) => {
      same(DType.parse(` ${prefix}${isUpper ? name.toUpperCase() : name}\n`), DType[name]);
    });
    expect(DType.parse("DType.int")).toBe(DType.index);
  });

  test("parse takes safetensors' codes in upper case only", () => {
    const codes = "BOOL U8 I8 U16 I16 U32 I32 U64 I64 F16 BF16 F32 F64 F8_E5M2 F8_E4M3".split(" ");
    expect(codes.map((code) => DType.parse(code)).join(" ")).toBe(
      "bool uint8 int8 uint16 int16 uint32 int32 uint64 int64 float16 bfloat16 float32 float64 float8_e5m2 float8_e4m3fn",
    );
    expect(failure(() => DType.parse("i8"))).toMatch(
      /^ValueError: 'i8' is not a dtype; did you mean int8\? .*I8 in upper case only/,
    );
  });

  test("any other text is a ValueError that suggests the nearest name", () => {
    const typos = {
      flaot32: "float32",
      fp16: "float16",
      FP32: "float32",
      "torch.bfloat": "bfloat16",
      int: "int8",
      uint265: "uint16",
      xxindex: "index",
      "floatnp.16": "float16",
      float8_e4m3fnu: "float8_e4m3fn",
      nvalid: "invalid",
      ol: "bool",
    };
    for (const [text, name] of Object.entries(typos))
      expect(failure(() => DType.parse(text))).toBe(`ValueError: '${text}' is not a dtype; did you mean ${name}?`);
    expect(failure(() => new DType("UINT64"))).toMatch(/did you mean uint64\?/);
    expect(failure(() => DType.parse("jnp.float8_e4m3"))).toMatch(
      /^ValueError: .*ml_dtypes that is another format.*float8_e4m3fn/,
    );
    forAll(
      [fc.string({ unit: "binary", size: "large" })],
      (text) => {
        expect(failure(() => DType.parse(`?${text}`))).toMatch(/^ValueError: .{1,200}$/s);
      },
      30,
    );
  });
});
