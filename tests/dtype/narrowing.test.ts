import { compile } from "../support/compiler.js";

describe("DType", () => {
  test("in TypeScript each query narrows a dtype where it holds, and leaves it as it was elsewhere", () => {
    const source = `
      import { DType, type DTypeName } from "mojo-std";
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      declare function is<Wanted>(): <Name extends DTypeName>(type: DType<Name>) => Same<Name, Wanted>;
      declare const type: DType<"bool" | "int4" | "uint" | "float8_e8m0fnu" | "float16">;
      if (type.is_integral()) is<"int4" | "uint">()(type) satisfies true;
      if (type.is_unsigned()) is<"uint">()(type) satisfies true;
      if (type.is_signed()) is<"int4" | "float16">()(type) satisfies true;
      if (type.is_floating_point()) is<"float8_e8m0fnu" | "float16">()(type) satisfies true;
      if (type.is_float8()) is<"float8_e8m0fnu">()(type) satisfies true;
      if (type.is_half_float()) is<"float16">()(type) satisfies true;
      if (type.is_numeric()) is<"int4" | "uint" | "float8_e8m0fnu" | "float16">()(type) satisfies true;
      declare const any: DType;
      if (any.is_floating_point()) any.cast(1) satisfies number;
      else if (any.is_integral()) any.cast(1) satisfies number | bigint;
      else any.sizeof();
      any.cast(1) satisfies number;`;
    const [errors] = compile([source]);
    expect(errors).toEqual([expect.stringMatching(/^17: .*does not satisfy/)]);
  });
});
