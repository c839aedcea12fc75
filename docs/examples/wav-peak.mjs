// Prints the peak level of a 24-bit PCM WAV file: RIFF, big-endian RIFX, or RF64 of any size.
//   node wav-peak.mjs FILE
import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { I24, PackedArray } from "mojo-std";

/** @typedef {{ size: number, read(start: number, end: number): Buffer }} File */
/** @typedef {File & { order: "little" | "big" }} Wav */
/** @typedef {{ name: string, start: number, end: number }} Chunk */

const PCM = 1;
const EXTENSIBLE = 0xfffe;
const PIECE_BYTES = 3 << 18;

/** @type {(path: string) => File} */
function open(path) {
  const descriptor = openSync(path, "r");
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) {
    const piped = readFileSync(descriptor);
    return { size: piped.length, read: (start, end) => piped.subarray(start, end) };
  }
  return {
    size: stats.size,
    read(start, end) {
      const bytes = Buffer.alloc(end - start);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    },
  };
}

/** @type {(wav: Wav, at: number, byteCount: number) => number} */
const numberAt = (wav, at, byteCount) =>
  wav.read(at, at + byteCount)[wav.order === "big" ? "readUIntBE" : "readUIntLE"](0, byteCount);

/** @type {(file: File, start: number, end: number) => string} */
const textAt = (file, start, end) => file.read(start, end).toString("latin1");

/**
 * A chunk is a name of 4 letters, a size of 4 bytes, and a body padded to an even length.
 * @param {Wav} wav
 * @param {number} at
 * @returns {Generator<Chunk>}
 */
function* chunksFrom(wav, at) {
  while (at + 8 <= wav.size && /^[ -~]{4}$/.test(textAt(wav, at, at + 4))) {
    const chunk = { name: textAt(wav, at, at + 4), start: at + 8, end: at + 8 + numberAt(wav, at + 4, 4) };
    yield chunk;
    at = after(wav, chunk);
  }
}

/**
 * Where the next chunk starts. Some writers leave the pad byte out.
 * @type {(wav: Wav, chunk: Chunk) => number}
 */
const after = (wav, { start, end }) => ((end - start) % 2 && !/[a-z]/i.test(textAt(wav, end, end + 1)) ? end + 1 : end);

/**
 * Whether the rest of the file is whole chunks. Samples can look like the start of one, but not like that.
 * @type {(wav: Wav, at: number) => boolean}
 */
function isOnlyChunks(wav, at) {
  const last = [...chunksFrom(wav, at)].at(-1);
  return last ? last.end <= wav.size && after(wav, last) >= wav.size : at >= wav.size;
}

/** @type {(wav: Wav, name: string) => Chunk} */
function findChunk(wav, name) {
  for (const chunk of chunksFrom(wav, 12)) if (chunk.name === name) return chunk;
  throw new Error(`it has no "${name}" chunk`);
}

/** @type {(wav: Wav, chunk: Chunk) => Error} */
const cutOff = (wav, { name, start, end }) =>
  new Error(`it is cut off: its "${name}" chunk has ${wav.size - start} of ${end - start} bytes`);

/**
 * The start of a chunk that must be whole, and hold so many bytes.
 * @type {(wav: Wav, chunk: Chunk, byteCount: number) => number}
 */
function bodyOf(wav, chunk, byteCount) {
  if (chunk.end > wav.size) throw cutOff(wav, chunk);
  if (chunk.end - chunk.start < byteCount) throw new Error(`its "${chunk.name}" chunk is too short`);
  return chunk.start;
}

/** @type {(wav: Wav) => void} */
function checkFormat(wav) {
  const chunk = findChunk(wav, "fmt ");
  const start = bodyOf(wav, chunk, 16);
  const [tag, channels, frameSize, bits] = [0, 2, 12, 14].map((at) => numberAt(wav, start + at, 2));
  // Big-endian writers disagree on which half of these 4 bytes has the code.
  const code = tag === EXTENSIBLE ? numberAt(wav, bodyOf(wav, chunk, 28) + 24, 2) || numberAt(wav, start + 26, 2) : tag;
  if (code !== PCM || Math.ceil(bits / 8) !== 3 || channels === 0 || frameSize !== 3 * channels) {
    throw new Error(
      `it is not packed 24-bit PCM, but ${bits}-bit samples of format ${code} in frames of ${frameSize} bytes`,
    );
  }
}

