// The bytes that each entry of a large collection takes.
import { Counter } from "mojo-std";
import { MILLION, randomInt32, times } from "./data.js";
import { fillDict, fillMap } from "./dicts.js";
import { collectGarbage, type Job } from "./harness.js";
import { dictOfPairs, mapOfPairs } from "./value-keys.js";

function usedBytes(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesPerEntry<Built extends { size: number }>(build: () => Built): number {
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
  const many = (make: (i: number) => object): number =>
    bytesPerEntry(() => ({ all: times(100_000, make), size: 100_000 }));
  yield {
    name: "`Counter`: 100,000 counters of one `{ page, hour }` key",
    unit: "B",
    turns: 1,
    ours: () => many((i) => Counter.of({ page: "home", hour: i % 24 })),
    peers: [{ name: "`Map` with joined strings", run: () => many((i) => new Map([[`home,${i % 24}`, 1]])) }],
  };
}
