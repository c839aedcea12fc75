import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Each folder of src/ may import only these others. */
const LAYERS = {
  core: [],
  hash: ["core"],
  int: ["core", "hash"],
  dtype: ["core", "hash"],
  dict: ["core", "hash"],
  counter: ["core", "hash", "dict"],
  width: ["core", "hash", "int"],
  packed: ["core", "dtype", "width"],
};

export default defineConfig(
  globalIgnores(["dist", "site", "build", "reports", ".stryker-tmp", "**/*.generated.ts"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // The compiler checks names, and knows each folder's globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts", "bench/**/*.ts", "docs/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/**/*.ts"], rules: { "no-eval": "error", "no-new-func": "error" } },
  Object.entries(LAYERS).map(([layer, allowed]) => ({
    files: [`src/${layer}/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: `^(?!\\./|\\.\\./(${allowed.join("|")})/)`, message: "Imports run one way: see LAYERS." },
          ],
        },
      ],
    },
  })),
);
