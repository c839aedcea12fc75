// The one table of operators. A row has a rule for each kind of type that has the operator, and a rule says what the
// operator is for both engines. Each engine then wraps or rounds the result to its type.
import { expected, ValueError, ZeroDivisionError } from "../core/errors.js";
import { toWhole } from "../dtype/doubles.js";
import { type Kind, type LaneType, rangeOf, type Value } from "./lanes.js";
import type { Assembler, Instruction, Operand, Vector } from "./wasm/assembler.js";
import { castFloat, castInteger, castIntegerLane } from "./wasm/casts.js";
import { toFloat32 } from "./wasm/floats.js";
import { compareLanes, divide, divisionLane, extreme, shift } from "./wasm/integers.js";

/**
 * One lane of the result, which is of `type`. The operands of a wide integer type are in fact bigints, which
 * TypeScript cannot say of code that serves both.
 */
type Compute = (type: LaneType, a: number, b: number, c: number) => Value;

type Emit = (code: Assembler, type: LaneType, a: Operand, b: Operand, c: Operand) => Vector;

export interface Rule {
  readonly compute: Compute;
  readonly emit: Emit;
  /** The bytes of the narrowest lane that `emit` works in, if that is wider than the types need. */
  readonly lane?: (from: LaneType, to: LaneType) => number;
}

type Row = Partial<Record<Kind, Rule>>;

/** An operator, settled for the types of its operands. Without a rule, the result has the bits of the operand. */
export interface Operation {
  readonly name: string;
  readonly rule: Rule | undefined;
  readonly type: LaneType;
}

function instruction(name: Instruction): Emit {
  return (code, _, ...operands) => code.op(name, ...operands.map(({ vector }) => vector));
}

function integer(compute: Compute, emit: Emit | Instruction, lane?: Rule["lane"]): Rule {
  return { compute, emit: typeof emit === "string" ? instruction(emit) : emit, lane };
}

/** Every float but `float64` is computed in float32. */
function float(compute: (a: number, b: number) => number, name: Instruction): Rule {
  return {
    compute: (type, a, b) => (type.bits === 64 ? compute(a, b) : Math.fround(compute(a, b))),
    emit(code, type, ...operands) {
      const result = instruction(name)(code, type, ...operands);
      return type.name === "float64" || type.name === "float32" ? result : toFloat32(code, result);
    },
  };
}

function bitwise(compute: Compute, name: Instruction): Row {
  return { integer: integer(compute, name), bool: integer(compute, name) };
}

function everyKind(rule: Rule, floatRule: Rule = rule): Row {
  return { bool: rule, integer: rule, float: floatRule, storedFloat: floatRule };
}

function comparison(test: (a: number, b: number) => boolean, name: "eq" | "ne" | "lt" | "le", swap = false): Row {
  return everyKind({
    compute: (_, a, b) => Number(test(a, b)),
    emit(code, _, a, b) {
      const [x, y] = swap ? [b.vector, a.vector] : [a.vector, b.vector];
      return a.type.isFloat ? code.op(`f${name}`, x, y) : compareLanes(code, a.type, name, x, y);
    },
  });
}

function remainder(a: number, b: number): number {
  if (!b) throw new ZeroDivisionError(`cannot divide ${a} by zero; use select() to replace the zeros in the divisor`);
  return a % b;
}

function modulo(a: number, b: number): number {
  const rest = remainder(a, b);
  return rest && rest < 0 !== b < 0 ? rest + b : rest;
}

export function shiftCount(type: LaneType, count: Value): number {
  if (count < 0) throw new ValueError(expected("a shift count of 0 or more", count));
  return Math.min(Number(count), type.bits);
}

function shiftLeft(type: LaneType, a: Value, b: Value): Value {
  const count = shiftCount(type, b);
  return typeof a === "bigint" ? a << BigInt(count) : count < 32 ? a << count : 0;
}

function shiftRight(type: LaneType, a: Value, b: Value): Value {
  const count = shiftCount(type, b);
  if (typeof a === "bigint") return a >> BigInt(count);
  return type.isSigned ? a >> Math.min(count, 31) : count < 32 ? a >>> count : 0;
}

