// The one table of operators. A row has a rule for each kind of type that has the operator. A rule is written in
// primitives, so both back ends run it. Its result is then wrapped or rounded to the type.
import { expected, ValueError, ZeroDivisionError } from "../core/errors.js";
import { fromBigInt } from "../core/integer-value.js";
import { toFloat } from "./casts.js";
import { fromNumber, lowBits, type Value } from "./formats.js";
import { type Kind, type LaneType, rangeOf } from "./lanes.js";
import { apply, floatBits, mend, type Node, not, op, type Primitive, resize, signedOp } from "./nodes.js";
import type { Operation } from "./program.js";

type Rule = (a: Value, b: Value) => Node;
type Row = Partial<Record<Kind, Rule>>;

function primitive(name: Primitive): Rule {
  return (a, b) => signedOp(name, a.type.isSigned, a.number, ...(b ? [b.number] : []));
}

/** Masks come in the sizes of what was compared. */
function logical(name: Primitive): Rule {
  return (a, b) => op(name, a.number, resize(b.number, a.number.size, true));
}

function bitwise(name: Primitive): Row {
  return { integer: primitive(name), bool: logical(name) };
}

function comparison(integer: Rule, float: Primitive, isSwapped: boolean = false): Row {
  const asInteger = ({ type, number }: Value): Value => ({ type, bits: number, number: resize(number, 1, true) });
  const ordered = (rule: Rule): Rule => (isSwapped ? (a, b) => rule(b, a) : rule);
  const onFloats = ordered(primitive(float));
  const bool = ordered((a, b) => integer(asInteger(a), asInteger(b)));
  return { integer: ordered(integer), float: onFloats, storedFloat: onFloats, bool };
}

const isNegative = (x: Node): Node => signedOp("lt", true, x, 0);
const isLess: Rule = (a, b) => signedOp("lt", a.type.isSigned, a.number, b.number);
const isAtMost: Rule = (a, b) => not(isLess(b, a));
const signBit = (x: Node): bigint => floatBits(x.size, -0);

type Division = "div" | "floordiv" | "mod";

function division(name: Division): Rule {
  return (a, b) => {
    const { size, isSigned } = a.type;
    const isZero = op("eq", b.number, 0);
    const result = size <= 4 ? divideAsFloats(name, a, b) : divideWords(name, a, b, isZero);
    return mend(result, a.number, [isZero], (bits) => {
      const dividend = isSigned ? BigInt.asIntN(8 * size, bits) : bits;
      throw new ZeroDivisionError(
        `cannot divide ${dividend} by zero; use select() to replace the zeros in the divisor`,
      );
    });
  };
}

/** No instruction divides vectors of integers, but floats of twice their width divide them exactly. */
function divideAsFloats(name: Division, a: Value, b: Value): Node {
  const [x, y] = [a, b].map((each) => toFloat(each, a.type.size === 4 ? 8 : 4));
  const quotient = op(name === "div" ? "ftrunc" : "ffloor", op("fdiv", x, y));
  const whole = name === "mod" ? op("fsub", x, op("fmul", quotient, y)) : quotient;
  return resize(apply("to_integer", [whole], { isSmall: true }), a.type.size, true);
}

function divideWords(name: Division, { type, number: a }: Value, { number: b }: Value, isZero: Node): Node {
  // The smallest value divided by -1 wraps to itself, as if it were divided by 1.
  const overflows = op("and", op("eq", a, rangeOf(type).min), op("eq", b, -1));
  const divisor = op("select", type.isSigned ? op("or", isZero, overflows) : isZero, 1, b);
  const quotient = signedOp("div", type.isSigned, a, divisor);
  const rest = op("sub", a, op("mul", quotient, b));
  if (name === "div" || !type.isSigned) return name === "mod" ? rest : quotient;
  const wasRoundedUp = op("and", isNegative(op("xor", rest, b)), not(op("eq", rest, 0)));
  return name === "mod" ? op("add", rest, op("and", b, wasRoundedUp)) : op("add", quotient, wasRoundedUp);
}

export function negativeCount(count: number | bigint): ValueError {
  return new ValueError(expected("a shift count of 0 or more", count));
}

function shift(name: "shl" | "shr"): Rule {
  return ({ type, number }, counts) => {
    // A larger count leaves only the sign, as the largest does, or else nothing.
    const shifted = signedOp(name, type.isSigned, number, signedOp("min", false, counts.number, type.bits - 1));
    const keepsSign = name === "shr" && type.isSigned;
    const result = keepsSign ? shifted : op("and", shifted, signedOp("lt", false, counts.number, type.bits));
    return mend(result, counts.number, counts.type.isSigned ? [isNegative(counts.number)] : [], (bits) => {
      throw negativeCount(fromBigInt(BigInt.asIntN(8 * type.size, bits)));
    });
  };
}

