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

export function float32Bits(value: number): number {
  return codecOf("float32").encode(value, DEFAULT_MODE) as number;
}

/** A function from the bits of a float32 to a code. A format that has no NaN gives any code for one. */
export function encoderOf<Word>(w: Words<Word>, { codec, saturate, hasOneNaN }: Encoding): (x: Word) => Word {
  const { padding, signCode, largestCode } = codec;
  const { exponentBits, mantissaBits, specials } = codec.row;
  const { max, smallest_normal } = codec.info();
  const dropped = 23 - mantissaBits;
  const half = 1 << (dropped - 1);
  const signShift = 31 - exponentBits - mantissaBits;
  // As bits, the next value after the largest is one last place more.
  const limit = w.constant(float32Bits(max) + ((codec.overflowCode(saturate) - largestCode) << dropped));
  const overflowIsNan = specials === "fn" && hasOneNaN && !saturate;
  const nanAbove = w.constant(overflowIsNan ? float32Bits(max) + half : FLOAT32_INFINITY);
  const [sizeBits, exponent, one, underHalf, smallest, toRounder, sign, underSign, nan] = [
    ...[FLOAT32_SIZE, FLOAT32_INFINITY, 1, half - 1, float32Bits(smallest_normal), dropped << 23],
    ...[signCode, signCode - 1, codec.nanCode],
  ].map((bits) => w.constant(bits));
  const [hasFloat32Range, hasNegativeZero, hasNan] = [exponentBits === 8, specials !== "fnuz", specials !== "none"];

  return (x) => {
    const size = w.and(x, sizeBits);
    const limited = w.min(size, limit);
    let code: Word;
    if (hasFloat32Range) {
      // Rounding the bits is enough. An odd last place tips a tie upward.
      code = w.shr(w.add(w.add(limited, underHalf), w.and(w.shr(limited, dropped), one)), dropped);
    } else {
      // Adding a float whose last place is the format's, at this exponent, leaves the rounded mantissa in the low bits.
      const power = w.max(w.and(limited, exponent), smallest);
      const rounder = w.add(power, toRounder);
      code = w.add(w.sub(w.fadd(limited, rounder), rounder), w.shr(w.sub(power, smallest), dropped));
    }
    const ownSign = w.and(w.shr(x, signShift), sign);
    code = w.or(code, hasNegativeZero ? ownSign : w.and(ownSign, w.add(code, underSign)));
    return w.shl(hasNan ? w.ifLess(nanAbove, size, nan, code) : code, padding);
  };
}

const tables: Partial<Record<string, Float32Array>> = {};

/** The value of every code of a type of up to 16 bits, built on first use. */
export function tableOf(codec: Codec): Float32Array {
  return (tables[codec.name] ??= new Float32Array(1 << codec.bits).map((_, code) => Number(codec.decode(code))));
}
