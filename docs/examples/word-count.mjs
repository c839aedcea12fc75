// Prints a text file's most common words and word pairs, and a 64-bit checksum.
//   node word-count.mjs [FILE]
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Counter, Int } from "mojo-std";

/**
 * Reads UTF-8 or UTF-16. Other encodings are refused, since a guess could miscount.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
function decode(bytes) {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : guessUnmarked(bytes);
  const unreadable = new Error("it is not UTF-8 or UTF-16 text; save it as UTF-8");
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw unreadable;
  }
  if (text.includes("\0")) throw unreadable;
  return text.replace(/\r\n?/g, "\n").normalize();
}

/**
 * UTF-16 without a mark is recognised only where that is plain: most of its units have a zero on the same side.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
function guessUnmarked(bytes) {
  const zeros = new Counter();
  bytes.subarray(0, 4096).forEach((byte, i) => byte === 0 && zeros.add(i % 2 ? "utf-16le" : "utf-16be"));
  const [commonest] = zeros.most_common(1);
  return commonest?.count > Math.min(bytes.length, 4096) / 4 ? String(commonest.value) : "utf-8";
}

/**
 * FNV-1a of the text in UTF-8. `Int` wraps at 64 bits, and its in-place operators allocate nothing.
 * @param {string} text
 * @returns {string}
 */
function checksum(text) {
  const state = Int.wrap(0xcbf29ce484222325n);
  const prime = new Int(0x100000001b3);
  for (const byte of new TextEncoder().encode(text)) state.__ixor__(byte).__imul__(prime);
  return Buffer.from(state.to_bytes("big")).toString("hex");
}

/**
 * @param {string} text
 * @returns {string}
 */
function report(text) {
  const folded = text.toLowerCase().replaceAll("’", "'");
  const words = folded.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['_][\p{L}\p{M}\p{N}]+)*/gu) ?? [];
  const singles = new Counter(words);
  /** @type {Counter<[string, string]>} */
  const pairs = new Counter();
  for (let i = 1; i < words.length; i++) pairs.add([words[i - 1], words[i]]);

  /** @type {(counter: Counter<string> | typeof pairs) => string[]} */
  const topTen = (counter) =>
    counter.most_common(10).map(([key, count]) => `${String(count).padStart(8)}  ${[key].flat().join(" ")}`);
  return [
    `${singles.total()} words, ${singles.size} different`,
    "\nMost common words",
    ...topTen(singles),
    "\nMost common pairs",
    ...topTen(pairs),
    `\nChecksum ${checksum(text)}`,
  ].join("\n");
}

const file = process.argv[2] ?? fileURLToPath(new URL("README.md", import.meta.resolve("mojo-std/package.json")));
try {
  // `npm start` moves to the package's folder, and records where it was typed.
  const folder = process.env.npm_lifecycle_event === "start" ? process.env.INIT_CWD : undefined;
  console.log(report(decode(readFileSync(resolve(folder ?? ".", file)))));
} catch (error) {
  console.error(`Cannot read ${file}: ${/** @type {Error} */ (error).message.replace(/^E[A-Z]+: ([^,]*).*/, "$1")}`);
  process.exitCode = 1;
}
