// Times docs/examples/embed.mjs beside onnxruntime-web's WebAssembly on one thread, and weighs what each ships.
// FOLDER holds sentence-transformers/all-MiniLM-L6-v2, and ONNX is onnx/model.onnx of Xenova/all-MiniLM-L6-v2.
//   npm run build && npm install --no-save onnxruntime-web
//   node bench/model.mjs FOLDER ONNX
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { load } from "../docs/examples/embed.mjs";

const ROUNDS = 30;
const WARM_UP = 10;

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (process.argv.length !== 4) fail("Usage: node bench/model.mjs FOLDER ONNX");
const ort = await import("onnxruntime-web").catch(() => fail("First run: npm install --no-save onnxruntime-web"));
ort.env.wasm.numThreads = 1;
const session = await ort.InferenceSession.create(readFileSync(process.argv[3]), { executionProviders: ["wasm"] });
const model = load(process.argv[2]);

/** The ONNX model ends at the last layer, so its rows are pooled here. */
async function embedWithOnnx(ids) {
  const tensor = (valueOf) => new ort.Tensor("int64", BigInt64Array.from(ids, valueOf), [1, ids.length]);
  const inputs = { input_ids: tensor(BigInt), attention_mask: tensor(() => 1n), token_type_ids: tensor(() => 0n) };
  const { data } = (await session.run(inputs)).last_hidden_state;
  const sums = new Float64Array(data.length / ids.length);
  for (let i = 0; i < data.length; i++) sums[i % sums.length] += data[i];
  const length = Math.hypot(...sums);
  return sums.map((sum) => sum / length);
}

/** The median milliseconds of each. They take turns, so that a busy machine slows both alike. */
async function medians(embedders, ids) {
  const times = embedders.map(() => []);
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [i, embed] of embedders.entries()) {
      const start = performance.now();
      await embed(ids);
      if (round >= 0) times[i].push(performance.now() - start);
    }
  }
  return times.map((each) => each.sort((a, b) => a - b)[ROUNDS / 2]);
}

console.log(`Node ${process.versions.node}, onnxruntime-web ${ort.env.versions.web}, ${cpus()[0].model}`);
for (const tokens of [32, 128]) {
  const ids = model.tokenize("A small dog was asleep on the rug by the fire. ".repeat(20)).slice(0, tokens);
  const expected = await embedWithOnnx(ids);
  const error = Math.max(...model.embed(ids).map((x, i) => Math.abs(x - expected[i])));
  if (!(error < 1e-5)) fail(`The embeddings differ by ${error}. Are both the same model, in float32?`);
  const [ours, theirs] = await medians([model.embed, embedWithOnnx], ids);
  console.log(`${tokens} tokens: ${ours.toFixed(1)} ms beside ${theirs.toFixed(1)} ms, ${(ours / theirs).toFixed(2)}×`);
}

const kilobytes = (files) => (files.reduce((sum, bytes) => sum + gzipSync(bytes).length, 0) / 1000).toFixed(0);
const entryPoints = [fileURLToPath(new URL("../docs/examples/embed.mjs", import.meta.url))];
const bundle = await build({
  entryPoints,
  bundle: true,
  minify: true,
  format: "esm",
  external: ["node:*"],
  write: false,
});
// The smallest of its builds: WebAssembly alone, without WebGL or WebGPU.
const runtime = ["ort.wasm.bundle.min.mjs", "ort-wasm-simd-threaded.wasm"].map((name) =>
  readFileSync(new URL(name, import.meta.resolve("onnxruntime-web"))),
);
console.log(
  `Gzipped, without weights: ${kilobytes([bundle.outputFiles[0].contents])} kB beside ${kilobytes(runtime)} kB`,
);
