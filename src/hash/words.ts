// The words that a key is fed as: a header of its kind and length, then its contents. Users store `Fnv1a` hashes, so
// this encoding is a format and must not change; docs/keys.md describes it.
import { loadBigInt, loadedHigh, loadedLow, loadFloat } from "./halves.js";
import * as Tag from "./tags.js";

export interface WordSink {
  /** Takes four bytes, lowest first. */
  _word(word: number): void;
}

/** What a key is fed to. */
export interface Sink extends WordSink {
  update_bytes(bytes: Uint8Array): void;
  /** Takes groups of keys, in an order that depends only on their bytes. */
  _unordered(groups: unknown[][], feed: (sink: Sink, key: unknown) => void): void;
}

export function header(tag: number, length: number): number {
  return tag | (length << 4);
}

export type Constant = boolean | null | undefined;

export function constantHeader(key: Constant): number {
  return typeof key === "boolean" ? header(Tag.Boolean, Number(key)) : header(Tag.Nothing, Number(key === null));
}

export function feedString(sink: WordSink, text: string): void {
  sink._word(header(Tag.String, text.length));
  let i = 1;
  for (; i < text.length; i += 2) sink._word(text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  if (i === text.length) sink._word(text.charCodeAt(i - 1));
}

export function feedDType(sink: WordSink, name: string): void {
  sink._word(header(Tag.DType, 0));
  feedString(sink, name);
}

/** Feeds a signed integer of two words, or of one where that holds it. */
export function feedHalves(sink: WordSink, high: number, low: number): void {
  const isWide = high !== low >> 31;
  sink._word(header(Tag.Integer, isWide ? 2 : 1));
  sink._word(low);
  if (isWide) sink._word(high);
}

/** Feeds the fewest two's-complement words that hold the value, lowest first. */
function feedBigInt(sink: WordSink, value: bigint): void {
  if (BigInt.asIntN(64, value) === value) {
    loadBigInt(value);
    return feedHalves(sink, loadedHigh(), loadedLow());
  }
  // Hexadecimal text splits a bigint in linear time, where shifting takes quadratic. The 0 is room for the sign.
  const magnitude = (value < 0 ? ~value : value).toString(16);
  const digits = magnitude[0] < "8" ? magnitude : `0${magnitude}`;
  sink._word(header(Tag.Integer, Math.ceil(digits.length / 8)));
  for (let end = digits.length; end > 0; end -= 8) {
    sink._word(parseInt(digits.substring(end - 8, end), 16) ^ (value < 0 ? -1 : 0));
  }
}

export function feedNumber(sink: WordSink, value: number | bigint): void {
  if (typeof value === "bigint") return feedBigInt(sink, value);
  if (Number.isSafeInteger(value)) return feedHalves(sink, Math.floor(value / 2 ** 32) | 0, value | 0);
  if (Number.isInteger(value)) return feedBigInt(sink, BigInt(value));
  loadFloat(value);
  // Read before the first word goes out, since a user's hasher may hash a number in turn.
  const [low, high] = [loadedLow(), loadedHigh()];
  sink._word(header(Tag.Float, 2));
  sink._word(low);
  sink._word(high);
}
