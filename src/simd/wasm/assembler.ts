// Writes a WebAssembly module of one function: a loop over vectors of 16 bytes.
//
// All the vectors of a function have lanes of one width, which is the widest that any of its steps needs. An integer
// is extended to that width, a `bool` is 0 or 1, and a float is a float32 or a float64 that fills it. So a mask fits
// any other vector, and a cast moves no lane.
import { DEFAULT_MODE } from "../../dtype/codec.js";
import { codecOf } from "../../dtype/codecs.js";
import type { LaneType } from "../lanes.js";

/** The number of a local variable that holds a vector. */
export type Vector = number;

/** The bytes of some instructions. */
export type Code = readonly number[];

export interface Operand {
  readonly type: LaneType;
  readonly vector: Vector;
  /** Whether every lane is the same. */
  readonly isUniform?: boolean;
  /** The bits that the value came from, if it was not computed. They keep a NaN's payload. */
  readonly bits?: Vector;
}

/** What follows the prefix 0xfd: one opcode, or those for lanes of 1, 2, 4 and 8 bytes, with 0 where there is none. */
const OPCODES = {
  not: 0x4d,
  and: 0x4e,
  andnot: 0x4f,
  or: 0x50,
  xor: 0x51,
  bitselect: 0x52,
  swizzle: 0x0e,
  popcnt: 0x62,
  add: [0x6e, 0x8e, 0xae, 0xce],
  sub: [0x71, 0x91, 0xb1, 0xd1],
  mul: [0, 0x95, 0xb5, 0xd5],
  neg: [0x61, 0x81, 0xa1, 0xc1],
  abs: [0x60, 0x80, 0xa0, 0xc0],
  shl: [0x6b, 0x8b, 0xab, 0xcb],
  shr_s: [0x6c, 0x8c, 0xac, 0xcc],
  shr_u: [0x6d, 0x8d, 0xad, 0xcd],
  min_s: [0x76, 0x96, 0xb6, 0],
  min_u: [0x77, 0x97, 0xb7, 0],
  max_s: [0x78, 0x98, 0xb8, 0],
  max_u: [0x79, 0x99, 0xb9, 0],
  eq: [0x23, 0x2d, 0x37, 0xd6],
  ne: [0x24, 0x2e, 0x38, 0xd7],
  lt_s: [0x25, 0x2f, 0x39, 0xd8],
  lt_u: [0x26, 0x30, 0x3a, 0],
  le_s: [0x29, 0x33, 0x3d, 0xda],
  le_u: [0x2a, 0x34, 0x3e, 0],
  feq: [0, 0, 0x41, 0x47],
  fne: [0, 0, 0x42, 0x48],
  flt: [0, 0, 0x43, 0x49],
  fle: [0, 0, 0x45, 0x4b],
  fceil: [0, 0, 0x67, 0x74],
  ffloor: [0, 0, 0x68, 0x75],
  ftrunc: [0, 0, 0x69, 0x7a],
  fnearest: [0, 0, 0x6a, 0x94],
  fabs: [0, 0, 0xe0, 0xec],
  fneg: [0, 0, 0xe1, 0xed],
  fsqrt: [0, 0, 0xe3, 0xef],
  fadd: [0, 0, 0xe4, 0xf0],
  fsub: [0, 0, 0xe5, 0xf1],
  fmul: [0, 0, 0xe6, 0xf2],
  fdiv: [0, 0, 0xe7, 0xf3],
  fmin: [0, 0, 0xe8, 0xf4],
  fmax: [0, 0, 0xe9, 0xf5],
  // These two give their first operand if either is NaN.
  pmin: [0, 0, 0xea, 0xf6],
  pmax: [0, 0, 0xeb, 0xf7],
  // These two give lanes of that width, from the low half of lanes half as wide.
  extend_s: [0, 0x87, 0xa7, 0xc7],
  extend_u: [0, 0x89, 0xa9, 0xc9],
  demote: 0x5e,
  promote: 0x5f,
  convert_s: [0, 0, 0xfa, 0],
  convert_u: [0, 0, 0xfb, 0],
  trunc_sat_s: [0, 0, 0xf8, 0],
  trunc_sat_u: [0, 0, 0xf9, 0],
  load: 0x00,
  load64_zero: 0x5d,
  load_splat: [0x07, 0x08, 0x09, 0x0a],
  store: 0x0b,
  store64_lane: 0x5b,
  const: 0x0c,
  any_true: 0x53,
  "i8x16.extract_lane_u": 0x16,
  "i64x2.splat": 0x12,
  "i64x2.extract_lane": 0x1d,
  "i64x2.replace_lane": 0x1e,
  "f64x2.extract_lane": 0x21,
} as const;

