import { IntegerRange } from "../core/integer-range.js";
import { BOOL_CODEC, type Codec } from "./codec.js";
import { FloatCodec } from "./float-codec.js";
import { FORMATS } from "./formats.js";
import { IntegerCodec } from "./integer-codec.js";
import type { DTypeName } from "./names.js";
import { PowerCodec } from "./power-codec.js";

const codecs: Partial<Record<DTypeName, Codec>> = {};

/** A dtype's codec, made on first use. */
export function codecOf(name: DTypeName): Codec {
  return (codecs[name] ??= createCodec(name));
}

function createCodec(name: DTypeName): Codec {
  const row = FORMATS[name];
  if (row.kind === "invalid") throw new TypeError("DType.invalid has no values; use any other dtype");
  if (row.kind === "bool") return BOOL_CODEC;
  if (row.kind === "float") return new (row.specials === "fnu" ? PowerCodec : FloatCodec)(name, row);
  return new IntegerCodec(new IntegerRange(name, row.bits, row.kind === "signed"), "wrap");
}
