// A Cloudflare Worker. While its top level runs, `crypto.getRandomValues` throws; it may never compile WebAssembly.
import { Dict } from "../../dist/index.js";
import { workout } from "./workout.mjs";

const cache = new Dict(Array.from({ length: 100 }, (_, i) => [["cell", i], i * i]));

export default {
  test() {
    console.log(JSON.stringify({ cached: cache.get(["cell", 12]), results: workout() }));
  },
};
