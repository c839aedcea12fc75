// What encode.ts does, in plain JavaScript and for every type.
import type { Codec, Mode } from "../../dtype/codec.js";
import { toWhole } from "../../dtype/doubles.js";
import { FloatCodec } from "../../dtype/float-codec.js";
import { IntegerCodec } from "../../dtype/integer-codec.js";
import { writeCode, writeField } from "../bits.js";
import { viewOf } from "../storage.js";
import { limitsOf } from "./limits.js";
import { narrowPlain, toStickyFloats } from "./narrow.js";
import { chunkOf, type Floats, holdsDoubles, load, scratch } from "./scratch.js";

export function encodePlain(codec: Codec, mode: Mode, values: Floats, target: Uint8Array): void {
  if (codec.bits > 32) {
    if (codec instanceof IntegerCodec) toWideIntegers(codec, mode, values, target);
    else toFloat64(codec, mode, values, target);
    return;
  }
  const codes = scratch().codes.subarray(0, values.length);
  if (codec instanceof FloatCodec) narrowPlain(codec, mode.saturate, demote(values, codec), codes);
  else if (codec instanceof IntegerCodec) toIntegers(codec, mode, values, codes);
  else for (let i = 0; i < codes.length; i++) codes[i] = codec.encode(values[i], mode) as number;
  pack(codes, codec.bits, target);
}

function demote(values: Floats, codec: FloatCodec): Float32Array {
  if (!holdsDoubles(values)) return values;
  // For float32 itself, the engine's own rounding is the one rounding.
  if (codec.name === "float32") return load(values, false) as Float32Array;
  const floats = chunkOf(values.length, false) as Float32Array;
  toStickyFloats(values, floats);
  return floats;
}

function toIntegers(codec: IntegerCodec, mode: Mode, values: Floats, codes: Int32Array): void {
  const [min, max, low, end] = limitsOf(codec, mode, 53, Number.MAX_VALUE);
  const { nearest } = mode;
  for (let i = 0; i < codes.length; i++) {
    const whole = toWhole(Math.min(Math.max(values[i], min), max), nearest);
    codes[i] = whole >= low && whole < end ? whole : (codec.encode(values[i], mode) as number);
  }
}

/** Writes 32 bits at a time, and so makes no bigint. */
function toWideIntegers(codec: IntegerCodec, mode: Mode, values: Floats, target: Uint8Array): void {
  const [min, max, low, end] = limitsOf(codec, mode, 53, Number.MAX_VALUE);
  const { bits } = codec;
  const view = viewOf(target);
  for (let i = 0; i < values.length; i++) {
    let rest = toWhole(Math.min(Math.max(values[i], min), max), mode.nearest);
    if (!(rest >= low && rest < end)) {
      writeCode(target, i, bits, codec.encode(values[i], mode));
      continue;
    }
    for (let done = 0; done < bits; done += 32, rest = Math.floor(rest / 2 ** 32)) {
      if (bits % 8 === 0 && done + 32 <= bits) view.setInt32((i * bits + done) >>> 3, rest, true);
      else writeField(target, i * bits + done, Math.min(bits - done, 32), rest | 0);
    }
  }
}

function toFloat64(codec: Codec, mode: Mode, values: Floats, target: Uint8Array): void {
  const view = viewOf(target);
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) view.setFloat64(8 * i, values[i], true);
    else view.setBigUint64(8 * i, codec.encode(values[i], mode) as bigint, true);
  }
}

/** Streams the low bits of each code, a 32-bit word at a time. */
function pack(codes: Int32Array, width: number, target: Uint8Array): void {
  if (width === 8) return target.set(codes);
  const view = viewOf(target);
  if (width === 16) {
    for (let i = 0; i < codes.length; i++) view.setInt16(2 * i, codes[i], true);
    return;
  }
  const mask = (-1 >>> (32 - width)) | 0;
  let word = 0;
  let have = 0;
  let at = 0;
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i] & mask;
    word |= code << have;
    have += width;
    if (have < 32) continue;
    view.setInt32(at, word, true);
    at += 4;
    have -= 32;
    word = have === 0 ? 0 : code >>> (width - have);
  }
  for (; have > 0; have -= 8, word >>>= 8) target[at++] = word;
}
