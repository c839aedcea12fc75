// Runs one program. It has a thread of its own, so that the page can end it whatever it does.
import * as library from "mojo-std";
import { createConsole, type Output } from "./console.js";
import { show } from "./show.js";
import { watchTimers } from "./timers.js";

export interface Line {
  kind: Output | "result" | "error";
  text: string;
  line?: number;
}
export type Message = Line | { kind: "started" } | { kind: "done"; milliseconds: number };

/** A loop that logs would otherwise flood the page faster than it can draw. */
const MOST_LINES = 500;
const LONGEST_LINE = 10_000;
let printed = 0;
let start = 0;
let hasReachedItsEnd = false;

const later = setTimeout.bind(self);
const timers = watchTimers(reportIfDone);

/** It waits for a turn, in which a promise may start another timer. */
function reportIfDone(): void {
  const milliseconds = performance.now() - start;
  later(() => hasReachedItsEnd && timers.size === 0 && postMessage({ kind: "done", milliseconds }));
}

function print(kind: Line["kind"], text: string, line?: number): void {
  printed++;
  if (printed === MOST_LINES + 1) postMessage({ kind: "log", text: "… and more, which is not shown" });
  if (printed > MOST_LINES) return;
  postMessage({ kind, text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text, line });
  reportIfDone();
}

/** The line of the program at which an error was made. */
function lineOf(error: unknown): number | undefined {
  const line = error instanceof Error ? /playground-code:(\d+)/.exec(error.stack ?? "")?.[1] : undefined;
  return line ? Number(line) : undefined;
}

function fail(error: unknown): void {
  // Sucrase writes an imported name as `_mojostd.name`, or `(0, _mojostd.name)`, and the engine quotes that.
  const text = show(error).replace(/\(0 ?, _mojostd\d*\.(\w+)\)|_mojostd\d*\./g, "$1");
  postMessage({ kind: "error", text, line: lineOf(error) });
}

function load(name: string): unknown {
  if (name !== "mojo-std") throw new Error(`only "mojo-std" can be imported here, not "${name}"`);
  return library;
}

Object.assign(
  console,
  createConsole((kind, text) => print(kind, text, kind === "warning" ? lineOf(new Error()) : undefined)),
);
Object.assign(globalThis, library, {
  __shown: (line: number, value: unknown) => print("result", show(value), line),
  __last: (line: number, value: unknown) => value !== undefined && print("result", show(value), line),
  __thrown: (line: number, error: unknown) => print("result", `throws ${show(error)}`, line),
});
addEventListener("error", (event) => {
  event.preventDefault();
  fail(event.error);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  fail(event.reason);
});

onmessage = async ({ data: body }: MessageEvent<string>) => {
  postMessage({ kind: "started" });
  start = performance.now();
  try {
    await globalThis.eval(`(async (require, exports) => {${body}\n})\n//# sourceURL=playground-code`)(load, {});
    hasReachedItsEnd = true;
    reportIfDone();
  } catch (error) {
    fail(error);
  }
};
