// Each side has loops of its own, so that no call site in the benchmark sees two kinds of collection.
import { Dict } from "mojo-std";
import { MILLION, randomInt32, shuffled, times, useEveryKindOfKey } from "./data.js";
import type { Job } from "./harness.js";
import { gridSearch, pairs, pairsBesideLibraries } from "./value-keys.js";

export function fillDict<Key>(keys: Key[]): Dict<Key, number> {
  const dict = new Dict<Key, number>();
  for (let i = 0; i < keys.length; i++) dict.set(keys[i], i);
  return dict;
}

export function readDict<Key>(dict: Dict<Key, number>, keys: Key[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += dict.get(keys[i])!;
  return sum;
}

export function fillMap<Key>(keys: Key[]): Map<Key, number> {
  const map = new Map<Key, number>();
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
  return map;
}

export function readMap<Key>(map: Map<Key, number>, keys: Key[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i])!;
  return sum;
}

/** Fills a collection, then looks every key up in another order. */
function besideMap<Key>(name: string, keys: Key[], target?: number): Job {
  const asked = shuffled(keys);
  return {
    name,
    ours: () => readDict(fillDict(keys), asked),
    peers: [{ name: "`Map`", target, run: () => readMap(fillMap(keys), asked) }],
  };
}

const words = (count: number): string[] =>
  times(count, () => (randomInt32() >>> 0).toString(36))
    .map((w) => `id-${w}`)
    .join(" ")
    .split(" ");

function smallDicts(size: number, name: string, target?: number): Job {
  const groups = times(200_000 / size, () => times(size, randomInt32));
  return {
    name,
    ours: () => groups.reduce((sum, keys) => sum + readDict(fillDict(keys), keys), 0),
    peers: [{ name: "`Map`", target, run: () => groups.reduce((sum, keys) => sum + readMap(fillMap(keys), keys), 0) }],
  };
}

export function* jobs(): Generator<Job> {
  useEveryKindOfKey();
  yield besideMap("`Dict`: storing and finding a million integers", times(MILLION, randomInt32));
  yield pairs(500_000, "`Dict`: storing and finding 500,000 `[x, y]` keys", 0.4);
  yield pairs(1000, "`Dict`: storing and finding 1,000 `[x, y]` keys", 0.55);
  yield pairsBesideLibraries(100_000, "`Dict`: storing and finding 100,000 `[x, y]` keys");
  yield gridSearch(500, "`HashSet`: breadth-first search of a 500 by 500 grid");
  yield besideMap("`Dict`: storing and finding 1,000 integers", times(1000, randomInt32), 1.5);
  yield besideMap("`Dict`: storing and finding 1,000 strings", words(1000), 2.2);
  yield smallDicts(4, "`Dict`: filling and reading 50,000 dicts of four keys", 4.5);
}
