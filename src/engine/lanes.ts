// What the engine knows of an element type: a dtype, or a custom width.
import type { IntegerRange } from "../core/integer-range.js";
import type { Codec } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import { FloatCodec, type FloatInfo } from "../dtype/float-codec.js";
import { IntegerCodec } from "../dtype/integer-codec.js";
import type { DTypeName } from "../dtype/names.js";

/** Decides which operators a type has. A `storedFloat` has no arithmetic. */
export type Kind = "bool" | "integer" | "float" | "storedFloat";

export interface LaneType {
  readonly name: string;
  readonly kind: Kind;
  readonly bits: number;
  /** The bytes of an unpacked lane: 1, 2, 4, or a multiple of 8. */
  readonly size: number;
  readonly isFloat: boolean;
  /** Whether it is a signed integer. */
  readonly isSigned: boolean;
  readonly codec: Codec;
  /** The limits of a float. */
  readonly limits: FloatInfo | undefined;
}

const laneTypes = /* @__PURE__ */ new Map<DTypeName | Codec, LaneType>();

export function laneType(of: DTypeName | Codec): LaneType {
  let type = laneTypes.get(of);
  if (!type) laneTypes.set(of, (type = typeof of === "string" ? laneType(codecOf(of)) : createLaneType(of)));
  return type;
}

function createLaneType(codec: Codec): LaneType {
  const { name, bits } = codec;
  const isInteger = codec instanceof IntegerCodec;
  const isFloat = !isInteger && name !== "bool";
  const floatKind = codec instanceof FloatCodec && bits >= 8 ? "float" : "storedFloat";
  const kind = isFloat ? floatKind : isInteger ? "integer" : "bool";
  const size = bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8 * Math.ceil(bits / 64);
  const limits = isFloat ? (codec as FloatCodec).info() : undefined;
  return { name, kind, bits, size, isFloat, isSigned: isInteger && codec.range.signed, codec, limits };
}

export function rangeOf(type: LaneType): IntegerRange {
  return (type.codec as IntegerCodec).range;
}

/** Whether a float32 holds every value of the type exactly. */
export function fitsFloat32({ bits, isFloat }: LaneType): boolean {
  return bits <= (isFloat ? 32 : 24);
}
