// Whole jobs on integers. Each loop is a function of its own, as it would be in a program.
import Long from "long";
import { Int, UInt } from "mojo-std";
import { randomBits, times } from "./data.js";
import type { Job } from "./harness.js";
import { toLong, useManyIntegers } from "./integer-setting.js";
import { hashingABuffer } from "./xxhash.js";

const STEPS = 50_000;
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;
const MASK = 0xffffffffffffffffn;
const SPLITMIX = [0x9e3779b97f4a7c15n, 0xbf58476d1ce4e5b9n, 0x94d049bb133111ebn];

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

function splitmix(): Job {
  const longs = SPLITMIX.map((value) => toLong(value, true));
  const uints = SPLITMIX.map((value) => new UInt(value));
  return {
    name: "`UInt`: 50,000 random numbers from splitmix64",
    ours: () => splitmixOfUInts(uints),
    peers: [
      { name: "long.js", target: 0.65, run: () => splitmixOfLongs(longs) },
      { name: "`BigInt` with `& mask`", run: () => splitmixWithMasks(SPLITMIX) },
      { name: "`BigInt.asUintN`", run: () => splitmixOfBigInts(SPLITMIX) },
    ],
  };
}

function chainOfInts(a: Int, c: Int): bigint {
  let x = new Int(1);
  for (let i = 0; i < STEPS; i++) x = x.mul(a).add(c);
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

function chain(): Job {
  const [a, c] = [new Int(MULTIPLIER), new Int(INCREMENT)];
  return {
    name: "`Int`: 50,000 steps of multiply and add",
    ours: () => chainOfInts(a, c),
    peers: [
      { name: "long.js", target: 0.5, run: () => chainOfLongs(toLong(MULTIPLIER), toLong(INCREMENT)) },
      { name: "`BigInt.asIntN`", run: () => chainOfBigInts(MULTIPLIER, INCREMENT) },
    ],
  };
}

function nextIds(): Job {
  const texts = times(2000, () => String(10n ** 18n + BigInt.asUintN(62, randomBits(64))));
  return {
    name: "`Int`: parsing 2,000 ids of 19 digits, adding 1 and printing",
    ours: () => texts.map((text) => new Int(text).add(1).toString()),
    peers: [
      { name: "`BigInt`", target: 1.3, run: () => texts.map((text) => (BigInt(text) + 1n).toString()) },
      { name: "long.js", run: () => texts.map((text) => Long.fromString(text).add(1).toString()) },
    ],
  };
}

export function* jobs(): Generator<Job> {
  useManyIntegers();
  for (const make of [splitmix, hashingABuffer, chain, nextIds]) {
    yield { ...make(), milliseconds: 30 };
  }
}
