// Base64 with padding. `btoa` and `atob` work on strings of bytes, and making those costs more than all of this.

declare const TextDecoder: (new () => { decode(bytes: Uint8Array): string }) | undefined;

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A multiple of 3, so that the pieces join without padding, and few enough characters to pass as arguments. */
const PIECE_BYTES = 3 * 8192;

interface Tables {
  /** The two digits for each 12 bits, the first in the high byte. */
  readonly pairs: Uint16Array;
  /** The value of each ASCII character, or -1. */
  readonly values: Int8Array;
}

let tables: Tables | undefined;

function createTables(): Tables {
  return {
    pairs: new Uint16Array(4096).map((_, bits) => (DIGITS.charCodeAt(bits >> 6) << 8) | DIGITS.charCodeAt(bits & 63)),
    values: new Int8Array(128).map((_, code) => DIGITS.indexOf(String.fromCharCode(code))),
  };
}

export function toBase64(bytes: Uint8Array): string {
  const { pairs } = (tables ??= createTables());
  const digits = new DataView(new ArrayBuffer(4 * Math.ceil(Math.min(bytes.length, PIECE_BYTES) / 3)));
  const digitsOf = (bits: number): number => (pairs[bits >> 12] << 16) | pairs[bits & 0xfff];
  // Jest's jsdom has no TextDecoder.
  const decoder = typeof TextDecoder === "function" ? new TextDecoder() : undefined;
  let base64 = "";
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const piece = bytes.subarray(start, start + PIECE_BYTES);
    let [from, to] = [0, 0];
    for (const last = piece.length - 3; from < last; from += 3, to += 4) {
      digits.setInt32(to, digitsOf((piece[from] << 16) | (piece[from + 1] << 8) | piece[from + 2]));
    }
    const [first, second = 0, third = 0] = piece.subarray(from);
    digits.setInt32(to, digitsOf((first << 16) | (second << 8) | third));
    const ascii = new Uint8Array(digits.buffer, 0, to + 4).fill(0x3d, to + 1 + piece.length - from);
    base64 += decoder ? decoder.decode(ascii) : String.fromCharCode(...ascii);
  }
  return base64;
}

/** The bytes, or `undefined` unless the text is base64 with padding. */
export function fromBase64(base64: string): Uint8Array | undefined {
  if (base64.length % 4 !== 0) return undefined;
  const padding = base64.endsWith("==") ? 2 : Number(base64.endsWith("="));
  const bytes = new Uint8Array((base64.length / 4) * 3 - padding);
  const body = base64.length - (padding && 4);
  // The last group's padding is read as zeros, and its bytes past the end fall away.
  const tail = base64.slice(body, base64.length - padding).padEnd(padding && 4, "A");
  return readGroups(base64, body, bytes) && readGroups(tail, tail.length, bytes.subarray((body / 4) * 3))
    ? bytes
    : undefined;
}

/** Reads groups of four digits up to `end`, and gives whether all were digits. */
function readGroups(text: string, end: number, bytes: Uint8Array): boolean {
  const { values } = (tables ??= createTables());
  for (let from = 0, to = 0; from < end; from += 4, to += 3) {
    const a = text.charCodeAt(from);
    const b = text.charCodeAt(from + 1);
    const c = text.charCodeAt(from + 2);
    const d = text.charCodeAt(from + 3);
    if ((a | b | c | d) > 127) return false;
    const bits = (values[a] << 18) | (values[b] << 12) | (values[c] << 6) | values[d];
    if (bits < 0) return false;
    bytes[to] = bits >> 16;
    bytes[to + 1] = bits >> 8;
    bytes[to + 2] = bits;
  }
  return true;
}
