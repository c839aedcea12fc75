// A Cloudflare Worker. Only its top level may compile WebAssembly, and only a request may call `crypto.getRandomValues`.
import { Dict, DType, SIMD, vectorize } from "../../dist/index.js";
import { workout } from "./workout.mjs";

const cache = new Dict(Array.from({ length: 100 }, (_, i) => [["cell", i], i * i]));

// The results are the same either way, so only WebAssembly itself can tell whether it was used.
const { Instance, Module } = WebAssembly;
let [usedWebAssembly, wasRefused] = [false, false];
WebAssembly.Module = function (bytes) {
  try {
    return new Module(bytes);
  } catch (error) {
    wasRefused = true;
    throw error;
  }
};
WebAssembly.Instance = function (module, imports) {
  const { run } = new Instance(module, imports).exports;
  return { exports: { run: (...given) => ((usedWebAssembly = true), run(...given)) } };
};

function watch(call) {
  usedWebAssembly = wasRefused = false;
  return { lane: call().get(499), usedWebAssembly, wasRefused };
}

const centre = vectorize((x) => x.sub(x.reduce("mean")));
centre(SIMD.splat(DType.float32, 0, 64 * 10), { width: 10 });

export default {
  test() {
    const rows = SIMD.view(new Float32Array(50_000).map((_, i) => i));
    const prepared = watch(() => centre(rows, { width: 10 }));
    const unprepared = watch(() => rows.mul(500));
    const results = workout();
    const preparedAgain = watch(() => centre(rows, { width: 10 }));
    console.log(JSON.stringify({ cached: cache.get(["cell", 12]), results, prepared, unprepared, preparedAgain }));
  },
};
