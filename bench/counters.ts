import { MultiSet } from "mnemonist";
import { Counter } from "mojo-std";
import { MILLION, randomFraction, randomInt32, times, useEveryKindOfKey, zipfRanks } from "./data.js";
import { measure, type Row } from "./harness.js";

const VOCABULARY = 50_000;

function countWithMap<Item>(items: Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** `items` is called inside each run, for both sides. */
function counting<Item>(name: string, items: () => Item[]): Row[] {
  const sample = items()[0];
  const answer = (distinct: number, count: number | undefined): unknown => [distinct, count];
  const withCounter = (counts: Counter<Item>): unknown => answer(counts.size, counts.get(sample));
  const withMap = (counts: Map<Item, number>): unknown => answer(counts.size, counts.get(sample));
  const withMultiSet = (counts: MultiSet<Item>): unknown => answer(counts.dimension, counts.count(sample));
  return measure({
    name,
    operations: 2 * MILLION,
    ours: () => withCounter(new Counter(items())),
    peers: [
      { name: "a loop with `Map`", run: () => withMap(countWithMap(items())) },
      { name: "mnemonist's `MultiSet`", run: () => withMultiSet(MultiSet.from(items())) },
    ],
  });
}

function countingBytes(bytes: Uint8Array): Row[] {
  const withMap = (): number | undefined => {
    const counts = new Map<number, number>();
    for (let i = 0; i < bytes.length; i++) counts.set(bytes[i], (counts.get(bytes[i]) ?? 0) + 1);
    return counts.get(bytes[0]);
  };
  return measure({
    name: "`Counter`: counting a million bytes",
    operations: bytes.length,
    ours: () => Counter.from(bytes).get(bytes[0]),
    peers: [{ name: "a loop with `Map`", target: 0.2, run: withMap }],
  });
}

function countingLetters(text: string): Row[] {
  const withMap = (): number | undefined => {
    const counts = new Map<string, number>();
    for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
    return counts.get("e");
  };
  return measure({
    name: "`Counter`: counting a text's million letters",
    operations: text.length,
    ours: () => Counter.from(text).get("e"),
    peers: [{ name: "a loop with `Map`", target: 0.3, run: withMap }],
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
  const peers = [{ name: "`Map` with joined strings", run }];
  return measure({
    name: "`Counter`: counting the word pairs in 500,000 words",
    operations: words.length,
    ours,
    peers,
  });
}

function topTen(): Row[] {
  const counts = new Map(times(MILLION, (i) => [i, Math.floor(MILLION * randomFraction())]));
  const counter = new Counter(counts);
  const multiSet = new MultiSet<number>();
  for (const [key, count] of counts) multiSet.set(key, count);
  const countsOf = (entries: (readonly [number, number])[]): number[] => entries.map(([, count]) => count);
  return measure({
    name: "`Counter`: the ten most common of a million keys",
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
  yield* counting("`Counter`: splitting a text and counting its two million words", () => text.split(" "));
  yield* bigrams(text.split(" ", 500_000));
  const ids = times(VOCABULARY, randomInt32);
  const stream = ranks.map((rank) => ids[rank]);
  yield* counting("`Counter`: counting two million integer ids", () => stream);
  yield* topTen();
  yield* countingBytes(new Uint8Array(MILLION).map(randomInt32));
  yield* countingLetters(text.slice(0, MILLION));
}
