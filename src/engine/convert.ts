// Packed lanes of one type to those of another.
import { DEFAULT_MODE, type Mode } from "../dtype/codec.js";
import { copyBits } from "./bits.js";
import { cast, wraps } from "./casts.js";
import type { LaneType } from "./lanes.js";
import { cachedPass, Pass, type Span } from "./pass.js";

/** Stores each value as the codec of `to` does. The two spans must not overlap. */
export function convert(from: LaneType, source: Span, to: LaneType, target: Span, count: number, mode: Mode): void {
  const areIntegers = from.kind === "integer" && to.kind === "integer";
  if (areIntegers && from.bits === to.bits && (from.isSigned === to.isSigned || wraps(to, mode))) {
    return copy(source, target, count, to.bits);
  }
  const create = (): Pass => new Pass([{ type: from, shape: "lanes" }], ([x]) => ({ outputs: [cast(x, to, mode)] }));
  cachedPass(["convert", from, to, mode.saturate, mode.nearest], create).run([source], [target], 1, count);
}

/** For values that are only read, where a NaN need not get the type's one code. */
export function readAs(from: LaneType, source: Span, to: LaneType, target: Span, count: number): void {
  // `tensor_float32` is stored as a float32.
  if (from === to || (from.isFloat && to.name === "float32" && from.bits === 32)) copy(source, target, count, to.bits);
  else convert(from, source, to, target, count, DEFAULT_MODE);
}

export function copy(source: Span, target: Span, count: number, bits: number): void {
  copyBits(source.bytes, (source.start ?? 0) * bits, target.bytes, (target.start ?? 0) * bits, count * bits);
}
