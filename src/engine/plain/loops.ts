// A loop over a chunk for each primitive. Each is written out, since a loop that called a function for each lane would
// take several times as long.
import { countOnes } from "../../core/count-ones.js";
import { toWhole } from "../../dtype/doubles.js";
import {
  type BitPrimitive,
  floatBits,
  type FloatComparison,
  type FloatPrimitive,
  type IntegerPrimitive,
  type Node,
  type Primitive,
} from "../nodes.js";
import { CONVERSIONS } from "./conversions.js";
import { bigIntsOf, type Floats, floatsOf, type Integers, integersOf, type Place, wordsOf } from "./views.js";
import { repeatBytes, viewAt } from "../memory.js";

export type Loop = (count: number) => void;

/** They run on words, whatever the size of a lane. */
const ON_BITS: Record<BitPrimitive, (n: number, out: Int32Array, a: Int32Array, b: Int32Array, c: Int32Array) => void> = {
  and(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] & b[i]; },
  or(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] | b[i]; },
  xor(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] ^ b[i]; },
  select(n, out, mask, a, b) { for (let i = 0; i < n; i++) out[i] = (a[i] & mask[i]) | (b[i] & ~mask[i]); },
}; // prettier-ignore

/** For unsigned lanes, `high` has the sign bit and all above it. Flipping those puts the lanes in signed order. */
const ON_INTEGERS: Record<IntegerPrimitive, (n: number, out: Integers, a: Integers, b: Integers, high: number) => void> = {
  add(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] + b[i]; },
  sub(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] - b[i]; },
  mul(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = Math.imul(a[i], b[i]); },
  shl(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] << b[i]; },
  shr(n, out, a, b, high) { for (let i = 0; i < n; i++) out[i] = high ? (a[i] & ~(high << 1)) >>> b[i] : a[i] >> b[i]; },
  eq(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = -+(a[i] === b[i]) | 0; },
  lt(n, out, a, b, high) { for (let i = 0; i < n; i++) out[i] = -+((a[i] ^ high) < (b[i] ^ high)) | 0; },
  min(n, out, a, b, high) { for (let i = 0; i < n; i++) out[i] = Math.min(a[i] ^ high, b[i] ^ high) ^ high; },
  max(n, out, a, b, high) { for (let i = 0; i < n; i++) out[i] = Math.max(a[i] ^ high, b[i] ^ high) ^ high; },
}; // prettier-ignore

/** For integers of 8 bytes or more. */
export const ON_BIGINTS: Record<IntegerPrimitive | "div" | "and" | "or", (a: bigint, b: bigint) => bigint> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  shl: (a, b) => a << b,
  shr: (a, b) => a >> b,
  eq: (a, b) => (a === b ? -1n : 0n),
  lt: (a, b) => (a < b ? -1n : 0n),
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (b > a ? b : a),
};

const ON_FLOATS: Record<FloatPrimitive, (n: number, out: Floats, a: Floats, b: Floats) => void> = {
  fadd(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] + b[i]; },
  fsub(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] - b[i]; },
  fmul(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] * b[i]; },
  fdiv(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = a[i] / b[i]; },
  fmin(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = Math.min(a[i], b[i]); },
  fmax(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i]); },
  pmin(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = b[i] < a[i] ? b[i] : a[i]; },
  pmax(n, out, a, b) { for (let i = 0; i < n; i++) out[i] = b[i] > a[i] ? b[i] : a[i]; },
  fsqrt(n, out, a) { for (let i = 0; i < n; i++) out[i] = Math.sqrt(a[i]); },
  ffloor(n, out, a) { for (let i = 0; i < n; i++) out[i] = Math.floor(a[i]); },
  fceil(n, out, a) { for (let i = 0; i < n; i++) out[i] = Math.ceil(a[i]); },
  ftrunc(n, out, a) { for (let i = 0; i < n; i++) out[i] = Math.trunc(a[i]); },
  fnearest(n, out, a) { for (let i = 0; i < n; i++) out[i] = nearest(a[i]); },
}; // prettier-ignore

/** The mask of a float64 is two words, so `wide` is 1 for those and 0 for a float32. */
const COMPARING: Record<FloatComparison, (n: number, out: Int32Array, a: Floats, b: Floats, wide: number) => void> = {
  feq(n, out, a, b, wide) { for (let i = 0; i < n; i++) out[i << wide] = out[(i << wide) + wide] = -+(a[i] === b[i]) | 0; },
  fne(n, out, a, b, wide) { for (let i = 0; i < n; i++) out[i << wide] = out[(i << wide) + wide] = -+(a[i] !== b[i]) | 0; },
  flt(n, out, a, b, wide) { for (let i = 0; i < n; i++) out[i << wide] = out[(i << wide) + wide] = -+(a[i] < b[i]) | 0; },
  fle(n, out, a, b, wide) { for (let i = 0; i < n; i++) out[i << wide] = out[(i << wide) + wide] = -+(a[i] <= b[i]) | 0; },
}; // prettier-ignore

type Other = Exclude<Primitive, BitPrimitive | keyof typeof ON_BIGINTS | FloatPrimitive | FloatComparison>;

