import fc from "fast-check";
import { DType } from "mojo-std";
import { failure, outcome, same } from "../support/outcome.js";
import { forAll } from "../support/property.js";

const NUMPY_PREFIXES = ["np.", "numpy.", "jnp.", "jax.numpy.", "ml_dtypes.", "tf."];

/** Checks a table of "spelling=name" pairs. */
function checkNames(table, spell = (text) => text) {
  for (const [, text, name] of table.matchAll(/(\S+)=(\w+)/g)) same(DType.parse(spell(text)).value, name, spell(text));
}

const hintFor = (text, read = DType.parse) =>
  failure(() => read(text)).replace(`ValueError: '${text}' is not a dtype; `, "");

describe("DType", () => {
  test("`parse` trims, and takes a name in any case, bare or after a library's prefix", () => {
    for (const { value } of DType.all) {
      const isShared = !["uint", "float8_e3m4"].includes(value);
      for (const prefix of ["", "DType.", ...(isShared ? ["torch.", ...NUMPY_PREFIXES] : [])]) {
        for (const name of [value, value.toUpperCase()]) same(DType.parse(` ${prefix}${name}\n`), DType[value]);
      }
    }
    checkNames(`int=index DType.int=index half=float16 double=float64 fp16=float16 bf16=bfloat16 FP32=float32
      tf32=tensor_float32 fp64=float64`);
  });

  test("after a tool's prefix, a name means what that tool means by it", () => {
    for (const prefix of NUMPY_PREFIXES) {
      checkNames(
        `float8_e3m4=float8_e3m4_ieee half=float16 single=float32 double=float64 bool_=bool byte=int8 ubyte=uint8
        short=int16 ushort=uint16 intc=int32 uintc=uint32 longlong=int64 ulonglong=uint64`,
        (text) => prefix + text,
      );
    }
    checkNames("half=float16 float=float32 double=float64 short=int16 int=int32 long=int64", (text) => `torch.${text}`);
    expect(DType.parse("jnp.float8_e3m4").decode(0x70)).toBe(Infinity);
    for (const text of [
      "np.int",
      "np.uint",
      "np.float",
      "torch.uint",
      "tensor(uint)",
      "DType.half",
      "np.constructor",
      "xnp.half",
    ]) {
      same(
        outcome(() => DType.parse(text)),
        "!ValueError",
        text,
      );
    }
  });

  test("parse takes NumPy's type strings, whose numbers count bytes", () => {
    checkNames(`|b1=bool |i1=int8 <i2=int16 <i4=int32 <i8=int64 |u1=uint8 <u2=uint16 <u4=uint32 <u8=uint64 <f2=float16
      <f4=float32 <f8=float64 =f4=float32`);
  });

  test("parse takes ONNX's types, in upper case or as tensors", () => {
    const table = `FLOAT=float32 DOUBLE=float64 FLOAT16=float16 UINT4=uint4 FLOAT4E2M1=float4_e2m1fn
      FLOAT8E4M3FN=float8_e4m3fn FLOAT8E4M3FNUZ=float8_e4m3fnuz FLOAT8E5M2=float8_e5m2 FLOAT8E5M2FNUZ=float8_e5m2fnuz
      FLOAT8E8M0=float8_e8m0fnu`;
    checkNames(table);
    checkNames(table, (text) => `tensor(${text.toLowerCase()})`);
  });

  test("parse refuses a spelling with anything before or after it, and ONNX's in mixed case", () => {
    const spellings = ["int8", "np.half", "<f4", "tensor(float)", "FLOAT", "FLOAT8E5M2", "F32"];
    for (const text of [...spellings.flatMap((text) => [`x${text}`, `${text}x`]), "FLOAT8e5m2"])
      expect([text, outcome(() => DType.parse(text))]).toEqual([text, "!ValueError"]);
  });

  test("parse takes safetensors' codes in upper case only", () => {
    checkNames(`BOOL=bool U8=uint8 I8=int8 U16=uint16 I16=int16 U32=uint32 I32=int32 U64=uint64 I64=int64 F16=float16
      BF16=bfloat16 F32=float32 F64=float64 F8_E5M2=float8_e5m2 F8_E4M3=float8_e4m3fn F8_E4M3FNUZ=float8_e4m3fnuz
      F8_E5M2FNUZ=float8_e5m2fnuz F8_E8M0=float8_e8m0fnu F6_E2M3=float6_e2m3fn F6_E3M2=float6_e3m2fn F4=float4_e2m1fn`);
    expect(["i32", "u16", "f16", "f8_e8m0"].map((text) => hintFor(text))).toEqual(
      ["int32", "uint16", "float16", "float8_e8m0fnu"].map((name) => `did you mean ${name}?`),
    );
  });

  test("a name that tools read differently is a ValueError that gives each reading", () => {
    const float8s = DType.all.filter((type) => type.is_float8()).map(String);
    const e4m3s = float8s.filter((name) => name.includes("e4m3"));
    const readings = {
      i8: ["int64", "int8"],
      u8: ["uint64", "uint8"],
      f8: ["float64", ...float8s],
      f4: ["float32", "float4_e2m1fn"],
      f2: ["float16"],
      float: ["float32", "float64"],
      long: ["int64", "int32"],
      "np.int": ["int64", "int32"],
      "np.uint": ["uint64", "uint32"],
      fp8: float8s,
      float8: float8s,
      e4m3: e4m3s,
      f8_e4m3: e4m3s,
      e4m3fn: ["float8_e4m3fn"],
    };
    for (const [text, names] of Object.entries(readings)) {
      expect([text, hintFor(text).match(/\b(u?int|float)\d\w*/g)]).toEqual([text, names]);
    }
  });

  test("what is not a dtype here is refused as what it is", () => {
    expect(hintFor(">f4")).toBe(
      'it is big-endian; PackedArray.from_bytes(DType.float32, bytes, "big") reads such data',
    );
    expect(hintFor("<U8")).toBe("in NumPy that is text");
    for (const text of ["C64", "<c8", "torch.complex64"]) expect(hintFor(text)).toMatch(/^it is complex/);
    expect(hintFor("torch.float4_e2m1fn_x2")).toMatch(/two of float4_e2m1fn/);
    expect(["U24", "uint12", "int12"].map((text) => hintFor(text))).toEqual([
      "did you mean the custom width unsigned(24)?",
      "did you mean the custom width unsigned(12)?",
      "did you mean the custom width signed(12)?",
    ]);
  });

  test("a hint names a dtype that differs by a slip, and never one of another width, kind or layout", () => {
    const slips = {
      flaot32: "float32",
      flot16: "float16",
      unit8: "uint8",
      "float 64": "float64",
      boool: "",
      "jnp.flaot8_e3m4": "float8_e3m4_ieee",
    };
    for (const [text, name] of Object.entries(slips))
      same(hintFor(text), name ? `did you mean ${name}?` : "DType.all lists them", text);
    for (const text of [
      "float128",
      "bfloat32",
      "quint8",
      "qint8",
      "float8_e5m2fn",
      "<f16",
      "<V2",
      ">f3",
      "loat16",
      "nf4",
      "int8x4",
      "fp16x2",
      "",
    ]) {
      same(hintFor(text), "DType.all lists them", text);
    }
    expect(["UINT64", "torch.float"].map((text) => hintFor(text, (name) => new DType(name)))).toEqual([
      "DType.parse reads it as uint64",
      "DType.parse reads it as float32",
    ]);
    forAll(
      [fc.string({ unit: "binary", size: "large" })],
      (text) => expect(failure(() => DType.parse(`?${text}`))).toMatch(/^ValueError: .{1,200}$/s),
      30,
    );
  });
});
