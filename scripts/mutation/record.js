// tests/mutation/ has a record for each folder of src/: the counts for each file, and a verdict on each survivor.
// Of the second sample it has only the counts, so that nobody sees those survivors.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

export const VERDICTS = {
  speed: "changes only speed or memory",
  wording: "changes only the wording of an error",
  same: "changes nothing",
  gap: "changes a result or the type of an error, and no test shows it",
  unjudged: "has no verdict yet",
};

/** @typedef {{ id: string, verdict: string, change: string }} Survivor */
/** @typedef {{ mutants: number, run: number, hung: number, survivors: Survivor[] }} FileRecord */
/** @typedef {{ run: number, caught: number }} Score */

const HEADER =
  "# Written by `npm run mutate`. The verdicts are model-labelled; docs/mutation-testing.md explains them.";
const RECORDS = "tests/mutation";
const SECOND_SAMPLE = "second-sample";
const pathOf = (/** @type {string} */ name) => `${RECORDS}/${name}.txt`;
const read = (/** @type {string} */ name) => (existsSync(pathOf(name)) ? readFileSync(pathOf(name), "utf8") : "");

/**
 * @param {string} name
 * @param {string} text
 */
function write(name, text) {
  mkdirSync(RECORDS, { recursive: true });
  writeFileSync(pathOf(name), text);
}

export const recordedFolders = () =>
  readdirSync(RECORDS)
    .filter((file) => file.endsWith(".txt"))
    .map((file) => file.slice(0, -".txt".length))
    .filter((name) => name !== SECOND_SAMPLE);

/** @param {string} folder */
export function readRecord(folder) {
  /** @type {Map<string, FileRecord>} */
  const record = new Map();
  const sections = read(folder).matchAll(/^(src\S+): (\d+) mutants, (\d+) run, (\d+) hung\n((?: .*\n)*)/gm);
  for (const [, file, mutants, run, hung, rows] of sections) {
    const survivors = [...rows.matchAll(/^ +(\w+) (\w+) +(.*)/gm)].map(([, id, verdict, change]) => {
      if (!Object.hasOwn(VERDICTS, verdict)) throw new Error(`${pathOf(folder)}: ${id} has an unknown verdict`);
      return { id, verdict, change };
    });
    record.set(file, { mutants: +mutants, run: +run, hung: +hung, survivors });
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
  write(folder, [`${HEADER}\n`, ...sections.sort()].join("\n"));
}

/** @returns {Map<string, Score>} */
export function readSecondSample() {
  const rows = read(SECOND_SAMPLE).matchAll(/^(\w+): (\d+) run, (\d+) caught$/gm);
  return new Map([...rows].map(([, folder, run, caught]) => [folder, { run: +run, caught: +caught }]));
}

/**
 * @param {string} folder
 * @param {Score} score
 */
export function writeSecondSample(folder, score) {
  const scores = readSecondSample().set(folder, score);
  const rows = [...scores].map(([name, { run, caught }]) => `${name}: ${run} run, ${caught} caught\n`);
  write(SECOND_SAMPLE, ["# Written by `npm run mutate -- --sample N --second`.\n\n", ...rows.sort()].join(""));
}

/** @param {Iterable<FileRecord>} files */
export function totalsOf(files) {
  const all = [...files];
  const sum = (/** @type {"mutants" | "run" | "hung"} */ name) => all.reduce((total, file) => total + file[name], 0);
  const verdicts = all.flatMap(({ survivors }) => survivors.map(({ verdict }) => verdict));
  const caught = sum("run") - verdicts.length;
  const given = (/** @type {keyof VERDICTS} */ name) => verdicts.filter((each) => each === name).length;
  return {
    mutants: sum("mutants"),
    run: sum("run"),
    caught,
    hung: sum("hung"),
    percent: Number(((100 * caught) / sum("run")).toFixed(1)),
    speed: given("speed"),
    wording: given("wording"),
    same: given("same"),
    gap: given("gap"),
    unjudged: given("unjudged"),
  };
}
