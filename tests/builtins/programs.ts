// Compiled against the built declarations, and never run.
import {
  align_down,
  align_up,
  ceildiv,
  compare,
  Dict,
  divmod,
  gcd,
  Int,
  type IntegerOperand,
  type IntegerValue,
  isqrt,
  lcm,
  max,
  min,
  nlargest,
  mul_mod,
  pow_mod,
  sorted,
  U8,
  U64,
  UInt,
} from "mojo-std";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only if `x` has exactly that type. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;
};

class Cents extends Int {
  currency = "EUR";
}

declare const int: Int;
declare const numbers: number[];
declare const bigints: readonly bigint[];
declare const ints: Int[];
declare const either: number | bigint;
declare const operand: IntegerOperand;

// @ts-expect-error -- the check itself can fail
typeOf(gcd(4, 6)).is<number | bigint>();

typeOf(gcd()).is<number>();
typeOf(gcd(4, 6)).is<number>();
typeOf(gcd(4, 6n, 8)).is<bigint>();
typeOf(gcd(4n, int, new UInt(1))).is<Int>();
typeOf(lcm(4, new UInt(1), int)).is<UInt>();
typeOf(isqrt(9)).is<number>();
typeOf(isqrt(9n)).is<bigint>();
typeOf(isqrt(new U64(9))).is<U64>();
typeOf(divmod(7, 2n)).is<[quotient: bigint, remainder: bigint]>();
typeOf(ceildiv(7, int)).is<Int>();
typeOf(align_down(7, 2)).is<number>();
typeOf(pow_mod(2, 3, 5n)).is<bigint>();
typeOf(mul_mod(2n, 3, int)).is<Int>();

// A result claims neither the literal value nor the subclass of its argument.
typeOf(align_up(new U8(5), 4)).is<U8>();
typeOf(gcd(new U8(4), new U8(6)).value).is<number>();
typeOf(gcd(new Cents(4), 6)).is<Int>();

typeOf(gcd(either, 2)).is<number | bigint>();
typeOf(gcd(either, 2n)).is<bigint>();
typeOf(gcd(int, operand)).is<Int>();
typeOf(gcd(operand, 2)).is<IntegerValue | number | bigint>();

// An array may be empty, and then the result is a number.
typeOf(lcm(...numbers)).is<number>();
typeOf(lcm(...bigints)).is<number | bigint>();
typeOf(lcm(1n, ...bigints)).is<bigint>();
typeOf(lcm(1n, ...numbers)).is<bigint>();
typeOf(lcm(...ints)).is<Int | number>();
typeOf(lcm(int, ...ints)).is<Int>();
typeOf(ints.reduce((a, b) => gcd(a, b))).is<Int>();
typeOf(numbers.map(isqrt)).is<number[]>();

// @ts-expect-error -- a string is no operand
gcd("4", 6);
// @ts-expect-error -- the modulus is required
pow_mod(2, 3);

typeOf(compare(1, int)).is<-1 | 0 | 1>();
typeOf([...ints].sort(compare)).is<Int[]>();
typeOf(sorted(new Dict<string, number>(), { key: (word) => word.length, reverse: true })).is<string[]>();
// @ts-expect-error -- a comparator is no option
sorted(numbers, (a: number, b: number) => a - b);

typeOf(min(ints)).is<Int>();
typeOf(min(1, 2)).is<number>();
typeOf(max(int, 2, 3n)).is<Int | number | bigint>();
typeOf(max([0, ...numbers])).is<number>();
typeOf(max(numbers, numbers)).is<number[]>();
// @ts-expect-error -- one argument must be iterable
max(1);
// @ts-expect-error -- an array of one item would be taken for an iterable
max(...numbers);

declare const words: string[];
typeOf(max(words, { key: (word) => word.length })).is<string>();
typeOf(min(words, { key: (word) => word.length, default: null })).is<string | null>();
typeOf(min(words, { default: undefined })).is<string | undefined>();
typeOf(min(words, { default: words.at(0) })).is<string | undefined>();
typeOf(max(numbers, { default: 0 })).is<number>();
typeOf(max("a" as string, "b" as string)).is<string>();
typeOf(nlargest(int, words, { key: (word) => word.length })).is<string[]>();
