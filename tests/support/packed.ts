import fc from "fast-check";
import * as std from "mojo-std";

const { DType, PackedArray, signed, unsigned } = std;

export const hex = (bytes) => Buffer.from(bytes).toString("hex");

const widths = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(1, 7, 8, 24, 25, 31, 32, 33, 53, 54, 64, 129));

export const types = fc.oneof(fc.constantFrom(...DType.all.slice(1)), widths.map(unsigned), widths.map(signed));

/** Views of random bytes, at any offset in a larger buffer. */
export const arrays = fc
  .tuple(
    types,
    fc.oneof(fc.nat(40), fc.integer({ min: 64, max: 100 })),
    fc.nat(7),
    fc.uint8Array({ minLength: 37, maxLength: 37, size: "max" }),
  )
  .map(([type, length, offset, noise]) => {
    const bytes = Uint8Array.from(
      { length: Math.ceil((length * type.bitwidth()) / 8) + 9 },
      (_, i) => noise[i % 37] ^ (i * 157),
    );
    return PackedArray.view(type, bytes.subarray(offset), length);
  });

/** Random bits, with edges: runs of zeros and of ones, and small numbers. The view starts at an odd offset. */
export function noise(type, size, seed) {
  let state = seed | 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
  const bytes = new Uint8Array(Math.ceil((size * type.bitwidth()) / 8) + 2);
  for (let i = 0, style = 0; i < bytes.length; i++) {
    if ((i - 1) % type.sizeof() === 0) style = next() % 6;
    bytes[i] = style > 2 || next() < 50 ? next() : [0, 0xff, 0x80][style];
  }
  return PackedArray.view(type, bytes.subarray(1), size);
}

/** A second copy of the library, whose first use finds this in the place of WebAssembly. */
export function libraryWith(webAssembly, prepare = () => {}) {
  let library;
  jest.isolateModules(() => {
    prepare();
    library = jest.requireActual("mojo-std");
  });
  withWebAssembly(webAssembly, () => library.PackedArray.from(library.DType.float16, new Float32Array(64)));
  return library;
}

let plain;

/** A second copy of the library, which has only the plain back end. */
export const plainLibrary = () => (plain ??= libraryWith(undefined));

/** The library with WebAssembly, and a copy without. */
export const bothLibraries = () => [std, plainLibrary()];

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

export function withWebAssembly(webAssembly, run) {
  const real = globalThis.WebAssembly;
  globalThis.WebAssembly = webAssembly;
  try {
    return run();
  } finally {
    globalThis.WebAssembly = real;
  }
}

/** WebAssembly that counts what it is asked for, since the plain back end would hide a module that does not compile. */
export function watched() {
  const { Memory, Module, Instance, validate } = WebAssembly;
  const counts = { modules: 0, refused: 0, calls: 0, faults: 0, largest: 0 };
  const webAssembly = {
    Memory,
    Module: function (bytes) {
      counts.modules++;
      counts.largest = Math.max(counts.largest, bytes.length);
      if (!validate(bytes)) counts.refused++;
      return new Module(bytes);
    },
    Instance: function (module, imports) {
      const { exports } = new Instance(module, imports);
      const run = (...args) => {
        const fault = exports.run(...args);
        counts.calls++;
        counts.faults += fault;
        return fault;
      };
      return { exports: { run } };
    },
  };
  return { counts, webAssembly };
}
