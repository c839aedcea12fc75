// Whole programs, each written in Mojo and in JavaScript. A program's answer is what it prints.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import * as library from "mojo-std";
import { ROOT } from "../../support/processes.js";
import { OLD } from "./versions.js";

const FOLDER = join(ROOT, "tests/conformance/programs");

export const PROGRAMS = readdirSync(FOLDER)
  .sort()
  .filter((file) => file.endsWith(".mjs"))
  .map((file) => file.replace(".mjs", ""));

/** The program runs in this process, so that its import is the implementation under test. */
export function printedHere(name) {
  const source = readFileSync(join(FOLDER, `${name}.mjs`), "utf8");
  const program = new Function(
    "library",
    "console",
    source.replace(/^import (.*) from "mojo-std"/m, "const $1 = library"),
  );
  let printed = "";
  program(library, { log: (...values) => (printed += `${format(...values)}\n`) });
  return printed;
}

/** The older compiler has a file of its own where it needs another text. */
export function mojoFileOf(name, oracle) {
  const older = join(FOLDER, `${name}.0.25.7.mojo`);
  return oracle === OLD && existsSync(older) ? older : join(FOLDER, `${name}.mojo`);
}
