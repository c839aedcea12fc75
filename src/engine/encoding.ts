// Rounds a float32 to any smaller float with a sign. The formula is written once, on 32-bit words of any kind: the
// plain back end runs it on numbers, and the WebAssembly one on vectors.
import { type Codec, DEFAULT_MODE } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import type { FloatCodec } from "../dtype/float-codec.js";

export interface Encoding {
  readonly codec: FloatCodec;
  readonly saturate: boolean;
  /** In a format without infinities, overflow gives a NaN that keeps the sign, unless this is set. */
  readonly hasOneNaN: boolean;
}

type Binary<Word> = (a: Word, b: Word) => Word;

export interface Words<Word> extends Record<"and" | "or" | "add" | "sub" | "min" | "max" | "fadd", Binary<Word>> {
  constant(bits: number): Word;
  shl(a: Word, count: number): Word;
  /** Shifts zeros in. */
  shr(a: Word, count: number): Word;
  /** `a < b ? ifLess : otherwise`. */
  ifLess(a: Word, b: Word, ifLess: Word, otherwise: Word): Word;
}

export const FLOAT32_INFINITY = 0x7f800000;
export const FLOAT32_NAN = 0x7fc00000;
export const FLOAT32_SIZE = 0x7fffffff;
/** The bits of 2^-127, the smallest `float8_e8m0fnu`, which is a subnormal float32. */
export const SMALLEST_POWER = 0x400000;

export function float32Bits(value: number): number {
  return codecOf("float32").encode(value, DEFAULT_MODE) as number;
}

type Constant =
  | "sizeBits"
  | "exponentBits"
  | "one"
  | "underHalf"
  | "smallest"
  | "toRounder"
  | "sign"
  | "underSign"
  | "nan"
  | "nanAbove"
  | "limit";

/** What the formula needs to know of a format. */
export interface Rounding<Word> extends Record<Constant, Word> {
  /** How many bits of the mantissa go. */
  readonly dropped: number;
  readonly signShift: number;
  readonly padding: number;
  readonly hasFloat32Range: boolean;
  readonly hasNegativeZero: boolean;
}

export function roundingOf<Word>(w: Words<Word>, { codec, saturate, hasOneNaN }: Encoding): Rounding<Word> {
  const { padding, signCode, largestCode } = codec;
  const { exponentBits, mantissaBits, specials } = codec.row;
  const { max, smallest_normal } = codec.info();
  const dropped = 23 - mantissaBits;
  const half = 1 << (dropped - 1);
  const overflowIsNan = specials === "fn" && hasOneNaN && !saturate;
  return {
    dropped,
    padding,
    signShift: 31 - exponentBits - mantissaBits,
    hasFloat32Range: exponentBits === 8,
    hasNegativeZero: specials !== "fnuz",
    sizeBits: w.constant(FLOAT32_SIZE),
    exponentBits: w.constant(FLOAT32_INFINITY),
    one: w.constant(1),
    underHalf: w.constant(half - 1),
    smallest: w.constant(float32Bits(smallest_normal)),
    toRounder: w.constant(dropped << 23),
    sign: w.constant(signCode),
    underSign: w.constant(signCode - 1),
    nan: w.constant(codec.nanCode),
    nanAbove: w.constant(overflowIsNan ? float32Bits(max) + half : FLOAT32_INFINITY),
    // As bits, the next value after the largest is one last place more.
    limit: w.constant(float32Bits(max) + ((codec.overflowCode(saturate) - largestCode) << dropped)),
  };
}

/** From the bits of a float32 to a code. A format that has no NaN gives any code for one. */
export function encodeWord<Word>(w: Words<Word>, format: Rounding<Word>, x: Word): Word {
  const size = w.and(x, format.sizeBits);
  const limited = w.min(size, format.limit);
  const code = format.hasFloat32Range ? roundBits(w, format, limited) : roundByAdding(w, format, limited);
  const sign = w.and(w.shr(x, format.signShift), format.sign);
  const signed = w.or(code, format.hasNegativeZero ? sign : w.and(sign, w.add(code, format.underSign)));
  return w.shl(w.ifLess(format.nanAbove, size, format.nan, signed), format.padding);
}

/** With float32's own exponent, rounding the bits is enough. An odd last place tips a tie upward. */
function roundBits<Word>(w: Words<Word>, { underHalf, dropped, one }: Rounding<Word>, size: Word): Word {
  return w.shr(w.add(w.add(size, underHalf), w.and(w.shr(size, dropped), one)), dropped);
}

/** Adding a float whose last place is the format's, at this exponent, leaves the rounded mantissa in the low bits. */
function roundByAdding<Word>(w: Words<Word>, format: Rounding<Word>, size: Word): Word {
  const power = w.max(w.and(size, format.exponentBits), format.smallest);
  const rounder = w.add(power, format.toRounder);
  return w.add(w.sub(w.fadd(size, rounder), rounder), w.shr(w.sub(power, format.smallest), format.dropped));
}

const tables: Partial<Record<string, Float32Array>> = {};

/** The value of every code of a type of up to 16 bits, built on first use. */
export function tableOf(codec: Codec): Float32Array {
  return (tables[codec.name] ??= new Float32Array(1 << codec.bits).map((_, code) => Number(codec.decode(code))));
}
