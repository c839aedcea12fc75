// Stryker's switches are calls, which make a hot loop many times slower. These functions turn them into constants.

const IS_ACTIVE = /stryMutAct_\w+\("(\d+)"\)/g;
const REACHED = /stryCov_\w+\(([^)]*)\)/g;

/**
 * The code with one mutant on, or with none.
 * @param {string} code
 * @param {number} [switchNumber]
 */
export const withMutant = (code, switchNumber) =>
  code.replace(IS_ACTIVE, (_, number) => String(Number(number) === switchNumber)).replace(REACHED, "0");

/**
 * The code with no mutant on. It marks those that it passes in an array, `reachedMutants`.
 * @param {string} code
 */
export const withMarks = (code) =>
  code
    .replace(IS_ACTIVE, "false")
    .replace(REACHED, (_, numbers) => `(${numbers.replace(/"(\d+)",?/g, "reachedMutants[$1] =")} 1)`);
