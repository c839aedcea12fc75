// The conformance suite must be able to judge a library that shares nothing with this one but its public names.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { ROOT } from "../support/processes.js";

const IS_SUITE = /^(mojo-std$|fast-check$|node:|tests\/(conformance|support)\/)/;

/** The packages and files that a file imports. */
const importsOf = (file, source) =>
  ts
    .preProcessFile(source, true, true)
    .importedFiles.map(({ fileName }) =>
      fileName.startsWith(".") ? posix.join(posix.dirname(file), fileName.replace(/\.js$/, ".ts")) : fileName,
    );

function membersIn(node) {
  const names = [];
  if (ts.isPropertyAccessExpression(node)) names.push(node.name.text);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    names.push(node.argumentExpression.text);
  if (ts.isObjectBindingPattern(node))
    names.push(...node.elements.map((each) => (each.propertyName ?? each.name).text));
  ts.forEachChild(node, (child) => void names.push(...membersIn(child)));
  return names;
}

const trespassesOf = (file, source) => [
  ...importsOf(file, source).filter((name) => !IS_SUITE.test(name)),
  ...membersIn(ts.createSourceFile(file, source, ts.ScriptTarget.Latest)).filter((name) => /^_[^_]/.test(name)),
];

describe("Conformance", () => {
  test("the suite and its helpers use only the package's root, and no member that starts with one underscore", () => {
    const own = readdirSync(`${ROOT}/tests/conformance`, { recursive: true, encoding: "utf8" });
    const files = new Set(own.map((file) => `tests/conformance/${file.replaceAll("\\", "/")}`));
    const trespasses = [];
    for (const file of files) {
      if (!/^tests\/.*\.(ts|[cm]?js)$/.test(file)) continue;
      const source = readFileSync(`${ROOT}/${file}`, "utf8");
      trespasses.push(...trespassesOf(file, source).map((name) => `${file}: ${name}`));
      for (const imported of importsOf(file, source)) files.add(imported);
    }
    expect(files).toContain("tests/support/pairs.ts");
    expect(trespasses).toEqual([]);
  });

  test.each([
    ['import { Table } from "../../src/dict/table.js";', "src/dict/table.ts"],
    ['export * from "mojo-std/dist/index.js";', "mojo-std/dist/index.js"],
    ['require("../../dist/index.cjs");', "dist/index.cjs"],
    ["check(() => dict?._table.size);", "_table"],
    ['dict["_table"];', "_table"],
    ["const { _table: table } = dict;", "_table"],
  ])("%s reaches past the root", (source, found) => {
    expect(trespassesOf("tests/conformance/a.ts", `${source} dict.__len__();`)).toEqual([found]);
  });
});
