// The operators of SIMD, on lanes or on stand-ins.
import { toExact } from "../core/integer-value.js";
import { DEFAULT_MODE, type Mode } from "../dtype/codec.js";
import { isDTypeName } from "../dtype/formats.js";
import { cast as lowerCast } from "../engine/casts.js";
import { fromBits as lowerBits, lowBits } from "../engine/formats.js";
import { laneType, type LaneType } from "../engine/lanes.js";
import { checkKind, operator, type OperatorName, ruleFor, selection } from "../engine/operators.js";
import { fromCount, fromNumber, isBeyond } from "./making.js";
import { checkVector, isVector, operandOf } from "./operands.js";
import { apply, type Source } from "./recording.js";

export function unary(name: OperatorName, x: Source): Source {
  const type = laneType(x.name);
  return apply(operator(name, type, type), [x]);
}

export function binary(name: OperatorName, x: Source, other: unknown, to?: LaneType): Source {
  const type = laneType(x.name);
  return apply(operator(name, type, to ?? type), [x, operandOf(type, other)]);
}

export function shift(name: "shl" | "shr", x: Source, count: unknown): Source {
  const type = laneType(x.name);
  return apply(operator(name, type, type), [x, isVector(count) ? operandOf(type, count) : fromCount(type, count)]);
}

export function rotate(direction: "left" | "right", x: Source, count: unknown): Source {
  const type = laneType(x.name);
  const operation = operator("rotate_bits_left", type, type, `rotate_bits_${direction}`);
  const left = BigInt(toExact(count)) * (direction === "left" ? 1n : -1n);
  return apply(operation, [x, fromCount(type, left & BigInt(type.bits - 1))]);
}

const widened = (x: Source): Source => cast(x, laneType("float64"), DEFAULT_MODE);

/** A number that the type cannot hold is compared by its exact value. */
export function compare(name: OperatorName, x: Source, other: unknown): Source {
  return binary(name, isBeyond(laneType(x.name), other) ? widened(x) : x, other, laneType("bool"));
}

/** Applies `max` or `min` with each bound in turn. If the type cannot hold one of them, only the result is rounded. */
function limit(x: Source, bounds: readonly (readonly ["min" | "max", unknown])[]): Source {
  const type = laneType(x.name);
  if (!bounds.some(([, bound]) => isBeyond(type, bound)))
    return bounds.reduce((y, [name, bound]) => binary(name, y, bound), x);
  ruleFor(bounds[0][0], type);
  const wide = laneType("float64");
  const exactly = (bound: unknown): Source =>
    isBeyond(type, bound) ? fromNumber(wide, bound) : widened(operandOf(type, bound));
  const result = bounds.reduce(
    (y, [name, bound]) => apply(operator(name, wide, wide), [y, exactly(bound)]),
    widened(x),
  );
  return cast(result, type, DEFAULT_MODE);
}

export function extreme(name: "min" | "max", x: Source, other: unknown): Source {
  return limit(x, [[name, other]]);
}

export function clamp(x: Source, low: unknown, high: unknown): Source {
  return limit(x, [
    ["max", low],
    ["min", high],
  ]);
}

export function select(mask: Source, ifTrue: unknown, ifFalse: unknown): Source {
  checkKind(laneType(mask.name), ["bool"], "select");
  const vector = isVector(ifTrue) ? ifTrue : isVector(ifFalse) ? ifFalse : [ifTrue, ifFalse];
  const type = laneType(checkVector(vector, "a SIMD vector on at least one side of select()").name);
  return apply(selection(type), [mask, operandOf(type, ifTrue), operandOf(type, ifFalse)]);
}

export function cast(x: Source, type: LaneType, { saturate, nearest }: Mode): Source {
  const name = `cast ${saturate} ${nearest}`;
  return apply({ name, type, lower: ([value]) => lowerCast(value, type, { saturate, nearest, asLanes: true }) }, [x]);
}

function reinterpret(x: Source, type: LaneType): Source {
  return apply({ name: "bits", type, lower: ([{ bits }]) => lowerBits(type, lowBits(type, bits)) }, [x]);
}

export function toBits(x: Source): Source {
  return reinterpret(x, bitsTypeOf(laneType(x.name)));
}

export function fromBits(type: LaneType, bits: unknown): Source {
  const from = bitsTypeOf(type);
  checkVector(bits, `a SIMD vector of ${from.name}`);
  return reinterpret(operandOf(from, bits), type);
}

function bitsTypeOf({ name, bits }: LaneType): LaneType {
  const unsigned = `uint${bits}`;
  if (isDTypeName(unsigned)) return laneType(unsigned);
  throw new TypeError(`expected a type as wide as an unsigned dtype, got ${name}; its bits are in data.bytes`);
}
