// Whole jobs on integers. Each loop is a function of its own, as it would be in a program.
import Long from "long";
import { Int, U24, U64, UInt } from "mojo-std";
import { randomBits, randomInt32, times } from "./data.js";
import { measure, type Row, type Workload } from "./harness.js";
import { toLong, useManyIntegers } from "./integer-setting.js";

const STEPS = 50_000;
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;
const MASK = 0xffffffffffffffffn;
const SPLITMIX = [0x9e3779b97f4a7c15n, 0xbf58476d1ce4e5b9n, 0x94d049bb133111ebn];

const job = (workload: Workload): Row[] => measure({ milliseconds: 30, ...workload });

function splitmixOfUInts([golden, first, second]: UInt[]): bigint {
  const state = new UInt(1);
  let sum = new UInt();
  for (let i = 0; i < STEPS; i++) {
    let z = state.__iadd__(golden).copy();
    z = z.xor(z.shr(30)).mul(first);
    z = z.xor(z.shr(27)).mul(second);
    sum = sum.xor(z.xor(z.shr(31)));
  }
  return sum.value;
}

function splitmixWithLiterals(): bigint {
  const state = new UInt(1);
  let sum = new UInt();
  for (let i = 0; i < STEPS; i++) {
    let z = state.__iadd__(0x9e3779b97f4a7c15n).copy();
    z = z.xor(z.shr(30)).mul(0xbf58476d1ce4e5b9n);
    z = z.xor(z.shr(27)).mul(0x94d049bb133111ebn);
    sum = sum.xor(z.xor(z.shr(31)));
  }
  return sum.value;
}

function splitmixOfU64s([golden, first, second]: U64[]): bigint {
  let state = new U64(1);
  let sum = new U64(0);
  for (let i = 0; i < STEPS; i++) {
    let z = (state = state.wrapping_add(golden));
    z = z.xor(z.shr(30)).wrapping_mul(first);
    z = z.xor(z.shr(27)).wrapping_mul(second);
    sum = sum.xor(z.xor(z.shr(31)));
  }
  return sum.value;
}

function splitmixOfLongs([golden, first, second]: Long[]): bigint {
  let state = Long.UONE;
  let sum = Long.UZERO;
  for (let i = 0; i < STEPS; i++) {
    let z = (state = state.add(golden));
    z = z.xor(z.shru(30)).mul(first);
    z = z.xor(z.shru(27)).mul(second);
    sum = sum.xor(z.xor(z.shru(31)));
  }
  return sum.toBigInt();
}

function splitmixOfBigInts([golden, first, second]: bigint[]): bigint {
  let state = 1n;
  let sum = 0n;
  for (let i = 0; i < STEPS; i++) {
    let z = (state = BigInt.asUintN(64, state + golden));
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * first);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * second);
    sum ^= z ^ (z >> 31n);
  }
  return sum;
}

function splitmixWithMasks([golden, first, second]: bigint[]): bigint {
  let state = 1n;
  let sum = 0n;
  for (let i = 0; i < STEPS; i++) {
    let z = (state = (state + golden) & MASK);
    z = ((z ^ (z >> 30n)) * first) & MASK;
    z = ((z ^ (z >> 27n)) * second) & MASK;
    sum ^= z ^ (z >> 31n);
  }
  return sum;
}

function* splitmix(): Generator<Row> {
  const longs = SPLITMIX.map((value) => toLong(value, true));
  const uints = SPLITMIX.map((value) => new UInt(value));
  const u64s = SPLITMIX.map((value) => new U64(value));
  const long = { name: "long.js", run: () => splitmixOfLongs(longs) };
  yield* job({
    name: "`UInt`: 50,000 random numbers from splitmix64",
    operations: STEPS,
    ours: () => splitmixOfUInts(uints),
    peers: [
      { ...long, target: 0.65 },
      { name: "`BigInt` with `& mask`", run: () => splitmixWithMasks(SPLITMIX) },
      { name: "`BigInt.asUintN`", run: () => splitmixOfBigInts(SPLITMIX) },
    ],
  });
  const shared = { operations: STEPS, peers: [long] };
  yield* job({ ...shared, name: "`UInt`: splitmix64 with `bigint` constants", ours: splitmixWithLiterals });
  yield* job({ ...shared, name: "`U64`: 50,000 random numbers from splitmix64", ours: () => splitmixOfU64s(u64s) });
}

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

