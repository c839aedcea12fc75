import { digest, mix, startMixing } from "../hash/mixer.js";
import { checkBytes, Hasher } from "./hasher.js";

/**
 * The hasher that is used unless you choose another. It is seeded at random once per process, so untrusted input
 * cannot be chosen to collide in a table. Do not store its hashes. It is not cryptographic.
 * @group Hashing
 */
export class DefaultHasher extends Hasher {
  /** @internal */
  declare _low: number;
  /** @internal */
  declare _high: number;
  /** @internal */
  declare _pending: number;
  /** @internal */
  declare _pendingBits: number;

  /** Creates a hasher with no input yet. */
  constructor() {
    super();
    startMixing(this);
  }

  /** Adds bytes to the input. How a stream is split between calls does not matter. */
  update_bytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    for (let i = 0; i < bytes.length; i++) {
      this._pending |= bytes[i] << this._pendingBits;
      this._pendingBits = (this._pendingBits + 8) & 31;
      if (this._pendingBits === 0) {
        mix(this, this._pending);
        this._pending = 0;
      }
    }
  }

  /** The unsigned 64-bit hash of the input so far. You can add more input afterwards. */
  finish(): bigint {
    return digest(this);
  }

  /** @internal */
  override _word(word: number): void {
    if (this._pendingBits === 0) return mix(this, word);
    mix(this, this._pending | (word << this._pendingBits));
    this._pending = word >>> (32 - this._pendingBits);
  }

  /** @internal */
  static override get name(): string {
    return "DefaultHasher";
  }
}
