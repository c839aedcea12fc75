// What the compiler knows of each dtype, read from the table of formats.
import type { FORMATS } from "./formats.js";

type NamesWith<Fact extends string, Value> = {
  [Name in DTypeName]: (typeof FORMATS)[Name] extends Record<Fact, Value> ? Name : never;
}[DTypeName];

/**
 * The name of any dtype. `DType.type` is the same.
 * @group Data types
 */
export type DTypeName = keyof typeof FORMATS;

/**
 * The name of an integer dtype.
 * @group Data types
 */
export type IntegralName = NamesWith<"kind", "signed" | "unsigned">;

/**
 * The name of a floating-point dtype.
 * @group Data types
 */
export type FloatName = NamesWith<"kind", "float">;

/**
 * The name of an unsigned integer dtype.
 * @group Data types
 */
export type UnsignedName = NamesWith<"kind", "unsigned">;

/**
 * The name of a dtype that has negative values.
 * @group Data types
 */
export type SignedName = Exclude<NamesWith<"kind", "signed" | "float">, NamesWith<"specials", "fnu">>;

/**
 * The name of a floating-point dtype of that width.
 * @group Data types
 */
export type FloatNameOfWidth<Bits extends number> = FloatName & NamesWith<"bits", Bits>;

/**
 * What `encode` returns: a `number` for a dtype of up to 32 bits, and a `bigint` for a wider one.
 * @group Data types
 */
export type Encoded<Name extends DTypeName> = Name extends NamesWith<"bits", 64 | 128 | 256> ? bigint : number;

/**
 * What `decode` returns: a `number` for floats and for integers of up to 32 bits, a `bigint` for wider integers, and a
 * boolean for `bool`.
 * @group Data types
 */
export type Decoded<Name extends DTypeName> = Name extends "bool"
  ? boolean
  : Name extends FloatName
    ? number
    : Encoded<Name>;
