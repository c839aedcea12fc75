import type { FloatCodec } from "../dtype/float-codec.js";
import { narrowingOf } from "./narrow.js";
import { WASM } from "./narrow.generated.js";
import { instantiate, type WithMemory } from "./wasm.js";

interface Kernel extends WithMemory {
  narrow(count: number, width: number, ...constants: number[]): void;
}

/** `undefined` before the first use, and `null` where it cannot run. */
let kernel: Kernel | null | undefined;

/** Does what `narrowPlain` does for an 8- or 16-bit format, or returns false where WebAssembly cannot run. */
export function narrowSimd(codec: FloatCodec, saturate: boolean, source: Float32Array, target: Uint8Array): boolean {
  if (kernel === undefined) kernel = instantiate(WASM) as Kernel | null;
  if (kernel === null) return false;
  const constants = narrowingOf(codec, saturate);
  const floats = new Float32Array(kernel.memory.buffer);
  const size = codec.bits / 8;
  for (let start = 0; start < source.length; start += floats.length) {
    const chunk = source.subarray(start, start + floats.length);
    floats.set(chunk);
    kernel.narrow(chunk.length, codec.bits, ...constants);
    target.set(new Uint8Array(floats.buffer, 0, chunk.length * size), start * size);
  }
  return true;
}
