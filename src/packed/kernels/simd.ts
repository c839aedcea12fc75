import { fromBase64 } from "../base64.js";
import { WASM } from "./wasm.generated.js";

type Region = "floats" | "doubles" | "scales" | "halfTable" | "byteTable" | "packed" | "lanes";

/** A boolean argument arrives as 0 or 1, and a result of this type is one of those. */
type Flag = boolean | number;

/** What the .wat files export. They say what each kernel does. A `lane` is in bytes, and a `width` in bits. */
export interface Simd extends Record<Region, { value: number }> {
  memory: { buffer: ArrayBuffer };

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
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Simd };
};

export function instantiate(): Simd | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(fromBase64(WASM)!)).exports;
  } catch {
    // It is missing, lacks SIMD, or is forbidden by a content security policy.
    return undefined;
  }
}

/** The bytes of the lane that holds a code of that width, if there is one. */
export function laneOf(width: number): number | undefined {
  if (width === 128 || width === 256) return width / 8;
  return [1, 2, 4, 8].find((lane) => width <= 8 * lane);
}
