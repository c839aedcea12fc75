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

/** Each workload stands once, with all its peers. */
export function rowsTable(rows: Row[]): string {
  const cells = rows.map((row, i) => {
    const isNew = row.workload !== rows[i - 1]?.workload;
    return [
      isNew ? row.workload : "",
      row.peer,
      rounded(ratioOf(row)),
      isNew ? `${rounded(row.ours)} ${row.unit}` : "",
    ];
  });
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

export function writePages(suites: Record<string, Row[]>): void {
  const all = Object.values(suites).flat();
  writeSection("machine", machine());
  writeSection("jobs", rowsTable(all.filter((row) => row.isJob)));
  for (const [name, rows] of Object.entries(suites)) {
    const [single, swept] = [rows.filter((row) => !row.isJob && !row.sweep), rows.filter((row) => row.sweep)];
    const tables = [single.length > 0 && rowsTable(single), swept.length > 0 && sweepsTable(swept)];
    writeSection(name, tables.filter(Boolean).join("\n\n"));
  }
  writeFileSync("docs/performance.svg", chart(all));
}
