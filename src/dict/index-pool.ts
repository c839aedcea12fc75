// Making a buffer takes longer than filling a small table. So small indexes are cut from a shared one, as Node's small
// Buffers are. The price is that one of them keeps all 8 KiB alive.
import { usableSlots } from "./capacity.js";

const POOL_LENGTH = 2048;

let pool: ArrayBuffer;
let used = POOL_LENGTH;

/** That many slots, each -1 for EMPTY, and after them room for the entries' hashes. */
export function newIndex(capacity: number): Int32Array {
  const length = capacity + usableSlots(capacity);
  if (length > POOL_LENGTH / 2) return new Int32Array(length).fill(-1, 0, capacity);
  if (used + length > POOL_LENGTH) {
    pool = new Int32Array(POOL_LENGTH).fill(-1).buffer;
    used = 0;
  }
  used += length;
  return new Int32Array(pool, (used - length) * 4, length);
}
