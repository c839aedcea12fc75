// npm run bench -- [suite...] [--only PATTERN] [--long] [--write]
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { chart } from "./chart.js";
import { inFreshProcess, type Row, selection } from "./harness.js";
import { cellsOf, isMissed, machine, resultsTable, writeSection } from "./report.js";
import { scale } from "./scale.js";

/** Each is a module of this folder that exports its rows under the same name, and runs in a process of its own. */
const SUITES = ["integers", "dicts", "counters", "collisions", "arrays", "saving", "files"];
const COLUMN_WIDTHS = [44, 26, 10, 10, 7];

function printLine(cells: string[]): void {
  console.log(cells.map((cell, i) => cell.replace(/[`*]/g, "").padEnd(COLUMN_WIDTHS[i] ?? 0)).join(" "));
}

function runSuite(name: string, shouldWrite: boolean): Row[] {
  printLine([`\n${name}`.padEnd(COLUMN_WIDTHS[0] + 1), "peer", "ours", "theirs", "ratio", "target"]);
  const rows: Row[] = [];
  for (const row of inFreshProcess(name, name)) {
    printLine(cellsOf(row));
    rows.push(row);
  }
  if (shouldWrite) writeSection(name, resultsTable(rows));
  return rows;
}

const { values: flags, positionals } = parseArgs({
  options: {
    only: { type: "string", default: "." },
    long: { type: "boolean", default: false },
    write: { type: "boolean", default: false },
  },
  allowPositionals: true,
});

selection.pattern = new RegExp(flags.only);
console.log(machine());
if (positionals.some((name) => !SUITES.includes(name))) {
  console.error(`The suites are ${SUITES.join(", ")}.`);
  process.exitCode = 2;
} else if (flags.long) {
  const text = scale();
  console.log(text);
  if (flags.write) writeSection("scale", text);
} else {
  const names = positionals.length > 0 ? positionals : SUITES;
  const rows = names.flatMap((name) => runSuite(name, flags.write));
  console.log(`\n${rows.filter(isMissed).length} of ${rows.filter((row) => row.target).length} targets missed`);
  if (flags.write && positionals.length === 0) {
    writeSection("machine", machine());
    writeFileSync("docs/performance.svg", chart(rows.filter((row) => row.peer !== "ordinary keys")));
  }
}
