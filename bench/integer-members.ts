// Every public member of the integers, one call at a time, beside long.js. A member that is in no row is an error.
import Long from "long";
import { Fnv1a, I64, Int, UInt } from "mojo-std";
import { randomBits, randomInt32, times } from "./data.js";
import { isSelected, type Row } from "./harness.js";
import { toLong, useManyIntegers } from "./integer-setting.js";

const COUNT = 1024;
/** For one row, both sides together. */
const MILLISECONDS = 140;

const wide = (bits: number): bigint => BigInt.asUintN(bits, randomBits(64)) | (1n << BigInt(bits - 1));
const eitherSign = (value: bigint, isSigned: boolean): bigint => (isSigned && randomInt32() < 0 ? -value : value);

/** Pairs on which no type overflows. */
const PAIRS = {
  any: (isSigned: boolean): bigint[] =>
    [wide(62), wide(33 + (randomInt32() >>> 28))].map((x) => eitherSign(x, isSigned)),
  positive: (): bigint[] => [wide(62), wide(2 + ((randomInt32() >>> 0) % 60))],
  factors: (isSigned: boolean): bigint[] => [wide(40), wide(22)].map((x) => eitherSign(x, isSigned)),
  alike: (isSigned: boolean): bigint[] => [wide(62), wide(62)].map((x) => eitherSign(x, isSigned)),
  powers: (): bigint[] => [wide(6), BigInt(randomInt32() >>> 29)],
};

/**
 * The members, our call with `$` for each, and the same work with long.js. The calls are text, so that each gets a
 * loop of its own. They see the integers `a` and `b`, the class `T`, a count `n`, and `a` in other forms.
 */
type Case = [members: string, ours: string, theirs: string, pairs?: keyof typeof PAIRS];

const POWER =
  "{ let r = ONE; for (let e = b.low, x = a; e; e >>= 1, x = x.mul(x)) if (e & 1) r = r.mul(x); return r; }";
const COPY = "Long.fromBits(a.low, a.high, unsigned)";

const OPERATORS: [plain: string, dunder: string, theirs: string, pairs?: keyof typeof PAIRS][] = [
  ["add", "add", "a.add(b)"],
  ["sub", "sub", "a.sub(b)"],
  ["mul", "mul", "a.mul(b)", "factors"],
  ["floordiv", "floordiv", "a.div(b)", "positive"],
  ["mod", "mod", "a.mod(b)", "positive"],
  ["pow", "pow", POWER, "powers"],
  ["and", "and", "a.and(b)"],
  ["or", "or", "a.or(b)"],
  ["xor", "xor", "a.xor(b)"],
];

