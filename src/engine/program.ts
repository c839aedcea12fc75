// A program is a list of steps on numbered values. Each step is an operation on types, which is lowered to nodes.
import { ValueError } from "../core/errors.js";
import type { Value } from "./formats.js";
import type { LaneType } from "./lanes.js";
import type { Node } from "./nodes.js";
import { cachedPass, type Input, Pass } from "./pass.js";
import { allocate, type Storage } from "./storage.js";

/** An operator, a cast or a reduction, settled for the types of its operands. */
export interface Operation {
  /** With the types of the operands and of the result, it says what `lower` does. */
  readonly name: string;
  readonly type: LaneType;
  /** `width` is the number of lanes in a row, as a float64. */
  lower(operands: readonly Value[], width: Node): Value;
  /** Whether the result has one lane, whatever the size of the operand. */
  readonly isReduction?: boolean;
  /** Why an operand without lanes is refused, if it is. */
  readonly ifEmpty?: string;
}

/** An input of a program, or the result of a step. */
export interface Slot {
  readonly id: number;
  readonly type: LaneType;
}

export interface Step extends Slot {
  readonly operation: Operation;
  readonly operands: readonly Slot[];
}

export interface Program {
  readonly inputs: readonly Slot[];
  readonly steps: readonly Step[];
  readonly outputs: readonly Slot[];
}

export function commonSize(a: number, b: number): number {
  if (a === b || b === 1) return a;
  if (a === 1) return b;
  throw new ValueError(`expected vectors of the same size, or one of size 1, got sizes ${a} and ${b}`);
}

export function checkNotEmpty({ ifEmpty }: Operation, size: number): void {
  if (ifEmpty && size === 0) throw new ValueError(`${ifEmpty}, and this vector has size 0`);
}

/** Runs a program of one step, which needs no plan. */
export function runStep(operation: Operation, types: readonly LaneType[], operands: readonly Storage[]): Storage {
  const width = operands.reduce((size, { length }) => commonSize(size, length), 1);
  checkNotEmpty(operation, width);
  const key: unknown[] = [operation.name, operation.type];
  for (let i = 0; i < types.length; i++) key.push(types[i], operands[i].length === width);
  const pass = cachedPass(key, () => {
    const inputs = types.map((type, i): Input => ({ type, shape: operands[i].length === width ? "lanes" : "one" }));
    return new Pass(inputs, (values, lanes) => ({ outputs: [operation.lower(values, lanes)] }));
  });
  const result = allocate(operation.type.codec, operation.isReduction ? 1 : width);
  pass.run(operands, [result], 1, width);
  return result;
}
