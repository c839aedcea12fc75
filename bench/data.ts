// The same pseudo-random inputs in every run.
import { Counter, Dict, DType, Fnv1a, HashSet, Int, U24 } from "mojo-std";

export const MILLION = 1_000_000;

/** "A million" in the jobs on arrays. */
export const LANES = 2 ** 20;

let state = 0x2545f491;

/** xorshift32, which repeats no value for 2^32 - 1 draws. */
export function randomInt32(): number {
  state ^= state << 13;
  state ^= state >>> 17;
  return (state ^= state << 5);
}

export function randomFraction(): number {
  return (randomInt32() >>> 0) / 2 ** 32;
}

export function randomBits(bits: number): bigint {
  return BigInt.asIntN(bits, (BigInt(randomInt32()) << 32n) | BigInt(randomInt32() >>> 0));
}

/** Bell-shaped around zero, as weights are, and under 1.5 in size. */
export function randomWeights(length: number): Float32Array {
  return new Float32Array(length).map(() => randomFraction() + randomFraction() + randomFraction() - 1.5);
}

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function shuffled<Item>(items: Item[]): Item[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = Math.floor(randomFraction() * (i + 1));
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** Ranks from 0 to `vocabulary - 1`, each about as likely as 1 / (rank + 1). */
export function zipfRanks(length: number, vocabulary: number): number[] {
  return times(length, () => Math.floor((vocabulary + 1) ** randomFraction()) - 1);
}

/** As in an application, the engine has seen every kind of key and value before anything is timed. */
export function useEveryKindOfKey(): void {
  const point = (x: number): object => ({ x, __hash__: () => x, __eq__: (other: { x: number }) => other.x === x });
  for (let round = 0; round < 30; round++) {
    const collections = [new Dict(), new Dict({ hasher: Fnv1a }), new Map<unknown, unknown>()];
    const [counter, set] = [new Counter(), new HashSet()];
    for (let i = 0; i < 100; i++) {
      const keys = [i, i + 0.5, `k${i}`, `ключ${i}`, BigInt(i) << 60n, new Int(i), new U24(i), [i, "a"], [i, i]];
      const compound = [
        { i },
        Uint8Array.of(i),
        Float32Array.of(i),
        new Date(i),
        HashSet.of(i),
        Counter.of(i),
        point(i),
      ];
      for (const key of [...keys, ...compound, Dict.fromkeys([i]), DType.bool, null, true]) {
        for (const collection of collections) collection.set(key, key).get(key);
        if (i % 7 === 0) for (const collection of collections) collection.delete(key);
        counter.add(key);
        set.add(key).has(key);
      }
    }
    counter.update(new Counter(counter.most_common(5)));
    // Keys of one shape lie flat, which is another path.
    const shapes = [(i: number) => [i, i], (i: number) => [`k${i}`, i / 2, [i]], (i: number) => ({ a: i, b: "b" })];
    const flat = shapes.map((shape) => Dict.fromkeys<unknown, number>(times<unknown>(200, shape), 0));
    for (const dict of [...flat, collections[0] as Dict]) {
      for (const key of dict) dict.get(key);
      Array.from([dict.entries(), dict.items(), dict.values()], (items) => [...items]);
    }
    Array.from([collections[2].entries(), collections[2].keys(), set], (items) => [...items]);
  }
}
