// Runs an operator or a program, on whichever engine suits it.
//
// Steps of one lane, such as those on constants, run first. The steps of each other size are one pass over the data,
// a chunk at a time. A pass is cut into stages, and each stage is one WebAssembly kernel. The plain engine takes a
// stage that has no kernel, the last few lanes, and any chunk in which a kernel met an error, which it then throws.
import { ValueError } from "../core/errors.js";
import { createLanes, type Lanes, laneType, partOf } from "./lanes.js";
import type { Operation } from "./operators.js";
import { applyPlain } from "./plain.js";
import { copyOf, lanesOf, type Program, Recording, type Slot, type Source, type Step } from "./program.js";
import { chunkLength, GROUP, type Kernel } from "./wasm/kernel.js";
import { type Stage, stageKernel } from "./wasm/loops.js";

/** Below this many lanes, preparing a kernel's call takes longer than the plain engine does. */
export const SHORT = 64;

/** Keeps each module small, since browsers limit what may be compiled synchronously, and quick to optimise. */
const STAGE_STEPS = 64;

/** The plain engine makes an array of this many lanes for each step. */
const PLAIN_CHUNK = 1024;

interface Pass {
  readonly stages: readonly (readonly [Stage, Kernel | undefined])[];
  readonly results: readonly Slot[];
  /** What one stage hands to a later one. It is held for one chunk only. */
  readonly carried: readonly Slot[];
  readonly chunk: number;
}

/** The passes of a program's last call, which serve again while the same arguments agree in size. */
export interface Plan {
  shape?: string;
  passes?: Pass[];
}

export function apply(operation: Operation, sources: readonly Source[]): Source {
  const recording = Recording.of(sources);
  if (recording) return recording.addStep(operation, sources);
  let size = 1;
  for (const source of sources) size = commonSize(size, lanesOf(source).length);
  const operands = sources as readonly Lanes[];
  if (size < SHORT) return applyPlain(operation, operands, size);
  const inputs = operands.map(({ name }, id) => ({ id, type: laneType(name) }));
  const { name, rule, type } = operation;
  const step = { id: inputs.length, name, rule, type, operands: inputs };
  return run({ inputs, steps: [step], outputs: [step] }, operands, {})[0];
}

export function run({ inputs, steps, outputs }: Program, given: readonly Lanes[], plan: Plan): Lanes[] {
  const values: Lanes[] = [];
  const sizes: number[] = [];
  inputs.forEach(({ id }, i) => (sizes[id] = (values[id] = given[i]).length));
  for (const { id, operands } of steps)
    sizes[id] = operands.reduce((size, each) => commonSize(size, sizes[each.id]), 1);

  const distinct = [...new Set([1, ...given.map(({ length }) => length)])];
  const shape = given.map(({ length }) => distinct.indexOf(length)).join();
  if (plan.shape !== shape) Object.assign(plan, { shape, passes: [] });
  distinct.forEach((size, i) => {
    const own = (): Step[] => steps.filter(({ id }) => sizes[id] === size);
    if (size < SHORT) runPlain(own(), values, size);
    else runPass((plan.passes![i] ??= planPass(own(), outputs, sizes)), values, size);
  });
  return outputs.map((slot) => ("operands" in slot ? values[slot.id] : copyOf(values[slot.id])));
}

function commonSize(a: number, b: number): number {
  if (a === b || b === 1) return a;
  if (a === 1) return b;
  throw new ValueError(`expected vectors of the same size, or one of size 1, got sizes ${a} and ${b}`);
}

function runPlain(steps: readonly Step[], values: Lanes[], size: number): void {
  for (const step of steps)
    values[step.id] = applyPlain(
      step,
      step.operands.map(({ id }) => values[id]),
      size,
    );
}

function planPass(steps: readonly Step[], results: readonly Slot[], sizes: readonly number[]): Pass {
  const needed = new Set(results);
  const stages: [Stage, Kernel | undefined][] = [];
  // From the last stage back, so that each knows what the later ones read.
  for (let end = steps.length; end > 0; end -= STAGE_STEPS) {
    const own = steps.slice(Math.max(end - STAGE_STEPS, 0), end);
    const read = new Set<Slot>();
    for (const { operands } of own) for (const operand of operands) read.add(operand);
    const inputs = [...read].filter((slot) => !own.includes(slot as Step));
    const isUniform = inputs.map(({ id }) => sizes[id] === 1);
    const stage = { inputs, isUniform, steps: own, outputs: own.filter((step) => needed.has(step)) };
    stages.unshift([stage, stageKernel(stage)]);
    for (const input of inputs) needed.add(input);
  }
  const written = steps.filter((step) => needed.has(step));
  const carried = written.filter((step) => !results.includes(step));
  const limits = stages.map(([, kernel]) => kernel?.capacity ?? PLAIN_CHUNK);
  const chunk = Math.min(chunkLength(carried.map(({ type }) => type)), ...limits);
  return { stages, results: written.filter((step) => results.includes(step)), carried, chunk };
}

function runPass({ stages, results, carried, chunk }: Pass, values: Lanes[], size: number): void {
  for (const { id, type } of results) values[id] = createLanes(type, size);
  for (const { id, type } of carried) values[id] = createLanes(type, Math.min(chunk, size));
  for (let start = 0, count = 0; start < size; start += count) {
    count = Math.min(size - start, chunk);
    if (count > GROUP) count -= count % GROUP;
    const part = ({ id }: Slot): Lanes =>
      values[id].length === 1 ? values[id] : partOf(values[id], values[id].length === size ? start : 0, count);
    for (const [stage, kernel] of stages) {
      const [inputs, outputs] = [stage.inputs.map(part), stage.outputs.map(part)];
      if (count % GROUP === 0 && kernel?.run(inputs, outputs, count)) continue;
      const own: Lanes[] = [];
      stage.inputs.forEach(({ id }, i) => (own[id] = inputs[i]));
      runPlain(stage.steps, own, count);
      stage.outputs.forEach(({ id }, i) => outputs[i].bytes.set(own[id].bytes));
    }
  }
}
