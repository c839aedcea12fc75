import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Each folder of src/ may import only these others. */
const LAYERS = {
  core: [],
  compat: ["core"],
  hash: ["core"],
  key: ["core", "hash"],
  int: ["core", "compat", "hash", "key"],
  width: ["core", "compat", "hash", "key", "int"],
  dtype: ["core", "compat", "hash", "key"],
  dict: ["core", "compat", "hash", "key"],
  counter: ["core", "compat", "hash", "key", "dict"],
  set: ["core", "compat", "hash", "key", "dict"],
  engine: ["core", "dtype"],
  packed: ["core", "compat", "int", "width", "dtype", "engine"],
  simd: ["core", "compat", "hash", "key", "int", "width", "dtype", "engine", "packed"],
  builtins: ["core"],
  io: ["core", "hash", "key", "int", "width", "dtype", "dict", "counter", "set", "packed"],
};

export default defineConfig(
  globalIgnores(["dist", "site", "build", "reports", "docs/.vitepress/.temp"]),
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
  // A member reads `arguments` to refuse one too many, which its signature must not offer.
  { files: ["src/**/*.ts"], rules: { "no-eval": "error", "no-new-func": "error", "prefer-rest-params": "off" } },
  Object.entries(LAYERS).map(([layer, allowed]) => {
    const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
    const regex = `^(?!\\.)|^(\\.\\./)+(${[...barred, "index.js"].join("|")})(/|$)`;
    return {
      files: [`src/${layer}/**/*.ts`],
      rules: {
        "no-restricted-imports": ["error", { patterns: [{ regex, message: "Imports run one way: see LAYERS." }] }],
      },
    };
  }),
);
