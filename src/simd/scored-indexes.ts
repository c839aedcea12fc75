// A stable sort of indexes by their scores. A typed array's own `sort` cannot carry indexes along, and with a comparator
// it is several times slower. This is a radix sort on the bytes of the doubles, from the most significant.
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";

/** Up to this many are sorted by insertion, which is quicker than clearing a bucket for each byte. */
const FEW = 128;

const SIGN_BYTE = IS_LITTLE_ENDIAN ? 7 : 0;

/** No score may be NaN or -0. */
export class ScoredIndexes {
  readonly scores: Float64Array;
  readonly indexes: Int32Array;
  /** Where a pass deals the pairs out, before they are copied back. */
  private spare: ScoredIndexes | undefined;

  constructor(capacity: number) {
    this.scores = new Float64Array(capacity);
    this.indexes = new Int32Array(capacity);
  }

  /**
   * Puts the highest scores first, from `start` up to `end`. Past `wanted`, only scores that equal an earlier one are
   * in order. The scores agree in their first `depth` bytes.
   */
  sort(start: number, end: number, wanted: number, depth: number = 0): void {
    if (end - start <= FEW) return this.insertEach(start, end);
    if (this.areEqual(start, end)) return;
    for (const bucketEnd of this.deal(start, end, depth)) {
      if (start >= wanted) return;
      if (bucketEnd - start > 1) this.sort(start, bucketEnd, wanted, depth + 1);
      start = bucketEnd;
    }
  }

  private areEqual(start: number, end: number): boolean {
    const { scores } = this;
    for (let i = start + 1; i < end; i++) if (scores[i] !== scores[start]) return false;
    return true;
  }

  private insertEach(start: number, end: number): void {
    const { scores, indexes } = this;
    for (let i = start + 1; i < end; i++) {
      const score = scores[i];
      const index = indexes[i];
      let at = i;
      for (; at > start && scores[at - 1] < score; at--) {
        scores[at] = scores[at - 1];
        indexes[at] = indexes[at - 1];
      }
      scores[at] = score;
      indexes[at] = index;
    }
  }

  /** Orders the pairs by one byte of their scores, and gives the end of each byte's bucket. */
  private deal(start: number, end: number, depth: number): number[] {
    const { scores, indexes } = this;
    const spare = (this.spare ??= new ScoredIndexes(scores.length));
    const bytes = new Uint8Array(scores.buffer, 8 * start, 8 * (end - start));
    const next = new Array<number>(256).fill(0);
    for (let at = 0; at < bytes.length; at += 8) next[bucketOf(bytes, at, depth)]++;
    for (let bucket = 0, total = start; bucket < 256; bucket++) {
      total += next[bucket];
      next[bucket] = total - next[bucket];
    }
    for (let i = start, at = 0; i < end; i++, at += 8) {
      const to = next[bucketOf(bytes, at, depth)]++;
      spare.scores[to] = scores[i];
      spare.indexes[to] = indexes[i];
    }
    scores.set(spare.scores.subarray(start, end), start);
    indexes.set(spare.indexes.subarray(start, end), start);
    return next;
  }
}

/** A higher score gets a lower bucket, so the bits of a positive one are inverted, all but its sign. */
function bucketOf(bytes: Uint8Array, at: number, depth: number): number {
  const ifPositive = (bytes[at + SIGN_BYTE] >> 7) - 1;
  return bytes[at + (SIGN_BYTE ^ depth)] ^ (ifPositive & (depth === 0 ? 0x7f : 0xff));
}
