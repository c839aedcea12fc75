export interface WithMemory {
  memory: { buffer: ArrayBuffer };
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: WithMemory };
};

/** A module's exports, or `null` where it cannot run. */
export function instantiate(bytes: readonly number[]): WithMemory | null {
  // WebAssembly's memory is little-endian even where typed arrays are not.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return null;
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes))).exports;
  } catch {
    // It is missing, lacks SIMD, or is forbidden by a content security policy.
    return null;
  }
}
