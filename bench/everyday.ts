// Each peer is the few lines that a user would write without the library.
import { format, gcd, Int, isqrt, max, mul_mod, pow_mod, sorted } from "mojo-std";
import { MILLION, randomBits, randomInt32, times } from "./data.js";
import { measure, type Row } from "./harness.js";

const COUNT = 2000;
const SWEEP = "Formatting and order";

type Pair = [number, number];

const natural = (bits: number): bigint =>
  BigInt.asUintN(
    bits,
    times(Math.ceil(bits / 64), () => BigInt.asUintN(64, randomBits(64))).reduce((a, b) => (a << 64n) | b),
  );
const comparePairs = (a: Pair, b: Pair): number => a[0] - b[0] || a[1] - b[1];

function handGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

function handPowMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (base %= modulus; exponent > 0n; exponent >>= 1n, base = (base * base) % modulus) {
    if (exponent & 1n) result = (result * base) % modulus;
  }
  return result;
}

function handIsqrt(value: bigint): bigint {
  let root = 1n << BigInt((value.toString(2).length + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

/** Both sides start from operands of one kind and end with a result of that kind. */
function* maths<Operand extends Int | bigint | number>(
  kind: string,
  bits: number,
  fromBigInt: (value: bigint) => Operand,
  toBigInt: (operand: Operand) => bigint,
): Generator<Row> {
  const triples = times(bits > 64 ? 50 : COUNT, () =>
    [natural(bits), natural(bits), natural(bits) | 1n].map(fromBigInt),
  );
  type Call<Result> = (operands: Operand[]) => Result;
  const race = (name: string, ours: Call<unknown>, byHand: Call<bigint>, target?: number): Row[] =>
    measure({
      name: `\`${name}\` of ${bits}-bit ${kind}`,
      operations: triples.length,
      milliseconds: 20,
      sweep: target ? undefined : "Integer maths",
      ours: () => triples.map(ours),
      peers: [
        { name: "hand-written, on `BigInt`", target, run: () => triples.map((each) => fromBigInt(byHand(each))) },
      ],
    });
  yield* race(
    "gcd",
    ([a, b]) => gcd(a, b),
    ([a, b]) => handGcd(toBigInt(a), toBigInt(b)),
    1.5,
  );
  yield* race(
    "pow_mod",
    ([a, b, m]) => pow_mod(a, b, m),
    ([a, b, m]) => handPowMod(toBigInt(a), toBigInt(b), toBigInt(m)),
    1.5,
  );
  yield* race(
    "mul_mod",
    ([a, b, m]) => mul_mod(a, b, m),
    ([a, b, m]) => (toBigInt(a) * toBigInt(b)) % toBigInt(m),
  );
  yield* race(
    "isqrt",
    ([a]) => isqrt(a),
    ([a]) => handIsqrt(toBigInt(a)),
  );
}

function sorting<Item>(
  name: string,
  items: Item[],
  ours: () => Item[],
  byHand: (a: Item, b: Item) => number,
  target?: number,
): Row[] {
  return measure({
    name,
    operations: items.length,
    milliseconds: 1,
    sweep: target ? undefined : SWEEP,
    ours,
    peers: [{ name: "`sort` with a hand-written comparator", target, run: () => [...items].sort(byHand) }],
  });
}

export function* everyday(): Generator<Row> {
  // The smallest come first: once the hand-written loops have seen over 63 bits, V8 runs them several times slower.
  const asIs = (value: bigint): bigint => value;
  for (const bits of [30, 53, 63, 64, 1024]) {
    yield* maths("bigints", bits, asIs, asIs);
    if (bits <= 53) yield* maths("numbers", bits, Number, BigInt);
    if (bits <= 63)
      yield* maths(
        "`Int`s",
        bits,
        (value) => new Int(value),
        (int) => int.value,
      );
  }

  const numbers = times(MILLION / 10, () => randomInt32() >>> 4);
  yield* measure({
    name: "`format` as eight hex digits",
    sweep: SWEEP,
    operations: numbers.length,
    ours: () => numbers.map((value) => format(value, "08x")),
    peers: [
      { name: "`toString` and `padStart`", run: () => numbers.map((value) => value.toString(16).padStart(8, "0")) },
    ],
  });

  const words = numbers.map((value) => value.toString(36));
  const ints = times(MILLION / 10, () => new Int(randomBits(64)));
  // As in an application, `compare` has seen other values than pairs.
  for (const items of [numbers, words, ints]) sorted<unknown>(items.slice(0, 5000));
  const byLength = { key: (word: string) => word.length };
  yield* sorting(
    "Sorting numbers",
    numbers,
    () => sorted(numbers),
    (a, b) => a - b,
  );
  yield* sorting(
    "Sorting words",
    words,
    () => sorted(words),
    (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  );
  yield* sorting(
    "Sorting words by length",
    words,
    () => sorted(words, byLength),
    (a, b) => a.length - b.length,
  );
  yield* sorting("Sorting `Int`s", ints, () => sorted(ints), Int.compare);

  const pairs = times(MILLION, (): Pair => [(randomInt32() >>> 0) % 1000, (randomInt32() >>> 0) % 1000]);
  yield* sorting("`sorted`: sorting a million pairs", pairs, () => sorted(pairs), comparePairs, 2);
  yield* measure({
    name: "`max` of a million pairs",
    sweep: SWEEP,
    operations: pairs.length,
    ours: () => max(pairs),
    peers: [
      { name: "`reduce`", run: () => pairs.reduce((best, pair) => (comparePairs(pair, best) > 0 ? pair : best)) },
    ],
  });
}
