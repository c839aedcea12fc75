// The performance page's chart. It is as wide as a phone's column of text, and fits on its screen.
import { rounded } from "./report.js";

/** One job beside one peer, with our time as a multiple of theirs on each runtime. */
export interface Race {
  label: string;
  peer: string;
  node: number;
  bun: number;
}

const WIDTH = 360;
const TOP = 40;
const ROW_HEIGHT = 26;
/** Where a ratio of 1 lies. */
const EVEN = 282;
const PIXELS_PER_TENFOLD = 45;

// It paints its own background, so that it stays legible in a browser that tells it the wrong theme.
const STYLE = `
svg { font: 11px sans-serif; --back: #fff; --band: #f3f3f5; --text: #222; --quiet: #5c5c63; --node: #1d5fc2; --bun: #c25e00 }
@media (prefers-color-scheme: dark) {
  svg { --back: #1b1b1f; --band: #26262c; --text: #e6e6e0; --quiet: #a8a8b0; --node: #82b4ff; --bun: #f5a85a }
}
text { fill: var(--text) }
.back { fill: var(--back) }
.band { fill: var(--band) }
.quiet { fill: var(--quiet); font-size: 10px }
.node { fill: var(--node) }
.bun { fill: var(--bun) }
`;

function text(x: number, y: number, content: string, className: string = "", anchor: string = "start"): string {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" class="${className}" text-anchor="${anchor}">${escaped}</text>`;
}

function box(x: number, y: number, width: number, height: number, className: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" class="${className}"/>`;
}

/** The figure stands across the axis from its bar, where there is always room. */
function bar(ratio: number, y: number, runtime: string): string {
  const length = Math.round(Math.min(Math.abs(Math.log10(ratio)) * PIXELS_PER_TENFOLD, WIDTH - EVEN - 2));
  const figure = `${rounded(ratio)}×`;
  return ratio < 1
    ? box(EVEN - length, y, length, 8, runtime) + text(EVEN + 5, y + 8, figure, "quiet")
    : box(EVEN, y, length, 8, runtime) + text(EVEN - 5, y + 8, figure, "quiet", "end");
}

function row({ label, peer, node, bun }: Race, index: number): string {
  const y = TOP + index * ROW_HEIGHT;
  return [
    index % 2 === 0 ? box(0, y, WIDTH, ROW_HEIGHT, "band") : "",
    text(4, y + 11, label),
    text(4, y + 22, `vs ${peer}`, "quiet"),
    bar(node, y + 3, "node"),
    bar(bun, y + 14, "bun"),
  ].join("");
}

export function chart(races: Race[]): string {
  const height = TOP + races.length * ROW_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">`,
    `<style>${STYLE}</style>`,
    box(0, 0, WIDTH, height, "back"),
    text(4, 14, "Our time as a multiple of theirs, on a log scale"),
    box(4, 25, 14, 8, "node") + text(22, 33, "Node") + box(62, 25, 14, 8, "bun") + text(80, 33, "Bun"),
    text(EVEN - 5, 33, "← faster", "", "end") + text(EVEN + 5, 33, "slower →"),
    ...races.map(row),
    box(EVEN - 0.5, 23, 1, height - 23, "quiet"),
    "</svg>\n",
  ].join("\n");
}
