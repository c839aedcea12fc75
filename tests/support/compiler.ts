import { readFileSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT } from "./processes.js";

const STRICT = { strict: true, target: "es2022", lib: ["es2022"], module: "nodenext", types: [] };

function check(sources, compilerOptions = STRICT) {
  const ts = jest.requireActual("typescript");
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, noEmit: true }, ROOT);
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
export const compile = (sources, compilerOptions?) => check(sources, compilerOptions).errors;

/** The compiler's work on a source, as a count that is the same on every machine. */
export const instantiationsFor = (source) => check([source]).program.getInstantiationCount();

/** The options that `tsc --init` writes into an empty folder. */
export function optionsOfNewProject(folder) {
  output(process.execPath, [require.resolve("typescript/bin/tsc"), "--init"], folder);
  const text = readFileSync(join(folder, "tsconfig.json"), "utf8");
  return jest.requireActual("typescript").parseConfigFileTextToJson("tsconfig.json", text).config.compilerOptions;
}
