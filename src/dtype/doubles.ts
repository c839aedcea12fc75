// Exact steps on JavaScript's own numbers, which the codecs are built from.

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function bitsOfDouble(value: number): bigint {
  double.setFloat64(0, value);
  return double.getBigUint64(0);
}

export function doubleOfBits(bits: bigint): number {
  double.setBigUint64(0, bits);
  return double.getFloat64(0);
}

/** Reading a double just after writing its halves stalls the processor, so the powers are kept. */
let powers: Float64Array | undefined;

function powerAt(_: number, storedExponent: number): number {
  double.setUint32(0, storedExponent << 20);
  double.setUint32(4, 0);
  return double.getFloat64(0);
}

/** For a normal double's exponent. `2 ** n` is slower, and the language does not promise that it is exact. */
export function powerOfTwo(exponent: number): number {
  return (powers ??= new Float64Array(2048).map(powerAt))[exponent + 1023];
}

export function exponentOf(magnitude: number): number {
  double.setFloat64(0, magnitude);
  return (double.getUint32(0) >>> 20) - 1023;
}

export function roundTiesToEven(magnitude: number): number {
  // Doubles from 2^52 on are whole numbers, so the addition does the rounding.
  return magnitude + 2 ** 52 - 2 ** 52;
}

/** The nearest integer with ties to even, or the next one toward zero. */
export function toWhole(value: number, nearest: boolean): number {
  const magnitude = Math.abs(value);
  return nearest && magnitude < 2 ** 52 ? Math.sign(value) * roundTiesToEven(magnitude) : Math.trunc(value);
}

/** A double that any narrower format rounds as it would the integer: the bits cut off live on in the lowest kept. */
export function toStickyDouble(value: bigint): number {
  const cut = BigInt(Math.max(exponentOf(Math.abs(Number(value))) - 50, 0));
  const kept = value >> cut;
  return Number((kept << cut === value ? kept : kept | 1n) << cut);
}
