import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { Counter, deserialize, DType, Int, PackedArray, serialize } from "mojo-std";
import { ROOT } from "../support/processes.js";

// The worker has its own copy of the package, with another seed for its hashes.
const WORKER = `
  const { parentPort, workerData } = require("node:worker_threads");
  const { deserialize, serialize } = require(workerData);
  parentPort.once("message", (message) => {
    const { id, tally, weights } = deserialize(message);
    tally.add([0, 4]);
    parentPort.postMessage(serialize({ id: id.add(1), tally, weights: weights.slice(1) }));
  });`;

describe("Saving", () => {
  test("an Int, a Counter and a PackedArray go to a worker thread and come back", async () => {
    const worker = new Worker(WORKER, { eval: true, workerData: join(ROOT, "dist/index.js") });
    try {
      const weights = PackedArray.from(DType.bfloat16, [1, 2, 3]);
      worker.postMessage(serialize({ id: new Int(2n ** 62n), tally: Counter.of([0, 4], "a"), weights }));
      const answer = deserialize((await once(worker, "message"))[0]);
      expect(answer.id).toStrictEqual(new Int(2n ** 62n + 1n));
      expect(answer.tally).toStrictEqual(Counter.of([0, 4], "a", [0, 4]));
      expect(answer.weights).toStrictEqual(PackedArray.from(DType.bfloat16, [2, 3]));
    } finally {
      await worker.terminate();
    }
  });
});
