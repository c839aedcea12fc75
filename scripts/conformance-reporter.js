// A Jest reporter that prints the rules by type and member, with their results.
export default class ConformanceReporter {
  /**
   * @param {unknown} _contexts
   * @param {import("@jest/test-result").AggregatedResult} results
   */
  onRunComplete(_contexts, results) {
    const files = [...results.testResults].sort((a, b) => a.testFilePath.localeCompare(b.testFilePath));
    const rules = files.flatMap((file) => file.testResults).filter((rule) => rule.status !== "pending");
    for (const heading of [...new Set(rules.map((rule) => rule.ancestorTitles[0]))].sort()) {
      console.log(`\n${heading}`);
      for (const { status, title, ancestorTitles } of rules.filter((rule) => rule.ancestorTitles[0] === heading)) {
        console.log(`  ${status === "passed" ? "ok    " : "FAILED"} ${[...ancestorTitles.slice(1), title].join(": ")}`);
      }
    }
    for (const { failureMessage } of files) if (failureMessage) console.log(`\n${failureMessage}`);
    console.log(
      `\n${results.numPassedTests} passed, ${results.numFailedTests + results.numRuntimeErrorTestSuites} failed`,
    );
  }
}
