// Runs a program on each of some rows, in as few passes as it can.
//
// One pass is enough if the values of a row have one size besides 1, and a row that is reduced fits in a chunk.
// Otherwise each reduction gets a pass of its own, and so do the results of each size. A pass computes again what it
// needs of the earlier steps, so only what was reduced is held in between.
import { copyBits } from "./bits.js";
import { Cache } from "./cache.js";
import type { Value } from "./formats.js";
import { Pass, type Shape } from "./pass.js";
import { checkNotEmpty, commonSize, type Program, type Slot, type Step } from "./program.js";
import { allocate, mayOverlap, type Storage } from "./storage.js";

/** An input of a call. */
export interface Argument extends Storage {
  /** How many of its lanes a row gets. If that is not its length, it has lanes of its own for each row. */
  readonly size: number;
}

interface Part {
  readonly pass: Pass;
  readonly reads: readonly Slot[];
  /** The reduction that it computes. Without one, it computes `outputs`, which are positions among the results. */
  readonly reduction: Step | undefined;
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
    }
    this.reductions = program.steps.filter(({ operation }) => operation.isReduction);
  }

  partsFor(given: readonly Argument[]): Part[] {
    const sizes = [...new Set(this.program.inputs.map(({ id }) => this.sizedBy[id]))].filter((each) => each >= 0);
    if (sizes.length <= 1) {
      const [{ pass, sizedBy }] = (this.whole ??= this.lastParts(sizes, []));
      if (this.reductions.length === 0 || sizeIn(given, sizedBy) <= pass.capacity) return this.whole;
    }
    return (this.split ??= [
      ...this.reductions.map((step, i) => ({
        ...this.passFor([step], [], this.reductions.slice(0, i)),
        reduction: step,
        outputs: [],
        sizedBy: this.sizedBy[step.operands[0].id],
      })),
      ...this.lastParts(sizes, this.reductions),
    ]);
  }

  /** A part for each size. The first also takes what has size 1. */
  private lastParts(sizes: readonly number[], known: readonly Step[]): Part[] {
    const { steps, outputs } = this.program;
    const used = new Set([...outputs, ...known, ...steps.flatMap(({ operands }) => operands)]);
    return (sizes.length > 0 ? sizes : [-1]).map((sizedBy, i) => {
      const isOwn = ({ id }: Slot): boolean => this.sizedBy[id] === sizedBy || (i === 0 && this.sizedBy[id] < 0);
      const unused = steps.filter((step) => isOwn(step) && !used.has(step));
      const positions = outputs.flatMap((slot, position) => (isOwn(slot) ? position : []));
      return {
        ...this.passFor(outputs.filter(isOwn), unused, known),
        reduction: undefined,
        outputs: positions,
        sizedBy,
      };
    });
  }

  private passFor(
    targets: readonly Slot[],
    unused: readonly Slot[],
    known: readonly Slot[],
  ): Pick<Part, "pass" | "reads"> {
    const available = new Set([...this.program.inputs, ...known]);
    const needed = new Set([...targets, ...unused]);
    for (const slot of needed) if (!available.has(slot)) for (const each of (slot as Step).operands) needed.add(each);
    const reads = [...needed].filter((slot) => available.has(slot));
    const inputs = reads.map(({ id, type }) => ({ type, shape: this.shapes[id] ?? "rows" }));
    const pass = new Pass(inputs, (given, width) => {
      const values = new Map(reads.map((slot, i) => [slot, given[i]]));
      const valueOf = (slot: Slot): Value => values.get(slot)!;
      for (const step of this.program.steps) {
        if (needed.has(step) && !values.has(step))
          values.set(step, step.operation.lower(step.operands.map(valueOf), width));
      }
      return { outputs: targets.map(valueOf), unused: unused.map(valueOf) };
    });
    return { pass, reads };
  }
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
    const values = new Map<Slot, Storage>(program.inputs.map((slot, i) => [slot, given[i]]));
    for (const { pass, reads, reduction, outputs, sizedBy } of parts) {
      if (reduction) values.set(reduction, allocate(reduction.type.codec, rows));
      const targets = reduction ? [values.get(reduction)!] : outputs.map((position) => results[position]);
      pass.run(
        reads.map((slot) => values.get(slot)!),
        targets,
        rows,
        sizeIn(given, sizedBy),
      );
    }
    if (!out || isDirect) return results;
    out.forEach(({ bytes }, i) => copyBits(results[i].bytes, 0, bytes, 0, lengths[i] * program.outputs[i].type.bits));
    return out;
  };
}

/** Whether writing a chunk at a time can neither stop halfway nor change what is still to be read. */
function canWriteDirectly(parts: Part[], given: readonly Argument[], out: readonly Storage[], rows: number): boolean {
  const writing = parts.filter(({ reduction }) => !reduction);
  if (writing.length > 1 || writing[0].pass.canThrow) return false;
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
