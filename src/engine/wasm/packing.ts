// Between packed elements and lanes. Each kernel takes two addresses and a number of rounds.
//
// A group is what fills 8 bytes as lanes: some elements, or one word of a wide element. Eight times as much takes whole
// bytes when packed, so a round takes that in each half of a vector, and knows where each group starts.
import type { LaneType } from "../lanes.js";
import { Assembler, type Index, parameter, plus, times, type Vector } from "./assembler.js";

/** Where a group lies among the packed bits of half a round. */
interface Group {
  readonly start: number;
  readonly bits: number;
}

/** The lanes that a round takes. */
export function lanesPerRound({ size }: LaneType): number {
  return 128 / Math.min(size, 8);
}

function groupsOf({ bits, size }: LaneType): Group[] {
  const [words, together] = size > 8 ? [size / 8, bits] : [1, (8 * bits) / size];
  return Array.from({ length: 8 * words }, (_, group) => {
    const skipped = 64 * (group % words);
    return { start: Math.floor(group / words) * together + skipped, bits: Math.min(together - skipped, 64) };
  });
}

/** A word with the low `count` bits of every `period` set. */
function maskOf(code: Assembler, count: number, period: number): Vector {
  return code.constant(period / 8, (1n << BigInt(count)) - 1n);
}

/** Calls `emit` for each round, with the addresses of its packed bytes and its lanes, and the bytes of half of each. */
function eachRound(type: LaneType, packed: Index, lanes: Index, emit: Round): Assembler {
  const code = new Assembler();
  const half = lanesPerRound(type) / 2;
  const [packedHalf, lanesHalf] = [(half * type.bits) / 8, half * type.size];
  code.loop(0, parameter(2), 1, (round) => {
    const at = (address: Index, bytes: number): Index => plus(address, times(round, 2 * bytes));
    emit(code, at(packed, packedHalf), at(lanes, lanesHalf), packedHalf, lanesHalf);
  });
  return code;
}

type Round = (code: Assembler, packed: Index, lanes: Index, packedHalf: number, lanesHalf: number) => void;

export function unpackCode(type: LaneType): Assembler {
  return eachRound(type, parameter(0), parameter(1), (code, packed, lanes, packedHalf, lanesHalf) => {
    const wordsAt = (byte: number): Vector =>
      code.shuffle(8, code.load(packed, byte), code.load(packed, packedHalf + byte), (half) => 2 * half);
    groupsOf(type).forEach(({ start, bits }, group) => {
      const [byte, skipped] = [start >> 3, start & 7];
      let x = code.shift("shr_u", 8, wordsAt(byte), skipped);
      if (skipped + bits > 64) x = code.op("or", 8, x, code.shift("shl", 8, wordsAt(byte + 8), 64 - skipped));
      if (type.size >= 8) x = code.op("and", 8, x, maskOf(code, bits, 64));
      // Each step moves the upper half of every run of elements to the middle of its room.
      for (let [run, room] = [bits / 2, 32]; run >= type.bits; run /= 2, room /= 2) {
        const mask = maskOf(code, run, 2 * room);
        const upper = code.op("and", 8, code.shift("shr_u", 8, x, run), mask);
        x = code.op("or", 8, code.op("and", 8, x, mask), code.shift("shl", 8, upper, room));
      }
      for (const half of [0, 1]) code.storeHalf(lanes, lanesHalf * half + 8 * group, x, half);
    });
  });
}

export function packCode(type: LaneType): Assembler {
  return eachRound(type, parameter(1), parameter(0), (code, packed, lanes, packedHalf, lanesHalf) => {
    const words: Vector[] = [];
    const put = (word: number, x: Vector): Vector =>
      (words[word] = word in words ? code.op("or", 8, words[word], x) : x);
    groupsOf(type).forEach(({ start, bits }, group) => {
      let x = code.shuffle(8, code.load(lanes, 8 * group), code.load(lanes, lanesHalf + 8 * group), (half) => 2 * half);
      if (type.size >= 8) x = code.op("and", 8, x, maskOf(code, bits, 64));
      for (let [run, room] = [type.bits, 8 * type.size]; room < 64; run *= 2, room *= 2) {
        const mask = maskOf(code, run, 2 * room);
        const upper = code.op("and", 8, code.shift("shr_u", 8, x, room), mask);
        x = code.op("or", 8, code.op("and", 8, x, mask), code.shift("shl", 8, upper, run));
      }
      const [word, skipped] = [start >> 6, start & 63];
      put(word, code.shift("shl", 8, x, skipped));
      if (skipped + bits > 64) put(word + 1, code.shift("shr_u", 8, x, 64 - skipped));
    });
    // The last word of the first half may reach into the second, so that is stored after it.
    for (const half of [0, 1])
      words.forEach((x, word) => code.storeHalf(packed, half * packedHalf + 8 * word, x, half));
  });
}
