import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import type { Row } from "./harness.js";

const PAGE = "docs/performance.md";

export function ratioOf(row: Row): number {
  return row.ours / row.theirs;
}

export function isMissed(row: Row): boolean {
  return ratioOf(row) > (row.target ?? Infinity);
}

export function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2);
}

export function markdownTable(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function cellsOf(row: Row): string[] {
  const target = row.target === undefined ? "" : `${row.target}${isMissed(row) ? ", **missed**" : ""}`;
  const [ours, theirs] = [row.ours, row.theirs].map((cost) => `${rounded(cost)} ${row.unit}`);
  return [row.workload, row.peer, ours, theirs, rounded(ratioOf(row)), target];
}

export function resultsTable(rows: Row[]): string {
  return markdownTable(["Workload", "Peer", "Ours", "Theirs", "Ratio", "Target"], rows.map(cellsOf));
}

export function machine(): string {
  return `Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}.`;
}

/** Replaces what stands between a pair of markers in the performance page. */
export function writeSection(name: string, text: string): void {
  const page = readFileSync(PAGE, "utf8");
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  if (!section.test(page)) throw new Error(`${PAGE} has no markers for ${name}`);
  writeFileSync(
    PAGE,
    page.replace(section, (_, start: string, end: string) => `${start}\n\n${text}\n\n${end}`),
  );
}
