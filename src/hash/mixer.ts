// The arithmetic of `DefaultHasher`. The mixing step is that of Marvin32, a keyed add-rotate-xor hash with 64 bits of
// state. It needs only 32-bit operations, and unlike MurmurHash3 it has no known blocks that cancel under every seed.
import { drawSeed, seedWords } from "./seed.js";

export interface Mixer {
  _low: number;
  _high: number;
  /** Up to three bytes that do not fill a word yet. */
  _pending: number;
  _pendingBits: number;
}

export function startMixing(state: Partial<Mixer>): Mixer {
  drawSeed();
  state._low = seedWords[0];
  state._high = seedWords[1];
  state._pending = state._pendingBits = 0;
  return state as Mixer;
}

export function mix(state: Mixer, word: number): void {
  let low = (state._low + word) | 0;
  let high = state._high ^ low;
  low = (((low << 20) | (low >>> 12)) + high) | 0;
  high = ((high << 9) | (high >>> 23)) ^ low;
  state._low = (((low << 27) | (low >>> 5)) + high) | 0;
  state._high = (high << 19) | (high >>> 13);
}

/** Ends the stream, and gives 32 bits of its hash. */
export function close(state: Mixer): number {
  mix(state, state._pending | (0x80 << state._pendingBits));
  mix(state, 0);
  return state._low ^ state._high;
}

/** The 64-bit hash so far. The stream stays open. */
export function digest(state: Mixer): bigint {
  const last = { ...state };
  close(last);
  return (BigInt(last._high >>> 0) << 32n) | BigInt(last._low >>> 0);
}
