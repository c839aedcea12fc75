// The package as users get it: packed, and installed in an empty folder.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { output, ROOT, temporaryFolder } from "../support/processes.js";

describe("Package", () => {
  const inFolder = temporaryFolder();
  const node = (...args) => output(process.execPath, args, inFolder());
  const bundleOf = (names, options = {}) => {
    const stdin = { contents: `export ${names} from "mojo-std";`, resolveDir: inFolder() };
    return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, metafile: true, ...options });
  };
  const compilerOf = (version) => join(version === "6" ? ROOT : inFolder(), "node_modules/typescript/bin/tsc");
  let packed;

  beforeAll(() => {
    [packed] = JSON.parse(output("npm", ["pack", "--json", "--silent", "--pack-destination", inFolder()]));
    writeFileSync(inFolder("package.json"), "{}");
    // The oldest TypeScript cannot be a dev dependency: its tsc would take the place of ours.
    const wanted = [`./${packed.filename}`, "typescript@5.4", "jest@30", "ts-jest@29.4", "@types/jest@29"];
    output("npm", ["install", "--prefer-offline", "--no-audit", "--ignore-scripts", ...wanted], inFolder());
  }, 300_000);

  test("publint passes, and attw does under every module resolution", () => {
    expect(output("npx", ["publint", "run", "--strict", inFolder(packed.filename)])).toContain("All good");
    expect(output("npx", ["attw", inFolder(packed.filename)])).toContain("No problems found");
  });

  test("import and require load one and the same build", () => {
    expect(
      node("-e", 'import("mojo-std").then(({ Int }) => console.log(new (require("mojo-std").Int)(7) instanceof Int))'),
    ).toBe("true\n");
  });

  test("Node loads one file, which imports no other", () => {
    const file = node("-p", 'require.resolve("mojo-std")').trim();
    const { metafile } = buildSync({ entryPoints: [file], bundle: true, write: false, metafile: true });
    expect(Object.keys(metafile.inputs)).toEqual([expect.stringMatching(/mojo-std\/dist\/index\.js$/)]);
  });

  test.each(["index.js", "commonjs/index.js"])("classes and functions keep their names in %s", (file) => {
    const namesIn = (path) =>
      node(
        "-e",
        `import("./node_modules/mojo-std/dist/${path}").then(({ default: commonjs, ...named }) => {
          for (const [key, value] of Object.entries(commonjs ?? named).sort(([a], [b]) => (a < b ? -1 : 1)))
            console.log(key, value.name, Object.getPrototypeOf(value).name);
        })`,
      );
    expect(namesIn(file)).toContain("\nDict Dict ");
    expect(namesIn(file)).toBe(namesIn("modules/index.js"));
  });

  test("a bundler takes one copy, whether a program imports or requires it", () => {
    const contents = 'import { Int } from "mojo-std"; console.log(require("mojo-std").Int === Int);';
    buildSync({ stdin: { contents, resolveDir: inFolder() }, bundle: true, outfile: inFolder("both.js") });
    expect(node("both.js")).toBe("true\n");
  });

  test("a bundler without the `module` condition, such as Cloudflare's, drops as much", () => {
    const [usual, other] = [{}, { conditions: ["workerd"] }].map((options) => bundleOf("{ Int }", options));
    expect(other.outputFiles[0].text).toBe(usual.outputFiles[0].text);
  });

  test.each([
    ["5.4", "node16", "node16"],
    ["5.4", "nodenext", "nodenext"],
    ["5.4", "bundler", "esnext"],
    ["5.4", "node10", "commonjs"],
    ["6", "nodenext", "nodenext"],
    ["6", "node16", "node16"],
    ["6", "bundler", "esnext"],
  ])("TypeScript %s checks it strictly under %s, from a module and from CommonJS", (version, resolution, module) => {
    copyFileSync(join(ROOT, "tests/types/programs.ts"), inFolder("programs.mts"));
    copyFileSync(join(ROOT, "tests/builtins/programs.ts"), inFolder("builtins.mts"));
    writeFileSync(
      inFolder("required.cts"),
      'import { Int } from "mojo-std";\nexport const x: bigint = new Int(1).value;',
    );
    const tsc = compilerOf(version);
    const compilerOptions = { noEmit: true, strict: true, module, moduleResolution: resolution, target: "es2022" };
    const files = ["programs.mts", "builtins.mts", "required.cts"];
    writeFileSync(
      inFolder("strict.json"),
      JSON.stringify({ compilerOptions: { ...compilerOptions, lib: ["es2022"], types: [] }, files }),
    );
    expect(node(tsc, "--version")).toContain(`Version ${version}.`);
    expect(node(tsc, "--project", "strict.json")).toBe("");
  });

  test.each(["5.4", "6"])("under TypeScript %s, web APIs take the arrays that the library allocates", (version) => {
    writeFileSync(
      inFolder("web.mts"),
      `import { DType, Int, matmul, matvec, PackedArray, ScaledArray, SIMD, U24, U128, write_safetensors } from "mojo-std";
      const packed = PackedArray.from(DType.float16, [1, 2]);
      const vector = SIMD.view(Float32Array.of(1, 2));
      new Blob([new Int(1).to_bytes(), new U24(1).to_bytes(), new U128(1).to_bytes()]);
      new Blob(write_safetensors({ weight: { shape: [2], data: packed } }));
      new Blob([packed.toFloat32Array(), packed.toFloat64Array(), ScaledArray.from(DType.int8, [1]).toFloat32Array()]);
      new Blob([matvec(packed, [1]), matmul(packed, packed, { width: 1 }), packed.toFloat32Array(new Float32Array(2))]);
      new Blob([packed.bytes.slice(), vector.toTypedArray().slice()]);
      ${version === "6" ? "// @ts-expect-error Its memory may be shared." : ""}
      new Response(packed.bytes);`,
    );
    const compilerOptions = { noEmit: true, strict: true, module: "nodenext", lib: ["es2022", "dom"], types: [] };
    writeFileSync(inFolder("web.json"), JSON.stringify({ compilerOptions, files: ["web.mts"] }));
    expect(node(compilerOf(version), "--project", "web.json")).toBe("");
  });

  test("a CommonJS project with the ts-jest preset loads it", () => {
    writeFileSync(inFolder("jest.config.js"), 'module.exports = { preset: "ts-jest" };');
    writeFileSync(inFolder("tsconfig.json"), '{ "compilerOptions": { "target": "es2022", "module": "commonjs" } }');
    writeFileSync(
      inFolder("user.test.ts"),
      `import { deserialize, Dict, DType, Int, PackedArray, serialize } from "mojo-std";
      test("it works", () => {
        const dict = new Dict([[[new Int(3).mul(2)], PackedArray.from(DType.float16, new Float32Array(9000).fill(2))]]);
        expect(deserialize<typeof dict>(serialize(dict)).get([new Int(6)])?.get(8999)).toBe(2);
      });`,
    );
    const report = JSON.parse(node("node_modules/jest/bin/jest.js", "--json", "--no-cache"));
    expect([report.numPassedTests, report.numFailedTests]).toEqual([1, 0]);
  });

  test("no public type has any in it, but for the buffer of a new array", () => {
    const declarations = packed.files
      .filter(({ path }) => path.endsWith(".d.ts"))
      .map(({ path }) => readFileSync(inFolder("node_modules/mojo-std", path), "utf8"));
    const commentsAndStrings = /\/\*[^]*?\*\/|\/\/.*|"[^"\n]*"/g;
    const code = declarations.join("").replace(commentsAndStrings, "");
    // core/allocated.ts says why that one is needed.
    expect(code.match(/.*\bany\b.*/g).map((line) => line.trim())).toEqual(["readonly buffer: any;"]);
  });

  test("the word-count example runs there", () => {
    copyFileSync(join(ROOT, "docs/examples/word-count.mjs"), inFolder("word-count.mjs"));
    expect(node("word-count.mjs")).toMatch(/^\d+ words[^]*Checksum [\da-f]{16}\n$/);
  });

  test.each([
    ["{ DType }", 7000],
    ["{ Dict }", 13_900],
    ["{ Int }", 10_200],
    ["{ PackedArray }", 37_000],
    ["{ matvec }", 39_700],
    ["{ SIMD }", 48_400],
    ["{ gcd }", 1400],
    ["{ format }", 3200],
    ["{ sorted }", 1600],
    ["*", 81_600],
  ])("importing %s takes at most %i bytes, minified and gzipped", (names, limit) => {
    expect(gzipSync(bundleOf(names).outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(limit);
  });

  test.each([
    ["{ Dict }", "compat core dict hash key"],
    ["{ Int, UInt }", "compat core hash int"],
    ["{ DType }", "compat core dtype hash"],
    ["{ ScaledArray }", "compat core dtype engine hash int packed width"],
    ["{ matvec }", "compat core dtype engine hash int packed simd width"],
    ["{ SIMD }", "compat core dtype engine hash int packed simd width"],
    ["{ gcd }", "builtins core"],
    ["{ format }", "builtins core"],
    ["{ sorted }", "builtins core"],
    [
      "{ lcm, isqrt, divmod, ceildiv, align_up, align_down, pow_mod, mul_mod, compare, min, max, nlargest }",
      "builtins core",
    ],
  ])("importing %s ships code from %s only", (names, folders) => {
    const [{ inputs }] = Object.values(bundleOf(names).metafile.outputs);
    const shipped = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    expect([...new Set(shipped.map((path) => /dist\/modules\/(\w+)/.exec(path)[1]))].sort().join(" ")).toBe(folders);
  });
});
