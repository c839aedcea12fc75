import { IntegerRange } from "../core/integer-range.js";
import { BOOL_CODEC, type Codec } from "./codec.js";
import { FloatCodec } from "./float-codec.js";
import { type FloatRow, FORMATS } from "./formats.js";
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
  if (row.kind !== "float") return new IntegerCodec(new IntegerRange(name, row.bits, row.kind === "signed"), "wrap");
  if (!hasKernels(row)) throw new TypeError(`the kernels cannot convert a float format with the layout of ${name}`);
  return new (row.specials === "fnu" ? PowerCodec : FloatCodec)(name, row);
}

/** The kernels take any float of over 16 bits for a float32 or a float64, and round the others from a float32. */
function hasKernels({ bits, exponentBits, mantissaBits, bias, specials }: FloatRow): boolean {
  const hasFloat32Range = exponentBits === 8 && bias === 127;
  if (specials === "fnu") return bits === 8 && hasFloat32Range;
  if (bits === 64) return specials === "ieee" && mantissaBits === 52 && bias === 1023;
  // Rounding a double by way of a float32 needs two bits to spare.
  if (bits === 32) return specials === "ieee" && hasFloat32Range && (mantissaBits === 23 || mantissaBits <= 21);
  if (bits > 16 || bits !== 1 + exponentBits + mantissaBits || mantissaBits === 0) return false;
  if (exponentBits > 6) return specials === "ieee" && hasFloat32Range;
  return bias >= 2 ** (exponentBits - 1) - 1 && bias < 2 ** exponentBits;
}