const WITH_COUNTERPARTS: Case[] = [
  ...OPERATORS.flatMap(([plain, dunder, theirs, pairs]): Case[] => [
    [`${plain} __${dunder}__ __i${dunder}__`, "a.$(b)", theirs, pairs],
    [`__r${dunder}__`, "b.$(a)", theirs, pairs],
  ]),
  ["__itruediv__", "a.$(b)", "a.div(b)", "positive"],
  ["wrapping_add checked_add saturating_add", "a.$(b)", "a.add(b)"],
  ["wrapping_sub checked_sub saturating_sub", "a.$(b)", "a.sub(b)"],
  ["wrapping_mul checked_mul saturating_mul", "a.$(b)", "a.mul(b)", "factors"],
  ["add wrapping_add", "a.$(n)", "a.add(n)"],
  ["xor", "b.$(big)", "b.xor(Long.fromBigInt(big, unsigned))"],
  ["truncdiv", "a.$(b)", "a.div(b)"],
  ["rem", "a.$(b)", "a.rem(b)"],
  ["__divmod__", "a.$(b)", "[a.div(b), a.mod(b)]", "positive"],
  ["__ceildiv__", "a.$(b)", "a.add(b).sub(ONE).div(b)", "positive"],
  ["__truediv__", "a.$(b)", "a.toNumber() / b.toNumber()"],
  ["neg __neg__", "a.$()", "a.neg()"],
  ["abs __abs__", "a.$()", `a.isNegative() ? a.neg() : ${COPY}`],
  ["not __invert__", "a.$()", "a.not()"],
  ["copy __pos__ __ceil__ __floor__ __trunc__ __round__", "a.$()", COPY],
  ["__int__ __into_int__", "a.$()", "Long.fromBits(a.low, a.high, false)"],
  ["clamp", "a.$(b, max)", "a.lt(b) ? b : a.gt(max) ? max : a", "alike"],
  ["shl __lshift__ __ilshift__", "a.$(n)", "a.shl(n)"],
  ["shr __rshift__ __irshift__", "a.$(n)", "unsigned ? a.shru(n) : a.shr(n)"],
  ["__rlshift__", "b.$(a)", "a.shl(b)", "powers"],
  ["__rrshift__", "b.$(a)", "a.shr(b)", "powers"],
  ["ushr", "a.$(n)", "a.shru(n)"],
  ["rotate_bits_left", "a.$(n)", "a.rotl(n)"],
  ["rotate_bits_right", "a.$(n)", "a.rotr(n)"],
  ["count_leading_zeros", "b.$()", "b.clz()"],
  ["count_trailing_zeros", "a.$()", "a.ctz()"],
  ["bit_width", "b.$()", "b.getNumBitsAbs()", "positive"],
  ["is_power_of_two", "b.$()", "!b.isZero() && b.and(b.sub(ONE)).isZero()", "positive"],
  ...["eq", "ne", "lt", "le", "gt", "ge"].map((name): Case => [
    `${name} __${name}__`,
    "a.$(b)",
    `a.${name}(b)`,
    "alike",
  ]),
  ["eq", "a.$(n)", "a.eq(n)"],
  ["lt", "a.$(n)", "a.lt(n)"],
  ["compare", "T.$(a, b)", "a.compare(b)", "alike"],
  ["__bool__ __as_bool__", "a.$()", "!a.isZero()"],
  ["__index__ toNumber", "a.$()", "a.toNumber()", "factors"],
  ["value", "a.$", "a.toBigInt()"],
  ["valueOf toBSON", "a.$()", "a.toBigInt()"],
  ["low", "a.$", "a.low"],
  ["high", "a.$", "a.high"],
  ["unsigned", "a.$", "a.unsigned"],
  ["toString __str__ toJSON toPostgres", "a.$()", "a.toString()"],
  ["toString", "a.$(16)", "a.toString(16)"],
  ["__repr__", "a.$()", "name === 'I64' ? `I64(${a.toString()})` : a.toString()"],
  ["write_to", "(a.$(writer), writer.text)", "(writer.write(a.toString()), writer.text)"],
  ["write_padded", "(a.$(writer, 24), writer.text)", "(writer.write(a.toString().padStart(24)), writer.text)"],
  ["to_bytes", "a.$()", "new Uint8Array(a.toBytesLE())"],
  ["to_bytes", "a.$('big')", "new Uint8Array(a.toBytesBE())"],
  ["write_bytes", "(a.$(bytes), bytes)", "(bytes.set(a.toBytesLE()), bytes)"],
  ["from_bytes", "T.$(bytes)", "Long.fromBytesLE(bytes, unsigned)"],
  ["from_bytes", "T.$(bytes, 'big', 0)", "Long.fromBytesBE(bytes, unsigned)"],
  ["constructor", "new T(n)", "Long.fromNumber(n, unsigned)"],
  ["constructor", "new T(big)", "Long.fromBigInt(big, unsigned)"],
  ["constructor", "new T(text)", "Long.fromString(text, unsigned)"],
  ["constructor", "new T(record)", "Long.fromValue(record)"],
  ["parse", "T.$(text)", "Long.fromString(text, unsigned)"],
  ["wrap saturate", "T.$(big)", "Long.fromBigInt(big, unsigned)"],
  ["wrap __copyinit__", "T.$(a)", COPY],
];

/** long.js has nothing like these, so they stand beside what its user would write. */
const WITHOUT_COUNTERPARTS: Case[] = [
  ["mulhi", "a.$(b)", "Long.fromBigInt((a.toBigInt() * b.toBigInt()) >> 64n, unsigned)"],
  ["pop_count", "a.$()", "{ let ones = 0; for (let x of [a.low, a.high]) for (; x; x &= x - 1) ones++; return ones; }"],
  ["byte_swap", "a.$()", "Long.fromBytesBE(a.toBytesLE(), unsigned)"],
  [
    "bit_reverse",
    "a.$()",
    "{ let r = ZERO; for (let i = 0; i < 64; i++) r = r.shl(1).or(a.shru(i).and(ONE)); return r; }",
  ],
  [
    "__round__",
    "a.$(-3)",
    "{ const x = a.add(500); return x.sub(x.mod(2000).eq(1000) ? 1000 : x.mod(1000)); }",
    "positive",
  ],
  [
    "__hash__",
    "{ const h = new Fnv1a(); a.$(h); return h.finish(); }",
    "{ const h = new Fnv1a(); h.update(a.toBigInt()); return h.finish(); }",
  ],
  ["toLocaleString", "a.$()", "a.toBigInt().toLocaleString()"],
  ["MAX", "T.$", "Long.fromValue(max)"],
  ["MIN", "T.$", "max.not()"],
  ["ZERO", "T.$", "Long.fromBits(0, 0, unsigned)"],
  ["bitwidth", "T.$()", "64"],
  ["sizeof", "T.$()", "8"],
  ["is_signed", "T.$()", "!unsigned"],
  ["type_name", "a.$", "name"],
];

type Type = typeof Int | typeof UInt | typeof I64;
const FORMS = ["a", "b", "n", "big", "text", "bytes", "record"] as const;
type Inputs = Record<(typeof FORMS)[number], unknown[]>;

const make = (Type: Type, value: bigint): Int => new (Type as typeof Int)(value);

