// Figures as text, for the terminal and for the pages.
import { cpus } from "node:os";
import type { Row } from "./harness.js";

export function ratioOf(row: Row): number {
  return row.ours / row.theirs;
}

export function isMissed(row: Row): boolean {
  return ratioOf(row) > (row.target ?? Infinity);
}

export function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
}

export function markdownTable(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function machine(): string {
  return `Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model}.`;
}

export interface Sweep {
  name: string;
  count: number;
  median: number;
  worst: Row;
}

export function sweepsOf(rows: Row[]): Sweep[] {
  const names = new Set(rows.flatMap(({ sweep }) => sweep ?? []));
  return [...names].map((name) => {
    const sorted = rows.filter(({ sweep }) => sweep === name).sort((a, b) => ratioOf(a) - ratioOf(b));
    return { name, count: sorted.length, median: ratioOf(sorted[sorted.length >> 1]), worst: sorted.at(-1)! };
  });
}
