// Whole programs, each written in Mojo and in JavaScript. A program's answer is what it prints.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT } from "../../support/processes.js";
import { OLD } from "./versions.js";

const FOLDER = join(ROOT, "tests/conformance/programs");

export const PROGRAMS = (existsSync(FOLDER) ? readdirSync(FOLDER).sort() : [])
  .filter((file) => file.endsWith(".mjs"))
  .map((file) => file.replace(".mjs", ""));

export const printedHere = (name) => output(process.execPath, [join(FOLDER, `${name}.mjs`)]);

/** The older compiler has a file of its own where it needs another text. */
export function mojoFileOf(name, oracle) {
  const older = join(FOLDER, `${name}.0.25.7.mojo`);
  return oracle === OLD && existsSync(older) ? older : join(FOLDER, `${name}.mojo`);
}
