// Runs a program on each of some rows, in as few passes as it can.
//
// One pass is enough if the values of a row have one size besides 1, and a row that is reduced fits in a chunk.
// Otherwise each reduction gets a pass of its own, and so do the results of each size. A pass computes again what it
// needs of the earlier steps, so that only what was reduced is held in between. In a chain of reductions that would be
// quadratic, so a step that has been computed a few times is held too.
import { copyBits } from "./bits.js";
import { Cache } from "./cache.js";
import type { Value } from "./formats.js";
import { Pass, type Shape, type Span } from "./pass.js";
import { checkNotEmpty, commonSize, type Program, type Slot, type Step } from "./program.js";
import { allocate, mayOverlap, type Storage } from "./storage.js";

/** An input of a call. */
export interface Argument extends Storage {
  /** How many of its lanes a row gets. If that is not its length, it has lanes of its own for each row. */
  readonly size: number;
}

/** How many reductions may compute one step. A softmax or a layer norm stays within it, and holds no row. */
const MAX_REPEATS = 4;

/** The passes take turns on about this many lanes, or on eight rows, which bounds what is held between them. */
const BATCH_LANES = 2 ** 18;

interface Part {
  readonly pass: Pass;
  readonly reads: readonly Slot[];
  /** What it computes for later parts. Without any, it computes `outputs`, which are positions among the results. */
  readonly holds: readonly Slot[];
  readonly outputs: readonly number[];
  /** The input whose size is the width of the pass, or -1 for a width of 1. */
  readonly sizedBy: number;
}

/** How a program runs, for all calls whose inputs agree in size in the same way. */
class Plan {
  /** For each value, the first input that has its size, or -1 for size 1. */
  readonly sizedBy: number[] = [];
  readonly reductions: readonly Step[];
  private readonly shapes: Shape[] = [];
  private whole: Part[] | undefined;
  private split: Part[] | undefined;

  constructor(
    private readonly program: Program,
    given: readonly Argument[],
  ) {
    const { sizedBy, shapes } = this;
    program.inputs.forEach(({ id }, i) => {
      const { size, length } = given[i];
      sizedBy[id] = size === 1 ? -1 : given.findIndex((each) => each.size === size);
      shapes[id] = size === 1 ? (length === 1 ? "one" : "rows") : length === size ? "columns" : "lanes";
    });
    for (const { id, operands, operation } of program.steps) {
      operands.map((each) => sizeIn(given, sizedBy[each.id])).reduce(commonSize);
      sizedBy[id] = operation.isReduction ? -1 : Math.max(...operands.map((each) => sizedBy[each.id]));
      shapes[id] = sizedBy[id] < 0 ? "rows" : "lanes";
    }
    this.reductions = program.steps.filter(({ operation }) => operation.isReduction);
  }

  partsFor(given: readonly Argument[]): Part[] {
    const sizes = [...new Set(this.program.inputs.map(({ id }) => this.sizedBy[id]))].filter((each) => each >= 0);
    if (sizes.length <= 1) {
      const [{ pass, sizedBy }] = (this.whole ??= this.lastParts(sizes, new Set(this.program.inputs)));
      if (this.reductions.length === 0 || sizeIn(given, sizedBy) <= pass.capacity) return this.whole;
    }
    return (this.split ??= this.splitParts(sizes));
  }

  private splitParts(sizes: readonly number[]): Part[] {
    const { inputs, steps, outputs } = this.program;
    const available = new Set(inputs);
    const repeats = new Map<Step, number>();
    const parts = this.reductions.map((reduction): Part => {
      const computed = stepsFor([reduction], available);
      for (const step of computed) repeats.set(step, (repeats.get(step) ?? 0) + 1);
      const holds = new Set<Slot>([reduction]);
      if (computed.some((step) => repeats.get(step) === MAX_REPEATS)) {
        // With these held, no later part reaches any step of this one.
        const own = new Set<Slot>(computed);
        const wanted = steps.flatMap((step) => (own.has(step) || available.has(step) ? [] : step.operands));
        for (const slot of [...wanted, ...outputs]) if (own.has(slot)) holds.add(slot);
      }
      const pass = this.passFor([...holds], [], available);
      for (const slot of holds) available.add(slot);
      return { ...pass, holds: [...holds], outputs: [], sizedBy: this.sizedBy[reduction.operands[0].id] };
    });
    return [...parts, ...this.lastParts(sizes, available)];
  }

  /** A part for each size. The first also takes what has size 1. */
  private lastParts(sizes: readonly number[], available: ReadonlySet<Slot>): Part[] {
    const { steps, outputs } = this.program;
    const used = new Set([...outputs, ...available, ...steps.flatMap(({ operands }) => operands)]);
    return (sizes.length > 0 ? sizes : [-1]).map((sizedBy, i) => {
      const isOwn = ({ id }: Slot): boolean => this.sizedBy[id] === sizedBy || (i === 0 && this.sizedBy[id] < 0);
      const unused = steps.filter((step) => isOwn(step) && !used.has(step));
      const positions = outputs.flatMap((slot, position) => (isOwn(slot) ? position : []));
      return { ...this.passFor(outputs.filter(isOwn), unused, available), holds: [], outputs: positions, sizedBy };
    });
  }

