declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** A module's exports, or `undefined` if WebAssembly is missing, lacks a feature, or is forbidden by a security policy. */
export function instantiate<Exports>(bytes: Uint8Array): Exports | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}
