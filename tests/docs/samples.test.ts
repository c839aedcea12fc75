// Every `ts` sample is compiled as in a new project, and run by Node on the built package.
// - `x; // => value` and `x; // throws Name` are checked. The comment may stand on the next line.
// - A sample that does not import the package is given all of it.
// - The samples of one page run in order in one empty folder, so one may open a file that another wrote.
// - A block marked `ts no-run`, such as one that needs a URL or a second file, is only compiled.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "mojo-std";
import ts from "typescript";
import { compile, optionsOfNewProject } from "../support/compiler.js";
import { ROOT, run, temporaryFolder } from "../support/processes.js";
import { CODE_BLOCK, COMMENTS, GUIDES } from "./pages.js";

const CLAIM = /\/\/ (=>|throws) /g;
const EVERYTHING = `import { ${Object.keys(library)} } from "mojo-std"; `;

const blocks = [...GUIDES, ...COMMENTS].flatMap(({ file, text }) =>
  [...text.matchAll(CODE_BLOCK)].map(([, language, code], i) => ({ file, number: i + 1, language, code })),
);

const sample = ({ file, number, language, code }) => ({
  name: `${file}, sample ${number}`,
  path: join(file.replace(/\W/g, "-"), `${number}.mjs`),
  isRun: language === "ts",
  code: code.includes('from "mojo-std"') ? code : EVERYTHING + code,
});

/** Turns each statement that a comment makes a claim about into a check of that claim. */
function withChecks(code) {
  const source = ts.createSourceFile("sample.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ (?:=> (.*)|throws (\w+))/.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const line = source.getLineAndCharacterOfPosition(node.end).line + 1;
    const expression = node.expression.getText();
    const check = claim[2]
      ? `{ let thrown; try { ${expression}; } catch (e) { thrown = e; } shown.error(${line}, thrown, "${claim[2]}"); }`
      : `shown.value(${line}, (${expression}), (${claim[1]}\n));`;
    edits.unshift((text) => text.slice(0, node.getStart()) + check + text.slice(node.end));
  })(source);
  const checked = edits.reduce((text, edit) => edit(text), code);
  return ts.transpile(checked, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 });
}

/** A new project has no types for Node, so only a sample that imports from Node is given them. */
function compileAll(samples, options) {
  const usesNode = ({ code }) => /from "node:/.test(code);
  const groups = [
    { members: samples.filter((each) => !usesNode(each)), types: options.types },
    { members: samples.filter(usesNode), types: ["node"] },
  ];
  return new Map(
    groups.flatMap(({ members, types }) => {
      const sources = members.map(({ code }) => code);
      return compile(sources, { ...options, types }).map((errors, i) => [members[i], errors]);
    }),
  );
}

/** The folder is inside the package, so that Node finds "mojo-std" and the dev dependencies from it. */
function runAll(samples) {
  mkdirSync(join(ROOT, "build"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, "build", "samples-"));
  try {
    const files = samples.map(({ path, code }) => {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, withChecks(code));
      return file;
    });
    const { stderr } = run(process.execPath, [join(__dirname, "run-samples.mjs"), ...files]);
    const outcomeOf = (file) =>
      existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : { failure: `the process ended first: ${stderr}` };
    return new Map(samples.map((each, i) => [each, outcomeOf(`${files[i]}.json`)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe("Documentation", () => {
  const inFolder = temporaryFolder();
  const samples = blocks.filter(({ language }) => language.startsWith("ts")).map(sample);
  const faulty = [
    "[1][0].toFixed();",
    "new Int(1).value; // => 2n",
    "new Int(1); // throws ValueError",
    "await Promise.reject(new TypeError()); // throws ValueError",
    "if (Math.random() > 1) {\n  new Int(1).value; // => 1n\n}",
  ].map((code, number) => sample({ file: "faulty", number, language: "ts", code }));

  let errors, outcomes;
  beforeAll(() => {
    const all = [...samples, ...faulty];
    errors = compileAll(all, optionsOfNewProject(inFolder()));
    outcomes = runAll(all.filter(({ isRun }) => isRun));
  }, 180_000);

  function faultsOf(each) {
    const { failure, reached } = outcomes.get(each) ?? {};
    const claims = each.code.match(CLAIM)?.length ?? 0;
    const unchecked = (reached ?? 0) < claims && "a `// =>` or `// throws` follows no expression that was run";
    return [...errors.get(each), failure ?? unchecked].filter(Boolean);
  }

  test("every block of code is a checked sample, a command or output", () => {
    const known = ["ts", "ts no-run", "sh", "text", "json"];
    expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
    expect(samples.length).toBeGreaterThan(20);
  });

  test("a sample fails on an unchecked index, a wrong result, a wrong error, or a claim that is never reached", () => {
    expect(faulty.map((each) => faultsOf(each).join())).toEqual(
      ["possibly 'undefined'", "2n", "threw nothing", "threw TypeError", "no expression that was run"].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });

  for (const each of samples) {
    test(`${each.name} compiles${each.isRun ? ", runs and gives the results that it shows" : ""}`, () => {
      expect(faultsOf(each)).toEqual([]);
    });
  }
});
