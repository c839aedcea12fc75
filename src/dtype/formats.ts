// Each dtype's facts, once. Every query, limit and codec derives from its row. `hasKernels` in codecs.ts refuses a
// float row that the bulk conversions would get wrong, such as one of 24 bits.

/** What a float format does with its top exponent, and with the code that would be -0. */
export type Specials =
  /** As IEEE 754: the top exponent holds the infinities and the NaNs. */
  | "ieee"
  /** Finite: only the code of all ones is NaN. */
  | "fn"
  /** Finite, with an unsigned zero: the code of -0 is the one NaN. */
  | "fnuz"
  /** Every code is a finite value, so the format always saturates and cannot hold NaN. */
  | "none"
  /** Finite and unsigned: powers of two without a zero, where the code of all ones is NaN. */
  | "fnu";

export interface FloatRow {
  readonly kind: "float";
  /** The stored width. Any bits beyond sign, exponent and mantissa are zeros at the low end. */
  readonly bits: number;
  readonly exponentBits: number;
  readonly mantissaBits: number;
  readonly bias: number;
  readonly specials: Specials;
}

export type Row = FloatRow | { readonly kind: "invalid" | "bool" | "signed" | "unsigned"; readonly bits: number };

export const FORMATS = {
  invalid: { kind: "invalid", bits: 0 },
  bool: { kind: "bool", bits: 8 },
  int2: { kind: "signed", bits: 2 },
  int4: { kind: "signed", bits: 4 },
  int8: { kind: "signed", bits: 8 },
  int16: { kind: "signed", bits: 16 },
  int32: { kind: "signed", bits: 32 },
  int64: { kind: "signed", bits: 64 },
  int128: { kind: "signed", bits: 128 },
  int256: { kind: "signed", bits: 256 },
  uint2: { kind: "unsigned", bits: 2 },
  uint4: { kind: "unsigned", bits: 4 },
  uint8: { kind: "unsigned", bits: 8 },
  uint16: { kind: "unsigned", bits: 16 },
  uint32: { kind: "unsigned", bits: 32 },
  uint64: { kind: "unsigned", bits: 64 },
  uint128: { kind: "unsigned", bits: 128 },
  uint256: { kind: "unsigned", bits: 256 },
  index: { kind: "signed", bits: 64 },
  uint: { kind: "unsigned", bits: 64 },
  float4_e2m1fn: { kind: "float", bits: 4, exponentBits: 2, mantissaBits: 1, bias: 1, specials: "none" },
  float6_e2m3fn: { kind: "float", bits: 6, exponentBits: 2, mantissaBits: 3, bias: 1, specials: "none" },
  float6_e3m2fn: { kind: "float", bits: 6, exponentBits: 3, mantissaBits: 2, bias: 3, specials: "none" },
  float8_e8m0fnu: { kind: "float", bits: 8, exponentBits: 8, mantissaBits: 0, bias: 127, specials: "fnu" },
  float8_e5m2: { kind: "float", bits: 8, exponentBits: 5, mantissaBits: 2, bias: 15, specials: "ieee" },
  float8_e5m2fnuz: { kind: "float", bits: 8, exponentBits: 5, mantissaBits: 2, bias: 16, specials: "fnuz" },
  float8_e4m3: { kind: "float", bits: 8, exponentBits: 4, mantissaBits: 3, bias: 7, specials: "ieee" },
  float8_e4m3fn: { kind: "float", bits: 8, exponentBits: 4, mantissaBits: 3, bias: 7, specials: "fn" },
  float8_e4m3fnuz: { kind: "float", bits: 8, exponentBits: 4, mantissaBits: 3, bias: 8, specials: "fnuz" },
  float8_e4m3b11fnuz: { kind: "float", bits: 8, exponentBits: 4, mantissaBits: 3, bias: 11, specials: "fnuz" },
  float8_e3m4: { kind: "float", bits: 8, exponentBits: 3, mantissaBits: 4, bias: 3, specials: "fn" },
  float8_e3m4_ieee: { kind: "float", bits: 8, exponentBits: 3, mantissaBits: 4, bias: 3, specials: "ieee" },
  bfloat16: { kind: "float", bits: 16, exponentBits: 8, mantissaBits: 7, bias: 127, specials: "ieee" },
  float16: { kind: "float", bits: 16, exponentBits: 5, mantissaBits: 10, bias: 15, specials: "ieee" },
  float32: { kind: "float", bits: 32, exponentBits: 8, mantissaBits: 23, bias: 127, specials: "ieee" },
  tensor_float32: { kind: "float", bits: 32, exponentBits: 8, mantissaBits: 10, bias: 127, specials: "ieee" },
  float64: { kind: "float", bits: 64, exponentBits: 11, mantissaBits: 52, bias: 1023, specials: "ieee" },
} as const satisfies Record<string, Row>;

export function isDTypeName(text: string): text is keyof typeof FORMATS {
  return Object.hasOwn(FORMATS, text);
}
