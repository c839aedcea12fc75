// Figures as text, and the benchmark's own output.
import { cpus } from "node:os";
import type { Row } from "./harness.js";

const COLUMN_WIDTHS = [74, 44, 9, 9, 7];

export function ratioOf(row: Row): number {
  return row.ours / row.theirs;
}

function isMissed(row: Row): boolean {
  return ratioOf(row) > (row.target ?? Infinity);
}

export function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

/** A time in the unit that suits it. */
export function duration(nanoseconds: number): string {
  const step = Math.min(Math.max(Math.floor(Math.log10(Number(nanoseconds.toPrecision(3))) / 3), 0), 3);
  return `${rounded(nanoseconds / 1000 ** step)}\u00a0${["ns", "µs", "ms", "s"][step]}`;
}

export function machine(): string {
  return `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}`;
}

/** The rows of each job, one for each peer. */
export function byJob(rows: Row[]): Map<string, Row[]> {
  return new Map(rows.map(({ job }) => [job, rows.filter((row) => row.job === job)]));
}

function printLine(cells: string[]): void {
  const padded = cells.map((cell, i) => cell.replaceAll("`", "").padEnd(COLUMN_WIDTHS[i] ?? 0));
  console.log(padded.join(" ").trimEnd());
}

export function printRows(title: string, rows: Row[]): void {
  console.log();
  printLine([title, "peer", "ours", "theirs", "ratio", "target"]);
  for (const row of rows) {
    const costs = [row.ours, row.theirs].map((cost) => (row.unit === "ns" ? duration(cost) : `${rounded(cost)} B`));
    const verdict = `${row.target ?? ""}${isMissed(row) ? ", missed" : ""}`;
    printLine([row.job, row.peer, ...costs, ratioOf(row).toPrecision(3), verdict]);
  }
}

export function printMisses(rows: Row[]): void {
  const missed = rows.filter(isMissed);
  const total = `${missed.length} of ${rows.filter((row) => row.target).length} targets missed`;
  if (missed.length > 0) printRows(total, missed);
  else console.log(`\n${total}`);
}