function chainWithMasks(a: bigint, c: bigint): bigint {
  let x = 1n;
  for (let i = 0; i < STEPS; i++) x = (x * a + c) & MASK;
  return BigInt.asIntN(64, x);
}

function* chains(): Generator<Row> {
  const [a, c] = [new Int(MULTIPLIER), new Int(INCREMENT)];
  const bigInts = { name: "`BigInt.asIntN`", run: () => chainOfBigInts(MULTIPLIER, INCREMENT) };
  yield* job({
    name: "`Int`: 50,000 steps of multiply and add",
    operations: STEPS,
    ours: () => chainOfInts(a, c),
    peers: [
      { name: "long.js", target: 0.5, run: () => chainOfLongs(toLong(MULTIPLIER), toLong(INCREMENT)) },
      { name: "`BigInt` with `& mask`", run: () => chainWithMasks(MULTIPLIER, INCREMENT) },
      bigInts,
    ],
  });
  yield* job({
    name: "`Int`: 50,000 steps of multiply and add, in place",
    operations: STEPS,
    ours: () => chainInPlace(a, c),
    peers: [bigInts],
  });
}

function mixU24s(samples: number[]): number {
  let x: U24 = new U24(1);
  for (let i = 0; i < samples.length; i++) x = x.wrapping_mul(69069).wrapping_add(samples[i]);
  return x.value;
}

function mixNumbers(samples: number[]): number {
  let x = 1;
  for (let i = 0; i < samples.length; i++) x = (x * 69069 + samples[i]) & 0xffffff;
  return x;
}

function mixBigInts(samples: bigint[]): number {
  let x = 1n;
  for (let i = 0; i < samples.length; i++) x = BigInt.asUintN(24, x * 69069n + samples[i]);
  return Number(x);
}

function narrowWidth(): Row[] {
  const samples = times(STEPS, () => randomInt32() >>> 8);
  const bigSamples = samples.map(BigInt);
  return job({
    name: "`U24`: 50,000 steps of multiply and add",
    operations: STEPS,
    ours: () => mixU24s(samples),
    peers: [
      { name: "numbers with `& mask`", run: () => mixNumbers(samples) },
      { name: "`BigInt.asUintN`", run: () => mixBigInts(bigSamples) },
    ],
  });
}

function remainders(): Row[] {
  // Positive, since long.js gives a remainder the dividend's sign. Divisors have 33 to 62 bits.
  const dividends = times(4096, () => BigInt.asUintN(62, randomBits(64)) | (1n << 62n));
  const divisors = dividends.map((_, i) => (BigInt.asUintN(62, randomBits(64)) | (1n << 61n)) >> BigInt(i % 30));
  const [intsA, intsB] = [dividends, divisors].map((values) => values.map((value) => new Int(value)));
  const [longsA, longsB] = [dividends, divisors].map((values) => values.map((value) => toLong(value)));
  return job({
    name: "`Int`: 4,096 remainders of 64-bit values",
    operations: dividends.length,
    ours: () => intsA.reduce((sum, a, i) => sum.add(a.mod(intsB[i])), new Int()).value,
    peers: [
      {
        name: "long.js",
        run: () => longsA.reduce((sum, a, i) => sum.add(a.mod(longsB[i])), Long.ZERO).toBigInt(),
      },
      { name: "`BigInt`", run: () => dividends.reduce((sum, a, i) => BigInt.asIntN(64, sum + (a % divisors[i])), 0n) },
    ],
  });
}

function parsingAndPrinting(): Row[] {
  const texts = times(2000, () => String(randomBits(64)));
  return job({
    name: "`Int`: parsing and printing 2,000 ids",
    operations: texts.length,
    ours: () => texts.map((text) => new Int(text).toString()),
    peers: [
      { name: "long.js", run: () => texts.map((text) => Long.fromString(text).toString()) },
      { name: "`BigInt`", run: () => texts.map((text) => BigInt(text).toString()) },
    ],
  });
}

export function* jobs(): Generator<Row> {
  useManyIntegers();
  yield* splitmix();
  yield* chains();
  yield* narrowWidth();
  yield* remainders();
  yield* parsingAndPrinting();
}
