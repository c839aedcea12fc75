// Between packed elements and lanes, in the working memory. Both read and write a little past their last element.
import type { LaneType } from "../lanes.js";
import { memory } from "../memory.js";
import { viewOf } from "../storage.js";

export function unpackPlain({ bits, size }: LaneType, from: number, to: number, count: number): void {
  const view = viewOf(memory().bytes);
  for (let at = 0; at < size; at += 4) {
    const width = Math.min(Math.max(bits - 8 * at, 0), 32);
    unpackWords(view, 8 * (from + at), bits, width, to + at, size, count);
  }
}

/** Fills one word of each lane with `width` bits. A word reaches past a narrower lane, and the next overwrites that. */
function unpackWords(
  view: DataView,
  bit: number,
  bits: number,
  width: number,
  to: number,
  size: number,
  count: number,
): void {
  const mask = width === 32 ? -1 : ~(-1 << width);
  for (let i = 0; i < count; i++, bit += bits, to += size) {
    let word = view.getInt32(bit >>> 3, true) >>> (bit & 7);
    if (width > 25) word |= (view.getUint8((bit >>> 3) + 4) << 1) << (31 - (bit & 7));
    view.setInt32(to, word & mask, true);
  }
}

export function packPlain({ bits, size }: LaneType, from: number, to: number, count: number): void {
  const view = viewOf(memory().bytes);
  let word = 0;
  let have = 0;
  for (const end = from + count * size; from < end; from += size) {
    for (let done = 0; done < bits; done += 32) {
      const width = Math.min(bits - done, 32);
      const piece = view.getInt32(from + (done >> 3), true) & (-1 >>> (32 - width));
      word |= piece << have;
      have += width;
      if (have < 32) continue;
      view.setInt32(to, word, true);
      to += 4;
      have -= 32;
      word = have === 0 ? 0 : (piece >>> (width - have)) | 0;
    }
  }
  view.setInt32(to, word, true);
}
