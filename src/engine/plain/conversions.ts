// The loops that turn one kind or size of lane into another.
import { HIGH, LOW } from "../../core/cell.js";
import { toStickyDouble } from "../../dtype/doubles.js";
import { encodeWord, type Rounding, roundingOf, tableOf, type Words } from "../encoding.js";
import type { Node } from "../nodes.js";
import { bigIntsOf, floatsOf, type Integers, integersOf, wordsOf } from "./views.js";

type Conversion = (node: Node, source: Node, ...others: Node[]) => (count: number) => void;

type Numbers = Pick<Float64Array, "set"> & { subarray(start: number, end: number): ArrayLike<number> };

/** A typed array's `set` converts faster than a loop does. */
function copying(out: Numbers, source: Numbers): ReturnType<Conversion> {
  return (count) => out.set(source.subarray(0, count));
}

const floats = /* @__PURE__ */ new Float32Array(2);
const floatBits = /* @__PURE__ */ new Int32Array(floats.buffer);

const NUMBERS: Words<number> = {
  constant: (bits) => bits | 0,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  add: (a, b) => (a + b) | 0,
  sub: (a, b) => (a - b) | 0,
  min: (a, b) => Math.min(a | 0, b | 0),
  // Without a branch, which values on both sides of a bound would mispredict. Neither is negative.
  max: (a, b) => (a - ((a - b) & ((a - b) >> 31))) | 0,
  shl: (a, count) => a << count,
  shr: (a, count) => (a >>> count) | 0,
  ifLess: (a, b, ifLess, otherwise) => (a < b ? ifLess : otherwise),
  fadd(a, b) {
    floatBits[0] = a;
    floatBits[1] = b;
    floats[0] += floats[1];
    return floatBits[0];
  },
};

const resize: Conversion = (node, source) => {
  const isSigned = node.isSigned!;
  if (node.size <= 4 && source.size <= 4) return copying(integersOf(node), integersOf(source, isSigned));
  // A lane of under 4 bytes counts as one word.
  const [out, words] = [node, source].map(({ size, address }) => integersOf({ size: Math.min(size, 4), address }));
  const [to, from] = [node, source].map(({ size }) => Math.ceil(size / 4));
  const ownBits = source.size < 4 ? ~(-1 << (8 * source.size)) : -1;
  const place = (word: number, of: number): number => (of === 1 ? 0 : word ^ LOW);
  return (count) => {
    for (let word = 0; word < to; word++) {
      const [shift, mask] = word < from ? [0, isSigned ? -1 : ownBits] : [31, isSigned ? -1 : 0];
      moveWords(count, out, place(word, to), to, words, place(Math.min(word, from - 1), from), from, shift, mask);
    }
  };
};

function moveWords(
  count: number,
  out: Integers,
  to: number,
  toStep: number,
  words: Integers,
  from: number,
  fromStep: number,
  shift: number,
  mask: number,
): void {
  for (let i = 0; i < count; i++, to += toStep, from += fromStep) out[to] = (words[from] >> shift) & mask;
}

const demote: Conversion = (node, source) => {
  const [out, doubles, words] = [floatsOf(node), floatsOf(source), wordsOf(node)];
  if (!node.isSticky) return copying(out, doubles);
  return (count) => {
    for (let i = 0; i < count; i++) {
      out[i] = doubles[i];
      const excess = Math.abs(out[i]) - Math.abs(doubles[i]);
      words[i] = (words[i] - Number(excess > 0)) | Number(Math.abs(excess) > 0);
    }
  };
};

const to_float: Conversion = (node, source) => {
  const { isSigned, isSticky } = node;
  const out = floatsOf(node);
  if (node.size === 4) return copying(out, integersOf(source, isSigned));
  const [words, exact] = [wordsOf(source), bigIntsOf(source, isSigned)];
  return (count) => {
    for (let i = 0; i < count; i++) {
      const high = words[2 * i + HIGH];
      const sum = (isSigned ? high : high >>> 0) * 2 ** 32 + (words[2 * i + LOW] >>> 0);
      out[i] = isSticky && Math.abs(sum) >= 2 ** 53 ? toStickyDouble(exact.get(i)) : sum;
    }
  };
};

const to_integer: Conversion = (node, source) => {
  const [out, floats] = [wordsOf(node), floatsOf(source)];
  if (node.size === 4) {
    return (count) => {
      for (let i = 0; i < count; i++) out[i] = floats[i];
    };
  }
  return (count) => {
    for (let i = 0; i < count; i++) {
      const whole = Math.trunc(floats[i]);
      const high = Math.floor(whole * 2 ** -32);
      out[2 * i + HIGH] = high;
      out[2 * i + LOW] = whole - high * 2 ** 32;
    }
  };
};

function encodeAll(count: number, out: Int32Array, words: Int32Array, format: Rounding<number>): void {
  for (let i = 0; i < count; i++) out[i] = encodeWord(NUMBERS, format, words[i]);
}

const encode: Conversion = (node, source) => {
  const [out, words, format] = [wordsOf(node), wordsOf(source), roundingOf(NUMBERS, node.encoding!)];
  return (count) => encodeAll(count, out, words, format);
};

function lookUp(count: number, out: Int32Array, codes: Int32Array, table: Int32Array): void {
  for (let i = 0; i < count; i++) out[i] = table[codes[i]];
}

const decode: Conversion = (node, source) => {
  const [out, codes, table] = [wordsOf(node), wordsOf(source), new Int32Array(tableOf(node.codec!).buffer)];
  return (count) => lookUp(count, out, codes, table);
};

const promote: Conversion = (node, source) => copying(floatsOf(node), floatsOf(source));

export const CONVERSIONS = { resize, promote, demote, to_float, to_integer, encode, decode };
