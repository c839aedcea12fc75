declare function btoa(binary: string): string;
declare function atob(base64: string): string;

/** A multiple of 3, so that the pieces of base64 join without padding. */
const PIECE_BYTES = 3 * 2048;

export function toBase64(bytes: Uint8Array): string {
  let base64 = "";
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    base64 += btoa(String.fromCharCode.apply(null, bytes.subarray(at, at + PIECE_BYTES) as unknown as number[]));
  }
  return base64;
}

/** The bytes, or `undefined` unless the text is base64 with padding. */
export function fromBase64(base64: string): Uint8Array | undefined {
  if (base64.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(base64)) return undefined;
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
