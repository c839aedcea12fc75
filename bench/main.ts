// npm run bench -- [suite...] [--only PATTERN] [--long] [--write]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { inFreshProcess, type Row, selection } from "./harness.js";
import { rowsTable, writePages, writeSection } from "./page.js";
import { isMissed, machine, ratioOf, rounded } from "./report.js";
import { scale } from "./scale.js";

/** Each is a module of this folder that exports its rows under the same name, and runs in a process of its own. */
const SUITES = ["integers", "dicts", "counters", "collisions", "arrays", "saving", "files"];
const COLUMN_WIDTHS = [48, 30, 10, 10, 7];
const RESULTS = "reports/bench";

const { values: flags, positionals } = parseArgs({
  options: {
    only: { type: "string" },
    long: { type: "boolean", default: false },
    write: { type: "boolean", default: false },
  },
  allowPositionals: true,
});

function printLine(cells: string[]): void {
  console.log(cells.map((cell, i) => cell.replaceAll("`", "").padEnd(COLUMN_WIDTHS[i] ?? 0)).join(" "));
}

function runSuite(name: string): Row[] {
  console.log();
  printLine([name, "peer", "ours", "theirs", "ratio", "target"]);
  const rows = inFreshProcess(name, name);
  for (const row of rows) {
    const costs = [row.ours, row.theirs].map((cost) => `${rounded(cost)} ${row.unit}`);
    printLine([
      row.workload,
      row.peer,
      ...costs,
      rounded(ratioOf(row)),
      `${row.target ?? ""}${isMissed(row) ? ", missed" : ""}`,
    ]);
  }
  // Kept, so that the page can be written again after a run of one suite.
  if (!flags.only) writeFileSync(`${RESULTS}/${name}.json`, JSON.stringify(rows));
  return rows;
}

function latestRows(name: string): Row[] {
  const file = `${RESULTS}/${name}.json`;
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Row[]) : runSuite(name);
}

selection.pattern = new RegExp(flags.only ?? ".");
mkdirSync(RESULTS, { recursive: true });
console.log(machine());
if (positionals.some((name) => !SUITES.includes(name)) || (flags.only && flags.write)) {
  console.error(`The suites are ${SUITES.join(", ")}. --write needs every row, so it does not go with --only.`);
  process.exitCode = 2;
} else if (flags.long) {
  const text = `${scale()}\n\n${rowsTable(inFreshProcess("saving", "savingAtScale"))}`;
  console.log(text);
  if (flags.write) writeSection("scale", text);
} else {
  const rows = (positionals.length > 0 ? positionals : SUITES).flatMap(runSuite);
  console.log(`\n${rows.filter(isMissed).length} of ${rows.filter((row) => row.target).length} targets missed`);
  if (flags.write) writePages(Object.fromEntries(SUITES.map((name) => [name, latestRows(name)])));
}
