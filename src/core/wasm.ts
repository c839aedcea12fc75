declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: unknown };
};

/** A module's exports, or `undefined` if WebAssembly is missing, lacks a feature, or is forbidden by a security policy. */
export function instantiate<Exports>(bytes: Uint8Array, imports?: object): Exports | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as Exports;
  } catch {
    return undefined;
  }
}
