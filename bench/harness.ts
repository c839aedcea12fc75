import { deepStrictEqual } from "node:assert";
import { Bench } from "tinybench";

export interface Peer {
  name: string;
  run: () => unknown;
  /** The most that our time may be, as a multiple of this peer's. */
  target?: number;
  /** For a yardstick that does other work: the answer that ours must give. */
  expected?: () => unknown;
}

export interface Workload {
  name: string;
  /** What a run's time is divided by. */
  operations: number;
  /** Called before each run of either side, and not timed. */
  prepare?: () => void;
  ours: () => unknown;
  peers: Peer[];
}

export interface Row {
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

function medianMilliseconds(run: () => unknown, prepare: Workload["prepare"]): number {
  collectGarbage();
  const bench = new Bench({ time: 250, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("run", () => void run(), { async: false, beforeEach: prepare }).runSync();
  if (result.state !== "completed") throw new Error(`a benchmark ended as ${result.state}`);
  return result.latency.p50;
}

/**
 * Checks that all sides agree, which also warms them up. Then times them in turns, so that a busy moment does not
 * fall on one side only. Peers without a target, some of which take seconds a run, get one turn.
 */
export function measure({ name, operations, prepare, ours, peers: allPeers }: Workload): Row[] {
  const peers = allPeers.filter((peer) => selection.pattern.test(`${name} / ${peer.name}`));
  if (peers.length === 0) return [];
  for (const peer of peers) deepStrictEqual(ours(), (peer.expected ?? peer.run)(), `${name}: ${peer.name} disagrees`);
  const ourTimes: number[] = [];
  const theirTimes = peers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    ourTimes.push(medianMilliseconds(ours, prepare));
    peers.forEach((peer, i) => {
      if (round === 0 || i === 0 || peer.target) theirTimes[i].push(medianMilliseconds(peer.run, prepare));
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
  }));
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
