// A vector to one value. Lane `i` goes into partial result `i % 16`, and the partial results are then combined from
// the first to the last. Both engines keep that order, so a sum of floats is the same everywhere.
import { ValueError } from "../core/errors.js";
import { copyElements } from "../packed/bits.js";
import { createLanes, type Lanes, laneType, type LaneType, partOf, rangeOf, type Value } from "./lanes.js";
import { type Rule, ruleFor } from "./operators.js";
import { SHORT } from "./run.js";
import { GROUP } from "./wasm/kernel.js";
import { type Reduction, reductionKernel } from "./wasm/loops.js";

/** The result for no lanes. */
const IDENTITIES = { add: 0, mul: 1, and: -1, or: 0, min: undefined, max: undefined };

export function reduce(name: keyof typeof IDENTITIES, lanes: Lanes): Value | boolean {
  const from = laneType(lanes.name);
  const rule = ruleFor(name, from, `reduce_${name}`);
  const identity = IDENTITIES[name];
  if (identity === undefined && lanes.length === 0) {
    throw new ValueError(`reduce_${name}() needs at least one lane, and this vector has size 0`);
  }
  // A minimum or maximum is exact in float32, which has twice the lanes.
  const type = !from.isFloat ? from : laneType(identity === undefined && from.bits < 64 ? "float32" : "float64");
  const reduction = { name, rule, type };
  const start = identity === undefined ? from.read(lanes.bytes, 0) : wrap(type, identity);
  const result = partialsOf(reduction, lanes, start).reduce((a, b) => combine(reduction, a, b), start);
  return type.kind === "bool" ? result !== 0 : result;
}

const ADD_BITS: Rule = {
  compute(_, count, byte) {
    for (; byte !== 0; byte &= byte - 1) count++;
    return count;
  },
  emit: (code, _, count, byte) => code.op("add", count.vector, code.op("popcnt", byte.vector)),
};

export function countBits({ name, length, bytes }: Lanes): number {
  const from = laneType(name);
  ruleFor("and", from, "reduce_bit_count");
  // The last byte of a view may hold bits that are not the vector's.
  const whole = Math.floor((length * from.bits) / 8);
  const left = length - (whole * 8) / from.bits;
  const last = copyElements(bytes, length - left, left, from.bits)[0] ?? 0;
  // A sixteenth of the bits of the largest vector fits in 32 bits.
  const reduction = { name: "bit_count", rule: ADD_BITS, type: laneType("uint32") };
  const counts = partialsOf(reduction, { name: name === "bool" ? name : "uint8", length: whole, bytes }, 0);
  return counts.reduce<number>((sum, count) => sum + Number(count), Number(combine(reduction, 0, last)));
}

function wrap(type: LaneType, value: Value): Value {
  if (type.kind !== "integer") return type.isFloat ? value : Number(value) & 1;
  if (type.bits <= 32) return rangeOf(type).wrap(value);
  return type.isSigned ? BigInt.asIntN(type.bits, BigInt(value)) : BigInt.asUintN(type.bits, BigInt(value));
}

function combine({ rule, type }: Reduction, a: Value, b: Value): Value {
  return wrap(type, rule.compute(type, a as number, b as number, 0));
}

function partialsOf(reduction: Reduction, lanes: Lanes, start: Value): Value[] {
  const { type } = reduction;
  const from = laneType(lanes.name);
  let partials = new Array<Value>(Math.min(lanes.length, GROUP)).fill(start);
  let done = 0;
  const kernel = lanes.length < SHORT ? undefined : reductionKernel(reduction, from);
  if (kernel) {
    const held = createLanes(type, GROUP);
    for (let i = 0; i < GROUP; i++) type.write(held.bytes, i, start);
    for (const end = lanes.length - (lanes.length % GROUP); done < end;) {
      const count = Math.min(end - done, kernel.capacity);
      kernel.run([held, partOf(lanes, done, count)], [held], count);
      done += count;
    }
    partials = partials.map((_, i) => type.read(held.bytes, i));
  }
  for (let i = done; i < lanes.length; i++) {
    partials[i % GROUP] = combine(reduction, partials[i % GROUP], from.read(lanes.bytes, i));
  }
  return partials;
}
