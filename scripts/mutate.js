// npm run mutate -- [module...]
// Runs Stryker on one module at a time, against the tests that are about it. Reports go to reports/mutation/.
import { resolve } from "node:path";
import { Stryker } from "@stryker-mutator/core";

/** @type {Record<string, string>} The test files for each module, likeliest to fail first. */
const TESTS = {
  counter: "counter robustness/users-code",
  dict: "dict/dict dict/table dict/keys core/protocols counter/algebra dict/model robustness/users-code",
  hash: "hash dict/keys dict/dict",
  int: "int/conversions int/parse int/operators width/classes core/protocols hash",
  width: "width",
  dtype: "dtype packed/packed-array core/protocols hash",
  packed: "packed core/protocols",
  core: "core int dict/dict dict/keys width/classes counter/counter packed/packed-array",
};

const modules = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TESTS);
const rows = [];
for (const name of modules) {
  if (!Object.hasOwn(TESTS, name)) throw new Error(`the modules are ${Object.keys(TESTS).join(", ")}`);
  process.env.TEST_PREFIXES = TESTS[name];
  const mutants = await new Stryker({
    mutate: [`src/${name}/*.ts`, "!**/*.generated.ts"],
    ignorePatterns: ["/dist", "/site", "/build", "/docs", "/bench"],
    testRunner: "jest",
    jest: {
      configFile: "jest.config.ts",
      config: { testMatch: ["**/one-file.ts"], testEnvironment: resolve("scripts/stop-at-failure.js") },
      enableFindRelatedTests: false,
    },
    concurrency: 2,
    timeoutMS: 2000,
    incremental: true,
    incrementalFile: `reports/mutation/${name}.json`,
    reporters: ["progress-append-only", "html"],
    htmlReporter: { fileName: `reports/mutation/${name}.html` },
  }).runMutationTest();
  const caught = mutants.filter(({ status }) => status === "Killed" || status === "Timeout").length;
  const missed = mutants.filter(({ status }) => status === "Survived" || status === "NoCoverage").length;
  rows.push({ module: name, caught, missed, percent: Number(((100 * caught) / (caught + missed)).toFixed(1)) });
  console.table(rows);
}
