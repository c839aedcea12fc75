// Assembles the WebAssembly kernels into modules of bytes, so that the package needs no loader and no second file.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../src/packed/kernels/", import.meta.url);
const files = readdirSync(folder).filter((name) => name.endsWith(".wat"));
const source = files
  .sort()
  .map((name) => readFileSync(new URL(name, folder), "utf8"))
  .join("\n");

// An offset must be a literal, so `offset=$floats+16` is worked out here, from the globals of memory.wat.
const globals = source.matchAll(/\(global \$(\w+) .*\(i32\.const (\w+)\)/g);
const addresses = new Map([...globals].map(([, name, address]) => [name, Number(address)]));
const text = source.replace(
  /offset=\$(\w+)(\+\d+)?/g,
  (_, name, extra = 0) => `offset=${Number(addresses.get(name)) + Number(extra)}`,
);

const wabt = await loadWabt();

/**
 * @param {URL} place
 * @param {string} wat
 * @param {(bytes: Buffer) => string} declare - Gives the type and the value of the constant.
 */
function assemble(place, wat, declare) {
  const module = wabt.parseWat(place.pathname, wat);
  module.validate();
  const constant = `export const WASM: ${declare(Buffer.from(module.toBinary({}).buffer))};`;
  writeFileSync(new URL("wasm.generated.ts", place), `// Assembled from the .wat files by the build.\n${constant}\n`);
}

assemble(folder, `(module ${text})`, (bytes) => `string = "${bytes.toString("base64")}"`);

// A module of its own, so that integers ship neither the arrays' kernels nor a base64 decoder.
const division = new URL("../src/int/divide.wat", import.meta.url);
assemble(division, readFileSync(division, "utf8"), (bytes) => `readonly number[] = [${bytes.join()}]`);
