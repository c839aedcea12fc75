import type { Codec } from "../../dtype/codec.js";

const tables: Partial<Record<string, Float32Array>> = {};

/** The value of every code of a type of up to 16 bits, built on first use. */
export function tableOf(codec: Codec): Float32Array {
  return (tables[codec.name] ??= createTable(codec));
}

function createTable(codec: Codec): Float32Array {
  const table = new Float32Array(1 << codec.bits);
  for (let code = 0; code < table.length; code++) table[code] = Number(codec.decode(code));
  return table;
}
