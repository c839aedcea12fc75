import type { Config } from "jest";

const config: Config = {
  roots: ["<rootDir>/tests", "<rootDir>/src"],
  // The slow checks, tests/package/*.check.ts, have commands of their own.
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "tests/tsconfig.json" }] },
  moduleNameMapper: { "^mojo-std$": "<rootDir>/src/index.ts", "^(\\..*)\\.js$": "$1" },
  // Each use of a global is slow in Jest's sandbox, and the exhaustive tests make millions.
  sandboxInjectedGlobals: ["Math", "Number", "BigInt", "Object", "Array", "Error", "Infinity"],
  testTimeout: process.env.LONG ? 3_600_000 : 60_000,
  maxWorkers: "100%",
};

export default config;
