// The package as users get it: packed, and installed in an empty folder.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { output, ROOT, temporaryFolder } from "../support/processes.js";

describe("Package", () => {
  const inFolder = temporaryFolder();
  const node = (...args) => output(process.execPath, args, inFolder());
  let packed;

  beforeAll(() => {
    [packed] = JSON.parse(output("npm", ["pack", "--json", "--silent", "--pack-destination", inFolder()]));
    writeFileSync(inFolder("package.json"), "{}");
    output("npm", ["install", "--offline", "--no-audit", `./${packed.filename}`], inFolder());
  });

  test("the tarball holds the build, the README and the licence only", () => {
    const others = packed.files.map(({ path }) => path).filter((path) => !/^dist\/.*\.(js|d\.ts)$/.test(path));
    expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  });

  test("publint and attw pass for a package of ES modules only", () => {
    expect(output("npx", ["publint", "run", "--strict", inFolder(packed.filename)])).toContain("All good");
    expect(output("npx", ["attw", "--profile", "esm-only", inFolder(packed.filename)])).toContain("mojo-std");
  });

  test("import and require load one and the same build", () => {
    expect(
      node("-e", 'import("mojo-std").then(({ Int }) => console.log(new (require("mojo-std").Int)(7) instanceof Int))'),
    ).toBe("true\n");
  });

  test("it type-checks with strict on and skipLibCheck off, from a module and from CommonJS", () => {
    copyFileSync(join(ROOT, "tests/types/programs.ts"), inFolder("programs.mts"));
    writeFileSync(
      inFolder("required.cts"),
      'import std = require("mojo-std");\nexport const x: bigint = new std.Int(1).value;',
    );
    const options = "--noEmit --strict --skipLibCheck false --module nodenext --target es2022 --lib es2022".split(" ");
    expect(node(join(ROOT, "node_modules/typescript/bin/tsc"), ...options, "programs.mts", "required.cts")).toBe("");
  });

  test("no public type has any in it", () => {
    const declarations = packed.files
      .filter(({ path }) => path.endsWith(".d.ts"))
      .map(({ path }) => readFileSync(inFolder("node_modules/mojo-std", path), "utf8"));
    expect(declarations.join("").replace(/\/\*[^]*?\*\/|\/\/.*/g, "")).not.toMatch(/\bany\b/);
  });

  test("the word-count example runs there", () => {
    copyFileSync(join(ROOT, "docs/examples/word-count.mjs"), inFolder("word-count.mjs"));
    expect(node("word-count.mjs")).toMatch(/^\d+ words[^]*Checksum [\da-f]{16}\n$/);
  });

  test.each([
    ["{ Int }", 6200],
    ["{ Dict }", 7200],
    ["*", 25_000],
  ])("importing %s takes at most %i bytes, minified and gzipped", (names, limit) => {
    const stdin = { contents: `export ${names} from "mojo-std";`, resolveDir: inFolder() };
    const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
    expect(gzipSync(bundle.contents, { level: 9 }).length).toBeLessThanOrEqual(limit);
  });
});
