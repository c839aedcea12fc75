// Runs one program. It has a thread of its own, so that the page can end it whatever it does.
import * as library from "mojo-std";
import { show } from "./show.js";

export interface Line {
  kind: "log" | "result" | "error";
  text: string;
  line?: number;
}
export type Message = Line | { kind: "done"; milliseconds: number };

/** A loop that logs would otherwise flood the page faster than it can draw. */
const MOST_LINES = 500;
const LONGEST_LINE = 10_000;
let printed = 0;

function print(kind: Line["kind"], text: string, line?: number): void {
  printed++;
  if (printed === MOST_LINES + 1) postMessage({ kind: "log", text: "… and more, which is not shown" });
  if (printed > MOST_LINES) return;
  postMessage({ kind, text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text, line });
}

function fail(error: unknown): void {
  const line = error instanceof Error ? /playground-code:(\d+)/.exec(error.stack ?? "")?.[1] : undefined;
  postMessage({ kind: "error", text: show(error), line: line ? Number(line) : undefined });
}

function log(...values: unknown[]): void {
  print("log", values.map((value) => (typeof value === "string" ? value : show(value))).join(" "));
}

function load(name: string): unknown {
  if (name !== "mojo-std") throw new Error(`only "mojo-std" can be imported here, not "${name}"`);
  return library;
}

Object.assign(console, { log, info: log, debug: log, warn: log, error: log, table: log, dir: log });
Object.assign(globalThis, library, {
  __shown: (line: number, value: unknown) => print("result", show(value), line),
  __last: (line: number, value: unknown) => value !== undefined && print("result", show(value), line),
  __thrown: (line: number, error: unknown) => print("result", `throws ${show(error)}`, line),
});
addEventListener("unhandledrejection", ({ reason }) => fail(reason));

onmessage = async ({ data: body }: MessageEvent<string>) => {
  const start = performance.now();
  try {
    await globalThis.eval(`(async (require, exports) => {${body}\n})\n//# sourceURL=playground-code`)(load, {});
  } catch (error) {
    fail(error);
  }
  postMessage({ kind: "done", milliseconds: performance.now() - start });
};
