// Lists the tensors of a safetensors file, with the error that bfloat16 and each float8 format would cause.
//   node safetensors-error.mjs FILE
import { fstatSync, openSync, readSync } from "node:fs";
import { DType, PackedArray, ValueError } from "mojo-std";

/** @typedef {{ name: string, dtype: string, shape: number[], type?: DType, start: number, end: number }} Tensor */
/** @typedef {(start: number, end: number) => Buffer} Reader */

const TARGETS = [DType.bfloat16, ...DType.all.filter((type) => type.is_float8())];
/** The format's own limit. */
const MAX_HEADER_BYTES = 100_000_000;
/** Tensors are read in pieces, so a file may be larger than memory. */
const PIECE_BYTES = 1 << 20;

/** @type {(value: unknown) => value is number[]} */
const areSizes = (value) => Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= 0);

/**
 * The file is 8 bytes of header length, that much JSON, and then the tensors' bytes.
 * @param {Reader} read
 * @param {number} fileSize
 * @returns {Tensor[]}
 */
function listTensors(read, fileSize) {
  if (fileSize < 8) throw new Error(`it has ${fileSize} bytes, too few for a safetensors file`);
  const headerSize = PackedArray.view(DType.uint64, read(0, 8)).get(0);
  if (headerSize > Math.min(fileSize - 8, MAX_HEADER_BYTES)) {
    throw new Error(`its header claims ${headerSize} of ${fileSize} bytes, so it is cut off or not a safetensors file`);
  }
  const dataStart = 8 + Number(headerSize);
  /** @type {unknown} */
  let header;
  try {
    header = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(read(8, dataStart)));
  } catch {
    throw new Error("its header is not JSON");
  }
  if (!(header instanceof Object) || Array.isArray(header)) throw new Error("its header is not a JSON object");
  return Object.entries(header)
    .filter(([name]) => name !== "__metadata__")
    .map(([name, entry]) => describeTensor(JSON.stringify(name), entry ?? {}, dataStart, fileSize));
}

/**
 * @param {string} name
 * @param {Record<string, unknown>} entry
 * @param {number} dataStart
 * @param {number} fileSize
 * @returns {Tensor}
 */
function describeTensor(name, { dtype, shape, data_offsets: offsets }, dataStart, fileSize) {
  if (
    typeof dtype !== "string" ||
    !/^\w+$/.test(dtype) ||
    !areSizes(shape) ||
    !areSizes(offsets) ||
    offsets.length !== 2 ||
    offsets[0] > offsets[1]
  ) {
    throw new Error(`tensor ${name} lacks a valid dtype, shape or data_offsets`);
  }
  const [start, end] = offsets.map((offset) => dataStart + offset);
  if (end > fileSize) throw new Error(`it is cut off: tensor ${name} ends at byte ${end}, and there are ${fileSize}`);
  try {
    const type = DType.parse(dtype);
    const needed = shape.reduce((product, size) => product * size, type.sizeof());
    if (needed !== end - start) throw new Error(`tensor ${name} needs ${needed} bytes, but has ${end - start}`);
    return { name, dtype, shape, type, start, end };
  } catch (error) {
    // The format has dtypes that this library lacks. Their tensors are listed, but not converted.
    if (error instanceof ValueError) return { name, dtype, shape, start, end };
    throw error;
  }
}

/**
 * The relative root-mean-square error for each target, over the tensor's finite values.
 * @param {Reader} read
 * @param {Tensor} tensor
 * @returns {string[]}
 */
function errorsOf(read, { type, start, end }) {
  if (!type?.is_floating_point() || start === end) return TARGETS.map(() => "-");
  const noise = TARGETS.map(() => 0);
  let signal = 0;
  for (let at = start; at < end; at += PIECE_BYTES) {
    const piece = PackedArray.view(type, read(at, Math.min(at + PIECE_BYTES, end)));
    const exact = piece.toFloat64Array();
    for (const x of exact) if (Number.isFinite(x)) signal += x * x;
    TARGETS.forEach((target, t) => {
      const rounded = piece.cast(target, { saturate: true }).toFloat64Array();
      for (let i = 0; i < exact.length; i++) if (Number.isFinite(exact[i])) noise[t] += (rounded[i] - exact[i]) ** 2;
    });
  }
  return noise.map((sum) => `${(signal === 0 ? 0 : 100 * Math.sqrt(sum / signal)).toFixed(2)}%`);
}

/**
 * @param {string} file
 * @returns {string}
 */
function report(file) {
  const descriptor = openSync(file, "r");
  /** @type {Reader} */
  const read = (start, end) => {
    const bytes = Buffer.alloc(end - start);
    if (readSync(descriptor, bytes, 0, bytes.length, start) < bytes.length) throw new Error("it is cut off");
    return bytes;
  };
  const rows = listTensors(read, fstatSync(descriptor).size).map((tensor) => [
    tensor.name.slice(1, -1),
    tensor.type?.value ?? `${tensor.dtype} (unknown)`,
    `[${tensor.shape.join(", ")}]`,
    ...errorsOf(read, tensor),
  ]);
  const table = [["tensor", "dtype", "shape", ...TARGETS.map((type) => type.value.replace("float8_", ""))], ...rows];
  const widths = table[0].map((_, column) => table.reduce((width, row) => Math.max(width, row[column].length), 0));
  const lines = table.map((row) => row.map((cell, i) => cell[i < 3 ? "padEnd" : "padStart"](widths[i])).join("  "));
  return `Relative RMS error of each conversion, saturating and without scaling\n${lines.join("\n")}`;
}

const file = process.argv[2];
try {
  console.log(report(file));
} catch (error) {
  const reason = /** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1");
  console.error(file ? `Cannot read ${file}: ${reason}` : "Usage: node safetensors-error.mjs FILE");
  process.exitCode = 1;
}
