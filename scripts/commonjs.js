// Adds a CommonJS build, for loaders such as Jest's that cannot require an ES module. Node itself never loads it.
// The declarations stand beside it, once: an ES module can import CommonJS types, but not the other way round.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, removeComments: true };
for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  if (!file.endsWith(".js") || file.startsWith("commonjs")) continue;
  const { outputText } = ts.transpileModule(readFileSync(`dist/${file}`, "utf8"), { compilerOptions });
  writeFileSync(`dist/commonjs/${file}`, outputText);
}
writeFileSync("dist/commonjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
writeFileSync("dist/index.d.ts", 'export * from "./commonjs/index.js";\n');
