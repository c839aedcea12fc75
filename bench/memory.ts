// The bytes that each entry of a large collection takes.
import { MILLION, randomInt32, times } from "./data.js";
import { fillDict, fillMap } from "./dicts.js";
import { collectGarbage, type Job } from "./harness.js";
import { dictOfPairs, mapOfPairs } from "./value-keys.js";

function usedBytes(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesPerEntry(build: () => { size: number }): number {
  const before = usedBytes();
  const collection = build();
  // Reading its size after the measurement keeps it alive until then.
  return (usedBytes() - before) / collection.size;
}

export function* jobs(): Generator<Job> {
  const keys = times(MILLION, randomInt32);
  yield {
    name: "`Dict`: a million integer keys",
    unit: "B",
    turns: 1,
    ours: () => bytesPerEntry(() => fillDict(keys)),
    peers: [{ name: "`Map`", run: () => bytesPerEntry(() => fillMap(keys)) }],
  };
  yield {
    name: "`Dict`: a million `[x, y]` keys",
    unit: "B",
    turns: 1,
    ours: () => bytesPerEntry(() => dictOfPairs(MILLION)),
    peers: [{ name: "`Map` with joined strings", run: () => bytesPerEntry(() => mapOfPairs(MILLION)) }],
  };
}
