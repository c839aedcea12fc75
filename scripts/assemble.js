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

const module = (await loadWabt()).parseWat(folder.pathname, `(module ${text})`);
module.validate();
const constant = `export const WASM: string = "${Buffer.from(module.toBinary({}).buffer).toString("base64")}";`;
writeFileSync(new URL("wasm.generated.ts", folder), `// Assembled from the .wat files by the build.\n${constant}\n`);
