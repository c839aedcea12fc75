// Lists the tensors of a safetensors file, with the error that each narrow or scaled format would cause.
//   node safetensors-error.mjs FILE
import { open } from "node:fs/promises";
import { DType, open_safetensors, PackedArray, ScaledArray } from "mojo-std";

/** @typedef {import("mojo-std").OpenSafetensors} File */
/** @typedef {import("mojo-std").TensorInfo} TensorInfo */
/** @typedef {(exact: PackedArray, floats: Float32Array) => PackedArray | ScaledArray} Conversion */

/** Tensors are read in pieces of so many elements, a whole number of blocks, so a file may be larger than memory. */
const PIECE = 1 << 17;
/** With more elements than this, a file takes long enough to show progress. */
const MANY = 1 << 22;

/** @type {(type: DType) => [string, Conversion]} */
const plain = (type) => [type.value.replace("float8_", ""), (exact) => exact.cast(type, { saturate: true })];

/** @type {(name: string, type: DType, scale_type?: DType) => [string, Conversion]} */
const scaled = (name, type, scale_type = DType.float8_e8m0fnu) => [
  name,
  (_, floats) => ScaledArray.from(type, floats, { block: 32, scale_type }),
];

const TARGETS = [
  plain(DType.bfloat16),
  ...DType.all.filter((type) => type.is_float8() && type !== DType.float8_e8m0fnu).map(plain),
  scaled("int8", DType.int8, DType.float16),
  scaled("int4", DType.int4, DType.float16),
  scaled("MXFP8", DType.float8_e4m3fn),
  scaled("MXFP6", DType.float6_e2m3fn),
  scaled("MXFP4", DType.float4_e2m1fn),
];

/** @type {(info: TensorInfo) => number} */
const floatsIn = ({ type, shape, complex }) =>
  type.is_floating_point() && !shape.includes(0) ? shape.reduce((count, size) => count * size, complex ? 2 : 1) : 0;

/**
 * Sets what is not finite to 0, which every format holds exactly, and returns the largest size, or -1 if none is finite.
 * @param {Float64Array} values
 * @returns {number}
 */
function keepFinite(values) {
  let largest = -1;
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) largest = Math.max(largest, Math.abs(values[i]));
    else values[i] = 0;
  }
  return largest;
}

/**
 * The sum of the squared differences, measured in `unit` so that no square overflows or vanishes.
 * @type {(exact: Float64Array, rounded: Float32Array, unit: number) => number}
 */
function squaredDistance(exact, rounded, unit) {
  let sum = 0;
  for (let i = 0; i < exact.length; i++) {
    const difference = (rounded[i] - exact[i]) / unit;
    sum += difference * difference;
  }
  return sum;
}

/**
 * The relative root-mean-square error for each target.
 * @param {File} file
 * @param {string} name
 * @param {number} length
 * @param {(count: number) => void} advance
 * @returns {Promise<string[]>}
 */
async function errorsOf(file, name, length, advance) {
  let [signal, noises, unit, hasFinite] = [0, TARGETS.map(() => 0), 0, false];
  for (let at = 0; at < length; at += PIECE) {
    const values = (await file.read_slice(name, at, at + PIECE)).toFloat64Array();
    advance(values.length);
    const largest = keepFinite(values);
    hasFinite ||= largest >= 0;
    if (largest <= 0) continue;
    const shrink = Math.min(unit / largest, 1) ** 2;
    unit = Math.max(unit, largest);
    const exact = PackedArray.view(DType.float64, values);
    const floats = exact.cast(DType.float32, { saturate: true }).toFloat32Array();
    const rounded = new Float32Array(values.length);
    signal = signal * shrink + squaredDistance(values, rounded, unit);
    noises = TARGETS.map(
      ([, convert], t) =>
        noises[t] * shrink + squaredDistance(values, convert(exact, floats).toFloat32Array(rounded), unit),
    );
  }
  return noises.map((noise) => (hasFinite ? `${(100 * Math.sqrt(noise && noise / signal)).toFixed(2)}%` : "-"));
}

/**
 * Shows each percent on a terminal, and each tenth in a log.
 * @param {number} total
 * @returns {(count: number) => void}
 */
function progress(total) {
  const { stderr } = process;
  const step = stderr.isTTY ? 1 : 10;
  let [done, shown] = [0, 0];
  return (count) => {
    const percent = step * Math.floor((100 * (done += count)) / total / step);
    if (total <= MANY || percent === shown) return;
    shown = percent;
    const line = `${percent}% of ${total.toLocaleString("en")} values`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${percent < 100 ? line : ""}` : `${line}\n`);
  };
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
async function report(file) {
  const advance = progress([...file.tensors.values()].reduce((total, info) => total + floatsIn(info), 0));
  const table = [["tensor", "dtype", "shape", ...TARGETS.map(([name]) => name)]];
  for (const [name, info] of file.tensors.entries()) {
    const errors = await errorsOf(file, name, floatsIn(info), advance);
    const type = info.complex ? "complex64" : info.type.value;
    table.push([JSON.stringify(name).slice(1, -1), type, `[${info.shape.join(", ")}]`, ...errors]);
  }
  const widths = table[0].map((_, column) => table.reduce((width, row) => Math.max(width, row[column].length), 0));
  return [
    "Relative RMS error of each conversion, saturating, over the finite values. From int8 on, 32 values share a scale",
    ...table.map((row) => row.map((cell, i) => cell[i < 3 ? "padEnd" : "padStart"](widths[i])).join("  ")),
  ].join("\n");
}

const path = process.argv[2];
try {
  const handle = await open(path);
  const stats = await handle.stat();
  if (!stats.isFile()) throw new Error("it is a folder or a pipe, not a file");
  const file = await open_safetensors({
    size: stats.size,
    async read(offset, length) {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    },
  });
  console.log(await report(file));
  await handle.close();
} catch (error) {
  const reason = /** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1");
  console.error(path ? `Cannot read ${path}: ${reason}` : "Usage: node safetensors-error.mjs FILE");
  process.exitCode = 1;
}
