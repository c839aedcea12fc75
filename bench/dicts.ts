// Each side has loops of its own, so that no call site in the benchmark sees two kinds of collection.
import { Dict, Int } from "mojo-std";
import { MILLION, randomBits, randomInt32, shuffled, times, useEveryKindOfKey } from "./data.js";
import { measure, type Peer, type Row } from "./harness.js";
import { gridSearch, pairs, pairsBesideLibraries, records } from "./value-keys.js";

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

function withConvertedKeys<Key>(keys: Key[], asked: Key[], convert: (key: Key) => unknown): number {
  const map = new Map<unknown, number>();
  keys.forEach((key, i) => map.set(convert(key), i));
  return asked.reduce((sum, key) => sum + map.get(convert(key))!, 0);
}

/** Fills a collection, then looks every key up in another order. */
function fillAndLookUp<Key>(name: string, keys: Key[], peer: (asked: Key[]) => Peer): Row[] {
  const asked = shuffled(keys);
  return measure({
    name,
    operations: keys.length,
    ours: () => readDict(fillDict(keys), asked),
    peers: [peer(asked)],
  });
}

function besideMap<Key>(name: string, keys: Key[], target?: number): Row[] {
  return fillAndLookUp(name, keys, (asked) => ({ name: "`Map`", target, run: () => readMap(fillMap(keys), asked) }));
}

const words = (count: number): string[] =>
  times(count, () => (randomInt32() >>> 0).toString(36))
    .map((w) => `id-${w}`)
    .join(" ")
    .split(" ");

function smallDicts(size: number, name: string, target?: number): Row[] {
  const groups = times(200_000 / size, () => times(size, randomInt32));
  return measure({
    name,
    operations: groups.length,
    ours: () => groups.reduce((sum, keys) => sum + readDict(fillDict(keys), keys), 0),
    peers: [{ name: "`Map`", target, run: () => groups.reduce((sum, keys) => sum + readMap(fillMap(keys), keys), 0) }],
  });
}

function walking(): Row[] {
  const keys = times(100_000, randomInt32);
  const [dict, map] = [fillDict(keys), fillMap(keys)];
  const overMap = (): number => {
    let sum = 0;
    for (const [key, value] of map.entries()) sum ^= key + value;
    return sum;
  };
  const overEntries = (): number => {
    let sum = 0;
    for (const [key, value] of dict.entries()) sum ^= key + value;
    return sum;
  };
  const overItems = (): number => {
    let sum = 0;
    for (const [key, value] of dict.items()) sum ^= key + value;
    return sum;
  };
  const walk = (name: string, ours: () => number): Row[] =>
    measure({
      name,
      operations: keys.length,
      milliseconds: 50,
      sweep: "Iterating a `Dict`",
      ours,
      peers: [{ name: "`Map`", run: overMap }],
    });
  return [...walk("`entries()`", overEntries), ...walk("`items()`", overItems)];
}

export function* dicts(): Generator<Row> {
  useEveryKindOfKey();
  yield* besideMap("`Dict`: storing and finding a million integers", times(MILLION, randomInt32));
  yield* besideMap("`Dict`: storing and finding a million strings", words(MILLION));
  yield* pairs(500_000, "`Dict`: storing and finding 500,000 `[x, y]` keys", 0.4);
  yield* pairs(1000, "`Dict`: storing and finding 1,000 `[x, y]` keys", 0.55);
  yield* pairsBesideLibraries(100_000, "`Dict`: storing and finding 100,000 `[x, y]` keys");
  yield* records(100_000, "`Dict`: storing and finding 100,000 `{ x, y }` keys");
  yield* gridSearch(500, "`HashSet`: breadth-first search of a 500 by 500 grid");
  yield* besideMap("`Dict`: storing and finding 1,000 integers", times(1000, randomInt32), 1.5);
  yield* besideMap("`Dict`: storing and finding 1,000 strings", words(1000), 2.2);
  const ids = times(100_000, () => randomBits(64));
  yield* besideMap("`Dict`: storing and finding 100,000 `bigint` ids", ids);
  const ints = ids.map((id) => new Int(id));
  yield* fillAndLookUp("`Dict`: storing and finding 100,000 `Int` ids", ints, (asked) => ({
    name: "`Map` with their bigints",
    target: 1,
    run: () => withConvertedKeys(ints, asked, (key) => key.value),
  }));
  const timestamps = times(100_000, (i) => 1.7e12 + 1000 * i + (randomInt32() & 511));
  yield* besideMap("`Dict`: storing and finding 100,000 timestamps", timestamps);
  yield* smallDicts(4, "`Dict`: filling and reading 50,000 dicts of four keys", 4.5);
  yield* smallDicts(10, "`Dict`: filling and reading 20,000 dicts of ten keys");
  yield* walking();
}
