import { deepStrictEqual, ok } from "node:assert";
import { Bench } from "tinybench";

export interface Peer {
  name: string;
  run: () => unknown;
  /** The most that our cost may be, as a multiple of this peer's. */
  target?: number;
  /** For a yardstick that does other work: the answer that ours must give. */
  expected?: () => unknown;
}

export interface Job {
  /** The class and the work, in words. The performance page picks its jobs by this name. */
  name: string;
  ours: () => unknown;
  peers: Peer[];
  /** For arrays of floats, which depend on the order of their additions: how far two answers may lie apart. */
  tolerance?: number;
  /** For sides that measure themselves: each returns its cost in this unit, and no answer. */
  unit?: Row["unit"];
  turns?: number;
  /** How long each turn lasts. */
  milliseconds?: number;
}

/** The cost of a job on our side and on one peer's. */
export interface Row {
  job: string;
  peer: string;
  unit: "ns" | "B";
  ours: number;
  theirs: number;
  target?: number;
}

export function collectGarbage(): void {
  // The second pass frees the buffers that the first found dead.
  gc!();
  gc!();
}

function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function costOf(run: () => unknown, { unit, milliseconds = 100 }: Job): number {
  if (unit) return run() as number;
  collectGarbage();
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("run", () => void run(), { async: false }).runSync();
  if (result.state !== "completed") throw new Error(`a benchmark ended as ${result.state}`);
  return result.latency.p50 * 1e6;
}

function checkAnswers({ name, ours, peers, tolerance }: Job): void {
  const answer = ours();
  for (const peer of peers) {
    const expected = (peer.expected ?? peer.run)();
    const message = `${name}: ${peer.name} disagrees`;
    if (tolerance === undefined) deepStrictEqual(answer, expected, message);
    else ok(areClose(answer as Float32Array, expected as Float32Array, tolerance), message);
  }
}

function areClose(a: Float32Array, b: Float32Array, tolerance: number): boolean {
  return a.length === b.length && a.every((value, i) => Math.abs(value - b[i]) <= tolerance);
}

/**
 * Checks that all sides agree, which also warms them up. Then times them in turns, so that a busy moment does not
 * fall on one side only.
 */
export function measure(job: Job): Row[] {
  const { name, ours, peers, unit, turns = 5 } = job;
  if (!unit) checkAnswers(job);
  const sides = [ours, ...peers.map(({ run }) => run)];
  const costs = Array.from({ length: turns }, () => sides.map((run) => costOf(run, job)));
  const [ourCost, ...theirCosts] = sides.map((_, side) => median(costs.map((turn) => turn[side])));
  return peers.map(({ name: peer, target }, i) => ({
    job: name,
    peer,
    unit: unit ?? "ns",
    ours: ourCost,
    theirs: theirCosts[i],
    target,
  }));
}
