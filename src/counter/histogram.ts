// Counting letters or small integers in a plain array first, so that the table is not asked about each of them. Keys
// still enter the table in the order in which they first come.
import { isTypedArray } from "../core/kinds.js";

/** Adds to a key's count in the table. */
type Increase = (key: string | number, count: number) => void;

/** Counts a source if it is a string or a typed array of 8- or 16-bit integers, long enough to repay the histogram. */
export function countByHistogram(source: unknown, increase: Increase): boolean {
  const bits = typeof source === "string" ? 16 : bitsOf(source);
  if (bits === undefined || (source as ArrayLike<unknown>).length < (bits === 8 ? 512 : 4096)) return false;
  const counts = new Float64Array(2 ** bits);
  if (typeof source === "string") countLetters(source, counts, increase);
  else countElements(source as Uint8Array, counts, increase);
  return true;
}

function bitsOf(source: unknown): number | undefined {
  const isSmall = isTypedArray(source) && source.BYTES_PER_ELEMENT <= 2 && /int/i.test(source[Symbol.toStringTag]);
  return isSmall ? 8 * source.BYTES_PER_ELEMENT : undefined;
}

function countElements(elements: Uint8Array, counts: Float64Array, increase: Increase): void {
  // A negative element counts in the bin of its low bits.
  const mask = counts.length - 1;
  const seen: number[] = [];
  for (let i = 0; i < elements.length; i++) if (counts[elements[i] & mask]++ === 0) seen.push(elements[i]);
  for (const element of seen) increase(element, counts[element & mask]);
}

function countLetters(text: string, counts: Float64Array, increase: Increase): void {
  const seen: string[] = [];
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    if (code > 0xffff) {
      // A letter of two code units has no bin.
      increase(text[i] + text[++i], 1);
    } else if (counts[code]++ === 0) {
      seen.push(text[i]);
      increase(text[i], 0);
    }
  }
  for (const letter of seen) increase(letter, counts[letter.charCodeAt(0)]);
}
