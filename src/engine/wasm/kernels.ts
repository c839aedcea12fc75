// Compiles modules, and keeps the latest.
import { Cache } from "../cache.js";
import { memory } from "../memory.js";
import { Assembler } from "./assembler.js";

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { run: Kernel } };
};

/** Returns 1 if it met a fault, and otherwise 0. */
export type Kernel = (a: number, b: number, c?: number) => number;

/** Equal programs share a kernel, which the runtime then has to optimise only once. */
const kernels = /* @__PURE__ */ new Cache<Kernel | undefined>(128);

/** Whether an empty kernel compiles. It is tried once, since a browser reports every refusal by a security policy. */
let isAvailable: boolean | undefined;

function instantiate(bytes: Uint8Array): Kernel | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { engine: { memory: memory().shared } }).exports.run;
  } catch {
    return undefined;
  }
}

/** The kernel, or `undefined` if there is no code for it, or WebAssembly is missing or refuses it. */
export function compile(assemble: () => Assembler | undefined): Kernel | undefined {
  isAvailable ??= Boolean(memory().shared && instantiate(new Assembler().finish()));
  const bytes = isAvailable ? assemble()?.finish() : undefined;
  return bytes && kernels.get([bytes.join()], () => instantiate(bytes));
}
