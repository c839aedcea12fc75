import { join } from "node:path";
import { ROOT } from "./processes.js";

function check(sources) {
  const ts = jest.requireActual("typescript");
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  const paths = sources.map((_, i) => join(ROOT, `sample${i}.ts`).replaceAll("\\", "/"));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources[paths.indexOf(path)] ?? ts.sys.readFile(path);
  const program = ts.createProgram(paths, options, host);
  const errors = paths.map((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  });
  return { errors, program };
}

/** Type-checks sources, strictly, against the built declarations. Gives each one's errors as "line: message". */
export const compile = (sources) => check(sources).errors;

/** The compiler's work on a source, as a count that is the same on every machine. */
export const instantiationsFor = (source) => check([source]).program.getInstantiationCount();
