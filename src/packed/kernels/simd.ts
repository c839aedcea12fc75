import { instantiate } from "../../core/wasm.js";
import { fromBase64 } from "../base64.js";
import { WASM } from "./wasm.generated.js";

const REGIONS = ["floats", "doubles", "scales", "halfTable", "byteTable", "packed", "lanes", "vector"] as const;

export type Region = (typeof REGIONS)[number];

/** A boolean argument arrives as 0 or 1, and a result of this type is one of those. */
type Flag = boolean | number;

/** What the .wat files export. They say what each kernel does. A `lane` is in bytes, and a `width` in bits. */
export interface Simd {
  /** The memory from the start of each region on. */
  readonly regions: Record<Region, Uint8Array>;

  unpack(count: number, lane: number, width: number): void;
  pack(count: number, lane: number, width: number): void;
  shrink(count: number, lane: number): void;
  shrinkWide(count: number, lane: number, signed: Flag): Flag;

  lookUpBytes(count: number): void;
  lookUpHalves(count: number): void;
  fromIntegers(count: number, lane: number, sign: number): void;
  fromWideIntegers(count: number, lane: number, width: number, signed: Flag, toDoubles: Flag): void;

  promote(count: number): void;
  demote(count: number, sticky: Flag): void;
  narrow(count: number, lane: number, ...narrowing: number[]): Flag;
  toWords(count: number, padding: number, overflow: number, nan: number): void;
  toFloat64(count: number, max: number): void;
  toPowers(count: number, saturate: Flag): void;
  toBools(count: number): void;
  toIntegers(count: number, nearest: Flag, ...limits: number[]): Flag;
  toWideIntegers(count: number, lane: number, nearest: Flag, ...limits: number[]): Flag;

  largest(count: number, first: number, size: number): Flag;
  scale(count: number, first: number, size: number, divide: Flag): void;

  sumRows(from: number, rows: number, columns: number): Flag;
}

type Exports = Omit<Simd, "regions"> & Record<Region, { value: number }> & { memory: { buffer: ArrayBuffer } };

export function loadSimd(): Simd | undefined {
  const exports = instantiate<Exports>(fromBase64(WASM)!);
  if (!exports) return undefined;
  const regions = REGIONS.map((name) => [name, new Uint8Array(exports.memory.buffer, exports[name].value)]);
  return { ...exports, regions: Object.fromEntries(regions) as Simd["regions"] };
}

/** The bytes of the lane that holds a code of that width, if there is one. */
export function laneOf(width: number): number | undefined {
  if (width <= 64) return width <= 8 ? 1 : width <= 16 ? 2 : width <= 32 ? 4 : 8;
  return width <= 256 && width % 8 === 0 ? width / 8 : undefined;
}
