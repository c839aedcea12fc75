// Our side includes the JSON text, so that both sides do the whole job.
import { deserialize, Dict, serialize } from "mojo-std";
import { MILLION, randomInt32, times, useEveryKindOfKey } from "./data.js";
import type { Job } from "./harness.js";

type Pair = [unknown, unknown];

const word = (): string => (randomInt32() >>> 0).toString(36);

export function* jobs(): Generator<Job> {
  useEveryKindOfKey();
  const pairs = times(MILLION, (i): Pair => (i % 2 ? [i, word()] : [`${word()}-${i}`, i]));
  const dict = new Dict(pairs);
  const [ours, theirs] = [JSON.stringify(serialize(dict)), JSON.stringify(pairs)];
  yield {
    name: "`serialize`: saving a `Dict` of a million entries",
    ours: () => JSON.stringify(serialize(dict)).length,
    peers: [
      {
        name: "`JSON.stringify` of the pairs",
        target: 3,
        run: () => JSON.stringify(pairs).length,
        expected: () => ours.length,
      },
    ],
  };
  yield {
    name: "`deserialize`: loading a `Dict` of a million entries",
    ours: () => deserialize<Dict>(ours).size,
    peers: [{ name: "`JSON.parse` into a `Map`", run: () => new Map(JSON.parse(theirs) as Pair[]).size }],
  };
}
