// Keys that nest or mix kinds, beside the strings that stand for them in a Map. Both sides build each key at the call.
import { Dict, HashSet, Int } from "mojo-std";
import { randomBits, randomFraction, shuffled, times, useEveryKindOfKey, zipfRanks } from "./data.js";
import type { Job } from "./harness.js";

const FACINGS = ["east", "south", "west", "north"];
const DX = [1, 0, -1, 0];
const DY = [0, 1, 0, -1];
const DAY = 86_400_000;

const USERS = times(500, (i) => `user-${i}`);
const DAYS = times(400, (i) => new Date(Date.UTC(2026, 0) + i * DAY));
const IDS = times(50_000, () => new Int(randomBits(64)));

// The nth state faces one of four ways, in rows of 250 cells.
const turn = (n: number): number => n & 3;
const column = (n: number): number => (n >> 2) % 250;
const row = (n: number): number => (n / 1000) | 0;

interface KeyShape {
  name: string;
  keyOf: (n: number) => unknown;
  textOf: (n: number) => string;
  /** For a large dict, and for a small one. */
  targets: [number, number];
}

const SHAPES: KeyShape[] = [
  {
    name: "`[x, y, d]` keys",
    keyOf: (n) => [column(n), row(n), turn(n)],
    textOf: (n) => `${column(n)},${row(n)},${turn(n)}`,
    targets: [0.65, 0.75],
  },
  {
    name: "`[[x, y], d]` keys",
    keyOf: (n) => [[column(n), row(n)], turn(n)],
    textOf: (n) => `${column(n)},${row(n)},${turn(n)}`,
    targets: [0.9, 1.1],
  },
  {
    name: "`{ pos: { x, y }, facing }` keys",
    keyOf: (n) => ({ pos: { x: column(n), y: row(n) }, facing: FACINGS[turn(n)] }),
    textOf: (n) => `${column(n)},${row(n)},${FACINGS[turn(n)]}`,
    targets: [1.1, 1.5],
  },
  {
    name: "`[Int, string]` keys",
    keyOf: (n) => [IDS[n >> 2], FACINGS[turn(n)]],
    textOf: (n) => `${IDS[n >> 2].toString()},${FACINGS[turn(n)]}`,
    targets: [0.45, 0.45],
  },
  {
    name: "`{ user, day }` keys",
    keyOf: (n) => ({ user: USERS[n % 500], day: DAYS[(n / 500) | 0] }),
    textOf: (n) => `${USERS[n % 500]},${DAYS[(n / 500) | 0].getTime()}`,
    targets: [0.7, 1],
  },
  {
    name: "tuples of one to four numbers",
    keyOf: (n) => [n, column(n), row(n), 7].slice(0, turn(n) + 1),
    textOf: (n) => [n, column(n), row(n), 7].slice(0, turn(n) + 1).join(),
    targets: [1.1, 1.25],
  },
];

function storeAndFind({ name, keyOf, textOf }: KeyShape, count: number, target: number): Job {
  const asked = shuffled(times(count, (n) => n));
  const ours = (): number => {
    const dict = new Dict<unknown, number>();
    for (let n = 0; n < count; n++) dict.set(keyOf(n), n);
    return asked.reduce((sum, n) => sum + dict.get(keyOf(n))!, 0);
  };
  const run = (): number => {
    const map = new Map<string, number>();
    for (let n = 0; n < count; n++) map.set(textOf(n), n);
    return asked.reduce((sum, n) => sum + map.get(textOf(n))!, 0);
  };
  const peers = [{ name: "`Map` with joined strings", target, run }];
  return { name: `\`Dict\`: storing and finding ${count.toLocaleString("en")} ${name}`, ours, peers };
}

interface State {
  pos: { x: number; y: number };
  facing: number;
}

/** A robot steps forward or turns, on a grid in which one cell in ten is a wall. Each side gives the states it reached. */
function nestedSearch(side: number, name: string): Job {
  const walls = Uint8Array.from({ length: side * side }, () => Number(randomFraction() < 0.1));
  const start: State = { pos: { x: side >> 1, y: side >> 1 }, facing: 0 };
  function movesFrom({ pos, facing }: State): State[] {
    const [x, y] = [pos.x + DX[facing], pos.y + DY[facing]];
    const moves = [1, 3].map((by) => ({ pos, facing: turn(facing + by) }));
    if (x >= 0 && y >= 0 && x < side && y < side && !walls[y * side + x]) moves.push({ pos: { x, y }, facing });
    return moves;
  }
  const ours = (): number => {
    const queue = [start];
    const seen = new HashSet(queue);
    for (const state of queue) for (const next of movesFrom(state)) if (seen.insert(next)) queue.push(next);
    return seen.size;
  };
  const textOf = ({ pos, facing }: State): string => `${pos.x},${pos.y},${facing}`;
  const run = (): number => {
    const queue = [start];
    const seen = new Set([textOf(start)]);
    for (const state of queue) {
      for (const next of movesFrom(state)) if (seen.size < seen.add(textOf(next)).size) queue.push(next);
    }
    return seen.size;
  };
  return { name, ours, peers: [{ name: "`Set` with joined strings", run }] };
}

/** Each side gives the number of groups, and the size of the largest. */
function grouping(count: number, name: string): Job {
  const events = zipfRanks(count, USERS.length).map((rank, i) => ({
    user: USERS[rank],
    day: new Date(DAYS[Math.floor((i / count) * 100)]),
  }));
  const summary = (groups: unknown[][]): number[] => [
    groups.length,
    groups.reduce((most, group) => Math.max(most, group.length), 0),
  ];
  const ours = (): number[] => summary([...Dict.groupBy(events, ({ user, day }) => ({ user, day })).values()]);
  const run = (): number[] => {
    const groups = new Map<string, unknown[]>();
    for (const event of events) {
      const key = `${event.user},${event.day.getTime()}`;
      const group = groups.get(key);
      if (group) group.push(event);
      else groups.set(key, [event]);
    }
    return summary([...groups.values()]);
  };
  return { name, ours, peers: [{ name: "`Map` with joined strings", run }] };
}

export function* jobs(): Generator<Job> {
  useEveryKindOfKey();
  // Every shape has run before any is timed.
  for (const shape of SHAPES) storeAndFind(shape, 20_000, 1).ours();
  for (const shape of SHAPES) yield storeAndFind(shape, 200_000, shape.targets[0]);
  for (const shape of SHAPES) yield storeAndFind(shape, 2000, shape.targets[1]);
  yield nestedSearch(250, "`HashSet`: searching 200,000 `{ pos: { x, y }, facing }` states");
  yield grouping(200_000, "`Dict`: grouping 200,000 events by `{ user, day }`");
}
