// A node's lanes, as typed arrays.
import { viewAt } from "../memory.js";

export interface Place {
  readonly size: number;
  readonly address: number;
}

export type Integers = Int8Array | Int16Array | Int32Array;
export type Floats = Float32Array | Float64Array;

export function wordsOf({ address }: Place): Int32Array {
  return viewAt(Int32Array, address);
}

/** For lanes of up to 4 bytes. A loop slows down if it meets over four kinds of array, so most take only signed ones. */
export function integersOf({ size, address }: Place, isSigned: boolean = true): Integers {
  const kinds = isSigned ? [Int8Array, Int16Array, Int32Array] : [Uint8Array, Uint16Array, Uint32Array];
  return viewAt(kinds[size >> 1] as Int32ArrayConstructor, address);
}

export function floatsOf({ size, address }: Place): Floats {
  return viewAt<Floats>(size === 8 ? Float64Array : Float32Array, address);
}

export interface BigInts {
  get(index: number): bigint;
  /** Keeps the low bits. */
  set(index: number, value: bigint): void;
}

/** For lanes of any size. */
export function bigIntsOf(place: Place, isSigned: boolean = false): BigInts {
  if (place.size < 8) {
    const lanes = integersOf(place, isSigned);
    return { get: (i) => BigInt(lanes[i]), set: (i, value) => void (lanes[i] = Number(BigInt.asIntN(32, value))) };
  }
  const count = place.size / 8;
  const words = viewAt(BigUint64Array, place.address);
  const tops = isSigned ? viewAt(BigInt64Array, place.address) : words;
  return {
    get(i) {
      let value = tops[(i + 1) * count - 1];
      for (let word = count - 2; word >= 0; word--) value = (value << 64n) | words[i * count + word];
      return value;
    },
    set(i, value) {
      words[i * count] = value;
      for (let word = 1; word < count; word++) words[i * count + word] = value >>= 64n;
    },
  };
}
