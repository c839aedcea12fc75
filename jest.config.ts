import type { Config } from "jest";

const config: Config = {
  roots: ["<rootDir>/tests", "<rootDir>/src"],
  // The slow checks in tests/package are a command of their own.
  testMatch: [process.env.npm_lifecycle_event === "test:package" ? "**/*.check.ts" : "**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig: "tests/tsconfig.json" }] },
  moduleNameMapper: { "^mojo-std$": "<rootDir>/src/index.ts", "^(\\..*)\\.js$": "$1" },
  // Each use of a global is slow in Jest's sandbox, and the exhaustive tests make millions.
  sandboxInjectedGlobals: ["Math", "Number", "BigInt", "Object", "Array", "Error", "Infinity"],
  testTimeout: 60_000,
  maxWorkers: "100%",
};

export default config;
