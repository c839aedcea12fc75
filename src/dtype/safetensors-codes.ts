import type { DTypeName } from "./names.js";

/** Every code of safetensors that is a dtype, which is all but `C64`, in the order in which its writer puts tensors. */
export const SAFETENSORS_CODES: Readonly<Record<string, DTypeName>> = {
  U64: "uint64",
  I64: "int64",
  F64: "float64",
  F32: "float32",
  U32: "uint32",
  I32: "int32",
  BF16: "bfloat16",
  F16: "float16",
  U16: "uint16",
  I16: "int16",
  F8_E5M2FNUZ: "float8_e5m2fnuz",
  F8_E4M3FNUZ: "float8_e4m3fnuz",
  F8_E8M0: "float8_e8m0fnu",
  F8_E4M3: "float8_e4m3fn",
  F8_E5M2: "float8_e5m2",
  I8: "int8",
  U8: "uint8",
  F6_E3M2: "float6_e3m2fn",
  F6_E2M3: "float6_e2m3fn",
  F4: "float4_e2m1fn",
  BOOL: "bool",
};
