// The options are listed under "Method" in docs/performance.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { FEATURED_PATTERN } from "./featured.js";
import type { Row } from "./harness.js";
import { bunCommand, copyForBuild, NODE, versionOf } from "./hosts.js";
import { writePages } from "./page.js";
import { machine, printMisses, printRows } from "./report.js";
import { type Options, runSuite, SUITES } from "./suites.js";

const RESULTS = "reports/bench";

const { values: flags, positionals } = parseArgs({
  options: {
    only: { type: "string" },
    bun: { type: "boolean" },
    "no-wasm": { type: "boolean" },
    against: { type: "string" },
    write: { type: "boolean" },
  },
  allowPositionals: true,
});

function runAndPrint(name: string, command: string[], options: Options): Row[] {
  const rows = runSuite(name, command, options);
  if (rows.length > 0) printRows(`${name}, on ${command === NODE ? "Node" : "Bun"}`, rows);
  return rows;
}

/** Results are kept, so that the pages can be written again after a run of one suite. */
function latestRows(runtime: string, command: string[], pattern: string, fresh: string[]): Row[] {
  mkdirSync(RESULTS, { recursive: true });
  return Object.keys(SUITES).flatMap((name) => {
    const file = `${RESULTS}/${runtime}-${name}.json`;
    if (fresh.includes(name) || !existsSync(file)) {
      writeFileSync(file, JSON.stringify(runAndPrint(name, command, { pattern })));
    }
    return JSON.parse(readFileSync(file, "utf8")) as Row[];
  });
}

async function record(suites: string[]): Promise<void> {
  const bun = bunCommand();
  const onNode = latestRows("node", NODE, ".", suites);
  const onBun = latestRows("bun", bun, FEATURED_PATTERN, suites);
  printMisses(onNode);
  await writePages(onNode, onBun, `Node ${versionOf(NODE)} and Bun ${versionOf(bun)}, on ${machine()}`);
}

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

const { only: pattern = ".", "no-wasm": withoutWasm, against } = flags;
const known = Object.keys(SUITES).filter((name) => !withoutWasm || SUITES[name].isArrays);
const suites = positionals.length > 0 ? positionals : known;
if (suites.some((name) => !known.includes(name))) refuse(`The suites are ${known.join(", ")}.`);
if (flags.write && Object.keys(flags).length > 1) refuse("--write takes no other option.");
if (against && flags.bun) refuse("--against runs on Node only.");
if (against && !existsSync(join(against, "dist/index.js"))) refuse(`${against} is not a built clone.`);

console.log(machine());
if (flags.write) {
  await record(suites);
} else {
  const command = flags.bun ? bunCommand() : NODE;
  const options = { pattern, withoutWasm, against: against && copyForBuild(against) };
  const rows = suites.flatMap((name) => runAndPrint(name, command, options));
  if (rows.length === 0) refuse("No job was run.");
  printMisses(rows);
}
