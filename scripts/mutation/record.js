// tests/mutation/ has a record for each folder of src/: the counts for each file, and a verdict on each survivor.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

export const VERDICTS = {
  speed: "changes only speed or memory",
  wording: "changes only the wording of an error",
  same: "changes nothing",
  gap: "changes a result or the type of an error, and no test shows it",
  unjudged: "has no verdict yet",
};

/** @typedef {{ id: string, verdict: string, change: string }} Survivor */
/** @typedef {{ mutants: number, run: number, hung: number, survivors: Survivor[] }} FileRecord */

const HEADER = "# Written by `npm run mutate`. The verdicts are model-labelled, and docs/conformance.md explains them.";
const pathOf = (/** @type {string} */ folder) => `tests/mutation/${folder}.txt`;

/** @param {string} folder */
export function readRecord(folder) {
  const text = existsSync(pathOf(folder)) ? readFileSync(pathOf(folder), "utf8") : "";
  /** @type {Map<string, FileRecord>} */
  const record = new Map();
  const sections = text.matchAll(/^(src\S+): (\d+) mutants, (\d+) run, (\d+) hung\n((?: .*\n)*)/gm);
  for (const [, file, mutants, run, hung, rows] of sections) {
    const survivors = [...rows.matchAll(/^ +(\w+) (\w+) +(.*)/gm)].map(([, id, verdict, change]) => {
      if (!Object.hasOwn(VERDICTS, verdict)) throw new Error(`${pathOf(folder)}: ${id} has an unknown verdict`);
      return { id, verdict, change };
    });
    if (existsSync(file)) record.set(file, { mutants: +mutants, run: +run, hung: +hung, survivors });
  }
  return record;
}

/**
 * @param {string} folder
 * @param {Map<string, FileRecord>} record
 */
export function writeRecord(folder, record) {
  const sections = [...record].map(([file, { mutants, run, hung, survivors }]) =>
    [
      `${file}: ${mutants} mutants, ${run} run, ${hung} hung\n`,
      ...survivors.map(({ id, verdict, change }) => `  ${id} ${verdict.padEnd(8)} ${change.trimEnd()}\n`),
    ].join(""),
  );
  mkdirSync("tests/mutation", { recursive: true });
  writeFileSync(pathOf(folder), [`${HEADER}\n`, ...sections.sort()].join("\n"));
}

/** @param {Iterable<FileRecord>} files */
export function totalsOf(files) {
  const all = [...files];
  const sum = (/** @type {"mutants" | "run" | "hung"} */ name) => all.reduce((total, file) => total + file[name], 0);
  const verdicts = all.flatMap(({ survivors }) => survivors.map(({ verdict }) => verdict));
  const caught = sum("run") - verdicts.length;
  return {
    mutants: sum("mutants"),
    run: sum("run"),
    caught,
    hung: sum("hung"),
    percent: Number(((100 * caught) / sum("run")).toFixed(1)),
    ...Object.fromEntries(Object.keys(VERDICTS).map((name) => [name, verdicts.filter((each) => each === name).length])),
  };
}
