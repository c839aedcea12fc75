// Loads a module of tests/ outside Jest. It is TypeScript that shares the tests' helpers, so it is bundled first.
import { createRequire } from "node:module";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** @param {string} path */
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** @param {string} file The module's path from tests/. */
export function load(file) {
  // As deep as tests/support, whose helpers find the project's root from their own folder.
  const outfile = inProject(`build/conformance/${basename(file, ".ts")}.cjs`);
  buildSync({
    entryPoints: [inProject(`tests/${file}`)],
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
    keepNames: true,
    // The library is written as modules, which are strict.
    banner: { js: '"use strict";' },
    logLevel: "error",
  });
  return createRequire(import.meta.url)(outfile);
}
