// Prints the peak level of a 24-bit PCM WAV file.
//   node wav-peak.mjs FILE
import { readFileSync } from "node:fs";
import { I24, PackedArray } from "mojo-std";

const PCM = 1;
const EXTENSIBLE = 0xfffe;
/** What a recorder leaves as the size when it cannot go back to write the real one. */
const UNKNOWN_SIZE = 0xffffffff;

/**
 * After 12 bytes, the file is chunks: a name of 4 bytes, a size of 4, and a body padded to an even length.
 * @param {Buffer} bytes
 * @param {string} name
 * @returns {Buffer}
 */
function findChunk(bytes, name) {
  for (let at = 12; at + 8 <= bytes.length;) {
    const size = bytes.readUInt32LE(at + 4);
    const body = bytes.subarray(at + 8, at + 8 + size);
    if (bytes.toString("latin1", at, at + 4) === name) {
      if (body.length === size || size === UNKNOWN_SIZE) return body;
      throw new Error(`it is cut off: its "${name}" chunk has ${body.length} of ${size} bytes`);
    }
    at += 8 + size + (size % 2);
  }
  throw new Error(`it has no "${name}" chunk`);
}

/**
 * @param {Buffer} bytes
 * @returns {string}
 */
function report(bytes) {
  if (!/^RIFF.{4}WAVE/s.test(bytes.toString("latin1", 0, 12))) throw new Error("it is not a RIFF WAV file");
  const format = findChunk(bytes, "fmt ");
  if (format.length < 16) throw new Error("its format chunk is too short");
  const isExtensible = format.readUInt16LE(0) === EXTENSIBLE && format.length >= 26;
  const [code, channels, frameSize, bits] = [isExtensible ? 24 : 0, 2, 12, 14].map((at) => format.readUInt16LE(at));
  if (code !== PCM || bits !== 24 || frameSize !== 3 * channels) {
    throw new Error(
      `it is not packed 24-bit PCM, but ${bits}-bit samples of format ${code} in frames of ${frameSize} bytes`,
    );
  }

  // No copy is made, though the samples may start at any offset.
  const samples = PackedArray.view(I24, findChunk(bytes, "data"));
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  const level = peak === 0 ? "silence" : `${(20 * Math.log10(peak / -I24.MIN)).toFixed(2)} dBFS`;
  return `Peak ${peak} of ${-I24.MIN} (${level}) in ${samples.length} samples`;
}

const file = process.argv[2];
try {
  console.log(report(readFileSync(file)));
} catch (error) {
  const reason = /** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1");
  console.error(file ? `Cannot read ${file}: ${reason}` : "Usage: node wav-peak.mjs FILE");
  process.exitCode = 1;
}
