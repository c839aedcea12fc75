// The fast engine's two loops: the steps of a stage, fused, and a reduction.
import type { LaneType } from "../lanes.js";
import type { Operation, Rule } from "../operators.js";
import type { Slot, Step } from "../program.js";
import { Assembler, type Operand, type Vector } from "./assembler.js";
import { decode, encode, POWERS, round } from "./floats.js";
import { wrap } from "./integers.js";
import { GROUP, type Kernel, kernelFor, type Port, sizeOf } from "./kernel.js";

/** The steps on one vector wait for each other, so a round takes several vectors to keep the processor busy. */
const INTERLEAVED = 2;

/** Some steps, with what they read from before them and what is read after them. */
export interface Stage {
  readonly inputs: readonly Slot[];
  readonly isUniform: readonly boolean[];
  readonly steps: readonly Step[];
  readonly outputs: readonly Slot[];
}

export interface Reduction extends Operation {
  readonly rule: Rule;
}

export function stageKernel({ inputs, isUniform, steps, outputs }: Stage): Kernel | undefined {
  const slots = [...inputs, ...steps];
  let lane = 1;
  for (const { type } of slots) lane = Math.max(lane, laneFor(type));
  for (const { rule, operands, type } of steps) lane = Math.max(lane, rule?.lane?.(operands[0].type, type) ?? 1);
  if (lane > 8) return undefined;

  // Constants are inputs, so stages that differ only in those share a kernel.
  const places = (some: readonly Slot[]): number[] => some.map((slot) => slots.indexOf(slot));
  let key = `${places(outputs)}`;
  inputs.forEach(({ type }, i) => (key += ` ${type.name}${isUniform[i] ? "!" : ""}`));
  for (const { name, operands, type } of steps) key += ` ${name}(${places(operands)})${type.name}`;

  return kernelFor(key, {
    inputs: inputs.map(({ type }) => type),
    outputs: outputs.map(({ type }) => type),
    isUniform,
    assemble(sources, targets) {
      const code = new Assembler(lane);
      const uniforms = sources.map((port, i) => (isUniform[i] ? loadUniform(code, port) : undefined));
      const offsets = offsetsOf(code, Math.min(lane, INTERLEAVED));
      code.loop((16 / lane) * offsets.length, () => {
        const rounds = offsets.map((offset) => sources.map((port, i) => uniforms[i] ?? load(code, port, offset)));
        for (const step of steps) {
          const from = places(step.operands);
          for (const values of rounds)
            values.push(
              emitStep(
                code,
                step,
                from.map((at) => values[at]),
              ),
            );
        }
        places(outputs).forEach((at, i) =>
          offsets.forEach((offset, k) => store(code, targets[i], offset, rounds[k][at])),
        );
      });
      return code.finish();
    },
  });
}

/** Its inputs are a group of partial results and a chunk, and its output is the partial results again. */
export function reductionKernel(reduction: Reduction, from: LaneType): Kernel | undefined {
  const { name, rule, type } = reduction;
  const lane = Math.max(laneFor(from), laneFor(type), rule.lane?.(from, type) ?? 1);
  if (lane > 8) return undefined;
  return kernelFor(`reduce_${name} ${from.name}`, {
    inputs: [type, from],
    outputs: [type],
    isUniform: [],
    assemble([before, chunk], [after]) {
      const code = new Assembler(lane);
      const offsets = offsetsOf(code, lane);
      const partials = offsets.map((offset) => ({ type, vector: load(code, before, offset).vector }));
      code.loop(GROUP, () => {
        partials.forEach((partial, i) => {
          code.assign(partial.vector, emitStep(code, reduction, [partial, load(code, chunk, offsets[i])]).vector);
        });
      });
      partials.forEach((partial, i) => store(code, after, offsets[i], partial));
      return code.finish();
    },
  });
}

/** The first lane of each of that many vectors. */
function offsetsOf({ lane }: Assembler, vectors: number): number[] {
  return Array.from({ length: vectors }, (_, i) => (16 / lane) * i);
}

function laneFor(type: LaneType): number {
  return type.name === POWERS ? 8 : Math.max(sizeOf(type), type.isFloat ? 4 : 1);
}

function emitStep(code: Assembler, { rule, type }: Operation, operands: Operand[]): Operand {
  if (!rule) return fromBits(code, type, bitsOf(code, operands[0]));
  const result = rule.emit(code, type, ...(operands as [Operand, Operand, Operand]));
  return { type, vector: (type.isFloat ? round : wrap)(code, type, result) };
}

function lowBits(code: Assembler, { bits }: LaneType, x: Vector): Vector {
  return bits === code.bits ? x : code.op("and", x, code.integer(2 ** bits - 1));
}

function bitsOf(code: Assembler, { type, vector, bits }: Operand): Vector {
  return bits ?? (type.isFloat ? encode(code, type, vector) : type.isSigned ? lowBits(code, type, vector) : vector);
}

function fromBits(code: Assembler, type: LaneType, bits: Vector): Operand {
  if (type.isFloat) return { type, bits, vector: decode(code, type, bits) };
  if (type.kind === "bool") return { type, bits, vector: wrap(code, type, code.op("ne", bits, code.integer(0))) };
  return { type, bits, vector: type.isSigned ? wrap(code, type, bits) : bits };
}

/** `offset` is in lanes, from the loop's position. */
function load(code: Assembler, { type, address }: Port, offset: number): Operand {
  const size = sizeOf(type);
  return fromMemory(code, type, code.load(address + offset * size, size));
}

function loadUniform(code: Assembler, { type, address }: Port): Operand {
  return { ...fromMemory(code, type, code.loadUniform(address, sizeOf(type))), isUniform: true };
}

function fromMemory(code: Assembler, type: LaneType, loaded: Vector): Operand {
  const widened = code.widen(loaded, sizeOf(type));
  const operand = fromBits(code, type, type.bits < 8 ? lowBits(code, type, widened) : widened);
  // One instruction does these, and the compiler drops the general way's.
  if (type.isSigned && type.bits >= 8) return { ...operand, vector: code.widen(loaded, sizeOf(type), true) };
  return type.name === "float32" && code.lane === 8 ? { ...operand, vector: code.op("promote", loaded) } : operand;
}

function store(code: Assembler, { type, address }: Port, offset: number, value: Operand): void {
  const size = sizeOf(type);
  code.store(address + offset * size, size, code.narrow(bitsOf(code, value), size));
}
