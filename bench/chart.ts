import type { Row } from "./harness.js";
import { isMissed, ratioOf, rounded } from "./report.js";

const ROW_HEIGHT = 22;
const TOP = 56;
const LABELS_END = 430;
const EVEN = 690;
const PIXELS_PER_DOUBLING = 26;

/** Where a ratio lies on the logarithmic axis. */
function x(ratio: number): number {
  return Math.round(EVEN + Math.log2(Math.min(Math.max(ratio, 1 / 256), 32)) * PIXELS_PER_DOUBLING);
}

function bar(row: Row, index: number): string {
  const y = TOP + index * ROW_HEIGHT;
  const ratio = ratioOf(row);
  const [left, right] = [Math.min(x(ratio), EVEN), Math.max(x(ratio), EVEN)];
  const label = `${row.workload} / ${row.peer}`.replaceAll("`", "");
  return [
    `<text x="${LABELS_END}" y="${y + 12}" text-anchor="end">${label}</text>`,
    `<text x="${LABELS_END + 12}" y="${y + 12}" font-weight="${isMissed(row) ? "bold" : "normal"}">${rounded(ratio)}</text>`,
    `<rect x="${left}" y="${y}" width="${right - left}" height="15" fill="${ratio <= 1 ? "#2b7bba" : "#d9730d"}"/>`,
    `<path d="M${x(row.target!)} ${y - 2}v19" stroke="#111" stroke-width="2"/>`,
  ].join("");
}

/** The rows that have a target, as bars to either side of "as fast as the peer". */
export function chart(allRows: Row[]): string {
  const rows = allRows.filter((row) => row.target !== undefined);
  const height = TOP + rows.length * ROW_HEIGHT + 8;
  const grid = [0.01, 0.1, 1, 10].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${TOP - 8}V${height - 8}" stroke="${ratio === 1 ? "#777" : "#ddd"}"/>` +
      `<text x="${x(ratio)}" y="${TOP - 13}" text-anchor="middle">${ratio}×</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 830 ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="12" y="20" font-size="14">Our cost as a multiple of the peer's. Blue is less and orange is more; a black tick is the target.</text>`,
    ...grid,
    ...rows.map(bar),
    "</svg>\n",
  ].join("\n");
}
