// node scripts/conformance.js live|pages [options]
// Runs a command of tests/conformance/mojo. It is TypeScript that shares the tests' helpers, so it is bundled first.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
// As deep as tests/support, whose helpers find the project's root from their own folder.
const outfile = resolve(`build/conformance/${name}.cjs`);
await build({
  entryPoints: [`tests/conformance/mojo/${name}.ts`],
  outfile,
  bundle: true,
  platform: "node",
  packages: "external",
  keepNames: true,
  logLevel: "error",
});
await import(pathToFileURL(outfile).href);
