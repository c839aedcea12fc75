import type { FloatCodec } from "../dtype/float-codec.js";
import { narrowingOf } from "./narrow.js";
import { WASM } from "./narrow.generated.js";

interface Kernel {
  memory: { buffer: ArrayBuffer };
  narrow(count: number, width: number, ...constants: number[]): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** `undefined` before the first use, and `null` where it cannot run. */
let kernel: Kernel | null | undefined;

function load(): Kernel | null {
  // WebAssembly's memory is little-endian even where typed arrays are not.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return null;
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(WASM))).exports;
  } catch {
    // It is missing, lacks SIMD, or is forbidden by a content security policy.
    return null;
  }
}

/** Does what `narrowPlain` does for an 8- or 16-bit format, or returns false where WebAssembly cannot run. */
export function narrowSimd(codec: FloatCodec, saturate: boolean, source: Float32Array, target: Uint8Array): boolean {
  if (kernel === undefined) kernel = load();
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
