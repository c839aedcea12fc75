// Arithmetic for the compiler, on integers written as decimal text. It goes a digit at a time, as on paper, so its
// cost follows the number of digits and not the value.

interface Tally {
  "": [];
  "0": [];
  "1": [0];
  "2": [0, 0];
  "3": [0, 0, 0];
  "4": [0, 0, 0, 0];
  "5": [0, 0, 0, 0, 0];
  "6": [0, 0, 0, 0, 0, 0];
  "7": [0, 0, 0, 0, 0, 0, 0];
  "8": [0, 0, 0, 0, 0, 0, 0, 0];
  "9": [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

type Marks<Digit> = Tally[Digit & keyof Tally];

type Reverse<Text, Done extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done;

type Head<Text> = Text extends `${infer First}${string}` ? First : "";
type Tail<Text> = Text extends `${string}${infer Rest}` ? Rest : "";
type TrimZeros<Text> = Text extends `0${infer Rest}` ? (Rest extends "" ? Text : TrimZeros<Rest>) : Text;

/** One column of a sum, as `[digit, carry]`. */
type AddColumn<A, B, Carry> = `${[...Marks<A>, ...Marks<B>, ...Marks<Carry>]["length"] & number}` extends infer Total
  ? Total extends `1${infer Digit extends Exclude<keyof Tally, "">}`
    ? [Digit, "1"]
    : [Total, ""]
  : never;

/** One column of a difference, as `[digit, borrow]`. */
type SubtractColumn<A, B, Borrow> =
  Marks<A> extends [...Marks<B>, ...Marks<Borrow>, ...infer Left]
    ? [`${Left["length"]}`, ""]
    : [0, ...Tally["9"], ...Marks<A>] extends [...Marks<B>, ...Marks<Borrow>, ...infer Left]
      ? [`${Left["length"]}`, "1"]
      : never;

/** Works through two numbers that are written lowest digit first. */
type Columns<Operator, A, B, Carry = "", Done extends string = ""> = [A, B, Carry] extends ["", "", ""]
  ? TrimZeros<Done>
  : (Operator extends "+" ? AddColumn<Head<A>, Head<B>, Carry> : SubtractColumn<Head<A>, Head<B>, Carry>) extends [
        infer Digit extends string,
        infer NextCarry,
      ]
    ? Columns<Operator, Tail<A>, Tail<B>, NextCarry, `${Digit}${Done}`>
    : never;

type CompareDigits<A extends string, B extends string> = A extends B
  ? "="
  : "0123456789" extends `${string}${A}${string}${B}${string}`
    ? "<"
    : ">";

/** For numbers without a sign: the longer is greater, and else the first digit that differs decides. */
export type Compare<A, B, SoFar = "="> = A extends `${infer DigitA}${infer RestA}`
  ? B extends `${infer DigitB}${infer RestB}`
    ? Compare<RestA, RestB, SoFar extends "=" ? CompareDigits<DigitA, DigitB> : SoFar>
    : ">"
  : B extends ""
    ? SoFar
    : "<";

export type Negate<A> = A extends "0" ? A : A extends `-${infer Size}` ? Size : `-${A & string}`;

type Sum<A, B> = Columns<"+", Reverse<A>, Reverse<B>>;

type Difference<A, B> =
  Compare<A, B> extends "<" ? Negate<Columns<"-", Reverse<B>, Reverse<A>>> : Columns<"-", Reverse<A>, Reverse<B>>;

export type Add<A, B> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? Negate<Sum<SizeA, SizeB>>
    : Difference<B, SizeA>
  : B extends `-${infer SizeB}`
    ? Difference<A, SizeB>
    : Sum<A, B>;

export type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : number;
