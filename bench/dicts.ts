// Each side has loops of its own, so that no call site in the benchmark sees two kinds of collection.
import { HashMap } from "@thi.ng/associative";
import Immutable from "immutable";
import { Dict, Int } from "mojo-std";
import { MILLION, randomBits, randomInt32, shuffled, times, useEveryKindOfKey } from "./data.js";
import { measure, type Peer, retainedBytes, type Row } from "./harness.js";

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

function smallDicts(): Row[] {
  const groups = times(50_000, () => times(4, randomInt32));
  return measure({
    name: "Many four-key dicts",
    operations: groups.length,
    ours: () => groups.reduce((sum, keys) => sum + readDict(fillDict(keys), keys), 0),
    peers: [{ name: "`Map`", run: () => groups.reduce((sum, keys) => sum + readMap(fillMap(keys), keys), 0) }],
  });
}

function memory(): Row {
  const keys = times(MILLION, randomInt32);
  const [ours, theirs] = [fillDict, fillMap].map((fill) => retainedBytes(() => fill(keys)) / MILLION);
  return { workload: "Memory of a million integer keys", peer: "`Map`", unit: "B", ours, theirs, target: 1.25 };
}

export function* dicts(): Generator<Row> {
  useEveryKindOfKey();
  const all = <Key>(keys: Key[], asked: Key[]): Peer[] => [map(1, keys, asked), ...otherLibraries(keys, asked)];
  yield* fillAndLookUp("A million integer keys", times(MILLION, randomInt32), all);
  yield* fillAndLookUp("A million string keys", words(MILLION), all);
  yield* fillAndLookUp(
    "A million pairs as keys",
    times(MILLION, (i): Pair => [i % 1000, Math.floor(i / 1000)]),
    (keys, asked) => [
      {
        name: "`Map` with joined strings",
        target: 0.7,
        run: () => withConvertedKeys(keys, asked, ([x, y]) => `${x},${y}`),
      },
      ...otherLibraries(keys, asked, (pair) => Immutable.List(pair)),
    ],
  );
  yield* fillAndLookUp("A thousand integer keys", times(1000, randomInt32), (keys, asked) => [map(1.5, keys, asked)]);
  yield* fillAndLookUp("A thousand reused strings", words(1000), (keys, asked) => [map(3, keys, asked)]);
  yield* fillAndLookUp(
    "100,000 wide `Int` keys",
    times(100_000, () => new Int(randomBits(64))),
    (keys, asked) => [
      { name: "`Map` with their bigints", run: () => withConvertedKeys(keys, asked, (key) => key.value) },
    ],
  );
  yield* smallDicts();
  yield memory();
}
