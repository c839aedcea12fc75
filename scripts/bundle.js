// Joins the compiled modules into one file, which Node loads several times faster. Bundlers still get the modules.
// Rollup keeps top-level `const` and `class` as they are. esbuild would make them `var`, which engines do not fold.
import { writeFileSync } from "node:fs";
import { rollup } from "rollup";

const bundle = await rollup({ input: "dist/modules/index.js", treeshake: false });
await bundle.write({ file: "dist/index.js", format: "es" });

// For loaders such as Jest's, which cannot require an ES module. Node itself never loads it.
await bundle.write({ file: "dist/commonjs/index.js", format: "cjs", esModule: true });
writeFileSync("dist/commonjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

// The declarations are written once: an ES module can import CommonJS types, but not the other way round.
writeFileSync("dist/index.d.ts", 'export * from "./commonjs/index.js";\n');
writeFileSync("dist/modules/index.d.ts", 'export * from "../commonjs/index.js";\n');
