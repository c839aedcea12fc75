// Arithmetic for the compiler, on integers written as decimal text. It goes a digit at a time, as on paper, so its
// cost follows the number of digits and not the value.

// Digits are added by joining strings of marks. With tuples, the compiler takes half a second to study these types.
interface Tally {
  "0": "";
  "1": "|";
  "2": "||";
  "3": "|||";
  "4": "||||";
  "5": "|||||";
  "6": "||||||";
  "7": "|||||||";
  "8": "||||||||";
  "9": "|||||||||";
}

type Ten = `${Tally["9"]}|`;
type Marks<Digit> = Tally[Digit & keyof Tally];
type Digits = { [Digit in keyof Tally as Tally[Digit]]: Digit };
type DigitOf<Tallied> = Digits[Tallied & keyof Digits];

type Reverse<Text, Done extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done;

type Head<Text> = Text extends `${infer First}${string}` ? First : "";
type TrimZeros<Text> = Text extends `0${infer Rest}` ? (Rest extends "" ? Text : TrimZeros<Rest>) : Text;

/** One column of a sum: what it carries, and then its digit. */
type AddColumn<A, B, Carry> = `${Marks<A>}${Marks<B>}${Marks<Carry>}` extends infer Total
  ? Total extends `${Ten}${infer Left}`
    ? `1${DigitOf<Left>}`
    : `0${DigitOf<Total>}`
  : never;

/** One column of a difference: what it borrows, and then its digit. */
type SubtractColumn<A, B, Borrow> = `${Ten}${Marks<A>}` extends `${Marks<B>}${Marks<Borrow>}${infer Total}`
  ? Total extends `${Ten}${infer Left}`
    ? `0${DigitOf<Left>}`
    : `1${DigitOf<Total>}`
  : never;

type Column<Operator, A, B, Carry> = Operator extends "+" ? AddColumn<A, B, Carry> : SubtractColumn<A, B, Carry>;

/** Works through two numbers that are written lowest digit first. The shorter one goes on with zeros. */
type Columns<
  Operator,
  A,
  B,
  Carry extends string = "0",
  Done extends string = "",
> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? Column<Operator, DigitA, DigitB, Carry> extends `${infer NextCarry}${infer Digit}`
      ? Columns<Operator, RestA, RestB, NextCarry, `${Digit}${Done}`>
      : never
    : Columns<Operator, A, "0", Carry, Done>
  : B extends ""
    ? TrimZeros<`${Carry}${Done}`>
    : Columns<Operator, "0", B, Carry, Done>;

type Calculate<Operator, A, B> = Columns<Operator, Reverse<A>, Reverse<B>>;

/** Matches every number with at least as many digits. */
type AsLongAs<Text> = Text extends `${string}${infer Rest}` ? `${number}${AsLongAs<Rest>}` : string;

/** For numbers of one length, the first digit that differs decides. */
type CompareDigits<A, B> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${DigitA}${infer RestB}`
    ? CompareDigits<RestA, RestB>
    : "0123456789" extends `${string}${DigitA}${string}${Head<B>}${string}`
      ? "<"
      : ">"
  : "=";

/** For numbers without a sign. Lengths go first, because one match settles most checks against a bound. */
export type Compare<A, B> =
  A extends AsLongAs<B> ? (A extends `${number}${AsLongAs<B>}` ? ">" : CompareDigits<A, B>) : "<";

export type Negate<A> = A extends "0" ? A : A extends `-${infer Size}` ? Size : `-${A & string}`;

type Difference<A, B> = Compare<A, B> extends "<" ? Negate<Calculate<"-", B, A>> : Calculate<"-", A, B>;

export type Add<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? Negate<Calculate<"+", SizeA, SizeB>>
    : Difference<B, SizeA>
  : B extends `-${infer SizeB}`
    ? Difference<A, SizeB>
    : Calculate<"+", A, B>;

export type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : number;
