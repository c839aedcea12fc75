// Mutation testing. docs/mutation-testing.md has the method and the options.
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { readRecord, totalsOf, VERDICTS, writeRecord, writeSecondSample } from "./mutation/record.js";
import { runMutants, typeScriptIn } from "./mutation/run.js";
import { PAGE, pageWithScores, RUN_WHOLE } from "./mutation/scores.js";
import { testFilesFor } from "./mutation/test-files.js";

/** @typedef {import("./mutation/mutants.js").Mutant} Mutant */

const FOLDERS = readdirSync("src").filter((name) => !name.includes("."));
/** A line for each outcome, written as it comes, so that an interrupted run can go on. */
const OUTCOMES = "reports/mutants.log";

const { values: options, positionals } = parseArgs({
  options: {
    sample: { type: "string", default: "1" },
    second: { type: "boolean" },
    survivors: { type: "boolean" },
    tests: { type: "string", multiple: true },
    concurrency: { type: "string", default: String(availableParallelism()) },
    list: { type: "boolean" },
    verdict: { type: "string" },
    scores: { type: "boolean" },
  },
  allowPositionals: true,
});

/** @param {"sample" | "concurrency"} name */
function countOption(name) {
  if (!/^[1-9]\d*$/.test(options[name])) throw new Error(`--${name} takes a whole number from 1 up`);
  return Number(options[name]);
}

/** @param {string} name A folder of src/ or a file, with or without `src/`. */
function sourceFilesOf(name) {
  const path = `src/${name.replace(/^src\/|\/$/g, "")}`;
  const files = typeScriptIn("src").filter((file) => file === path || file.startsWith(`${path}/`));
  if (files.length === 0) throw new Error(`there is no ${path}; the folders are ${FOLDERS.join(", ")}`);
  return files;
}

// Stryker takes seconds to load, and giving a verdict does not need it.
const mutantsOf = async (/** @type {string[]} */ files) => (await import("./mutation/mutants.js")).mutantsOf(files);

function earlierOutcomes() {
  const log = existsSync(OUTCOMES) ? readFileSync(OUTCOMES, "utf8") : "";
  return new Map([...log.matchAll(/(\w+) (\w+)/g)].map(([, id, outcome]) => [id, outcome]));
}

/**
 * Runs the chosen mutants of some files in one folder, and brings the folder's record up to date.
 * @param {string} folder
 * @param {string[]} files
 */
async function mutate(folder, files) {
  const { mutants, switched } = await mutantsOf(files);
  const verdictsNow = () =>
    new Map([...readRecord(folder).values()].flatMap(({ survivors }) => survivors.map((s) => [s.id, s.verdict])));
  let verdicts = verdictsNow();
  const isOpen = (/** @type {Mutant} */ { id }) => ["gap", "unjudged"].includes(verdicts.get(id) ?? "unjudged");
  const outcomes = new Map([
    ...[...verdicts.keys()].map((id) => /** @type {const} */ ([id, "survived"])),
    ...earlierOutcomes(),
  ]);
  const isAlive = (/** @type {Mutant} */ { id }) => (outcomes.get(id) ?? "survived") === "survived";

  const drawn = mutants.filter(({ id }) => parseInt(id, 16) % countOption("sample") === (options.second ? 1 : 0));
  const chosen = options.survivors ? drawn.filter((mutant) => isAlive(mutant) && isOpen(mutant)) : drawn;
  const describe = (/** @type {Mutant} */ { id, file, line, change }) => `${id} ${file.slice(4)}:${line} ${change}`;
  if (options.list) {
    for (const mutant of drawn)
      if (outcomes.has(mutant.id) && isAlive(mutant) && isOpen(mutant)) console.log(describe(mutant));
  } else if (chosen.length > 0) {
    const setting = {
      switched,
      testFiles: testFilesFor(folder, options.tests),
      concurrency: countOption("concurrency"),
    };
    let done = 0;
    mkdirSync("reports", { recursive: true });
    await runMutants(chosen, setting, (mutant, outcome, testCount) => {
      outcomes.set(mutant.id, outcome);
      appendFileSync(OUTCOMES, `${mutant.id} ${outcome}\n`);
      const isShown = outcome === "survived" && isOpen(mutant) && !options.second;
      if (isShown) console.log(`${describe(mutant)}${testCount === 0 ? " (no test reaches it)" : ""}`);
      if (++done % 100 === 0) console.error(`${folder}: ${done} of ${chosen.length}`);
    });
  }

  // Verdicts may have been given during the run.
  verdicts = verdictsNow();
  const results = files.map((file) => {
    const run = drawn.filter((mutant) => mutant.file === file && outcomes.has(mutant.id));
    const result = {
      mutants: mutants.filter((mutant) => mutant.file === file).length,
      run: run.length,
      hung: run.filter(({ id }) => outcomes.get(id) === "hung").length,
      survivors: run.filter(isAlive).map(({ id, change }) => ({ id, change, verdict: verdicts.get(id) ?? "unjudged" })),
    };
    return /** @type {const} */ ([file, result]);
  });
  const totals = totalsOf(new Map(results).values());
  if (options.second) {
    if (files.length === sourceFilesOf(folder).length) writeSecondSample(folder, totals);
  } else if (!options.list) {
    const record = new Map([...readRecord(folder)].filter(([file]) => existsSync(file)));
    for (const [file, result] of results) {
      const earlier = record.get(file);
      const wouldLoseFullRun =
        countOption("sample") > 1 && earlier && earlier.run > result.run && earlier.run === earlier.mutants;
      if (wouldLoseFullRun) continue;
      if (result.run > 0) record.set(file, result);
      else record.delete(file);
    }
    writeRecord(folder, record);
  }
  return totals;
}

