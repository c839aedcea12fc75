// The long mode. These runs take seconds each, so they are timed directly and not sampled.
import { strictEqual } from "node:assert";
import { Dict } from "mojo-std";
import { MILLION, randomInt32, shuffled, times, useEveryKindOfKey } from "./data.js";
import { fillDict, fillMap, readDict, readMap } from "./dicts.js";
import { measure, retainedBytes, type Row } from "./harness.js";
import { pairMemory } from "./memory.js";
import { markdownTable, rounded } from "./report.js";
import { gridSearch, pairs, records } from "./value-keys.js";

function growth(): string {
  const rows = [1e4, 1e5, 1e6, 1e7].map((count) => {
    const keys = times(count, randomInt32);
    const asked = shuffled(keys);
    const [{ ours, theirs }] = measure({
      name: `${count} keys`,
      operations: count,
      ours: () => readDict(fillDict(keys), asked),
      peers: [{ name: "Map", run: () => readMap(fillMap(keys), asked) }],
    });
    // Many small collections are weighed together, to drown the heap's noise.
    const copies = Math.ceil(MILLION / count);
    const weigh = (fill: (keys: number[]) => unknown): number =>
      retainedBytes(() => new Set(times(copies, () => fill(keys)))) / copies / count;
    return [count.toLocaleString("en"), ...[ours, theirs, ours / theirs, weigh(fillDict), weigh(fillMap)].map(rounded)];
  });
  return markdownTable(["Integer keys", "`Dict` ns", "`Map` ns", "Ratio", "`Dict` bytes", "`Map` bytes"], rows);
}

/** The rows with value keys, at their own sizes and at ten times those. */
function tenfold(): string {
  const works: [name: string, size: number, run: (size: number) => Row[]][] = [
    ["Pairs, ns", 500_000, (size) => pairs(size, "pairs")],
    ["Pairs, bytes", MILLION, (size) => pairMemory(size, "memory")],
    ["Records, ns", 100_000, (size) => records(size, "records")],
    ["Cells searched, ns", 250_000, (size) => gridSearch(Math.round(Math.sqrt(size)), "search")],
  ];
  const rows = works.flatMap(([name, size, run]) =>
    [size, 10 * size].flatMap((count) =>
      run(count)
        .slice(0, 1)
        .map(({ ours, theirs }) => [name, count.toLocaleString("en"), ...[ours, theirs, ours / theirs].map(rounded)]),
    ),
  );
  return markdownTable(["For each key", "Keys", "By value", "By a string", "Ratio"], rows);
}

function pastMapsLimit(): string {
  const count = 20 * MILLION;
  const keys = times(count, randomInt32);
  let nanoseconds = 0;
  const bytes = retainedBytes(() => {
    const start = performance.now();
    const dict = fillDict(keys);
    strictEqual(readDict(dict, keys), (count * (count - 1)) / 2);
    nanoseconds = (performance.now() - start) * 1e6;
    return dict;
  });
  return `A \`Dict\` of 20 million keys, more than a \`Map\` holds, takes ${rounded(nanoseconds / count)} ns and ${rounded(bytes / count)} bytes a key.`;
}

function queue(): string {
  const dict = new Dict<number, number>();
  let next = 0;
  while (next < 1000) dict.set(next++, 0);
  const rows = [1, 2, 5, 10].map((millions) => {
    const [start, firstKey] = [performance.now(), next];
    while (next < millions * MILLION) {
      dict.set(next++, 0);
      dict.delete(dict.keys().next().value as number);
    }
    const nanoseconds = ((performance.now() - start) * 1e6) / (next - firstKey);
    return [next.toLocaleString("en"), rounded(nanoseconds), String(dict.size), String(dict.capacity)];
  });
  return markdownTable(["Insertions into a queue", "ns to add one and remove the oldest", "Keys", "Slots"], rows);
}

export function scale(): string {
  useEveryKindOfKey();
  return [growth(), tenfold(), pastMapsLimit(), queue()].join("\n\n");
}
