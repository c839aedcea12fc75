// Joins the compiled modules into one file, which Node loads several times faster. Bundlers still get the modules.
// Rollup keeps top-level `const` and `class` as they are. esbuild would make them `var`, which engines do not fold.
import { writeFileSync } from "node:fs";
import { rollup } from "rollup";

/** @type {import("rollup").Plugin} Where two modules use one name, Rollup adds `$1` to it, even to an export's. */
const keepExportedNames = {
  name: "keep-exported-names",
  renderChunk(code, { exports }) {
    const repairs = [...code.matchAll(/^function ((\w+)\$\d+)\(/gm)]
      .filter(([, , name]) => exports.includes(name))
      .map(([, renamed, name]) => `Object.defineProperty(${renamed}, "name", { value: "${name}" });`);
    return [code, ...repairs].join("\n");
  },
};

const bundle = await rollup({ input: "dist/modules/index.js", treeshake: false, plugins: [keepExportedNames] });
await bundle.write({ file: "dist/index.js", format: "es" });

// For loaders such as Jest's, which cannot require an ES module. Node itself never loads it.
await bundle.write({ file: "dist/commonjs/index.js", format: "cjs", esModule: true });
writeFileSync("dist/commonjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');

// The declarations are written once: an ES module can import CommonJS types, but not the other way round.
writeFileSync("dist/index.d.ts", 'export * from "./commonjs/index.js";\n');
writeFileSync("dist/modules/index.d.ts", 'export * from "../commonjs/index.js";\n');
