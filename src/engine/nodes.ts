// The language that both back ends run. A node is one primitive operator on lanes of some number of bytes. Nodes know
// no dtypes: the operator says whether the bytes are an integer or a float. A mask has all of a lane's bits set where
// it is true, and none elsewhere.
import { type Codec, DEFAULT_MODE } from "../dtype/codec.js";
import { codecOf } from "../dtype/codecs.js";
import type { Encoding } from "./encoding.js";

/** `select` takes a mask first. */
export type BitPrimitive = "and" | "or" | "xor" | "select";

/** They wrap. A shift count is less than the lane's bits. */
export type IntegerPrimitive = "add" | "sub" | "mul" | "shl" | "shr" | "eq" | "lt" | "min" | "max";

/** `fmin` and `fmax` are `Math`'s. `pmin` and `pmax` are quicker, and give their first operand if either is NaN. */
export type FloatPrimitive =
  | `f${"add" | "sub" | "mul" | "div" | "sqrt" | "floor" | "ceil" | "trunc" | "nearest" | "min" | "max"}`
  | "pmin"
  | "pmax";

export type FloatComparison = "feq" | "fne" | "flt" | "fle";

export type Primitive =
  | BitPrimitive
  | IntegerPrimitive
  | FloatPrimitive
  | FloatComparison
  /** Of integers of 8 bytes or more, toward zero. The divisor is not zero, and the quotient fits. */
  | "div"
  | "popcount"
  /** A float, with one code for every NaN. */
  | "one_nan"
  /** A mask of the floats that are NaN, or not strictly between two `bounds`. */
  | "outside"
  /** An integer in lanes of another size. */
  | "resize"
  | "promote"
  | "demote"
  /** An integer of 4 or 8 bytes as a float of that size. */
  | "to_float"
  /** The low bits of a float's whole part. The float is under 2^31 in size as a float32, or under 2^82 as a float64. */
  | "to_integer"
  /** Between a float32 and the code of a smaller float, in 4 bytes. */
  | "encode"
  | "decode"
  | "constant"
  /** The one lane of its operand, in every lane. */
  | "uniform"
  | "mend";

/** What `fold` can combine a row with. */
export type Combiner = "and" | "or" | "add" | "mul" | "min" | "max" | "fadd" | "fmul" | "fmin" | "fmax";

/** A node has one lane in all, one for each row, or one for each column of each row. */
export type Extent = typeof ONE | typeof ROWS | typeof LANES;
export const ONE = 0;
export const ROWS = 1;
export const LANES = 2;

/** A fold puts column `i` into partial result `i % 16`, and then combines those from the first to the last. */
export const PARTIALS = 16;

/** What some nodes need to know besides their operands. */
export interface Details {
  readonly isSigned?: boolean;
  /** For a conversion: cut toward zero and set the last bit if any was lost, so that it can be rounded again. */
  readonly isSticky?: boolean;
  /** For a conversion of 8 bytes: the integer is under 2^51 in size. */
  readonly isSmall?: boolean;
  /** For an input: the bits of its type, above which a lane has zeros. */
  readonly loadedBits?: number;
  /** The lane of a constant, or what a fold starts from. */
  readonly bits?: bigint;
  readonly bounds?: readonly [low: number, high: number];
  readonly combiner?: Combiner;
  readonly encoding?: Encoding;
  readonly codec?: Codec;
  readonly repair?: (source: bigint) => bigint;
}

export interface Node extends Details {
  readonly name: Primitive | "input" | "fold" | "spread";
  readonly size: number;
  readonly extent: Extent;
  readonly operands: readonly Node[];
  /** Greater than those of its operands. */
  readonly serial: number;
  /** Where its lanes lie in the working memory, once it is scheduled. */
  address: number;
}

/** A number stands for a constant of the size of the other operands. */
export type Operand = Node | number | bigint;

let nodesMade = 0;

export function node(name: Node["name"], size: number, extent: Extent, operands: Node[], details?: Details): Node {
  return { name, size, extent, operands, serial: nodesMade++, address: -1, ...details };
}

export function constant(size: number, value: number | bigint, extent: Extent = ONE): Node {
  return node("constant", size, extent, [], { bits: BigInt.asUintN(8 * size, BigInt(value)) });
}

export function floatBits(size: number, value: number): bigint {
  return BigInt(codecOf(size === 8 ? "float64" : "float32").encode(value, DEFAULT_MODE));
}

/** The same values, repeated to fill a greater extent. */
export function lift(x: Node, extent: Extent): Node {
  if (x.extent >= extent) return x;
  if (x.name === "constant") return constant(x.size, x.bits!, extent);
  return node(x.extent === ONE ? "uniform" : "spread", x.size, extent, [x]);
}

/** A primitive on operands of any extents. Its size is that of the first node among them, unless one is given. */
export function apply(name: Primitive, operands: readonly Operand[], details?: Details, size?: number): Node {
  const nodes = operands.filter((each) => typeof each === "object");
  const extent = Math.max(...nodes.map((each) => each.extent)) as Extent;
  const lifted = operands.map((each) => lift(typeof each === "object" ? each : constant(nodes[0].size, each), extent));
  return node(name, size ?? nodes[0].size, extent, lifted, details);
}

export function op(name: Primitive, ...operands: Operand[]): Node {
  return apply(name, operands);
}

/** Like {@link op}, for the primitives that read a sign. */
export function signedOp(name: Primitive, isSigned: boolean, ...operands: Operand[]): Node {
  return apply(name, operands, { isSigned });
}

/** Like {@link op}, where a number stands for a float. */
export function floatOp(name: Primitive, ...operands: (Node | number)[]): Node {
  const { size } = operands.find((each) => typeof each === "object")!;
  return op(name, ...operands.map((each) => (typeof each === "number" ? floatBits(size, each) : each)));
}

export function not(x: Node): Node {
  return op("xor", x, -1);
}

export function resize(x: Node, size: number, isSigned: boolean): Node {
  return x.size === size ? x : apply("resize", [x], { isSigned }, size);
}

/** A float32 as a float64, or the reverse. */
export function resizeFloat(x: Node, size: number, isSticky: boolean = false): Node {
  return x.size === size ? x : apply(size === 8 ? "promote" : "demote", [x], { isSticky }, size);
}

/**
 * The only way to throw, or to treat a rare lane slowly. It gives `result`, but for the lanes where any mask has a bit
 * set. For those it calls `repair` with the bits of `source`.
 */
export function mend(result: Node, source: Node, masks: readonly Node[], repair: Details["repair"]): Node {
  return masks.length === 0 ? result : apply("mend", [result, source, ...masks], { repair });
}

/** Combines each row to one lane of that size. A row of float32 may be combined in float64. */
export function fold(x: Node, size: number, details: Required<Pick<Details, "combiner" | "bits" | "isSigned">>): Node {
  if (x.extent === LANES) return node("fold", size, ROWS, [x], details);
  return signedOp(details.combiner, details.isSigned, details.bits, resizeFloat(x, size));
}
