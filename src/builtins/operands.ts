// Reads the integer functions' arguments, and gives a result the type that they call for. That type is found through
// public members only, so no integer class is imported, and a proxy or another copy's integer serves as our own does.
import { brandOf } from "../core/brand.js";
import { describe } from "../core/describe.js";
import { OverflowError } from "../core/errors.js";
import { fromBigInt, type IntegerOperand, type IntegerValue, toExact } from "../core/integer-value.js";

/** The type of an integer's own arithmetic: `Int` for a subclass of `Int`, and `U8` for `U8<5>`. */
type Widened<Value> = Value extends { __pos__(): infer Result extends IntegerValue } ? Result : IntegerValue;

type Decided<Operand, Otherwise> = Operand extends IntegerValue
  ? Widened<Operand>
  : Operand extends bigint
    ? bigint
    : Otherwise;

/**
 * What `gcd`, `pow_mod` and the other integer functions return for these arguments: the type of the first that is one
 * of the library's integers; failing that `bigint` if any is one, and otherwise `number`. A spread array may be empty,
 * so write `gcd(0n, ...values)` to be sure of a `bigint`.
 * @typeParam Operands - The types of the arguments.
 * @typeParam Otherwise - The result if none of them decides it.
 * @group Built-in functions
 */
export type IntegerResult<Operands extends readonly unknown[], Otherwise = number> = Operands extends readonly [
  infer First,
  ...infer Rest,
]
  ? First extends IntegerValue
    ? Widened<First>
    : IntegerResult<Rest, Decided<First, Otherwise>>
  : Decided<Operands[number], Otherwise> | Otherwise;

type IntegerClass = (new (value: number | bigint) => IntegerValue) & { readonly wraps?: boolean };

export function toBigInt(operand: IntegerOperand): bigint {
  return typeof operand === "bigint" ? operand : BigInt(toExact(operand));
}

/** An exact value in the type that the operands call for, or an `OverflowError` if it does not fit that type. */
export function toResult<Operands extends readonly IntegerOperand[]>(
  value: number | bigint,
  operands: Readonly<Operands>,
): IntegerResult<Operands> {
  let hasBigInt = false;
  for (const operand of operands) {
    if (brandOf(operand) === "integer") return convert(value, libraryClassOf(operand)) as never;
    hasBigInt ||= typeof operand === "bigint";
  }
  if (hasBigInt) return BigInt(value) as never;
  const exact = typeof value === "bigint" ? fromBigInt(value) : value;
  if (typeof exact === "number") return exact as never;
  throw new OverflowError(`the result, ${describe(value)}, is too large for a number to hold exactly; pass a bigint`);
}

function convert(value: number | bigint, type: IntegerClass): IntegerValue {
  const result = new type(value);
  // Every other constructor refuses what does not fit, but that of a fixed width keeps the low bits.
  if (!type.wraps || result.__eq__(value)) return result;
  throw new OverflowError(`the result, ${describe(value)}, is beyond the range of ${type.name}; pass a wider type`);
}

/** A subclass's constructor may take anything, but the result of an operator has the library's own class. */
function libraryClassOf(integer: unknown): IntegerClass {
  return (integer as { __pos__(): object }).__pos__().constructor as IntegerClass;
}
