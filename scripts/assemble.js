// Assembles the SIMD kernel into a module of bytes, so that the package needs no loader and no second file.
import { readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const folder = new URL("../src/packed/", import.meta.url);
const module = (await loadWabt()).parseWat("narrow.wat", readFileSync(new URL("narrow.wat", folder), "utf8"));
module.validate();
const bytes = module.toBinary({}).buffer.join(",");
writeFileSync(
  new URL("narrow.generated.ts", folder),
  `// Assembled from narrow.wat by the build.\nexport const WASM: readonly number[] = [${bytes}];\n`,
);
