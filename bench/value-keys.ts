// Tuples and records, beside the strings that stand for them in a Map. Both sides build each key at the call.
import { Dict, HashSet } from "mojo-std";
import { randomFraction, shuffled, times } from "./data.js";
import { measure, retainedBytes, type Row, selection } from "./harness.js";

type Pair = [number, number];

/** A row for the bytes that each of `count` entries takes. */
export function weigh(
  workload: string,
  peer: string,
  target: number,
  count: number,
  ...sides: (() => { size: number })[]
): Row[] {
  if (!selection.pattern.test(`${workload} / ${peer}`)) return [];
  const [ours, theirs] = sides.map((build) => retainedBytes(build) / count);
  return [{ workload, peer, unit: "B", ours, theirs, target }];
}

// The nth cell is [n % 1000, n / 1000].
const column = (cell: number): number => cell % 1000;
const row = (cell: number): number => (cell / 1000) | 0;

function dictOfPairs(count: number): Dict<Pair, number> {
  const dict = new Dict<Pair, number>();
  for (let i = 0; i < count; i++) dict.set([column(i), row(i)], i);
  return dict;
}

function mapOfPairs(count: number): Map<string, number> {
  const map = new Map<string, number>();
  for (let i = 0; i < count; i++) map.set(column(i) + "," + row(i), i);
  return map;
}

export function pairs(count: number, name: string, target: number): Row[] {
  const asked = shuffled(times(count, (i) => i));
  const ours = (): number => {
    const dict = dictOfPairs(count);
    return asked.reduce((sum, i) => sum + dict.get([column(i), row(i)])!, 0);
  };
  const run = (): number => {
    const map = mapOfPairs(count);
    return asked.reduce((sum, i) => sum + map.get(column(i) + "," + row(i))!, 0);
  };
  return measure({ name, operations: count, ours, peers: [{ name: "`Map` with joined strings", target, run }] });
}

export function pairMemory(count: number, name: string): Row[] {
  return weigh(
    name,
    "`Map` with joined strings",
    0.8,
    count,
    () => dictOfPairs(count),
    () => mapOfPairs(count),
  );
}

export function records(count: number, name: string): Row[] {
  const asked = shuffled(times(count, (i) => i));
  const record = (i: number): object => ({ x: column(i), y: row(i) });
  const ours = (): number => {
    const dict = new Dict<object, number>();
    for (let i = 0; i < count; i++) dict.set(record(i), i);
    return asked.reduce((sum, i) => sum + dict.get(record(i))!, 0);
  };
  const run = (): number => {
    const map = new Map<string, number>();
    for (let i = 0; i < count; i++) map.set(JSON.stringify(record(i)), i);
    return asked.reduce((sum, i) => sum + map.get(JSON.stringify(record(i)))!, 0);
  };
  return measure({ name, operations: count, ours, peers: [{ name: "`Map` with `JSON.stringify`", target: 0.6, run }] });
}

const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];

/** From the middle of a grid in which one cell in ten is a wall. Each side gives the cells that it reached. */
export function gridSearch(side: number, name: string): Row[] {
  const walls = Uint8Array.from({ length: side * side }, () => Number(randomFraction() < 0.1));
  const isOpen = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < side && y < side && !walls[y * side + x];
  const middle = side >> 1;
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
  const peers = [{ name: "`Set` with joined strings", target: 0.35, run }];
  return measure({ name, isJob: true, operations: side * side, ours, peers });
}
