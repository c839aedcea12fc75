// The tables of docs/mutation-testing.md. They depend on the records alone, so an edit of src/ cannot make them stale.
import { readFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { readRecord, readSecondSample, recordedFolders, totalsOf } from "./record.js";

export const PAGE = "docs/mutation-testing.md";

/** The folders of which every mutant is run. The others are sampled. */
export const RUN_WHOLE = ["int", "width", "dtype", "dict", "key", "counter"];

/** @typedef {import("./record.js").Score} Score */

const SURVIVORS = { speed: "Speed", wording: "Wording", same: "Nothing", gap: "Gaps", unjudged: "No verdict" };

const count = (/** @type {number} */ number) => number.toLocaleString("en-US");

/** @param {Score | undefined} score */
const scoreCell = (score) =>
  score?.run
    ? `${((100 * score.caught) / score.run).toFixed(1)}% (${count(score.caught)} of ${count(score.run)})`
    : "Not run";

/**
 * A row for each folder, and one for all of them.
 * @param {string[]} folders
 * @param {string} scoreTitle
 * @param {Map<string, Score>} [secondSample]
 */
function tableOf(folders, scoreTitle, secondSample) {
  const totalsIn = (/** @type {string[]} */ some) => totalsOf(some.flatMap((name) => [...readRecord(name).values()]));
  const columns = Object.entries(SURVIVORS).filter(([name]) => name !== "unjudged" || totalsIn(folders).unjudged);
  const rowOf = (/** @type {string} */ title, /** @type {string[]} */ some) => {
    const totals = totalsIn(some);
    const sum = (/** @type {keyof Score} */ name) =>
      some.reduce((total, folder) => total + (secondSample?.get(folder)?.[name] ?? 0), 0);
    return [
      title,
      scoreCell(totals),
      count(totals.hung),
      ...columns.map(([name]) => count(Reflect.get(totals, name))),
      ...(secondSample ? [scoreCell({ run: sum("run"), caught: sum("caught") })] : []),
    ];
  };
  const header = ["Folder", scoreTitle, "Hung", ...columns.map(([, title]) => title)];
  if (secondSample) header.push("Second sample");
  const rows = [...folders.map((folder) => rowOf(`\`${folder}\``, [folder])), rowOf("All", folders)];
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The page, with the records' scores between its markers. */
export async function pageWithScores() {
  const secondSample = readSecondSample();
  const sampled = [...new Set([...recordedFolders(), ...secondSample.keys()])].filter((f) => !RUN_WHOLE.includes(f));
  const tables = { whole: tableOf(RUN_WHOLE, "Score"), sampled: tableOf(sampled.sort(), "First sample", secondSample) };
  let page = readFileSync(PAGE, "utf8");
  for (const [name, table] of Object.entries(tables)) {
    const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    if (!page.includes(start) || !page.includes(end)) throw new Error(`${PAGE} has no markers for ${name}`);
    page = `${page.slice(0, page.indexOf(start))}${start}\n\n${table}\n\n${page.slice(page.indexOf(end))}`;
  }
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}