export type Instruction = keyof typeof OPCODES;

const SCALAR = {
  loop: [0x03, 0x40],
  end: [0x0b],
  br_if: [0x0d, 0],
  "i32.lt_u": [0x49],
  "i32.add": [0x6a],
  "i32.mul": [0x6c],
  "i64.div_s": [0x7f],
  "i64.div_u": [0x80],
  "i64.trunc_sat_f64_s": [0xfc, 0x06],
  "i64.trunc_sat_f64_u": [0xfc, 0x07],
} as const;

const I32 = 0x7f;
const V128 = 0x7b;

// The function's parameter, and its first two variables.
const COUNT = 0;
const INDEX = 1;
const FAULTS = 2;

/** LEB128 of a number from 0 up. Where it will be read as signed, `limit` is 64. */
function leb(value: number, limit: number = 128): Code {
  return value < limit ? [value] : [(value & 127) | 128, ...leb(value >>> 7, limit)];
}

const get = (local: number): Code => [0x20, ...leb(local)];
const set = (local: number): Code => [0x21, ...leb(local)];
const i32 = (value: number): Code => [0x41, ...leb(value, 64)];
const sized = (bytes: Code): Code => leb(bytes.length).concat(bytes);
const text = (name: string): Code => sized(Array.from(name, (letter) => letter.charCodeAt(0)));

function moduleOf(sections: Record<number, Code>): Uint8Array {
  const parts = Object.entries(sections).map(([id, entry]) => [Number(id)].concat(sized([1].concat(entry))));
  return Uint8Array.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(...parts));
}

/** A module that exports a `memory` of that many pages. Its one type has a vector, so that it needs SIMD. */
export function memoryModule(pages: number): Uint8Array {
  return moduleOf({ 1: [0x60, 1, V128, 0], 5: [1, pages, pages], 7: [...text("memory"), 2, 0] });
}

export class Assembler {
  /** The bits of a lane. */
  readonly bits: number;
  private readonly constants = new Map<string, Vector>();
  private readonly setup: number[] = [];
  private readonly body: number[] = [];
  private locals = FAULTS + 1;

  /** `lane` is in bytes. */
  constructor(readonly lane: number) {
    this.bits = 8 * lane;
  }

  op(name: Instruction, ...operands: Vector[]): Vector {
    return this.define([...operands.flatMap(get), ...this.opcode(name)]);
  }

  /** The lanes of `ifSet` where the mask has all its bits set, and of `ifClear` where it has none. */
  choose(mask: Vector, ifSet: Vector, ifClear: Vector): Vector {
    return this.op("bitselect", ifSet, ifClear, mask);
  }

  shift(name: "shl" | "shr_s" | "shr_u", x: Vector, count: number): Vector {
    return count === 0 ? x : this.define([...get(x), ...i32(count), ...this.opcode(name)]);
  }

  /** Shifts every lane by the first lane of `counts`. */
  shiftByFirst(name: "shl" | "shr_s" | "shr_u", x: Vector, counts: Vector): Vector {
    return this.define([...get(x), ...get(counts), ...this.opcode("i8x16.extract_lane_u"), 0, ...this.opcode(name)]);
  }

  /** For 64-bit lanes, where there is no instruction on vectors. */
  laneByLane(name: keyof typeof SCALAR, from: "i64x2" | "f64x2", ...operands: Vector[]): Vector {
    const [first, second] = [0, 1].map((lane) => [
      ...operands.flatMap((x) => [...get(x), ...this.opcode(`${from}.extract_lane`), lane]),
      ...SCALAR[name],
    ]);
    return this.define([...first, ...this.opcode("i64x2.splat"), ...second, ...this.opcode("i64x2.replace_lane"), 1]);
  }

