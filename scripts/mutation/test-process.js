// The process in which tests run. It answers one message at a time, from tester.js.
import { createRequire } from "node:module";
import { compile, LibraryCopy, OutOfReach } from "./library-copy.js";
import { withMarks, withMutant } from "./switches.js";
import { processorMs, startWatchdog } from "./watchdog.js";

/** @typedef {{ file: string, index: number, name: string, ms: number, reached: Uint8Array }} MeasuredTest */

// Only the verdict matters here: not the smallest example, and not the stack, which is most of the cost of `expect`.
createRequire(import.meta.url)("fast-check").configureGlobal({ endOnFailure: true });
// A test may still ask which function threw.
Error.stackTraceLimit = 1;

const allow = startWatchdog();
/** @type {Map<string, string>} */
let sources;

/** @param {string} file */
function sourceOf(file) {
  const code = sources.get(file);
  if (code === undefined) throw new OutOfReach();
  return code;
}

/** @param {(code: string) => string} setSwitches */
function compiledOnce(setSwitches) {
  const scripts = new Map();
  return (/** @type {string} */ file) =>
    scripts.get(file) ?? scripts.set(file, compile(file, setSwitches(sourceOf(file)))).get(file);
}
const [plain, marking] = [compiledOnce(withMutant), compiledOnce(withMarks)];

export const requests = {
  /** @param {Map<string, string>} all */
  start: async (all) => void (sources = all),

  /**
   * Runs each test of a file in a new copy, so that a table built on first use counts as reached by all that use it.
   * @param {string} file
   * @param {number} mutantCount
   */
  async measure(file, mutantCount) {
    /** @type {MeasuredTest[]} */
    const tests = [];
    const failures = [];
    for (let index = 0, count = 1; index < count; index++) {
      const reached = new Uint8Array(mutantCount);
      const copy = new LibraryCopy(marking, reached);
      let name = file;
      try {
        count = copy.testsIn(file).length;
        name = copy.testsIn(file)[index].name;
        const start = processorMs();
        await copy.run(file, index);
        tests.push({ file, index, name, ms: processorMs() - start, reached });
      } catch (error) {
        if (!(error instanceof OutOfReach)) failures.push(`${name}: ${String(error).split("\n")[0]}`);
      }
    }
    return { tests, failures };
  },

  /**
   * The position of the first test that fails, or -1.
   * @param {Pick<MeasuredTest, "file" | "index" | "ms">[]} tests
   * @param {import("./mutants.js").Mutant} [mutant]
   */
  async firstFailure(tests, mutant) {
    const mutated = mutant && compile(mutant.file, withMutant(sourceOf(mutant.file), mutant.switchNumber));
    const copy = new LibraryCopy((file) => (file === mutant?.file ? mutated : plain(file)));
    for (const [position, { file, index, ms }] of tests.entries()) {
      try {
        // A new process has packages to load and modules to compile, which the test's measured time leaves out.
        allow(15_000);
        copy.testsIn(file);
        allow(1000 + 10 * ms);
        await copy.run(file, index);
      } catch {
        return position;
      }
    }
    return -1;
  },
};

process.on("message", async (/** @type {[keyof requests, ...unknown[]]} */ [name, ...args]) => {
  // With nothing else to wait for, a test whose promise never settles ends the process.
  process.channel?.unref();
  const answer = await Reflect.apply(requests[name], undefined, args);
  allow(Infinity);
  process.channel?.ref();
  process.send?.({ answer });
});
