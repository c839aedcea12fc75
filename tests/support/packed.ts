import fc from "fast-check";
import { DType, PackedArray, signed, unsigned } from "mojo-std";

export const hex = (bytes) => Buffer.from(bytes).toString("hex");

const widths = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(1, 7, 8, 24, 25, 31, 32, 33, 53, 54, 64, 129));

export const types = fc.oneof(fc.constantFrom(...DType.all.slice(1)), widths.map(unsigned), widths.map(signed));

/** Views of random bytes, at any offset in a larger buffer. */
export const arrays = fc
  .tuple(types, fc.nat(40), fc.nat(7), fc.uint8Array({ minLength: 37, maxLength: 37, size: "max" }))
  .map(([type, length, offset, noise]) => {
    const bytes = Uint8Array.from(
      { length: Math.ceil((length * type.bitwidth()) / 8) + 9 },
      (_, i) => noise[i % 37] ^ (i * 157),
    );
    return PackedArray.view(type, bytes.subarray(offset), length);
  });

/** A second copy of the library, whose first use finds this in the place of WebAssembly. */
export function libraryWith(webAssembly, prepare = () => {}) {
  const real = globalThis.WebAssembly;
  let library;
  jest.isolateModules(() => {
    prepare();
    library = jest.requireActual("mojo-std");
  });
  globalThis.WebAssembly = webAssembly;
  try {
    library.PackedArray.from(library.DType.float16, [1]);
  } finally {
    globalThis.WebAssembly = real;
  }
  return library;
}

let plain;

/** A second copy of the library, which has only the plain kernels. */
export const plainLibrary = () => (plain ??= libraryWith(undefined));

/** Where two lists first differ, or -1. */
export function firstDifference(a, b) {
  for (let i = 0; i < Math.max(a.length, b.length); i++) if (!Object.is(a[i], b[i])) return i;
  return -1;
}

/** Two objects on the same shared memory, as a worker has after it is sent one buffer twice. */
export function twoWrappers(byteLength) {
  const buffer = new SharedArrayBuffer(byteLength);
  return [buffer, structuredClone(buffer)];
}
