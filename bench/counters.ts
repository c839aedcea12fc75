import { MultiSet } from "mnemonist";
import { Counter } from "mojo-std";
import { MILLION, randomFraction, randomInt32, times, useEveryKindOfKey, zipfRanks } from "./data.js";
import { collectGarbage, measure, type Row } from "./harness.js";

const VOCABULARY = 50_000;

function countWithMap<Item>(items: Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** `items` is called inside each run, for both sides. */
function counting<Item>(name: string, target: number, items: () => Item[], prepare?: () => void): Row[] {
  const sample = items()[0];
  const answer = (distinct: number, count: number | undefined): unknown => [distinct, count];
  const withCounter = (counts: Counter<Item>): unknown => answer(counts.size, counts.get(sample));
  const withMap = (counts: Map<Item, number>): unknown => answer(counts.size, counts.get(sample));
  const withMultiSet = (counts: MultiSet<Item>): unknown => answer(counts.dimension, counts.count(sample));
  return measure({
    name,
    operations: 2 * MILLION,
    prepare,
    ours: () => withCounter(new Counter(items())),
    peers: [
      { name: "`Map` get and set", target, run: () => withMap(countWithMap(items())) },
      { name: "mnemonist's `MultiSet`", run: () => withMultiSet(MultiSet.from(items())) },
    ],
  });
}

function bigrams(words: string[]): Row[] {
  const ours = (): number[] => {
    const counts = new Counter<[string, string]>();
    for (let i = 1; i < words.length; i++) counts.add([words[i - 1], words[i]]);
    return [counts.size, counts.get([words[0], words[1]])!];
  };
  const run = (): number[] => {
    const counts = new Map<string, number>();
    for (let i = 1; i < words.length; i++) {
      const key = words[i - 1] + " " + words[i];
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return [counts.size, counts.get(words[0] + " " + words[1])!];
  };
  const peers = [{ name: "`Map` with joined strings", target: 0.5, run }];
  return measure({ name: "Counting the bigrams of 500,000 words", isJob: true, operations: words.length, ours, peers });
}

function topTen(): Row[] {
  const counts = new Map(times(MILLION, (i) => [i, Math.floor(MILLION * randomFraction())]));
  const counter = new Counter(counts);
  const multiSet = new MultiSet<number>();
  for (const [key, count] of counts) multiSet.set(key, count);
  const countsOf = (entries: (readonly [number, number])[]): number[] => entries.map(([, count]) => count);
  return measure({
    name: "`most_common(10)` of a million",
    operations: MILLION,
    ours: () => countsOf(counter.most_common(10)),
    peers: [
      {
        name: "sorting the entries",
        target: 0.1,
        run: () => countsOf([...counts].sort((a, b) => b[1] - a[1]).slice(0, 10)),
      },
      { name: "mnemonist's `MultiSet`", run: () => countsOf(multiSet.top(10)) },
    ],
  });
}

export function* counters(): Generator<Row> {
  useEveryKindOfKey();
  const letter = (): string => String.fromCharCode(97 + Math.floor(26 * randomFraction()));
  // As in real text, commoner words are shorter: 2 to 10 letters.
  const words = times(VOCABULARY, (rank) =>
    times(2 + Math.floor(Math.log10(rank + 1) * 1.2 + 4 * randomFraction()), letter).join(""),
  );
  const ranks = zipfRanks(2 * MILLION, VOCABULARY);
  const text = ranks.map((rank) => words[rank]).join(" ");
  yield* counting("Splitting and counting two million words", 0.7, () => text.split(" "));
  let fresh = text.split(" ");
  const splitAfresh = (): void => {
    fresh = text.split(" ");
    collectGarbage();
  };
  yield* counting("Counting those words, the split not timed", 0.7, () => fresh, splitAfresh);
  yield* bigrams(fresh.slice(0, 500_000));
  const ids = times(VOCABULARY, randomInt32);
  const stream = ranks.map((rank) => ids[rank]);
  yield* counting("Counting two million integer ids", 0.6, () => stream);
  yield* topTen();
}