function fromFloat(type: LaneType, a: number): Value {
  if (type.kind !== "integer") return type.isFloat ? a : Number(a !== 0);
  return Number.isNaN(a) ? 0 : rangeOf(type).clamp(Math.trunc(a));
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operators' names are inferred
function createOperators() {
  return {
    add: { integer: integer((_, a, b) => a + b, "add"), float: float((a, b) => a + b, "fadd") },
    sub: { integer: integer((_, a, b) => a - b, "sub"), float: float((a, b) => a - b, "fsub") },
    mul: {
      integer: integer(
        (type, a, b) => (type.bits > 32 ? a * b : Math.imul(a, b)),
        "mul",
        () => 2,
      ),
      float: float((a, b) => a * b, "fmul"),
    },
    div: {
      integer: integer((_, a, b) => (a - remainder(a, b)) / b, divide("div"), divisionLane),
      float: float((a, b) => a / b, "fdiv"),
    },
    floordiv: { integer: integer((_, a, b) => (a - modulo(a, b)) / b, divide("floordiv"), divisionLane) },
    mod: { integer: integer((_, a, b) => modulo(a, b), divide("mod"), divisionLane) },
    neg: { integer: integer((_, a) => -a, "neg"), float: float((a) => -a, "fneg") },
    abs: {
      integer: integer(
        (_, a) => (a < 0 ? -a : a),
        (code, type, a) => (type.isSigned ? code.op("abs", a.vector) : a.vector),
      ),
      float: float(Math.abs, "fabs"),
    },
    min: { integer: integer((_, a, b) => (b < a ? b : a), extreme("min")), float: float(Math.min, "fmin") },
    max: { integer: integer((_, a, b) => (b > a ? b : a), extreme("max")), float: float(Math.max, "fmax") },
    shl: { integer: integer(shiftLeft, shift("left")) },
    shr: { integer: integer(shiftRight, shift("right")) },
    and: bitwise((_, a, b) => a & b, "and"),
    or: bitwise((_, a, b) => a | b, "or"),
    xor: bitwise((_, a, b) => a ^ b, "xor"),
    not: bitwise((_, a) => ~a, "not"),
    sqrt: { float: float(Math.sqrt, "fsqrt") },
    floor: { float: float(Math.floor, "ffloor") },
    ceil: { float: float(Math.ceil, "fceil") },
    trunc: { float: float(Math.trunc, "ftrunc") },
    round: { float: float((a) => toWhole(a, true), "fnearest") },
    eq: comparison((a, b) => a === b, "eq"),
    ne: comparison((a, b) => a !== b, "ne"),
    lt: comparison((a, b) => a < b, "lt"),
    le: comparison((a, b) => a <= b, "le"),
    gt: comparison((a, b) => a > b, "lt", true),
    ge: comparison((a, b) => a >= b, "le", true),
    select: {
      bool: {
        compute: (_, mask, a, b) => (mask ? a : b),
        emit: (code, _, mask, a, b) => code.op("bitselect", a.vector, b.vector, code.op("neg", mask.vector)),
      },
    },
    cast: everyKind(
      integer((type, a) => (type.kind === "bool" ? Number(Boolean(a)) : a), castInteger, castIntegerLane),
      { compute: fromFloat, emit: castFloat },
    ),
  } satisfies Record<string, Row>;
}

const OPERATORS = /* @__PURE__ */ createOperators();

export type OperatorName = keyof typeof OPERATORS;

/** The operator's rule for a receiver of that type. `member` is what the user called. */
export function ruleFor(name: OperatorName, type: LaneType, member: string = name): Rule {
  const row: Row = OPERATORS[name];
  const rule = row[type.kind];
  if (rule) return rule;
  const wanted = Object.keys(row).map((kind) =>
    kind === "float" ? "a signed float type of 8 bits or more" : kind === "bool" ? kind : "an integer type",
  );
  throw new TypeError(`expected ${wanted.join(" or ")} for ${member}(), got a vector of ${type.name}; cast() it first`);
}