  private passFor(
    targets: readonly Slot[],
    unused: readonly Slot[],
    available: ReadonlySet<Slot>,
  ): Pick<Part, "pass" | "reads"> {
    const steps = stepsFor([...targets, ...unused], available);
    const needed = new Set([...targets, ...steps.flatMap(({ operands }) => operands)]);
    const reads = [...needed].filter((slot) => available.has(slot));
    const inputs = reads.map(({ id, type }) => ({ type, shape: this.shapes[id] }));
    const pass = new Pass(inputs, (given, width) => {
      const values = new Map(reads.map((slot, i) => [slot, given[i]]));
      const valueOf = (slot: Slot): Value => values.get(slot)!;
      for (const step of steps) values.set(step, step.operation.lower(step.operands.map(valueOf), width));
      return { outputs: targets.map(valueOf), unused: unused.map(valueOf) };
    });
    return { pass, reads };
  }
}

/** The steps that lead from what is available to the targets, in the program's order. */
function stepsFor(targets: readonly Slot[], available: ReadonlySet<Slot>): Step[] {
  const steps = new Set(targets.filter((slot) => !available.has(slot)) as Step[]);
  for (const { operands } of steps) for (const each of operands) if (!available.has(each)) steps.add(each as Step);
  return [...steps].sort((a, b) => a.id - b.id);
}

function sizeIn(given: readonly Argument[], sizedBy: number): number {
  return sizedBy < 0 ? 1 : given[sizedBy].size;
}

/** Gives the storage for the results, which have those lengths, or `undefined` to get new storage. */
export type Destination = (lengths: readonly number[]) => readonly Storage[] | undefined;

export type Run = (given: readonly Argument[], rows: number, destination: Destination) => readonly Storage[];

export function prepare(program: Program): Run {
  const plans = new Cache<Plan>(4);
  return (given, rows, destination) => {
    const firsts = new Map([[1, -1]]);
    given.forEach(({ size }, i) => firsts.has(size) || firsts.set(size, i));
    const key = given.map(({ size, length }) => `${firsts.get(size)}${size === length ? "" : "*"}`).join();
    const plan = plans.get([key], () => new Plan(program, given));
    const sizeOf = ({ id }: Slot): number => sizeIn(given, plan.sizedBy[id]);
    for (const { operation, operands } of plan.reductions) checkNotEmpty(operation, sizeOf(operands[0]));

    const parts = plan.partsFor(given);
    const lengths = program.outputs.map((slot) => rows * sizeOf(slot));
    const out = destination(lengths);
    const isDirect = out && canWriteDirectly(parts, given, out, rows);
    const results = isDirect ? out : program.outputs.map(({ type }, i) => allocate(type.codec, lengths[i]));
    const lastReaders = new Map<Slot, Part>();
    for (const part of parts) for (const slot of part.reads) lastReaders.set(slot, part);
    // Eight rows of any type take whole bytes.
    const batch = 8 * Math.ceil(BATCH_LANES / 8 / given.reduce((most, { size }) => Math.max(most, size), 1));
    let row = 0;
    do {
      const count = Math.min(batch, rows - row);
      const spans = new Map<Slot, Span>();
      given.forEach(({ bytes, size, length }, i) =>
        spans.set(program.inputs[i], { bytes, start: size === length ? 0 : row * size }),
      );
      for (const part of parts) {
        const { pass, reads, holds, outputs, sizedBy } = part;
        for (const slot of holds) spans.set(slot, allocate(slot.type.codec, count * sizeOf(slot)));
        const spanOf = (slot: Slot): Span => spans.get(slot)!;
        const written = outputs.map((i) => ({ bytes: results[i].bytes, start: row * sizeOf(program.outputs[i]) }));
        pass.run(reads.map(spanOf), holds.map(spanOf).concat(written), count, sizeIn(given, sizedBy));
        for (const slot of reads) if (lastReaders.get(slot) === part) spans.delete(slot);
      }
    } while ((row += batch) < rows);
    if (!out || isDirect) return results;
    out.forEach(({ bytes }, i) => copyBits(results[i].bytes, 0, bytes, 0, lengths[i] * program.outputs[i].type.bits));
    return out;
  };
}

/** Whether writing a chunk at a time can neither stop halfway nor change what is still to be read. */
function canWriteDirectly(parts: Part[], given: readonly Argument[], out: readonly Storage[], rows: number): boolean {
  if (parts.filter(({ holds }) => holds.length === 0).length > 1 || parts.some(({ pass }) => pass.canThrow))
    return false;
  return out.every(({ bytes, length }, i) => {
    const isItself = (each: Argument): boolean =>
      each.bytes.buffer === bytes.buffer &&
      each.bytes.byteOffset === bytes.byteOffset &&
      each.bytes.length === bytes.length &&
      each.length === length &&
      each.length === rows * each.size;
    const isApart = (other: Storage): boolean => !mayOverlap(bytes, other.bytes);
    return given.every((each) => isApart(each) || isItself(each)) && out.slice(0, i).every(isApart);
  });
}
