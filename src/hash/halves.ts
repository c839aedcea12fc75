// The bits of a 64-bit number as two int32s, read through shared memory so that nothing is allocated.
import { cellHalves, floatCell, HIGH, LOW, signedCell } from "../core/cell.js";

/** Loads an integer modulo 2^64. */
export function loadBigInt(value: bigint): void {
  signedCell[0] = value;
}

/** Loads a double. Every NaN has the same bits. */
export function loadFloat(value: number): void {
  if (value === value) floatCell[0] = value;
  else loadBigInt(0x7ff8000000000000n);
}

export function loadedLow(): number {
  return cellHalves[LOW];
}

export function loadedHigh(): number {
  return cellHalves[HIGH];
}
