// What other tools call the dtypes.
import { isDTypeName } from "./formats.js";
import type { DTypeName } from "./names.js";
import { SAFETENSORS_CODES } from "./safetensors-codes.js";

/** Where one tool's names depart from ours. `null` is a name of ours that the tool does not mean as we do. */
type Dialect = Readonly<Record<string, DTypeName | null>>;

const MOJO: Dialect = { int: "index" };

const BARE: Dialect = {
  int: "index",
  half: "float16",
  double: "float64",
  fp16: "float16",
  bf16: "bfloat16",
  fp32: "float32",
  tf32: "tensor_float32",
  fp64: "float64",
};

const NUMPY: Dialect = {
  bool_: "bool",
  byte: "int8",
  ubyte: "uint8",
  short: "int16",
  ushort: "uint16",
  intc: "int32",
  uintc: "uint32",
  longlong: "int64",
  ulonglong: "uint64",
  uint: null,
  half: "float16",
  single: "float32",
  double: "float64",
  float8_e3m4: "float8_e3m4_ieee",
};

const TORCH: Dialect = {
  short: "int16",
  int: "int32",
  long: "int64",
  uint: null,
  half: "float16",
  float: "float32",
  double: "float64",
};

const ONNX: Dialect = {
  uint: null,
  float: "float32",
  double: "float64",
  float4e2m1: "float4_e2m1fn",
  float8e4m3fn: "float8_e4m3fn",
  float8e4m3fnuz: "float8_e4m3fnuz",
  float8e5m2: "float8_e5m2",
  float8e5m2fnuz: "float8_e5m2fnuz",
  float8e8m0: "float8_e8m0fnu",
};

/** NumPy's type strings, without their order mark. The number counts bytes. */
export const NUMPY_CODES: Readonly<Record<string, DTypeName>> = {
  b1: "bool",
  i1: "int8",
  i2: "int16",
  i4: "int32",
  i8: "int64",
  u1: "uint8",
  u2: "uint16",
  u4: "uint32",
  u8: "uint64",
  f2: "float16",
  f4: "float32",
  f8: "float64",
};

export function entryOf<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The name in lower case without its tool's prefix, and that tool's dialect. */
export function splitTool(text: string): [word: string, dialect: Dialect] {
  const lowerCase = text.toLowerCase();
  const tool = /^(dtype|torch|np|numpy|jnp|jax\.numpy|ml_dtypes|tf)\./.exec(lowerCase);
  if (tool) return [lowerCase.slice(tool[0].length), tool[1] === "dtype" ? MOJO : tool[1] === "torch" ? TORCH : NUMPY];
  const tensor = /^tensor\((\w+)\)$/.exec(lowerCase);
  if (tensor) return [tensor[1], ONNX];
  // The upper case is all that tells ONNX's FLOAT from the float of Python or C.
  return [lowerCase, /^FLOAT(\dE\w+)?$/.test(text) ? ONNX : BARE];
}

export function readWord(word: string, dialect: Dialect): DTypeName | undefined {
  if (Object.hasOwn(dialect, word)) return dialect[word] ?? undefined;
  return isDTypeName(word) ? word : undefined;
}

/** The dtype that a text means to the tool that it comes from, if that is certain. */
export function readSpelling(text: string): DTypeName | undefined {
  if (/^[<|=]/.test(text)) return entryOf(NUMPY_CODES, text.slice(1));
  // In upper case only: `I8` is one byte in safetensors, and `i8` is eight in NumPy.
  return entryOf(SAFETENSORS_CODES, text) ?? readWord(...splitTool(text));
}
