// Between packed elements and lanes, in the working memory. Both read and write a little past their last element.
import type { LaneType } from "../lanes.js";
import { memory } from "../memory.js";
import { viewOf } from "../storage.js";

/** A piece of this many bits, from any bit of a byte on, lies in one word. */
const PIECE = 24;

export function unpackPlain({ bits, size }: LaneType, from: number, to: number, count: number): void {
  const view = viewOf(memory().bytes);
  if (bits > PIECE) memory().bytes.fill(0, to, to + count * size);
  for (let done = 0; done < bits; done += PIECE) {
    const mask = (1 << Math.min(bits - done, PIECE)) - 1;
    // A word reaches into the next lane, so the later pieces of a lane are added to what is there.
    const isAdded = done > 0;
    for (let bit = 8 * from + done, at = to + (done >> 3), i = 0; i < count; i++, bit += bits, at += size) {
      const piece = (view.getInt32(bit >>> 3, true) >>> (bit & 7)) & mask;
      view.setInt32(at, isAdded ? piece | view.getInt32(at, true) : piece, true);
    }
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
