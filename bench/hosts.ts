// Where the suites run: on this Node or on Bun, and beside another build of the package.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const NODE: string[] = [process.execPath, "--expose-gc", "--max-old-space-size=4096"];

/** Installs the newest Bun from npm, unless an earlier run has. */
export function bunCommand(): string[] {
  const folder = resolve("build/bun");
  const program = join(folder, "node_modules/.bin/bun");
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { bun: true } }));
    execFileSync("npm", ["install", "--no-audit", "bun@latest"], { cwd: folder });
  }
  return [program, "--expose-gc"];
}

export function versionOf([program]: string[]): string {
  return execFileSync(program, ["--version"], { encoding: "utf8" }).trim().replace(/^v/, "");
}

/** Copies the compiled benchmark to a package of its own, where "mojo-std" is the built clone at `root`. */
export function copyForBuild(root: string): string {
  const folder = resolve("build/against");
  rmSync(folder, { recursive: true, force: true });
  cpSync(new URL(".", import.meta.url), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve(root), join(folder, "node_modules/mojo-std"), "junction");
  return folder;
}