/**
 * The data chunk. RF64 has its size in another chunk, in 64 bits.
 * @type {(wav: Wav) => Chunk}
 */
function findData(wav) {
  const data = findChunk(wav, "data");
  if (textAt(wav, 0, 3) === "RIF" || data.end - data.start !== 0xffffffff) return data;
  const sizes = bodyOf(wav, findChunk(wav, "ds64"), 16);
  const size = wav.read(sizes + 8, sizes + 16).readBigInt64LE();
  return { ...data, end: data.start + (size > 0 && size < 2 ** 53 ? Number(size) : 0) };
}

/**
 * A writer that cannot go back for the size leaves 0, or about 2^31 or 2^32 less the room for its header.
 * @type {(size: number) => boolean}
 */
const isPlaceholder = (size) => [0, 2 ** 31, 2 ** 32].some((top) => size <= top && size >= top - 0x10100);

/**
 * Where samples without a size end: at the end of the file, or at the tags that some writers put there.
 * @type {(wav: Wav, start: number) => number}
 */
function endOfSamples(wav, start) {
  const tail = Math.max(start, wav.size - PIECE_BYTES);
  for (const { index } of textAt(wav, tail, wav.size).matchAll(/LIST|cue |id3 |ID3 /g)) {
    if (isOnlyChunks(wav, tail + index)) return tail + index;
  }
  return wav.size;
}

/**
 * The level of the whole samples in a range. What is left over is a pad byte, or a sample that was never finished.
 * @type {(wav: Wav, start: number, end: number) => string}
 */
function levelOf(wav, start, end) {
  const count = Math.floor((end - start) / 3);
  const stop = start + 3 * count;
  const floats = new Float32Array(PIECE_BYTES / 3);
  let peak = 0;
  for (let at = start; at < stop; at += PIECE_BYTES) {
    const samples = PackedArray.from_bytes(I24, wav.read(at, Math.min(at + PIECE_BYTES, stop)), wav.order);
    samples.toFloat32Array(floats);
    for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(floats[i]));
  }
  const level = peak === 0 ? "silence" : `${(20 * Math.log10(peak / -I24.MIN)).toFixed(2)} dBFS`;
  return `${peak} of ${-I24.MIN} (${level}) in ${count} samples`;
}

/** @type {(file: File) => string} */
function report(file) {
  const head = textAt(file, 0, 12);
  if (!/^(RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(head)) throw new Error("it is not a RIFF, RIFX or RF64 WAV file");
  /** @type {Wav} */
  const wav = { ...file, order: head.startsWith("RIFX") ? "big" : "little" };
  checkFormat(wav);
  const data = findData(wav);
  const { start, end } = data;
  // A size may count a pad byte that is not there.
  const isWhole = end - ((end - start) % 3) <= wav.size;
  if (isWhole && isOnlyChunks(wav, after(wav, data))) return `Peak ${levelOf(wav, start, end)}`;
  if (isPlaceholder(end - start)) {
    const level = levelOf(wav, start, endOfSamples(wav, start));
    return `Peak ${level}\nThe data size is missing, as in a recording that was not closed, so all that follows was read`;
  }
  if (!isWhole) throw cutOff(wav, data);
  // Either the size is out of date, or something was appended. The file does not say which.
  return (
    `Peak ${levelOf(wav, start, end)}\nThe ${wav.size - end} bytes after the data are no chunk. ` +
    `If they are samples too, the peak is ${levelOf(wav, start, endOfSamples(wav, end))}`
  );
}

const path = process.argv[2];
try {
  console.log(report(open(path)));
} catch (error) {
  const reason = /** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1");
  console.error(path ? `Cannot read ${path}: ${reason}` : "Usage: node wav-peak.mjs FILE");
  process.exitCode = 1;
}
