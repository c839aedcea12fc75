import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Bench } from "tinybench";

export interface Peer {
  name: string;
  run: () => unknown;
  /** The most that our time may be, as a multiple of this peer's. */
  target?: number;
  /** For a yardstick that does other work: the answer that ours must give. */
  expected?: () => unknown;
}

/** Where a row stands on the performance page. */
interface Placing {
  /** A whole job, as a user would write it. The page leads with these. */
  isJob?: boolean;
  /** The name of the sweep that it is part of. The page gives a sweep as its median and its worst row. */
  sweep?: string;
}

export interface Workload extends Placing {
  name: string;
  /** What a run's time is divided by. */
  operations: number;
  /** Called before each run of either side, and not timed. */
  prepare?: () => void;
  /** How long each turn lasts. */
  milliseconds?: number;
  ours: () => unknown;
  peers: Peer[];
}

export interface Row extends Placing {
  workload: string;
  peer: string;
  unit: "ns" | "B";
  ours: number;
  theirs: number;
  target?: number;
}

const ROUNDS = 5;

/** Which rows run, by their "workload / peer". */
export const selection: { pattern: RegExp } = { pattern: /./ };

export function collectGarbage(): void {
  // The second pass frees the buffers that the first found dead.
  gc!();
  gc!();
}

function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function medianMilliseconds(run: () => unknown, { prepare, milliseconds = 150 }: Workload): number {
  collectGarbage();
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("run", () => void run(), { async: false, beforeEach: prepare }).runSync();
  if (result.state !== "completed") throw new Error(`a benchmark ended as ${result.state}`);
  return result.latency.p50;
}

/**
 * Checks that all sides agree, which also warms them up. Then times them in turns, so that a busy moment does not
 * fall on one side only. Peers without a target, some of which take seconds a run, get one turn.
 */
export function measure(workload: Workload): Row[] {
  const { name, operations, ours, peers: allPeers, isJob, sweep } = workload;
  const peers = allPeers.filter((peer) => selection.pattern.test(`${name} / ${peer.name}`));
  if (peers.length === 0) return [];
  for (const peer of peers) deepStrictEqual(ours(), (peer.expected ?? peer.run)(), `${name}: ${peer.name} disagrees`);
  const ourTimes: number[] = [];
  const theirTimes = peers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    ourTimes.push(medianMilliseconds(ours, workload));
    peers.forEach((peer, i) => {
      if (round === 0 || i === 0 || peer.target) theirTimes[i].push(medianMilliseconds(peer.run, workload));
    });
  }
  const each = (times: number[]): number => (median(times) * 1e6) / operations;
  return peers.map(({ name: peer, target }, i) => ({
    workload: name,
    peer,
    unit: "ns",
    ours: each(ourTimes),
    theirs: each(theirTimes[i]),
    target,
    isJob,
    sweep,
  }));
}

/** The rows of a function that a module of this folder exports, from a process of their own. */
export function inFreshProcess(module: string, exported: string, env: NodeJS.ProcessEnv = {}): Row[] {
  const child = fileURLToPath(new URL("child.js", import.meta.url));
  const json = execFileSync(
    process.execPath,
    [...process.execArgv, child, module, exported, selection.pattern.source],
    {
      env: { ...process.env, ...env },
      encoding: "utf8",
    },
  );
  return JSON.parse(json) as Row[];
}

/** The bytes that stay allocated for what `build` returns, on the heap and in buffers. */
export function retainedBytes(build: () => { size: number }): number {
  const used = (): number => {
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const kept = build();
  const bytes = used() - before;
  // Reading it after the measurement keeps it alive until then.
  return kept.size > 0 ? bytes : NaN;
}
