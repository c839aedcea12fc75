// A Jest reporter that fails a run of all the tests if none of them names some public member.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { load } from "./conformance-loader.js";

export default class RulesReporter {
  #config;
  /** @type {Error | undefined} */
  #error;

  /** @param {import("@jest/types").Config.GlobalConfig} config */
  constructor(config) {
    this.#config = config;
  }

  /** @param {import("@jest/test-result").AggregatedResult} results */
  #isWhole({ testResults }) {
    const folder = join(this.#config.rootDir, "tests");
    const loaded = new Set(testResults.filter((file) => !file.testExecError).map((file) => file.testFilePath));
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
      file.endsWith(".test.ts"),
    );
    return !this.#config.testNamePattern && files.every((file) => loaded.has(join(folder, file)));
  }

  /**
   * @param {unknown} _contexts
   * @param {import("@jest/test-result").AggregatedResult} results
   */
  onRunComplete(_contexts, results) {
    if (!this.#isWhole(results)) return;
    const members = load("suite/rules.ts").membersWithoutRule(results.testResults.flatMap((file) => file.testResults));
    // It counts as one test, in Jest's summary and in its JSON.
    results.numTotalTests++;
    results[members.length === 0 ? "numPassedTests" : "numFailedTests"]++;
    if (members.length === 0) return;
    this.#error = new Error(`No rule names ${members.join(", ")}. Put each in backticks in the title of its test.`);
    console.error(`\nFAIL ${this.#error.message}\n`);
  }

  getLastError() {
    return this.#error;
  }
}
