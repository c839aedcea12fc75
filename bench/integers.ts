import Long from "long";
import { Int, U24, unsigned } from "mojo-std";
import { randomBits, randomInt32, times } from "./data.js";
import { measure, type Row } from "./harness.js";

const STEPS = 200_000;
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;

const toLong = (value: bigint): Long => Long.fromBigInt(value);

function chainOfInts(a: Int, c: Int): bigint {
  let x = new Int(1);
  for (let i = 0; i < STEPS; i++) x = x.mul(a).add(c);
  return x.value;
}

function chainInPlace(a: Int, c: Int): bigint {
  const x = new Int(1);
  for (let i = 0; i < STEPS; i++) x.__imul__(a).__iadd__(c);
  return x.value;
}

function chainOfLongs(a: Long, c: Long): bigint {
  let x = Long.ONE;
  for (let i = 0; i < STEPS; i++) x = x.mul(a).add(c);
  return x.toBigInt();
}

function chainOfBigInts(a: bigint, c: bigint): bigint {
  let x = 1n;
  for (let i = 0; i < STEPS; i++) x = BigInt.asIntN(64, x * a + c);
  return x;
}

function* chains(): Generator<Row> {
  const [a, c] = [new Int(MULTIPLIER), new Int(INCREMENT)];
  const bigInts = { name: "`BigInt.asIntN`", run: () => chainOfBigInts(MULTIPLIER, INCREMENT) };
  yield* measure({
    name: "`Int` multiply-add chain",
    operations: STEPS,
    ours: () => chainOfInts(a, c),
    peers: [
      { name: "long.js", target: 0.5, run: () => chainOfLongs(toLong(MULTIPLIER), toLong(INCREMENT)) },
      { ...bigInts, target: 1.25 },
    ],
  });
  yield* measure({
    name: "`Int` multiply-add chain, in place",
    operations: STEPS,
    ours: () => chainInPlace(a, c),
    peers: [{ ...bigInts, target: 0.6 }],
  });
}

function remainders(): Row[] {
  // Positive, since long.js gives a remainder the dividend's sign. Divisors have 33 to 62 bits.
  const dividends = times(4096, () => BigInt.asUintN(62, randomBits(64)) | (1n << 62n));
  const divisors = dividends.map((_, i) => (BigInt.asUintN(62, randomBits(64)) | (1n << 61n)) >> BigInt(i % 30));
  const [intsA, intsB] = [dividends, divisors].map((values) => values.map((value) => new Int(value)));
  const [longsA, longsB] = [dividends, divisors].map((values) => values.map(toLong));
  return measure({
    name: "`Int` remainder of wide values",
    operations: dividends.length,
    ours: () => intsA.reduce((sum, a, i) => sum.add(a.mod(intsB[i])), new Int()).value,
    peers: [
      {
        name: "long.js",
        target: 1,
        run: () => longsA.reduce((sum, a, i) => sum.add(a.mod(longsB[i])), Long.ZERO).toBigInt(),
      },
    ],
  });
}

function parsingAndPrinting(): Row[] {
  const texts = times(4096, () => String(randomBits(64)));
  return measure({
    name: "`Int` parse and print",
    operations: texts.length,
    ours: () => texts.map((text) => new Int(text).toString()),
    peers: [{ name: "long.js", target: 0.5, run: () => texts.map((text) => Long.fromString(text).toString()) }],
  });
}

function* customWidths(): Generator<Row> {
  const samples = times(STEPS, () => randomInt32() >>> 8);
  yield* measure({
    name: "`U24` wrapping multiply-add",
    operations: STEPS,
    ours: () => samples.reduce<U24>((x, sample) => x.wrapping_mul(69069).wrapping_add(sample), new U24(1)).value,
    peers: [{ name: "masked numbers", run: () => samples.reduce((x, sample) => (x * 69069 + sample) & 0xffffff, 1) }],
  });
  const U64 = unsigned(64);
  const [a, c] = [new U64(MULTIPLIER), new U64(INCREMENT)];
  yield* measure({
    name: "`unsigned(64)` wrapping multiply-add",
    operations: STEPS,
    ours: () => BigInt.asIntN(64, samples.reduce((x) => x.wrapping_mul(a).wrapping_add(c), new U64(1)).value),
    peers: [{ name: "long.js", run: () => chainOfLongs(toLong(MULTIPLIER), toLong(INCREMENT)) }],
  });
}

export function* integers(): Generator<Row> {
  yield* chains();
  yield* remainders();
  yield* parsingAndPrinting();
  yield* customWidths();
}
