import { WASM } from "./look-up.generated.js";
import { instantiate, type WithMemory } from "./wasm.js";

interface Kernel extends WithMemory {
  lookUp(byteCount: number, width: number): void;
}

const CODES_ADDRESS = 0x10000;
const TABLE_ADDRESS = 0x20000;

/** `undefined` before the first use, and `null` where it cannot run. */
let kernel: Kernel | null | undefined;

/** Fills `out` with the table's entry for each code, or returns false where the plain kernel should. */
export function lookUpWasm(
  table: Float32Array,
  width: number,
  codes: Uint8Array,
  out: Float32Array | Float64Array,
): boolean {
  // For fewer elements, copying the table in costs more than the kernel saves.
  if (out.length < table.length) return false;
  if (kernel === undefined) kernel = instantiate(WASM) as Kernel | null;
  if (kernel === null) return false;
  const { buffer } = kernel.memory;
  new Float32Array(buffer, TABLE_ADDRESS).set(table);
  const input = new Uint8Array(buffer, CODES_ADDRESS);
  const results = new Float32Array(buffer, 0, CODES_ADDRESS / 4);
  const size = width / 8;
  for (let start = 0; start < out.length; start += results.length) {
    const count = Math.min(results.length, out.length - start);
    input.set(codes.subarray(start * size, (start + count) * size));
    kernel.lookUp(count * size, width);
    out.set(results.subarray(0, count), start);
  }
  return true;
}
