import type { Row } from "./harness.js";
import { ratioOf, rounded, sweepsOf } from "./report.js";

// Each label stands above its bar, so that the chart can be read on a phone.
const WIDTH = 440;
const ROW_HEIGHT = 31;
const HEADING_HEIGHT = 44;
const EVEN = 250;
const PIXELS_PER_TENFOLD = 100;

/** Where a ratio lies on the logarithmic axis. */
function x(ratio: number): number {
  return Math.round(EVEN + Math.log10(Math.min(Math.max(ratio, 0.01), 30)) * PIXELS_PER_TENFOLD);
}

function text(left: number, y: number, content: string, attributes: string = ""): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${left}" y="${y}"${attributes}>${escaped}</text>`;
}

function bar(row: Row, y: number): string {
  const ratio = ratioOf(row);
  const isLoss = ratio > 1;
  return [
    text(8, y + 11, `${row.workload} / ${row.peer}`),
    `<path d="M${EVEN} ${y + 20}H${x(ratio)}" stroke="${isLoss ? "#d9730d" : "#2b7bba"}" stroke-width="10"/>`,
    `<path d="M${EVEN} ${y + 14}v12" stroke="#555"/>`,
    text(x(ratio) + (isLoss ? 4 : -4), y + 24, rounded(ratio), isLoss ? "" : ' text-anchor="end"'),
  ].join("");
}

/** The whole jobs, and then every other loss, as bars to either side of "as fast as the peer". */
export function chart(rows: Row[]): string {
  const others = [...rows.filter((row) => !row.isJob && !row.sweep), ...sweepsOf(rows).map(({ worst }) => worst)];
  const sections: [string, Row[]][] = [
    ["Whole jobs", rows.filter((row) => row.isJob)],
    [
      "Every other loss; of a sweep, its worst row",
      others.filter((row) => ratioOf(row) > 1).sort((a, b) => ratioOf(b) - ratioOf(a)),
    ],
  ];
  const parts = [text(8, 18, "Our cost as a multiple of the peer's, on a log scale. Lower is better.")];
  let y = 16;
  for (const [heading, members] of sections) {
    y += HEADING_HEIGHT;
    parts.push(text(8, y - 10, heading, ' font-size="14" font-weight="bold"'));
    parts.push(...members.map((row, i) => bar(row, y + i * ROW_HEIGHT)));
    y += members.length * ROW_HEIGHT;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH * 1.25}" viewBox="0 0 ${WIDTH} ${y + 8}" font-family="sans-serif" font-size="11">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
