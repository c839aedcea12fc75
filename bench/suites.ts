// Each suite is a module of this folder that exports `jobs`, and runs in a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Row } from "./harness.js";
import { byJob, ratioOf } from "./report.js";

interface Suite {
  /** Whether its jobs run on the array engine, and so depend on WebAssembly. */
  isArrays?: boolean;
  withoutWasm?: boolean;
  /** Fresh pages from the system cost twenty times the copy that fills them, and fall on either side by chance. */
  keepsFreedMemory?: boolean;
  /** What the runtime inlines differs from one process to the next, and stays so. A job counts at its worst. */
  processes?: number;
}

export const SUITES: Record<string, Suite> = {
  integers: { processes: 8 },
  "narrow-widths": { processes: 4 },
  "fixed-widths": {},
  dicts: {},
  "key-shapes": {},
  counters: {},
  ordering: {},
  conversions: { isArrays: true, keepsFreedMemory: true },
  simd: { isArrays: true },
  matvec: { isArrays: true },
  "whole-arrays": { isArrays: true },
  "without-wasm": { isArrays: true, keepsFreedMemory: true, withoutWasm: true },
  saving: {},
  files: {},
  importing: {},
  memory: {},
  sweep: { isArrays: true, keepsFreedMemory: true },
};

export interface Options {
  /** Selects jobs by their names. */
  pattern: string;
  withoutWasm?: boolean;
  /** The folder of a copy of the benchmark that imports another build. */
  against?: string;
}

/** What `child.ts` is told. */
export interface Request extends Options {
  name: string;
}

const KEEP_FREED_MEMORY = "glibc.malloc.trim_threshold=4000000000:glibc.malloc.mmap_max=0";
const CHILD = fileURLToPath(new URL("child.js", import.meta.url));

export function runSuite(name: string, [program, ...flags]: string[], options: Options): Row[] {
  const { keepsFreedMemory, processes = 1 } = SUITES[name];
  const env = keepsFreedMemory || options.against ? { ...process.env, GLIBC_TUNABLES: KEEP_FREED_MEMORY } : process.env;
  const args = [...flags, CHILD, JSON.stringify({ name, ...options } satisfies Request)];
  const runs = Array.from({ length: options.against ? 1 : processes }, () => {
    const json = execFileSync(program, args, { env, encoding: "utf8" });
    return byJob(JSON.parse(json) as Row[]);
  });
  // All of a job's rows come from one process, so that the job has one time.
  return [...runs[0].keys()].flatMap((job) =>
    runs.map((run) => run.get(job)!).reduce((worst, rows) => (ratioOf(rows[0]) > ratioOf(worst[0]) ? rows : worst)),
  );
}
