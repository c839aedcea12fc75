import { MultiSet } from "mnemonist";
import { Counter } from "mojo-std";
import { MILLION, randomFraction, times, useEveryKindOfKey, zipfRanks } from "./data.js";
import type { Job } from "./harness.js";

const VOCABULARY = 50_000;

function countWithMap<Item>(items: Item[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function countLettersWithMap(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return counts;
}

function countingWords(text: string): Job {
  const [first] = text.split(" ", 1);
  const answerOf = (counts: Counter<string> | Map<string, number>): unknown => [counts.size, counts.get(first)];
  const withMultiSet = (counts: MultiSet<string>): unknown => [counts.dimension, counts.count(first)];
  return {
    name: "`Counter`: splitting a text and counting its two million words",
    ours: () => answerOf(new Counter(text.split(" "))),
    peers: [
      { name: "a loop with `Map`", run: () => answerOf(countWithMap(text.split(" "))) },
      { name: "mnemonist's `MultiSet`", run: () => withMultiSet(MultiSet.from(text.split(" "))) },
    ],
  };
}

export function* jobs(): Generator<Job> {
  useEveryKindOfKey();
  const letter = (): string => String.fromCharCode(97 + Math.floor(26 * randomFraction()));
  // As in real text, commoner words are shorter: 2 to 10 letters.
  const words = times(VOCABULARY, (rank) =>
    times(2 + Math.floor(Math.log10(rank + 1) * 1.2 + 4 * randomFraction()), letter).join(""),
  );
  const ranks = zipfRanks(2 * MILLION, VOCABULARY);
  const text = ranks.map((rank) => words[rank]).join(" ");
  yield countingWords(text);
  const letters = text.slice(0, MILLION);
  yield {
    name: "`Counter`: counting a text's million letters",
    ours: () => Counter.from(letters).get("e"),
    peers: [{ name: "a loop with `Map`", target: 0.3, run: () => countLettersWithMap(letters).get("e") }],
  };
}
