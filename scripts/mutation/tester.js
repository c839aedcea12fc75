// Decides whether tests catch a mutant, in a process that is replaced whenever a mutant hangs or crashes it.
import { fork } from "node:child_process";

/** @typedef {import("./test-process.js").MeasuredTest} MeasuredTest */
/** @typedef {import("./mutants.js").Mutant} Mutant */
/** @typedef {typeof import("./test-process.js").requests} Requests */
/** @typedef {"caught" | "hung" | "survived"} Outcome */

export class Tester {
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #process;
  /** @type {string | null} What ended the last process. */
  #lastSignal = null;

  /** @param {Map<string, string>} sources The CommonJS of every file of the library and its tests. */
  constructor(sources) {
    this.sources = sources;
  }

  stop() {
    this.#process?.kill();
    this.#process = undefined;
  }

  /**
   * @param {string} file
   * @param {number} mutantCount
   */
  async measure(file, mutantCount) {
    return (await this.#ask("measure", file, mutantCount)) ?? { tests: [], failures: [`${file}: ended its process`] };
  }

  /**
   * @param {Mutant} mutant
   * @param {MeasuredTest[]} tests
   * @returns {Promise<{ outcome: Outcome, by?: MeasuredTest }>}
   */
  async judge(mutant, tests) {
    let position = tests.length > 0 ? await this.#firstFailure(tests, mutant) : -1;
    // A crash, unlike the watchdog's signal, may come from what earlier mutants left in the process.
    if (position === undefined && this.#lastSignal !== "SIGKILL") position = await this.#firstFailure(tests, mutant);
    if (position === undefined) return { outcome: "hung" };
    if (position === -1) return { outcome: "survived" };
    // Earlier tests and mutants may have left something behind. The test must pass alone, and fail alone with the mutant.
    const by = tests[position];
    /** @param {Mutant} [withMutant] */
    const fails = async (withMutant) => (await this.#firstFailure([by], withMutant)) !== -1;
    if (!(await fails()) && (position === 0 || (await fails(mutant)))) return { outcome: "caught", by };
    this.stop();
    if (!(await fails()) && (await fails(mutant))) return { outcome: "caught", by };
    return this.judge(mutant, tests.slice(position + 1));
  }

  /**
   * @param {MeasuredTest[]} tests
   * @param {Mutant} [mutant]
   */
  #firstFailure(tests, mutant) {
    const places = tests.map(({ file, index, ms }) => ({ file, index, ms }));
    return this.#ask("firstFailure", places, mutant);
  }

  /**
   * The process's answer, or `undefined` if it ends first.
   * @template {keyof Requests} Name
   * @param {Name} name
   * @param {Parameters<Requests[Name]>} args
   * @returns {Promise<Awaited<ReturnType<Requests[Name]>> | undefined>}
   */
  async #ask(name, ...args) {
    const child = this.#process ?? (await this.#start());
    /** @type {Promise<any>} */
    const answered = new Promise((resolve) => {
      child.removeAllListeners("message").once("message", (/** @type {any} */ { answer }) => resolve(answer));
      child.removeAllListeners("exit").once("exit", (_, signal) => {
        this.#lastSignal = signal;
        if (this.#process === child) this.#process = undefined;
        resolve(undefined);
      });
      child.send([name, ...args]);
    });
    return answered;
  }

  async #start() {
    const child = fork(new URL("test-process.js", import.meta.url), {
      execArgv: ["--max-old-space-size=2048", "--max-semi-space-size=64", "--single-threaded-gc"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.#process = child;
    await this.#ask("start", this.sources);
    if (!this.#process)
      throw new Error("the test process does not start: run scripts/mutation/test-process.js to see why");
    return child;
  }
}
