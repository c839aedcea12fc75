// Each row of the guide's tables has a program in frameworks/ that holds the row's code word for word. The program runs
// in Node on the built package, once as it is, and once with that code replaced by what a user would write first.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileModule } from "svelte/compiler";
import ts from "typescript";
import { compile } from "../support/compiler.js";
import { ROOT, run } from "../support/processes.js";

const IN_PLACE = { right: "saw 1,2\n", wrong: "saw 1\n" };
const OLD_STATE = { right: "old state 1, new state 2", wrong: "old state 2, new state 2" };

const ROWS = {
  Immer: { file: "immer.ts", trap: 'draft.stock.set("apples", 2)', ...OLD_STATE },
  "Redux Toolkit": { file: "redux.ts", trap: 'state.stock.set("apples", 2)', ...OLD_STATE },
  "Redux Toolkit or Immer, storing a draft": {
    file: "redux.ts",
    trap: "state.orders.copy().set(1, state.form)",
    right: "ordered fig",
    wrong: "proxy that has been revoked",
  },
  "Redux Toolkit's middleware": { file: "redux.ts", trap: "getDefault()", right: "0 warnings", wrong: "1 warnings" },
  MobX: { file: "mobx.ts", trap: 'store.stock.set("apples", 2)', ...IN_PLACE },
  Svelte: { file: "stock.svelte.ts", trap: 'stock.set("apples", 2)', ...IN_PLACE },
  Solid: { file: "solid.ts", trap: 'setStock(stock().set("apples", 2))', ...IN_PLACE },
  Valtio: {
    file: "valtio.ts",
    trap: 'state.stock.set("apples", 2)',
    right: "saw 1,2, old snapshot 1",
    wrong: "saw 1, old snapshot 2",
  },
  "Zustand's `persist`": {
    file: "zustand.ts",
    trap: "",
    right: "Dict {'apples': 2}, a function, hydrated true",
    wrong: "Array apples,2",
  },
  "React state": { file: "react-state.tsx", trap: 'setStock(stock.set("apples", 2))', ...IN_PLACE },
  "React children": {
    file: "react.tsx",
    trap: "<p>{id}</p>",
    right: "<p>9223372036854775807</p>",
    wrong: "Objects are not valid as a React child",
  },
  Vue: {
    file: "vue.ts",
    trap: "levels.value.set(0, 0.5);",
    right: "saw 1 and 1, 2 and 1, 2 and 0.5\n",
    wrong: "saw 1 and 1, 2 and 1\n",
  },
  msgpack: {
    file: "msgpack.ts",
    trap: "encode({ id: id.value, stock }, { useBigInt64: true })",
    right: "{'id': U128(18446744073709551621), 'stock': {'apples': 1}}",
    wrong: "{'id': 5, 'stock': {'_contents'",
  },
  "Apache Arrow": {
    file: "arrow.ts",
    trap: "tableFromArrays({ id: ids })",
    right: "Int64 [5,9223372036854775807]",
    wrong: "Struct<{_",
  },
};

/** The rows whose trap is an error from the compiler. */
const TYPE_ROWS = {
  "Immer's types": { file: "immer.ts", trap: "produce(before, (draft) => {" },
  "Redux Toolkit's types": { file: "redux.ts", trap: "const state = draft" },
};

/** The rows whose libraries are not dev dependencies. */
const NOT_INSTALLED = ["mysql2", "postgres.js", "cbor-x", "ONNX Runtime"];

/** The code in each row's last cell, by the name in its first. */
const GUIDE = Object.fromEntries(
  readFileSync(join(ROOT, "docs/interop.md"), "utf8")
    .match(/(?<=What to write *\|\n.*\n)(\|.*\n)+/g)
    .flatMap((table) => table.trim().split("\n"))
    .map((row) => row.split("|").map((cell) => cell.trim()))
    .map(([, name, , code]) => [name, code.replaceAll("<br>", "\n").replaceAll("`", "")]),
);

const sourceOf = (file) => readFileSync(join(__dirname, "frameworks", file), "utf8").replace(/^ +/gm, "");

const compileFor = (target, sources) => compile(sources, { strict: true, target, module: "preserve", types: [] });

function execute(file, source) {
  const options = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.React };
  let code = ts.transpile(source, options, file);
  if (file.endsWith(".svelte.ts")) code = compileModule(code, { generate: "client" }).js.code;
  // The server builds of Solid and Svelte never run an effect.
  const conditions = /solid|svelte/.test(file) ? ["--conditions=browser"] : [];
  return run(process.execPath, [...conditions, "--input-type=module", "--eval", code]);
}

describe("Frameworks", () => {
  test("every row of the guide's tables is tested, if its library is installed", () =>
    expect(Object.keys(GUIDE).sort()).toEqual([...Object.keys({ ...ROWS, ...TYPE_ROWS }), ...NOT_INSTALLED].sort()));

  test.each(Object.keys(ROWS))("%s: the guide's line works, where the obvious one does not", (name) => {
    const { file, trap, right, wrong } = ROWS[name];
    const source = sourceOf(file);
    expect(source).toContain(GUIDE[name]);
    expect(execute(file, source)).toEqual({ status: 0, stdout: expect.stringContaining(right), stderr: "" });
    const { stdout, stderr } = execute(file, source.replace(GUIDE[name], trap));
    expect(stdout + stderr).toContain(wrong);
  });

  test.each(["es2022", "esnext"])("the guide's lines compile under strict TypeScript for %s", (target) => {
    // React's types are not installed.
    const files = [...new Set(Object.values(ROWS).map(({ file }) => file))].filter((file) => file.endsWith(".ts"));
    const errors = compileFor(target, files.map(sourceOf));
    expect(files.flatMap((file, i) => errors[i].map((error) => `${file}:${error}`))).toEqual([]);
  });

  test("without the guide's annotations, Immer's types take a Dict for a Set", () => {
    const sources = Object.entries(TYPE_ROWS).map(([name, { file, trap }]) =>
      sourceOf(file).replace(GUIDE[name], trap),
    );
    for (const errors of compileFor("es2022", sources))
      expect(errors[0]).toMatch("'copy' does not exist on type 'Set<");
  });
});
