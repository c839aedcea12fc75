// The bits of a 64-bit number as two int32s, read through shared memory so that nothing is allocated.
const buffer = /* @__PURE__ */ new ArrayBuffer(8);
const view = /* @__PURE__ */ new DataView(buffer);

/** Loads an integer modulo 2^64. */
export function loadBigInt(value: bigint): void {
  view.setBigInt64(0, value, true);
}

/** Loads a double. Every NaN has the same bits. */
export function loadFloat(value: number): void {
  if (value === value) view.setFloat64(0, value, true);
  else loadBigInt(0x7ff8000000000000n);
}

export function loadedLow(): number {
  return view.getInt32(0, true);
}

export function loadedHigh(): number {
  return view.getInt32(4, true);
}