/** The count is less than the type's bits, which are a power of two. */
function rotateLeft({ type, bits }: Value, { number: count }: Value): Node {
  const back = op("and", op("sub", 0, count), type.bits - 1);
  return op("or", op("shl", bits, count), signedOp("shr", false, lowBits(type, bits), back));
}

function countLeadingZeros({ type, bits }: Value): Node {
  let smeared = lowBits(type, bits);
  for (let count = 1; count < type.bits; count *= 2)
    smeared = op("or", smeared, signedOp("shr", false, smeared, count));
  return op("sub", type.bits, op("popcount", smeared));
}

function saturating(name: "add" | "sub"): Rule {
  return ({ type, number: a }, { number: b }) => {
    const { min, max } = rangeOf(type);
    const result = fromNumber(type, op(name, a, b)).number;
    const [lesser, greater] = name === "add" ? [result, a] : [a, result];
    // The result has wrapped if it lies on the wrong side of `a`.
    const wentBack = signedOp("lt", type.isSigned, lesser, greater);
    if (!type.isSigned) return op("select", wentBack, name === "add" ? max : min, result);
    return op("select", op("xor", wentBack, isNegative(b)), op("select", isNegative(a), min, max), result);
  };
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the operators' names are inferred
function createOperators() {
  return {
    add: { integer: primitive("add"), float: primitive("fadd") },
    sub: { integer: primitive("sub"), float: primitive("fsub") },
    mul: { integer: primitive("mul"), float: primitive("fmul") },
    div: { integer: division("div"), float: primitive("fdiv") },
    floordiv: { integer: division("floordiv") },
    mod: { integer: division("mod") },
    neg: { integer: (a) => op("sub", 0, a.number), float: ({ number: x }) => op("xor", x, signBit(x)) },
    abs: {
      integer: ({ type, number: x }) => (type.isSigned ? signedOp("max", true, x, op("sub", 0, x)) : x),
      float: ({ number: x }) => op("and", x, ~signBit(x)),
    },
    min: { integer: primitive("min"), float: primitive("fmin") },
    max: { integer: primitive("max"), float: primitive("fmax") },
    saturating_add: { integer: saturating("add") },
    saturating_sub: { integer: saturating("sub") },
    shl: { integer: shift("shl") },
    shr: { integer: shift("shr") },
    rotate_bits_left: { integer: rotateLeft },
    and: bitwise("and"),
    or: bitwise("or"),
    xor: bitwise("xor"),
    not: { integer: (a) => not(a.number), bool: (a) => not(a.number) },
    pop_count: { integer: ({ type, bits }) => op("popcount", lowBits(type, bits)) },
    count_leading_zeros: { integer: countLeadingZeros },
    count_trailing_zeros: {
      integer: ({ type, bits }) => op("popcount", lowBits(type, op("and", op("sub", bits, 1), not(bits)))),
    },
    sqrt: { float: primitive("fsqrt") },
    floor: { float: primitive("ffloor") },
    ceil: { float: primitive("fceil") },
    trunc: { float: primitive("ftrunc") },
    round: { float: primitive("fnearest") },
    eq: comparison(primitive("eq"), "feq"),
    ne: comparison((a, b) => not(op("eq", a.number, b.number)), "fne"),
    lt: comparison(isLess, "flt"),
    le: comparison(isAtMost, "fle"),
    gt: comparison(isLess, "flt", true),
    ge: comparison(isAtMost, "fle", true),
  } satisfies Record<string, Row>;
}

const OPERATORS = /* @__PURE__ */ createOperators();

export type OperatorName = keyof typeof OPERATORS;

/** Refuses a type that is not of one of those kinds. `member` is what the user called. */
export function checkKind(type: LaneType, kinds: readonly string[], member: string): void {
  if (kinds.includes(type.kind)) return;
  const wanted = kinds.map((kind) =>
    kind === "float" ? "a signed float type of 8 bits or more" : kind === "bool" ? kind : "an integer type",
  );
  throw new TypeError(`expected ${wanted.join(" or ")} for ${member}(), got a vector of ${type.name}; cast() it first`);
}

/** The operator's rule for a receiver of that type. */
export function ruleFor(name: OperatorName, type: LaneType, member: string = name): Rule {
  const row: Row = OPERATORS[name];
  if (!row[type.kind]) checkKind(type, Object.keys(row), member);
  return row[type.kind]!;
}

export function operator(name: OperatorName, from: LaneType, to: LaneType, member?: string): Operation {
  const rule = ruleFor(name, from, member);
  return { name, type: to, lower: ([a, b]) => fromNumber(to, rule(a, b)) };
}

export function selection(type: LaneType): Operation {
  const lower = ([mask, a, b]: readonly Value[]): Value => {
    const { size } = a.number;
    return fromNumber(type, op("select", resize(mask.number, size, true), a.number, resize(b.number, size, true)));
  };
  return { name: "select", type, lower };
}
