// Writes a WebAssembly module of one function on vectors of 16 bytes.

/** The number of a local variable that holds a vector. */
export type Vector = number;

/** The bytes of some instructions. Those of an `Index` leave one 32-bit integer. */
type Code = readonly number[];
export type Index = Code;

/** What follows the prefix 0xfd: one opcode, or those for lanes of 1, 2, 4 and 8 bytes, with 0 where there is none. */
const OPCODES = {
  not: 0x4d,
  and: 0x4e,
  andnot: 0x4f,
  or: 0x50,
  xor: 0x51,
  bitselect: 0x52,
  popcnt: 0x62,
  add: [0x6e, 0x8e, 0xae, 0xce],
  sub: [0x71, 0x91, 0xb1, 0xd1],
  mul: [0, 0x95, 0xb5, 0xd5],
  abs: [0x60, 0x80, 0xa0, 0xc0],
  shl: [0x6b, 0x8b, 0xab, 0xcb],
  shr_s: [0x6c, 0x8c, 0xac, 0xcc],
  shr_u: [0x6d, 0x8d, 0xad, 0xcd],
  min_s: [0x76, 0x96, 0xb6, 0],
  min_u: [0x77, 0x97, 0xb7, 0],
  max_s: [0x78, 0x98, 0xb8, 0],
  max_u: [0x79, 0x99, 0xb9, 0],
  eq: [0x23, 0x2d, 0x37, 0xd6],
  lt_s: [0x25, 0x2f, 0x39, 0xd8],
  lt_u: [0x26, 0x30, 0x3a, 0],
  feq: [0, 0, 0x41, 0x47],
  fne: [0, 0, 0x42, 0x48],
  flt: [0, 0, 0x43, 0x49],
  fle: [0, 0, 0x45, 0x4b],
  fceil: [0, 0, 0x67, 0x74],
  ffloor: [0, 0, 0x68, 0x75],
  ftrunc: [0, 0, 0x69, 0x7a],
  fnearest: [0, 0, 0x6a, 0x94],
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
  // These give lanes of that size, from lanes half as wide.
  extend_low_s: [0, 0x87, 0xa7, 0xc7],
  extend_high_s: [0, 0x88, 0xa8, 0xc8],
  extend_low_u: [0, 0x89, 0xa9, 0xc9],
  extend_high_u: [0, 0x8a, 0xaa, 0xca],
  add_pairs: [0, 0x7d, 0x7f, 0],
  dot: [0, 0, 0xba, 0],
  demote: 0x5e,
  promote: 0x5f,
  convert_s: [0, 0, 0xfa, 0xfe],
  convert_u: [0, 0, 0xfb, 0],
  trunc_sat_s: [0, 0, 0xf8, 0],
  load: 0x00,
  load8x8_s: 0x01,
  load8x8_u: 0x02,
  load_splat: [0x07, 0x08, 0x09, 0x0a],
  store: 0x0b,
  store64_lane: 0x5b,
  const: 0x0c,
  shuffle: 0x0d,
  any_true: 0x53,
  "i8x16.extract_lane_u": 0x16,
  "i64x2.splat": 0x12,
  "i64x2.extract_lane": 0x1d,
  "i64x2.replace_lane": 0x1e,
} as const;

export type Instruction = keyof typeof OPCODES;

const SCALAR = {
  loop: 0x03,
  br_if: 0x0d,
  end: 0x0b,
  lt_u: 0x49,
  add: 0x6a,
  mul: 0x6c,
  div_s: 0x7f,
  div_u: 0x80,
} as const;
const [VOID, V128, I32] = [0x40, 0x7b, 0x7f];

/** A function's variables are its parameters, its indexes, the faults that it has met, and then its other vectors. */
const PARAMETERS = 3;
const FAULTS = 16;

/** LEB128 of a 32-bit number. Where it will be read as signed, `limit` is 64. */
function leb(value: number, limit: number = 128): Code {
  return value < limit && value >= limit - 128 ? [value & 127] : [(value & 127) | 128, ...leb(value >> 7, limit)];
}

const get = (local: number): Code => [0x20, ...leb(local)];
const set = (local: number): Code => [0x21, ...leb(local)];
const sized = (bytes: Code): Code => leb(bytes.length).concat(bytes);
const text = (name: string): Code => sized(Array.from(name, (letter) => letter.charCodeAt(0)));

export const parameter = (position: number): Index => get(position);
export const index = (value: Index | number): Index => (typeof value === "number" ? [0x41, ...leb(value, 64)] : value);
export const plus = (a: Index, b: Index | number): Index => [...a, ...index(b), SCALAR.add];
export const times = (a: Index, b: Index | number): Index => [...a, ...index(b), SCALAR.mul];

function opcode(name: Instruction, size: number = 1): Code {
  const opcodes = OPCODES[name];
  return [0xfd, ...leb(typeof opcodes === "number" ? opcodes : opcodes[Math.log2(size)])];
}

const sixteen = (byteAt: (at: number) => number): number[] => Array.from({ length: 16 }, (_, at) => byteAt(at));

export class Assembler {
  private readonly invariants = new Map<string, Vector>();
  private readonly setup: number[] = [];
  private readonly body: number[] = [];
  private indexes = PARAMETERS;
  private vectors = FAULTS + 1;

