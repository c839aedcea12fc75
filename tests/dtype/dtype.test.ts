// What DType has beyond Mojo's reference.
import { DType } from "mojo-std";
import { factsOf } from "../support/dtypes.js";
import { FORMATS } from "../support/floats.js";
import { outcome } from "../support/outcome.js";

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

  test("`int` is the same object as index", () => {
    expect(DType.int).toBe(DType.index);
  });

  test("`toString` and `toJSON` give the name", () => {
    for (const type of DType.all) expect([`${type}`, type.toJSON()]).toEqual([type.value, type.value]);
  });
});
