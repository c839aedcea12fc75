// Other places to run the same suites: Bun, and this Node with another build of the package.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Host, THIS_HOST } from "./harness.js";

/** Installs the newest Bun from npm, unless an earlier run has. */
export function bunHost(): Host {
  const folder = resolve("build/bun");
  const program = join(folder, "node_modules/.bin/bun");
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { bun: true } }));
    execFileSync("npm", ["install", "--no-audit", "bun@latest"], { cwd: folder });
  }
  return { ...THIS_HOST, command: [program, "--expose-gc"] };
}

export function versionOf({ command: [program] }: Host): string {
  return execFileSync(program, ["--version"], { encoding: "utf8" }).trim().replace(/^v/, "");
}

/** A copy of the compiled benchmark, in a package of its own where "mojo-std" is the built clone at `root`. */
export function hostWithBuild(root: string): Host {
  if (!existsSync(join(root, "dist/index.js")))
    throw new Error(`${root} is not a built clone: it has no dist/index.js`);
  const folder = resolve("build/against");
  rmSync(folder, { recursive: true, force: true });
  cpSync(THIS_HOST.folder, folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve(root), join(folder, "node_modules/mojo-std"), "junction");
  return { ...THIS_HOST, folder };
}
