// Our side includes the JSON text, so that both sides do the whole job.
import { deserialize, Dict, Int, serialize } from "mojo-std";
import { MILLION, randomBits, randomInt32, times, useEveryKindOfKey } from "./data.js";
import { measure, type Row, selection } from "./harness.js";

type Pairs = [unknown, unknown][];

const word = (): string => (randomInt32() >>> 0).toString(36);
const wordsAndNumbers = (count: number): Pairs => times(count, (i) => (i % 2 ? [i, word()] : [`${word()}-${i}`, i]));

function savingAndLoading(contents: string, pairs: Pairs, sweep?: string): Row[] {
  const dict = new Dict(pairs);
  const [ours, theirs] = [JSON.stringify(serialize(dict)), JSON.stringify(pairs)];
  const shared = { operations: pairs.length, milliseconds: 1, sweep };
  return [
    ...measure({
      ...shared,
      name: `\`serialize\`: saving a \`Dict\` of ${contents}`,
      ours: () => JSON.stringify(serialize(dict)).length,
      peers: [
        {
          name: "`JSON.stringify` of the pairs",
          target: sweep ? undefined : 3,
          run: () => JSON.stringify(pairs).length,
          expected: () => ours.length,
        },
      ],
    }),
    ...measure({
      ...shared,
      name: `\`deserialize\`: loading a \`Dict\` of ${contents}`,
      ours: () => deserialize<Dict>(ours).size,
      peers: [{ name: "`JSON.parse` into a `Map`", run: () => new Map(JSON.parse(theirs) as Pairs).size }],
    }),
  ];
}

const KINDS: Record<string, (index: number) => Pairs[number]> = {
  "`[x, y]` keys": (i) => [[i % 1000, Math.floor(i / 1000)], i],
  "`Int` keys": (i) => [new Int(randomBits(64)), i],
  records: (i) => [i, { name: word(), score: i % 100 }],
  dates: (i) => [i, new Date(1.7e12 + 1001 * i)],
};

export function* saving(): Generator<Row> {
  useEveryKindOfKey();
  if (!selection.sweeps) return yield* savingAndLoading("a million entries", wordsAndNumbers(MILLION));
  for (const [kind, entry] of Object.entries(KINDS)) {
    yield* savingAndLoading(`a million ${kind}`, times(MILLION, entry), "Saving and loading each kind of entry");
  }
}

/** For the long run: the time for each entry should be what it is at a million. */
export function* savingAtScale(): Generator<Row> {
  yield* savingAndLoading("a million entries", wordsAndNumbers(MILLION));
  yield* savingAndLoading("ten million entries", wordsAndNumbers(10 * MILLION));
}
