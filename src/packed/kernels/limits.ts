import type { Mode } from "../../dtype/codec.js";
import type { IntegerCodec } from "../../dtype/integer-codec.js";

/**
 * A kernel clamps each value from `min` to `max`. If it then lies from `low` up to, but not including, `end`, its low
 * bits are its code. Any other value needs the codec, which wraps, clamps or refuses it.
 */
export type Limits = readonly [min: number, max: number, low: number, end: number];

/** For a kernel whose floats have `precision` bits, and which can convert integers of less than `reach` in size. */
export function limitsOf(codec: IntegerCodec, { saturate }: Mode, precision: number, reach: number): Limits {
  if (!saturate && codec.onOverflow === "wrap") return [-Infinity, Infinity, -reach, reach];
  const min = Number(codec.range.min);
  const end = Number(BigInt(codec.range.max) + 1n);
  const canClamp = saturate && codec.bits <= precision;
  return [saturate ? min : -Infinity, canClamp ? end - 1 : Infinity, Math.max(min, -reach), Math.min(end, reach)];
}
