// The mixing step is that of Marvin32, a keyed add-rotate-xor hash with 64 bits of state. It needs only 32-bit
// operations, and unlike MurmurHash3 it has no known blocks that cancel under every seed.
import { checkBytes, Hasher } from "./hasher.js";
import { drawSeed, seedWords } from "../hash/seed.js";

/**
 * The hasher that is used unless another is chosen. It is seeded at random once per process, so keys chosen
 * without the seed do not pile up in a table, and its hashes must not be stored. It is not cryptographic.
 * @group Hashing
 */
export class DefaultHasher extends Hasher {
  /** @internal */
  declare _low: number;
  /** @internal */
  declare _high: number;
  /** @internal Up to three bytes that do not fill a word yet. */
  declare _pending: number;
  /** @internal */
  declare _pendingBits: number;

  /** A hasher that has taken nothing. */
  constructor() {
    super();
    drawSeed();
    this._reset();
  }

  /** Takes the next bytes. How a stream is split between calls does not matter. */
  update_bytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    for (let i = 0; i < bytes.length; i++) {
      this._pending |= bytes[i] << this._pendingBits;
      this._pendingBits = (this._pendingBits + 8) & 31;
      if (this._pendingBits === 0) {
        this._mix(this._pending);
        this._pending = 0;
      }
    }
  }

  /** The unsigned 64-bit hash so far. More may be fed afterwards. */
  finish(): bigint {
    const last = Object.assign(new DefaultHasher(), this);
    last._close();
    return (BigInt(last._high >>> 0) << 32n) | BigInt(last._low >>> 0);
  }

  /** @internal */
  override _word(word: number): void {
    if (this._pendingBits === 0) return this._mix(word);
    this._mix(this._pending | (word << this._pendingBits));
    this._pending = word >>> (32 - this._pendingBits);
  }

  /** @internal */
  _reset(): void {
    this._low = seedWords[0];
    this._high = seedWords[1];
    this._pending = 0;
    this._pendingBits = 0;
  }

  /** @internal Ends the stream, and gives 32 bits of its hash. */
  _close(): number {
    this._mix(this._pending | (0x80 << this._pendingBits));
    this._mix(0);
    return this._low ^ this._high;
  }

  /** @internal */
  _mix(word: number): void {
    let low = (this._low + word) | 0;
    let high = this._high ^ low;
    low = (((low << 20) | (low >>> 12)) + high) | 0;
    high = ((high << 9) | (high >>> 23)) ^ low;
    this._low = (((low << 27) | (low >>> 5)) + high) | 0;
    this._high = (high << 19) | (high >>> 13);
  }
}
