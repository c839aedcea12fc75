// Installs the oracles, and asks them. Only the live command uses this file.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { ROOT } from "../../support/processes.js";
import { DTYPE_NAMES } from "./arguments.js";
import { ROWS, sourceOf } from "./compare.js";
import { show } from "./notation.js";
import { OLD, PACKAGES, PYTHON } from "./versions.js";

const env = { ...process.env, MODULAR_TELEMETRY_ENABLED: "false", MODULAR_CRASH_REPORTING_ENABLED: "false" };
const STALL_SECONDS = 30;

const inFolderOf = (oracle, ...path) => join(ROOT, "build/oracles", PACKAGES[oracle].replace("==", "-"), ...path);
const beside = (file) => join(ROOT, "tests/conformance/mojo", file);

async function run(command, args, failure, seconds = 900) {
  try {
    return (await promisify(execFile)(command, args, { env, timeout: seconds * 1000, maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    throw new Error(`${failure}\n${error.stderr || error.message}`, { cause: error });
  }
}

async function install(oracle) {
  const done = inFolderOf(oracle, "installed");
  if (existsSync(done)) return;
  mkdirSync(inFolderOf(oracle), { recursive: true });
  const needsPython = "This command needs Python 3 with its venv module, as python3 on the PATH. `npm test` does not.";
  await run("python3", ["-m", "venv", inFolderOf(oracle)], needsPython);
  await run(
    inFolderOf(oracle, "bin/python"),
    ["-m", "pip", "install", "--only-binary=:all:", PACKAGES[oracle]],
    `pip could not install ${PACKAGES[oracle]} on ${process.platform} ${process.arch}. Is it published for this platform?`,
  );
  writeFileSync(done, "");
}

/** Builds a Mojo program unless it is built, and gives its path. One kind of processor is named, so that all agree. */
async function build(oracle, name, source) {
  const program = inFolderOf(oracle, name);
  const file = `${program}.mojo`;
  if (existsSync(program) && readFileSync(file, "utf8") === source) return program;
  rmSync(program, { force: true });
  writeFileSync(file, source);
  const processor = process.arch === "x64" ? ["--target-cpu", "x86-64-v3"] : [];
  await run(
    inFolderOf(oracle, "bin/mojo"),
    ["build", ...processor, "-o", program, file],
    `${oracle} could not build ${file}.`,
  );
  return program;
}

/** The body of the Mojo function that reads a call's arguments and answers it. */
function bodyOf(call, oracle) {
  const reads = Object.entries<{ mojo }>(ROWS.get(call.member).args).map(
    ([name, kind]) => `var ${name} = ${kind.mojo(call.types[0])}`,
  );
  const statements = sourceOf(call, oracle)
    .replace(/\b[TU]\b/g, (name) => `DType.${call.types["TU".indexOf(name)]}`)
    .split("; ");
  return [...reads, ...statements.slice(0, -1), `return show(${statements.at(-1)})`].join("\n");
}

function programOf(bodies, oracle) {
  const define = (head, lines) => `@no_inline\ndef ${head}:\n${lines.map((line) => `    ${line}\n`).join("")}`;
  const choose = (cases) => [...cases.map(([test, result]) => `if ${test}: return ${result}`), "raise Error()"];
  const chooser = "(n: Int, mut input: Input) raises -> String";
  // One function that chose among all would be slow to compile.
  const groups = Array.from({ length: Math.ceil(bodies.length / 32) }, (_, g) =>
    [...bodies.keys()].slice(32 * g, 32 * g + 32),
  );
  const program = [
    readFileSync(beside("prelude.mojo"), "utf8"),
    define(
      "dtype_named(name: String) raises -> DType",
      choose(DTYPE_NAMES.map((name) => [`name == "${name}"`, `DType.${name}`])),
    ),
    ...bodies.map((body, i) => define(`call_${i}(mut input: Input) raises -> String`, body.split("\n"))),
    ...groups.map((group, g) =>
      define(`group_${g}${chooser}`, choose(group.map((i) => [`n == ${i}`, `call_${i}(input)`]))),
    ),
    define(`answer${chooser}`, choose(groups.map((group, g) => [`n <= ${group.at(-1)}`, `group_${g}(n, input)`]))),
  ].join("\n");
  if (oracle !== OLD) return program;
  return program
    .replace(/\bdef /g, "fn ")
    .replace("std.hash.", "hashlib.")
    .replaceAll("from std.", "from ")
    .replace(/( +)comptime if/g, "$1@parameter\n$1if");
}

function asIntegers(value) {
  if (typeof value === "bigint") return [value];
  if (typeof value === "number") return [...new BigUint64Array(Float64Array.of(value).buffer)];
  return [value.length, ...(typeof value === "string" ? Buffer.from(value) : value.flatMap(asIntegers))];
}

const floatOf = (bits) => new Float64Array(BigUint64Array.of(BigInt(bits)).buffer)[0];

/** Runs a program that prints an answer for each line of a file. If it crashes or stalls, the error names the call. */
async function converse(oracle, [command, ...args], calls, lines) {
  const file = inFolderOf(oracle, "calls.txt");
  writeFileSync(file, lines.map((line) => `${line}\n`).join(""));
  const child = spawn(command, [...args, file], { env, stdio: ["ignore", "pipe", "ignore"] });
  const closed = once(child, "close");
  const timer = setTimeout(() => child.kill("SIGKILL"), STALL_SECONDS * 1000);
  const answers = [];
  for await (const line of createInterface(child.stdout)) {
    timer.refresh();
    if (line.startsWith("ABORT")) break;
    answers.push(line.replace(/#(\d+)/g, (_, bits) => show(floatOf(bits))));
  }
  const [status] = await closed;
  clearTimeout(timer);
  if (status === 0 && answers.length === calls.length) return answers;
  const call = calls[answers.length]?.text ?? "its way out";
  throw new Error(`${oracle} ${child.killed ? "stalled" : "crashed"} on ${call}`);
}

function askPython(calls) {
  const lines = calls.map((call) => {
    const args = Object.entries<{ python? }>(ROWS.get(call.member).args);
    const made = args.map(([, { python = "$" }], i) => python.replace("$", `values[${i}]`));
    const expression = `(lambda ${args.map(([name]) => name)}: ${sourceOf(call, PYTHON)})(${made})`;
    return show([expression, call.types[0]?.value.replace("_ieee", ""), call.values], true);
  });
  return converse(PYTHON, [inFolderOf(PYTHON, "bin/python"), beside("answer.py")], calls, lines);
}

/** Builds one program that can answer every member, and gives the function that asks it. */
async function startMojo(oracle) {
  const forms = [...ROWS]
    .flatMap(([member, { types }]) => types.map((each) => ({ member, types: each })))
    .filter((form) => !form.member.startsWith("program.") && sourceOf(form, oracle));
  const bodies = [...new Set(forms.map((form) => bodyOf(form, oracle)))];
  const numbers = new Map(forms.map((form) => [`${form.member}${form.types}`, bodies.indexOf(bodyOf(form, oracle))]));
  const answerer = await build(oracle, "answer", programOf(bodies, oracle));
  const lineOf = (call) => [numbers.get(`${call.member}${call.types}`), ...call.values.flatMap(asIntegers)].join(" ");

  return async (calls) => {
    const small = calls.filter(({ owner }) => owner !== "program");
    const printed = await converse(oracle, [answerer], small, small.map(lineOf));
    const answers = new Map(small.map((call, i) => [call, printed[i]]));
    for (const call of calls.filter(({ owner }) => owner === "program")) {
      const program = await build(oracle, call.name, readFileSync(sourceOf(call, oracle), "utf8"));
      answers.set(call, show(await run(program, [], `${oracle} failed on ${call.text}.`, STALL_SECONDS)));
    }
    return calls.map((call) => answers.get(call));
  };
}

/** Makes an oracle ready. `ask` gives its answers to calls, in their order. */
export async function start(name) {
  await install(name);
  return { name, ask: name === PYTHON ? askPython : await startMojo(name) };
}
