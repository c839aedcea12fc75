// The performance page's chart. Its positions are percentages, so that it takes any width and its text keeps its size.
import { rounded } from "./report.js";

/** One job beside one peer, with our time as a multiple of theirs on each runtime. */
export interface Race {
  label: string;
  peer: string;
  node: number;
  bun: number;
}

const TOP = 40;
const ROW_HEIGHT = 26;
/** Where a ratio of 1 lies, and the length of a factor of ten, as percentages of the width. */
const EVEN = 77;
const TENFOLD = 12;

// It paints its own background, so that it stays legible in a browser that tells it the wrong theme.
// A peer stands under its job, or beside it where there is room.
const STYLE = `
svg { font: 11px sans-serif; --back: #fff; --band: #f3f3f5; --text: #222; --quiet: #5c5c63; --node: #1d5fc2; --bun: #c25e00 }
@media (prefers-color-scheme: dark) {
  svg { --back: #1b1b1f; --band: #26262c; --text: #e6e6e0; --quiet: #a8a8b0; --node: #82b4ff; --bun: #f5a85a }
}
text { fill: var(--text) }
.back { fill: var(--back) }
.band { fill: var(--band) }
.quiet, .peer { fill: var(--quiet); font-size: 10px }
.node { fill: var(--node) }
.bun { fill: var(--bun) }
@media (min-width: 620px) {
  svg { font-size: 13px }
  .job { transform: translateY(6px) }
  .peer { transform: translate(190px, -5px); font-size: 12px }
}
`;

const percent = (share: number): string => `${share.toFixed(1)}%`;

function text(x: number, y: number, content: string, className: string = "", anchor: string = "start"): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${percent(x)}" y="${y}" class="${className}" text-anchor="${anchor}">${escaped}</text>`;
}

function box(x: number, y: number, width: number, height: number, className: string): string {
  return `<rect x="${percent(x)}" y="${y}" width="${percent(width)}" height="${height}" class="${className}"/>`;
}

/** The figure stands across the axis from its bar, where there is always room. */
function bar(ratio: number, y: number, runtime: string): string {
  const length = Math.abs(Math.log10(ratio)) * TENFOLD;
  const figure = `${rounded(ratio)}×`;
  return ratio < 1
    ? box(EVEN - length, y, length, 8, runtime) + text(EVEN + 1, y + 8, figure, "quiet")
    : box(EVEN, y, length, 8, runtime) + text(EVEN - 1, y + 8, figure, "quiet", "end");
}

function row({ label, peer, node, bun }: Race, index: number): string {
  const y = TOP + index * ROW_HEIGHT;
  return [
    index % 2 === 0 ? box(0, y, 100, ROW_HEIGHT, "band") : "",
    text(1, y + 11, label, "job"),
    text(1, y + 22, `vs ${peer}`, "peer"),
    bar(node, y + 3, "node"),
    bar(bun, y + 14, "bun"),
  ].join("");
}

export function chart(races: Race[]): string {
  const height = TOP + races.length * ROW_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="${height}">`,
    `<style>${STYLE}</style>`,
    box(0, 0, 100, height, "back"),
    text(1, 14, "Our time as a multiple of theirs, on a log scale"),
    box(1, 25, 3, 8, "node") + text(5, 33, "Node") + box(16, 25, 3, 8, "bun") + text(20, 33, "Bun"),
    text(EVEN - 1, 33, "← faster", "", "end") + text(EVEN + 1, 33, "slower →"),
    ...races.map(row),
    box(EVEN - 0.1, 23, 0.2, height - 23, "quiet"),
    "</svg>\n",
  ].join("\n");
}
