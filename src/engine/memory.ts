// The one working memory, which both back ends use. No user's code runs while it is in use.
import { IS_LITTLE_ENDIAN } from "../core/byte-order.js";

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer } };

/** A pass has the memory up to here, and a matrix product the rest. The system commits only the pages that are used. */
export const PASS_BYTES = 9 * 2 ** 20;
const PAGES = 12 * 16;

interface Memory {
  readonly bytes: Uint8Array;
  /** What kernels import, if WebAssembly is there. */
  readonly shared?: object;
}

let working: Memory | undefined;

export function memory(): Memory {
  return (working ??= createMemory());
}

function createMemory(): Memory {
  try {
    // WebAssembly's memory is little-endian even where typed arrays are not.
    const shared = IS_LITTLE_ENDIAN ? new WebAssembly.Memory({ initial: PAGES, maximum: PAGES }) : undefined;
    if (shared) return { bytes: new Uint8Array(shared.buffer), shared };
  } catch {
    // WebAssembly is missing, or has no address space left.
  }
  return { bytes: new Uint8Array(PAGES * 2 ** 16) };
}

/** A typed array from that address to the end of the memory. */
export function viewAt<View>(Kind: new (buffer: ArrayBuffer, byteOffset: number) => View, address: number): View {
  return new Kind(memory().bytes.buffer as ArrayBuffer, address);
}

/** Where typed arrays are big-endian, turns lanes between their order and that of stored bytes. */
export function swapIfBigEndian(bytes: Uint8Array, start: number, count: number, size: number): void {
  if (IS_LITTLE_ENDIAN) return;
  const word = Math.min(size, 8);
  for (let at = start; at < start + count * size; at += word) bytes.subarray(at, at + word).reverse();
}

/** Repeats some bytes until there are that many of them, twice as much each time. */
export function repeatBytes(address: number, length: number, times: number): void {
  for (let done = 1; done < times; done *= 2) {
    memory().bytes.copyWithin(address + done * length, address, address + Math.min(done, times - done) * length);
  }
}
