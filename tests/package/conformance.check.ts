// The conformance suite as someone would use it on another build, and the check that ends a run of all the tests.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { membersWithoutRule } from "../suite/rules.js";
import { output, ROOT, run, temporaryFolder } from "../support/processes.js";

const TEN_MINUTES = 600_000;

const FAULTY = `
const library = require("./node_modules/mojo-std/dist/commonjs/index.js");
library.Counter.prototype.total = function () {
  return [...this.values()].reduce((sum, count) => sum + Math.max(count, 0), 0);
};
module.exports = library;
`;

describe("Conformance", () => {
  const inFolder = temporaryFolder();

  /** Runs the command in the folder, so that the path is relative to it. */
  function judge(path) {
    const args = ["--prefix", ROOT, "run", "conformance", "--", "--json", `--outputFile=${inFolder("results.json")}`];
    const env = { ...process.env, IMPLEMENTATION: path };
    const { status } = spawnSync("npm", args, { cwd: inFolder(), env, stdio: "ignore" });
    const { testResults, numPassedTests } = JSON.parse(readFileSync(inFolder("results.json"), "utf8"));
    const failures = testResults.flatMap(({ assertionResults, message }) =>
      assertionResults.length === 0
        ? [message]
        : assertionResults.filter((each) => each.status !== "passed").map(({ fullName }) => fullName),
    );
    return { status, passed: numPassedTests, failures: failures.sort() };
  }

  beforeAll(() => {
    const [{ filename }] = JSON.parse(output("npm", ["pack", "--json", "--silent", "--pack-destination", inFolder()]));
    writeFileSync(inFolder("package.json"), "{}");
    output("npm", ["install", "--offline", "--no-audit", "--ignore-scripts", `./${filename}`], inFolder());
  }, TEN_MINUTES);

  test(
    "it passes on the ES module of the packed tarball",
    () => {
      const { status, passed, failures } = judge("node_modules/mojo-std/dist/index.js");
      expect([failures, status, passed > 250]).toEqual([[], 0, true]);
    },
    TEN_MINUTES,
  );

  test(
    "on a CommonJS wrapper whose total() skips negative counts, it fails that rule and Mojo's answers, and nothing else",
    () => {
      writeFileSync(inFolder("faulty.cjs"), FAULTY);
      const { status, failures } = judge("faulty.cjs");
      expect([failures, status]).toEqual([
        // The second fails because fewer than a hundred calls of total() agree.
        [/^Counter total /, /^Mojo no claim hides a member/, /^Mojo the recorded calls of Counter /].map((title) =>
          expect.stringMatching(title),
        ),
        1,
      ]);
    },
    TEN_MINUTES,
  );

  test("a path with no module is an error that names it, and src/ does not stand in", () => {
    const { status, passed, failures } = judge("missing.js");
    expect([status, passed]).toEqual([1, 0]);
    expect(failures[0]).toMatch(/IMPLEMENTATION must be the path of a module, but there is no .*missing\.js/);
  });

  test("a run of all the tests fails if no rule names some public member", () => {
    mkdirSync(inFolder("tests"));
    writeFileSync(inFolder("tests/one.test.ts"), 'describe("Dict", () => test("`pop` removes", () => {}));');
    const config = { rootDir: inFolder(), transform: {}, reporters: [join(ROOT, "scripts/rules-reporter.js")] };
    const { status, stderr } = run("npx", ["jest", "--config", JSON.stringify(config)]);
    const named = /No rule names (.*)\. Put/.exec(stderr)[1].split(", ");
    const lacking = membersWithoutRule([{ ancestorTitles: ["Dict"], title: "`pop`", status: "passed" }]);
    expect([status, named.sort()]).toEqual([1, lacking.sort()]);
  });
});
