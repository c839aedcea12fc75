// Type-level tests. This file is compiled and never run.
import {
  Counter,
  type CustomInt,
  type Integer,
  type IntegerOperand,
  type IntegerValue,
  type ReadableInteger,
  U8,
  U64,
  UInt,
  UInt8,
  UInt32,
  UInt64,
  type WidthClass,
  Dict,
  DType,
  type FloatName,
  I24,
  Int,
  type KeyElement,
  PackedArray,
  signed,
  U24,
  unsigned,
} from "mojo-std";

/** Compiles only if the argument's type is exactly the one named. */
declare function typed<Expected>(): <Actual>(
  value: Actual,
  ...same: [Actual, Expected, 0] extends [Expected, Actual, 0 extends 1 & Actual ? 1 : 0] ? [] : [never]
) => void;
declare const unknownNumber: number;
declare const oneOrTwo: 1 | 2;

// @ts-expect-error -- the check itself can fail
typed<number>()(new U24(1).value);

const a = new U24(600);
typed<U24<600>>()(a);
typed<U24<700>>()(a.__add__(new U24(100)));
typed<U24<595>>()(a.__sub__(5));
typed<I24<-12>>()(new I24(-5).__sub__(new I24(7n)));
typed<U24<1 | 2>>()(new U24(oneOrTwo));
typed<Int>()(a.__into_int__());
for (const widened of [
  new U24(unknownNumber),
  new U24(new Int(1)),
  a.__add__(unknownNumber),
  a.__add__(oneOrTwo),
  a.mul(2),
  U24.parse("1"),
] as const) {
  typed<U24>()(widened);
}
typed<U24>()(new U24(unknownNumber).__add__(a));
let total: U24 = a;
total = total.__add__(a);
typed<number>()(total.toJSON());

typed<readonly [16777215, 0, 0, -2048, 2047]>()([U24.MAX, U24.MIN, U24.ZERO, signed(12).MIN, signed(12).MAX] as const);
typed<readonly [4294967295, -2147483648, -1, 0]>()([
  unsigned(32).MAX,
  signed(32).MIN,
  signed(1).MIN,
  signed(1).MAX,
] as const);
typed<bigint>()(unsigned(33).MAX);
typed<bigint>()(new (unsigned(64))(1).__add__(1).value);
typed<string>()(new (unsigned(64))(1).toJSON());
typed<number | bigint>()(new (unsigned(unknownNumber))(1).value);
// @ts-expect-error -- custom widths have no in-place operators
typed<unknown>()(a.__iadd__);
// @ts-expect-error -- a string is not an operand
new Int(1).add("1");

typed<U8<255>>()(new U8(200).__add__(55));
typed<U8>()(new U8(5).saturating_sub(300).add(new UInt(1)));
typed<U8>()(new U8("ff", 16));
typed<U64>()(new U64({ low: 1, high: 0, unsigned: true }));
typed<UInt>()(new UInt(1).__iadd__(new Int(1)).rotate_bits_left(3).mul(a));
// @ts-expect-error -- a UInt is not an Int
export const notInt: Int = new UInt(1);
// @ts-expect-error -- only text has a base
new U8(1, 16);
export const readable: ReadableInteger[] = [new Int(1), new UInt(1), a, new U64(1)];
export const values: IntegerValue[] = readable;
export const ordered: boolean = readable.every((x) => x.lt(x) && x.toString(16) !== "");
export const square = <Self extends Integer<Self, Self>>(x: Self): Self => x.mul(x);
export const general: [Integer<Int, IntegerOperand>, CustomInt, WidthClass<"U8">] = [square(new Int(2)), a, U8];

// The annotations that the compiler's message asks for.
const bytes: U8[] = [new U8(1), new U8(2)];
bytes.push(new U8(3));
typed<U8>()(bytes.reduce((sum, each) => sum.add(each), new U8(0)));
new Dict<string, U8>([["a", new U8(1)]]).set("b", new U8(2));
export class Tally {
  count: U8 = new U8(0);
  narrow: CustomInt<"U7"> = new (unsigned(7))(0);
  raise(): void {
    this.count = this.count.add(1);
    this.narrow = this.narrow.add(1);
  }
}

// A subclass may have its own members with the names of the Long shape, and has no abstract member to supply.
export class Interval extends Int {
  override low: number = 3;
  override get high(): number {
    return 5;
  }
}
export class Sample extends U24<number> {
  override __floordiv__(other: number): U24 {
    return super.__floordiv__(other);
  }
}

const name: DType.type = DType.float32.value;
typed<DType<"float32">>()(new DType(name));
typed<readonly [number, bigint, bigint]>()([
  DType.float16.encode(1),
  DType.float64.encode(1),
  DType.index.encode(1),
] as const);
typed<readonly [number, number, bigint, boolean]>()([
  DType.float64.decode(1),
  DType.int32.cast(1),
  DType.int64.cast(1),
  DType.bool.cast(1),
] as const);
typed<bigint>()(DType.uint128.iinfo().max);
DType.parse("F32").dispatch_floating((type) => typed<FloatName>()(type.value));
typed<readonly [number, bigint, boolean]>()([
  new PackedArray(U24, 1).get(0),
  new PackedArray(signed(40), 1).get(0),
  new PackedArray(DType.bool, 1).get(0),
] as const);

const dict = new Dict([["a", 1]]);
typed<Dict<string, number>>()(new Dict(dict));
typed<number | undefined>()(dict.get("a"));
typed<number | null>()(dict.pop("a", null));
for (const [key, value] of dict.items()) typed<readonly [string, number]>()([key, value] as const);
for (const counter of [
  new Counter("a"),
  new Counter("a", "b"),
  new Counter(["a"]),
  new Counter(dict),
  new Counter(new Map([["a", 1]])),
  Counter.from("ab"),
]) {
  typed<Counter<string>>()(counter);
}
// @ts-expect-error -- a Dict does not claim to be a Map
export const map: Map<string, number> = dict;
export const elements: KeyElement[] = [new Int(1), a, DType.bool];

// Mojo's fixed widths have no literal types, so a variable needs no annotation and the constructor takes any value.
let wrapping = new UInt8(300);
wrapping = wrapping.add(255).add(new UInt8(true)).sub(new UInt8(1.5));
export const fixedValues: [number, bigint, number, true, false] = [
  wrapping.value,
  UInt64.MAX,
  UInt32.MAX,
  UInt8.wraps,
  U8.wraps,
];
export const anyWidths: [CustomInt[], WidthClass[]] = [
  [wrapping, new U8(1), new UInt64(1)],
  [UInt8, U8, UInt64, U64],
];
// @ts-expect-error A fixed width does not mix with another width.
wrapping.add(new UInt32(1));
// @ts-expect-error Nor with the checked type of its own width.
wrapping.add(new U8(1));
// @ts-expect-error Only a fixed width casts a boolean.
new U8(true);
