// Between packed elements and lanes, in the working memory. Both read a little past their last element.
import type { LaneType } from "../lanes.js";
import { memory } from "../memory.js";
import { viewOf } from "../storage.js";

/** A piece of this many bits, from any bit of a byte on, lies in one word. */
const PIECE = 24;

export function unpackPlain({ bits, size }: LaneType, from: number, to: number, count: number): void {
  const view = viewOf(memory().bytes);
  // Each write clears some bytes after its own piece, which the next one fills.
  if (size > 4) memory().bytes.fill(0, to, to + count * size);
  for (let i = 0; i < count; i++) {
    for (let done = 0; done < bits; done += PIECE) {
      const bit = i * bits + done;
      const piece = (view.getInt32(from + (bit >>> 3), true) >>> (bit & 7)) & ((1 << Math.min(bits - done, PIECE)) - 1);
      view.setInt32(to + i * size + (done >> 3), piece, true);
    }
  }
}

export function packPlain({ bits, size }: LaneType, from: number, to: number, count: number): void {
  const view = viewOf(memory().bytes);
  let [word, have] = [0, 0];
  for (let i = 0; i < count; i++) {
    for (let done = 0; done < bits; done += PIECE) {
      const width = Math.min(bits - done, PIECE);
      word |= (view.getInt32(from + i * size + (done >> 3), true) & ((1 << width) - 1)) << have;
      view.setInt32(to, word, true);
      have += width;
      to += have >> 3;
      word >>>= have & ~7;
      have &= 7;
    }
  }
}
