// Tuples, beside the strings that stand for them in a Map. Both sides build each key at the call.
import { HashMap } from "@thi.ng/associative";
import Immutable from "immutable";
import { Dict, HashSet } from "mojo-std";
import { randomFraction, shuffled, times } from "./data.js";
import type { Job } from "./harness.js";

type Pair = [number, number];

// The nth cell is [n % 1000, n / 1000].
const column = (cell: number): number => cell % 1000;
const row = (cell: number): number => (cell / 1000) | 0;

export function dictOfPairs(count: number): Dict<Pair, number> {
  const dict = new Dict<Pair, number>();
  for (let i = 0; i < count; i++) dict.set([column(i), row(i)], i);
  return dict;
}

export function mapOfPairs(count: number): Map<string, number> {
  const map = new Map<string, number>();
  for (let i = 0; i < count; i++) map.set(column(i) + "," + row(i), i);
  return map;
}

function withDict(asked: number[]): number {
  const dict = dictOfPairs(asked.length);
  return asked.reduce((sum, i) => sum + dict.get([column(i), row(i)])!, 0);
}

export function pairs(count: number, name: string, target?: number): Job {
  const asked = shuffled(times(count, (i) => i));
  const run = (): number => {
    const map = mapOfPairs(count);
    return asked.reduce((sum, i) => sum + map.get(column(i) + "," + row(i))!, 0);
  };
  const peers = [{ name: "`Map` with joined strings", target, run }];
  return { name, ours: () => withDict(asked), peers };
}

/** @thi.ng/associative has no hash function of its own, so it gets a quick one that spreads these keys well. */
function hashPair(pair: Pair): number {
  const mixed = Math.imul(Math.imul(pair[0], 0x9e3779b1) ^ pair[1], 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) >>> 0;
}

export function pairsBesideLibraries(count: number, name: string): Job {
  const asked = shuffled(times(count, (i) => i));
  const withImmutable = (): number => {
    const map = Immutable.Map<Immutable.List<number>, number>().withMutations((draft) => {
      for (let i = 0; i < count; i++) draft.set(Immutable.List([column(i), row(i)]), i);
    });
    return asked.reduce((sum, i) => sum + map.get(Immutable.List([column(i), row(i)]))!, 0);
  };
  const withHashMap = (): number => {
    const map = new HashMap<Pair, number>(null, { hash: hashPair });
    for (let i = 0; i < count; i++) map.set([column(i), row(i)], i);
    return asked.reduce((sum, i) => sum + map.get([column(i), row(i)])!, 0);
  };
  const peers = [
    { name: "Immutable.js", run: withImmutable },
    { name: "@thi.ng/associative", run: withHashMap },
  ];
  return { name, ours: () => withDict(asked), peers };
}

const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];

/** From the middle of a grid in which one cell in ten is a wall. Each side gives the cells that it reached. */
export function gridSearch(side: number, name: string): Job {
  const walls = Uint8Array.from({ length: side * side }, () => Number(randomFraction() < 0.1));
  const isOpen = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < side && y < side && !walls[y * side + x];
  const middle = side >> 1;
  const stride = 2 * side;
  const ours = (): number => {
    const queue: Pair[] = [[middle, middle]];
    const seen = new HashSet(queue);
    for (const cell of queue) {
      for (let step = 0; step < 4; step++) {
        const x = cell[0] + DX[step];
        const y = cell[1] + DY[step];
        if (isOpen(x, y) && seen.insert([x, y])) queue.push([x, y]);
      }
    }
    return seen.size;
  };
  const run = (): number => {
    const queue: Pair[] = [[middle, middle]];
    const seen = new Set([middle + "," + middle]);
    for (const cell of queue) {
      for (let step = 0; step < 4; step++) {
        const x = cell[0] + DX[step];
        const y = cell[1] + DY[step];
        if (!isOpen(x, y)) continue;
        const key = x + "," + y;
        if (seen.has(key)) continue;
        seen.add(key);
        queue.push([x, y]);
      }
    }
    return seen.size;
  };
  const withNumbers = (): number => {
    const queue: Pair[] = [[middle, middle]];
    const seen = new Set([middle * stride + middle]);
    for (const cell of queue) {
      for (let step = 0; step < 4; step++) {
        const x = cell[0] + DX[step];
        const y = cell[1] + DY[step];
        if (!isOpen(x, y) || seen.has(x * stride + y)) continue;
        seen.add(x * stride + y);
        queue.push([x, y]);
      }
    }
    return seen.size;
  };
  const peers = [
    { name: "`Set` with joined strings", target: 0.65, run },
    { name: `\`Set\` with \`x * ${stride} + y\``, run: withNumbers },
  ];
  return { name, ours, peers };
}
