// The plain engine: one operator at a time, lane by lane. It runs every type, and is the reference for the fast one.
import { copyElements } from "../packed/bits.js";
import { createLanes, type Lanes, laneType } from "./lanes.js";
import type { Operation } from "./operators.js";

/** Each operand has that many lanes, or one. */
export function applyPlain({ rule, type }: Operation, operands: readonly Lanes[], length: number): Lanes {
  const a = operands[0];
  if (!rule) return { name: type.name, length, bytes: copyElements(a.bytes, 0, length, type.bits) };
  const b = operands[1];
  const c = operands[2];
  const readA = laneType(a.name).read;
  const readB = b && laneType(b.name).read;
  const result = createLanes(type, length);
  for (let i = 0; i < length; i++) {
    const x = readA(a.bytes, a.length === 1 ? 0 : i);
    const y = b ? readB(b.bytes, b.length === 1 ? 0 : i) : 0;
    const z = c ? readB(c.bytes, c.length === 1 ? 0 : i) : 0;
    type.write(result.bytes, i, rule.compute(type, x as number, y as number, z as number));
  }
  return result;
}
