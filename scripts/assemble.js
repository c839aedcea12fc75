// Assembles each WebAssembly kernel into a module of bytes, so that the package needs no loader and no second file.
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../src/packed/", import.meta.url);
const wabt = await loadWabt();
for (const name of ["narrow", "look-up"]) {
  const module = wabt.parseWat(`${name}.wat`, readFileSync(new URL(`${name}.wat`, folder), "utf8"));
  module.validate();
  const bytes = module.toBinary({}).buffer.join(",");
  writeFileSync(
    new URL(`${name}.generated.ts`, folder),
    `// Assembled from ${name}.wat by the build.\nexport const WASM: readonly number[] = [${bytes}];\n`,
  );
}
