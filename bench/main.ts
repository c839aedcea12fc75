// The options are listed under "Method" in docs/performance.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { FEATURED_PATTERN } from "./featured.js";
import { type Host, inFreshProcess, type Row, selection, THIS_HOST } from "./harness.js";
import { bunHost, hostWithBuild, versionOf } from "./hosts.js";
import { writePages } from "./page.js";
import { machine } from "./report.js";
import { scale } from "./scale.js";
import { printComparison, printRows, printTotals } from "./terminal.js";

/** Each suite is a module of this folder that exports its rows under the same name, and runs in a process of its own. */
const JOBS = [
  "integers",
  "dicts",
  "counters",
  "everyday",
  "arrays",
  "simd",
  "matvec",
  "saving",
  "files",
  "importing",
  "memory",
];
const SWEEPS = ["integers", "dicts", "collisions", "everyday", "arrays", "simd", "saving", "files"];
const RESULTS = "reports/bench";

const { values: flags, positionals } = parseArgs({
  options: {
    only: { type: "string" },
    sweeps: { type: "boolean" },
    bun: { type: "boolean" },
    against: { type: "string" },
    long: { type: "boolean" },
    write: { type: "boolean" },
  },
  allowPositionals: true,
});

function runSuite(name: string, host: Host): Row[] {
  const rows = inFreshProcess(name, name, {}, host);
  if (rows.length > 0) printRows(`${name}, on ${host === THIS_HOST ? "Node" : "Bun"}`, rows);
  return rows;
}

function compare(suites: string[], other: Host): void {
  for (const name of suites) {
    let before: Row[];
    try {
      before = inFreshProcess(name, name, {}, other);
    } catch (error) {
      const missing = /does not provide an export named '(\w+)'/.exec(String(error));
      if (!missing) throw error;
      console.log(`\n${name}: the other build has no ${missing[1]}`);
      continue;
    }
    printComparison(name, inFreshProcess(name, name), before);
  }
}

/** Results are kept, so that the pages can be written again after a run of one suite. */
function latestRows(runtime: string, host: Host, fresh: string[]): Row[] {
  mkdirSync(RESULTS, { recursive: true });
  return JOBS.flatMap((name) => {
    const file = `${RESULTS}/${runtime}-${name}.json`;
    if (fresh.includes(name) || !existsSync(file)) writeFileSync(file, JSON.stringify(runSuite(name, host)));
    return JSON.parse(readFileSync(file, "utf8")) as Row[];
  });
}

async function record(suites: string[]): Promise<void> {
  const bun = bunHost();
  const onNode = latestRows("node", THIS_HOST, suites);
  selection.pattern = FEATURED_PATTERN;
  const onBun = latestRows("bun", bun, suites);
  printTotals(onNode, false);
  await writePages(onNode, onBun, `Node ${versionOf(THIS_HOST)} and Bun ${versionOf(bun)}, on ${machine()}`);
}

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

const known = flags.sweeps ? SWEEPS : JOBS;
const suites = positionals.length > 0 ? positionals : known;
if (suites.some((name) => !known.includes(name))) refuse(`The suites are ${known.join(", ")}.`);
if ((flags.write || flags.long) && Object.keys(flags).length > 1) refuse("--write and --long take no other option.");
if (flags.bun && flags.against) refuse("--against runs on Node only.");

selection.sweeps = flags.sweeps ?? false;
selection.pattern = new RegExp(flags.only ?? ".");
console.log(machine());
if (flags.write) {
  await record(suites);
} else if (flags.long) {
  console.log(scale());
  printRows("saving", inFreshProcess("saving", "savingAtScale"));
} else if (flags.against) {
  compare(suites, hostWithBuild(flags.against));
} else {
  const host = flags.bun ? bunHost() : THIS_HOST;
  const rows = suites.flatMap((name) => runSuite(name, host));
  printTotals(rows, selection.sweeps);
}
