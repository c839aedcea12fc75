// The console of a program. It follows Node's, but writes to the page.
import { show } from "./show.js";
import { tableOf } from "./table.js";

/** A warning is what Node writes to stderr. Unlike an error, it does not end the program. */
export type Output = "log" | "warning" | "table" | "clear";

const plain = (value: unknown): string => (typeof value === "string" ? value : show(value));

const numeric =
  (convert: (value: unknown) => number) =>
  (value: unknown): string =>
    show(typeof value === "bigint" ? value : typeof value === "symbol" ? NaN : convert(value));

/** Whether a class that is not built in says how to write the value, as the library's do. */
const hasOwnText = (value: unknown): boolean =>
  typeof Object(value).toString === "function" && !String(Object(value).toString).includes("[native code]");

const SPECIFIERS: Record<string, (value: unknown) => string> = {
  "%s": (value) => (hasOwnText(value) ? String(value) : plain(value)),
  "%d": numeric(Number),
  "%i": numeric((value) => parseInt(String(value))),
  "%f": (value) => show(parseFloat(String(value))),
  "%j": (value) => String(JSON.stringify(value)),
  "%o": show,
  "%O": show,
  "%c": () => "",
};

function textOf(values: unknown[]): string {
  const [template, ...rest] = values;
  if (typeof template !== "string" || rest.length === 0) return values.map(plain).join(" ");
  const filled = template.replace(/%[%sdifjoOc]/g, (specifier) => {
    if (specifier === "%%") return "%";
    return rest.length > 0 ? SPECIFIERS[specifier](rest.shift()) : specifier;
  });
  return [filled, ...rest.map(plain)].join(" ");
}

export function createConsole(print: (kind: Output, text: string) => void): Partial<Console> {
  const counts = new Map<string, number>();
  const startTimes = new Map<string, number>();
  let indent = "";

  const write = (kind: Output, text: string): void => print(kind, text.replace(/^/gm, indent));
  const log = (...values: unknown[]): void => write("log", textOf(values));
  const warn = (...values: unknown[]): void => write("warning", textOf(values));

  function group(...values: unknown[]): void {
    if (values.length > 0) log(...values);
    indent += "  ";
  }

  function timeLog(label = "default", ...values: unknown[]): void {
    const start = startTimes.get(label);
    if (start === undefined) warn("Timer '%s' does not exist", label);
    else log("%s: %sms", label, (performance.now() - start).toFixed(1), ...values);
  }

  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    warn,
    error: warn,
    dir: (value) => log(show(value)),
    trace: (...values) => warn(values.length > 0 ? `Trace: ${textOf(values)}` : "Trace"),
    assert(holds, ...values) {
      if (!holds) warn(values.length > 0 ? `Assertion failed: ${textOf(values)}` : "Assertion failed");
    },
    table: (rows, columns) => (typeof rows === "object" && rows ? write("table", tableOf(rows, columns)) : log(rows)),
    clear: () => print("clear", ""),
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset(label = "default") {
      if (!counts.delete(label)) warn("Count for '%s' does not exist", label);
    },
    time(label = "default") {
      if (startTimes.has(label)) warn("Timer '%s' already exists", label);
      else startTimes.set(label, performance.now());
    },
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      startTimes.delete(label);
    },
  };
}