  /** An instruction on lanes of `size` bytes. */
  op(name: Instruction, size: number, ...operands: Vector[]): Vector {
    return this.define([...operands.flatMap(get), ...opcode(name, size)]);
  }

  /** The bits of `ifSet` where the mask has them set, and of `ifClear` elsewhere. */
  choose(mask: Vector, ifSet: Vector, ifClear: Vector): Vector {
    return this.op("bitselect", 1, ifSet, ifClear, mask);
  }

  shift(name: "shl" | "shr_s" | "shr_u", size: number, x: Vector, count: number): Vector {
    return count === 0 ? x : this.define([...get(x), ...index(count), ...opcode(name, size)]);
  }

  /** Shifts every lane by the first lane of `counts`. */
  shiftByFirst(name: "shl" | "shr_s" | "shr_u", size: number, x: Vector, counts: Vector): Vector {
    return this.define([...get(x), ...get(counts), ...opcode("i8x16.extract_lane_u"), 0, ...opcode(name, size)]);
  }

  /** Lane `i` of the result is lane `laneAt(i)` of `a` followed by `b`. */
  shuffle(size: number, a: Vector, b: Vector, laneAt: (lane: number) => number): Vector {
    const places = sixteen((at) => laneAt(Math.floor(at / size)) * size + (at % size));
    return this.define([...get(a), ...get(b), ...opcode("shuffle"), ...places]);
  }

  /** Divides lanes of 8 bytes one at a time, since no instruction divides vectors of integers. */
  divide(name: "div_s" | "div_u", a: Vector, b: Vector): Vector {
    const [first, second] = [0, 1].map((lane) => [
      ...[a, b].flatMap((x) => [...get(x), ...opcode("i64x2.extract_lane"), lane]),
      SCALAR[name],
    ]);
    return this.define([...first, ...opcode("i64x2.splat"), ...second, ...opcode("i64x2.replace_lane"), 1]);
  }

  /** A constant with those bits in each lane. Of a lane that is wider than a vector, it starts at byte `from`. */
  constant(size: number, bits: number | bigint, from: number = 0): Vector {
    const bytes = sixteen((at) => Number((BigInt(bits) >> BigInt(8 * ((from + at) % size))) & 0xffn));
    return this.invariant([...opcode("const"), ...bytes]);
  }

  /** A mask of the first `count` bytes. */
  firstBytes(count: number): Vector {
    return this.constant(16, (1n << BigInt(8 * count)) - 1n);
  }

  load(at: Index, offset: number, name: Instruction = "load", size?: number): Vector {
    return this.define([...at, ...opcode(name, size), 0, ...leb(offset)]);
  }

  /** A load that is made once, before any loop. */
  loadOnce(address: number, name: Instruction = "load", size?: number): Vector {
    return this.invariant([...index(0), ...opcode(name, size), 0, ...leb(address)]);
  }

  store(at: Index, offset: number, x: Vector): void {
    this.body.push(...at, ...get(x), ...opcode("store"), 0, ...leb(offset));
  }

  /** Stores the low or the high 8 bytes. */
  storeHalf(at: Index, offset: number, x: Vector, half: number): void {
    this.body.push(...at, ...get(x), ...opcode("store64_lane"), 0, ...leb(offset), half);
  }

  /** A vector that {@link assign} may change. */
  variable(x: Vector): Vector {
    return this.define(get(x));
  }

  assign(variable: Vector, x: Vector): void {
    this.body.push(...get(x), ...set(variable));
  }

  /** Makes the function report a fault if any bit of the mask is ever set. */
  faultIf(mask: Vector): void {
    this.assign(FAULTS, this.op("or", 1, FAULTS, mask));
  }

  /** Repeats what `emit` writes for each index from `start` up to `end`, and at least once. */
  loop(start: Index | number, end: Index, step: number, emit: (at: Index) => void): void {
    const at = this.indexes++;
    this.body.push(...index(start), ...set(at), SCALAR.loop, VOID);
    emit(get(at));
    this.body.push(...plus(get(at), step), ...set(at), ...get(at), ...end, SCALAR.lt_u, SCALAR.br_if, 0, SCALAR.end);
  }

  /** A module that imports `engine.memory`. It exports `run`, which returns whether there was a fault. */
  finish(): Uint8Array {
    const variables = [2, FAULTS - PARAMETERS, I32, ...leb(this.vectors - FAULTS), V128];
    const sections = {
      1: [0x60, PARAMETERS, I32, I32, I32, 1, I32],
      2: [...text("engine"), ...text("memory"), 2, 0, 0],
      3: [0],
      7: [...text("run"), 0, 0],
      10: sized(variables.concat(this.setup, this.body, get(FAULTS), opcode("any_true"), SCALAR.end)),
    };
    const parts = Object.entries(sections).map(([id, entry]) => [Number(id)].concat(sized([1].concat(entry))));
    return Uint8Array.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(...parts));
  }

  private define(code: Code, section: number[] = this.body): Vector {
    section.push(...code, ...set(this.vectors));
    return this.vectors++;
  }

  private invariant(code: Code): Vector {
    const key = code.join();
    if (!this.invariants.has(key)) this.invariants.set(key, this.define(code, this.setup));
    return this.invariants.get(key)!;
  }
}
