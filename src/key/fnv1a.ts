import { checkBytes, Hasher } from "./hasher.js";

/**
 * 64-bit FNV-1a. Its hashes are the same in every process and every release, so they may be stored. Anyone can
 * compute keys that collide under it, so use the default hasher for untrusted input.
 *
 * ```ts
 * const hasher = new Fnv1a();
 * hasher.update_bytes(Uint8Array.of(0x61));
 * hasher.finish(); // => 0xaf63dc4c8601ec8cn
 * ```
 * @group Hashing
 */
export class Fnv1a extends Hasher {
  /** @internal */
  _high: number = 0xcbf29ce4;
  /** @internal */
  _low: number = 0x84222325;

  /** Adds bytes to the input. */
  update_bytes(bytes: Uint8Array): void {
    checkBytes(bytes);
    for (const byte of bytes) {
      // The prime is 2^40 + 0x1b3, so each partial product is exact in a double.
      const low = (this._low ^ byte) >>> 0;
      const product = low * 0x1b3;
      this._high = (this._high * 0x1b3 + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
      this._low = product >>> 0;
    }
  }

  /** The unsigned 64-bit hash of the input so far. You can add more input afterwards. */
  finish(): bigint {
    return (BigInt(this._high) << 32n) | BigInt(this._low);
  }

  /** @internal */
  static override get name(): string {
    return "Fnv1a";
  }
}
