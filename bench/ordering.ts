import { Int, nlargest, sorted } from "mojo-std";
import { MILLION, randomFraction, randomInt32, times } from "./data.js";
import type { Job } from "./harness.js";

type Pair = [number, number];

const comparePairs = (a: Pair, b: Pair): number => a[0] - b[0] || a[1] - b[1];

export function* jobs(): Generator<Job> {
  // As in an application, `compare` has seen several kinds of value.
  const numbers = times(5000, () => randomInt32() >>> 4);
  for (const items of [numbers, numbers.map(String), numbers.map((value) => new Int(value))]) sorted<unknown>(items);
  const scores = times(MILLION, randomFraction);
  yield {
    name: "`nlargest`: the ten largest of a million numbers",
    ours: () => nlargest(10, scores),
    peers: [{ name: "a full `sort`", target: 0.1, run: () => [...scores].sort((a, b) => b - a).slice(0, 10) }],
  };
  const pairs = times(MILLION, (): Pair => [(randomInt32() >>> 0) % 1000, (randomInt32() >>> 0) % 1000]);
  yield {
    name: "`sorted`: sorting a million pairs",
    ours: () => sorted(pairs),
    peers: [{ name: "`sort` with a comparator", target: 2, run: () => [...pairs].sort(comparePairs) }],
  };
}
