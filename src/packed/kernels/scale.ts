// One chunk of values, in the scratch space, taken in blocks. Each function has its plain twin below its kernel.
import { type Floats, holdsDoubles, scratch } from "./scratch.js";

/** The lengths of a chunk's blocks. Its first may have begun in an earlier chunk, and its last may be cut short. */
export interface Blocks {
  readonly first: number;
  readonly size: number;
}

/** The largest size in each block, or `undefined` if a value is not finite. */
export function largestOfBlocks(values: Floats, { first, size }: Blocks): Float32Array | undefined {
  const { simd, codes } = scratch();
  const count = values.length;
  const sizes = new Float32Array(codes.buffer, codes.byteOffset, Math.ceil((count + size - first) / size));
  if (simd) return simd.largest(count, first, size) ? sizes : undefined;
  for (let block = 0, i = 0; i < count; block++) {
    let most = 0;
    for (const end = Math.min(first + block * size, count); i < end; i++) most = Math.max(most, Math.abs(values[i]));
    if (!Number.isFinite(most)) return undefined;
    sizes[block] = most;
  }
  return sizes;
}

/** Multiplies or divides each block by its scale in the scratch space, in place. Dividing by 0 gives 0. */
export function applyScales(
  values: Floats,
  { first, size }: Blocks,
  operation: "multiply" | "divide",
  scalesFitFloat32: boolean,
): void {
  const { simd, scales } = scratch();
  const count = values.length;
  if (simd && scalesFitFloat32 && !holdsDoubles(values)) return simd.scale(count, first, size, operation === "divide");
  for (let block = 0, i = 0; i < count; block++) {
    const scale = scales[block];
    const end = Math.min(first + block * size, count);
    if (operation === "multiply") for (; i < end; i++) values[i] *= scale;
    else for (; i < end; i++) values[i] = scale === 0 ? 0 : values[i] / scale;
  }
}
