// The benchmark's own output: every row, with the cost of one operation.
import type { Row } from "./harness.js";
import { byWorkload, CLIFF, duration, isFlagged, ratioOf, rounded } from "./report.js";

const COLUMN_WIDTHS = [64, 30, 9, 9, 7];

/** The most that a job may cost, as a multiple of what it costs in another build, before it is marked. */
const ALLOWANCE = 1.2;

function printLine(cells: string[]): void {
  const padded = cells.map((cell, i) => cell.replaceAll("`", "").padEnd(COLUMN_WIDTHS[i] ?? 0));
  console.log(padded.join(" ").trimEnd());
}

function cost(amount: number, { unit }: Row): string {
  return unit === "ns" ? duration(amount) : `${rounded(amount)} ${unit}`;
}

function verdict(row: Row): string {
  if (row.sweep) return isFlagged(row) ? `over ${CLIFF}` : "";
  return `${row.target ?? ""}${isFlagged(row) ? ", missed" : ""}`;
}

export function printRows(title: string, rows: Row[]): void {
  console.log();
  printLine([title, "peer", "ours", "theirs", "ratio", rows[0]?.sweep ? "" : "target"]);
  rows.forEach((row, i) => {
    if (row.sweep && row.sweep !== rows[i - 1]?.sweep) printLine([`# ${row.sweep}`]);
    printLine([
      row.workload,
      row.peer,
      cost(row.ours, row),
      cost(row.theirs, row),
      rounded(ratioOf(row)),
      verdict(row),
    ]);
  });
}

/** The change is that of the ratio to a job's first peer, which cancels out a machine that is slower for a while. */
export function printComparison(title: string, rows: Row[], others: Row[]): void {
  console.log();
  printLine([title, "ratio: this build, the other", "this", "other", "change"]);
  const inOther = byWorkload(others);
  for (const [name, [row]] of byWorkload(rows)) {
    const [other] = inOther.get(name)!;
    const ratios = [row, other].map(ratioOf);
    const change = ratios[0] / ratios[1];
    const costs = [cost(row.ours, row), cost(other.ours, other)];
    printLine([name, ratios.map(rounded).join(", "), ...costs, change.toFixed(2), change > ALLOWANCE ? "worse" : ""]);
  }
}

export function printTotals(rows: Row[], areSweeps: boolean): void {
  const flagged = rows.filter(isFlagged);
  const total = areSweeps
    ? `${flagged.length} of ${rows.length} members take over ${CLIFF} times as long as their peers`
    : `${flagged.length} of ${rows.filter((row) => row.target).length} targets missed`;
  if (flagged.length > 0) printRows(total, flagged);
  else console.log(`\n${total}`);
}
