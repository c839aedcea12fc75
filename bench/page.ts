// Writes the figures into the performance page, its chart and the README.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { chart } from "./chart.js";
import { FEATURED, type Featured } from "./featured.js";
import type { Row } from "./harness.js";
import { byJob, duration, ratioOf, rounded } from "./report.js";
import { gzippedBytes, IMPORTS } from "./sizes.js";

/** A job's time on Node, and its ratio to each peer on both runtimes. */
interface Result extends Featured {
  nanoseconds: number;
  races: { peer: string; node: number; bun: number }[];
}

function resultOf(job: Featured, onNode: Row[], onBun: Row[]): Result {
  const [node, bun] = [onNode, onBun].map((rows) => byJob(rows).get(job.name));
  if (!node || !bun) throw new Error(`no suite has the job "${job.name}", which featured.ts lists`);
  const races = node.map((row, i) => ({ peer: row.peer, node: ratioOf(row), bun: ratioOf(bun[i]) }));
  return { ...job, nanoseconds: node[0].ours, races };
}

function markdownTable(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function multiple(ratio: number): string {
  return ratio < 1 ? `**${rounded(ratio)}×**` : `${rounded(ratio)}×`;
}

/** A job's name stands once, on the row of its first peer. */
function raceTable(results: Result[], title: (result: Result) => string): string {
  const cells = results.flatMap((result) =>
    result.races.map(({ peer, node, bun }, i) => [i === 0 ? title(result) : "", peer, multiple(node), multiple(bun)]),
  );
  return markdownTable(["Job", "Compared with", "Node", "Bun"], cells);
}

function memoryTable(rows: Row[]): string {
  const cells = rows.map((row) => [row.job, rounded(row.ours), row.peer, rounded(row.theirs)]);
  return markdownTable(["Collection", "Bytes per entry", "Compared with", "Its bytes per entry"], cells);
}

function sizeTable(): string {
  const cells = IMPORTS.map((name) => [
    name === "*" ? "Everything" : `\`${name}\``,
    `${(gzippedBytes(name) / 1000).toFixed(1)} kB`,
  ]);
  return markdownTable(["Import", "Size"], cells);
}

/** Replaces what stands between each pair of markers. */
async function writeSections(file: string, sections: Record<string, string>): Promise<void> {
  let page = readFileSync(file, "utf8");
  for (const [name, text] of Object.entries(sections)) {
    const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    if (!page.includes(start) || !page.includes(end)) throw new Error(`${file} has no markers for ${name}`);
    page = `${page.slice(0, page.indexOf(start))}${start}\n\n${text}\n\n${page.slice(page.indexOf(end))}`;
  }
  writeFileSync(file, await format(page, { ...(await resolveConfig(file)), filepath: file }));
}

export async function writePages(onNode: Row[], onBun: Row[], setting: string): Promise<void> {
  const tables = Object.entries(FEATURED).map(([marker, jobs]) => ({
    marker,
    results: jobs.map((job) => resultOf(job, onNode, onBun)),
  }));
  const all = tables.flatMap(({ results }) => results);
  const withTime = ({ name, nanoseconds }: Result): string => `${name} (${duration(nanoseconds)})`;
  await writeSections("docs/performance.md", {
    ...Object.fromEntries(tables.map(({ marker, results }) => [marker, raceTable(results, withTime)])),
    memory: memoryTable(onNode.filter(({ unit }) => unit === "B")),
    size: sizeTable(),
    machine: `Measured with ${setting}.`,
  });
  const hasWorse = ({ group, races }: Result): boolean =>
    group !== undefined && all.some((other) => other.group === group && other.races[0].node > races[0].node);
  const headlines = all.filter((result) => result.isHeadline && !hasWorse(result));
  await writeSections("README.md", { headline: raceTable(headlines, ({ name }) => name) });
  const hardest = all.flatMap(({ label, races }) =>
    label ? { label, ...races.reduce((a, b) => (b.node > a.node ? b : a)) } : [],
  );
  writeFileSync("docs/performance.svg", chart(hardest));
}
