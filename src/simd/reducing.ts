// A vector to one lane, or to one value.
import { expected, OverflowError, ValueError } from "../core/errors.js";
import { laneType } from "../engine/lanes.js";
import { ruleFor } from "../engine/operators.js";
import { prepare, type Run } from "../engine/plan.js";
import type { Operation } from "../engine/program.js";
import { bitCount, mean, pieceSum, type Reducer, reduction, TOTAL_LANES } from "../engine/reductions.js";
import { bytesFrom } from "../engine/storage.js";
import { countRows } from "./counts.js";
import { type Lanes, lanesOver, readLane } from "./lanes.js";
import { apply, lanesOf, Recording, type Source } from "./recording.js";

const NAMES = ["add", "mul", "min", "max", "and", "or", "mean"];

export function reduce(name: unknown, x: Source, width: number | undefined): Source {
  if (!NAMES.includes(name as string)) {
    const Refusal = typeof name === "string" ? ValueError : TypeError;
    throw new Refusal(expected(`one of ${NAMES.map((each) => `'${each}'`).join(", ")} for reduce()`, name));
  }
  const type = laneType(x.name);
  const operation = name === "mean" ? mean(type) : reduction(name as Reducer, type, type, "reduce");
  if (width === undefined) return apply(operation, [x]);
  if (Recording.of([x])) throw new TypeError("inside vectorize(), reduce() takes no width; give it to the outer call");
  return reduceRows(`${name as string} ${type.name}`, operation, lanesOf(x), width);
}

/** There is at most one for each name and dtype. */
const rowPrograms = /* @__PURE__ */ new Map<string, Run>();

function reduceRows(key: string, operation: Operation, { name, length, bytes }: Lanes, width: number): Lanes {
  const rows = countRows(length, width);
  if (!rowPrograms.has(key)) {
    const recording = new Recording();
    const { slot } = recording.addStep(operation, [recording.addInput(name)]);
    rowPrograms.set(key, prepare({ inputs: recording.inputs, steps: recording.steps, outputs: [slot] }));
  }
  const [result] = rowPrograms.get(key)!([{ length, bytes, size: width }], rows, () => undefined);
  return lanesOver(operation.type, result);
}

function valueOf(operation: Operation, lanes: Lanes): number | bigint | boolean {
  return readLane(apply(operation, [lanes]) as Lanes, 0);
}

export function reduceToValue(name: Reducer, lanes: Lanes): number | bigint | boolean {
  const type = laneType(lanes.name);
  return valueOf(reduction(name, type, type.isFloat ? laneType("float64") : type, `reduce_${name}`), lanes);
}

/** The exact sum of what the operation gives for each part of the lanes. */
function total(operation: Operation, { name, length, bytes }: Lanes): bigint {
  let sum = 0n;
  for (let start = 0; start < length; start += TOTAL_LANES) {
    const part = {
      name,
      length: Math.min(length - start, TOTAL_LANES),
      bytes: bytesFrom(bytes, start, laneType(name).codec),
    };
    sum += BigInt(valueOf(operation, part));
  }
  return sum;
}

export function countBits(lanes: Lanes): number {
  const type = laneType(lanes.name);
  ruleFor("and", type, "reduce_bit_count");
  // Whole words have the same bits as the lanes that they make up, and are quicker to count.
  const words: Lanes = type.bits > 32 ? { ...lanes, name: "uint32", length: (lanes.length * type.bits) / 32 } : lanes;
  return Number(total(bitCount(laneType(words.name)), words));
}

export function sum(lanes: Lanes): number | bigint {
  const type = laneType(lanes.name);
  if (type.kind === "bool") return countBits(lanes);
  if (type.isFloat) return valueOf(reduction("add", type, laneType("float64"), "sum"), lanes) as number;
  let exact = 0n;
  for (let piece = 0; 32 * piece < type.bits; piece++)
    exact += total(pieceSum(type, piece), lanes) << BigInt(32 * piece);
  if (type.bits > 32) return exact;
  if (Number.isSafeInteger(Number(exact))) return Number(exact);
  throw new OverflowError(`the sum is ${exact}, which is not a safe integer; cast(DType.int64) first to get a bigint`);
}
