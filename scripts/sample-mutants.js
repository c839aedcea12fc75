// A Stryker plugin that lets one mutant in MUTANT_SAMPLE run. The choice goes by a hash, so it is the same every time.
// It poses as a checker, the one kind of plugin that can set single mutants aside.
import { createHash } from "node:crypto";
import { relative } from "node:path";

/** @typedef {{ id: string, fileName: string, location: object, replacement: string }} Mutant */

/** @param {Mutant} mutant */
function isDrawn({ fileName, location, replacement }) {
  const digest = createHash("sha256").update(JSON.stringify([relative(".", fileName), location, replacement]));
  return digest.digest().readUInt32LE() % Number(process.env.MUTANT_SAMPLE) === 0;
}

const checker = {
  async init() {},
  /** @param {Mutant[]} mutants */
  async check(mutants) {
    const setAside = { status: "compileError", reason: "not in the sample" };
    return Object.fromEntries(mutants.map((mutant) => [mutant.id, isDrawn(mutant) ? { status: "passed" } : setAside]));
  },
};

export const strykerPlugins = [{ kind: "Checker", name: "sample", factory: () => checker }];