function inputsOf(pairs: bigint[][], convert: (value: bigint) => unknown, isUnsigned: boolean): Inputs {
  const longs = pairs.map(([a]) => toLong(a, isUnsigned));
  return {
    a: pairs.map(([a]) => convert(a)),
    b: pairs.map(([, b]) => convert(b)),
    n: pairs.map(([a]) => 1 + Number(BigInt.asUintN(16, a) % 63n)),
    big: pairs.map(([a]) => a),
    text: pairs.map(([a]) => String(a)),
    bytes: longs.map((long) => new Uint8Array(long.toBytesLE())),
    record: longs.map(({ low, high, unsigned }) => ({ low, high, unsigned })),
  };
}

let loops = 0;

/** A loop that stores each result, so that it is really made. The number keeps the engine from reusing another's code. */
function compile(call: string, inputs: Inputs, constants: object): () => unknown[] {
  const used = FORMS.filter((form) => new RegExp(`\\b${form}\\b`).test(call));
  const source = `// ${loops++}
    const { ${Object.keys(constants).join()} } = constants;
    const call = (${used.join()}) => ${call};
    const results = new Array(${COUNT}).fill(null);
    return () => {
      const { ${used.join()} } = inputs;
      for (let i = 0; i < ${COUNT}; i++) results[i] = call(${used.map((form) => `${form}[i]`).join()});
      return results;
    };`;
  return (new Function("inputs", "constants", source) as (...args: object[]) => () => unknown[])(inputs, constants);
}

function publicMembers(Type: Type): string[] {
  const names = Object.getOwnPropertyNames(Type).filter((name) => !["length", "name", "prototype"].includes(name));
  for (
    let owner = Type.prototype as object;
    owner !== Object.prototype;
    owner = Object.getPrototypeOf(owner) as object
  ) {
    names.push(...Object.getOwnPropertyNames(owner));
  }
  return names.filter((name) => !/^_[^_]/.test(name));
}

/** The median nanoseconds of one call of each side. They take short turns: the harness would need minutes. */
function race(sides: (() => unknown)[], prepare: () => void): number[] {
  const samples = sides.map((): number[] => []);
  for (const end = performance.now() + MILLISECONDS; performance.now() < end || samples[0].length < 20;) {
    sides.forEach((run, side) => {
      prepare();
      const start = performance.now();
      run();
      samples[side].push(performance.now() - start);
    });
  }
  // The first half of the turns warms up.
  return samples.map((all) => (all.slice(all.length >> 1).sort((a, b) => a - b)[all.length >> 2] * 1e6) / COUNT);
}

function measureMember(Type: Type, member: string, [, ours, theirs, kind = "any"]: Case, sweep: string): Row[] {
  const call = ours.replace("$", member);
  const workload = `\`${Type.name}\`: \`${/^[{(]/.test(call) ? member : call}\``;
  if (!isSelected(workload, "long.js", sweep)) return [];
  const unsigned = !Type.is_signed();
  const pairs = times(COUNT, () => PAIRS[kind](!unsigned));
  const ourInputs = inputsOf(pairs, (value) => make(Type, value), unsigned);
  const writer = { text: "", write: (text: string) => (writer.text = text) };
  const max = unsigned ? Long.MAX_UNSIGNED_VALUE : Long.MAX_VALUE;
  const shared = { Fnv1a, writer, unsigned, name: Type.name };
  const runOurs = compile(call, ourInputs, { ...shared, T: Type, max: make(Type, max.toBigInt()) });
  const runTheirs = compile(
    theirs,
    inputsOf(pairs, (value) => toLong(value, unsigned), unsigned),
    { ...shared, Long, max, ZERO: toLong(0n, unsigned), ONE: toLong(1n, unsigned) },
  );
  const expected = runTheirs().map(String);
  const wrong = runOurs().findIndex((result, i) => String(result) !== expected[i]);
  if (wrong >= 0) throw new Error(`${workload}: long.js disagrees for ${pairs[wrong].join(" and ")}`);
  // An in-place operator must meet the same values in every run.
  const originals = /^__i(?!n)/.test(member) ? pairs.map(([a]) => make(Type, a)) : [];
  const restore = (): void => originals.forEach((a, i) => (ourInputs.a[i] as Int).__iand__(0).__ior__(a));
  const [ourTime, theirTime] = race([runOurs, runTheirs], restore);
  return [{ workload, peer: "long.js", unit: "ns", operations: COUNT, ours: ourTime, theirs: theirTime, sweep }];
}

export function* members(): Generator<Row> {
  useManyIntegers();
  for (const Type of [Int, UInt, I64]) {
    const all = publicMembers(Type);
    const unseen = new Set(all);
    for (const cases of [WITH_COUNTERPARTS, WITHOUT_COUNTERPARTS]) {
      const sweep = `Members of \`${Type.name}\`${cases === WITH_COUNTERPARTS ? "" : " that long.js lacks"}`;
      for (const each of cases) {
        for (const member of each[0].split(" ").filter((name) => all.includes(name))) {
          unseen.delete(member);
          yield* measureMember(Type, member, each, sweep);
        }
      }
    }
    if (unseen.size > 0) throw new Error(`no row measures these members of ${Type.name}: ${[...unseen].join(", ")}`);
  }
}