const OTHERS: Record<Exclude<Other, keyof typeof CONVERSIONS>, (node: Node, ...operands: Node[]) => Loop> = {
  constant: (node) => fillerOf(node, node.bits!),
  uniform: repeaterOf,
  one_nan(node, source) {
    const { size, address } = node;
    const [bytes, floats, out, nan] = [viewAt(Uint8Array, 0), floatsOf(source), bigIntsOf(node), floatBits(size, NaN)];
    return (count) => {
      bytes.copyWithin(address, source.address, source.address + count * size);
      for (let i = 0; i < count; i++) if (Number.isNaN(floats[i])) out.set(i, nan);
    };
  },
  outside(node, source) {
    const [out, floats, words] = [wordsOf(node), floatsOf(source), node.size / 4];
    return (count) => {
      const [low, high] = node.bounds!;
      out.fill(0, 0, count * words);
      for (let i = 0; i < count; i++)
        if (!(floats[i] > low && floats[i] < high)) out.fill(-1, i * words, (i + 1) * words);
    };
  },
  popcount(node, source) {
    if (node.size <= 4) {
      const [out, a] = [integersOf(node), integersOf(source, false)];
      return (count) => {
        for (let i = 0; i < count; i++) out[i] = countOnes(a[i]);
      };
    }
    const [out, words, perLane] = [bigIntsOf(node), wordsOf(source), node.size / 4];
    return (count) => {
      for (let i = 0, at = 0; i < count; i++) {
        let ones = 0;
        while (at < (i + 1) * perLane) ones += countOnes(words[at++]);
        out.set(i, BigInt(ones));
      }
    };
  },
  mend(node, result, source, ...masks) {
    const bytes = viewAt(Uint8Array, 0);
    const [out, sources, maskWords] = [bigIntsOf(node), bigIntsOf(source), masks.map(wordsOf)];
    const isSet = ({ address, size }: Node, i: number): boolean =>
      bytes.subarray(address + i * size, address + (i + 1) * size).some(Boolean);
    return (count) => {
      bytes.copyWithin(node.address, result.address, result.address + count * node.size);
      if (masks.every(({ size }, i) => areZeros(maskWords[i], Math.ceil((count * size) / 4)))) return;
      for (let i = 0; i < count; i++)
        if (masks.some((mask) => isSet(mask, i))) out.set(i, node.repair!(sources.get(i)));
    };
  },
};

/** As `toWhole`, without a branch on the sign. */
function nearest(x: number): number {
  return Math.abs(x) < 2 ** 51 ? x + 1.5 * 2 ** 52 - 1.5 * 2 ** 52 || x * 0 : toWhole(x, true);
}

function areZeros(words: Int32Array, count: number): boolean {
  let any = 0;
  for (let i = 0; i < count; i++) any |= words[i];
  return any === 0;
}

/** Sets every lane of `target` to the first lane of `source`. */
function repeaterOf(target: Place, source: Place): Loop {
  const { size, address } = target;
  if (size > 8) {
    const [out, lanes] = [bigIntsOf(target), bigIntsOf(source)];
    return (count) => {
      out.set(0, lanes.get(0));
      repeatBytes(address, size, count);
    };
  }
  const [out, lanes] = [target, source].map((place) =>
    size === 8 ? viewAt(BigInt64Array, place.address) : integersOf(place),
  );
  return (count) => void out.fill(lanes[0] as never, 0, count);
}

export function fillerOf(place: Place, bits: bigint): Loop {
  const [lanes, repeat] = [bigIntsOf(place), repeaterOf(place, place)];
  return (count) => {
    lanes.set(0, bits);
    repeat(count);
  };
}

export function loopOf(node: Node): Loop {
  const { name, size, operands, isSigned } = node;
  if (name in ON_BITS) {
    const [loop, [out, a, b, c]] = [ON_BITS[name as BitPrimitive], [node, ...operands].map(wordsOf)];
    return (count) => loop(Math.ceil((count * size) / 4), out, a, b, c);
  }
  if (name in ON_FLOATS) {
    const [loop, [out, a, b]] = [ON_FLOATS[name as FloatPrimitive], [node, ...operands].map(floatsOf)];
    return (count) => loop(count, out, a, b);
  }
  if (name in COMPARING) {
    const [loop, out, [a, b]] = [COMPARING[name as FloatComparison], wordsOf(node), operands.map(floatsOf)];
    return (count) => loop(count, out, a, b, size >> 3);
  }
  if (name in ON_INTEGERS && size <= 4) {
    const [loop, [out, a, b]] = [ON_INTEGERS[name as IntegerPrimitive], [node, ...operands].map((x) => integersOf(x))];
    return (count) => loop(count, out, a, b, isSigned ? 0 : -1 << (8 * size - 1));
  }
  if (name in ON_BIGINTS) {
    const [compute, [out, a, b]] = [ON_BIGINTS[name as "div"], [node, ...operands].map((x) => bigIntsOf(x, isSigned))];
    return (count) => {
      for (let i = 0; i < count; i++) out.set(i, compute(a.get(i), b.get(i)));
    };
  }
  return { ...OTHERS, ...CONVERSIONS }[name as Other](node, operands[0], ...operands.slice(1));
}
