// Writes the figures into the performance page, its chart and the README.
import { readFileSync, writeFileSync } from "node:fs";
import { chart } from "./chart.js";
import type { Row } from "./harness.js";
import { machine, markdownTable, ratioOf, rounded, sweepsOf } from "./report.js";

/** Replaces what stands between a pair of markers. */
export function writeSection(name: string, text: string, file: string = "docs/performance.md"): void {
  const page = readFileSync(file, "utf8");
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  if (!page.includes(start) || !page.includes(end)) throw new Error(`${file} has no markers for ${name}`);
  writeFileSync(file, `${page.slice(0, page.indexOf(start))}${start}\n\n${text}\n\n${page.slice(page.indexOf(end))}`);
}

export function rowsTable(rows: Row[]): string {
  const cells = rows.map((row) => [
    row.workload,
    row.peer,
    rounded(ratioOf(row)),
    `${rounded(row.ours)}\u00a0${row.unit}`,
  ]);
  return markdownTable(["Work", "Beside", "Ratio", "Ours"], cells);
}

function sweepsTable(rows: Row[]): string {
  const cells = sweepsOf(rows).map(({ name, count, median, worst }) => [
    `${name} (${count} rows)`,
    rounded(median),
    `${rounded(ratioOf(worst))}, ${worst.workload} beside ${worst.peer}`,
  ]);
  return markdownTable(["Sweep", "Median", "Worst"], cells);
}

/** The README repeats these workloads, wins and losses alike. */
const HEADLINES = [
  "splitmix64 on `UInt`",
  "500,000 pairs",
  "Breadth-first search of a 500 by 500 grid",
  "A thousand reused strings",
  "Quantising a million weights to MXFP4",
];

function headlineTable(rows: Row[]): string {
  const cells = HEADLINES.flatMap((name) => rows.filter(({ workload }) => workload === name)).map((row) => [
    row.workload,
    row.peer,
    `${rounded(ratioOf(row))}×`,
  ]);
  return markdownTable(["Work", "Beside", "Our time"], cells);
}

export function writePages(suites: Record<string, Row[]>): void {
  const all = Object.values(suites).flat();
  writeSection("machine", machine());
  writeSection("jobs", rowsTable(all.filter((row) => row.isJob)));
  for (const [name, rows] of Object.entries(suites)) {
    const [single, swept] = [rows.filter((row) => !row.isJob && !row.sweep), rows.filter((row) => row.sweep)];
    const tables = [single.length > 0 && rowsTable(single), swept.length > 0 && sweepsTable(swept)];
    writeSection(name, tables.filter(Boolean).join("\n\n"));
  }
  writeSection("headline", headlineTable(all), "README.md");
  writeFileSync("docs/performance.svg", chart(all));
}
