// This suite's process has no WebAssembly. Both sides allocate their result.
import { type DType, SIMD, vectorize } from "mojo-std";
import { LANES, randomWeights } from "./data.js";
import type { Job } from "./harness.js";

type Floats = SIMD<typeof DType.float32>;

function byHand(a: Float32Array, b: Float32Array): Float32Array {
  const out = new Float32Array(a.length);
  for (let i = 0; i < a.length; i++) out[i] = Math.fround(a[i] * 1.5) + b[i];
  return out;
}

export function* jobs(): Generator<Job> {
  const [a, b] = [randomWeights(LANES), randomWeights(LANES)];
  const fused = vectorize((x: Floats, y: Floats) => x.mul(1.5).add(y));
  yield {
    name: "`SIMD`: `a * 1.5 + b` on a million `float32`, without WebAssembly",
    ours: () => fused(SIMD.view(a), SIMD.view(b)).toTypedArray(),
    peers: [{ name: "a plain loop", target: 15, run: () => byHand(a, b) }],
  };
}
