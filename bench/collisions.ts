// Keys that collide under common hashes, beside ordinary keys of the same shape.
import { Counter, Dict, HashSet, Int } from "mojo-std";
import { randomInt32, times, useEveryKindOfKey } from "./data.js";
import { fillDict, readDict } from "./dicts.js";
import { measure, type Row } from "./harness.js";

type Family = [name: string, hard: unknown[], ordinary: unknown[]];

const BLOCKS = 15;
const COUNT = 2 ** BLOCKS;

/** Every way to pick one of two blocks at each place. */
function choices<Block>(blocks: readonly [Block, Block]): Block[][] {
  return times(COUNT, (i) => times(BLOCKS, (place) => blocks[(i >> place) & 1]));
}

const C1 = 0xcc9e2d51;
const C2 = 0x1b873593;

/** The inverse of an odd number modulo 2^32, by Newton's iteration. */
function inverse(odd: number): number {
  return times(5, () => 0).reduce((guess) => Math.imul(guess, 2 - Math.imul(odd, guess)), odd);
}

/** The block that MurmurHash3 scrambles to the given word. */
function unscramble(word: number): number {
  const rotated = Math.imul(word, inverse(C2));
  return Math.imul((rotated >>> 15) | (rotated << 17), inverse(C1));
}

function murmurState(seed: number, blocks: number[]): number {
  return blocks.reduce((state, block) => {
    const scaled = Math.imul(block, C1);
    const mixed = state ^ Math.imul((scaled << 15) | (scaled >>> 17), C2);
    return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
  }, seed);
}

/** Bit 18 of one block is rotated to the top of the state, where it survives unchanged for the next to cancel. */
function murmurTwins(): [number[], number[]] {
  const [a, b] = [randomInt32(), randomInt32()];
  const twins: [number[], number[]] = [[a, b].map(unscramble), [a ^ (1 << 18), b ^ (1 << 31)].map(unscramble)];
  const seed = randomInt32();
  if (murmurState(seed, twins[0]) !== murmurState(seed, twins[1])) throw new Error("the blocks do not cancel");
  return twins;
}

export function* collisions(): Generator<Row> {
  useEveryKindOfKey();
  const asText = (words: number[][]): string =>
    String.fromCharCode(...new Uint16Array(Int32Array.from(words.flat()).buffer));
  const asBytes = (words: number[][]): Uint8Array => new Uint8Array(Int32Array.from(words.flat()).buffer);
  const hex = (): string => (randomInt32() >>> 0).toString(16).padStart(8, "0");
  const padding = "x".repeat(100);
  const cancelling = (): number[][][] => choices(murmurTwins());
  const random = (): number[][][] => times(COUNT, () => [times(2 * BLOCKS, randomInt32)]);
  const splits = times(2 ** 13, (i) => [i + 1, 2 * COUNT - i + 1]);
  const unrelated = times(2 ** 13, () => [randomInt32(), randomInt32()]);
  const alike = (name: string, make: (parts: number[]) => unknown): Family => [
    name,
    splits.map(make),
    unrelated.map(make),
  ];
  // Every way to deal the same 14 numbers into two sets, which a sum of sums cannot tell apart.
  const deals = (numbers: () => number[]): unknown[] =>
    times(2 ** 12, (i) => {
      const dealt = numbers();
      return new HashSet([0, 1].map((side) => new HashSet(dealt.filter((_, place) => ((i >> place) & 1) === side))));
    });
  // Made one at a time, since collecting garbage before each turn takes as long as the heap is large.
  const families: (() => Family)[] = [
    () => [
      'Strings of `"Aa"` and `"BB"`',
      choices(["Aa", "BB"]).map((blocks) => blocks.join("")),
      times(COUNT, () => times(4, hex).join("").slice(2)),
    ],
    () => [
      "Multiples of 2^32",
      times(COUNT, (i) => (i + 1) * 2 ** 32),
      times(COUNT, (i) => (i + 1) * 2 ** 32 + randomInt32()),
    ],
    () => [
      "Integers with equal halves",
      times(COUNT, (i) => new Int(i * 2 ** 32 + i)),
      times(COUNT, (i) => new Int(i * 2 ** 32 + randomInt32())),
    ],
    () => ["Pairs `[i, i]`", times(COUNT, (i) => [i, i]), times(COUNT, (i) => [i, randomInt32()])],
    () => [
      "Long strings that differ in the middle",
      times(COUNT, () => [padding, hex(), padding].join("")),
      times(COUNT, () => times(26, hex).join("")),
    ],
    () => ["Strings that cancel in MurmurHash3", cancelling().map(asText), random().map(asText)],
    () => ["Bytes that cancel in MurmurHash3", cancelling().map(asBytes), random().map(asBytes)],
    () => [
      "Dates 2^32 ms apart",
      times(COUNT, (i) => new Date(i * 2 ** 32)),
      times(COUNT, (i) => new Date(i * 2 ** 32 + randomInt32())),
    ],
    () => [
      "Tuples of 0 and `[]` in every order",
      choices<unknown>([0, []]),
      choices([0, 1]).map((bits) => bits.map((bit) => (bit ? [] : randomInt32()))),
    ],
    () => alike("Records whose fields have one sum", ([x, y]) => ({ x, y })),
    () => alike("Typed arrays with one sum", (parts) => Float64Array.from(parts)),
    () => alike("Sets with one sum", (parts) => new HashSet(parts)),
    () => alike("Counters whose key and count have one sum", ([key, count]) => new Counter().set(key, count)),
    () => alike("Dicts whose key and value have one sum", ([key, value]) => new Dict().set(key, value)),
    () => ["Sets of sets of the same numbers", deals(() => times(14, (i) => i)), deals(() => times(14, randomInt32))],
  ];
  for (const make of families) {
    const [name, hard, ordinary] = make();
    yield* measure({
      name,
      operations: hard.length,
      ours: () => readDict(fillDict(hard), hard),
      sweep: "Colliding keys beside ordinary ones",
      peers: [{ name: "ordinary keys", run: () => readDict(fillDict(ordinary), ordinary) }],
    });
  }
}
