// Every `ts` sample is compiled and run. `x; // => value` and `x; // throws Name` are checked.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "mojo-std";
import { compile } from "../support/compiler.js";
import { outcome } from "../support/outcome.js";
import { ROOT } from "../support/processes.js";

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

const blocks = ["README.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")].flatMap((file) => {
  const text = readFileSync(join(ROOT, file), "utf8").replace(file.endsWith(".ts") ? /^ *\* ?/gm : /^$/g, "");
  return [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)].map(([, language, code], i) => ({
    name: `${file}, sample ${i + 1}`,
    language,
    code,
  }));
});

const EVERYTHING = `import { ${Object.keys(library)} } from "mojo-std"; `;
const samples = blocks
  .filter(({ language }) => language === "ts")
  .map(({ name, code }) => ({ name, code: code.includes("import {") ? code : EVERYTHING + "\n" + code }));

describe("Documentation", () => {
  let errors;
  beforeAll(() => (errors = compile(samples.map(({ code }) => code))));

  test("every block of code is a checked sample, a command or output", () => {
    expect(blocks.filter(({ language }) => !["ts", "sh", "text"].includes(language))).toEqual([]);
    expect(samples.length).toBeGreaterThan(20);
  });

  samples.forEach(({ name, code }, i) => {
    test(`${name} compiles, runs and gives the results that it shows`, () => {
      expect(errors[i]).toEqual([]);
      const checked = code
        .replace(/^(\S.*); \/\/ => (.*)$/gm, "expect($1).toStrictEqual($2);")
        .replace(/^(\S.*); \/\/ throws (\w+).*$/gm, 'expect(outcome(() => $1)).toBe("!$2");');
      expect(checked).not.toMatch(/\/\/ (=>|throws)/);
      const { outputText } = jest
        .requireActual("typescript")
        .transpileModule(checked, { compilerOptions: { module: "commonjs", target: "es2022" } });
      new Function("require", "exports", "outcome", outputText)(() => library, {}, outcome);
    });
  });
});
