import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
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

export interface Workload {
  /** The class and the work, in words. The performance page picks its jobs by this name. */
  name: string;
  /** The sweep that this is one member of. Without one, it is a whole job. */
  sweep?: string;
  /** What a run's time is divided by. */
  operations: number;
  /** How long each turn lasts. */
  milliseconds?: number;
  ours: () => unknown;
  peers: Peer[];
}

/** The cost of one operation on our side and on one peer's. */
export interface Row {
  workload: string;
  sweep?: string;
  peer: string;
  unit: "ns" | "B";
  operations: number;
  ours: number;
  theirs: number;
  target?: number;
}

/** What runs a suite: a runtime with its flags, and the folder of the compiled benchmark. */
export interface Host {
  command: string[];
  folder: string;
}

export const THIS_HOST: Host = {
  command: [process.execPath, ...process.execArgv],
  folder: fileURLToPath(new URL(".", import.meta.url)),
};

const ROUNDS = 5;

/** Which rows run: the sweeps or the whole jobs, and of those the ones whose "workload / peer" matches. */
export const selection: { sweeps: boolean; pattern: RegExp } = { sweeps: false, pattern: /./ };

export function isSelected(workload: string, peer: string, sweep?: string): boolean {
  return selection.sweeps === (sweep !== undefined) && selection.pattern.test(`${workload} / ${peer}`);
}

export function collectGarbage(): void {
  // The second pass frees the buffers that the first found dead.
  gc!();
  gc!();
}

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

function medianMilliseconds(run: () => unknown, { milliseconds = 150 }: Workload): number {
  collectGarbage();
  const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add("run", () => void run(), { async: false }).runSync();
  if (result.state !== "completed") throw new Error(`a benchmark ended as ${result.state}`);
  return result.latency.p50;
}

/**
 * Checks that all sides agree, which also warms them up. Then times them in turns, so that a busy moment does not
 * fall on one side only.
 */
export function measure(workload: Workload): Row[] {
  const { name, operations, ours, peers: allPeers, sweep } = workload;
  const peers = allPeers.filter((peer) => isSelected(name, peer.name, sweep));
  if (peers.length === 0) return [];
  for (const peer of peers) deepStrictEqual(ours(), (peer.expected ?? peer.run)(), `${name}: ${peer.name} disagrees`);
  const ourTimes: number[] = [];
  const theirTimes = peers.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    ourTimes.push(medianMilliseconds(ours, workload));
    peers.forEach((peer, i) => theirTimes[i].push(medianMilliseconds(peer.run, workload)));
  }
  const each = (times: number[]): number => (median(times) * 1e6) / operations;
  return peers.map(({ name: peer, target }, i) => ({
    workload: name,
    peer,
    unit: "ns",
    operations,
    ours: each(ourTimes),
    theirs: each(theirTimes[i]),
    target,
    sweep,
  }));
}

/** The rows of a function that a module of this folder exports, from a process of their own. */
export function inFreshProcess(
  module: string,
  exported: string,
  env: NodeJS.ProcessEnv = {},
  host: Host = THIS_HOST,
): Row[] {
  const [program, ...flags] = host.command;
  const args = [...flags, join(host.folder, "child.js"), module, exported, selection.pattern.source];
  const json = execFileSync(program, selection.sweeps ? [...args, "sweeps"] : args, {
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: "pipe",
  });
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