/** Names the files whose mutants are no longer those that were recorded. */
async function warnOfOldRecords() {
  for (const folder of FOLDERS) {
    const { mutants } = await mutantsOf(sourceFilesOf(folder));
    const record = readRecord(folder);
    const old = [...new Set([...sourceFilesOf(folder), ...record.keys()])].filter((file) => {
      const ids = mutants.filter((mutant) => mutant.file === file).map(({ id }) => id);
      const recorded = record.get(file);
      if (!recorded) return ids.some((id) => RUN_WHOLE.includes(folder) || parseInt(id, 16) % 12 === 0);
      const isPartial = RUN_WHOLE.includes(folder) && recorded.run < recorded.mutants;
      return isPartial || recorded.mutants !== ids.length || recorded.survivors.some(({ id }) => !ids.includes(id));
    });
    if (old.length > 0) console.warn(`The record of ${folder} is behind on ${old.join(" ")}`);
  }
}

/**
 * @param {string} verdict
 * @param {string[]} ids
 */
function giveVerdict(verdict, ids) {
  if (!Object.hasOwn(VERDICTS, verdict)) throw new Error(`the verdicts are ${JSON.stringify(VERDICTS, null, 2)}`);
  const unknown = new Set(ids);
  for (const folder of FOLDERS) {
    const record = readRecord(folder);
    const named = [...record.values()].flatMap(({ survivors }) => survivors).filter(({ id }) => unknown.delete(id));
    for (const survivor of named) survivor.verdict = verdict;
    if (named.length > 0) writeRecord(folder, record);
  }
  if (unknown.size > 0) throw new Error(`no record has the survivors ${[...unknown].join(" ")}`);
}

if (options.verdict) {
  giveVerdict(options.verdict, positionals);
} else if (options.scores) {
  writeFileSync(PAGE, await pageWithScores());
  console.table(Object.fromEntries(FOLDERS.map((folder) => [folder, totalsOf(readRecord(folder).values())])));
  await warnOfOldRecords();
} else {
  if (options.second && countOption("sample") === 1) throw new Error("--second needs --sample");
  if (options.second && options.list) throw new Error("the second sample's survivors stay unseen, so it has no --list");
  const files = [...new Set((positionals.length > 0 ? positionals : FOLDERS).flatMap(sourceFilesOf))];
  /** @type {Record<string, object>} */
  const totals = {};
  for (const folder of FOLDERS) {
    const inFolder = files.filter((file) => file.startsWith(`src/${folder}/`));
    if (inFolder.length > 0) totals[folder] = await mutate(folder, inFolder);
  }
  console.table(totals);
}
