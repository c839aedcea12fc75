// Whether a file's parts fit together: the length, the header, and ranges that cover the data exactly.
import { describe } from "../../core/describe.js";
import { ValueError } from "../../core/errors.js";
import { badTensor, LENGTH_BYTES, MAX_HEADER_BYTES } from "./format.js";
import { type Entry, type Header, parseHeader } from "./header.js";

declare const TextDecoder: new (
  encoding: "utf-8",
  options: { fatal: boolean; ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };

/** What is often found under a model's name, by its first 8 bytes. */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^version $/, "a Git LFS pointer; fetch the file itself with git lfs pull"],
  [/^(\xef\xbb\xbf)?\s*(<[^\0]{2,}|\s<?[^\0]?)$/, "an HTML page; check the address, and whether it needs a login"],
  [/^PK\cC\cD/, "a zip archive, such as PyTorch's .pt; convert it first"],
  [/^GGUF/, "a GGUF file"],
  [/^\s*\{\s*("[^\0]{2,}|\s"?[^\0]?)$/, "JSON, such as the index of a model's shards or a server's error"],
];

function refuseOtherFiles(prefix: Uint8Array): void {
  const other = OTHER_FILES.find(([start]) => start.test(String.fromCharCode(...prefix)));
  if (other) throw new ValueError(`this is not a safetensors file: it looks like ${other[1]}`);
}

function cutOff(part: string, end: number | bigint, fileSize: number): ValueError {
  const isWrapped = BigInt(end) % 2n ** 32n === BigInt(fileSize);
  const hint = isWrapped ? "; or its size was cut to 32 bits, as by Node's fs.openAsBlob" : "";
  return new ValueError(`the file is cut off: ${part} ends at byte ${end}, but there are only ${fileSize}${hint}`);
}

/** The length of the header, from the file's first 8 bytes or as many as it has. */
export function headerLength(prefix: Uint8Array, fileSize: number): number {
  const length = prefix.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  if (length <= Math.min(MAX_HEADER_BYTES, fileSize - LENGTH_BYTES)) return Number(length);
  refuseOtherFiles(prefix);
  if (fileSize < LENGTH_BYTES) throw cutOff("the header's length", LENGTH_BYTES, fileSize);
  if (length <= MAX_HEADER_BYTES) throw cutOff("the header", LENGTH_BYTES + Number(length), fileSize);
  throw new ValueError(
    `this is not a safetensors file: it claims a header of ${length} bytes, and the limit is ${MAX_HEADER_BYTES}`,
  );
}

/** The header, with its entries in the order of the data. */
export function readLayout(prefix: Uint8Array, headerBytes: Uint8Array, fileSize: number): Header {
  // A zip's first bytes can pass for a length.
  if (String.fromCharCode(headerBytes[0]) !== "{") refuseOtherFiles(prefix);
  const header = parseHeader(decode(headerBytes));
  header.entries.sort((a, b) => a.start - b.start || a.end - b.end);
  checkRanges(header.entries, LENGTH_BYTES + headerBytes.length, fileSize);
  return header;
}

function decode(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  // Browsers do not decode shared memory.
  const copy = new Uint8Array(bytes);
  try {
    return decoder.decode(copy);
  } catch {
    throw new ValueError("the header is not UTF-8");
  }
}

function checkRanges(entries: readonly Entry[], dataStart: number, fileSize: number): void {
  let covered = 0;
  entries.forEach(({ name, start, end }, i) => {
    if (start < covered) throw badTensor(name, `it overlaps ${describe(entries[i - 1].name)} at offset ${start}`);
    if (start > covered) throw badTensor(name, `there is a hole before it, from offset ${covered} to ${start}`);
    covered = end;
  });
  const dataSize = fileSize - dataStart;
  if (covered === dataSize) return;
  const last = entries.length > 0 ? `its last tensor, ${describe(entries.at(-1)!.name)},` : "its header";
  if (covered > dataSize) throw cutOff(last, BigInt(dataStart) + BigInt(covered), fileSize);
  throw new ValueError(`the file has bytes left over: ${last} ends at byte ${dataStart + covered} of ${fileSize}`);
}
