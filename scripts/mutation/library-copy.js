// Jest takes over a second to set up a test file. This loads the same files in milliseconds, with Jest's own `expect`,
// `each` and mocks, and with each module compiled only once.
import { createRequire } from "node:module";
import { dirname, posix, resolve } from "node:path";
import { Script } from "node:vm";

const requirePackage = createRequire(import.meta.url);
const { expect } = requirePackage("expect");
const { bind: bindEach } = requirePackage("jest-each");
const mocks = new (requirePackage("jest-mock").ModuleMocker)(globalThis);

/** What these run is out of a mutant's reach, so the tests that use them are left out. */
const OUT_OF_REACH = ["node:child_process", "node:worker_threads", "typescript", "esbuild"];
export class OutOfReach extends Error {}
const refusal = new Proxy(Object.freeze({}), {
  get(_, name) {
    if (name !== "__esModule") throw new OutOfReach();
  },
});

/** @typedef {() => unknown} Step */
/** @typedef {{ name: string, steps: Step[] }} Test */
/** @typedef {Record<"beforeAll" | "beforeEach" | "afterEach" | "afterAll", Step[]>} Hooks */

/**
 * @param {string} file
 * @param {string} code CommonJS
 */
export const compile = (file, code) =>
  new Script(`(function (exports, require, jest, reachedMutants, __filename, __dirname) {${code}\n})`, {
    filename: file,
  });

/**
 * The tests that a function declares. Those that share a `beforeAll` are joined into one.
 * @param {string} title
 * @param {Step} declare
 * @returns {Test[]}
 */
function testsDeclaredBy(title, declare) {
  /** @type {Test[]} */
  const tests = [];
  /** @type {Hooks} */
  const hooks = { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] };
  /** @param {(name: string, body: Step) => unknown} add */
  const withEach = (add) => Object.assign(add, { each: bindEach(add, false), skip() {} });
  const globals = {
    expect,
    test: withEach((name, body) => tests.push({ name, steps: [body] })),
    describe: withEach((name, body) => tests.push(...testsDeclaredBy(name, body))),
    ...Object.fromEntries(Object.entries(hooks).map(([name, steps]) => [name, steps.push.bind(steps)])),
  };
  const outer = Object.fromEntries(Object.keys(globals).map((name) => [name, Reflect.get(globalThis, name)]));
  Object.assign(globalThis, globals);
  try {
    declare();
  } finally {
    Object.assign(globalThis, outer, { expect });
  }
  const each = tests.map(({ name, steps }) => ({
    name: `${title} ${name}`,
    steps: [...hooks.beforeEach, ...steps, ...hooks.afterEach],
  }));
  const joined = { name: title, steps: [...hooks.beforeAll, ...each.flatMap(({ steps }) => steps)] };
  return (hooks.beforeAll.length > 0 ? [joined] : each).map(({ name, steps }) => ({
    name,
    steps: [...steps, ...hooks.afterAll],
  }));
}

/** The library and its tests, with module state of their own. */
export class LibraryCopy {
  /** @type {Map<string, object>} */
  #modules = new Map();
  /** @type {Map<string, Test[]>} */
  #tests = new Map();

  /**
   * @param {(file: string) => Script} scriptOf
   * @param {Uint8Array} [reachedMutants]
   */
  constructor(scriptOf, reachedMutants) {
    this.scriptOf = scriptOf;
    this.reachedMutants = reachedMutants;
  }

  /** @param {string} file */
  testsIn(file) {
    const tests = this.#tests.get(file) ?? testsDeclaredBy(file, () => this.#load(file));
    this.#tests.set(file, tests);
    return tests;
  }

  /**
   * @param {string} file
   * @param {number} index
   */
  async run(file, index) {
    try {
      const { name, steps } = this.testsIn(file)[index];
      expect.setState({ currentTestName: name });
      for (const step of steps) await step();
    } finally {
      mocks.restoreAllMocks();
    }
  }

  /** @param {string} file */
  #load(file) {
    if (this.#modules.has(file)) return this.#modules.get(file);
    const exports = {};
    this.#modules.set(file, exports);
    const require = (/** @type {string} */ name) => this.#require(name, file);
    const jest = {
      fn: mocks.fn.bind(mocks),
      spyOn: mocks.spyOn.bind(mocks),
      requireActual: require,
      isolateModules: (/** @type {Step} */ step) => this.#isolate(step),
    };
    const path = resolve(file);
    this.scriptOf(file).runInThisContext()(exports, require, jest, this.reachedMutants, path, dirname(path));
    return exports;
  }

  /**
   * @param {string} name
   * @param {string} importer
   */
  #require(name, importer) {
    if (name === "mojo-std") return this.#load("src/index.ts");
    if (!name.startsWith(".")) return OUT_OF_REACH.includes(name) ? refusal : requirePackage(name);
    const file = posix.join(importer, "..", name);
    return file.endsWith(".json") ? requirePackage(resolve(file)) : this.#load(file.replace(/(\.[jt]s)?$/, ".ts"));
  }

  /** @param {Step} step */
  #isolate(step) {
    const modules = this.#modules;
    this.#modules = new Map();
    try {
      step();
    } finally {
      this.#modules = modules;
    }
  }
}
