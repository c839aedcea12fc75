import type { Config } from "jest";

const RELATIVE_IMPORTS = { "^(\\..*)\\.js$": "$1" };

const config: Config = {
  roots: ["<rootDir>/tests", "<rootDir>/src"],
  // The slow checks, tests/package/*.check.ts, have commands of their own.
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "tests/tsconfig.json" }] },
  moduleNameMapper: { "^mojo-std$": "<rootDir>/src/index.ts", ...RELATIVE_IMPORTS },
  // Each use of a global is slow in Jest's sandbox, and the exhaustive tests make millions.
  sandboxInjectedGlobals: ["Math", "Number", "BigInt", "Object", "Array", "Error", "Infinity"],
  testTimeout: process.env.LONG ? 3_600_000 : 60_000,
  reporters: ["<rootDir>/scripts/rules-reporter.js", "default"],
  maxWorkers: "100%",
};

/** Another implementation is held to the conformance suite alone, and "mojo-std" no longer leads to src/. */
const forImplementation: Config = {
  roots: ["<rootDir>/tests/conformance"],
  moduleNameMapper: RELATIVE_IMPORTS,
  setupFiles: ["<rootDir>/tests/conformance/implementation.cjs"],
};

export default process.env.IMPLEMENTATION ? { ...config, ...forImplementation } : config;
