// Figures as text, for the terminal and for the pages.
import { cpus } from "node:os";
import type { Row } from "./harness.js";

export function ratioOf(row: Row): number {
  return row.ours / row.theirs;
}

/** A sweep has no targets. It only looks for a cliff: a member that takes more than this many times its peer. */
export const CLIFF = 3;

export function isFlagged(row: Row): boolean {
  return ratioOf(row) > (row.sweep ? CLIFF : (row.target ?? Infinity));
}

export function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

export function markdownTable(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A time in the unit that suits it. */
export function duration(nanoseconds: number): string {
  const step = Math.min(Math.max(Math.floor(Math.log10(Number(nanoseconds.toPrecision(3))) / 3), 0), 3);
  return `${rounded(nanoseconds / 1000 ** step)}\u00a0${["ns", "µs", "ms", "s"][step]}`;
}

export function machine(): string {
  return `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}`;
}

/** The rows of each workload, one for each peer. */
export function byWorkload(rows: Row[]): Map<string, Row[]> {
  return new Map(rows.map(({ workload }) => [workload, rows.filter((row) => row.workload === workload)]));
}
