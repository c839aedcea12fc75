// What DType has beyond Mojo's reference.
import { DType } from "mojo-std";
import { factsOf } from "../support/dtypes.js";
import { FORMATS } from "../support/floats.js";
import { outcome, written } from "../support/outcome.js";

const FLOAT = "numeric floating_point signed";

describe("DType", () => {
  test.each([
    ["int2", 2, "numeric integral signed"],
    ["int4", 4, "numeric integral signed"],
    ["uint2", 2, "numeric integral unsigned"],
    ["uint4", 4, "numeric integral unsigned"],
    ["uint", 64, "numeric integral unsigned"],
    ["float4_e2m1fn", 4, FLOAT],
    ["float6_e2m3fn", 6, FLOAT],
    ["float6_e3m2fn", 6, FLOAT],
    ["float8_e4m3", 8, `${FLOAT} float8`],
    ["float8_e4m3b11fnuz", 8, `${FLOAT} float8`],
    ["float8_e3m4_ieee", 8, `${FLOAT} float8`],
    ["float8_e8m0fnu", 8, "numeric floating_point float8"],
  ])("`%s` has the width and the kind that its name says", (name, bits, truths) => {
    expect(factsOf(DType[name])).toEqual([name, bits, truths]);
  });

  test("`all` lists every dtype once, and cannot be changed", () => {
    const widths = [2, 4, 8, 16, 32, 64, 128, 256];
    expect(DType.all.map(String)).toEqual([
      ...["invalid", "bool", ...widths.map((bits) => `int${bits}`), ...widths.map((bits) => `uint${bits}`)],
      ...["index", "uint", "float4_e2m1fn", "float6_e2m3fn", "float6_e3m2fn", "float8_e8m0fnu"],
      ...Object.keys(FORMATS).filter((name) => name.startsWith("float8")),
      ...["bfloat16", "float16", "float32", "tensor_float32", "float64"],
    ]);
    expect(outcome(() => DType.all.pop())).toBe("!TypeError");
  });

  test("the class has its own name", () => {
    expect(DType.name).toBe("DType");
  });

  test("`int` is the same object as index", () => {
    expect(DType.int).toBe(DType.index);
  });

  test("`toString` and `toJSON` give the name", () => {
    for (const type of DType.all) expect([`${type}`, type.toJSON()]).toEqual([type.value, type.value]);
  });

  test("a dtype equals the same dtype from another copy of the package, and no object that only has its name", () => {
    let theirs;
    jest.isolateModules(() => (theirs = jest.requireActual("mojo-std").DType));
    expect(theirs).not.toBe(DType);
    for (const type of DType.all) {
      expect(theirs.all.filter((other) => type.__eq__(other)).map(String)).toEqual([type.value]);
      expect(type.__eq__({ value: type.value })).toBe(false);
    }
  });

  test("`write_repr_to` writes the expression that names the dtype", () => {
    for (const type of DType.all) expect(written((writer) => type.write_repr_to(writer))).toBe(`DType.${type.value}`);
    expect(outcome(() => DType.int8.write_repr_to({}))).toBe("!TypeError");
  });

  const LAYOUT = ["mantissa_width", "exponent_width", "exponent_bias", "max_exponent"];

  test("`mantissa_width`, `exponent_width`, `exponent_bias` and `max_exponent` give a float's layout", () => {
    for (const [name, { m, e, bias }] of Object.entries({ ...FORMATS, float8_e8m0fnu: { m: 0, e: 8, bias: 127 } }))
      expect([name, ...LAYOUT.map((query) => DType[query](DType[name]))]).toEqual([name, m, e, bias, (1 << e) / 2]);
  });

  test("the queries of a layout refuse anything but a float dtype", () => {
    const others = DType.all.filter(({ value }) => !value.includes("float"));
    const lookalike = { value: "float32", finfo: () => DType.float32.finfo() };
    for (const query of LAYOUT) {
      for (const other of [...others, "float32", lookalike, undefined])
        expect(outcome(() => DType[query](other))).toBe("!TypeError");
    }
  });
});