  /** A constant with those bits in each lane. */
  integer(value: number | bigint): Vector {
    return this.constant(`integer ${BigInt(value)}`, (at) =>
      Number((BigInt(value) >> BigInt(8 * (at % this.lane))) & 0xffn),
    );
  }

  float(value: number): Vector {
    return this.integer(codecOf(this.lane === 8 ? "float64" : "float32").encode(value, DEFAULT_MODE));
  }

  /** Values of `size` bytes, from the low end of `x`, each extended to a lane. */
  widen(x: Vector, size: number, isSigned: boolean = false): Vector {
    if (size === this.lane) return x;
    const wider = this.define([...get(x), ...this.opcode(isSigned ? "extend_s" : "extend_u", 2 * size)]);
    return this.widen(wider, 2 * size, isSigned);
  }

  /** The low `size` bytes of each lane, side by side at the low end. */
  narrow(x: Vector, size: number): Vector {
    if (size === this.lane) return x;
    const places = this.constant(`places ${size}`, (at) => (Math.floor(at / size) * this.lane + (at % size)) % 16);
    return this.op("swizzle", x, places);
  }

  /** The current values of an array that starts at `address`, not yet widened. Outside the loop, its first values. */
  load(address: number, size: number): Vector {
    const opcode = this.opcode(size === this.lane ? "load" : "load64_zero");
    return this.define([...this.position(size), ...opcode, 0, ...leb(address)]);
  }

  loadUniform(address: number, size: number): Vector {
    return this.define([...i32(0), ...this.opcode("load_splat", size), 0, ...leb(address)]);
  }

  /** Stores narrowed values. It may write a few bytes more, which the next round overwrites. */
  store(address: number, size: number, x: Vector): void {
    const isWhole = size === this.lane;
    this.body.push(...this.position(size), ...get(x), ...this.opcode(isWhole ? "store" : "store64_lane"));
    this.body.push(0, ...leb(address), ...(isWhole ? [] : [0]));
  }

  assign(variable: Vector, x: Vector): void {
    this.body.push(...get(x), ...set(variable));
  }

  /** Makes the function report a fault if any bit of the mask is ever set. */
  faultIf(mask: Vector): void {
    this.assign(FAULTS, this.op("or", FAULTS, mask));
  }

  /** Repeats what `emit` writes, moving on by `stride` values each time. */
  loop(stride: number, emit: () => void): void {
    this.body.push(...SCALAR.loop);
    emit();
    this.body.push(...get(INDEX), ...i32(stride), ...SCALAR["i32.add"], ...set(INDEX));
    this.body.push(...get(INDEX), ...get(COUNT), ...SCALAR["i32.lt_u"], ...SCALAR.br_if, ...SCALAR.end);
    this.body.push(...i32(0), ...set(INDEX));
  }

  /** A module that imports `simd.memory`, and exports `run(count)`, which returns whether there was a fault. */
  finish(): Uint8Array {
    const variables = [2, 1, I32, ...leb(this.locals - FAULTS), V128];
    return moduleOf({
      1: [0x60, 1, I32, 1, I32],
      2: [...text("simd"), ...text("memory"), 2, 0, 0],
      3: [0],
      7: [...text("run"), 0, 0],
      10: sized(variables.concat(this.setup, this.body, get(FAULTS), this.opcode("any_true"), SCALAR.end)),
    });
  }

  private opcode(name: Instruction, lane: number = this.lane): Code {
    const opcodes = OPCODES[name];
    return [0xfd, ...leb(typeof opcodes === "number" ? opcodes : opcodes[Math.log2(lane)])];
  }

  private position(size: number): Code {
    return [...get(INDEX), ...i32(size), ...SCALAR["i32.mul"]];
  }

  private define(code: Code, section: number[] = this.body): Vector {
    section.push(...code, ...set(this.locals));
    return this.locals++;
  }

  private constant(key: string, byteAt: (at: number) => number): Vector {
    if (!this.constants.has(key)) {
      const bytes = Array.from({ length: 16 }, (_, at) => byteAt(at));
      this.constants.set(key, this.define([...this.opcode("const"), ...bytes], this.setup));
    }
    return this.constants.get(key)!;
  }
}
