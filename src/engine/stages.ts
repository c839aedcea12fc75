// Chooses the back end. WebAssembly takes what it can. The plain back end takes a few lanes, what has no kernel, and
// any chunk in which a kernel met a lane to mend.
import type { LaneType } from "./lanes.js";
import { LANES, type Node, PARTIALS } from "./nodes.js";
import { fillerOf, loopOf } from "./plain/loops.js";
import { packPlain, unpackPlain } from "./plain/packing.js";
import { foldLoop, spreadLoop } from "./plain/rows.js";
import { partialsOf, type Stage } from "./schedule.js";
import { compile, type Kernel } from "./wasm/kernels.js";
import { roundOf, stageCode } from "./wasm/lanes.js";
import { lanesPerRound, packCode, unpackCode } from "./wasm/packing.js";
import { foldCode, spreadCode } from "./wasm/rows.js";
import type { Assembler } from "./wasm/assembler.js";

/** Fewer lanes are not worth compiling for. */
const SHORT = 64;

/** Runs a stage on one chunk. If `isResumed`, the chunk goes on with the row of the last one. */
export type Runner = (rows: number, columns: number, isResumed: boolean) => void;

/** Moves lanes between two addresses. */
export type Packer = (from: number, to: number, count: number) => void;

/** Gives the kernel for some number of lanes, if there is one. It is compiled once, when it is first worth it. */
export function lazyKernel(assemble: () => Assembler | undefined): (lanes: number) => Kernel | undefined {
  let kernel: Kernel | null | undefined;
  return (lanes) => {
    if (lanes < SHORT) return undefined;
    if (kernel === undefined) kernel = compile(assemble) ?? null;
    return kernel ?? undefined;
  };
}

export function runnerOf(stage: Stage): Runner {
  const [first] = stage.nodes;
  if (first.name === "fold") return foldRunner(first);
  if (first.name === "spread") return spreadRunner(first);
  const kernelFor = lazyKernel(() => stageCode(stage));
  const round = roundOf(stage);
  let loops: ((count: number) => void)[] | undefined;
  return (rows, columns) => {
    const count = first.extent === LANES ? rows * columns : rows;
    const kernel = kernelFor(count);
    // The last round overlaps the one before it, so that no stale lane is read.
    const rest = count % round;
    if (kernel && !kernel(0, count - rest) && (rest === 0 || !kernel(count - round, count))) return;
    for (const loop of (loops ??= stage.nodes.map(loopOf))) loop(count);
  };
}

function foldRunner(fold: Node): Runner {
  const restart = fillerOf({ size: fold.size, address: partialsOf(fold) }, fold.bits!);
  const loop = foldLoop(fold);
  const kernels: ReturnType<typeof lazyKernel>[] = [];
  return (rows, columns, isResumed) => {
    if (!isResumed) restart(PARTIALS);
    // A kernel is written for the columns that are left after whole groups.
    const like = Math.min(columns, PARTIALS + (columns % PARTIALS));
    const kernel = (kernels[like] ??= lazyKernel(() => foldCode(fold, like)))(rows * columns);
    (kernel ?? loop)(rows, columns);
  };
}

function spreadRunner(spread: Node): Runner {
  const kernelFor = lazyKernel(() => spreadCode(spread));
  const loop = spreadLoop(spread);
  return (rows, columns) => (kernelFor(rows * columns) ?? loop)(rows, columns);
}

export function packerOf(way: "pack" | "unpack", type: LaneType): Packer {
  const kernelFor = lazyKernel(() => (way === "pack" ? packCode : unpackCode)(type));
  return (from, to, count) => {
    const kernel = kernelFor(count);
    if (kernel) kernel(from, to, Math.ceil(count / lanesPerRound(type)));
    else (way === "pack" ? packPlain : unpackPlain)(type, from, to, count);
  };
}
