import { describe } from "../core/describe.js";
import { expected, ValueError } from "../core/errors.js";
import { FORMATS } from "./formats.js";
import type { DTypeName } from "./names.js";

/** Upper case only: `I8` is one byte here, and `i8` is eight in NumPy. */
const SAFETENSORS_CODES: Readonly<Record<string, DTypeName>> = {
  U8: "uint8",
  I8: "int8",
  U16: "uint16",
  I16: "int16",
  U32: "uint32",
  I32: "int32",
  U64: "uint64",
  I64: "int64",
  F16: "float16",
  BF16: "bfloat16",
  F32: "float32",
  F64: "float64",
  F8_E5M2: "float8_e5m2",
  F8_E4M3: "float8_e4m3fn",
};

export function isDTypeName(text: string): text is DTypeName {
  return Object.hasOwn(FORMATS, text);
}

export function checkName(name: unknown): DTypeName {
  if (!isDTypeName(checkText(name))) throw unknownName(name as string, name as string);
  return name as DTypeName;
}

export function parseName(text: unknown): DTypeName {
  const trimmed = checkText(text).trim();
  if (Object.hasOwn(SAFETENSORS_CODES, trimmed)) return SAFETENSORS_CODES[trimmed];
  const lowerCase = trimmed.toLowerCase();
  if (lowerCase === "dtype.int") return "index";
  const bare = lowerCase.replace(/^(dtype|torch|np|numpy|jnp)\./, "");
  if (!isDTypeName(bare)) throw unknownName(trimmed, bare);
  return bare;
}

function checkText(text: unknown): string {
  if (typeof text !== "string") throw new TypeError(expected("a dtype's name as a string", text));
  return text;
}

function unknownName(text: string, bare: string): ValueError {
  return new ValueError(`${describe(text)} is not a dtype; ${hintFor(bare)}`);
}

function hintFor(bare: string): string {
  if (bare === "float8_e4m3") {
    return "in ml_dtypes that is another format, with infinities, than float8_e4m3fn, the nearest name here";
  }
  const code = bare.toUpperCase();
  if (Object.hasOwn(SAFETENSORS_CODES, code)) {
    return `did you mean ${SAFETENSORS_CODES[code]}? DType.parse takes safetensors' ${code} in upper case only`;
  }
  // No name is near a longer text, and the cut bounds the time. By letters alone, `fp16` is nearest to `int16`.
  const start = bare.slice(0, 32).toLowerCase().replace(/^fp/, "float");
  const names = Object.keys(FORMATS);
  const distances = names.map((name) => editDistance(start, name));
  return `did you mean ${names[distances.indexOf(Math.min(...distances))]}?`;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}
