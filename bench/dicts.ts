// Each side has loops of its own, so that no call site in the benchmark sees two kinds of collection.
import { HashMap } from "@thi.ng/associative";
import Immutable from "immutable";
import { Dict, Int } from "mojo-std";
import { MILLION, randomBits, randomInt32, shuffled, times, useEveryKindOfKey } from "./data.js";
import { measure, type Peer, type Row } from "./harness.js";
import { gridSearch, pairMemory, pairs, records, weigh } from "./value-keys.js";

type Pair = [number, number];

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

function otherLibraries<Key>(keys: Key[], asked: Key[], wrap: (key: Key) => unknown = (key) => key): Peer[] {
  const withImmutable = (): number => {
    const map = Immutable.Map<unknown, number>().withMutations((draft) =>
      keys.forEach((key, i) => draft.set(wrap(key), i)),
    );
    return asked.reduce((sum, key) => sum + map.get(wrap(key))!, 0);
  };
  const withHashMap = (): number => {
    // It has no hash function of its own.
    const map = new HashMap<Key, number>(null, { hash: (key) => Immutable.hash(wrap(key)) });
    keys.forEach((key, i) => map.set(key, i));
    return asked.reduce((sum, key) => sum + map.get(key)!, 0);
  };
  return [
    { name: "Immutable.js", run: withImmutable },
    { name: "@thi.ng/associative", run: withHashMap },
  ];
}

/** Fills a collection, then looks every key up in another order. */
function fillAndLookUp<Key>(name: string, keys: Key[], peers: (keys: Key[], asked: Key[]) => Peer[]): Row[] {
  const asked = shuffled(keys);
  return measure({
    name,
    operations: keys.length,
    ours: () => readDict(fillDict(keys), asked),
    peers: peers(keys, asked),
  });
}

function map<Key>(target: number, keys: Key[], asked: Key[]): Peer {
  return { name: "`Map`", target, run: () => readMap(fillMap(keys), asked) };
}

const words = (count: number): string[] =>
  times(count, () => (randomInt32() >>> 0).toString(36))
    .map((w) => `id-${w}`)
    .join(" ")
    .split(" ");

function pairsBesideLibraries(): Row[] {
  const cells = times(100_000, (i): Pair => [i % 1000, Math.floor(i / 1000)]);
  return fillAndLookUp("100,000 pairs", cells, (keys, asked) =>
    otherLibraries(keys, asked, (pair) => Immutable.List(pair)),
  );
}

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
  const walk = (name: string, ours: () => number, target: number): Row[] =>
    measure({
      name,
      operations: keys.length,
      milliseconds: 50,
      ours,
      peers: [{ name: "`Map`", target, run: overMap }],
    });
  return [...walk("Walking `entries()`", overEntries, 1.5), ...walk("Walking `items()`", overItems, 4)];
}

function integerMemory(): Row[] {
  const keys = times(MILLION, randomInt32);
  return weigh(
    "Memory of a million integer keys",
    "`Map`",
    1.25,
    MILLION,
    () => fillDict(keys),
    () => fillMap(keys),
  );
}

export function* dicts(): Generator<Row> {
  useEveryKindOfKey();
  const all = <Key>(keys: Key[], asked: Key[]): Peer[] => [map(1, keys, asked), ...otherLibraries(keys, asked)];
  yield* fillAndLookUp("A million integer keys", times(MILLION, randomInt32), all);
  yield* fillAndLookUp("A million string keys", words(MILLION), all);
  yield* pairs(500_000, "500,000 pairs", 0.35);
  yield* pairs(1000, "1,000 pairs", 0.5);
  yield* pairsBesideLibraries();
  yield* records(100_000, "100,000 records of two fields");
  yield* gridSearch(500, "Breadth-first search of a 500 by 500 grid");
  yield* fillAndLookUp("A thousand integer keys", times(1000, randomInt32), (keys, asked) => [map(1.5, keys, asked)]);
  yield* fillAndLookUp("A thousand reused strings", words(1000), (keys, asked) => [map(3, keys, asked)]);
  const ids = times(100_000, () => randomBits(64));
  yield* fillAndLookUp("100,000 64-bit ids as `bigint`", ids, (keys, asked) => [map(1.2, keys, asked)]);
  yield* fillAndLookUp(
    "100,000 64-bit ids as `Int`",
    ids.map((id) => new Int(id)),
    (keys, asked) => [
      { name: "`Map` with their bigints", target: 1, run: () => withConvertedKeys(keys, asked, (key) => key.value) },
    ],
  );
  const timestamps = times(100_000, (i) => 1.7e12 + 1000 * i + (randomInt32() & 511));
  yield* fillAndLookUp("100,000 millisecond timestamps", timestamps, (keys, asked) => [map(1, keys, asked)]);
  yield* smallDicts(4, "Many dicts of four keys", 2);
  yield* smallDicts(10, "Many dicts of ten keys");
  yield* walking();
  yield* integerMemory();
  yield* pairMemory(MILLION, "Memory of a million pairs");
}
