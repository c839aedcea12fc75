// safetensors files, built without the library.

/** Each code's dtype and bits, in the order in which they are written. */
export const CODES = {
  U64: ["uint64", 64],
  I64: ["int64", 64],
  F64: ["float64", 64],
  C64: ["float32", 64],
  F32: ["float32", 32],
  U32: ["uint32", 32],
  I32: ["int32", 32],
  BF16: ["bfloat16", 16],
  F16: ["float16", 16],
  U16: ["uint16", 16],
  I16: ["int16", 16],
  F8_E5M2FNUZ: ["float8_e5m2fnuz", 8],
  F8_E4M3FNUZ: ["float8_e4m3fnuz", 8],
  F8_E8M0: ["float8_e8m0fnu", 8],
  F8_E4M3: ["float8_e4m3fn", 8],
  F8_E5M2: ["float8_e5m2", 8],
  I8: ["int8", 8],
  U8: ["uint8", 8],
  F6_E3M2: ["float6_e3m2fn", 6],
  F6_E2M3: ["float6_e2m3fn", 6],
  F4: ["float4_e2m1fn", 4],
  BOOL: ["bool", 8],
};

export const entry = (dtype, shape, start, end) => ({ dtype, shape, data_offsets: [start, end] });

export const lengthOf = (count) => Buffer.from(BigUint64Array.of(BigInt(count)).buffer);

/** The header is bytes, text or an object; the data is bytes, or a number of zeros. */
export function fileOf(header, data = 0) {
  const json = Buffer.from(typeof header === "string" || Buffer.isBuffer(header) ? header : JSON.stringify(header));
  return Buffer.concat([
    lengthOf(json.length),
    json,
    Buffer.from(typeof data === "number" ? Buffer.alloc(data) : data),
  ]);
}

/** A source that notes each read. Past `bytes`, a file of a greater `size` has the byte `offset % 251`. */
export function sourceOf(bytes, size = bytes.length) {
  const reads = [];
  const read = (offset, length) => {
    reads.push([offset, length]);
    return Uint8Array.from({ length }, (_, i) => bytes[offset + i] ?? (offset + i) % 251);
  };
  return { size, read, reads };
}
