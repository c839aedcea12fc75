// Our side includes the JSON text, so that both sides do the whole job.
import { deserialize, Dict, Int, serialize } from "mojo-std";
import { MILLION, randomBits, randomInt32, times, useEveryKindOfKey } from "./data.js";
import { measure, type Row } from "./harness.js";

type Pairs = [unknown, unknown][];

const word = (): string => (randomInt32() >>> 0).toString(36);
const wordsAndNumbers = (count: number): Pairs => times(count, (i) => (i % 2 ? [i, word()] : [`${word()}-${i}`, i]));

function savingAndOpening(name: string, pairs: Pairs, open: (text: string) => Map<unknown, unknown>): Row[] {
  const dict = new Dict(pairs);
  const [ours, theirs] = [JSON.stringify(serialize(dict)), JSON.stringify(pairs)];
  const isJob = pairs.length === MILLION && name.endsWith("words and numbers");
  const shared = { operations: pairs.length, milliseconds: 1, isJob };
  return [
    ...measure({
      ...shared,
      name: `Saving ${name}`,
      ours: () => JSON.stringify(serialize(dict)).length,
      peers: [
        {
          name: "`JSON.stringify` of the pairs",
          target: 3,
          run: () => JSON.stringify(pairs).length,
          expected: () => ours.length,
        },
      ],
    }),
    ...measure({
      ...shared,
      name: `Opening ${name}`,
      ours: () => deserialize<Dict>(ours).size,
      peers: [{ name: "`JSON.parse` into a `Map`", run: () => open(theirs).size }],
    }),
  ];
}

const intoMap = (text: string): Map<unknown, unknown> => new Map(JSON.parse(text) as Pairs);

export function* saving(): Generator<Row> {
  useEveryKindOfKey();
  yield* savingAndOpening("a million words and numbers", wordsAndNumbers(MILLION), intoMap);
  const cells: Pairs = times(MILLION, (i) => [[i % 1000, Math.floor(i / 1000)], i]);
  yield* savingAndOpening("a million pairs as keys", cells, intoMap);
  const ids: Pairs = times(MILLION, (i) => [new Int(randomBits(64)), i]);
  yield* savingAndOpening("a million `Int` keys", ids, intoMap);
  const records: Pairs = times(MILLION, (i) => [i, { name: word(), score: i % 100 }]);
  yield* savingAndOpening("a million records as values", records, intoMap);
  const dates: Pairs = times(MILLION, (i) => [i, new Date(1.7e12 + 1001 * i)]);
  yield* savingAndOpening("a million dates as values", dates, intoMap);
}

/** For the long run: the time for each entry should be what it is at a million. */
export function* savingAtScale(): Generator<Row> {
  yield* savingAndOpening("a million words and numbers", wordsAndNumbers(MILLION), intoMap);
  yield* savingAndOpening("ten million words and numbers", wordsAndNumbers(10 * MILLION), intoMap);
}
