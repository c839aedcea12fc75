// Compiles kernels, keeps the latest, and copies chunks through the one memory that they share. No user's code runs
// while that memory is in use.
import { instantiate } from "../../core/wasm.js";
import { scratch } from "../../packed/kernels/scratch.js";
import type { Lanes, LaneType } from "../lanes.js";
import { memoryModule } from "./assembler.js";

/** A kernel works on a multiple of this many lanes, which is whole vectors and whole bytes for every type. */
export const GROUP = 16;

/** Enough for a stage whose every step has operands and a result of its own, in chunks of the least length. */
const PAGES = 16;
const CHUNK_BYTES = 2 ** 17;
const MAX_KERNELS = 256;

export interface Kernel {
  /** The most lanes that one call takes. */
  readonly capacity: number;
  /** Returns false if a lane needs an error to be thrown. The outputs are then unchanged. */
  run(inputs: readonly Lanes[], outputs: readonly Lanes[], count: number): boolean;
}

/** Where an input or an output lies in the memory. */
export interface Port {
  readonly type: LaneType;
  readonly address: number;
}

/** The bytes of a value in the memory, where the types of under 8 bits are unpacked. */
export function sizeOf(type: LaneType): number {
  return Math.ceil(type.bits / 8);
}

/** How many lanes of each of these types stay in the processor's cache together. */
export function chunkLength(types: readonly LaneType[]): number {
  const bytes = types.reduce((sum, type) => sum + sizeOf(type), 0);
  return Math.min(Math.max(2 ** Math.floor(Math.log2(CHUNK_BYTES / bytes)), 256), 16384);
}

interface Engine {
  readonly imports: { readonly simd: object };
  readonly memory: Uint8Array;
  /** From the least recently used. A kernel that could not be compiled is remembered too. */
  readonly kernels: Map<string, Kernel | undefined>;
}

/** `null` once WebAssembly is known to be missing or forbidden, so that it is asked for only once. */
let engine: Engine | null | undefined;

function startEngine(): Engine | null {
  const simd = instantiate<{ memory: { buffer: ArrayBuffer } }>(memoryModule(PAGES));
  return simd ? { imports: { simd }, memory: new Uint8Array(simd.memory.buffer), kernels: new Map() } : null;
}

/** What a kernel is compiled from. */
export interface Design {
  readonly inputs: readonly LaneType[];
  readonly outputs: readonly LaneType[];
  /** The inputs that have one lane. */
  readonly isUniform: readonly boolean[];
  assemble(inputs: readonly Port[], outputs: readonly Port[]): Uint8Array;
}

/** The kernel of that design, which `key` identifies, or `undefined` where WebAssembly cannot run it. */
export function kernelFor(key: string, design: Design): Kernel | undefined {
  if (engine === undefined) engine = startEngine();
  if (!engine) return undefined;
  const { kernels } = engine;
  const kernel = kernels.has(key) ? kernels.get(key) : compile(engine, design);
  kernels.delete(key);
  kernels.set(key, kernel);
  if (kernels.size > MAX_KERNELS) kernels.delete(kernels.keys().next().value!);
  return kernel;
}

function compile({ imports, memory }: Engine, design: Design): Kernel | undefined {
  const types = [...design.inputs, ...design.outputs];
  if (types.some(({ bits }) => bits < 8) && !scratch().simd) return undefined;
  const capacity = chunkLength(types.filter((_, i) => !design.isUniform[i]));
  let end = 0;
  const place = (type: LaneType, length: number): Port => {
    const address = end;
    // The gap takes what a store writes past the last lane.
    end += length * sizeOf(type) + 64;
    return { type, address };
  };
  const outputs = design.outputs.map((type) => place(type, capacity));
  const inputs = design.inputs.map((type, i) => place(type, design.isUniform[i] ? 0 : capacity));
  const exports = instantiate<{ run(count: number): number }>(design.assemble(inputs, outputs), imports);
  if (!exports) return undefined;
  return {
    capacity,
    run(sources, targets, count) {
      for (let i = 0; i < inputs.length; i++) copyIn(memory, inputs[i], sources[i]);
      if (exports.run(count)) return false;
      for (let i = 0; i < outputs.length; i++) copyOut(memory, outputs[i], targets[i]);
      return true;
    },
  };
}

function copyIn(memory: Uint8Array, { type, address }: Port, { length, bytes }: Lanes): void {
  if (type.bits >= 8 || length === 1) return memory.set(bytes, address);
  const packer = scratch().simd!;
  packer.regions.packed.set(bytes);
  packer.unpack(length, 1, type.bits);
  memory.set(packer.regions.lanes.subarray(0, length), address);
}

function copyOut(memory: Uint8Array, { type, address }: Port, { length, bytes }: Lanes): void {
  const values = memory.subarray(address, address + length * sizeOf(type));
  if (type.bits >= 8) return bytes.set(values);
  const packer = scratch().simd!;
  packer.regions.lanes.set(values);
  packer.pack(length, 1, type.bits);
  bytes.set(packer.regions.packed.subarray(0, bytes.length));
}
