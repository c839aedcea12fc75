// Making a buffer takes longer than filling a small table. So small indexes are cut from a shared one, as Node's small
// Buffers are. The price is that one of them keeps all 8 KiB alive.
const POOL_LENGTH = 2048;

let pool: ArrayBuffer;
let used = POOL_LENGTH;

/** `length` integers, of which at least the first `slots` are -1. */
export function allocateIndex(length: number, slots: number): Int32Array {
  if (length > POOL_LENGTH / 2) return new Int32Array(length).fill(-1, 0, slots);
  if (used + length > POOL_LENGTH) {
    pool = new Int32Array(POOL_LENGTH).fill(-1).buffer;
    used = 0;
  }
  used += length;
  return new Int32Array(pool, (used - length) * 4, length);
}
