import { describe } from "../../core/describe.js";
import { expected, KeyError } from "../../core/errors.js";
import { type IntegerOperand, toNonNegative } from "../../core/integer-value.js";
import { Dict } from "../../dict/dict.js";
import type { DType } from "../../dtype/dtype.js";
import { over, PackedArray } from "../../packed/packed-array.js";
import { badTensor, byteAt, LENGTH_BYTES, type Tensor } from "./format.js";
import type { Entry } from "./header.js";
import { headerLength, readLayout } from "./layout.js";
import { asBytes, type ByteSource, readExactly, sizeOf } from "./source.js";

/**
 * A whole file, from {@link read_safetensors}.
 * @group Files
 */
export interface Safetensors {
  /** The header's `__metadata__`, or `{}` if it has none. */
  readonly metadata: Record<string, string>;
  /** The tensors by name, in the order of their data. */
  readonly tensors: Dict<string, Tensor>;
}

/**
 * The type and shape of a {@link Tensor}, as the file's header gives them.
 * @group Files
 */
export interface TensorInfo extends Omit<Tensor, "data"> {
  /** The dtype of the tensor's `data`. */
  type: DType;
}

/**
 * The result of {@link open_safetensors}: a file whose tensors are loaded on demand. Reads may run concurrently.
 * @group Files
 */
export interface OpenSafetensors {
  /** The header's `__metadata__`, or `{}` if it has none. */
  readonly metadata: Record<string, string>;
  /** Each tensor's type and shape by name, in the order of their data. */
  readonly tensors: Dict<string, TensorInfo>;
  /**
   * Loads one tensor. Nothing is cached, so each call reads it again.
   * @throws `KeyError` for an unknown name; `ValueError`, before reading, if it is too large for a `PackedArray`.
   */
  read(name: string): Promise<Tensor>;
  /**
   * Loads the elements of a tensor's `data` from `start` up to `end`, so that a tensor of any size can be read in
   * pieces. A position past the last element is clamped to the end.
   * @throws The same errors as `read`; `ValueError` if a position is negative or `start` is not on a byte boundary.
   */
  read_slice(name: string, start: IntegerOperand, end: IntegerOperand): Promise<PackedArray<DType>>;
}

/**
 * Parses a safetensors file that is in memory. The tensors are views of its bytes, so nothing is copied.
 *
 * ```ts
 * const weight = { shape: [2], data: PackedArray.from(DType.bfloat16, [1.5, -2]) };
 * const bytes = await new Blob(write_safetensors({ weight })).arrayBuffer();
 * read_safetensors(bytes).tensors.get("weight")?.data.toArray(); // => [1.5, -2]
 * ```
 * @throws `ValueError` if the file is invalid or truncated. The message names the cause and the tensor.
 * @group Files
 */
export function read_safetensors(bytes: Uint8Array | ArrayBufferLike): Safetensors {
  const file = asBytes(bytes);
  if (!file) throw new TypeError(expected("a file's bytes, as a Uint8Array or an ArrayBuffer", bytes));
  const prefix = file.subarray(0, LENGTH_BYTES);
  const dataStart = LENGTH_BYTES + headerLength(prefix, file.length);
  const { metadata, entries } = readLayout(prefix, file.subarray(LENGTH_BYTES, dataStart), file.length);
  const tensors = new Dict<string, Tensor>();
  for (const entry of entries) {
    checkSize(entry.name, entry.end - entry.start);
    const bytes = new Uint8Array(file.buffer, file.byteOffset + dataStart + entry.start, entry.end - entry.start);
    tensors.set(entry.name, withShape(entry, { data: over(entry.type, { length: entry.length, bytes }) }));
  }
  return { metadata, tensors };
}

/**
 * Reads and validates only the header of a safetensors file, so that you can load its tensors one at a time. The file
 * may be of any size.
 *
 * ```ts
 * const weight = { shape: [2], data: PackedArray.from(DType.bfloat16, [1.5, -2]) };
 * const file = await open_safetensors(new Blob(write_safetensors({ weight })));
 * file.tensors.get("weight"); // => { type: DType.bfloat16, shape: [2] }
 * const { data } = await file.read("weight");
 * data.toArray(); // => [1.5, -2]
 * ```
 * @throws `ValueError` if the file is invalid or truncated. The message names the cause and the tensor. An error
 * that the source throws is passed on unchanged.
 * @group Files
 */
export async function open_safetensors(source: ByteSource): Promise<OpenSafetensors> {
  const size = sizeOf(source);
  // A copy, since the next read may overwrite it.
  const prefix = new Uint8Array(await readExactly(source, 0, Math.min(LENGTH_BYTES, size)));
  const dataStart = LENGTH_BYTES + headerLength(prefix, size);
  const headerBytes = await readExactly(source, LENGTH_BYTES, dataStart - LENGTH_BYTES);
  const { metadata, entries } = readLayout(prefix, headerBytes, size);
  const tensors = new Dict<string, TensorInfo>();
  const byName = new Map<string, Entry>();
  for (const entry of entries) {
    tensors.set(entry.name, withShape(entry, { type: entry.type }));
    byName.set(entry.name, entry);
  }

  function find(name: string): Entry {
    if (typeof name !== "string") throw new TypeError(expected("a tensor's name", name));
    const entry = byName.get(name);
    if (!entry) throw new KeyError(name, `the file has no tensor ${describe(name)}; its names are the keys of tensors`);
    return entry;
  }

  async function readElements(entry: Entry, first: number, length: number): Promise<PackedArray<DType>> {
    const { name, type, start } = entry;
    const [skipped, byteCount] = [byteAt(first, type), Math.ceil((length * type.bitwidth()) / 8)];
    if (skipped === undefined) throw badTensor(name, `element ${first} of ${type.value} does not start on a byte`);
    checkSize(name, byteCount);
    return PackedArray.view(type, await readExactly(source, dataStart + start + skipped, byteCount), length);
  }

  return {
    metadata,
    tensors,
    async read(name: string): Promise<Tensor> {
      const entry = find(name);
      return withShape(entry, { data: await readElements(entry, 0, entry.length) });
    },
    async read_slice(name: string, start: IntegerOperand, end: IntegerOperand): Promise<PackedArray<DType>> {
      const entry = find(name);
      const [first, last] = [start, end].map((at) => Math.min(Number(toNonNegative(at, "a position")), entry.length));
      return readElements(entry, first, Math.max(last - first, 0));
    },
  };
}

function withShape<Rest>({ shape, isComplex }: Entry, rest: Rest): Omit<Tensor, "data"> & Rest {
  return isComplex ? { shape: [...shape], ...rest, complex: true } : { shape: [...shape], ...rest };
}

function checkSize(name: string, byteCount: number): void {
  if (byteCount < 2 ** 32) return;
  throw badTensor(name, `${byteCount} bytes are too many for one PackedArray; open the file and use read_slice`);
}
