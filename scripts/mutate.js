// npm run mutate -- [module...] [--sample N]
// Runs Stryker on one module at a time, against the tests that are about it. Reports go to reports/mutation/.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";

/** @type {Record<string, string>} The test files for each module, likeliest to fail first. */
const TESTS = {
  set: "set dict/interop dict/keys core/protocols",
  counter: "conformance/counter counter dict/interop robustness/users-code",
  dict: "dict/dict dict/frozen dict/table dict/keys core/protocols conformance/dict conformance/counter counter set dict/interop robustness/users-code dict/model",
  key: "hash dict/keys dict/dict set dict/interop dict/table conformance/dict dict/model",
  hash: "hash dict/keys dict/table",
  int: "int/divide int/int.test conformance/int int/uint int/everyday int/interop width core/protocols hash int/every-type",
  width: "width int/interop int/every-type",
  dtype: "conformance/dtype dtype/dtype dtype/parse packed/beside core/protocols dtype/codecs packed/packed-array hash",
  packed: "packed/beside packed/scaled packed/packed-array core/protocols engine/conversions",
  engine:
    "simd/rows simd/operators simd/vectorize simd/matvec engine/conversions engine/back-ends packed/packed-array packed/scaled",
  simd: "simd/rearranging simd/vectorize simd/selecting simd/rows simd/matvec simd/operators simd/math simd/simd",
  io: "io/safetensors-write io/safetensors-read io/serialize io/safetensors-fuzz",
  core: "core int/int.test int/interop conformance/int dict/dict conformance/dict dict/keys dict/interop width counter/counter conformance/counter packed/beside packed/packed-array",
};

const { values, positionals } = parseArgs({
  options: { sample: { type: "string", default: "1" } },
  allowPositionals: true,
});
if (!/^[1-9]\d*$/.test(values.sample)) throw new Error("--sample N runs one mutant in N");
process.env.MUTANT_SAMPLE = values.sample;
const modules = positionals.length > 0 ? positionals : Object.keys(TESTS);
const rows = [];
for (const name of modules) {
  if (!Object.hasOwn(TESTS, name)) throw new Error(`the modules are ${Object.keys(TESTS).join(", ")}`);
  process.env.TEST_PREFIXES = TESTS[name];
  const mutants = await new Stryker({
    mutate: [`src/${name}/**/*.ts`],
    ignorePatterns: ["/dist", "/site", "/build", "/docs", "/bench"],
    testRunner: "jest",
    jest: {
      configFile: "jest.config.ts",
      config: { testMatch: ["**/one-file.ts"], testEnvironment: resolve("scripts/stop-at-failure.js") },
      enableFindRelatedTests: false,
    },
    appendPlugins: [resolve("scripts/sample-mutants.js")],
    checkers: values.sample === "1" ? [] : ["sample"],
    concurrency: 2,
    timeoutMS: 2000,
    incremental: true,
    incrementalFile: `reports/mutation/${name}-${values.sample}.json`,
    reporters: ["progress-append-only", "html"],
    htmlReporter: { fileName: `reports/mutation/${name}.html` },
  }).runMutationTest();
  const caught = mutants.filter(({ status }) => status === "Killed" || status === "Timeout").length;
  const missed = mutants.filter(({ status }) => status === "Survived" || status === "NoCoverage").length;
  rows.push({ module: name, caught, missed, percent: Number(((100 * caught) / (caught + missed)).toFixed(1)) });
  console.table(rows);
}
