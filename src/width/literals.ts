// What the compiler knows about a custom width, from its name: its bounds, and whether a constant fits them.
import type { Add, Compare, Negate, ToNumber } from "./decimal.js";

/**
 * The name of a custom width, such as `U24`, `I12` or `UInt32`.
 * @group Custom widths
 */
export type WidthName = `${"U" | "I"}${number}` | FixedWidthName;

/**
 * The name of one of Mojo's fixed widths, which wrap. The compiler does not check their literals.
 * @group Custom widths
 */
export type FixedWidthName = `${"UInt" | "Int"}${8 | 16 | 32 | 64 | 128 | 256}`;

/** How a user writes the type of a width that tracks its literals. */
export type Annotation<Name extends string> = Name extends `${"U" | "I"}${8 | 16 | 24 | 32}`
  ? Name
  : `CustomInt<'${Exclude<Name, FixedWidthName>}'>`;

// prettier-ignore
type PowersOfTwo = [
  "1", "2", "4", "8", "16", "32", "64", "128", "256", "512", "1024", "2048", "4096", "8192", "16384", "32768",
  "65536", "131072", "262144", "524288", "1048576", "2097152", "4194304", "8388608", "16777216", "33554432",
  "67108864", "134217728", "268435456", "536870912", "1073741824", "2147483648", "4294967296",
];

/** One more than the largest value, for a width of up to 32 bits that does not wrap; otherwise `undefined`. */
type End<Name> = Name extends `U${infer Bits extends keyof PowersOfTwo & `${number}`}`
  ? PowersOfTwo[Bits]
  : Name extends `I${infer Bits extends keyof PowersOfTwo & `${number}`}`
    ? ["0", ...PowersOfTwo][Bits]
    : undefined;

type MaxText<Name> = Add<End<Name>, "-1">;
type MinText<Name> = Name extends `I${string}` ? Negate<End<Name>> : "0";

/**
 * The type of a custom width's `value`: `number` up to 32 bits and `bigint` for wider ones, as in typed arrays.
 * @group Custom widths
 */
export type Raw<Name extends WidthName> = Name extends `${"U" | "I"}${infer Bits extends number}`
  ? number extends Bits
    ? number | bigint
    : End<Name> extends string
      ? number
      : bigint
  : Name extends `${"UInt" | "Int"}${8 | 16 | 32}`
    ? number
    : bigint;

export type Max<Name extends WidthName> = End<Name> extends string ? ToNumber<MaxText<Name>> : Raw<Name>;
export type Min<Name extends WidthName> = End<Name> extends string ? ToNumber<MinText<Name>> : Raw<Name>;
export type Zero<Name extends WidthName> = End<Name> extends string ? 0 : Raw<Name>;

/** An operand's value as text, for each literal in its type. `never` if it has none. */
type TextOf<Operand> = Operand extends number | bigint
  ? `${Operand}` extends `${"-" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
    ? `${Operand}`
    : never
  : never;

/** The same, but `never` for a width whose literals are not checked. */
type LiteralText<Name, Operand> = End<Name> extends string ? TextOf<Operand> : never;

type ValueOf<Operand> = Operand extends { readonly value: infer Value } ? Value : Operand;

/**
 * The text, if the operand has exactly one possible value; otherwise `undefined`. The compiler tries each call with
 * `never` first, which must not set off a whole calculation.
 */
type OnlyText<Name, Operand, All = ValueOf<Operand>, Each = All> = [LiteralText<Name, All>] extends [never]
  ? undefined
  : Each extends unknown
    ? [All] extends [Each]
      ? LiteralText<Name, All>
      : undefined
    : never;

type TooLow<Name extends string, Shown extends string> = `${Shown} is less than ${MinText<Name>}, the smallest ${Name}`;
type TooHigh<
  Name extends string,
  Shown extends string,
> = `${Shown} is greater than ${MaxText<Name> & string}, the largest ${Name}`;

/** Why a value does not fit, or `never` if it does. */
type Problem<Name extends string, Text, Shown extends string = Text & string> = Text extends `${string}e+${string}`
  ? Text extends `-${string}`
    ? TooLow<Name, Shown>
    : TooHigh<Name, Shown>
  : Text extends `${string}${"." | "e"}${string}`
    ? `${Shown} is not a whole number from ${MinText<Name>} to ${MaxText<Name> & string}, as every ${Name} is`
    : Text extends `-${infer Size}`
      ? Compare<Size, Negate<MinText<Name>>> extends ">"
        ? TooLow<Name, Shown>
        : never
      : Compare<Text, End<Name>> extends "<"
        ? never
        : TooHigh<Name, Shown>;

type EachProblem<Name extends string, Text> = Text extends string ? Problem<Name, Text> : never;

/** As a parameter's type: the operand if it is fine, and else a sentence, which the compile error then quotes. */
type Unless<Sentence, Operand> = [Sentence] extends [never] ? Operand : Sentence;

/** The operand is looked at first, so that one without a literal passes even where `Name` is a type parameter. */
export type Fitting<Name extends WidthName, Operand> = [TextOf<Operand>] extends [never]
  ? Operand
  : Unless<EachProblem<Name, LiteralText<Name, Operand>>, Operand>;

/** The value in the type of `new T(operand)`. */
export type Constant<Name extends WidthName, Operand> = Operand extends unknown
  ? [TextOf<ValueOf<Operand>>] extends [never]
    ? Raw<Name>
    : End<Name> extends string
      ? ToNumber<TextOf<ValueOf<Operand>>>
      : Raw<Name>
  : never;

type Compute<Operator, A, B> = Add<A, Operator extends "+" ? B : Negate<B>>;

/** The right side of `+` or `-`, if both it and the result fit. */
export type FittingResult<Name extends WidthName, Left, Operator extends string, Right> = Unless<
  [EachProblem<Name, LiteralText<Name, Right>>] extends [never]
    ? [OnlyText<Name, Left>, OnlyText<Name, Right>] extends [infer A extends string, infer B extends string]
      ? Problem<Name, Compute<Operator, A, B>, `${A} ${Operator} ${B}`>
      : never
    : EachProblem<Name, LiteralText<Name, Right>>,
  Right
>;

/** The value in the type of a sum or difference. */
export type Result<Name extends WidthName, Left, Operator, Right> = [
  OnlyText<Name, Left>,
  OnlyText<Name, Right>,
] extends [infer A extends `${bigint}`, infer B extends `${bigint}`]
  ? ToNumber<Compute<Operator, A, B>>
  : Raw<Name>;
