// Runs each mutant against the tests that reach it, the likeliest to catch it first.
import { readdirSync, readFileSync } from "node:fs";
import { transform } from "sucrase";
import { Tester } from "./tester.js";

/** @typedef {import("./mutants.js").Mutant} Mutant */
/** @typedef {import("./test-process.js").MeasuredTest} MeasuredTest */

/** @param {string} folder */
export const typeScriptIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
    .sort();

/**
 * Every file is read now, so that an edit during the run changes nothing.
 * @param {Map<string, string>} switched
 */
function asCommonJS(switched) {
  /** @type {import("sucrase").Options} */
  const options = { transforms: ["typescript", "imports"], disableESTransforms: true };
  const files = [...typeScriptIn("src"), ...typeScriptIn("tests")];
  return new Map(
    files.map((file) => [file, transform(switched.get(file) ?? readFileSync(file, "utf8"), options).code]),
  );
}

/**
 * @template Item
 * @param {Tester[]} testers
 * @param {Item[]} items
 * @param {(tester: Tester, item: Item) => Promise<void>} work
 */
async function shareOut(testers, items, work) {
  const queue = items.values();
  await Promise.all(
    testers.map(async (tester) => {
      for (const item of queue) await work(tester, item);
    }),
  );
}

/**
 * @param {Mutant[]} mutants
 * @param {{ switched: Map<string, string>, testFiles: string[], concurrency: number }} setting
 * @param {(mutant: Mutant, outcome: import("./tester.js").Outcome, testCount: number) => void} report
 */
export async function runMutants(mutants, { switched, testFiles, concurrency }, report) {
  const sources = asCommonJS(switched);
  const testers = Array.from({ length: concurrency }, () => new Tester(sources));
  const mutantCount = Math.max(...mutants.map(({ switchNumber }) => switchNumber)) + 1;
  /** @type {MeasuredTest[]} */
  const tests = [];
  await shareOut(testers, testFiles, async (tester, file) => {
    const measured = await tester.measure(file, mutantCount);
    tests.push(...measured.tests);
    for (const failure of measured.failures) console.warn(`Left out, since it fails with no mutant: ${failure}`);
  });

  // A test that caught the mutants before this one, which lie near it, is likely to catch this one too.
  /** @type {Map<MeasuredTest, number>} */
  const recentCatches = new Map();
  const costOf = (/** @type {MeasuredTest} */ test) => (test.ms + 5) / (0.02 + (recentCatches.get(test) ?? 0));
  await shareOut(testers, mutants, async (tester, mutant) => {
    const reaching = tests.filter(({ reached }) => reached[mutant.switchNumber]).sort((a, b) => costOf(a) - costOf(b));
    const { outcome, by } = await tester.judge(mutant, reaching);
    for (const [test, weight] of recentCatches) recentCatches.set(test, weight * 0.9);
    if (by) recentCatches.set(by, (recentCatches.get(by) ?? 0) + 1);
    report(mutant, outcome, reaching.length);
  });
  for (const tester of testers) tester.stop();
}
