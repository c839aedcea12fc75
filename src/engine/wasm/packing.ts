// Between packed elements and lanes. Each kernel takes two addresses and a number of rounds.
//
// A group is the elements that fill 8 bytes as lanes. Eight groups take whole bytes when packed, so a round takes eight
// in each half of a vector, and knows where each of them starts.
import type { LaneType } from "../lanes.js";
import { Assembler, type Index, parameter, plus, times, type Vector } from "./assembler.js";

/** The bytes of the lanes that a round takes. */
export const ROUND_BYTES = 128;

/** A word with the low `count` bits of every `period` set. */
function maskOf(code: Assembler, count: number, period: number): Vector {
  return code.constant(period / 8, (1n << BigInt(count)) - 1n);
}

/** Calls `emit` for each round, with the addresses of its packed bytes and its lanes. */
function eachRound({ bits, size }: LaneType, packed: Index, lanes: Index, emit: Round): Assembler {
  const code = new Assembler();
  const groupBits = (8 * bits) / size;
  code.loop(0, parameter(2), 1, (round) => {
    emit(code, plus(packed, times(round, 2 * groupBits)), plus(lanes, times(round, ROUND_BYTES)), groupBits);
  });
  return code;
}

type Round = (code: Assembler, packed: Index, lanes: Index, groupBits: number) => void;

export function unpackCode(type: LaneType): Assembler {
  return eachRound(type, parameter(0), parameter(1), (code, packed, lanes, groupBits) => {
    const wordsAt = (byte: number): Vector =>
      code.shuffle(8, code.load(packed, byte), code.load(packed, groupBits + byte), (half) => 2 * half);
    for (let group = 0; group < 8; group++) {
      const [byte, skipped] = [(group * groupBits) >> 3, (group * groupBits) & 7];
      let x = code.shift("shr_u", 8, wordsAt(byte), skipped);
      if (skipped + groupBits > 64) x = code.op("or", 8, x, code.shift("shl", 8, wordsAt(byte + 8), 64 - skipped));
      if (type.size === 8) x = code.op("and", 8, x, maskOf(code, groupBits, 64));
      // Each step moves the upper half of every run of elements to the middle of its room.
      for (let [run, room] = [groupBits / 2, 32]; run >= type.bits; run /= 2, room /= 2) {
        const mask = maskOf(code, run, 2 * room);
        const upper = code.op("and", 8, code.shift("shr_u", 8, x, run), mask);
        x = code.op("or", 8, code.op("and", 8, x, mask), code.shift("shl", 8, upper, room));
      }
      for (const half of [0, 1]) code.storeHalf(lanes, 64 * half + 8 * group, x, half);
    }
  });
}

export function packCode(type: LaneType): Assembler {
  return eachRound(type, parameter(1), parameter(0), (code, packed, lanes, groupBits) => {
    const words: Vector[] = [];
    const put = (word: number, x: Vector): Vector =>
      (words[word] = word in words ? code.op("or", 8, words[word], x) : x);
    for (let group = 0; group < 8; group++) {
      let x = code.shuffle(8, code.load(lanes, 8 * group), code.load(lanes, 64 + 8 * group), (half) => 2 * half);
      if (type.size === 8) x = code.op("and", 8, x, maskOf(code, groupBits, 64));
      for (let [run, room] = [type.bits, 8 * type.size]; room < 64; run *= 2, room *= 2) {
        const mask = maskOf(code, run, 2 * room);
        const upper = code.op("and", 8, code.shift("shr_u", 8, x, room), mask);
        x = code.op("or", 8, code.op("and", 8, x, mask), code.shift("shl", 8, upper, run));
      }
      const [word, skipped] = [(group * groupBits) >> 6, (group * groupBits) & 63];
      put(word, code.shift("shl", 8, x, skipped));
      if (skipped + groupBits > 64) put(word + 1, code.shift("shr_u", 8, x, 64 - skipped));
    }
    // The last word of the first half may reach into the second, so that is stored after it.
    for (const half of [0, 1]) words.forEach((x, word) => code.storeHalf(packed, half * groupBits + 8 * word, x, half));
  });
}
